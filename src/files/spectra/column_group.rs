//! The one layout that the rest of the reader knows, in which periods and spectra run down columns.

use super::error::SpectrumError;
use super::heading::Heading;
use super::own_spectrum::Asce722;
use super::rows::ParsedCell;
use crate::files::text::DecimalMark;

/// The most columns that are offered to the user.
pub const MOST_COLUMNS_OFFERED: usize = 1000;

/// A whole file, arranged as column groups.
pub struct SpectraFile<'a> {
    /// The user sees the groups side by side, as one table.
    pub groups: Vec<ColumnGroup<'a>>,
    pub mark: DecimalMark,
    pub notices: Vec<String>,
    /// An error in the table that no choice of columns can mend.
    pub error: Option<SpectrumError>,
}

/// Columns whose rows belong together, such as a block of a table or one spectrum in JSON.
#[derive(Default)]
pub struct ColumnGroup<'a> {
    pub title: String,
    /// The texts that may state the group's unit or damping, with the nearest first.
    pub prose: Vec<String>,
    pub columns: Vec<TableColumn<'a>>,
    pub asce7_22: Option<Asce722>,
    /// Whether the file has the group's periods along a row.
    pub is_transposed: bool,
    /// Whether the table also has columns of magnitude or distance.
    pub describes_earthquakes: bool,
}

#[derive(Default)]
pub struct TableColumn<'a> {
    pub heading: Heading,
    /// The cells that are not empty, each with the index of its row, in order.
    pub cells: Vec<(usize, ParsedCell<'a>)>,
    /// Whether the column is read only if the user picks it.
    pub is_optional: bool,
}

impl<'a> TableColumn<'a> {
    pub fn new(heading: Heading, cells: impl IntoIterator<Item = ParsedCell<'a>>) -> Self {
        let cells = cells.into_iter().enumerate().filter(|(_, cell)| !cell.text.is_empty()).collect();
        Self { heading, cells, is_optional: false }
    }

    pub fn cell(&self, row: usize) -> Option<&ParsedCell<'a>> {
        self.cells.binary_search_by_key(&row, |(row, _)| *row).ok().map(|index| &self.cells[index].1)
    }

    pub fn numbers(&self) -> impl DoubleEndedIterator<Item = f64> + Clone {
        self.cells.iter().filter_map(|(_, cell)| cell.number)
    }

    /// Whether at least half of the cells are numbers. A single number is only a remark, and does not count.
    pub fn is_numeric(&self) -> bool {
        let count = self.cells.iter().filter(|(_, cell)| cell.is_numeric()).count();
        count > 1 && 2 * count >= self.cells.len()
    }

    /// Whether the numbers rise or fall throughout. Repeats are allowed, because tables of design spectra repeat their
    /// corners.
    pub fn is_monotonic(&self) -> bool {
        let numbers = self.numbers();
        numbers.clone().next() != numbers.clone().next_back()
            && (numbers.clone().is_sorted() || numbers.rev().is_sorted())
    }
}
