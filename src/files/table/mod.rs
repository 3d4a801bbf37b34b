//! The one reader of tables, which records, spectra, soil profiles and flatfiles share.
//!
//! | Module | Job |
//! |---|---|
//! | `sheet`, `cell` | Hold a text as rows of cells |
//! | `blocks`, `opening_row` | Finds the runs of rows that hold numbers |
//! | `heading_rows` | Finds the headings above a block |
//! | `heading` | Parses a heading into its quantity, unit, period and damping |
//! | `finding`, `column` | Turn each block into a [`Table`] of headed columns, whether it runs down or across |
//! | `settling`, `edges` | Gives each column its role and unit, and raises a doubt about whatever was not recognised |
//!
//! The reader of each kind says how likely the tables are to be of that kind, and proposes a role for each column. It
//! returns its [`Reading`] with its result. The user's [`Choices`] then settle any doubts, and the text is read again.

mod blocks;
mod cell;
mod choices;
mod column;
mod edges;
mod finding;
mod heading;
mod heading_rows;
mod opening_row;
mod reading;
mod role;
mod settling;
mod sheet;
#[cfg(test)]
pub mod tests;
mod unit;

pub use cell::{BadCell, Cell, CellKind};
pub use choices::{Choices, ColumnChoice, Layout};
pub use column::Column;
pub use finding::{Ragged, Table, find_tables, largest};
pub use heading::{
    DAMPING_WORDS, Heading, PROBABILITY_WORDS, Quantity, StatedUnit, damping_in_title, damping_of, mentions,
};
pub use reading::{ColumnReading, GridRow, Interpreted, Likelihood, Reading, axis_of};
pub use role::{Role, TableKind};
pub use settling::{Proposal, UnstatedUnit, settle};
pub use sheet::{Sheet, SheetError};
pub use unit::{Dimension, Unit};
