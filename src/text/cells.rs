//! Splits text into cells, one at a time, so that a line of any length can be read in steps.

use std::borrow::Cow;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

/// A quote that stays open for longer than this is taken as an ordinary character.
const LONGEST_QUOTED_CELL: usize = 2048;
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
            delimiter,
            line: 1,
            quoted_lines: 0,
            column: 0,
            unquoter,
            unquoted: vec![0; LONGEST_QUOTED_CELL],
        }
    }

    pub fn bytes_left(&self) -> usize {
        self.rest.len()
    }

    fn is_padding(&self, byte: u8) -> bool {
        byte == b' ' || (byte == b'\t' && self.delimiter != b'\t')
    }

    /// A line that opens with a comment mark, or the end of a line from a `#` that stands alone.
    fn at_comment(&self) -> bool {
        // Spreadsheets write errors as #N/A or #DIV/0!, which must not make a row vanish.
        let marked = || COMMENT_MARKS.iter().any(|mark| self.rest.starts_with(mark));
        let error = || {
            ["#N/A", "#DIV/0", "#VALUE!", "#REF!", "#NUM!"]
                .iter()
                .any(|name| self.rest.starts_with(name))
        };
        match self.column {
            0 => marked() && !error(),
            _ => self.delimiter == WHITESPACE && self.rest.starts_with("# "),
        }
    }

    fn quoted(&mut self) -> Option<Cow<'a, str>> {
        self.unquoter.reset();
        let (result, read, written) =
            self.unquoter.read_field(self.rest.as_bytes(), &mut self.unquoted);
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
        let bytes = self.rest.as_bytes();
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
        loop {
            let first = *self.rest.as_bytes().first()?;
            if first == b'\n' {
                self.line += 1 + std::mem::take(&mut self.quoted_lines);
                self.column = 0;
            } else if self.is_padding(first) {
                // Dropped below.
            } else if first == self.delimiter {
                self.column += 1;
            } else if first < b'0' && first != b'-' && self.at_comment() {
                self.rest = &self.rest[self.rest.find('\n').unwrap_or(self.rest.len())..];
                continue;
            } else {
                let (line, column) = (self.line, self.column);
                let text =
                    (first == b'"').then(|| self.quoted()).flatten().unwrap_or_else(|| self.bare());
                self.column += usize::from(self.delimiter == WHITESPACE);
                if text.is_empty() {
                    continue;
                }
                return Some(Cell { line, column, text });
            }
            self.rest = &self.rest[1..];
        }
    }
}
