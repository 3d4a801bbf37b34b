//! Finds the unit of acceleration that a heading or a header states.
//!
//! A unit may come with a factor, as in `% g` or `g × 100`. A unit that is not wholly understood is unclear, since
//! taking the `g` alone would be wrong by that factor.

use super::unit::Unit;
use crate::files::text::start_of;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum StatedUnit {
    #[default]
    None,
    Known(Unit),
    /// The words that were only partly understood.
    Unclear(String),
}

/// Words after which a lone `g` in a sentence is a unit, and not an initial.
const BEFORE_UNIT: [&str; 10] =
    ["in", "of", "are", "is", "unit", "units", "acc", "accel", "acceleration", "accelerations"];
/// Words that may share a unit's brackets.
const BESIDE_UNIT: [&str; 6] = ["in", "of", "a", "unit", "units", "fraction"];
/// Words that change the size of the unit after them, in ways that we do not follow.
const OTHER_FACTORS: [&str; 13] = [
    "%",
    "percent",
    "milli",
    "micro",
    "nano",
    "centi",
    "deci",
    "kilo",
    "tenths",
    "hundredths",
    "thousandths",
    "per",
    "times",
];

impl StatedUnit {
    /// Finds the unit in a column's heading, or in a header's field for the unit.
    pub fn in_label(label: &str) -> Self {
        Self::in_text(label, false)
    }

    /// Finds the unit in sentences. If they state two different units, the result is unclear.
    pub fn in_prose(prose: &str) -> Self {
        Self::in_text(prose, true)
    }

    pub fn known(&self) -> Option<Unit> {
        if let Self::Known(unit) = self { Some(*unit) } else { None }
    }

    pub fn or_else(self, other: impl FnOnce() -> Self) -> Self {
        if self == Self::None { other() } else { self }
    }

    fn in_text(text: &str, is_prose: bool) -> Self {
        let mut found = Self::None;
        for line in text.lines() {
            let unclear = || Self::Unclear(start_of(line.trim(), 60).into());
            let plain = respelled(line);
            for mention in phrases(&plain).iter().flat_map(|phrase| phrase.mentions(is_prose)) {
                match (mention, &found) {
                    (Mention::Partial, _) => return unclear(),
                    _ if has_multiplier(&plain) => return unclear(),
                    (Mention::Whole(unit), Self::Known(other)) if unit != *other => return unclear(),
                    (Mention::Whole(unit), _) => found = Self::Known(unit),
                }
            }
        }
        found
    }
}

/// Rewrites a line in lower case, with each known unit as one word.
fn respelled(line: &str) -> String {
    const SPELLINGS: [(&str, &str); 8] = [
        (" / ", "/"),
        (" s-2", "/s2"),
        (" s^-2", "/s2"),
        ("_s2", "/s2"),
        ("_s^2", "/s2"),
        ("per cent", "percent"),
        ("_pct_", "_percent_"),
        (" pct ", " percent "),
    ];
    SPELLINGS.iter().fold(line.to_lowercase(), |line, (spelling, plain)| line.replace(spelling, plain))
}

/// Whether a multiplier such as `x 100`, `*10^-3` or `1e-3` is anywhere on the line.
fn has_multiplier(line: &str) -> bool {
    let words = || line.split(|c: char| c.is_whitespace() || "_()[],;".contains(c));
    let has_power = line.contains("10^")
        || line.contains("10**")
        || line.contains("10⁻")
        || words().any(|word| word.starts_with("1e"));
    // Only a power of ten counts after the sign, because `x1` and `x 2` name axes.
    let follows_sign = line.match_indices(['x', '×', '*']).any(|(at, sign)| {
        let after = line[at + sign.len()..].trim_start();
        let is_inside_word = sign == "x" && line[..at].ends_with(|c: char| c.is_alphabetic() && c != 'g');
        !is_inside_word
            && is_power_of_ten(after.split(|c: char| !c.is_ascii_digit() && c != '.').next().unwrap_or_default())
    });
    has_power || follows_sign
}

/// Whether a word is a power of ten other than 1.
fn is_power_of_ten(word: &str) -> bool {
    word.parse::<f64>()
        .is_ok_and(|value| value > 0.0 && value != 1.0 && (value.log10() - value.log10().round()).abs() < 1e-9)
}

/// The words between two marks of punctuation.
struct Phrase<'a> {
    text: &'a str,
    is_bracketed: bool,
    /// The last word before the phrase, such as `units` in `units: g`.
    introduction: &'a str,
}

/// A unit that a phrase mentions, which is understood either wholly or in part.
enum Mention {
    Whole(Unit),
    Partial,
}

fn words(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.split([' ', '_']).map(|word| word.trim_end_matches('.')).filter(|word| !word.is_empty())
}

fn phrases(line: &str) -> Vec<Phrase<'_>> {
    let is_mark = |c: char| ",;:=|#\t\"()[]{}".contains(c);
    let mut phrases = Vec::new();
    let mut is_bracketed = false;
    let mut introduction = "";
    for part in line.split_inclusive(is_mark) {
        let text = part.trim_end_matches(is_mark);
        phrases.push(Phrase { text, is_bracketed, introduction });
        introduction = words(text).next_back().unwrap_or(introduction);
        is_bracketed = part.ends_with(['(', '[']) || (is_bracketed && !part.ends_with([')', ']']));
    }
    phrases
}

impl Phrase<'_> {
    fn mentions(&self, is_prose: bool) -> Vec<Mention> {
        let words: Vec<&str> = words(self.text).collect();
        (0..words.len())
            .filter_map(|index| self.mention(&words[..index], words[index], &words[index + 1..], is_prose))
            .collect()
    }

    fn mention(&self, before: &[&str], word: &str, after: &[&str], is_prose: bool) -> Option<Mention> {
        let Some(unit) = Unit::of_acceleration(word) else {
            // A unit may be only part of the word, as in `g/100`, `g*9.81` or `counts/g`.
            let is_part = |part: &str| !part.is_empty() && Unit::of_acceleration(part).is_some();
            let sides =
                word.match_indices(['/', '*', '×']).flat_map(|(at, sign)| [&word[..at], &word[at + sign.len()..]]);
            return { sides }.any(is_part).then_some(Mention::Partial);
        };
        let previous = before.last().copied().unwrap_or(self.introduction);
        let factor_at = before.iter().rposition(|word| !["of", "a"].contains(word));
        let factor = factor_at.map_or("", |at| before[at]).trim_end_matches('-');
        let follows_number = !before.is_empty() && previous.ends_with(|c: char| c.is_ascii_digit());
        if follows_number
            && (is_power_of_ten(previous) || has_multiplier(previous))
            && (!is_prose || before.len() == 1 || self.text.contains("units"))
        {
            return Some(Mention::Partial);
        }
        // In `PGA 0.32 g` the unit belongs to that number, and not to the samples.
        if follows_number && self.text.contains(&format!("{previous} {word}")) {
            return None;
        }
        let (unit, other_words) = match (factor, unit) {
            ("%" | "percent", Unit::G) => (Unit::PercentG, &before[..factor_at?]),
            ("milli", Unit::G) => (Unit::MilliG, &before[..factor_at?]),
            ("micro", Unit::G) => (Unit::MicroG, &before[..factor_at?]),
            _ if OTHER_FACTORS.contains(&factor) => return Some(Mention::Partial),
            _ if is_prose && word.len() <= 2 && !self.is_bracketed && !BEFORE_UNIT.contains(&previous) => return None,
            _ => (unit, before),
        };
        let shares_brackets =
            self.is_bracketed && other_words.iter().chain(after).any(|word| !BESIDE_UNIT.contains(word));
        let is_scaled =
            after.first().is_some_and(|next| is_power_of_ten(next) && !is_prose || next.starts_with(['/', '%']));
        Some(if shares_brackets || is_scaled { Mention::Partial } else { Mention::Whole(unit) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_unit_is_read_with_its_factor() {
        for (unit, labels) in [
            (
                Unit::G,
                &["acc (g)", "acc_x_g", "acc_1_g", "Sa 5% (g)", "Sa (g, 5% damping)", "a [in g]", "x1 (g)", "max (g)"]
                    [..],
            ),
            (Unit::PercentG, &["acc (% g)", "acc (%g)", "acc, percent of g", "acc_pct_g"]),
            (Unit::MilliG, &["acc (milli g)", "acc (mg)", "acc [milli-g]"]),
            (Unit::TenthG, &["g/10", "acc (G / 10)"]),
            (Unit::MetrePerS2, &["Acceleration x (m/s^2)", "a (m s-2)", "a_m_s2"]),
            (Unit::NanometrePerS2, &["nm/s/s"]),
        ] {
            labels.iter().for_each(|label| assert_eq!(StatedUnit::in_label(label), StatedUnit::Known(unit), "{label}"));
        }
    }

    #[test]
    fn a_unit_that_is_partly_understood_is_unclear() {
        for label in [
            "acc (g x 100)",
            "acc (g) x1000",
            "acc (10^-3 g)",
            "acc (0.01 g)",
            "acc_1e-3_g",
            "acc (g/100)",
            "acc (counts/g)",
            "acc (milli gal)",
            "acc (scaled g)",
            "acc in hundredths of g",
            "acc (cm/s2*10)",
            "acc (g %)",
        ] {
            assert!(matches!(StatedUnit::in_label(label), StatedUnit::Unclear(_)), "{label}");
        }
    }

    #[test]
    fn a_sentence_gives_only_the_unit_of_the_samples() {
        assert_eq!(
            StatedUnit::in_prose("By G. Housner\nPGA 0.32 g\nData in cm/s2"),
            StatedUnit::Known(Unit::CentimetrePerS2)
        );
        assert_eq!(StatedUnit::in_prose("Units: % g"), StatedUnit::Known(Unit::PercentG));
        assert_eq!(StatedUnit::in_prose("Scaled to 0.1 g"), StatedUnit::None);
        assert!(matches!(StatedUnit::in_prose("In units of 0.001 g"), StatedUnit::Unclear(_)));
    }
}
