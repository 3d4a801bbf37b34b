//! Reads a quantity, a period, a unit and a component from a name such as `psa_0p2s_g` or `PSV 5 Hz (in/s)`. What the
//! name does not state is not guessed.

use std::ops::RangeInclusive;

use crate::science::fit::{ColumnComponent, Quantity, ResponseColumn, Unit};

const PLAUSIBLE_PERIODS_S: RangeInclusive<f64> = 0.001..=20.0;

impl ResponseColumn {
    /// Takes the quantity, the unit and the component from a column's name, as far as the name states them.
    pub fn new(column: usize, name: &str) -> Self {
        let parsed = ResponseName::new(name);
        Self {
            column,
            name: name.into(),
            quantity: parsed.quantity(),
            unit: parsed.unit(),
            component: parsed.component(),
        }
    }

    pub(super) fn is_recognised(&self) -> bool {
        self.quantity.is_some()
    }
}

/// A response column's name, split into lower-case runs of letters, numbers and percent signs.
pub struct ResponseName(Vec<String>);

impl ResponseName {
    pub fn new(name: &str) -> Self {
        let bytes = with_points(name.to_ascii_lowercase()).into_bytes();
        let mut splitter = WordSplitter::default();
        for (index, &byte) in bytes.iter().enumerate() {
            let digit_follows = bytes.get(index + 1).is_some_and(u8::is_ascii_digit);
            splitter.push(byte, digit_follows);
        }
        Self(splitter.words)
    }

    pub fn has_word(&self, wanted: &str) -> bool {
        self.0.iter().any(|word| word == wanted)
    }

    pub fn is_logarithm(&self) -> bool {
        self.0.iter().any(|word| word.starts_with("ln") || word.starts_with("log"))
    }

    pub fn quantity(&self) -> Option<Quantity> {
        if self.is_peer_psa() || self.is_esm_psa() {
            return self.period_s().map(|period_s| Quantity::Psa { period_s });
        }
        if self.is_logarithm() {
            return None;
        }
        self.0.iter().find_map(|word| match word.as_str() {
            "pga" | "amax" | "accel" => Some(Quantity::Pga),
            "pgv" | "vmax" => Some(Quantity::Pgv),
            "psa" | "sa" => self.period_s().map(|period_s| Quantity::Psa { period_s }),
            "psv" | "sv" | "psrv" => self.period_s().map(|period_s| Quantity::Psv { period_s }),
            "sd" => self.period_s().map(|period_s| Quantity::Sd { period_s }),
            _ => None,
        })
    }

    pub fn unit(&self) -> Option<Unit> {
        if self.is_peer_psa() {
            return Some(Unit::G);
        }
        let words = self.words();
        (0..words.len()).find_map(|index| {
            // In "5% g" the percentage is a damping.
            let follows_number = index > 0 && is_number(words[index - 1]);
            match words[index..] {
                ["%" | "pct", "g", ..] | ["pctg", ..] if !follows_number => Some(Unit::PercentG),
                ["g", ..] => Some(Unit::G),
                ["cm" | "cms" | "cmps" | "gal", ..] => Some(Unit::Centimetre),
                ["m" | "mps", ..] | ["ms", "2", ..] => Some(Unit::Metre),
                ["mm", ..] => Some(Unit::Millimetre),
                // Elsewhere "in" is the preposition.
                ["in", "s" | "sec", ..] | ["in"] | ["ips", ..] => Some(Unit::Inch),
                _ => None,
            }
        })
    }

    /// Whether the name is like `T0.200S`, which is how PEER's flatfiles name PSA in g.
    fn is_peer_psa(&self) -> bool {
        matches!(self.words()[..], ["t", _, "s"])
    }

    /// Whether the name is in ESM's style: a component and then a peak or a period, as in `U_pga` and `rotD50_T1_000`.
    pub fn is_esm(&self) -> bool {
        self.is_esm_psa() || matches!(self.words()[..], ["u" | "v" | "w", "pga" | "pgv"] | ["rotd", _, "pga" | "pgv"])
    }

    /// Whether the name is that of an ESM spectral ordinate. The period needs a decimal mark, because `U_T90` is a
    /// duration.
    fn is_esm_psa(&self) -> bool {
        matches!(self.words()[..], ["u" | "v" | "w", "t", period] | ["rotd", _, "t", period] if period.contains('.'))
    }

    pub fn component(&self) -> ColumnComponent {
        let words = self.words();
        (0..words.len())
            .find_map(|index| ColumnComponent::starting(&words[index..]))
            .unwrap_or(ColumnComponent::Unstated)
    }

    /// The period, from the name's one number that is not a damping, a percentile or a unit's exponent.
    fn period_s(&self) -> Option<f64> {
        let words = self.words();
        let mut meanings = (1..words.len())
            .filter(|&index| is_number(words[index]))
            .map(|index| NumberMeaning::of(words[index - 1], words[index], &words[index + 1..]))
            .filter(|meaning| !matches!(meaning, NumberMeaning::NotAPeriod));
        match (meanings.next(), meanings.next()) {
            (Some(NumberMeaning::Period { period_s }), None) if PLAUSIBLE_PERIODS_S.contains(&period_s) => {
                Some(period_s)
            }
            _ => None,
        }
    }

    fn words(&self) -> Vec<&str> {
        self.0.iter().map(String::as_str).collect()
    }
}

impl ColumnComponent {
    /// The component that these words of a name start with, if any.
    pub(super) fn starting(words: &[&str]) -> Option<Self> {
        Some(match *words {
            ["rotd", "50", ..] => Self::RotD50,
            [measure @ ("rotd" | "gmrotd" | "gmroti"), percentile, ..] => {
                Self::Combined([measure, percentile].concat())
            }
            [word @ ("gm" | "geomean" | "geom" | "larger"), ..] => Self::Combined(word.into()),
            ["h", number @ ("1" | "2"), ref after @ ..] if !matches!(after, ["s" | "sec" | "hz", ..]) => {
                Self::Horizontal(format!("h{number}"))
            }
            [word @ ("u" | "h" | "hor" | "horizontal" | "ns" | "ew" | "n" | "e" | "x" | "y"), ..] => {
                Self::Horizontal(word.into())
            }
            ["v", ..] => Self::V,
            [word @ ("w" | "z" | "ud" | "up" | "ver" | "vert" | "vertical"), ..] => Self::Vertical(word.into()),
            _ => return None,
        })
    }

    /// Whether the component is one recorded channel, whose peak may be given with its sign.
    pub(super) fn is_as_recorded(&self) -> bool {
        matches!(self, Self::Horizontal(_) | Self::V | Self::Vertical(_))
    }
}

/// What a number in a name stands for.
enum NumberMeaning {
    Period {
        period_s: f64,
    },
    /// The number probably gives the period, but not in a way that can be read safely.
    Unclear,
    NotAPeriod,
}

impl NumberMeaning {
    fn of(before: &str, digits: &str, after: &[&str]) -> Self {
        let is_whole = !digits.contains('.');
        let is_percentile = matches!(before, "rotd" | "gmrotd" | "gmroti");
        let is_exponent = digits == "2" && matches!(before, "s" | "sec" | "ms" | "cms" | "cmps" | "mps");
        let is_damping = is_whole && matches!(after, ["%" | "pct", ..]);
        let is_component = before == "h" && matches!(digits, "1" | "2") && !matches!(after, ["s" | "sec" | "hz", ..]);
        if is_percentile || is_component || is_exponent || is_damping {
            return Self::NotAPeriod;
        }
        // In psa_02 the point has been left out, and could be anywhere.
        if is_whole && digits.starts_with('0') {
            return Self::Unclear;
        }
        let Ok(number) = digits.parse::<f64>() else { return Self::Unclear };
        match after {
            ["hz", ..] => Self::Period { period_s: number.recip() },
            // Here `ms2` means m/s², and not milliseconds.
            ["ms", "2", ..] => Self::Period { period_s: number },
            ["ms", ..] => Self::Period { period_s: number / 1000.0 },
            // The number in psa_f5 may be a frequency.
            _ if before == "f" => Self::Unclear,
            _ => Self::Period { period_s: number },
        }
    }
}

/// Restores the decimal point in a name from NGA-Subduction, which writes 0.010 as `0pt010`.
fn with_points(name: String) -> String {
    let is_digit = |c: char| c.is_ascii_digit();
    match name.split_once("pt") {
        Some((whole, fraction)) if whole.ends_with(is_digit) && fraction.starts_with(is_digit) => {
            [whole, fraction].join(".")
        }
        _ => name,
    }
}

fn is_number(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_digit())
}

/// Splits a name into words, a byte at a time.
#[derive(Default)]
struct WordSplitter {
    words: Vec<String>,
    /// Whether the last byte belongs to a word that can go on.
    in_word: bool,
}

impl WordSplitter {
    fn push(&mut self, byte: u8, digit_follows: bool) {
        let last = self.words.last().map_or("", String::as_str);
        let continues_word = self.in_word && byte.is_ascii_alphanumeric() && byte.is_ascii_digit() == is_number(last);
        // The point in SA(.2) starts a number; the one in SA.2 only separates.
        let is_leading_point = byte == b'.' && digit_follows && !self.in_word && !last.contains('.');
        if digit_follows && self.is_decimal_mark(byte) {
            self.extend_word('.');
        } else if is_leading_point {
            self.start_word("0.".into());
        } else if continues_word {
            self.extend_word(char::from(byte));
        } else if byte.is_ascii_alphanumeric() {
            self.start_word(char::from(byte).into());
        } else {
            self.words.extend((byte == b'%').then(|| "%".into()));
            self.in_word = false;
        }
    }

    /// Whether a byte is a decimal mark. After a whole number, `.`, `,` and `p` are decimal marks. So is `_` after a
    /// lone zero, or in `T1_500`.
    fn is_decimal_mark(&self, byte: u8) -> bool {
        let Some((last, earlier)) = self.words.split_last() else { return false };
        let in_whole_number = self.in_word && is_number(last) && !last.contains('.');
        match byte {
            b'.' | b',' | b'p' => in_whole_number,
            b'_' => in_whole_number && (last == "0" || earlier.last().is_some_and(|word| word == "t")),
            _ => false,
        }
    }

    fn start_word(&mut self, start: String) {
        self.words.push(start);
        self.in_word = true;
    }

    fn extend_word(&mut self, character: char) {
        if let Some(word) = self.words.last_mut() {
            word.push(character);
        }
    }
}
