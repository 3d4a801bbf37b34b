//! Finds the damping ratio that a heading or a title states.

use std::ops::Range;

use super::quantity::DAMPING_WORDS;
use super::words::{Word, split};
use crate::science::spectrum::Damping;

const SYMBOLS: &str = "d h z xi zeta beta";
const PERCENT: &str = "% percent pct pc";
/// Beside one of these words, a percentage is a probability or a fractile.
pub const PROBABILITY_WORDS: &str =
    "yr yrs year years y poe exceedance probability percentile* fractile* quantile* uhs hazard";
const LARGEST_PERCENT: f64 = 50.0;
/// A larger percentage that is not called damping is more likely a fractile.
const LARGEST_UNNAMED_PERCENT: f64 = 30.0;

/// The damping in a heading such as `5% damped`, `D= 0.050`, `ξ = 2%` or `Sa 5%`, and the words that give its value.
pub fn in_heading(words: &[Word]) -> Option<(Damping, Range<usize>)> {
    let numbers = || (0..words.len()).filter(|&index| words[index].number.is_some());
    let has_symbol = |index: usize| {
        let has_sign = words[index].gap.contains('=')
            || is_percent(words, index)
            || (!words[index].is_whole_number() && words[index].gap != "_");
        has_sign
            && index > 0
            && words[index - 1].is(SYMBOLS)
            && !words.get(index + 1).is_some_and(|next| next.is("s m km ft"))
    };
    let is_bare_percent = |&index: &usize| {
        let is_probability = words.iter().any(|word| word.is(PROBABILITY_WORDS))
            || words.get(index + 3).is_some_and(|span| span.text == "50");
        is_percent(words, index) && words[index].number <= Some(LARGEST_UNNAMED_PERCENT) && !is_probability
    };
    let index = numbers()
        .find(|&index| is_named(words, index) || has_symbol(index))
        .or_else(|| numbers().find(is_bare_percent))?;
    Some((value_at(words, index)?, index..index + 1 + usize::from(is_percent(words, index))))
}

/// The damping that a line of text names. A line that names several gives `None`.
pub fn damping_in_title(line: &str) -> Option<Damping> {
    let words = split(line);
    let mut named = (0..words.len()).filter(|&index| words[index].number.is_some() && is_named(&words, index));
    let first = named.next()?;
    let starts_list =
        words.get(first + 1 + usize::from(is_percent(&words, first))).is_some_and(|next| next.number.is_some());
    value_at(&words, first)
        .filter(|&damping| !starts_list && named.all(|other| value_at(&words, other) == Some(damping)))
}

/// Reads a damping that has no percent sign. A number below 1 is a fraction, and any other is a percentage.
pub fn damping_of(value: f64) -> Option<Damping> {
    from_percent(if value < 1.0 { (value * 1e8).round() / 1e6 } else { value })
}

fn from_percent(percent: f64) -> Option<Damping> {
    (0.0..=LARGEST_PERCENT).contains(&percent).then(|| Damping::from_percent(percent))
}

fn is_percent(words: &[Word], number: usize) -> bool {
    words.get(number + 1).is_some_and(|next| next.is(PERCENT) && next.phrase == words[number].phrase)
}

/// Whether a neighbouring word calls a number a damping.
fn is_named(words: &[Word], number: usize) -> bool {
    let before = words[..number].iter().rfind(|word| !word.is("ratio of is value factor %"));
    let after = words[number + 1..].iter().find(|word| !word.is(PERCENT) && !word.is("of critical"));
    before.is_some_and(|word| word.is(DAMPING_WORDS))
        || (is_percent(words, number) && after.is_some_and(|word| word.is(DAMPING_WORDS)))
}

fn value_at(words: &[Word], number: usize) -> Option<Damping> {
    let is_in_percent = is_percent(words, number) || words[..number].last().is_some_and(|before| before.text == "%");
    words[number].number.and_then(if is_in_percent { from_percent } else { damping_of })
}
