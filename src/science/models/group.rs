//! Where and when a model comes from, which is how the page lists them.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Group {
    WesternClassic,
    ActiveCrust,
    EasternNorthAmerica,
    Europe,
    Subduction,
    Own,
}

impl Group {
    pub const ALL: [Self; 6] =
        [Self::WesternClassic, Self::ActiveCrust, Self::EasternNorthAmerica, Self::Europe, Self::Subduction, Self::Own];

    pub fn label(self) -> &'static str {
        match self {
            Self::WesternClassic => "Western North America, before 2000",
            Self::ActiveCrust => "California and other active crust, 2014",
            Self::EasternNorthAmerica => "Central and eastern North America, 1991 and 2016",
            Self::Europe => "Europe and the Middle East, 2014",
            Self::Subduction => "Subduction zones, 2016",
            Self::Own => "Your own",
        }
    }
}
