//! What a component's label says about its direction.

use super::keywords::{before, label_words};
use crate::choice::choices;

choices! {
    Orientation { Horizontal = "horizontal" "Horizontal", Vertical = "vertical" "Vertical", Unknown = "unknown" "Unknown" }
}

impl Orientation {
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

fn from_name(word: &str) -> Option<Orientation> {
    // Data loggers write `accX`, `accY` and `accZ`.
    let name = word.strip_prefix("acc").filter(|axis| axis.len() == 1).unwrap_or(word);
    match name {
        "up" | "down" | "dwn" | "dn" | "ud" | "du" | "u" => Some(Orientation::Vertical),
        "vertical" | "vert" | "ver" | "vrt" | "v" | "z" => Some(Orientation::Vertical),
        "north" | "south" | "east" | "west" | "n" | "s" | "e" | "w" => Some(Orientation::Horizontal),
        "ns" | "sn" | "ew" | "we" => Some(Orientation::Horizontal),
        "horizontal" | "h" | "h1" | "h2" | "x" | "y" => Some(Orientation::Horizontal),
        "longitudinal" | "long" | "lon" | "l" | "transverse" | "trans" | "tran" | "t" => Some(Orientation::Horizontal),
        // Fault-normal and fault-parallel.
        "fn" | "fp" => Some(Orientation::Horizontal),
        _ => None,
    }
}

/// A SEED channel code, such as `HNZ`, has a letter each for the band, the instrument and the component.
fn from_seed_code(word: &str) -> Option<Orientation> {
    let &[band, instrument, component] = word.as_bytes() else { return None };
    if !b"hbe".contains(&band) || !b"nlgh".contains(&instrument) {
        return None;
    }
    match component {
        b'z' => Some(Orientation::Vertical),
        b'e' | b'n' | b'1' | b'2' => Some(Orientation::Horizontal),
        _ => None,
    }
}

/// A compass bearing, such as `N45E`.
fn from_bearing(word: &str) -> Option<Orientation> {
    matches!(word.as_bytes(), [b'n' | b's', b'0'..=b'9', .., b'e' | b'w']).then_some(Orientation::Horizontal)
}
