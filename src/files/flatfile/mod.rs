//! A table of records, one a row, and what its columns hold.

mod coding;
mod columns;
mod component;
mod esm;
mod example;
mod missing;
mod names;
mod open;
mod reading;
mod response;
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
pub use selection::fit;
pub use simulated::motions_csv;
pub use table::{Flatfile, FlatfileError};
