//! The types that describe how a table is read: what it holds, and each column's role and unit.
//!
//! Tables follow no standard, so every reader of tables works in the same three steps. It says how likely the table is
//! to be of its kind. It gives its best [`Reading`] with its result, and with any doubts. The user's [`Choices`] then
//! settle the doubts or change the reading, and the table is read again.

use serde::{Deserialize, Serialize};

mod choices;
mod role;
mod stated_unit;
mod unit;

pub use choices::{Choices, ColumnChoice, Layout};
pub use role::{Role, TableKind};
pub use stated_unit::StatedUnit;
pub use unit::Unit;

/// How many rows a [`Reading`] shows.
pub const PREVIEW_ROWS: usize = 6;

/// How sure a reader is that a table is of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likelihood {
    No,
    /// The numbers do not rule out this kind of table.
    Possible,
    /// The numbers have the shape of this kind of table, though no text says so.
    Likely,
    /// The headings or the text say that the table is of this kind.
    Stated,
}

/// What one column is taken to be.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnReading {
    /// The heading as the file has it, or empty if the column has none.
    pub heading: String,
    pub role: Role,
    /// The column's unit, or `None` if it is not known or the role has no unit.
    pub unit: Option<Unit>,
}

/// A table as a reader understands it, for the user to confirm or change.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// [`Choices::columns`] counts these same columns.
    pub columns: Vec<ColumnReading>,
    /// The first rows of values, with one cell for each column.
    pub first_rows: Vec<Vec<String>>,
    /// The layout of an accelerogram in a plain table. If the samples run along the rows, one or two `columns` stand
    /// for all of them.
    pub layout: Option<Layout>,
    /// The time step of an accelerogram.
    pub dt_s: Option<f64>,
    /// Sentences on what the file leaves open and the user has not yet chosen. While there are any, the result is
    /// only a preview.
    pub doubts: Vec<String>,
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

impl Reading {
    /// The choices that confirm this reading as it stands.
    pub fn column_choices(&self) -> Vec<ColumnChoice> {
        self.columns.iter().map(|column| ColumnChoice { role: column.role, unit: column.unit }).collect()
    }
}
