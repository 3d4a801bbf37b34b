//! The one place that turns people's files into text, cells and numbers.

mod cells;
mod decode;
mod number;
mod table;
#[cfg(test)]
mod tests;

pub use cells::{Cell, is_inside_exponent};
pub use decode::{NotText, decode};
pub use number::{DecimalMark, NumberError, is_number, parse_number};
pub use table::{Row, Table};

/// The start of a text, short enough to quote in a message or to search for a header.
pub fn start_of(text: &str, most_bytes: usize) -> &str {
    (0..=most_bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}
