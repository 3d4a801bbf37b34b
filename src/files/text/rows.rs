//! Gathers cells into rows, by which a dialect is judged.

use std::borrow::Cow;

use super::cells::{Cells, Delimiter};

/// A row that is not empty. Empty cells at its end are left off.
#[derive(Clone, Debug, PartialEq)]
pub struct Row<'a> {
    /// The row's line, counted from 1 as editors do.
    pub line: usize,
    pub cells: Vec<Cow<'a, str>>,
}

impl Row<'_> {
    /// The text of a cell, which is empty past the end of the row.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub(super) fn filled_cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(Cow::as_ref).filter(|cell| !cell.is_empty())
    }
}

pub(super) fn rows(text: &str, delimiter: Delimiter) -> impl Iterator<Item = Row<'_>> {
    let mut cells = Cells::new(text, delimiter).peekable();
    std::iter::from_fn(move || {
        let mut row = Row { line: cells.peek()?.line, cells: Vec::new() };
        while let Some(cell) = cells.next_if(|cell| cell.line == row.line) {
            row.cells.resize(cell.column, Cow::Borrowed(""));
            row.cells.push(cell.text);
        }
        Some(row)
    })
}
