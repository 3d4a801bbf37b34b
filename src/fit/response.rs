//! What a response column holds, as far as its name says.

use crate::choice::choices;
use std::ops::RangeInclusive;

use crate::spectrum::{CM_PER_INCH, G_CM_S2};

const PLAUSIBLE_PERIODS_S: RangeInclusive<f64> = 0.001..=20.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quantity {
    Pga,
    Pgv,
    Psa { period_s: f64 },
    Psv { period_s: f64 },
    Sd { period_s: f64 },
}

impl Quantity {
    /// Zero for PGA; `None` for PGV.
    pub fn period_s(self) -> Option<f64> {
        match self {
            Self::Pga => Some(0.0),
            Self::Pgv => None,
            Self::Psa { period_s } | Self::Psv { period_s } | Self::Sd { period_s } => Some(period_s),
        }
    }

    fn is_acceleration(self) -> bool {
        matches!(self, Self::Pga | Self::Psa { .. })
    }
}

choices! {
    /// A length stands for that length per second, or per second squared, as the quantity requires.
    Unit {
        G = "g" "g",
        PercentG = "pctg" "%g",
        Centimetre = "cm" "cm, cm/s or cm/s²",
        Metre = "m" "m, m/s or m/s²",
        Millimetre = "mm" "mm, mm/s or mm/s²",
        Inch = "in" "in, in/s or in/s²",
    }
}

impl Unit {
    /// The size is in centimetres and seconds.
    fn symbol_and_size(self, quantity: Quantity) -> Option<(&'static str, f64)> {
        match self {
            Self::G | Self::PercentG if !quantity.is_acceleration() => None,
            Self::G => Some(("g", G_CM_S2)),
            Self::PercentG => Some(("%g", G_CM_S2 / 100.0)),
            Self::Centimetre => Some(("cm", 1.0)),
            Self::Metre => Some(("m", 100.0)),
            Self::Millimetre => Some(("mm", 0.1)),
            Self::Inch => Some(("in", CM_PER_INCH)),
        }
    }
}

/// A column to fit. Any column can be fitted; only one with a quantity and a unit can be drawn as a spectrum.
#[derive(Clone, Debug, PartialEq)]
pub struct Response {
    pub column: usize,
    pub name: String,
    pub quantity: Option<Quantity>,
    pub unit: Option<Unit>,
}

impl Response {
    pub fn new(column: usize, name: &str) -> Self {
        let words = words(name);
        let words: Vec<&str> = words.iter().map(String::as_str).collect();
        let (quantity, unit) = match words[..] {
            // PEER's flatfiles name their columns of PSA, in g, like T0.200S.
            ["t", _, "s"] => (period_s(&words).map(|period_s| Quantity::Psa { period_s }), Some(Unit::G)),
            _ => (quantity(&words), unit(&words)),
        };
        Self { column, name: name.into(), quantity, unit }
    }

    /// The quantity, and the factor from the column's unit to centimetres and seconds.
    pub fn measure(&self) -> Option<(Quantity, f64)> {
        let quantity =
            self.quantity.filter(|q| *q == Quantity::Pga || q.period_s().is_none_or(|period_s| period_s > 0.0))?;
        Some((quantity, self.unit?.symbol_and_size(quantity)?.1))
    }

    pub(super) fn is_recognised(&self) -> bool {
        self.quantity.is_some()
    }

    /// What the name leaves open that could spoil the fit.
    pub(super) fn doubt(&self) -> Option<String> {
        let words = words(&self.name);
        let doubt = match self.quantity {
            _ if words.iter().any(|word| is_logarithm(word)) => "seems to hold logarithms, but the fit takes its own",
            Some(Quantity::Psa { .. }) if words.iter().any(|word| word == "sa") => {
                "is taken as PSA, not as absolute acceleration"
            }
            Some(Quantity::Psv { .. }) if words.iter().any(|word| word == "sv") => {
                "is taken as PSV, not as relative velocity"
            }
            _ => return None,
        };
        Some(format!("The column \"{}\" {doubt}.", self.name))
    }
}

fn is_logarithm(word: &str) -> bool {
    word.starts_with("ln") || word.starts_with("log")
}

fn quantity(words: &[&str]) -> Option<Quantity> {
    if words.iter().any(|word| is_logarithm(word)) {
        return None;
    }
    words.iter().find_map(|&word| match word {
        "pga" | "amax" | "accel" => Some(Quantity::Pga),
        "pgv" | "vmax" => Some(Quantity::Pgv),
        "psa" | "sa" => period_s(words).map(|period_s| Quantity::Psa { period_s }),
        "psv" | "sv" | "psrv" => period_s(words).map(|period_s| Quantity::Psv { period_s }),
        "sd" => period_s(words).map(|period_s| Quantity::Sd { period_s }),
        _ => None,
    })
}

fn unit(words: &[&str]) -> Option<Unit> {
    (0..words.len()).find_map(|index| match words[index..] {
        ["%" | "pct", "g", ..] | ["pctg", ..] if !is_digits(words[index.saturating_sub(1)]) => Some(Unit::PercentG),
        ["g", ..] => Some(Unit::G),
        ["cm" | "cms" | "cmps" | "gal", ..] => Some(Unit::Centimetre),
        ["m" | "mps", ..] | ["ms", "2", ..] => Some(Unit::Metre),
        ["mm", ..] => Some(Unit::Millimetre),
        ["in", "s" | "sec", ..] | ["in"] | ["ips", ..] => Some(Unit::Inch),
        _ => None,
    })
}

/// The name's one number that is not a damping, a percentile or a unit's exponent.
fn period_s(words: &[&str]) -> Option<f64> {
    let mut periods = (1..words.len()).filter(|&index| is_digits(words[index])).filter_map(|index| {
        let number: Option<f64> = words[index].parse().ok();
        Some(match words[index - 1..] {
            ["rotd" | "gmrotd" | "gmroti", ..] | ["s" | "sec" | "ms" | "cms" | "cmps" | "mps", "2", ..] => return None,
            [_, _, "%" | "pct", ..] if !words[index].contains('.') => return None,
            // In psa_02 the point has been left out, and could be anywhere.
            [_, digits, ..] if digits.starts_with('0') && !digits.contains('.') => None,
            [_, _, "hz", ..] => number.map(f64::recip),
            [_, _, "ms", "2", ..] => number,
            [_, _, "ms", ..] => number.map(|ms| ms / 1000.0),
            ["f", ..] => None,
            _ => number,
        })
    });
    periods.next()?.filter(|period_s| periods.next().is_none() && PLAUSIBLE_PERIODS_S.contains(period_s))
}

fn is_digits(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_digit())
}

/// Runs of letters, numbers, and percent signs. Between digits, `,` and `p` are decimal points, and so
/// is `_` after a lone zero or in `T1_500`.
fn words(name: &str) -> Vec<String> {
    let bytes = name.to_ascii_lowercase().into_bytes();
    let mut words: Vec<String> = Vec::new();
    let mut joins = false;
    for (index, &byte) in bytes.iter().enumerate() {
        let last = words.last().map_or("", String::as_str);
        let digit_follows = bytes.get(index + 1).is_some_and(u8::is_ascii_digit);
        let in_whole_number = joins && is_digits(last) && !last.contains('.');
        let is_point = digit_follows
            && match byte {
                b'.' => in_whole_number || !last.contains('.'),
                b',' | b'p' => in_whole_number,
                b'_' => in_whole_number && (last == "0" || words.iter().nth_back(1).is_some_and(|word| word == "t")),
                _ => false,
            };
        let continues = joins && byte.is_ascii_alphanumeric() && byte.is_ascii_digit() == is_digits(last);
        match words.last_mut() {
            Some(word) if is_point && in_whole_number => word.push('.'),
            // The point in SA(.2) is decimal; the one in SA.2 only separates.
            _ if is_point && !joins => words.push("0.".into()),
            Some(word) if continues => word.push(char::from(byte)),
            _ if byte.is_ascii_alphanumeric() || byte == b'%' => words.push(char::from(byte).into()),
            _ => {
                joins = false;
                continue;
            }
        }
        joins = byte != b'%';
    }
    words
}
