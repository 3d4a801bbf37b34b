//! The direction along which a channel measures.

use std::fmt;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Direction {
    #[default]
    Unknown,
    Vertical,
    /// With no more known about it.
    Horizontal,
    /// Horizontal, in degrees clockwise from north.
    Azimuth(f64),
    /// The first of a sensor's own two horizontal axes: x, 1, longitudinal or fault-normal.
    FirstAxis,
    /// At right angles to [`Self::FirstAxis`]: y, 2, transverse or fault-parallel.
    SecondAxis,
}

/// As a study and the command line hold it.
impl fmt::Display for Direction {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Unknown => formatter.write_str("unknown"),
            Self::Vertical => formatter.write_str("vertical"),
            Self::Horizontal => formatter.write_str("horizontal"),
            Self::Azimuth(degrees) => write!(formatter, "{degrees}"),
            Self::FirstAxis => formatter.write_str("h1"),
            Self::SecondAxis => formatter.write_str("h2"),
        }
    }
}

impl Direction {
    pub fn is_horizontal(self) -> bool {
        !matches!(self, Self::Unknown | Self::Vertical)
    }

    /// For people.
    pub fn label(self) -> String {
        let words = match self {
            Self::Unknown => "not known",
            Self::Vertical => "vertical",
            Self::Horizontal => "horizontal",
            Self::FirstAxis => "horizontal 1",
            Self::SecondAxis => "horizontal 2",
            Self::Azimuth(0.0 | 360.0) => "north",
            Self::Azimuth(90.0) => "east",
            Self::Azimuth(180.0) => "south",
            Self::Azimuth(270.0) => "west",
            Self::Azimuth(degrees) => return format!("{}°", (degrees * 10.0).round() / 10.0),
        };
        words.to_owned()
    }

    /// For a list of a recording's channels.
    pub fn short_label(self) -> String {
        match self {
            Self::Azimuth(degrees) => format!("{degrees}°"),
            Self::FirstAxis | Self::SecondAxis => self.to_string().to_uppercase(),
            Self::Unknown => "direction unknown".into(),
            Self::Vertical | Self::Horizontal => self.to_string(),
        }
    }
}
