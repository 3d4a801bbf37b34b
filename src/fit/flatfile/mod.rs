//! A table of records, one a row, and what its columns hold.

mod coding;
mod columns;
mod names;
mod quantity;
mod response;
mod response_name;
mod table;

pub use coding::{Fault, FaultCoding, SiteCoding, SiteReader};
pub use columns::{CodedColumn, Columns};
pub use names::km_per_unit;
pub use quantity::{Quantity, Unit};
pub use response::{Measure, Response};
pub use table::{FlatRow, Flatfile, FlatfileError, Misaligned};
