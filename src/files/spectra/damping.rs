//! Finds the damping ratio that a heading or a title states.

use super::words::{has_stem, has_word, is_listed, words};
use crate::science::spectrum::Damping;

const NAME_STEMS: &str = "damp amort smorz dämpf 阻尼 減衰 ξ ζ";
const SYMBOLS: &str = "d h z xi zeta beta β";
/// Beside one of these words, a percentage is a probability or a fractile.
const PROBABILITY_WORDS: &str =
    "yr yrs year years y poe exceedance probability percentile fractile quantile uhs hazard";
const LARGEST_PERCENT: f64 = 50.0;
/// A larger percentage that is not called damping is more likely a fractile.
const LARGEST_UNNAMED_PERCENT: f64 = 30.0;

/// Reads the damping from a heading such as `5% damped`, `D= 0.050`, `ξ = 2%` or `Sa 5%`.
pub fn damping_in_heading(heading: &str) -> Option<Damping> {
    let is_symbol = |number: &NumberInText| {
        let has_sign = number.before.ends_with('=') || number.is_percent() || number.value < 1.0;
        has_sign && words(number.before).last().is_some_and(|word| is_listed(word, SYMBOLS))
    };
    let is_bare_percent = |number: &NumberInText| {
        number.is_percent() && number.value <= LARGEST_UNNAMED_PERCENT && !number.after.contains("in 5")
    };
    let may_be_bare = !is_about_probability(heading);
    let named = numbers_in(heading).find(|number| number.is_named() || is_symbol(number));
    named.or_else(|| numbers_in(heading).find(|number| may_be_bare && is_bare_percent(number)))?.damping()
}

/// Reads the damping from a title. A title that names several dampings gives `None`.
pub fn damping_in_title(title: &str) -> Option<Damping> {
    let mut named =
        title.lines().filter(|line| names_damping(line)).flat_map(numbers_in).filter(NumberInText::is_named);
    let first = named.next()?;
    let starts_list = first.after.trim_start_matches(['%', ',', ' ']).starts_with(|c: char| c.is_ascii_digit());
    first.damping().filter(|_| !starts_list && named.all(|other| other.damping() == first.damping()))
}

/// Reads a damping that has no percent sign. A number below 1 is a fraction, and any other is a percentage.
pub fn damping_of(value: f64) -> Option<Damping> {
    from_percent(if value < 1.0 { (value * 1e8).round() / 1e6 } else { value })
}

pub fn names_damping(text: &str) -> bool {
    has_stem(text, NAME_STEMS)
}

pub fn is_about_probability(text: &str) -> bool {
    has_word(text, PROBABILITY_WORDS)
}

fn from_percent(percent: f64) -> Option<Damping> {
    (0.0..=LARGEST_PERCENT).contains(&percent).then(|| Damping::from_percent(percent))
}

/// A number in a text, with the words around it.
struct NumberInText<'a> {
    /// The text between the previous number and this one.
    before: &'a str,
    value: f64,
    /// All the text after this number.
    after: &'a str,
}

impl NumberInText<'_> {
    fn is_percent(&self) -> bool {
        self.after.starts_with('%') || words(self.after).next().is_some_and(|word| is_listed(word, "percent pct pc"))
    }

    /// Whether a neighbouring word calls this number a damping.
    fn is_named(&self) -> bool {
        let word_before = words(self.before).filter(|word| !is_listed(word, "ratio of is value factor")).last();
        let word_after = words(self.after).find(|word| !is_listed(word, "percent pct of critical"));
        word_before.is_some_and(names_damping) || (self.is_percent() && word_after.is_some_and(names_damping))
    }

    fn damping(&self) -> Option<Damping> {
        if self.is_percent() || self.before.contains("(%)") { from_percent(self.value) } else { damping_of(self.value) }
    }
}

fn numbers_in(text: &str) -> impl Iterator<Item = NumberInText<'_>> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let (before, from_number) = rest.split_at(rest.find(|c: char| c.is_ascii_digit())?);
        let bytes = from_number.as_bytes();
        let is_in_number = |at: usize| {
            bytes[at].is_ascii_digit()
                || (b".,".contains(&bytes[at]) && bytes.get(at + 1).is_some_and(u8::is_ascii_digit))
        };
        let (number, after) =
            from_number.split_at((0..bytes.len()).find(|&at| !is_in_number(at)).unwrap_or(bytes.len()));
        rest = after;
        let whole = if before.ends_with('.') && !number.contains('.') { "0." } else { "" };
        let value = format!("{whole}{}", number.replace(',', ".")).parse().unwrap_or(f64::INFINITY);
        Some(NumberInText { before: before.trim_end(), value, after: after.trim_start() })
    })
}
