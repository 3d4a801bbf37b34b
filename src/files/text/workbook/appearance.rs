//! What makes a sheet look different in Excel from the values that it stores.

use std::collections::{BTreeSet, HashSet};

use crate::files::text::{CellRange, column_letters};

/// The remark on hidden rows starts with these words.
pub const HIDDEN_ROWS: &str = "Hidden rows were left out";
/// A remark lists at most this many runs of rows or columns.
const MOST_RUNS_NAMED: usize = 6;
/// Excel has this many columns.
pub const MOST_COLUMNS: usize = 16_384;

/// Lines are counted from 1 and columns from 0, as in [`CellRange`].
#[derive(Default)]
pub struct Appearance {
    pub hidden_lines: HashSet<usize>,
    pub hidden_columns: BTreeSet<usize>,
    pub merged: Vec<CellRange>,
    /// The line and the column of each cell that is shown as a percentage.
    pub percentages: HashSet<(usize, usize)>,
    /// The line and the column of each formula that has no saved value.
    pub unsaved_formulas: Vec<(usize, usize)>,
}

impl Appearance {
    pub fn hide_columns(&mut self, first: usize, last: usize) {
        // Ranges do not overlap in a sound file, so one that starts hidden adds nothing.
        if !self.hidden_columns.contains(&first) {
            self.hidden_columns.extend(first..=last.min(MOST_COLUMNS));
        }
    }
}

/// Whether a number format, given by its id and its code, shows 0.05 as 5%. A `%` in quotes, or after `\`, `_` or
/// `*`, is only a character.
pub fn is_percent_format(id: Option<u32>, code: &str) -> bool {
    let mut unquoted = code.split('"').step_by(2);
    matches!(id, Some(9 | 10))
        || unquoted.any(|part| part.match_indices('%').any(|(at, _)| !part[..at].ends_with(['\\', '_', '*'])))
}

/// Sentences on the hidden lines and columns that held values, on merged numbers, and on formulas without values.
pub fn remarks(
    lines: &BTreeSet<usize>,
    columns: &BTreeSet<usize>,
    merged: &BTreeSet<usize>,
    unsaved: &[(usize, usize)],
) -> Vec<String> {
    let of_lines = (!lines.is_empty()).then(|| format!("{HIDDEN_ROWS}: {}.", runs(lines, |line| line.to_string())));
    let of_columns =
        (!columns.is_empty()).then(|| format!("Hidden columns were left out: {}.", runs(columns, column_letters)));
    let of_formulas = unsaved.first().map(|&(line, column)| {
        let others =
            if unsaved.len() > 1 { format!(", and nor have {} others", unsaved.len() - 1) } else { String::new() };
        format!(
            "The formula in {}{line} has no saved value{others}. Open the workbook in a spreadsheet and save it again.",
            column_letters(column)
        )
    });
    let of_merged =
        merged.iter().take(MOST_RUNS_NAMED).map(|&column| merged_remark(&format!("column {}", column_letters(column))));
    [of_lines, of_columns, of_formulas].into_iter().flatten().chain(of_merged).collect()
}

/// The remark on a column, given as "column B", in which merged numbers have been repeated.
pub fn merged_remark(place: &str) -> String {
    format!("Each merged number in {place} was read in each of its rows.")
}

/// Lists numbers as runs, such as `3, 7–9`.
fn runs(numbers: &BTreeSet<usize>, write: impl Fn(usize) -> String) -> String {
    let numbers: Vec<usize> = numbers.iter().copied().collect();
    let mut runs = numbers.chunk_by(|a, b| a + 1 == *b).map(|run| match *run {
        [first, .., last] => format!("{}–{}", write(first), write(last)),
        _ => write(run[0]),
    });
    let named = runs.by_ref().take(MOST_RUNS_NAMED).collect::<Vec<String>>().join(", ");
    if runs.next().is_some() { format!("{named} and others, {} in all", numbers.len()) } else { named }
}
