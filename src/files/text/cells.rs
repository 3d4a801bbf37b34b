//! Splits text into cells, one at a time, so that a line of any length can be read in steps.
//!
//! A CSV reader cannot do it all: it has no runs of spaces as a delimiter, and lets one stray quote swallow the rest
//! of the file. So only quoted cells go to `csv_core`.

use std::borrow::Cow;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::{is_inside_exponent, start_of};
use crate::base::progress::Progress;

/// A longer cell is cut into pieces, and a quote that stays open for longer is an ordinary character.
const LONGEST_CELL_BYTES: usize = 2048;
const BYTES_PER_PAUSE: usize = 1 << 14;
const COMMENT_MARKS: [&str; 4] = ["#", "%", "//", "!"];

/// These error values start as comments do, but must not make a row vanish.
const SPREADSHEET_ERRORS: [&str; 6] = ["#NAME?", "#N/A", "#DIV/0", "#VALUE!", "#REF!", "#NUM!"];

/// What separates the cells of a row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Delimiter {
    Tab,
    Semicolon,
    Bar,
    Comma,
    /// Any run of spaces and tabs.
    Whitespace,
}

impl Delimiter {
    /// The delimiters of one character, from the least to the most likely to occur inside a cell.
    pub const SINGLE: [Self; 4] = [Self::Tab, Self::Semicolon, Self::Bar, Self::Comma];

    pub fn byte(self) -> u8 {
        match self {
            Self::Tab => b'\t',
            Self::Semicolon => b';',
            Self::Bar => b'|',
            Self::Comma => b',',
            Self::Whitespace => b' ',
        }
    }
}

/// A cell without its padding and quotes.
#[derive(Clone, Debug, PartialEq)]
pub struct Cell<'a> {
    /// The line on which the cell's row starts, counted from 1 as editors do.
    pub line: usize,
    /// The cell's column, counted from 0.
    pub column: usize,
    /// The byte of the text at which the cell starts.
    pub start: usize,
    pub text: Cow<'a, str>,
    /// Whether the cell is a whole line of comment, without its marks.
    pub is_comment: bool,
}

/// An iterator over every cell that is not empty and not in a comment.
pub struct Cells<'a> {
    rest: &'a str,
    total_bytes: usize,
    delimiter: Delimiter,
    line: usize,
    /// The number of line ends inside the quoted cells of this row.
    quoted_line_ends: usize,
    column: usize,
    csv_reader: Reader,
    /// The buffer into which `csv_reader` writes a cell.
    unquoted: Vec<u8>,
}

impl<'a> Cells<'a> {
    pub(super) fn new(text: &'a str, delimiter: Delimiter) -> Self {
        Self {
            rest: text,
            total_bytes: text.len(),
            delimiter,
            line: 1,
            quoted_line_ends: 0,
            column: 0,
            csv_reader: ReaderBuilder::new().delimiter(delimiter.byte()).build(),
            unquoted: vec![0; LONGEST_CELL_BYTES],
        }
    }

    /// Returns the next cell or line of comment. It pauses at intervals, however far apart the cells are.
    pub async fn next_pausing(&mut self, progress: &Progress) -> Option<Cell<'a>> {
        while !self.rest.is_empty() {
            let pauses_left = self.rest.len() / BYTES_PER_PAUSE;
            let cell = self.advance();
            if self.rest.len() / BYTES_PER_PAUSE < pauses_left {
                progress.pause(self.total_bytes - self.rest.len(), self.total_bytes).await;
            }
            if cell.is_some() {
                return cell;
            }
        }
        None
    }

    /// Moves past one line end, blank, delimiter, comment or cell.
    fn advance(&mut self) -> Option<Cell<'a>> {
        match *self.rest.as_bytes().first()? {
            b'\n' => {
                self.line += 1 + std::mem::take(&mut self.quoted_line_ends);
                self.column = 0;
            }
            b' ' => {}
            byte if byte == self.delimiter.byte() => self.column += 1,
            b'\t' => {}
            b'#' | b'%' | b'/' | b'!' if self.is_at_comment() => return self.take_comment(),
            _ => return self.take_cell(),
        }
        self.rest = &self.rest[1..];
        None
    }

    fn is_spaced(&self) -> bool {
        self.delimiter == Delimiter::Whitespace
    }

    /// Whether a comment starts here. A comment is a line that opens with a comment mark or, in a table separated by
    /// spaces, the rest of a line from a `#` that stands alone.
    fn is_at_comment(&self) -> bool {
        let starts_with_any = |starts: &[&str]| starts.iter().any(|start| self.rest.starts_with(start));
        match self.column {
            0 => starts_with_any(&COMMENT_MARKS) && !starts_with_any(&SPREADSHEET_ERRORS) && !self.is_at_percent_unit(),
            _ => self.is_spaced() && self.rest.starts_with("# "),
        }
    }

    /// Whether a row of units starts here with `%` or `%g`, which is not the comment that it looks like.
    fn is_at_percent_unit(&self) -> bool {
        match *self.rest.as_bytes() {
            [b'%', b'g', next, ..] => !next.is_ascii_alphanumeric(),
            [b'%', next, ..] => next == self.delimiter.byte() && !self.is_spaced(),
            _ => false,
        }
    }

    /// Takes the rest of the line. A remark that follows other cells is dropped.
    fn take_comment(&mut self) -> Option<Cell<'a>> {
        let start = self.total_bytes - self.rest.len();
        let (comment, rest) = self.rest.split_at(self.rest.find('\n').unwrap_or(self.rest.len()));
        self.rest = rest;
        let text = comment.trim_start_matches(['#', '%', '/', '!']).trim_ascii_end();
        let cell = Cell { line: self.line, column: 0, start, text: text.into(), is_comment: true };
        (self.column == 0 && !text.is_empty()).then_some(cell)
    }

    fn take_cell(&mut self) -> Option<Cell<'a>> {
        let start = self.total_bytes - self.rest.len();
        let line = self.line;
        let column = self.column;
        let quoted = if self.rest.starts_with('"') { self.take_quoted() } else { None };
        let text = quoted.map_or_else(|| Cow::Borrowed(self.take_unquoted()), Cow::Owned);
        // A blank does not advance the column, so in a table separated by blanks each cell does.
        if self.is_spaced() {
            self.column += 1;
        }
        (!text.is_empty()).then_some(Cell { line, column, start, text, is_comment: false })
    }

    /// Takes a quoted cell. Returns `None` if the quote is not closed.
    fn take_quoted(&mut self) -> Option<String> {
        self.csv_reader.reset();
        let (result, read, written) = self.csv_reader.read_field(self.rest.as_bytes(), &mut self.unquoted);
        let length = match result {
            // The reader has also taken the delimiter or the line end, which `advance` must see.
            ReadFieldResult::Field { .. } => read - 1,
            ReadFieldResult::InputEmpty if read > 1 && self.rest.trim_end().ends_with('"') => read,
            _ => return None,
        };
        let (quoted, rest) = self.rest.split_at(length);
        self.quoted_line_ends += quoted.matches('\n').count();
        self.rest = rest;
        Some(String::from_utf8_lossy(&self.unquoted[..written]).trim().to_owned())
    }

    fn take_unquoted(&mut self) -> &'a str {
        let bytes = start_of(self.rest, LONGEST_CELL_BYTES).as_bytes();
        let end = if self.is_spaced() {
            (0..bytes.len()).find(|&at| matches!(bytes[at], b' ' | b'\t' | b'\n') && !is_inside_exponent(bytes, at))
        } else {
            let delimiter = self.delimiter.byte();
            bytes.iter().position(|&byte| byte == delimiter || byte == b'\n')
        };
        let (text, rest) = self.rest.split_at(end.unwrap_or(bytes.len()));
        self.rest = rest;
        text.trim_ascii_end()
    }
}

impl<'a> Iterator for Cells<'a> {
    type Item = Cell<'a>;

    fn next(&mut self) -> Option<Cell<'a>> {
        while !self.rest.is_empty() {
            if let Some(cell) = self.advance().filter(|cell| !cell.is_comment) {
                return Some(cell);
            }
        }
        None
    }
}
