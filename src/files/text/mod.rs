//! The one place that turns people's files into text, cells and numbers.
//!
//! [`decode`] turns bytes into clean text. [`Table`] finds that text's delimiter and decimal mark, and gives its
//! cells and their numbers. [`sheets`] turns a workbook into such texts.

mod cells;
mod clean;
mod code_page;
mod dialect;
mod encoding;
mod fortran;
mod not_text;
mod number;
mod rows;
mod table;
#[cfg(test)]
mod tests;
mod workbook;

pub use cells::Cell;
pub use code_page::east_asian_encoding;
pub use encoding::decode;
pub use fortran::{fraction_width, is_inside_exponent, push_fortran_numbers};
pub use not_text::NotText;
pub use number::{DecimalMark, NumberError, has_digit, is_number, parse_number};
pub use rows::Row;
pub use table::Table;
pub use workbook::{WorkbookError, Worksheet, is_workbook, sheets};

/// The start of a text, cut at a character boundary to at most `most_bytes`. It is used to quote a text in a message,
/// or to search it for a header.
pub fn start_of(text: &str, most_bytes: usize) -> &str {
    (0..=most_bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}
