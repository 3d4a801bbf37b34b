//! A table whose delimiter and decimal mark are worked out from its text.

use super::cells::{Cells, Delimiter};
use super::dialect::{declared_delimiter, likely_delimiter, likely_mark};
use super::rows::{Row, rows};
use super::{DecimalMark, NumberError, parse_number};
use crate::base::progress::Progress;

const ROWS_SEARCHED_FOR_HEADING: usize = 400;

pub struct Table<'a> {
    text: &'a str,
    delimiter: Delimiter,
    mark: DecimalMark,
}

impl<'a> Table<'a> {
    /// Detects the delimiter and the decimal mark of a text from [`decode`](super::decode).
    pub async fn detect(text: &'a str, progress: &Progress) -> Self {
        let delimiter = declared_delimiter(text).unwrap_or_else(|| likely_delimiter(text));
        Self { text, delimiter, mark: likely_mark(text, delimiter, progress).await }
    }

    pub fn mark(&self) -> DecimalMark {
        self.mark
    }

    /// A cell's number, read with this table's decimal mark.
    pub fn number(&self, cell: &str) -> Result<f64, NumberError> {
        parse_number(cell, self.mark)
    }

    /// Whether spaces separate the cells, so that a heading of several words takes several cells.
    pub fn is_spaced(&self) -> bool {
        self.delimiter == Delimiter::Whitespace
    }

    /// Every cell that is not empty, without comments.
    pub fn cells(&self) -> Cells<'a> {
        Cells::new(self.text, self.delimiter)
    }

    /// The cells of another text in the same dialect, such as a heading that is written as a comment.
    pub fn cells_of<'b>(&self, text: &'b str) -> Cells<'b> {
        Cells::new(text, self.delimiter)
    }

    /// Every row but comments, blank rows and a `sep=` line. Titles and headings are among them.
    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> + use<'a> {
        let has_sep_line = declared_delimiter(self.text).is_some();
        rows(self.text, self.delimiter).filter(move |row| !(has_sep_line && row.line == 1))
    }

    /// The row of column names, and the rows below it. Titles above it are passed over.
    /// `is_name` recognises a column's name.
    pub fn heading_and_rows(
        &self,
        is_name: fn(&str) -> bool,
    ) -> (Option<Row<'a>>, impl Iterator<Item = Row<'a>> + use<'a>) {
        let early_rows: Vec<Row> = self.rows().take(ROWS_SEARCHED_FOR_HEADING).collect();
        let heading = find_heading(&early_rows, is_name).cloned();
        let first_line = match &heading {
            Some(heading) => heading.line + 1,
            None => early_rows.iter().find(|row| row.has_number()).map_or(0, |row| row.line),
        };
        (heading, self.rows().filter(move |row| row.line >= first_line))
    }
}

/// The row with the most known names or, failing that, the first full row if it holds no number.
fn find_heading<'r, 'a>(rows: &'r [Row<'a>], is_name: impl Fn(&str) -> bool) -> Option<&'r Row<'a>> {
    // Three quarters of the way down is below the titles and above any footer.
    let data_width = rows.get(rows.len() * 3 / 4).map_or(0, |row| row.filled_cells().count());
    let name_count = |row: &Row| row.filled_cells().filter(|cell| is_name(cell)).count();
    // A title may have one name by chance.
    let fewest_names = data_width.clamp(1, 2);
    // The rows are reversed so that the first wins a tie, since `max_by_key` takes the last of equals.
    let best_named = rows.iter().rev().filter(|row| name_count(row) >= fewest_names).max_by_key(|row| name_count(row));
    best_named.or_else(|| {
        let first_full = rows.iter().find(|row| row.filled_cells().count() >= data_width)?;
        (!first_full.has_number()).then_some(first_full)
    })
}
