//! Finds the units that a heading or a line of text states.
//!
//! A unit may come with a factor, as in `g × 100`. A unit that is not wholly understood is unclear, since taking the
//! `g` alone would be wrong by that factor.

use std::ops::Range;

use super::markup::plain;
use super::words::{Word, split};
use crate::files::table::{Dimension, Unit};

/// The longest unit is like `metres per second per second`.
const MOST_WORDS: usize = 5;
/// After one of these words, a short word in a sentence is a unit, and not an initial.
const BEFORE_UNIT: &str = "in of are is unit units acc accel acceleration accelerations";
/// These words may share a unit's brackets.
pub const BESIDE_UNIT: &str = "in of a unit units fraction";
/// These words change the size of the unit after them, in ways that we do not follow.
const FACTORS: &str = "milli micro nano centi deci kilo tenths hundredths thousandths times";

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum StatedUnit {
    #[default]
    None,
    Known(Unit),
    /// Something stands where a unit would, and it is not wholly understood.
    Unclear,
}

/// A unit among the words of a text.
pub struct Mention {
    pub unit: Unit,
    pub words: Range<usize>,
    /// Whether a factor or another unit is attached to it.
    pub is_partial: bool,
}

impl StatedUnit {
    pub fn known(self) -> Option<Unit> {
        if let Self::Known(unit) = self { Some(unit) } else { None }
    }

    /// The unit of one dimension that some lines of text state. If they state two, the result is unclear.
    pub fn in_prose(lines: &[impl AsRef<str>], dimension: Dimension) -> Self {
        let mut found = Self::None;
        for line in lines {
            let line = plain(line.as_ref());
            let words = split(&line);
            // A line such as `Units: SI` states a unit, though not one that we know.
            if matches!(&words[..], [key, value, ..] if key.is("unit units") && value.gap.contains([':', '=']))
                && units_among(&words, &[]).iter().all(|mention| mention.unit.dimension() == Dimension::Time)
            {
                return Self::Unclear;
            }
            for mention in units_among(&words, &[]).into_iter().filter(|mention| mention.unit.dimension() == dimension)
            {
                let first = &words[mention.words.start];
                let before = mention.words.start.checked_sub(1).map(|before| &words[before]);
                let is_alone = words.iter().filter(|word| word.phrase == first.phrase).count() == mention.words.len();
                let is_introduced = first.is_bracketed || is_alone || before.is_some_and(|word| word.is(BEFORE_UNIT));
                // In `Scaled to 0.1 g` the unit belongs to that number, and not to the table.
                let number = before.filter(|word| word.number.is_some() && word.phrase == first.phrase);
                let is_scale = || {
                    words.iter().any(|word| word.is("unit units"))
                        || words
                            .iter()
                            .find(|word| word.phrase == first.phrase)
                            .is_some_and(|word| word.number.is_some())
                };
                let is_short = mention.words.len() == 1 && first.text.len() <= 2;
                if (number.is_some() && !(mention.is_partial && is_scale()))
                    || (is_short && number.is_none() && !is_introduced && !mention.is_partial)
                    || first.is("ns sn us")
                {
                    continue;
                }
                if mention.is_partial
                    || has_multiplier(&line)
                    || found.known().is_some_and(|other| other != mention.unit)
                {
                    return Self::Unclear;
                }
                found = Self::Known(mention.unit);
            }
        }
        found
    }
}

/// The units among the words, each as long as it can be. The words at the indices in `taken` have another meaning.
pub fn units_among(words: &[Word], taken: &[usize]) -> Vec<Mention> {
    let mut found = Vec::new();
    let mut start = 0;
    while start < words.len() {
        let free = (start..words.len()).take(MOST_WORDS).take_while(|index| !taken.contains(index));
        let longest = free.filter_map(|last| Some((Unit::of_words(&words[start..=last])?, last + 1))).last();
        let Some((unit, end)) = longest.filter(|&(_, end)| !is_ordinary_word(words, start..end)) else {
            start += 1;
            continue;
        };
        found.push(Mention { unit, words: start..end, is_partial: is_partial(words, start..end, taken) });
        start = end;
    }
    found
}

/// Whether a unit's spelling is something else here, as in `in g`, `N-S` and `2% in 50 years`.
fn is_ordinary_word(words: &[Word], unit: Range<usize>) -> bool {
    let word = &words[unit.start];
    let before = words[..unit.start].last().filter(|before| before.phrase == word.phrase);
    let after = words.get(unit.end).filter(|after| after.phrase == word.phrase);
    match word.text.as_str() {
        "in" if unit.len() == 1 => after.is_some() || words.get(unit.end).is_some_and(|next| next.is_bracketed),
        "in" => words[unit.start + 1].gap == " " && !words[unit.start + 1].is("per"),
        "s" => before.is_some_and(|before| before.text == "n") || after.is_some_and(|after| after.is("wave n")),
        "%" | "pct" | "percent" => before.is_some_and(|before| before.number.is_some()),
        "fraction" => after.is_some(),
        _ => false,
    }
}

fn is_partial(words: &[Word], unit: Range<usize>, taken: &[usize]) -> bool {
    let first = &words[unit.start];
    let in_phrase = |index: &usize| words[*index].phrase == first.phrase && !taken.contains(index);
    let mut before = (0..unit.start).rev().take_while(in_phrase).map(|index| &words[index]);
    let after = Some(unit.end).filter(|&next| next < words.len()).filter(in_phrase).map(|next| &words[next]);
    let is_factor = |word: &Word| word.is(FACTORS) || (word.number.is_some_and(is_power_of_ten) && first.gap != "_");
    // `Sa/g` and `T/s` are a symbol over its unit, but `counts/g` and `dm/s` are other units.
    let is_denominator = first.gap.contains('/')
        && before.clone().next().is_some_and(|word| {
            word.is("count counts v mv volt volts lsb") || (first.is("s sec") && !word.is("t tn time period per"))
        });
    let is_scaled = after.is_some_and(|word| {
        word.gap.contains(['/', '*', '×'])
            || word.text == "%"
            || (word.number.is_some_and(is_power_of_ten) && word.gap == " ")
    });
    before.find(|word| !word.is("of a")).is_some_and(is_factor) || is_denominator || is_scaled
}

/// Whether a multiplier such as `x 100`, `*10^-3` or `1e-3` is anywhere in a text.
pub fn has_multiplier(text: &str) -> bool {
    let text = text.to_lowercase();
    let mut words = text.split(|c: char| c.is_whitespace() || "_()[],;/*×".contains(c));
    // `10-3` is a power too, but not within a date such as `1989-10-17`.
    let is_bare_power = |word: &str| word.strip_prefix("10-").is_some_and(|exponent| exponent.len() == 1);
    let has_power = text.contains("10^") || text.contains("10**") || words.clone().any(is_bare_power);
    let has_exponent = words.any(|word| word.strip_prefix("1e").is_some_and(|exponent| exponent.parse::<i8>().is_ok()));
    // Only a power of ten counts after the sign, because `x1` and `x 2` name axes.
    let follows_sign = text.match_indices(['x', '×', '*']).any(|(at, sign)| {
        let is_inside_word = sign == "x" && text[..at].ends_with(|c: char| c.is_alphabetic() && c != 'g');
        let digits = text[at + sign.len()..].trim_start().split(|c: char| !c.is_ascii_digit() && c != '.').next();
        !is_inside_word && digits.and_then(|digits| digits.parse().ok()).is_some_and(is_power_of_ten)
    });
    has_power || has_exponent || follows_sign
}

/// Whether a number is a power of ten other than 1.
fn is_power_of_ten(number: f64) -> bool {
    number > 0.0 && number != 1.0 && (number.log10() - number.log10().round()).abs() < 1e-9
}
