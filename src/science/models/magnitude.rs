//! The scales on which models take their magnitude.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MagnitudeScale {
    Moment,
    SurfaceWave,
    Local,
    Nuttli,
    /// Whatever the user's flatfile holds.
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

    /// Reads before "magnitude".
    pub fn name(self) -> &'static str {
        match self {
            Self::Moment => "moment",
            Self::SurfaceWave => "surface-wave",
            Self::Local => "local",
            Self::Nuttli => "Nuttli",
            Self::Unstated => "the flatfile’s",
        }
    }

    /// Nuttli's scale is converted by equation 8 of Boore & Joyner (1991). The others are taken as they are.
    pub fn to_moment(self, magnitude: f64) -> f64 {
        match self {
            Self::Nuttli => 2.689 - 0.252 * magnitude + 0.127 * magnitude * magnitude,
            _ => magnitude,
        }
    }
}
