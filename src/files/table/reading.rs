//! How a table was read, for the user to confirm or change.

use serde::{Deserialize, Serialize};

use super::{ColumnChoice, Layout, Role, Unit};
use crate::files::text::{CellRange, column_letters};

/// How sure a reader is that a table is of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likelihood {
    No,
    /// The numbers could be of this kind, but so could those of many other tables.
    Possible,
    /// The numbers have the shape of this kind of table, and no heading speaks against it.
    Likely,
    /// The headings or the text say that the table is of this kind.
    Stated,
}

/// What one column is taken to be. If the data run across, the column is a row of the sheet.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ColumnReading {
    /// Where the column is, such as "column B" or "row 3".
    pub place: String,
    /// The heading as the file has it, or empty if the column has none.
    pub heading: String,
    /// The column's first few values.
    pub sample: String,
    pub role: Role,
    /// The column's unit, or `None` if it is not known or the role has no unit.
    pub unit: Option<Unit>,
}

/// One row of the sheet, as the user is shown it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GridRow {
    pub line: usize,
    pub cells: Vec<String>,
    /// Whether the row is a comment, whose one cell spans all the columns.
    pub is_comment: bool,
    /// Whether some rows above this one are not shown.
    pub follows_gap: bool,
}

/// A table as a reader understands it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// [`Choices::columns`](super::Choices::columns) counts these same columns.
    pub columns: Vec<ColumnReading>,
    /// An excerpt of the sheet. It is empty for a file that is not a plain table.
    pub grid: Vec<GridRow>,
    /// The cells whose numbers were read.
    pub blocks: Vec<CellRange>,
    /// How the data run, or `None` for a file that is not a plain table. If the samples run row after row, one or two
    /// `columns` stand for all of them.
    pub layout: Option<Layout>,
    /// The time step of an accelerogram.
    pub dt_s: Option<f64>,
    /// Sentences on what the file leaves open and the user has not yet chosen. While there are any, the result is
    /// only a preview.
    pub doubts: Vec<String>,
}

impl Reading {
    /// The choices that confirm the columns as they stand.
    pub fn column_choices(&self) -> Vec<ColumnChoice> {
        self.columns.iter().map(|column| ColumnChoice { role: column.role, unit: column.unit }).collect()
    }

    /// The same choices for a block that only trims or lengthens the columns that were read. Any other block may hold
    /// another table in other units, so it gets none.
    pub fn column_choices_within(&self, cells: CellRange) -> Vec<ColumnChoice> {
        let choice_of = |index: usize| {
            let place = format!("column {}", column_letters(index));
            let column = self.columns.iter().find(|column| column.place == place)?;
            Some(ColumnChoice { role: column.role, unit: column.unit })
        };
        let is_same_table = self.blocks.iter().any(|block| block.overlaps(cells));
        let choices: Option<Vec<ColumnChoice>> = (cells.left..=cells.right).map(choice_of).collect();
        let mut choices = choices.filter(|_| is_same_table).unwrap_or_default();
        while choices.pop_if(|last| last.role == Role::Skipped).is_some() {}
        choices
    }
}

/// A table's reading and its result. The reading is given even if the result is an error, so that the user can mend it.
#[derive(Clone, Debug, PartialEq)]
pub struct Interpreted<T, E> {
    pub reading: Reading,
    pub result: Result<T, E>,
    /// Sentences on what was assumed or left out, which need no answer.
    pub notices: Vec<String>,
}

impl<T, E> Interpreted<T, E> {
    /// A failure that no choice can mend.
    pub fn failed(error: E) -> Self {
        Self { reading: Reading::default(), result: Err(error), notices: Vec::new() }
    }
}

/// Finds the axis that a column is listed against, which is the nearest one to its left, or else to its right.
pub fn axis_of(column: usize, columns: &[ColumnReading], is_axis: impl Fn(Role) -> bool) -> Option<usize> {
    (0..column).rev().chain(column + 1..columns.len()).find(|&other| is_axis(columns[other].role))
}
