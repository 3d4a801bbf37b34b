//! Sorts a table's rows into blocks of numbers, and the text between them.

use std::ops::Range;

use super::rows::ParsedRow;
use crate::files::text::has_digit;

/// A run of periods needs this many rows, because two rows could increase by chance.
const FEWEST_ROWS_IN_RUN: usize = 3;

/// Consecutive rows of numbers. A block has at least one row.
pub struct TableBlock<'a> {
    /// The lines of text above the block, counted from 0.
    pub above: Range<usize>,
    pub rows: Vec<ParsedRow<'a>>,
}

impl TableBlock<'_> {
    pub fn first_line(&self) -> usize {
        self.rows[0].line
    }

    pub fn last_line(&self) -> usize {
        self.rows[self.rows.len() - 1].line
    }

    /// The number of cells up to the last value, in the widest of the first few rows.
    pub fn width(&self) -> usize {
        let width = |row: &ParsedRow| row.cells.iter().rposition(|cell| cell.is_value()).map_or(0, |last| last + 1);
        self.rows.iter().take(FEWEST_ROWS_IN_RUN).map(width).max().unwrap_or(0)
    }

    /// Whether a row carries on from this block's periods, so that any text between is only an interruption.
    fn is_continued_by(&self, next: &ParsedRow) -> bool {
        let [.., before, last] = self.rows.as_slice() else { return false };
        let Some(column) = last.first_value_column() else { return false };
        let periods = [&self.rows[0], before, last, next].map(|row| row.number(column));
        let [first, Some(before), Some(last), Some(period)] = periods else { return false };
        let is_onward = (period - last) * (last - first.unwrap_or(before)) > 0.0;
        is_onward && self.rows[self.rows.len() - 1].number_count() == next.number_count()
    }
}

/// Groups the rows of numbers into blocks. `is_spaced` says whether spaces separate the cells.
pub fn find_blocks<'a>(rows: Vec<ParsedRow<'a>>, is_spaced: bool, notices: &mut Vec<String>) -> Vec<TableBlock<'a>> {
    let mut are_data: Vec<bool> = Vec::with_capacity(rows.len());
    for (index, row) in rows.iter().enumerate() {
        let data_above = index.checked_sub(1).filter(|&above| are_data[above]).map(|above| &rows[above]);
        let below = rows.get(index + 1);
        let is_flawed = index > 0 && below.is_some_and(|below| is_flawed_first_row(&rows[index - 1], row, below));
        are_data.push(is_flawed || is_data(row, data_above, below, is_spaced));
    }
    if !are_data.contains(&true) {
        are_data = rows.iter().map(|row| row.number_count() > 0).collect();
    }

    let mut blocks: Vec<TableBlock> = Vec::new();
    let mut text_rows: Vec<ParsedRow> = Vec::new();
    let mut first_interruption = None;
    for (row, is_data) in rows.into_iter().zip(are_data) {
        match blocks.last_mut() {
            _ if !is_data => text_rows.push(row),
            Some(block) if text_rows.is_empty() => block.rows.push(row),
            Some(block) if text_rows.len() == 1 && block.is_continued_by(&row) => {
                // A row of mistyped numbers stays in the block, so that the error can name its line.
                for text in text_rows.drain(..) {
                    if text.cells.len() == row.cells.len() && text.filled().any(|cell| has_digit(&cell.text)) {
                        block.rows.push(text);
                    } else {
                        first_interruption.get_or_insert(text.line);
                    }
                }
                block.rows.push(row);
            }
            last => {
                let above = last.map_or(0, |block| block.last_line())..row.line - 1;
                blocks.push(TableBlock { above, rows: vec![row] });
                text_rows.clear();
            }
        }
    }
    notices.extend(first_interruption.map(|line| format!("Text among the numbers was passed over, from line {line}.")));
    if let Some(footer) = text_rows.first().filter(|_| !blocks.is_empty()) {
        notices.push(format!("Line {} and what follows it were not read.", footer.line));
    }
    blocks.iter_mut().for_each(drop_row_count);
    blocks
}

/// Whether a row holds data. Titles and headings may have numbers too, and data may start with a name, so a row is
/// judged by its neighbours.
fn is_data(row: &ParsedRow, data_above: Option<&ParsedRow>, below: Option<&ParsedRow>, is_spaced: bool) -> bool {
    let Some(start) = row.first_value_column() else { return false };
    let numbers = row.number_count();
    let starts_with_value = row.filled().next().is_some_and(|cell| cell.is_value());
    let is_all_values = row.filled().all(|cell| cell.is_value());
    if let Some(above) = data_above {
        let is_in_line = above.first_value_column() == Some(start);
        return is_all_values || (starts_with_value && (numbers > 1 || !is_spaced)) || (is_in_line && numbers > 1);
    }
    let start_below = below.and_then(ParsedRow::first_value_column);
    if numbers < 2 {
        let is_flawed_number = starts_with_value && !is_spaced && start_below == Some(start);
        return numbers == 1 && (is_all_values || is_flawed_number);
    }
    // A row of dampings or periods that serves as headings has a name, or nothing, above the first column of numbers.
    let heads_numbers = start_below.is_some_and(|below| below < start);
    let is_like_row_below =
        below.is_none_or(|below| start_below == Some(start) && below.number_count().abs_diff(numbers) <= numbers / 3);
    !heads_numbers && (is_all_values || is_like_row_below || (starts_with_value && !is_spaced))
}

/// Whether a row is the first row of data, with its first number missing or mistyped. Such a row lies between a full
/// row of headings and a row of numbers, and is not a title.
fn is_flawed_first_row(above: &ParsedRow, row: &ParsedRow, below: &ParsedRow) -> bool {
    let Some(start) = below.first_value_column() else { return false };
    let is_full_heading = above.number_count() == 0 && above.filled().count() >= row.cells.len().max(2);
    let is_flawed = row.cells.get(start).is_some_and(|cell| cell.text.is_empty() || has_digit(&cell.text));
    is_full_heading && is_flawed && row.number_count() > 0 && row.number_count() + 1 == below.number_count()
}

/// Drops a first row that only counts the rows below it, as some programs write.
fn drop_row_count(block: &mut TableBlock) {
    if let [first, second, ..] = block.rows.as_slice()
        && first.cells.len() == 1
        && second.cells.len() > 1
        && first.number(0) == Some((block.rows.len() - 1) as f64)
    {
        block.rows.remove(0);
    }
}

/// Splits a block wherever its periods start again, either from the same first period or below a comment.
pub fn split_runs<'a>(block: TableBlock<'a>, axis: usize, lines: &[&str]) -> Vec<TableBlock<'a>> {
    let rows = &block.rows;
    let step = |index: usize| Some(rows.get(index)?.number(axis)? - rows[index - 1].number(axis)?);
    let direction = (1..rows.len()).filter_map(step).find(|step| *step != 0.0).unwrap_or(1.0);
    let starts: Vec<usize> =
        (1..rows.len()).filter(|&index| step(index).is_some_and(|step| step * direction < 0.0)).collect();
    let is_restart = |&index: &usize| {
        let between = lines.get(rows[index - 1].line..rows[index].line - 1).unwrap_or_default();
        rows[index].number(axis) == rows[0].number(axis)
            || between.iter().any(|line| line.contains(char::is_alphabetic))
    };
    let edges: Vec<usize> = [0].into_iter().chain(starts.iter().copied()).chain([rows.len()]).collect();
    if !starts.iter().all(is_restart) || edges.windows(2).any(|run| run[1] - run[0] < FEWEST_ROWS_IN_RUN) {
        return vec![block];
    }
    let TableBlock { above, mut rows } = block;
    let mut runs = Vec::new();
    for &start in starts.iter().rev() {
        runs.push(TableBlock { above: rows[start - 1].line..rows[start].line - 1, rows: rows.split_off(start) });
    }
    runs.push(TableBlock { above, rows });
    runs.reverse();
    runs
}
