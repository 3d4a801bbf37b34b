//! A table whose delimiter and decimal mark are worked out from its text.

use std::borrow::Cow;

use super::cells::{Cells, WHITESPACE};
use super::number::mark_shown_by;
use super::{DecimalMark, NumberError, is_number, parse_number, start_of};
use crate::progress::Progress;

/// From the least to the most likely to turn up inside a cell.
const DELIMITERS: [u8; 4] = *b"\t;|,";
const SAMPLED_BYTES: usize = 1 << 16;
const SAMPLED_ROWS: usize = 400;
const VOTES_THAT_SETTLE: usize = 400;

pub struct Table<'a> {
    text: &'a str,
    delimiter: u8,
    mark: DecimalMark,
}

/// A row that has something in it. Empty cells at its end are left off.
#[derive(Clone, Debug, PartialEq)]
pub struct Row<'a> {
    /// Counted from 1, as editors do.
    pub line: usize,
    pub cells: Vec<Cow<'a, str>>,
}

impl Row<'_> {
    /// The text of a cell; empty past the end of the row.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &**cell).filter(|cell| !cell.is_empty())
    }

    fn has_number(&self) -> bool {
        self.filled().any(is_number)
    }
}

impl<'a> Table<'a> {
    /// Takes text from [`decode`](super::decode).
    pub async fn detect(text: &'a str, progress: &Progress) -> Self {
        let delimiter = declared_delimiter(text).unwrap_or_else(|| likely_delimiter(text));
        let mut table = Self { text, delimiter, mark: DecimalMark::Unstated };
        table.mark = table.likely_mark(progress).await;
        table
    }

    pub fn mark(&self) -> DecimalMark {
        self.mark
    }

    /// A cell's number, read with this table's decimal mark.
    pub fn number(&self, cell: &str) -> Result<f64, NumberError> {
        parse_number(cell, self.mark)
    }

    /// Whether spaces separate the cells, so that a heading of several words takes several cells.
    pub fn is_spaced(&self) -> bool {
        self.delimiter == WHITESPACE
    }

    /// Every cell that is not empty, without comments.
    pub fn cells(&self) -> Cells<'a> {
        Cells::new(self.text, self.delimiter)
    }

    /// The cells of another text in the same dialect, such as a heading that is written as a comment.
    pub fn cells_of<'b>(&self, text: &'b str) -> Cells<'b> {
        Cells::new(text, self.delimiter)
    }

    /// Every row but comments, blank rows and a `sep=` line. Titles and headings are among them.
    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> + use<'a> {
        let declared = declared_delimiter(self.text).is_some();
        rows(self.text, self.delimiter).filter(move |row| !(declared && row.line == 1))
    }

    /// The row of column names, and the rows below it. Titles above it are passed over.
    /// `is_name` recognises a column's name: the heading is the early row with the most of those or,
    /// failing that, the first full row if it holds no number.
    pub fn heading_and_rows(
        &self,
        is_name: &dyn Fn(&str) -> bool,
    ) -> (Option<Row<'a>>, impl Iterator<Item = Row<'a>> + use<'a>) {
        let early: Vec<Row> = self.rows().take(SAMPLED_ROWS).collect();
        let names = |row: &Row| row.filled().filter(|cell| is_name(cell)).count();
        let width = early.get(early.len() * 3 / 4).map_or(0, |row| row.filled().count());
        let is_full = |row: &&Row| row.filled().count() >= width;
        let named = early.iter().rev().filter(|row| names(row) >= width.clamp(1, 2)).max_by_key(|row| names(row));
        let heading = named.or_else(|| early.iter().find(is_full).filter(|row| !row.has_number())).cloned();
        let first_line = match &heading {
            Some(heading) => heading.line + 1,
            None => early.iter().find(|row| row.has_number()).map_or(0, |row| row.line),
        };
        (heading, self.rows().filter(move |row| row.line >= first_line))
    }

    async fn likely_mark(&self, progress: &Progress) -> DecimalMark {
        let (mut points, mut commas) = (0, 0);
        let mut cells = self.cells();
        while let Some(cell) = cells.next_pausing(progress).await.filter(|_| points + commas < VOTES_THAT_SETTLE) {
            match mark_shown_by(&cell.text) {
                Some(DecimalMark::Point) => points += 1,
                Some(_) => commas += 1,
                None => {}
            }
        }
        // A few votes may come from a title.
        match (points, commas) {
            (0, 0) if self.delimiter != b';' => DecimalMark::Unstated,
            _ if points > 10 * commas => DecimalMark::Point,
            _ if commas > 10 * points => DecimalMark::Comma,
            _ => DecimalMark::Doubtful,
        }
    }
}

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row<'_>> {
    let mut cells = Cells::new(text, delimiter).peekable();
    std::iter::from_fn(move || {
        let mut row = Row { line: cells.peek()?.line, cells: Vec::new() };
        while let Some(cell) = cells.next_if(|cell| cell.line == row.line) {
            row.cells.resize(cell.column, Cow::Borrowed(""));
            row.cells.push(cell.text);
        }
        Some(row)
    })
}

/// Excel's `sep=;` on the first line.
fn declared_delimiter(text: &str) -> Option<u8> {
    let (key, rest) = text.strip_prefix('"').unwrap_or(text).split_at_checked(4)?;
    rest.bytes().next().filter(|byte| key.eq_ignore_ascii_case("sep=") && DELIMITERS.contains(byte))
}

/// The first delimiter that most rows of numbers have, and that leaves no numbers stuck together.
fn likely_delimiter(text: &str) -> u8 {
    let sample = start_of(text, SAMPLED_BYTES);
    let has_digits = |row: &Row| row.filled().any(|cell| cell.bytes().any(|byte| byte.is_ascii_digit()));
    let fits = |&delimiter: &u8| {
        let all: Vec<Row> = rows(sample, delimiter).take(SAMPLED_ROWS).collect();
        let numeric: Vec<&Row> = all.iter().filter(|row| has_digits(row)).collect();
        // Titles come first, so the later half speaks for the data.
        let data = &numeric[(numeric.len() / 2).min(numeric.len().saturating_sub(3))..];
        let ends_lines = 2 * sample.split('\n').filter(|line| line.as_bytes().last() == Some(&delimiter)).count()
            > sample.split('\n').count();
        let clean = |row: &&&Row| {
            (row.cells.len() > 1 || ends_lines) && !row.filled().any(|cell| is_badly_split(cell, delimiter))
        };
        2 * data.iter().filter(clean).count() > data.len() && !(delimiter == b',' && is_one_decimal_column(&all, data))
    };
    DELIMITERS.into_iter().find(fits).unwrap_or(WHITESPACE)
}

/// Whether a cell is numbers with another delimiter still between or after them.
fn is_badly_split(cell: &str, delimiter: u8) -> bool {
    let mut parts = cell.split([' ', '\t', ';', '|']).filter(|part| !part.is_empty());
    let grouped = delimiter != b',' && is_number(cell);
    let several = !grouped && parts.clone().count() > 1 && parts.all(is_number);
    several || cell.strip_suffix([',', ';']).is_some_and(is_number)
}

/// Whether rows such as `-0,0063`, here split at the comma, are each one number.
fn is_one_decimal_column(all: &[Row], data: &[&Row]) -> bool {
    let rejoins = |row: &&Row| row.cells.len() <= 2 && (row.cells.len() == 1 || is_number(&row.cells.join(",")));
    let whole = |row: &&Row| !row.cell(0).contains('.') && !row.cell(1).contains('.');
    let shows_it = |row: &Row| row.cell(0).starts_with('-') || (row.cell(1).len() > 1 && row.cell(1).starts_with('0'));
    data.iter().all(|row| rejoins(row) && whole(row)) && all.iter().any(|row| rejoins(&row) && shows_it(row))
}
