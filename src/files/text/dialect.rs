//! Works out a table's delimiter and decimal mark from its text.

use super::cells::{Cells, Delimiter};
use super::number::mark_shown_by;
use super::rows::{Row, rows};
use super::{DecimalMark, has_digit, is_number, start_of};
use crate::base::progress::Progress;

const SAMPLED_BYTES: usize = 1 << 16;
const SAMPLED_ROWS: usize = 400;
const SAMPLED_MARKS: usize = 400;

/// How a text separates its cells and writes its numbers.
#[derive(Clone, Copy)]
pub struct Dialect {
    delimiter: Delimiter,
    pub mark: DecimalMark,
}

impl Dialect {
    /// Detects the dialect of a text from [`decode`](super::decode).
    pub async fn detect(text: &str, progress: &Progress) -> Self {
        let delimiter = declared_delimiter(text).unwrap_or_else(|| likely_delimiter(text));
        Self { delimiter, mark: likely_mark(text, delimiter, progress).await }
    }

    /// Whether spaces separate the cells. If so, a heading may take several cells, and an empty cell leaves no trace.
    pub fn is_spaced(self) -> bool {
        self.delimiter == Delimiter::Whitespace
    }

    pub fn has_commas(self) -> bool {
        self.delimiter == Delimiter::Comma
    }

    pub fn cells(self, text: &str) -> Cells<'_> {
        Cells::new(text, self.delimiter)
    }
}

/// The delimiter that a first line such as Excel's `sep=;` declares.
fn declared_delimiter(text: &str) -> Option<Delimiter> {
    let (key, rest) = text.strip_prefix('"').unwrap_or(text).split_at_checked("sep=".len())?;
    let declared = rest.bytes().next().filter(|_| key.eq_ignore_ascii_case("sep="))?;
    Delimiter::SINGLE.into_iter().find(|delimiter| delimiter.byte() == declared)
}

fn likely_delimiter(text: &str) -> Delimiter {
    let sample = start_of(text, SAMPLED_BYTES);
    Delimiter::SINGLE.into_iter().find(|&delimiter| fits(sample, delimiter)).unwrap_or(Delimiter::Whitespace)
}

/// Whether most rows of numbers have the delimiter, and it leaves no numbers stuck together.
fn fits(sample: &str, delimiter: Delimiter) -> bool {
    let all_rows: Vec<Row> = rows(sample, delimiter).take(SAMPLED_ROWS).collect();
    let data_rows = data_rows(&all_rows);
    // A single column shows its delimiter only at the ends of its lines.
    let is_trailing = ends_most_lines(sample, delimiter);
    let is_well_split = |row: &Row| {
        (row.cells.len() > 1 || is_trailing) && !row.filled_cells().any(|cell| is_badly_split(cell, delimiter))
    };
    let well_split = data_rows.iter().filter(|row| is_well_split(row)).count();
    let is_decimal_mark = delimiter == Delimiter::Comma && is_one_decimal_column(&all_rows, &data_rows);
    2 * well_split > data_rows.len() && !is_decimal_mark
}

/// The rows by which a delimiter is judged. Titles come first, so these are the later half of the rows with digits, and
/// at least three rows if there are that many.
fn data_rows<'r, 'a>(rows: &'r [Row<'a>]) -> Vec<&'r Row<'a>> {
    let mut with_digits: Vec<&Row> = rows.iter().filter(|row| row.filled_cells().any(has_digit)).collect();
    let count = with_digits.len();
    with_digits.split_off((count / 2).min(count.saturating_sub(3)))
}

fn ends_most_lines(sample: &str, delimiter: Delimiter) -> bool {
    let lines = sample.split('\n');
    let ended = lines.clone().filter(|line| line.ends_with(char::from(delimiter.byte()))).count();
    2 * ended > lines.count()
}

/// Whether a cell is numbers with another delimiter still between or after them.
fn is_badly_split(cell: &str, delimiter: Delimiter) -> bool {
    let mut parts = cell.split([' ', '\t', ';', '|']).filter(|part| !part.is_empty());
    // `1 234,5` is one number, where the comma is free to be its decimal mark.
    let is_one_number = delimiter != Delimiter::Comma && is_number(cell);
    let is_several_numbers = !is_one_number && parts.clone().count() > 1 && parts.all(is_number);
    is_several_numbers || cell.strip_suffix([',', ';']).is_some_and(is_number)
}

/// Whether rows such as `-0,0063`, here split at the comma, are each one number.
fn is_one_decimal_column(all_rows: &[Row], data_rows: &[&Row]) -> bool {
    let could_be_one_number = |row: &Row| match row.cells.len() {
        1 => true,
        2 => is_number(&row.cells.join(",")),
        _ => false,
    };
    let has_point = |row: &Row| row.cell(0).contains('.') || row.cell(1).contains('.');
    // A first column is seldom negative, and a whole number has no leading zero.
    let is_unlike_two_numbers =
        |row: &Row| row.cell(0).starts_with('-') || (row.cell(1).len() > 1 && row.cell(1).starts_with('0'));
    data_rows.iter().all(|row| could_be_one_number(row) && !has_point(row))
        && all_rows.iter().any(|row| could_be_one_number(row) && is_unlike_two_numbers(row))
}

/// The table's decimal mark, judged from the first cells that can be read with only one of the two marks.
async fn likely_mark(text: &str, delimiter: Delimiter, progress: &Progress) -> DecimalMark {
    let mut points = 0;
    let mut commas = 0;
    let mut cells = Cells::new(text, delimiter);
    while points + commas < SAMPLED_MARKS
        && let Some(cell) = cells.next_pausing(progress).await
    {
        match mark_shown_by(&cell.text) {
            Some(DecimalMark::Point) => points += 1,
            Some(_) => commas += 1,
            None => {}
        }
    }
    // Semicolons hint at a decimal comma, even where no cell shows one.
    if points + commas == 0 && delimiter != Delimiter::Semicolon {
        return DecimalMark::Unstated;
    }
    // Ten to one is enough, since a few of the other mark may come from a title.
    if points > 10 * commas {
        DecimalMark::Point
    } else if commas > 10 * points {
        DecimalMark::Comma
    } else {
        DecimalMark::Doubtful
    }
}
