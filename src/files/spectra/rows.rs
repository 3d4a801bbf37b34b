//! Reads a table's rows and parses the number in each cell, up to the limits on size.

use std::borrow::Cow;

use super::words::is_listed;
use crate::base::progress::Progress;
use crate::files::text::{DecimalMark, Table, is_number, parse_number, push_fortran_numbers};

pub const MOST_ROWS: usize = 100_000;
/// The limit on lines leaves room for titles, comments and blank lines.
pub const MOST_LINES: usize = 4 * MOST_ROWS;
const MOST_COLUMNS_READ: usize = 10_000;
const MOST_CELLS: usize = 2_000_000;

/// These words stand in a table in place of a number.
const STAND_INS: &str = "pga pgv pgd nan -nan na n/a #n/a null none inf -inf #div/0! #value! #ref! #num!";

/// A cell's text, and its number if it has one.
#[derive(Clone, Debug, Default)]
pub struct ParsedCell<'a> {
    pub line: usize,
    pub text: Cow<'a, str>,
    pub number: Option<f64>,
}

impl<'a> ParsedCell<'a> {
    fn new(line: usize, text: Cow<'a, str>, mark: DecimalMark) -> Self {
        let number = parse_number(&text, mark).or_else(|_| parse_number(split_note(&text).0, mark)).ok();
        Self { line, text, number }
    }

    pub fn of_number(line: usize, number: f64) -> Self {
        Self { line, text: number.to_string().into(), number: Some(number) }
    }

    /// The text that follows the cell's number, as in `0.4 (PGA)`, `1.0*` or `0.2 s`.
    pub fn note(&self) -> &str {
        split_note(&self.text).1
    }

    /// Whether the cell is a number, even one whose decimal mark is in doubt.
    pub fn is_numeric(&self) -> bool {
        self.number.is_some() || is_number(&self.text)
    }

    /// Whether the cell is a number, or a word that stands in place of one.
    pub fn is_value(&self) -> bool {
        self.is_numeric() || is_listed(&self.text, STAND_INS)
    }
}

fn split_note(text: &str) -> (&str, &str) {
    let unit_at = || ["sec", "s", "g"].iter().find_map(|unit| text.strip_suffix(unit)).map(str::len);
    let (number, note) = text.split_at(text.find(['(', '[', '*', '†']).or_else(unit_at).unwrap_or(text.len()));
    // In `2*10^-3`, the text after the asterisk is not a note.
    if note.starts_with('*') && !note.trim_matches('*').is_empty() { (text, "") } else { (number.trim_end(), note) }
}

#[derive(Clone, Debug)]
pub struct ParsedRow<'a> {
    pub line: usize,
    /// The row's cells, of which the last is not empty.
    pub cells: Vec<ParsedCell<'a>>,
}

impl<'a> ParsedRow<'a> {
    pub fn number(&self, column: usize) -> Option<f64> {
        self.cells.get(column)?.number
    }

    pub fn filled(&self) -> impl Iterator<Item = &ParsedCell<'a>> {
        self.cells.iter().filter(|cell| !cell.text.is_empty())
    }

    pub fn number_count(&self) -> usize {
        self.filled().filter(|cell| cell.is_numeric()).count()
    }

    pub fn first_value_column(&self) -> Option<usize> {
        self.cells.iter().position(ParsedCell::is_value)
    }

    /// Adds a cell of a table that spaces separate. There, a note arrives as a cell of its own, and fixed-width fields
    /// may touch.
    fn push_spaced(&mut self, parsed: ParsedCell<'a>) {
        let mut touching = Vec::new();
        match self.cells.last_mut() {
            Some(last) if last.number.is_some() && last.note().is_empty() && parsed.text.starts_with(['(', '[']) => {
                last.text = format!("{} {}", last.text, parsed.text).into();
            }
            _ if !parsed.is_numeric() && push_fortran_numbers(&parsed.text, &mut touching) => {
                self.cells.extend(touching.into_iter().map(|number| ParsedCell::of_number(parsed.line, number)));
            }
            _ => self.cells.push(parsed),
        }
    }
}

/// Reads the rows. If a limit stops the reading, the line at which it stopped is returned too.
pub async fn read_rows<'a>(table: &Table<'a>, progress: &Progress) -> (Vec<ParsedRow<'a>>, Option<usize>) {
    let mut rows: Vec<ParsedRow> = Vec::new();
    let mut cells = table.cells();
    let mut cells_above = 0;
    while let Some(cell) = cells.next_pausing(progress).await {
        let line = cell.line;
        let column = cell.column;
        if rows.last().is_none_or(|row| row.line != line) {
            cells_above += rows.last().map_or(0, |row| row.cells.len());
            rows.push(ParsedRow { line, cells: Vec::new() });
        }
        let Some(row) = rows.last_mut() else { break };
        if line > MOST_LINES || column.max(row.cells.len()) >= MOST_COLUMNS_READ || cells_above > MOST_CELLS {
            return (rows, Some(line));
        }
        let parsed = ParsedCell::new(line, cell.text, table.mark());
        if table.is_spaced() {
            row.push_spaced(parsed);
        } else {
            row.cells.resize(column.max(row.cells.len()), ParsedCell { line, ..ParsedCell::default() });
            row.cells.push(parsed);
        }
    }
    (rows, None)
}
