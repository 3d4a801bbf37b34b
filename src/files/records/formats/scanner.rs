//! Walks through a data centre's file: lines of header, then blocks of Fortran numbers.

use super::header::{Header, Line};
use crate::base::progress::Progress;
use crate::files::records::ReadError;
use crate::files::text::{fraction_width, is_inside_exponent, push_fortran_numbers, start_of};
use crate::science::records::check_sample_count;

const LONGEST_HEADER_LINE_BYTES: usize = 400;
const LONGEST_QUOTE_BYTES: usize = 40;
const MOST_HEADER_LINES: usize = 1000;
pub const VALUES_PER_PAUSE: usize = 8192;

#[derive(Clone)]
pub struct Scanner<'a> {
    rest: &'a str,
    line_number: usize,
    total_bytes: usize,
    /// The width of a field, if the format fixes it. Fields that touch can then be split whatever their decimals.
    field_width: Option<usize>,
}

/// Whether the header's count has been reached.
#[derive(Clone, Copy, PartialEq)]
enum BlockPosition {
    InsideBlock,
    PastBlock,
}

/// The scanner yields the lines that are not blank.
impl<'a> Iterator for Scanner<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        self.skip_blanks();
        if self.rest.is_empty() {
            return None;
        }
        let (line, rest) = self.rest.split_at(self.rest.find('\n').unwrap_or(self.rest.len()));
        self.rest = rest;
        Some(Line { number: self.line_number, text: start_of(line, LONGEST_HEADER_LINE_BYTES).trim_ascii_end() })
    }
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, line_number: 1, total_bytes: text.len(), field_width: None }
    }

    pub fn set_field_width(&mut self, width: usize) {
        self.field_width = Some(width);
    }

    pub fn rest(&self) -> &'a str {
        self.rest
    }

    pub async fn pause(&self, progress: &Progress) {
        progress.pause(self.total_bytes - self.rest.len(), self.total_bytes).await;
    }

    /// Takes the lines up to and including the first that `is_last` accepts. If there is no such line, the scanner does
    /// not move.
    pub fn header_through(&mut self, is_last: impl Fn(&Line) -> bool) -> Option<Header<'a>> {
        let mut ahead = self.clone();
        let mut header = Header::default();
        while header.lines.len() < MOST_HEADER_LINES {
            let line = ahead.next()?;
            header.lines.push(line);
            if is_last(&line) {
                *self = ahead;
                return Some(header);
            }
        }
        None
    }

    /// Moves past the first line that `is_wanted` accepts and returns it, or returns an empty line.
    pub fn skip_to(&mut self, is_wanted: impl Fn(&Line) -> bool) -> Line<'a> {
        self.header_through(is_wanted).and_then(|mut header| header.lines.pop()).unwrap_or_default()
    }

    pub fn skip_to_end(&mut self) {
        self.rest = "";
    }

    /// Takes the next line if `is_wanted` accepts it.
    pub fn next_if(&mut self, is_wanted: impl Fn(&Line) -> bool) -> Option<Line<'a>> {
        let mut ahead = self.clone();
        let line = ahead.next().filter(is_wanted)?;
        *self = ahead;
        Some(line)
    }

    /// Reads exactly `expected` samples. Zeros that pad the last line are dropped.
    pub async fn samples(&mut self, expected: usize, progress: &Progress) -> Result<Vec<f64>, ReadError> {
        check_sample_count(expected)?;
        let mut values = self.numbers(expected, progress).await?;
        while self.take_numeric_word(&mut values, BlockPosition::PastBlock).is_some() {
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

    /// Reads at least `expected` numbers. There are more only if the last field touches others.
    pub async fn numbers(&mut self, expected: usize, progress: &Progress) -> Result<Vec<f64>, ReadError> {
        let mut values = Vec::new();
        let mut previous_word = "";
        let mut next_pause = VALUES_PER_PAUSE;
        while values.len() < expected {
            let Some(word) = self.take_numeric_word(&mut values, BlockPosition::InsideBlock) else {
                return Err(self.explain_shortfall(expected, values.len()));
            };
            // Numbers of one format have the same decimals, so a shorter one at the end of the file has lost digits.
            if self.rest.is_empty() && fraction_width(word) < fraction_width(previous_word) {
                return Err(ReadError::Truncated { expected, found: values.len() - 1 });
            }
            previous_word = word;
            if values.len() >= next_pause {
                next_pause += VALUES_PER_PAUSE;
                self.pause(progress).await;
            }
        }
        Ok(values)
    }

    /// The error for a block that ends here, before its stated count.
    pub fn explain_shortfall(&mut self, expected: usize, found: usize) -> ReadError {
        let Some(line) = self.next() else { return ReadError::Truncated { expected, found } };
        // A single word at the end of the file is the remains of a number that was cut.
        if !line.text.contains(' ') && self.next().is_none() {
            return ReadError::Truncated { expected, found };
        }
        let text = start_of(line.text, LONGEST_QUOTE_BYTES).to_owned();
        ReadError::Interrupted { expected, found, line: line.number, text }
    }

    /// Adds the numbers in the next word, and returns that word. Returns `None` if the word is text or starts a line of
    /// text.
    fn take_numeric_word(&mut self, values: &mut Vec<f64>, position: BlockPosition) -> Option<&'a str> {
        let previous_line_number = self.line_number;
        self.skip_blanks();
        let (word, rest) = self.rest.split_at(word_length(self.rest.as_bytes()));

        // A title, or the next block's announcement, may start with a number. Looking along every line for words
        // would be slow, so a decimal that the block still needs is taken on trust.
        let starts_line = self.line_number > previous_line_number;
        let is_trusted = || position == BlockPosition::InsideBlock && word.contains('.');
        let starts_text = starts_line && !is_trusted() && first_line_has_words(rest);
        if word.is_empty() || starts_text || !self.push_numbers(word, values) {
            return None;
        }
        self.rest = rest;
        Some(word)
    }

    /// Adds a word's number, or several numbers where fields touch. Adds nothing and returns false for any other word.
    pub fn push_numbers(&self, word: &str, values: &mut Vec<f64>) -> bool {
        let has_several_points = || word.find('.') != word.rfind('.');
        match self.field_width.filter(|_| has_several_points()).and_then(|width| fields_of(word, width)) {
            Some(fields) => values.extend(fields),
            None => return push_fortran_numbers(word, values),
        }
        true
    }

    fn skip_blanks(&mut self) {
        let bytes = self.rest.as_bytes();
        let mut length = 0;
        while length < bytes.len() && is_blank(bytes[length]) {
            self.line_number += usize::from(bytes[length] == b'\n');
            length += 1;
        }
        self.rest = &self.rest[length..];
    }
}

/// Splits a word into fields of a fixed width. Fields are aligned to the right, so only the first can be short.
fn fields_of(word: &str, width: usize) -> Option<Vec<f64>> {
    let number = |field| {
        str::from_utf8(field)
            .ok()
            .filter(|text| text.contains('.'))?
            .parse()
            .ok()
            .filter(|value: &f64| value.is_finite())
    };
    word.as_bytes().rchunks(width).rev().map(number).collect()
}

fn word_length(bytes: &[u8]) -> usize {
    let mut length = 0;
    while length < bytes.len() && (!is_blank(bytes[length]) || is_inside_exponent(bytes, length)) {
        length += 1;
    }
    length
}

/// Whether a byte separates words. Semicolons come from files that have been through a spreadsheet.
fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\n' | b';')
}

/// Whether the text's first line has a letter that no exponent uses.
fn first_line_has_words(text: &str) -> bool {
    let mut line = text.bytes().take(LONGEST_HEADER_LINE_BYTES).take_while(|&byte| byte != b'\n');
    line.any(|byte| byte.is_ascii_alphabetic() && !b"eEdD".contains(&byte))
}
