//! Walks through a data centre's file: lines of header, then blocks of Fortran numbers.

use super::statements::numbers_in;
use crate::progress::Progress;
use crate::records::ReadError;
use crate::records::limits::check_sample_count;
use crate::records::search::{between, find};
use crate::text::{DecimalMark, is_inside_exponent, parse_number, start_of};

const LONGEST_HEADER_LINE: usize = 400;
const MOST_HEADER_LINES: usize = 1000;
const VALUES_PER_PAUSE: usize = 8192;

/// A line of a header. Searches ignore letter case.
#[derive(Clone, Copy, Default)]
pub struct Line<'a> {
    pub number: usize,
    pub text: &'a str,
}

impl<'a> Line<'a> {
    pub fn has(&self, key: &str) -> bool {
        find(self.text, key).is_some()
    }

    pub fn starts_with(&self, key: &str) -> bool {
        find(self.text, key) == Some(0)
    }

    pub fn between(&self, key: &str, end: &str) -> &'a str {
        between(self.text, key, end)
    }

    pub fn after(&self, key: &str) -> &'a str {
        self.between(key, "\n")
    }

    #[inline(never)]
    pub fn number_after(&self, key: &str) -> Option<f64> {
        numbers_in(self.after(key)).first().copied()
    }
}

/// The first line that has `key`, or an empty one.
pub fn line_with<'a>(lines: &[Line<'a>], key: &str) -> Line<'a> {
    lines.iter().find(|line| line.has(key)).copied().unwrap_or_default()
}

/// A count of values, from a header's number.
pub fn count(number: f64) -> Option<usize> {
    (number >= 0.0 && number.fract() == 0.0).then_some(number as usize)
}

#[derive(Clone)]
pub struct Scanner<'a> {
    rest: &'a str,
    line: usize,
    total_bytes: usize,
}

/// The lines that are not blank.
impl<'a> Iterator for Scanner<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        self.skip_blanks()?;
        let (whole, rest) = self.rest.split_at(self.rest.find('\n').unwrap_or(self.rest.len()));
        self.rest = rest;
        let text = start_of(whole, LONGEST_HEADER_LINE).trim_ascii_end();
        Some(Line { number: self.line, text })
    }
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1, total_bytes: text.len() }
    }

    pub fn rest(&self) -> &'a str {
        self.rest
    }

    pub async fn pause(&self, progress: &Progress) {
        progress.pause(self.total_bytes - self.rest.len(), self.total_bytes).await;
    }

    /// The lines up to and including the first that `is_last` accepts. Without one, the scanner stays put.
    pub fn header(&mut self, is_last: &dyn Fn(&Line) -> bool) -> Option<Vec<Line<'a>>> {
        let mut ahead = self.clone();
        let mut lines = Vec::new();
        while lines.len() < MOST_HEADER_LINES && !lines.last().is_some_and(is_last) {
            lines.push(ahead.next()?);
        }
        lines.last().is_some_and(is_last).then(|| {
            *self = ahead;
            lines
        })
    }

    /// Moves past the first line that `wanted` accepts, and returns it.
    pub fn skip_to(&mut self, wanted: &dyn Fn(&Line) -> bool) -> Line<'a> {
        self.header(wanted).and_then(|mut lines| lines.pop()).unwrap_or_default()
    }

    /// Takes the next line if `wanted` accepts it.
    pub fn next_if(&mut self, wanted: &dyn Fn(&Line) -> bool) -> Option<Line<'a>> {
        let mut ahead = self.clone();
        let line = ahead.next().filter(wanted)?;
        *self = ahead;
        Some(line)
    }

    /// Exactly `expected` samples. Zeros that pad the last line are dropped.
    pub async fn samples(&mut self, expected: usize, progress: &Progress) -> Result<Vec<f64>, ReadError> {
        check_sample_count(expected)?;
        let mut values = self.values(expected, progress).await?;
        while self.push_word(&mut values, false).is_some() {
            check_sample_count(values.len() - expected)?;
            if values.len() % VALUES_PER_PAUSE == 0 {
                self.pause(progress).await;
            }
        }
        if values[expected..].iter().any(|&value| value != 0.0) {
            return Err(ReadError::Surplus { expected, found: values.len() });
        }
        values.truncate(expected);
        Ok(values)
    }

    /// At least `expected` numbers: more only if the last touches others.
    pub async fn values(&mut self, expected: usize, progress: &Progress) -> Result<Vec<f64>, ReadError> {
        let mut values = Vec::new();
        let (mut previous, mut next_pause) = ("", VALUES_PER_PAUSE);
        while values.len() < expected {
            let Some(word) = self.push_word(&mut values, true) else {
                return Err(self.shortfall(expected, values.len()));
            };
            // Numbers of one format end alike, so a shorter one at the very end has lost digits.
            if self.rest.is_empty() && decimals(word) < decimals(previous) {
                return Err(ReadError::Truncated { expected, found: values.len() - 1 });
            }
            previous = word;
            if values.len() >= next_pause {
                next_pause += VALUES_PER_PAUSE;
                self.pause(progress).await;
            }
        }
        Ok(values)
    }

    fn shortfall(&mut self, expected: usize, found: usize) -> ReadError {
        match self.next() {
            Some(line) if line.text.contains(' ') || self.next().is_some() => {
                ReadError::Interrupted { expected, found, line: line.number, text: start_of(line.text, 40).to_owned() }
            }
            _ => ReadError::Truncated { expected, found },
        }
    }

    /// Adds the numbers of the next word and returns it, unless it is text or starts a line of text.
    fn push_word(&mut self, values: &mut Vec<f64>, is_expected: bool) -> Option<&'a str> {
        let line = self.line;
        self.skip_blanks()?;
        let bytes = self.rest.as_bytes();
        let mut end = 0;
        while end < bytes.len() && (!is_blank(bytes[end]) || is_inside_exponent(bytes, end)) {
            end += 1;
        }
        let (word, rest) = self.rest.split_at(end);
        // The next block's announcement, or a title, may start with a number.
        let may_be_text = self.line > line && !(is_expected && word.contains('.'));
        let is_prose = |byte: u8| byte.is_ascii_alphabetic() && !b"eEdD".contains(&byte);
        let mut ahead = rest.bytes().take(LONGEST_HEADER_LINE).take_while(|&byte| byte != b'\n');
        if (may_be_text && ahead.any(is_prose)) || !push_numbers(word, values) {
            return None;
        }
        self.rest = rest;
        Some(word)
    }

    /// `None` at the end of the text.
    fn skip_blanks(&mut self) -> Option<()> {
        let bytes = self.rest.as_bytes();
        let mut start = 0;
        while start < bytes.len() && is_blank(bytes[start]) {
            self.line += usize::from(bytes[start] == b'\n');
            start += 1;
        }
        self.rest = &self.rest[start..];
        (!self.rest.is_empty()).then_some(())
    }
}

fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\n' | b';')
}

/// The length of what follows the last decimal point.
fn decimals(word: &str) -> usize {
    word.rfind('.').map_or(0, |point| word.len() - point)
}

/// Adds a word's number, or its several where fixed-width fields touch: `1.5E+0-2.2E+0`, or
/// `101.250102.500`. Adds nothing and returns false if it is anything else.
pub fn push_numbers(word: &str, values: &mut Vec<f64>) -> bool {
    // A word with two points has two numbers; anywhere else the attempt to read it whole is cheapest.
    let last_point = word.rfind('.');
    if word.find('.') == last_point {
        return parse_number(word, DecimalMark::Point).map(|value| values.push(value)).is_ok();
    }
    let (before, tail) = (values.len(), decimals(word));
    let mut rest = word;
    while let Some(point) = rest.find('.').filter(|_| tail > 2) {
        let field = rest.split_at_checked(point + tail);
        let Some((Ok(value), after)) = field.map(|(field, after)| (parse_number(field, DecimalMark::Point), after))
        else {
            break;
        };
        values.push(value);
        rest = after;
    }
    if !rest.is_empty() {
        values.truncate(before);
    }
    rest.is_empty()
}
