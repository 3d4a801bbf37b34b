//! The one place that turns people's files into text, cells and numbers.
//!
//! [`decode`] turns bytes into clean text. [`Dialect`] finds that text's delimiter and decimal mark, and gives its
//! cells and their numbers. [`sheets`] turns a workbook into such texts.

mod cell_range;
mod cells;
mod clean;
mod clock;
mod code_page;
mod dialect;
mod encoding;
mod fortran;
mod missing;
mod not_text;
mod number;
mod rows;
#[cfg(test)]
mod tests;
mod workbook;

pub use cell_range::{CellRange, NotARange, column_letters};
pub use clock::seconds_of_day;
pub use code_page::east_asian_encoding;
pub use dialect::Dialect;
pub use encoding::decode;
pub use fortran::{fraction_width, is_inside_exponent, push_fortran_numbers};
pub use missing::{is_missing_number, is_missing_word};
pub use not_text::NotText;
pub use number::{DecimalMark, NumberError, has_digit, is_number, parse_number};
pub use workbook::{HIDDEN_ROWS, REMARK_MARK, WorkbookError, Worksheet, is_workbook, merged_remark, sheets};

/// The start of a text, cut at a character boundary to at most `most_bytes`. It is used to quote a text in a message,
/// or to search it for a header.
pub fn start_of(text: &str, most_bytes: usize) -> &str {
    (0..=most_bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

/// A file's name without its folders and extension. `std::path` would follow the rules of this system, not of the
/// system that the file came from.
pub fn file_stem(path: &str) -> &str {
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
    let is_extension =
        |end: &str| end.len() <= 4 && end.contains(char::is_alphabetic) && end.chars().all(char::is_alphanumeric);
    name.rsplit_once('.').filter(|(stem, end)| !stem.is_empty() && is_extension(end)).map_or(name, |(stem, _)| stem)
}
