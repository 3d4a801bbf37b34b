//! Plain tables: text, CSV and pasted cells, which follow no standard.
//!
//! [`read_grid`] separates the numbers from the titles and headings, and knows nothing of what they mean.
//! [`read_accelerogram`] then interprets the grid.

mod accelerogram;
mod grid;
mod grid_reader;
mod heading;
mod layout;
mod roles;
mod time_stamps;

pub(super) use accelerogram::read_accelerogram;
pub(super) use grid_reader::read_grid;
#[cfg(test)]
pub(super) use time_stamps::median;
