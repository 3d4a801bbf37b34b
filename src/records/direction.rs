//! What a component's label says about its direction.

use std::fmt;
use std::str::FromStr;

use super::keywords::{before, label_words};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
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
            (_, Self::Unknown) if !text.trim().eq_ignore_ascii_case("unknown") => Err(UnknownDirection(text.into())),
            (_, direction) => Ok(direction),
        }
    }
}

impl Direction {
    pub fn is_horizontal(self) -> bool {
        !matches!(self, Self::Unknown | Self::Vertical)
    }

    /// From a component's label, such as `180`, `90 Deg`, `N45E`, `U-D` or `HNZ`.
    pub(super) fn of_component(label: &str) -> Self {
        if azimuth_degrees(label).is_some() { Self::Horizontal } else { Self::named_in(label) }
    }

    /// From the words of any text, such as a heading or a file name, in which a number need not be an azimuth.
    /// The last word that names a direction decides, since the component follows the event and the station.
    pub(super) fn named_in(text: &str) -> Self {
        let text = text.to_ascii_lowercase().replace("u-d", "ud");
        let of_word = |word| from_name(word).or_else(|| from_seed_code(word)).or_else(|| from_bearing(word));
        label_words(&text).rev().find_map(of_word).unwrap_or(Self::Unknown)
    }
}

/// From a label such as `180` or `90 Deg`.
pub(super) fn azimuth_degrees(label: &str) -> Option<u32> {
    before(label, "deg").parse().ok().filter(|&degrees| degrees <= 360)
}

fn from_name(word: &str) -> Option<Direction> {
    // Data loggers write `accX`, `accY` and `accZ`.
    let name = word.strip_prefix("acc").filter(|axis| axis.len() == 1).unwrap_or(word);
    match name {
        "up" | "down" | "dwn" | "dn" | "ud" | "du" | "u" => Some(Direction::Vertical),
        "vertical" | "vert" | "ver" | "vrt" | "v" | "z" => Some(Direction::Vertical),
        "north" | "south" | "east" | "west" | "n" | "s" | "e" | "w" => Some(Direction::Horizontal),
        "ns" | "sn" | "ew" | "we" => Some(Direction::Horizontal),
        "horizontal" | "h" | "h1" | "h2" | "x" | "y" => Some(Direction::Horizontal),
        "longitudinal" | "long" | "lon" | "l" | "transverse" | "trans" | "tran" | "t" => Some(Direction::Horizontal),
        // Fault-normal and fault-parallel.
        "fn" | "fp" => Some(Direction::Horizontal),
        _ => None,
    }
}

/// A SEED channel code, such as `HNZ`, has a letter each for the band, the instrument and the component.
fn from_seed_code(word: &str) -> Option<Direction> {
    let &[band, instrument, component] = word.as_bytes() else { return None };
    if !b"hbe".contains(&band) || !b"nlgh".contains(&instrument) {
        return None;
    }
    match component {
        b'z' => Some(Direction::Vertical),
        b'e' | b'n' | b'1' | b'2' => Some(Direction::Horizontal),
        _ => None,
    }
}

/// A compass bearing, such as `N45E`.
fn from_bearing(word: &str) -> Option<Direction> {
    matches!(word.as_bytes(), [b'n' | b's', b'0'..=b'9', .., b'e' | b'w']).then_some(Direction::Horizontal)
}
