//! Reads and writes a soil column as a table of text.
//!
//! `read` runs the steps. `layer_table` finds the heading and the rows. `roles` gives each column its role, from its
//! `heading` or from the `shape` of its numbers, and `units` gives it its unit. `layout` then reads the rows into a
//! `stack` of layers.

mod error;
mod heading;
mod layer_table;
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
