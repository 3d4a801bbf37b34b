//! Directions written as codes: azimuths, compass bearings, and the channel codes of SEED and KiK-net.

use crate::files::records::keywords::before;
use crate::science::records::Direction;

/// The band codes, one of which is the first letter of a SEED channel code.
const SEED_BANDS: &[u8] = b"FGDCESHBMLVURPTQX";

/// The band and instrument codes in common use for ground motion. Other codes would match too many words, such as
/// `one`, `sun` and `ch1`.
const USUAL_SENSORS: [&str; 20] = [
    "hn", "hl", "hg", "hh", "bn", "bl", "bg", "bh", "en", "el", "eg", "eh", "ep", "sn", "sh", "cn", "dn", "dp", "lh",
    "ln",
];
const WORDS_LIKE_CODES: [&str; 2] = ["she", "ele"];

/// The direction at an azimuth, which is brought into the range from 0° up to, but not including, 360°.
pub fn towards(degrees: f64) -> Direction {
    Direction::Azimuth((degrees + if degrees < 0.0 { 360.0 } else { 0.0 }) % 360.0)
}

/// The direction of an azimuth such as `180`, `22.5°` or `90 Deg`.
pub fn from_azimuth(label: &str) -> Option<Direction> {
    degrees_in(before(label, "deg").trim_end_matches(['°', 'º']), 360.0).map(towards)
}

fn degrees_in(digits: &str, most: f64) -> Option<f64> {
    let is_decimal = digits.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    digits.parse().ok().filter(|&degrees| is_decimal && degrees <= most)
}

/// The direction of a compass bearing in lower case, such as `n45e` or `s16w`. Spanish has `o` for west.
pub fn from_bearing(word: &str) -> Option<Direction> {
    let degrees = degrees_in(word.strip_prefix(['n', 's'])?.strip_suffix(['e', 'w', 'o'])?, 90.0)?;
    Some(towards(match (word.starts_with('n'), word.ends_with('e')) {
        (true, true) => degrees,
        (false, true) => 180.0 - degrees,
        (false, false) => 180.0 + degrees,
        (true, false) => 360.0 - degrees,
    }))
}

/// The direction of a SEED code in lower case that cannot be mistaken for a word.
pub fn from_usual_seed_code(word: &str) -> Option<Direction> {
    let code = SeedCode::parse(word).filter(SeedCode::is_usual)?;
    "zne12".contains(code.component).then(|| code.direction())?
}

/// The direction of a SEED code in upper case, of any band and instrument.
pub fn from_any_seed_code(word: &str) -> Option<Direction> {
    let is_code = SEED_BANDS.contains(word.as_bytes().first()?) && !word.contains(char::is_lowercase);
    let is_channel_number =
        word.starts_with("CH") && word.ends_with(|last: char| last.is_ascii_digit()) && word.len() == 3;
    SeedCode::parse(&word.to_ascii_lowercase()).filter(|_| is_code && !is_channel_number)?.direction()
}

/// The part of a lower-case SEED or KiK-net code that identifies the sensor.
pub fn sensor_of(word: &str) -> Option<String> {
    let seed = SeedCode::parse(word).filter(SeedCode::is_usual).map(|code| [code.sensor, code.location].concat());
    seed.or_else(|| split_kik_net_code(word).map(|(_, sensor)| sensor.to_owned()))
}

/// Splits a KiK-net code into its component and its sensor. `ns1` is the north component in the borehole, and `ns2` is
/// the one at the surface.
pub fn split_kik_net_code(word: &str) -> Option<(&str, &str)> {
    word.split_at_checked(2).filter(|parts| matches!(parts, ("ns" | "ew" | "ud", "1" | "2")))
}

/// A SEED channel code such as `hnz`, or `bhz00` with its location code.
struct SeedCode<'a> {
    /// The band and instrument codes.
    sensor: &'a str,
    component: &'a str,
    location: &'a str,
}

impl<'a> SeedCode<'a> {
    fn parse(word: &'a str) -> Option<Self> {
        let code = Self { sensor: word.get(..2)?, component: word.get(2..3)?, location: word.get(3..)? };
        let has_location = matches!(code.location.as_bytes(), [] | [b'0'..=b'9', b'0'..=b'9']);
        (has_location && code.sensor.bytes().all(|byte| byte.is_ascii_lowercase())).then_some(code)
    }

    fn is_usual(&self) -> bool {
        USUAL_SENSORS.contains(&self.sensor) && !WORDS_LIKE_CODES.contains(&&*[self.sensor, self.component].concat())
    }

    /// The component's direction. Component 3 has none, since it is vertical in some networks and horizontal in others.
    fn direction(&self) -> Option<Direction> {
        match self.component {
            "z" => Some(Direction::Vertical),
            "n" => Some(Direction::Azimuth(0.0)),
            "e" => Some(Direction::Azimuth(90.0)),
            "1" | "x" | "r" => Some(Direction::FirstAxis),
            "2" | "y" | "t" => Some(Direction::SecondAxis),
            _ => None,
        }
    }
}
