//! How a model is classified: by its region and era, its magnitude scale and its distance metric.

/// The region and era of a model. The page lists the models by group.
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

/// The scale on which a model takes its magnitude.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MagnitudeScale {
    Moment,
    SurfaceWave,
    Local,
    Nuttli,
    /// The scale is whichever the user's flatfile holds.
    Unstated,
}

impl MagnitudeScale {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Moment => "Mw",
            Self::SurfaceWave => "Ms",
            Self::Local => "ML",
            Self::Nuttli => "mN",
            Self::Unstated => "M",
        }
    }

    /// The scale's name, written to precede "magnitude".
    pub fn name(self) -> &'static str {
        match self {
            Self::Moment => "moment",
            Self::SurfaceWave => "surface-wave",
            Self::Local => "local",
            Self::Nuttli => "Nuttli",
            Self::Unstated => "the flatfile’s",
        }
    }

    /// Converts a magnitude to moment magnitude. Nuttli's scale is converted by equation 8 of Boore & Joyner (1991).
    /// The other scales are taken as they are.
    pub fn to_moment(self, magnitude: f64) -> f64 {
        match self {
            Self::Nuttli => 2.689 - 0.252 * magnitude + 0.127 * magnitude * magnitude,
            _ => magnitude,
        }
    }
}

/// The distance metric that a model takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Distance {
    /// The Joyner-Boore distance, Rjb.
    SurfaceProjection,
    Rupture,
    Hypocentre,
    /// A slab's earthquakes are measured to the hypocentre, and an interface's to the rupture.
    Subduction,
    Source,
    /// The distance is whichever the user's flatfile holds.
    Unstated,
}

impl Distance {
    pub fn words(self) -> &'static str {
        match self {
            Self::SurfaceProjection => "to the surface projection of the rupture",
            Self::Rupture => "to the rupture",
            Self::Hypocentre => "to the hypocentre",
            Self::Subduction => "to the rupture, or a slab’s hypocentre",
            Self::Source => "to the source",
            Self::Unstated => "as the flatfile has it",
        }
    }
}
