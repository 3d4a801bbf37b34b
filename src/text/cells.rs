//! Splits text into cells, one at a time, so that a line of any length can be read in steps.

use std::borrow::Cow;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::start_of;
use crate::progress::Progress;

/// A longer cell is cut into pieces, and a quote that stays open for longer is an ordinary character.
const LONGEST_CELL: usize = 2048;
const BYTES_PER_PAUSE: usize = 1 << 14;
const COMMENT_MARKS: [&str; 4] = ["#", "%", "//", "!"];

/// The delimiter that stands for any run of spaces and tabs.
pub(super) const WHITESPACE: u8 = b' ';

/// A cell without its padding and quotes.
#[derive(Clone, Debug, PartialEq)]
pub struct Cell<'a> {
    /// The line on which its row starts, counted from 1 as editors do.
    pub line: usize,
    /// Counted from 0.
    pub column: usize,
    pub text: Cow<'a, str>,
}

/// Every cell that is not empty and not in a comment.
pub struct Cells<'a> {
    rest: &'a str,
    total_bytes: usize,
    delimiter: u8,
    line: usize,
    /// Line ends inside the quoted cells of this row.
    quoted_lines: usize,
    column: usize,
    unquoter: Reader,
    unquoted: Vec<u8>,
}

impl<'a> Cells<'a> {
    pub(super) fn new(text: &'a str, delimiter: u8) -> Self {
        let unquoter = ReaderBuilder::new().delimiter(delimiter).build();
        Self {
            rest: text,
            total_bytes: text.len(),
            delimiter,
            line: 1,
            quoted_lines: 0,
            column: 0,
            unquoter,
            unquoted: vec![0; LONGEST_CELL],
        }
    }

    /// As `next`, but pauses now and then, however far apart the cells are.
    pub async fn next_pausing(&mut self, progress: &Progress) -> Option<Cell<'a>> {
        while !self.rest.is_empty() {
            let stretch = self.rest.len() / BYTES_PER_PAUSE;
            let cell = self.advance();
            if self.rest.len() / BYTES_PER_PAUSE != stretch {
                progress.pause(self.total_bytes - self.rest.len(), self.total_bytes).await;
            }
            if cell.is_some() {
                return cell;
            }
        }
        None
    }

    /// Moves past one separator, comment or cell.
    fn advance(&mut self) -> Option<Cell<'a>> {
        let first = *self.rest.as_bytes().first()?;
        if first == b'\n' {
            self.line += 1 + std::mem::take(&mut self.quoted_lines);
            self.column = 0;
        } else if first == self.delimiter || self.is_padding(first) {
            self.column += usize::from(!self.is_padding(first));
        } else if b"#%/!".contains(&first) && self.at_comment() {
            self.rest = &self.rest[self.rest.find('\n').unwrap_or(self.rest.len())..];
            return None;
        } else {
            let (line, column) = (self.line, self.column);
            let text = (first == b'"').then(|| self.quoted()).flatten().unwrap_or_else(|| self.bare());
            self.column += usize::from(self.delimiter == WHITESPACE);
            return (!text.is_empty()).then_some(Cell { line, column, text });
        }
        self.rest = &self.rest[1..];
        None
    }

    fn is_padding(&self, byte: u8) -> bool {
        byte == b' ' || (byte == b'\t' && self.delimiter != b'\t')
    }

    /// A line that opens with a comment mark, or the end of a line from a `#` that stands alone.
    fn at_comment(&self) -> bool {
        // Spreadsheets write errors as #N/A or #DIV/0!, which must not make a row vanish.
        let marked = || COMMENT_MARKS.iter().any(|mark| self.rest.starts_with(mark));
        let error = || ["#N/A", "#DIV/0", "#VALUE!", "#REF!", "#NUM!"].iter().any(|name| self.rest.starts_with(name));
        match self.column {
            0 => marked() && !error(),
            _ => self.delimiter == WHITESPACE && self.rest.starts_with("# "),
        }
    }

    fn quoted(&mut self) -> Option<Cow<'a, str>> {
        self.unquoter.reset();
        let (result, read, written) = self.unquoter.read_field(self.rest.as_bytes(), &mut self.unquoted);
        let length = match result {
            ReadFieldResult::Field { .. } => read - 1,
            ReadFieldResult::InputEmpty if read > 1 && self.rest.trim_end().ends_with('"') => read,
            _ => return None,
        };
        let text = String::from_utf8_lossy(&self.unquoted[..written]).trim().to_owned();
        self.quoted_lines += self.rest[..length].bytes().filter(|&byte| byte == b'\n').count();
        self.rest = &self.rest[length..];
        Some(text.into())
    }

    fn bare(&mut self) -> Cow<'a, str> {
        let bytes = start_of(self.rest, LONGEST_CELL).as_bytes();
        let spaced = self.delimiter == WHITESPACE;
        let mut end = 0;
        while let Some(&byte) = bytes.get(end) {
            let delimits = byte == self.delimiter || byte == b'\n' || (spaced && byte == b'\t');
            if delimits && !(spaced && is_inside_exponent(bytes, end)) {
                break;
            }
            end += 1;
        }
        let (text, rest) = self.rest.split_at(end);
        self.rest = rest;
        text.trim_ascii_end().into()
    }
}

/// Old Fortran leaves a blank for an exponent's plus sign: `.108E 00`.
pub fn is_inside_exponent(bytes: &[u8], at: usize) -> bool {
    let around = at.checked_sub(2).map(|start| &bytes[start..]);
    matches!(around, Some([b'0'..=b'9', b'E' | b'e' | b'D' | b'd', b' ', b'0', b'0'..=b'9', ..]))
}

impl<'a> Iterator for Cells<'a> {
    type Item = Cell<'a>;

    fn next(&mut self) -> Option<Cell<'a>> {
        while !self.rest.is_empty() {
            if let Some(cell) = self.advance() {
                return Some(cell);
            }
        }
        None
    }
}
