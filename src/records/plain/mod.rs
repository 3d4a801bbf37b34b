//! Plain tables: text, CSV and pasted cells, which follow no standard.
//!
//! [`read_grid`] separates the numbers from the titles and headings, and knows nothing of what they mean.
//! [`read_accelerogram`] and [`read_spectrum`] then interpret the grid.

mod accelerogram;
mod grid;
mod grid_reader;
mod heading;
mod layout;
mod spectrum;
mod time_stamps;

pub(super) use accelerogram::read_accelerogram;
pub(super) use grid_reader::read_grid;
pub(super) use spectrum::{is_headed_as_spectrum, is_shaped_like_spectrum, read_spectrum};
