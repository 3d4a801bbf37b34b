//! What the user says about a file.

use super::{Role, TableKind, Unit};
use crate::choice::choices;

choices! {
    /// How an accelerogram's samples run through its table.
    Layout {
        Columns = "columns" "Down the columns",
        Rows = "rows" "Along the rows, as one channel",
        Pairs = "pairs" "Along the rows, time and value in turn",
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ColumnChoice {
    pub role: Role,
    /// `None` leaves the unit to the file.
    pub unit: Option<Unit>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Choices {
    pub kind: Option<TableKind>,
    /// From the first column on; they override the file. If there are any, later columns are not used.
    pub columns: Vec<ColumnChoice>,
    pub layout: Option<Layout>,
    /// The time step, where the file gives none.
    pub dt_s: Option<f64>,
    /// The unit of acceleration or PSA, where the file gives none.
    pub unit: Option<Unit>,
}

impl Choices {
    /// `None` if the user has left the columns to the reader.
    pub fn column(&self, index: usize) -> Option<ColumnChoice> {
        let unused = ColumnChoice { role: Role::Skipped, unit: None };
        (!self.columns.is_empty()).then(|| self.columns.get(index).copied().unwrap_or(unused))
    }
}
