//! Reads a flatfile, which is a table of ground motions with one record in each row.
//!
//! `table` keeps the cells as text. `columns` finds the event, magnitude, distance, site and fault type by their
//! `names`, and `response_name` finds the ground motions. `selection` then reads the rows into the sample for a fit.

mod coding;
mod columns;
mod esm;
mod example;
mod names;
mod open;
mod recognise;
mod response_name;
mod selection;
mod simulated;
mod split_names;
mod table;
#[cfg(test)]
mod tests;

pub use coding::{FaultCoding, SiteCoding};
pub use columns::{CodedColumn, ColumnRole, Columns};
pub use open::{BuiltInFlatfile, OpenFlatfile};
pub use recognise::likelihood;
pub use selection::fit;
#[cfg(test)]
pub use simulated::motions_csv;
pub use table::{Flatfile, FlatfileError};
