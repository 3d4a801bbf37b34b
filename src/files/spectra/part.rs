//! A file in the one layout that the rest of the reader knows: periods and spectra down columns.

use super::heading::Heading;
use super::rows::Entry;
use super::{Asce722, SpectrumError};
use crate::files::text::DecimalMark;

/// The most columns that are offered to the user.
pub const MOST_COLUMNS: usize = 1000;

pub struct Sheet<'a> {
    /// The user sees them side by side.
    pub parts: Vec<Part<'a>>,
    pub mark: DecimalMark,
    pub notices: Vec<String>,
    /// What is wrong with the table, whichever columns are read.
    pub fault: Option<SpectrumError>,
}

/// Columns whose rows belong together: a block of a table, or a spectrum in JSON.
#[derive(Default)]
pub struct Part<'a> {
    pub title: String,
    /// The texts that may state its unit or its damping, the nearest first.
    pub prose: Vec<String>,
    pub columns: Vec<Column<'a>>,
    pub asce7_22: Option<Asce722>,
    /// Whether the file has its periods along a row.
    pub is_transposed: bool,
    /// Whether the table also has columns of magnitude or distance.
    pub describes_earthquakes: bool,
}

#[derive(Default)]
pub struct Column<'a> {
    pub heading: Heading,
    /// The cells that are not empty, each with the index of its row, in order.
    pub cells: Vec<(usize, Entry<'a>)>,
    /// Whether it is read only if the user picks it.
    pub is_optional: bool,
}

impl<'a> Column<'a> {
    pub fn new(heading: Heading, cells: impl IntoIterator<Item = Entry<'a>>) -> Self {
        let cells = cells.into_iter().enumerate().filter(|(_, cell)| !cell.text.is_empty()).collect();
        Self { heading, cells, is_optional: false }
    }

    pub fn cell(&self, row: usize) -> Option<&Entry<'a>> {
        self.cells.binary_search_by_key(&row, |(row, _)| *row).ok().map(|index| &self.cells[index].1)
    }

    pub fn numbers(&self) -> impl DoubleEndedIterator<Item = f64> + Clone {
        self.cells.iter().filter_map(|(_, cell)| cell.number)
    }

    /// Whether it is mostly numbers, and more than a remark in one row.
    pub fn is_numeric(&self) -> bool {
        let count = self.cells.iter().filter(|(_, cell)| cell.is_numeric()).count();
        count > 1 && 2 * count >= self.cells.len()
    }

    /// Whether it rises or falls throughout. Tables of design spectra repeat their corners.
    pub fn is_monotonic(&self) -> bool {
        let numbers = self.numbers();
        numbers.clone().next() != numbers.clone().next_back()
            && (numbers.clone().is_sorted() || numbers.rev().is_sorted())
    }
}
