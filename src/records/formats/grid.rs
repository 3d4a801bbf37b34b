//! The numbers of a plain text file, row by row, and the text above them.

use std::ops::Range;

use super::heading::Heading;
use crate::progress::Progress;
use crate::records::ReadError;
use crate::records::motion::SAMPLES_PER_PAUSE;
use crate::text::NumberError;

/// The very first row may be a count.
const ROWS_THAT_SHOW_WIDTH: usize = 3;

#[derive(Clone, Copy)]
pub struct GridRow {
    pub line: usize,
    /// Its place among the grid's cells.
    pub start: usize,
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
    /// Row after row, with NaN for an empty cell. Read them through the methods, which never return one.
    pub(super) cells: Vec<f64>,
}

impl Grid<'_> {
    /// The cells in the widest of the first rows.
    pub fn width(&self) -> usize {
        self.rows.iter().take(ROWS_THAT_SHOW_WIDTH).map(|row| row.width).max().unwrap_or(0)
    }

    pub fn cell(&self, row: &GridRow, column: usize) -> Option<f64> {
        (column < row.width).then(|| self.cells[row.start + column]).filter(|value| !value.is_nan())
    }

    /// Adds a column's cells in a range of rows, down to its last value. An empty cell above that is an error.
    fn extend(&self, values: &mut Vec<f64>, column: usize, rows: Range<usize>) -> Result<(), ReadError> {
        for index in rows.start..rows.end.min(self.rows.len()) {
            if let Some(value) = self.cell(&self.rows[index], column) {
                if values.len() < index {
                    return Err(ReadError::Number { line: self.rows[values.len()].line, cause: NumberError::Empty });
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
                let row = self.rows.partition_point(|row| row.start <= self.rows[0].start + place) - 1;
                Err(ReadError::Number { line: self.rows[row].line, cause: NumberError::Empty })
            }
        }
    }

    /// Refuses a row that is wider than the first ones or, unless `allow_short`, narrower before the end.
    pub fn check_widths(&self, allow_short: bool) -> Result<(), ReadError> {
        let expected = self.rows[0].width;
        let last_line = self.rows[self.rows.len() - 1].line;
        let is_odd =
            |row: &&GridRow| row.width > expected || (row.width < expected && !allow_short && row.line < last_line);
        let odd = self.rows.iter().find(is_odd);
        odd.map_or(Ok(()), |row| Err(ReadError::Ragged { line: row.line, expected, found: row.width }))
    }
}
