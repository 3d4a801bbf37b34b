//! Finds the period that a heading names, as in `SA(0.2)`, `T0.200S`, `psa_200ms` or `PSV 5 Hz`.

use std::ops::Range;

use super::words::Word;

const SYMBOLS: &str = "sa psa psv psrv sv sd t";
/// After one of these words, a whole number is a percentile, a component or a unit's exponent.
const NOT_BEFORE_PERIOD: &str = "rotd gmrotd gmroti s sec ms cms cmps mps f";

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NamedPeriod {
    pub period_s: f64,
    /// Whether the heading can only mean a period. `SA2` may instead be the second spectrum.
    pub is_sure: bool,
}

/// The period, and the words that give it. The words at the indices in `taken` have another meaning.
pub fn in_heading(words: &[Word], taken: &[usize]) -> Option<(NamedPeriod, Range<usize>)> {
    let numbers = (0..words.len()).filter(|index| words[*index].number.is_some() && !taken.contains(index));
    let mut found: Vec<(NamedPeriod, Range<usize>)> = numbers.filter_map(|index| at(words, index)).collect();
    if found.iter().any(|(period, _)| period.is_sure) {
        found.retain(|(period, _)| period.is_sure);
    }
    found.pop().filter(|_| found.is_empty())
}

fn at(words: &[Word], index: usize) -> Option<(NamedPeriod, Range<usize>)> {
    let word = &words[index];
    let number = word.number?;
    let before = words[..index].last();
    let after = words.get(index + 1).filter(|after| after.phrase == word.phrase);
    // Here `ms2` is m/s², and not milliseconds.
    let is_unit = |unit: &&Word| {
        unit.is("s sec secs second seconds hz")
            || (unit.text == "ms" && words.get(index + 2).is_none_or(|next| next.text != "2"))
    };
    let unit = after.filter(is_unit);
    // In `psa_02` the point has been left out, and could be anywhere.
    let is_unclear = word.is_whole_number()
        && ((word.text.len() > 1 && word.text.starts_with('0'))
            || (unit.is_none() && before.is_some_and(|before| before.is(NOT_BEFORE_PERIOD))));
    if is_unclear || after.is_some_and(|after| after.number.is_some() || after.text == "%") {
        return None;
    }
    let has_symbol = before.is_some_and(|before| before.is(SYMBOLS));
    let follows_symbol = !word.is_whole_number()
        && words[..index].iter().any(|earlier| earlier.is(SYMBOLS))
        && after.is_none_or(|after| after.text != "g");
    let period_s = match unit.map(|unit| unit.text.as_str()) {
        Some("hz") => 1.0 / number,
        Some("ms") => number / 1000.0,
        None if !has_symbol && !follows_symbol => return None,
        _ => number,
    };
    let is_sure = unit.is_some() || (has_symbol && (!word.is_whole_number() || word.gap.contains(['(', '='])));
    let start = index - usize::from(before.is_some_and(|before| before.text == "t"));
    period_s.is_finite().then_some((NamedPeriod { period_s, is_sure }, start..index + 1 + usize::from(unit.is_some())))
}
