//! Recognises a first row of numbers that counts the rows or numbers the columns.

use super::{Cell, Sheet};
use crate::science::records::STEP_RANGE_S;

/// A smaller first value may equal the number of samples by chance.
const SMALLEST_STATED_COUNT: usize = 10;

/// A first row of numbers that is not data.
pub struct OpeningRow {
    /// What the row holds, in words.
    pub meaning: &'static str,
    pub step_s: Option<f64>,
}

impl OpeningRow {
    pub fn of(sheet: &Sheet, rows: &[u32]) -> Option<Self> {
        let numbers = |row: &u32| -> Option<Vec<f64>> {
            sheet.row(*row as usize).filter(|cell| !cell.is_empty()).map(|cell| cell.number().ok()).collect()
        };
        let first = numbers(rows.first()?)?;
        let second_row = sheet.row(*rows.get(1)? as usize).filter_map(|cell| cell.number().ok());
        let second: Vec<f64> = second_row.take(3).collect();
        // A row whose first value is missing is flawed data.
        let margin = |row: u32| sheet.row(row as usize).take_while(|cell| cell.is_empty()).count();
        if margin(rows[0]) > margin(rows[1]) {
            return None;
        }
        let rows_below = rows.len() - 1;
        let is_count = |count: f64| {
            let values_below = || rows[1..].iter().map(|&row| sheet.width(row as usize)).sum::<usize>();
            count >= SMALLEST_STATED_COUNT as f64 && (count == rows_below as f64 || count == values_below() as f64)
        };
        let counts_columns = matches!(first[0], 0.0 | 1.0) && first.windows(2).all(|pair| pair[1] - pair[0] == 1.0);
        let restarts = second.first().is_some_and(|&next| next <= first[0]);
        let is_headed = rows[0] > 0 && sheet.row(rows[0] as usize - 1).any(Cell::is_text);
        let (meaning, step_s) = match first[..] {
            [count, step_s] if STEP_RANGE_S.contains(&step_s) && is_count(count) => {
                ("the number of samples and the time step", Some(step_s))
            }
            [count] if is_count(count) => ("the number of samples", None),
            // A count of layers may leave out the half-space.
            [count] if second.len() > 1 && (count == rows_below as f64 || count + 1.0 == rows_below as f64) => {
                ("the number of rows", None)
            }
            [_] if second.len() > 2 => ("a title", None),
            [0.0, _] if counts_columns && second.first() == Some(&0.0) => ("the columns’ numbers", None),
            [_, _, _, ..] if counts_columns && (restarts || !is_headed) => ("the columns’ numbers", None),
            _ => return None,
        };
        Some(Self { meaning, step_s })
    }
}
