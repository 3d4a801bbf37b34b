//! Reads a block with one row for each instant and one column for each channel.

use super::header::Line;
use super::scanner::{Scanner, VALUES_PER_PAUSE};
use crate::base::progress::Progress;
use crate::files::records::ReadError;
use crate::files::table::Ragged;
use crate::files::text::{fraction_width, start_of};
use crate::science::records::check_sample_count;

/// ASA and CWB both write Fortran's F10.
const FIELD_WIDTH: usize = 10;

/// The size of a block, according to its header.
pub struct BlockShape {
    /// The number of columns, which is at least one.
    pub columns: usize,
    /// The number of rows, if the header states it.
    pub rows: Option<usize>,
    /// How many of the stated rows may be missing, where the header gives only a rounded duration.
    pub most_missing_rows: usize,
}

/// Reads every row up to the next line of text, and returns the columns. There may be more rows than the header states.
pub async fn read(
    scanner: &mut Scanner<'_>,
    shape: BlockShape,
    progress: &Progress,
) -> Result<Vec<Vec<f64>>, ReadError> {
    let expected = shape.rows.unwrap_or(0);
    check_sample_count(expected)?;
    scanner.set_field_width(FIELD_WIDTH);
    let mut columns = vec![Vec::new(); shape.columns];
    let mut row = Vec::new();
    let mut previous = Line::default();
    loop {
        let mut ahead = scanner.clone();
        let Some(line) = ahead.next().filter(|line| parse_row(scanner, line, &mut row)) else { break };
        let found = columns[0].len();
        // A last row with no line end and fewer numbers or decimals has been cut.
        let is_short = || row.len() < shape.columns || fraction_width(line.text) < fraction_width(previous.text);
        if ahead.rest().is_empty() && is_short() {
            return Err(ReadError::Truncated { expected: expected.max(found + 1), found });
        }
        if row.len() != shape.columns {
            return Err(Ragged { line: line.number, expected: shape.columns, found: row.len() }.into());
        }
        check_sample_count(found + 1)?;
        columns.iter_mut().zip(&row).for_each(|(column, &value)| column.push(value));
        *scanner = ahead;
        previous = line;
        if (found + 1).is_multiple_of(VALUES_PER_PAUSE / shape.columns) {
            scanner.pause(progress).await;
        }
    }
    let found = columns[0].len();
    if found + shape.most_missing_rows < expected {
        return Err(scanner.explain_shortfall(expected, found));
    }
    // Text with a row right after it is a damaged row, not the block's end.
    let mut ahead = scanner.clone();
    if let (Some(text), Some(next)) = (ahead.next(), ahead.next())
        && parse_row(scanner, &next, &mut row)
    {
        return Err(ReadError::NotARow { line: text.number, text: start_of(text.text, 40).to_owned() });
    }
    Ok(columns)
}

/// Whether the line holds only numbers. Its numbers replace those in `row`.
fn parse_row(scanner: &Scanner, line: &Line, row: &mut Vec<f64>) -> bool {
    // A spreadsheet may have added commas, either as its decimal marks or between the cells.
    let has_decimal_commas =
        line.text.contains(',') && !line.text.contains('.') && line.text.contains([' ', '\t', ';']);
    let with_points = has_decimal_commas.then(|| line.text.replace(',', "."));
    let words = with_points.as_deref().unwrap_or(line.text).split([' ', '\t', ';', ',']);
    row.clear();
    words.filter(|word| !word.is_empty()).all(|word| scanner.push_numbers(word, row)) && !row.is_empty()
}

/// Takes the lines of text from here to the first row of numbers.
pub fn lines_before_rows<'a>(scanner: &mut Scanner<'a>) -> Vec<Line<'a>> {
    const MOST_LINES: usize = 50;
    scanner.set_field_width(FIELD_WIDTH);
    let reader = scanner.clone();
    // A row with a bad value still starts with a number, and must not be passed over as text.
    let is_text = |line: &Line| {
        let first = line.text.split([' ', '\t', ';', ',']).next().unwrap_or_default();
        !reader.push_numbers(first, &mut Vec::new())
    };
    std::iter::from_fn(|| scanner.next_if(is_text)).take(MOST_LINES).collect()
}
