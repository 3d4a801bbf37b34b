//! What free text above the numbers says about the unit, the time step and the number of samples.

use crate::records::search::{find, is_among, respelled};
use crate::records::unit::size_cm_s2;
use crate::text::{DecimalMark, parse_number};

/// Words that may stand between a quantity and its value.
const FILLERS: &str = "of at is in s sec secs second seconds ms msec hz";

/// Words after which a lone `g` is a unit.
const BEFORE_UNIT: &str = "in of are is unit units acc accel acceleration accelerations";

const UNIT_SPELLINGS: [(&str, &str); 6] =
    [(" / ", "/"), (" s-2", "/s2"), (" s^-2", "/s2"), ("_s2", "/s2"), ("(g)", " in g "), ("[g]", " in g ")];
const STEP_SPELLINGS: [(&str, &str); 6] = [
    ("time step", "dt"),
    ("delta t", "dt"),
    ("Δt", "dt"),
    ("sampling frequency", "rate"),
    ("sampling freq", "rate"),
    ("samples per sec", "sps "),
];

/// The numbers of a text, in order.
pub fn numbers_in(text: &str) -> Vec<f64> {
    words(text).into_iter().filter_map(|word| Some(leading_number(word)?.0)).collect()
}

/// Split at spaces and punctuation, but not at a decimal comma.
fn words(text: &str) -> Vec<&str> {
    let is_digit = |at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
    let (mut words, mut start) = (Vec::new(), 0);
    for (at, byte) in text.bytes().chain([b' ']).enumerate() {
        let in_number = || is_digit(at.wrapping_sub(1)) && is_digit(at + 1) && !text[start..at].contains(['.', ',']);
        if b" \t\n=:;|_#\"()[]{}".contains(&byte) || (byte == b',' && !in_number()) {
            words.extend(Some(text[start..at].trim_end_matches('.')).filter(|word| !word.is_empty()));
            start = at + 1;
        }
    }
    words
}

/// The number that a word such as `100Hz` starts with, and the rest.
fn leading_number(word: &str) -> Option<(f64, &str)> {
    let digits = word.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    Some((parse_number(digits, DecimalMark::Unstated).ok()?, &word[digits.len()..]))
}

/// The size in cm/s² of the one unit of acceleration that a text states. A unit that follows a number
/// belongs to that number, as in `PGA 0.32 g`. In a column's heading, any lone `g` is a unit.
pub fn unit_cm_s2(text: &str, is_heading: bool) -> Option<f64> {
    let text = respelled(text, &UNIT_SPELLINGS);
    let words = words(&text);
    let mut found = None;
    for (index, word) in words.iter().enumerate() {
        let before = index.checked_sub(1).map_or("", |before| words[before]);
        let has_value =
            before.ends_with(|c: char| c.is_ascii_digit()) && find(&text, &format!("{before} {word}")).is_some();
        let is_letter = word.len() <= 2 && !is_heading && !is_among(before, BEFORE_UNIT);
        if let Some(size) = size_cm_s2(word).filter(|_| !has_value && !is_letter)
            && *found.get_or_insert(size) != size
        {
            return None;
        }
    }
    found
}

/// From `dt = 0.02`, `spacing of 20 ms`, `sampling rate: 200 Hz` and the like.
pub fn step_s(text: &str) -> Option<f64> {
    let text = respelled(text, &STEP_SPELLINGS);
    let words = words(&text);
    (0..words.len()).find_map(|index| {
        if words[index] == "sps" {
            return Some(1.0 / leading_number(words[index.checked_sub(1)?])?.0);
        }
        let is_rate = is_among(words[index], "rate fs");
        if !is_rate && !is_among(words[index], "dt timestep delta spacing spaced interval intervals") {
            return None;
        }
        let rest = &words[index + 1..];
        let at = rest.iter().position(|word| !is_among(word, FILLERS))?;
        let (value, suffix) = leading_number(rest[at])?;
        let says = |units: &str| rest.iter().take(at + 2).chain([&suffix]).any(|word| is_among(word, units));
        match () {
            _ if says("ms msec milliseconds") => Some(value / 1000.0),
            _ if says("s sec secs seconds") && !says("hz") => Some(value),
            _ if is_rate || says("hz") => Some(1.0 / value),
            _ => Some(value),
        }
    })
}

/// From `1559 points` or `NPTS = 1559`.
pub fn sample_count(text: &str) -> Option<usize> {
    let text = respelled(text, &[]);
    words(&text).windows(2).find_map(|pair| match *pair {
        ["npts" | "ndata", count] | [count, "points" | "samples"] => count.parse().ok(),
        _ => None,
    })
}
