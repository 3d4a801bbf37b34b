//! Reads the direction of a channel from its label or its header.

mod codes;
mod listed;
mod words;

use std::str::FromStr;

use super::keywords::{before, is_one_of, label_words};
use crate::science::records::Direction;

/// A sensor within this angle of upright is vertical, and one within this angle of level is horizontal.
const MOST_TILT_DEGREES: f64 = 5.0;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error(
    "\"{0}\" is not a direction; use vertical, horizontal, h1, h2, unknown, a compass point or an azimuth in degrees"
)]
pub struct UnknownDirection(String);

impl FromStr for Direction {
    type Err = UnknownDirection;

    fn from_str(text: &str) -> Result<Self, UnknownDirection> {
        match (text.trim().parse::<f64>(), Self::of_component(text)) {
            (Ok(degrees), _) if (0.0..=360.0).contains(&degrees) => Ok(Self::Azimuth(degrees)),
            (_, Self::Unknown) if !is_one_of(text.trim(), &["unknown", "not known"]) => {
                Err(UnknownDirection(text.into()))
            }
            (_, direction) => Ok(direction),
        }
    }
}

impl Direction {
    /// The direction in a label that is known to name a component, such as `180`, `90 Deg`, `N45E`, `U-D` or `BHZ00`.
    pub(super) fn of_component(label: &str) -> Self {
        // A lone 1, 2 or 3 is more often a channel's number than its azimuth.
        if matches!(label.trim(), "1" | "2" | "3") {
            return Self::Unknown;
        }
        let joined: String = label.split_whitespace().collect();
        let code = joined.trim_matches(['+', '-', '.', '"']);
        codes::from_azimuth(&joined).or_else(|| words::from_label(code)).unwrap_or_else(|| Self::named_in(label))
    }

    /// The direction named in free text, such as a heading or a file name. There, a number or a short word may mean
    /// something else.
    pub(super) fn named_in(text: &str) -> Self {
        words::from_text(text).unwrap_or(Self::Unknown)
    }

    /// The direction from a header's inclination and azimuth. An angle outside its range counts as not stated. A tilted
    /// sensor's direction is unknown.
    pub(super) fn from_angles(degrees_from_up: f64, azimuth_degrees: f64) -> Self {
        let is_near = |degrees: f64| (degrees_from_up - degrees).abs() <= MOST_TILT_DEGREES;
        if is_near(0.0) || is_near(180.0) {
            Self::Vertical
        } else if !is_near(90.0) {
            Self::Unknown
        } else if azimuth_degrees.abs() <= 360.0 {
            codes::towards(azimuth_degrees)
        } else {
            Self::Horizontal
        }
    }
}

/// The azimuth in whole degrees, from a label such as `180` or `90 Deg`.
pub(super) fn azimuth_degrees(label: &str) -> Option<u32> {
    before(label, "deg").parse().ok().filter(|&degrees| degrees <= 360)
}

/// The sensor that a channel's name identifies: `hn00` from `HNE00`, or `2` from KiK-net's `EW2`.
pub(super) fn sensor_in(name: &str) -> Option<String> {
    let component = name.rsplit(',').next().unwrap_or(name).to_ascii_lowercase();
    label_words(&component).rev().find_map(codes::sensor_of)
}
