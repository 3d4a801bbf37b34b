//! One cell of a sheet, and the number in it.

use super::Unit;
use crate::base::choice::Choice;
use crate::files::text::{DecimalMark, NumberError, is_missing_word, parse_number, seconds_of_day};

/// A longer text after a number is not a unit.
const LONGEST_UNIT_BYTES: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CellKind {
    Empty,
    /// A number, which may have a note or a unit after it.
    Number,
    /// A time of day, which may have a date before it.
    Clock,
    /// A word such as `NaN`, which stands in place of a number.
    Missing,
    Text,
}

impl CellKind {
    pub(super) fn of(text: &str) -> Self {
        let is_number = |text| matches!(parse_number(text, DecimalMark::Point), Ok(_) | Err(NumberError::Ambiguous(_)));
        let may_be_number = !text.starts_with(char::is_alphabetic);
        if text.is_empty() {
            Self::Empty
        } else if may_be_number && (is_number(text) || is_number(split_note(text).0)) {
            Self::Number
        } else if is_missing_word(text) {
            Self::Missing
        } else if may_be_number && seconds_of_day(text).is_some() {
            Self::Clock
        } else {
            Self::Text
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Cell<'s> {
    pub text: &'s str,
    pub kind: CellKind,
    pub line: usize,
    pub(super) mark: DecimalMark,
}

/// A cell that should hold a number, and does not.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("line {line}: {cause}")]
pub struct BadCell {
    pub line: usize,
    pub cause: NumberError,
}

impl<'s> Cell<'s> {
    /// A cell that holds a heading's text.
    pub fn of_heading(text: &'s str, line: usize) -> Self {
        Self { text, kind: CellKind::of(text), line, mark: DecimalMark::Point }
    }

    pub fn is_empty(self) -> bool {
        self.kind == CellKind::Empty
    }

    pub fn is_text(self) -> bool {
        self.kind == CellKind::Text
    }

    pub fn is_number(self) -> bool {
        matches!(self.kind, CellKind::Number | CellKind::Clock)
    }

    /// Whether the cell is a number, or a word that stands in place of one.
    pub fn is_value(self) -> bool {
        self.is_number() || self.kind == CellKind::Missing
    }

    /// The number as the cell shows it. A time of day gives the seconds since midnight.
    pub fn number(self) -> Result<f64, BadCell> {
        let parsed = parse_number(self.text, self.mark).or_else(|cause| match self.kind {
            CellKind::Number => parse_number(split_note(self.text).0, self.mark),
            CellKind::Clock => seconds_of_day(self.text).ok_or(cause),
            _ => Err(cause),
        });
        parsed.map_err(|cause| BadCell { line: self.line, cause })
    }

    /// The number in a column of this unit, converted from any unit that the cell states. A cell of `40%` is 40 under
    /// `% of g`, and 0.4 under `g`.
    pub fn number_in(self, unit: Option<Unit>) -> Result<f64, BadCell> {
        let number = self.number()?;
        let note = self.note();
        if note.is_empty() || unit.is_some_and(|unit| unit.id() == note) {
            return Ok(number);
        }
        match (Unit::spelled(note), unit) {
            (Some(Unit::Percent), _) if !unit.is_some_and(Unit::is_percent) => Ok(number / 100.0),
            (Some(Unit::Percent) | None, _) | (_, None) => Ok(number),
            (Some(own), Some(unit)) if own.dimension() == unit.dimension() => Ok(own.convert(number, unit)),
            _ => Err(BadCell { line: self.line, cause: NumberError::Malformed(self.text.into()) }),
        }
    }

    /// The text that follows the cell's number, as in `0.4 (PGA)`, `1.0*`, `5%` or `0.2 s`.
    pub fn note(self) -> &'s str {
        if self.kind == CellKind::Number { split_note(self.text).1 } else { "" }
    }
}

fn split_note(text: &str) -> (&str, &str) {
    let starts_note = |c: char| "([*†%".contains(c) || (c.is_alphabetic() && !"eEdD".contains(c));
    let (number, note) = text.split_at(text.find(starts_note).unwrap_or(text.len()));
    // A number in brackets is not a note, since old tables write an exponent as `0.4(-2)`.
    let is_note = (note.starts_with(['(', '[']) && note.contains(char::is_alphabetic))
        || note.trim_matches(['*', '†']).is_empty()
        || (note.len() <= LONGEST_UNIT_BYTES && Unit::spelled(note).is_some());
    if is_note { (number.trim_end(), note) } else { (text, "") }
}
