//! The numbers of a plain table, row by row, and the text above them.

use std::ops::Range;

use super::heading::ChannelHeading;
use crate::base::progress::Progress;
use crate::files::records::ReadError;
use crate::files::table::PREVIEW_ROWS;
use crate::science::records::SAMPLES_PER_PAUSE;

/// The grid's width is taken from several rows, since the first row may be a count.
const ROWS_THAT_SHOW_WIDTH: usize = 3;

/// NaN marks an empty cell, in half the memory that an `Option` takes. No number that is read is NaN.
pub const EMPTY: f64 = f64::NAN;

#[derive(Clone, Copy)]
pub struct GridRow {
    pub line: usize,
    /// The index of the row's first cell among the grid's cells.
    pub start: usize,
    pub width: usize,
}

/// The numbers of a plain table. A grid that has been read has at least one row.
#[derive(Default)]
pub struct Grid<'a> {
    /// The titles, comments and headings above the numbers.
    pub preamble: &'a str,
    pub headings: Vec<ChannelHeading>,
    pub rows: Vec<GridRow>,
    /// Whether spaces separate the cells. If so, a short row does not show which of its cells are empty.
    pub is_spaced: bool,
    pub notices: Vec<String>,
    /// The cells, row after row. Read them through the methods, which never return [`EMPTY`].
    pub(super) cells: Vec<f64>,
}

impl Grid<'_> {
    /// The number of cells in the widest of the first rows.
    pub fn width(&self) -> usize {
        self.rows.iter().take(ROWS_THAT_SHOW_WIDTH).map(|row| row.width).max().unwrap_or(0)
    }

    pub fn cell(&self, row: &GridRow, column: usize) -> Option<f64> {
        (column < row.width).then(|| self.cells[row.start + column]).filter(|value| !value.is_nan())
    }

    /// A column's values, down to its last one. An empty cell above that is an error.
    pub async fn column(&self, column: usize, progress: &Progress) -> Result<Vec<f64>, ReadError> {
        let mut values = Vec::with_capacity(self.rows.len());
        for start in (0..self.rows.len()).step_by(SAMPLES_PER_PAUSE) {
            self.extend_column(&mut values, column, start..start + SAMPLES_PER_PAUSE)?;
            progress.pause(start, self.rows.len()).await;
        }
        Ok(values)
    }

    /// The values in a column's first rows, without its empty cells.
    pub fn sample_of_column(&self, column: usize, row_count: usize) -> Vec<f64> {
        self.rows.iter().take(row_count).filter_map(|row| self.cell(row, column)).collect()
    }

    /// The first rows as text, for the preview.
    pub fn first_rows(&self) -> Vec<Vec<String>> {
        let cells = |row| {
            (0..self.headings.len())
                .map(move |column| self.cell(row, column).map(|value| value.to_string()).unwrap_or_default())
        };
        self.rows.iter().take(PREVIEW_ROWS).map(|row| cells(row).collect()).collect()
    }

    fn extend_column(&self, values: &mut Vec<f64>, column: usize, rows: Range<usize>) -> Result<(), ReadError> {
        for index in rows.start..rows.end.min(self.rows.len()) {
            let Some(value) = self.cell(&self.rows[index], column) else { continue };
            let follows_gap = values.len() < index;
            if follows_gap {
                return Err(ReadError::missing_number(self.rows[values.len()].line));
            }
            values.push(value);
        }
        Ok(())
    }

    pub fn cell_count(&self) -> usize {
        self.cells.len() - self.rows[0].start
    }

    /// Every value, in reading order. An empty cell is an error.
    pub fn along_rows(&self) -> Result<&[f64], ReadError> {
        let first = self.rows[0].start;
        let values = &self.cells[first..];
        let Some(gap) = values.iter().position(|value| value.is_nan()) else { return Ok(values) };
        let gap_row = self.rows.partition_point(|row| row.start <= first + gap) - 1;
        Err(ReadError::missing_number(self.rows[gap_row].line))
    }

    /// Checks that the grid can be read by columns. With a delimiter, any row may be short, since a column may end
    /// early.
    pub fn check_columns_line_up(&self) -> Result<(), ReadError> {
        if self.is_spaced { self.check_rows_are_full() } else { self.check_widths(|_| true) }
    }

    /// Checks that every row has the same width, except that the last may be short.
    pub fn check_rows_are_full(&self) -> Result<(), ReadError> {
        let last_line = self.rows[self.rows.len() - 1].line;
        self.check_widths(|row| row.line == last_line)
    }

    fn check_widths(&self, may_be_short: impl Fn(&GridRow) -> bool) -> Result<(), ReadError> {
        let expected = self.rows[0].width;
        match self.rows.iter().find(|row| row.width > expected || (row.width < expected && !may_be_short(row))) {
            Some(row) => Err(ReadError::Ragged { line: row.line, expected, found: row.width }),
            None => Ok(()),
        }
    }
}
