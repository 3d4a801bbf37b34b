//! What the free text of a header says about the unit, the time step and the number of samples.

use crate::files::table::{Dimension, Heading, Unit};
use crate::files::text::{DecimalMark, parse_number};

/// Words that may stand between `dt` or `rate` and its value.
const BEFORE_STEP_VALUE: [&str; 12] =
    ["of", "at", "is", "in", "s", "sec", "secs", "second", "seconds", "ms", "msec", "hz"];

/// The numbers in a text, in order.
pub(super) fn numbers_in(text: &str) -> Vec<f64> {
    words(text).into_iter().filter_map(SuffixedNumber::parse).map(|measure| measure.value).collect()
}

pub(super) fn first_number_in(text: &str) -> Option<f64> {
    numbers_in(text).first().copied()
}

/// The unit of acceleration that a header's unit field names, if it names exactly one.
pub(super) fn unit_in_label(label: &str) -> Option<Unit> {
    Heading::new(&format!("acceleration {label}"))
        .unit
        .known()
        .filter(|unit| unit.dimension() == Dimension::Acceleration)
}

/// Whether a text speaks of a factor on the values, other than 1.
pub(super) fn has_scale_factor(text: &str) -> bool {
    let text = text.to_ascii_lowercase();
    let mut mentions =
        ["scale factor", "scaling factor", "multiply", "multiplied"].iter().filter_map(|words| text.split_once(words));
    mentions.any(|(_, rest)| rest.lines().next().and_then(first_number_in) != Some(1.0))
}

/// The time step in seconds, from a phrase such as `dt = 0.02`, `spacing of 20 ms` or `sampling rate: 200 Hz`.
pub(super) fn step_s(text: &str) -> Option<f64> {
    let text = text
        .to_ascii_lowercase()
        .replace("time step", "dt")
        .replace("time increment", "dt")
        .replace("sampling period", "dt")
        .replace("samplerate", "rate")
        .replace("samplingrate", "rate")
        .replace("delta t", "dt")
        .replace("Δt", "dt")
        .replace("sampling frequency", "rate")
        .replace("sampling freq", "rate")
        .replace("samples per sec", "sps ");
    let words = words(&text);
    words.iter().enumerate().find_map(|(index, &word)| {
        let before = &words[..index];
        let after = &words[index + 1..];
        match word {
            "sps" => Some(1.0 / SuffixedNumber::parse(before.last()?)?.value),
            "rate" | "fs" => step_from(after, StepUnit::Hertz),
            "dt" | "timestep" | "delta" | "spacing" | "spaced" | "interval" | "intervals" => {
                step_from(after, StepUnit::Seconds)
            }
            _ => None,
        }
    })
}

#[derive(Clone, Copy)]
enum StepUnit {
    Seconds,
    Milliseconds,
    Hertz,
}

/// The step in seconds, from the words after a keyword. The unit may come before the value, or just after it.
fn step_from(words: &[&str], usual_unit: StepUnit) -> Option<f64> {
    let value_at = words.iter().position(|word| !BEFORE_STEP_VALUE.contains(word))?;
    let SuffixedNumber { value, suffix } = SuffixedNumber::parse(words[value_at])?;
    let nearby = words.iter().take(value_at + 2).chain([&suffix]);
    let mentions = |spellings: &[&str]| nearby.clone().any(|word| spellings.contains(word));
    let unit = if mentions(&["ms", "msec", "milliseconds"]) {
        StepUnit::Milliseconds
    } else if mentions(&["hz"]) {
        StepUnit::Hertz
    } else if mentions(&["s", "sec", "secs", "seconds"]) {
        StepUnit::Seconds
    } else {
        usual_unit
    };
    Some(match unit {
        StepUnit::Seconds => value,
        StepUnit::Milliseconds => value / 1000.0,
        StepUnit::Hertz => 1.0 / value,
    })
}

/// The number of samples, from a phrase such as `1559 points`, `NPTS = 1559` or `Number of data: 1559`.
pub(super) fn sample_count(text: &str) -> Option<usize> {
    const COUNTED: [&str; 5] = ["data", "points", "samples", "values", "steps"];
    let text = text.to_ascii_lowercase();
    let in_line = |line: &str| {
        let words = words(line);
        (0..words.len()).find_map(|start| match words[start..] {
            ["npts" | "ndata" | "nsamples", count, ..] => count.parse().ok(),
            // "200 samples per second" is a rate.
            [count, "points" | "samples", ref rest @ ..] if rest.first() != Some(&"per") => count.parse().ok(),
            ["number" | "no" | "num", "of", ref rest @ ..] => {
                let names = rest.iter().take_while(|word| COUNTED.contains(word)).count();
                rest.get(names).filter(|_| names > 0)?.parse().ok()
            }
            _ => None,
        })
    };
    text.lines().find_map(in_line)
}

/// A number and any letters attached to it, as in `100Hz`.
struct SuffixedNumber<'a> {
    value: f64,
    suffix: &'a str,
}

impl<'a> SuffixedNumber<'a> {
    fn parse(word: &'a str) -> Option<Self> {
        let digits = word.trim_end_matches(|c: char| c.is_ascii_alphabetic());
        Some(Self { value: parse_number(digits, DecimalMark::Unstated).ok()?, suffix: &word[digits.len()..] })
    }
}

/// Splits a text into words at spaces and punctuation, but not at a decimal comma. Full stops at the end of a word are
/// dropped.
fn words(text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    let mut start = 0;
    for (at, separator) in text.match_indices(|character| ", \t\n=:;|_#\"()[]{}".contains(character)) {
        let word = &text[start..at];
        let rest = &text[at + 1..];
        if separator != "," || !is_decimal_comma(word, rest) {
            words.push(word);
            start = at + 1;
        }
    }
    words.push(&text[start..]);
    words.into_iter().map(|word| word.trim_end_matches('.')).filter(|word| !word.is_empty()).collect()
}

/// Whether a comma lies between digits, in a word that has no decimal mark yet.
fn is_decimal_comma(before: &str, after: &str) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    before.ends_with(is_digit) && after.starts_with(is_digit) && !before.contains(['.', ','])
}
