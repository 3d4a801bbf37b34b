//! Reads and writes a soil column as a table of text.
//!
//! `read` picks the table and runs the steps. `roles` proposes each column's role from its heading, or from the `shape`
//! of its numbers, and `units` infers the units that it does not state. `layout` then reads the rows into a `stack` of
//! layers.

mod doubts;
mod error;
mod layout;
mod read;
mod recognise;
mod roles;
mod shape;
mod stack;
#[cfg(test)]
mod tests;
mod units;

pub use error::ColumnTextError;
pub use read::read_tables;
pub use recognise::likelihood;
