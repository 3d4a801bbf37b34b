//! Reading and writing accelerograms.
//!
//! [`read_text`] and [`read_binary`] hand a data centre's file to one of `formats`, and [`read_tables`] reads a `plain`
//! table. Each gives a `ParsedRecord`, still in the file's own unit. That becomes channels in cm/s², or stays
//! incomplete if the unit or the time step is not known.

mod content;
mod direction;
mod error;
mod formats;
mod header_text;
mod keywords;
mod open;
mod pairing;
mod parsed;
mod plain;
#[cfg(test)]
pub mod tests;
mod writing;

pub use content::Content;
pub use error::ReadError;
pub use open::{read_binary, read_text};
pub use pairing::pairs;
pub use plain::{likelihood, read_tables};
pub use writing::{Outgoing, RecordFormat};
