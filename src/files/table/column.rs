//! One series of a table under its heading. It is called a column even if it runs across the sheet.

use std::ops::Range;
use std::rc::Rc;

use super::{Cell, Heading, Sheet};
use crate::files::text::{CellRange, column_letters, start_of};

/// The shape of a column is judged from this many cells, or from fewer in a wide table.
const SAMPLED_CELLS: usize = 20_000;
const SAMPLED_CELLS_OF_TABLE: usize = 1_000_000;

#[derive(Clone)]
pub struct Column<'s> {
    pub heading: Heading,
    sheet: &'s Sheet<'s>,
    path: Path<'s>,
    /// How many of the sampled cells are numbers.
    pub number_count: usize,
    /// How many of the sampled cells are text.
    pub text_count: usize,
}

/// Where a column's cells lie in the sheet.
#[derive(Clone)]
enum Path<'s> {
    Down {
        rows: Rc<[u32]>,
        column: usize,
        table_width: usize,
    },
    Across {
        row: usize,
        columns: Range<usize>,
    },
    /// The cells have been picked from one row.
    Picked(Vec<Cell<'s>>),
}

impl<'s> Column<'s> {
    pub(super) fn down(
        sheet: &'s Sheet<'s>,
        heading: Heading,
        rows: Rc<[u32]>,
        column: usize,
        table_width: usize,
    ) -> Self {
        Self::new(sheet, heading, Path::Down { rows, column, table_width })
    }

    pub(super) fn across(sheet: &'s Sheet<'s>, heading: Heading, row: usize, columns: Range<usize>) -> Self {
        Self::new(sheet, heading, Path::Across { row, columns })
    }

    pub fn picked(sheet: &'s Sheet<'s>, heading: Heading, cells: Vec<Cell<'s>>) -> Self {
        Self::new(sheet, heading, Path::Picked(cells))
    }

    fn new(sheet: &'s Sheet<'s>, heading: Heading, path: Path<'s>) -> Self {
        let column = Self { heading, sheet, path, number_count: 0, text_count: 0 };
        let number_count = column.sampled_cells().filter(|cell| cell.is_number()).count();
        let text_count = column.sampled_cells().filter(|cell| cell.is_text()).count();
        Self { number_count, text_count, ..column }
    }

    pub fn len(&self) -> usize {
        match &self.path {
            Path::Down { rows, .. } => rows.len(),
            Path::Across { columns, .. } => columns.len(),
            Path::Picked(cells) => cells.len(),
        }
    }

    /// A cell. Panics unless the index is below [`Self::len`].
    pub fn cell(&self, index: usize) -> Cell<'s> {
        match &self.path {
            Path::Down { rows, column, .. } => self.sheet.cell(rows[index] as usize, *column),
            Path::Across { row, columns } => self.sheet.cell(*row, columns.start + index),
            Path::Picked(cells) => cells[index],
        }
    }

    pub fn cells(&self) -> impl DoubleEndedIterator<Item = Cell<'s>> + ExactSizeIterator + Clone {
        (0..self.len()).map(|index| self.cell(index))
    }

    pub fn sampled_cells(&self) -> impl Iterator<Item = Cell<'s>> + Clone {
        self.cells().take(self.sampled_len())
    }

    pub fn sampled_len(&self) -> usize {
        let table_width = match &self.path {
            Path::Down { table_width, .. } => *table_width,
            _ => self.sheet.row_count(),
        };
        (SAMPLED_CELLS_OF_TABLE / table_width).clamp(120, SAMPLED_CELLS).min(self.len())
    }

    /// The numbers among the sampled cells.
    pub fn sample(&self) -> Vec<f64> {
        self.sampled_cells().filter(|cell| cell.is_number()).filter_map(|cell| cell.number().ok()).collect()
    }

    /// The number of cells up to the last that is neither empty nor marked as missing.
    pub fn filled_len(&self) -> usize {
        self.cells().rposition(|cell| cell.is_number() || cell.is_text()).map_or(0, |last| last + 1)
    }

    /// Whether the column holds numbers, as opposed to names, remarks or nothing.
    pub fn is_numeric(&self) -> bool {
        self.number_count > 0 && self.number_count >= self.text_count
    }

    /// Whether the numbers only count the rows, from 0 or from 1.
    pub fn counts_rows(&self) -> bool {
        let numbers = self.sample();
        numbers.len() > 2 && matches!(numbers[0], 0.0 | 1.0) && numbers.windows(2).all(|pair| pair[1] - pair[0] == 1.0)
    }

    /// Whether the numbers rise or fall throughout. Repeats are allowed, because tables of design spectra repeat their
    /// corners. So is a negative number, which may be a flag.
    pub fn is_monotonic(&self) -> bool {
        let numbers: Vec<f64> = self.sample().into_iter().filter(|&number| number >= 0.0).collect();
        numbers.first() != numbers.last() && (numbers.is_sorted() || numbers.iter().rev().is_sorted())
    }

    /// Where the column is, such as "column B" or "row 3".
    pub fn place(&self) -> String {
        match &self.path {
            Path::Down { column, .. } => format!("column {}", column_letters(*column)),
            _ => format!("row {}", self.cell(0).line),
        }
    }

    /// The column's place and heading, for a message.
    pub fn mention(&self) -> String {
        match self.heading.text.as_str() {
            "" => self.place(),
            text => format!("{} (“{}”)", self.place(), start_of(text, 60)),
        }
    }

    /// The cells of the sheet that the column covers.
    pub fn range(&self) -> CellRange {
        let columns = match &self.path {
            Path::Down { column, .. } => (*column, *column),
            Path::Across { columns, .. } => (columns.start, columns.end - 1),
            Path::Picked(_) => (0, u32::MAX as usize),
        };
        CellRange::between((self.cell(0).line, columns.0), (self.cell(self.filled_len().max(1) - 1).line, columns.1))
    }
}
