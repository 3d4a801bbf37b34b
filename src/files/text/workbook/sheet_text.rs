//! Writes a sheet's cells as text that [`Table`](crate::files::text::Table) reads back as the same cells.
//!
//! Every number is written with a decimal point. Every line ends in a tab, so that even one column shows its delimiter.

use std::collections::HashSet;
use std::ops::Range;

use calamine::{Data, ExcelDateTime};

use super::error::WorkbookError;
use crate::base::progress::Progress;
use crate::files::text::clean::CleanText;
use crate::files::text::number::mark_shown_by;
use crate::files::text::{DecimalMark, NumberError, is_number, parse_number, start_of};

pub const CELLS_PER_PAUSE: usize = 2000;
const LONGEST_TEXT_BYTES: usize = 1000;
/// These characters could be mistaken for the delimiter.
const SEPARATORS: [char; 3] = [' ', ';', '|'];
/// Excel's dates, in days, run to the end of the year 9999.
const DAYS_OF_EXCEL: Range<f64> = 0.0..2_958_466.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Worksheet {
    pub name: String,
    /// The sheet as clean, tab-separated text for [`Table`](crate::files::text::Table). Its line numbers are the
    /// sheet's row numbers.
    pub text: String,
}

/// Builds the text of one sheet, cell by cell.
#[derive(Default)]
pub struct SheetText {
    text: String,
    most_bytes: u64,
    /// The part of `most_bytes` that earlier sheets have used.
    earlier_bytes: usize,
    /// The row being gathered, counted from 0, and its cells with their columns.
    row: usize,
    cells: Vec<(usize, Data)>,
    /// The range from the first column that has a cell to the last.
    columns: Option<Range<usize>>,
    /// The columns in which a number stored as text shows a decimal point.
    with_point: HashSet<usize>,
    /// The columns in which a number stored as text shows a decimal comma.
    with_comma: HashSet<usize>,
    /// The column and the place in `text` of each number such as `1,234`. Its decimal mark is decided once the rest of
    /// its column is known.
    ambiguous: Vec<(usize, Range<usize>)>,
}

impl SheetText {
    pub fn after(earlier: &[Worksheet], most_bytes: u64) -> Self {
        Self { most_bytes, earlier_bytes: earlier.iter().map(|sheet| sheet.text.len()).sum(), ..Self::default() }
    }

    /// Adds a cell. Cells must come row by row, from left to right.
    pub fn push(&mut self, row: usize, column: usize, value: Data) -> Result<(), WorkbookError> {
        let value = match value {
            Data::Empty => return Ok(()),
            Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => match one_line(&text) {
                text if text.is_empty() => return Ok(()),
                text => Data::String(text),
            },
            value => value,
        };
        if self.cells.last().is_some_and(|&(last, _)| (row, column) <= (self.row, last)) {
            return Err(WorkbookError::Damaged);
        }
        let columns = self.columns.get_or_insert(column..column);
        *columns = columns.start.min(column)..columns.end.max(column + 1);
        let most_bytes = self.most_bytes;
        // An empty cell takes at least a byte in any reader that fills the table out.
        if (row as u64 + 1) * (columns.end as u64 + 1) > most_bytes {
            return Err(WorkbookError::TooManyCells { most_bytes });
        }
        if row > self.row {
            self.write_row();
            self.text += &"\t\n".repeat(row - self.row - 1);
            self.row = row;
        }
        if (self.earlier_bytes + self.text.len()) as u64 > most_bytes {
            return Err(WorkbookError::TooLarge { most_bytes });
        }
        self.cells.push((column, value));
        Ok(())
    }

    /// Settles the ambiguous numbers, and drops the empty columns on the left.
    pub async fn finish(mut self, name: &str, progress: &Progress) -> Result<Worksheet, WorkbookError> {
        let name = one_line(name);
        let Some(columns) = self.columns.clone() else { return Ok(Worksheet { name, text: String::new() }) };
        self.write_row();
        let mut text = String::with_capacity(self.text.len());
        let mut copied = 0;
        for (count, (column, place)) in self.ambiguous.iter().enumerate() {
            if count % CELLS_PER_PAUSE == 0 {
                progress.pause(0, 1).await;
            }
            text += &self.text[copied..place.start];
            text += &self.resolve_ambiguous(*column, &self.text[place.clone()]);
            copied = place.end;
        }
        text += &self.text[copied..];
        if columns.start > 0 {
            let margin = "\t".repeat(columns.start);
            text = text
                .split_inclusive('\n')
                .map(|line| if line == "\t\n" { line } else { &line[margin.len()..] })
                .collect();
        }
        if (self.earlier_bytes + text.len()) as u64 > self.most_bytes {
            return Err(WorkbookError::TooLarge { most_bytes: self.most_bytes });
        }
        Ok(Worksheet { name, text })
    }

    fn write_row(&mut self) {
        let cells = std::mem::take(&mut self.cells);
        let is_alone = cells.len() == 1;
        let mut previous = 0;
        for (column, value) in cells {
            self.text.extend(std::iter::repeat_n('\t', column - previous));
            previous = column;
            let cell = match value {
                Data::Float(number) => number_text(number),
                Data::DateTime(time) => time_text(&time),
                Data::String(text) => self.text_cell(column, text, is_alone),
                // Without quotes, an error in the first column would start a comment.
                Data::Error(error) => quoted(&one_line(&error.to_string())),
                other => other.to_string(),
            };
            self.text += &cell;
        }
        self.text += "\t\n";
    }

    /// The text to write for a cell of text. A text that is alone in its row may be a pasted line, so it can still be a
    /// comment or a row of numbers.
    fn text_cell(&mut self, column: usize, text: String, is_alone: bool) -> String {
        match (parse_number(&text, DecimalMark::Doubtful), mark_shown_by(&text)) {
            (Err(NumberError::Ambiguous(_)), _) => {
                self.ambiguous.push((column, self.text.len()..self.text.len() + text.len()))
            }
            (Ok(number), Some(DecimalMark::Comma)) => {
                self.with_comma.insert(column);
                return number_text(number);
            }
            (Ok(_), Some(_)) => _ = self.with_point.insert(column),
            (Ok(_), None) => {}
            _ if text.starts_with('"') => return quoted(&text),
            _ if is_alone => {}
            _ if text.starts_with(['#', '%', '/', '!']) => return quoted(&text),
            // A date such as `1999 08 17` would make the table look space-separated.
            _ if text.split(SEPARATORS).all(|part| part.is_empty() || is_number(part)) => {
                return text.replace(SEPARATORS, "_");
            }
            _ => {}
        }
        text
    }

    /// Rewrites an ambiguous number. The column's other texts decide its decimal mark or, failing those, the sheet's
    /// texts do. Numeric cells say nothing about a text's mark.
    fn resolve_ambiguous(&self, column: usize, text: &str) -> String {
        let mark = match (self.with_point.contains(&column), self.with_comma.contains(&column)) {
            (true, true) => DecimalMark::Doubtful,
            (true, false) => DecimalMark::Point,
            (false, true) => DecimalMark::Comma,
            _ if text.contains(',') && self.with_point.is_empty() && !self.with_comma.is_empty() => DecimalMark::Comma,
            _ => DecimalMark::Unstated,
        };
        parse_number(text, mark).map_or_else(|_| format!("{text} (mark unclear)"), number_text)
    }
}

fn one_line(text: &str) -> String {
    let mut clean = CleanText::with_capacity(text.len().min(LONGEST_TEXT_BYTES));
    clean.push_str(start_of(text, LONGEST_TEXT_BYTES));
    clean.finish().replace(['\t', '\n'], " ").trim().into()
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

/// The shortest text that gives the same number back.
fn number_text(number: f64) -> String {
    match number.abs() {
        0.0 | 1e-5..1e16 => number.to_string(),
        size if size.is_finite() => format!("{number:e}"),
        _ => "#NUM!".into(),
    }
}

/// Writes a date or a time as text. Excel counts in days, which must not pass for a column of seconds.
fn time_text(time: &ExcelDateTime) -> String {
    if !DAYS_OF_EXCEL.contains(&time.as_f64()) {
        return "#VALUE!".into();
    }
    let (year, month, day, hour, minute, second, milli) = time.to_ymd_hms_milli();
    let clock = format!("{hour:02}:{minute:02}:{second:02}.{milli:03}");
    if time.as_f64() < 1.0 { clock } else { format!("{year}-{month:02}-{day:02}T{clock}") }
}
