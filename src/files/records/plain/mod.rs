//! Accelerograms in plain tables: text, CSV, workbooks and pasted cells, which follow no standard.
//!
//! `layout` picks the table and finds how its samples run. `roles` finds its times and its channels. `accelerogram`
//! then reads the channels, at the step that `time_stamps` finds.

mod accelerogram;
mod layout;
mod roles;
mod time_stamps;

pub use accelerogram::read_tables;
pub use roles::likelihood;
#[cfg(test)]
pub(super) use time_stamps::median;
