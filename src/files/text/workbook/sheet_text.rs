//! Writes a sheet as Excel shows it, in text that is read back as the same cells in the same places.
//!
//! Every number is written with a decimal point. Every line ends in a tab, so that even one column shows its delimiter.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::ops::Range;

use calamine::{Data, ExcelDateTime};

use super::appearance::{Appearance, remarks};
use super::error::WorkbookError;
use crate::base::digits::rounded;
use crate::base::progress::Progress;
use crate::files::text::clean::CleanText;
use crate::files::text::missing::UNSAVED_FORMULA;
use crate::files::text::number::mark_shown_by;
use crate::files::text::{CellRange, DecimalMark, NumberError, is_number, parse_number, start_of};

/// A comment that starts with this is a remark about the workbook, which the reader passes on to the user.
pub const REMARK_MARK: &str = " Workbook: ";
pub const CELLS_PER_PAUSE: usize = 2000;
/// A cell is counted as at least this many bytes, which bounds the memory that merged cells can fill.
const BYTES_PER_CELL: usize = 10;
const LONGEST_TEXT_BYTES: usize = 1000;
/// These characters could be mistaken for the delimiter.
const SEPARATORS: [char; 3] = [' ', ';', '|'];
/// Excel's dates, in days, run to the end of the year 9999.
const DAYS_OF_EXCEL: Range<f64> = 0.0..2_958_466.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Worksheet {
    pub name: String,
    /// The sheet as clean, tab-separated text. Its line numbers are the
    /// sheet's row numbers.
    pub text: String,
}

/// One row's cells, with their columns, in order.
type Row = Vec<(usize, Data)>;

/// Gathers the cells of one sheet, and then writes its text.
#[derive(Default)]
pub struct SheetText {
    /// The rows that have cells, by their lines.
    rows: BTreeMap<usize, Row>,
    most_bytes: u64,
    /// The bytes that earlier sheets have used, and about as many as the cells so far will take.
    used_bytes: usize,
    /// The number of columns up to the last that has a cell.
    width: usize,
    /// The columns in which a number stored as text shows a decimal point.
    with_point: HashSet<usize>,
    /// The columns in which a number stored as text shows a decimal comma.
    with_comma: HashSet<usize>,
    /// The columns in which a merged number has been repeated.
    repeating_columns: BTreeSet<usize>,
}

impl SheetText {
    pub fn after(earlier: &[Worksheet], most_bytes: u64) -> Self {
        Self { most_bytes, used_bytes: earlier.iter().map(|sheet| sheet.text.len()).sum(), ..Self::default() }
    }

    /// Adds a cell at a line and a column. A percentage is kept as Excel shows it, so 0.05 becomes `5%`.
    pub fn push(&mut self, (line, column): (usize, usize), value: Data, is_percent: bool) -> Result<(), WorkbookError> {
        let percentage = |share: f64| Data::String(number_text(rounded(100.0 * share, 15)) + "%");
        let value = match value {
            Data::Float(share) if is_percent => percentage(share),
            Data::Int(share) if is_percent => percentage(share as f64),
            Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => Data::String(one_line(&text)),
            value => value,
        };
        match &value {
            Data::Empty => return Ok(()),
            Data::String(text) if text.is_empty() => return Ok(()),
            Data::String(text) => {
                self.used_bytes += text.len();
                match mark_shown_by(text) {
                    Some(DecimalMark::Comma) => _ = self.with_comma.insert(column),
                    Some(_) => _ = self.with_point.insert(column),
                    None => {}
                }
            }
            _ => {}
        }
        self.used_bytes += BYTES_PER_CELL;
        self.width = self.width.max(column + 1);
        let row = self.rows.entry(line).or_default();
        if let Err(place) = row.binary_search_by_key(&column, |(column, _)| *column) {
            row.insert(place, (column, value));
        }
        let most_bytes = self.most_bytes;
        // An empty cell takes at least a byte in any reader that fills the table out.
        if self.last_line() as u64 * (self.width as u64 + 1) > most_bytes {
            return Err(WorkbookError::TooManyCells { most_bytes });
        }
        if self.used_bytes as u64 > most_bytes { Err(WorkbookError::TooLarge { most_bytes }) } else { Ok(()) }
    }

    fn last_line(&self) -> usize {
        self.rows.last_key_value().map_or(0, |(&line, _)| line)
    }

    /// Repeats a merged cell in each of its rows that has a number of its own. A text is repeated in any row and in
    /// each of its columns too. A number is not, since that would make two rows or two columns of one.
    fn fill(&mut self, merged: CellRange) -> Result<(), WorkbookError> {
        let row = self.rows.get(&merged.top).map_or(&[][..], Vec::as_slice);
        let Ok(place) = row.binary_search_by_key(&merged.left, |(column, _)| *column) else { return Ok(()) };
        let value = row[place].1.clone();
        let is_word = |value: &Data| matches!(value, Data::String(text) if !is_number(text.trim_end_matches('%')));
        let right = if is_word(&value) && row.len() > 1 { merged.right.min(self.width - 1) } else { merged.left };
        let has_number = |row: &Row| row.iter().any(|(_, own)| !is_word(own));
        let rows = self.rows.range(merged.top..=merged.bottom);
        let lines: Vec<usize> =
            rows.filter(|(_, row)| is_word(&value) || has_number(row)).map(|(&line, _)| line).collect();
        self.repeating_columns.extend((lines.len() > 1 && !is_word(&value)).then_some(merged.left));
        lines.into_iter().try_for_each(|line| {
            (merged.left..=right).try_for_each(|column| self.push((line, column), value.clone(), false))
        })
    }

    pub async fn finish(
        mut self,
        name: &str,
        appearance: &Appearance,
        progress: &Progress,
    ) -> Result<Worksheet, WorkbookError> {
        for &place in &appearance.unsaved_formulas {
            self.push(place, Data::String(UNSAVED_FORMULA.into()), false)?;
        }
        appearance.merged.iter().try_for_each(|&merged| self.fill(merged))?;
        let mut text = String::new();
        let mut last_line = 0;
        let mut hidden_lines = BTreeSet::new();
        let mut hidden_columns = BTreeSet::new();
        for (count, (&line, row)) in self.rows.iter().enumerate() {
            if count % (CELLS_PER_PAUSE / self.width).max(1) == 0 {
                progress.pause(0, 1).await;
            }
            if appearance.hidden_lines.contains(&line) {
                hidden_lines.insert(line);
                continue;
            }
            text += &"\t\n".repeat(line - last_line - 1);
            last_line = line;
            let mut previous = 0;
            for (column, value) in row {
                if appearance.hidden_columns.contains(column) {
                    hidden_columns.insert(*column);
                    continue;
                }
                text.extend(std::iter::repeat_n('\t', column - previous));
                previous = *column;
                text += &self.cell_text(*column, value, row.len() == 1);
            }
            text += "\t\n";
        }
        let remarks = remarks(&hidden_lines, &hidden_columns, &self.repeating_columns, &appearance.unsaved_formulas);
        text.extend(remarks.iter().map(|remark| format!("#{REMARK_MARK}{remark}\t\n")));
        if text.len() as u64 > self.most_bytes {
            return Err(WorkbookError::TooLarge { most_bytes: self.most_bytes });
        }
        Ok(Worksheet { name: one_line(name), text })
    }

    /// The text to write for a cell. A text that is alone in its row may be a pasted line, so it can still be a comment
    /// or a row of numbers.
    fn cell_text(&self, column: usize, value: &Data, is_alone: bool) -> String {
        let text = match value {
            Data::Float(number) => return number_text(*number),
            Data::DateTime(time) => return time_text(time),
            // Without quotes, an error in the first column would start a comment.
            Data::Error(error) => return quoted(&one_line(&error.to_string())),
            other => other.to_string(),
        };
        match (parse_number(&text, DecimalMark::Doubtful), mark_shown_by(&text)) {
            (Err(NumberError::Ambiguous(_)), _) => self.resolve_ambiguous(column, &text),
            (Ok(number), Some(DecimalMark::Comma)) => number_text(number),
            (Ok(_), _) => text,
            _ if text.starts_with('"') => quoted(&text),
            _ if is_alone => text,
            _ if text.starts_with(['#', '%', '/', '!']) => quoted(&text),
            // A date such as `1999 08 17` would make the table look space-separated.
            _ if text.split(SEPARATORS).all(|part| part.is_empty() || is_number(part)) => text.replace(SEPARATORS, "_"),
            _ => text,
        }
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
        parse_number(text, mark).map_or_else(|_| format!("{text}: mark unclear"), number_text)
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
