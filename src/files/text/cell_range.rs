//! A rectangle of cells, written as spreadsheets write it.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// The last line of a range that runs to the end of its sheet.
const NO_END: usize = u32::MAX as usize;

/// A rectangle such as `B2:D40`. Lines are counted from 1 and columns from 0. All four edges are included.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct CellRange {
    pub top: usize,
    pub bottom: usize,
    pub left: usize,
    pub right: usize,
}

impl CellRange {
    /// The range between two opposite corners, each of which is a line and a column.
    pub fn between(one: (usize, usize), other: (usize, usize)) -> Self {
        Self {
            top: one.0.min(other.0),
            bottom: one.0.max(other.0),
            left: one.1.min(other.1),
            right: one.1.max(other.1),
        }
    }

    /// The line and the column of a corner such as `B2`. A corner that has only letters is on `default_line`.
    pub fn corner(text: &str, default_line: usize) -> Option<(usize, usize)> {
        let (letters, digits) = text.split_at(text.bytes().take_while(u8::is_ascii_uppercase).count());
        if !(1..=5).contains(&letters.len()) {
            return None;
        }
        let column = letters.bytes().fold(0, |column, letter| 26 * column + usize::from(letter - b'A') + 1) - 1;
        let line = if digits.is_empty() { default_line } else { digits.parse::<u32>().ok()? as usize };
        (line > 0).then_some((line, column))
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.top <= other.bottom && other.top <= self.bottom && self.left <= other.right && other.left <= self.right
    }

    pub fn contains(self, line: usize, column: usize) -> bool {
        (self.top..=self.bottom).contains(&line) && (self.left..=self.right).contains(&column)
    }
}

/// The letters that a spreadsheet gives to a column: A to Z, then AA and so on.
pub fn column_letters(column: usize) -> String {
    let earlier = if column < 26 { String::new() } else { column_letters(column / 26 - 1) };
    format!("{earlier}{}", char::from(b'A' + (column % 26) as u8))
}

impl fmt::Display for CellRange {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}{}:{}", column_letters(self.left), self.top, column_letters(self.right))?;
        if self.bottom == NO_END { Ok(()) } else { write!(formatter, "{}", self.bottom) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("write two corners such as B2:D40, or B2:D to go to the last row")]
pub struct NotARange;

impl FromStr for CellRange {
    type Err = NotARange;

    fn from_str(text: &str) -> Result<Self, NotARange> {
        let text = text.replace(['$', ' '], "").to_ascii_uppercase();
        let (first, last) = text.split_once(':').ok_or(NotARange)?;
        Ok(Self::between(Self::corner(first, 1).ok_or(NotARange)?, Self::corner(last, NO_END).ok_or(NotARange)?))
    }
}
