//! The user's choices about how a file is read.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::role::{Role, TableKind};
use super::unit::Unit;
use crate::base::choice::{Choice, choices};
use crate::base::input::{ValueError, parse_choice};
use crate::files::text::CellRange;

choices! {
    /// How the data run through a table. The last two are only for accelerograms.
    Layout {
        Columns = "columns" "Down the columns",
        Across = "across" "Across the rows",
        Rows = "rows" "Row after row, as one channel",
        Pairs = "pairs" "Row after row, time and value in turn",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnChoice {
    pub role: Role,
    /// The chosen unit, or `None` to take the unit from the file.
    pub unit: Option<Unit>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    pub kind: Option<TableKind>,
    /// The choices for the columns, from the first one on. They override the file. If there are any, the columns after
    /// them are not used.
    pub columns: Vec<ColumnChoice>,
    /// The block of cells that holds the data, with or without its headings.
    pub cells: Option<CellRange>,
    pub layout: Option<Layout>,
    /// The time step, where the file gives none.
    pub dt_s: Option<f64>,
    /// The unit of acceleration or PSA, where the file gives none.
    pub unit: Option<Unit>,
    /// Whether to subtract each channel's mean.
    pub remove_mean: bool,
}

/// Writes a choice as `acc:m/s2`, which is how the command line and a study hold it.
impl fmt::Display for ColumnChoice {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.role.id())?;
        self.unit.map_or(Ok(()), |unit| write!(formatter, ":{}", unit.id()))
    }
}

impl FromStr for ColumnChoice {
    type Err = ValueError;

    fn from_str(text: &str) -> Result<Self, ValueError> {
        let (role, unit) = text.split_once(':').unwrap_or((text, ""));
        let role: Role = parse_choice(role)?;
        Ok(Self { role, unit: (!unit.is_empty()).then(|| role.parse_unit(unit)).transpose()? })
    }
}

impl Choices {
    /// The kind of table that has the chosen roles.
    pub fn kind_of_roles(&self) -> Option<TableKind> {
        let role = self.columns.iter().map(|column| column.role).find(|&role| role != Role::Skipped)?;
        TableKind::ALL.iter().copied().find(|kind| kind.roles().contains(&role))
    }

    /// The choice for one column, or `None` if the user has left the columns to the reader.
    pub fn column(&self, index: usize) -> Option<ColumnChoice> {
        let unused = ColumnChoice { role: Role::Skipped, unit: None };
        (!self.columns.is_empty()).then(|| self.columns.get(index).copied().unwrap_or(unused))
    }
}
