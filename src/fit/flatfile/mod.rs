//! A table of records, one a row, and what its columns hold.

mod coding;
mod columns;
mod component;
mod esm;
mod missing;
mod names;
mod quantity;
mod reading;
mod response;
mod response_name;
mod split_names;
mod table;

pub use coding::{Fault, FaultCoding, SiteCoding, SiteReader};
pub use columns::ColumnRole;
pub use columns::{CodedColumn, Columns};
pub use component::Component;
pub use names::km_per_unit;
pub use quantity::{Quantity, Unit};
pub use response::{Measure, Response};
pub use table::{FlatRow, Flatfile, FlatfileError, Misaligned};
