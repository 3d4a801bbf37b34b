//! Units of acceleration, and how files spell them.

use std::str::FromStr;

use crate::spectrum::{CM_PER_INCH, G_CM_S2};

const PER_SECOND_SQUARED: [&str; 6] = ["/s2", "/s/s", "/ss", "s-2", "s⁻2", "ps2"];

/// The units that a user is offered.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AccelerationUnit {
    G,
    MetresPerS2,
    CentimetresPerS2,
    InchesPerS2,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("\"{0}\" is not a unit of acceleration; use g, m/s2, cm/s2 or in/s2")]
pub struct UnknownUnit(String);

impl AccelerationUnit {
    pub const ALL: [Self; 4] = [Self::G, Self::MetresPerS2, Self::CentimetresPerS2, Self::InchesPerS2];

    /// It parses back to the same unit.
    pub const fn label(self) -> &'static str {
        match self {
            Self::G => "g",
            Self::MetresPerS2 => "m/s²",
            Self::CentimetresPerS2 => "cm/s²",
            Self::InchesPerS2 => "in/s²",
        }
    }

    /// The size of the unit.
    pub const fn cm_s2(self) -> f64 {
        match self {
            Self::G => G_CM_S2,
            Self::MetresPerS2 => 100.0,
            Self::CentimetresPerS2 => 1.0,
            Self::InchesPerS2 => CM_PER_INCH,
        }
    }
}

impl FromStr for AccelerationUnit {
    type Err = UnknownUnit;

    fn from_str(text: &str) -> Result<Self, UnknownUnit> {
        let size = size_cm_s2(&text.trim().to_ascii_lowercase());
        Self::ALL.into_iter().find(|unit| Some(unit.cm_s2()) == size).ok_or_else(|| UnknownUnit(text.to_owned()))
    }
}

/// The size of the unit that a lower-case word spells. Files use more units than a user is offered.
pub(super) fn size_cm_s2(word: &str) -> Option<f64> {
    match word {
        "g" | "g's" => return Some(G_CM_S2),
        "%g" => return Some(G_CM_S2 / 100.0),
        "mg" => return Some(G_CM_S2 / 1000.0),
        "gal" | "gals" => return Some(1.0),
        _ => {}
    }
    let plain = word.replace("sec", "s").replace(['^', '*', '.', '·'], "").replace('²', "2");
    let length = PER_SECOND_SQUARED.iter().find_map(|spelling| plain.strip_suffix(spelling))?;
    match length {
        "mm" => Some(0.1),
        "cm" => Some(1.0),
        "m" => Some(100.0),
        "in" | "inch" | "inches" => Some(CM_PER_INCH),
        "ft" => Some(12.0 * CM_PER_INCH),
        _ => None,
    }
}
