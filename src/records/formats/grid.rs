//! The numbers of a plain text file, row by row, and the text above them.

use std::ops::Range;

use super::heading::Heading;
use super::scanner::push_numbers;
use super::statements::is_among;
use crate::progress::Progress;
use crate::records::limits::check_sample_count;
use crate::records::motion::SAMPLES_PER_PAUSE;
use crate::records::{LimitError, MAX_CHANNELS, MAX_FILE_BYTES, MAX_SAMPLES, ReadError};
use crate::text::{Cell, NumberError, Table, start_of};

/// With more cells of text than this, a file is a document and not worth reading to its end.
const MOST_TEXT_CELLS: usize = 100_000;

const LONGEST_PREAMBLE_BYTES: usize = 1 << 15;

/// Up to this many rows of numbers, if a line of words follows them, are part of the preamble.
const MOST_PREAMBLE_ROWS: usize = 3;

/// What programs write for a value that they do not have.
const MISSING: &str =
    "nan -nan na n/a #n/a null none inf -inf +inf infinity -infinity #div/0! #value! #ref! #num!";

#[derive(Clone, Copy)]
pub struct GridRow {
    pub line: usize,
    start: usize,
    pub width: usize,
}

#[derive(Default)]
pub struct Grid<'a> {
    /// Titles, comments and headings.
    pub preamble: &'a str,
    pub headings: Vec<Heading>,
    pub rows: Vec<GridRow>,
    /// Whether a short row leaves it open which of its cells are empty.
    pub is_spaced: bool,
    pub notices: Vec<String>,
    /// Row after row, with NaN for an empty cell, which only the methods below may see.
    cells: Vec<f64>,
    text_cells: usize,
}

/// A row that is not all numbers.
struct TextRow {
    line: usize,
    cause: NumberError,
    /// Whether it reads like a title, not like data with a mistake in it.
    is_prose: bool,
}

impl<'a> Grid<'a> {
    pub async fn read(text: &'a str, progress: &Progress) -> Result<Self, ReadError> {
        let table = Table::detect(text, &progress.step(0, 100)).await;
        let mut grid = Self { is_spaced: table.is_spaced(), ..Self::default() };
        // Room for the most that the text can hold: growing would copy it all without a pause.
        grid.cells.reserve(text.len() / 2 + 1);
        grid.rows.reserve(MAX_SAMPLES.min(text.len() / 2) + 2);
        let mut cells = table.cells();
        let mut next = cells.next_pausing(progress).await;
        // Columns to the left of the data, and the first row of text since the last row of numbers.
        let (mut margin, mut interruption) = (0, None);

        while let Some(first) = &next {
            let (line, start) = (first.line, grid.cells.len());
            let mut text_row = None;
            if grid.rows.is_empty() {
                margin = first.column;
            }
            while let Some(cell) = next.take_if(|cell| cell.line == line) {
                grid.push(&table, &cell, start, margin, &mut text_row)?;
                next = cells.next_pausing(progress).await;
            }
            grid.end_row(line, start, text_row, &mut interruption)?;
        }
        let first = *grid.rows.first().ok_or(ReadError::NoNumbers)?;
        if let Some(footer) = interruption {
            grid.notices.push(format!("Line {} and what follows it were not read.", footer.line));
        }
        let head = start_of(text, LONGEST_PREAMBLE_BYTES);
        grid.preamble =
            &head[..head.split_inclusive('\n').take(first.line - 1).map(str::len).sum()];
        grid.headings = Heading::of_columns(&table, grid.preamble, margin, grid.width());
        Ok(grid)
    }

    fn push(
        &mut self,
        table: &Table,
        cell: &Cell,
        row_start: usize,
        margin: usize,
        text_row: &mut Option<TextRow>,
    ) -> Result<(), ReadError> {
        if !self.is_spaced && text_row.is_none() {
            let place = row_start + cell.column.saturating_sub(margin);
            if place > self.cells.len() + MAX_CHANNELS || place as u64 > MAX_FILE_BYTES / 2 {
                return Err(LimitError::Channels.into());
            }
            if cell.column < margin && table.number(&cell.text).is_ok() {
                return Err(ReadError::Number {
                    line: self.rows[0].line,
                    cause: NumberError::Empty,
                });
            }
            self.cells.resize(place.max(self.cells.len()), f64::NAN);
        }
        match table.number(&cell.text) {
            Ok(value) => self.cells.push(value),
            Err(cause @ NumberError::Ambiguous(_)) if text_row.is_none() => {
                *text_row = Some(TextRow { line: cell.line, cause, is_prose: false });
            }
            Err(_) if self.is_spaced && push_numbers(&cell.text, &mut self.cells) => {}
            Err(_) if self.text_cells > MOST_TEXT_CELLS => return Err(ReadError::NoNumbers),
            Err(cause) => {
                self.text_cells += 1;
                let word = start_of(&cell.text, 40).to_ascii_lowercase();
                let has_digit = word.bytes().any(|byte| byte.is_ascii_digit());
                let is_word = !has_digit || word.starts_with(|c: char| c.is_ascii_alphabetic());
                let leads = self.cells.len() == row_start && text_row.is_none();
                let is_prose =
                    (self.rows.is_empty() || (leads && is_word)) && !is_among(&word, MISSING);
                text_row
                    .get_or_insert(TextRow { line: cell.line, cause, is_prose: false })
                    .is_prose |= is_prose;
            }
        }
        Ok(())
    }

    fn end_row(
        &mut self,
        line: usize,
        start: usize,
        text_row: Option<TextRow>,
        interruption: &mut Option<TextRow>,
    ) -> Result<(), ReadError> {
        let refuse = |row: TextRow| Err(ReadError::Number { line: row.line, cause: row.cause });
        let width = self.cells.len() - start;
        match text_row {
            Some(row) if !row.is_prose && interruption.is_none() => return refuse(row),
            Some(row) => {
                self.cells.truncate(start);
                if !self.rows.is_empty() && interruption.is_none() {
                    *interruption = Some(row);
                }
            }
            None => {
                let mut start = start;
                if let Some(row) = interruption.take() {
                    let continues =
                        self.rows.len() > 1 && self.rows[self.rows.len() - 1].width == width;
                    if continues || self.rows.len() > MOST_PREAMBLE_ROWS {
                        return refuse(row);
                    }
                    self.notices =
                        vec![format!("The numbers above line {} were taken as a title.", row.line)];
                    self.rows.clear();
                    self.cells.drain(..std::mem::take(&mut start));
                }
                self.rows.push(GridRow { line, start, width });
                // The first row may be a count.
                check_sample_count(self.rows.len() - 1)?;
            }
        }
        Ok(())
    }

    /// The cells in the widest of the first rows.
    pub fn width(&self) -> usize {
        self.rows.iter().take(MOST_PREAMBLE_ROWS).map(|row| row.width).max().unwrap_or(0)
    }

    pub fn cell(&self, row: &GridRow, column: usize) -> Option<f64> {
        (column < row.width).then(|| self.cells[row.start + column]).filter(|value| !value.is_nan())
    }

    /// Adds a column's cells in a range of rows, down to its last value. An empty cell above that is an error.
    fn extend(
        &self,
        values: &mut Vec<f64>,
        column: usize,
        rows: Range<usize>,
    ) -> Result<(), ReadError> {
        for index in rows.start..rows.end.min(self.rows.len()) {
            if let Some(value) = self.cell(&self.rows[index], column) {
                if values.len() < index {
                    return Err(ReadError::Number {
                        line: self.rows[values.len()].line,
                        cause: NumberError::Empty,
                    });
                }
                values.push(value);
            }
        }
        Ok(())
    }

    /// A column's values in the first `rows` rows.
    pub fn column_head(&self, column: usize, rows: usize) -> Result<Vec<f64>, ReadError> {
        let mut values = Vec::new();
        self.extend(&mut values, column, 0..rows).map(|()| values)
    }

    pub async fn column(&self, column: usize, progress: &Progress) -> Result<Vec<f64>, ReadError> {
        let mut values = Vec::with_capacity(self.rows.len());
        for start in (0..self.rows.len()).step_by(SAMPLES_PER_PAUSE) {
            self.extend(&mut values, column, start..start + SAMPLES_PER_PAUSE)?;
            progress.pause(start, self.rows.len()).await;
        }
        Ok(values)
    }

    pub fn value_count(&self) -> usize {
        self.rows.first().map_or(0, |row| self.cells.len() - row.start)
    }

    /// Every value, in reading order.
    pub fn flattened(&self) -> Result<&[f64], ReadError> {
        let values = &self.cells[self.cells.len() - self.value_count()..];
        match values.iter().position(|value| value.is_nan()) {
            None => Ok(values),
            Some(place) => {
                let row =
                    self.rows.partition_point(|row| row.start <= self.rows[0].start + place) - 1;
                Err(ReadError::Number { line: self.rows[row].line, cause: NumberError::Empty })
            }
        }
    }

    /// Refuses a row that is wider than the first ones or, unless `allow_short`, narrower before the end.
    pub fn check_widths(&self, allow_short: bool) -> Result<(), ReadError> {
        let expected = self.rows[0].width;
        let last_line = self.rows[self.rows.len() - 1].line;
        let is_odd = |row: &&GridRow| {
            row.width > expected || (row.width < expected && !allow_short && row.line < last_line)
        };
        let odd = self.rows.iter().find(is_odd);
        odd.map_or(Ok(()), |row| {
            Err(ReadError::Ragged { line: row.line, expected, found: row.width })
        })
    }
}
