//! Turns the blocks of a sheet into tables of headed columns.

use std::ops::Range;
use std::rc::Rc;

use super::blocks::{Block, find_blocks, marked_block};
use super::heading_rows::find_headings;
use super::opening_row::OpeningRow;
use super::{Cell, Choices, Column, Heading, Layout, Quantity, Sheet};
use crate::base::progress::Progress;
use crate::files::text::{CellRange, start_of};

const MOST_TABLES: usize = 200;
/// A table has at most this many columns, and so have all the lesser tables of a sheet together.
const MOST_COLUMNS: usize = 10_000;
const MOST_PROSE_LINES: usize = 200;
const LONGEST_PROSE_BYTES: usize = 300;
/// A block of up to this many rows may be part of the text above a table.
const MOST_ROWS_OF_PROSE: usize = 3;
/// Notes below or beside a table are sought in this many rows.
const ROWS_OF_NOTES: usize = 10;
/// The label of a row may fill this many cells.
const LABEL_CELLS: usize = 4;
const MOST_SKIPPED_VALUES: usize = 200;

/// A block of a sheet, as columns under their headings.
#[derive(Clone)]
pub struct Table<'s> {
    pub sheet: &'s Sheet<'s>,
    /// The rows of the sheet that hold the data. There is at least one.
    pub rows: Rc<[u32]>,
    /// The columns of the sheet that the table covers.
    pub span: Range<usize>,
    pub columns: Vec<Column<'s>>,
    pub is_across: bool,
    /// Whether the user has marked the table's cells.
    pub is_marked: bool,
    /// The lines of text above the table, with the nearest first. Its headings are not among them.
    pub prose: Vec<String>,
    /// The line of text just above the table or its headings, if there is one.
    pub title: String,
    /// The time step, if a first row gives the number of samples and the step.
    pub stated_step_s: Option<f64>,
    pub notices: Vec<String>,
}

/// A row whose numbers cannot be matched to the columns.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("line {line} has {found} values where the rows above have {expected}")]
pub struct Ragged {
    pub line: usize,
    pub expected: usize,
    pub found: usize,
}

/// The tables of a sheet from the top down, or the one table in the cells that the user has marked.
pub async fn find_tables<'s>(sheet: &'s Sheet<'s>, choices: &Choices, progress: &Progress) -> Vec<Table<'s>> {
    let within = choices.cells.map_or(0..usize::MAX, |cells| cells.left..cells.right + 1);
    let blocks = match choices.cells {
        Some(cells) => Vec::from_iter(marked_block(sheet, sheet.rows_in(cells), within.clone())),
        None => find_blocks(sheet, progress).await,
    };
    let longest = blocks.iter().rev().max_by_key(|block| block.rows.len()).map(|block| block.rows.start);
    let mut tables: Vec<Table> = Vec::new();
    let mut prose_rows = Vec::new();
    let mut scanned = 0;
    for (index, block) in blocks.iter().enumerate() {
        let column_count: usize = tables.iter().map(|table| table.columns.len()).sum();
        if (tables.len() >= MOST_TABLES || column_count >= MOST_COLUMNS) && Some(block.rows.start) != longest {
            continue;
        }
        // Earlier blocks are text only if they are short, or if their rows start with names.
        let earlier =
            index.checked_sub(1).map(|earlier| &blocks[earlier].rows).filter(|rows| rows.len() > MOST_ROWS_OF_PROSE);
        let is_prose = |&row: &usize| {
            if earlier.is_some_and(|rows| rows.contains(&row)) {
                sheet.cell(row, 0).is_text()
            } else {
                sheet.row(row).any(Cell::is_text)
            }
        };
        prose_rows.extend((scanned..block.rows.start).filter(is_prose));
        scanned = scanned.max(block.rows.start);
        tables.push(Table::of_block(sheet, block, within.clone(), &prose_rows, choices));
        progress.pause(1, 1).await;
    }
    if tables.len() < blocks.len() {
        let notice =
            format!("The file has {} blocks of numbers or more, and only the first ones were read.", blocks.len());
        tables.iter_mut().for_each(|table| table.notices.push(notice.clone()));
    }
    tables
}

impl<'s> Table<'s> {
    fn of_block(
        sheet: &'s Sheet<'s>,
        block: &Block,
        within: Range<usize>,
        prose_rows: &[usize],
        choices: &Choices,
    ) -> Self {
        let has_cells =
            |row: usize| !sheet.is_comment(row) && sheet.cells(row, within.clone()).any(|cell| !cell.is_empty());
        let mut rows: Vec<u32> = block
            .rows
            .clone()
            .filter(|&row| has_cells(row) && block.interruptions.binary_search(&row).is_err())
            .map(|row| row as u32)
            .collect();
        let top_row = rows[0];
        let opening = choices.cells.is_none().then(|| OpeningRow::of(sheet, &rows)).flatten();
        rows.drain(..usize::from(opening.is_some()));

        let margin = |&row: &u32| sheet.cells(row as usize, within.clone()).take_while(|cell| cell.is_empty()).count();
        let left = within.start
            + if choices.cells.is_some() { 0 } else { rows.iter().take(100).map(margin).min().unwrap_or(0) };
        // A heading may stand over a column that has no values.
        let nearby = (block.heading_end.saturating_sub(2) as u32..block.heading_end as u32)
            .filter(|_| !sheet.dialect.is_spaced());
        let widest = rows.iter().copied().chain(nearby).map(|row| sheet.width(row as usize)).max().unwrap_or(0);
        let span = left..widest.min(within.end);
        let offered = left..span.end.min(left + MOST_COLUMNS);

        let found = find_headings(sheet, block.heading_end, &rows, offered.clone());
        let are_known =
            found.headings.len() > 1 && found.headings.iter().any(|heading| heading.is_named || heading.is_axis());
        let above =
            prose_rows.iter().rev().filter(|&&row| row < top_row as usize && !(are_known && found.rows.contains(&row)));
        let title_row = found.rows.last().filter(|_| are_known).unwrap_or(&(top_row as usize)).checked_sub(1);
        let mut table = Self {
            sheet,
            rows: rows.into(),
            span,
            columns: Vec::new(),
            is_across: false,
            is_marked: choices.cells.is_some(),
            prose: above.take(MOST_PROSE_LINES).map(|&row| prose_of(sheet, row)).collect(),
            title: title_row
                .filter(|row| prose_rows.binary_search(row).is_ok())
                .map(|row| prose_of(sheet, row))
                .unwrap_or_default(),
            stated_step_s: opening.as_ref().and_then(|opening| opening.step_s),
            notices: Vec::from_iter(
                opening
                    .map(|opening| format!("Line {} was read as {}.", sheet.line(top_row as usize), opening.meaning)),
            ),
        };
        let interruption = block.interruptions.iter().find(|&&row| !sheet.is_comment(row));
        table.notices.extend(
            interruption.map(|&row| format!("Text among the numbers was passed over, from line {}.", sheet.line(row))),
        );
        let mut headings = found.headings.into_iter();
        table.columns = offered
            .map(|column| {
                Column::down(sheet, headings.next().unwrap_or_default(), table.rows.clone(), column, table.span.len())
            })
            .collect();
        while table.columns.pop_if(|last| last.heading.text.is_empty() && last.cells().all(Cell::is_empty)).is_some() {}

        let runs_across =
            choices.layout.map_or_else(|| table.is_labelled_across(block), |layout| layout == Layout::Across);
        if runs_across && !table.has_periods_in_headings() { table.across(&found.rows) } else { table }
    }

    /// Whether the headings name periods, as `SA(0.2)` does, so that each row is a spectrum.
    pub fn has_periods_in_headings(&self) -> bool {
        self.columns
            .iter()
            .filter(|column| column.is_numeric() && column.heading.period.is_some_and(|period| period.is_sure))
            .count()
            > 1
    }

    /// Whether one of the first rows starts with the name of an axis, such as period or depth, or with Vs.
    fn is_labelled_across(&self, block: &Block) -> bool {
        let has_axis = |&row: &u32| {
            let label = self.row_label(row as usize, block.body.start);
            label.is_axis() || label.quantity == Quantity::Vs
        };
        let has_axis_above = self.numeric_columns().any(|column| column.heading.is_axis());
        let searched_rows = if self.is_headed() { 2 } else { 10 };
        self.rows.len() > 1
            && block.body.len() > 1
            && !has_axis_above
            && self.rows.iter().take(searched_rows).any(has_axis)
    }

    /// The heading that the cells to the left of a column give to their row.
    fn row_label(&self, row: usize, before: usize) -> Heading {
        // A marked block may leave out the first values of its rows.
        let reach = if self.is_marked { MOST_SKIPPED_VALUES } else { LABEL_CELLS };
        let cells = self.sheet.cells(row, before.saturating_sub(reach)..before);
        let mut texts: Vec<&str> = cells
            .rev()
            .skip_while(|cell| self.is_marked && cell.is_number())
            .take(LABEL_CELLS)
            .take_while(|cell| !cell.is_number())
            .filter(|cell| cell.is_text())
            .map(|cell| cell.text)
            .collect();
        texts.dedup();
        texts
            .into_iter()
            .map(Heading::new)
            .reduce(|later, earlier| Heading::over(&earlier.text, &later))
            .unwrap_or_default()
    }

    /// Makes a column of each row. Rows of headings come first, since they hold names or numbers for each entry.
    pub fn across(&self, heading_rows: &[usize]) -> Self {
        let sheet = self.sheet;
        let first_number = |row: usize| {
            self.span.start + sheet.cells(row, self.span.clone()).take_while(|cell| !cell.is_number()).count()
        };
        let data_rows = self.rows.iter().take(MOST_COLUMNS).map(|&row| row as usize);
        let common_start = data_rows.clone().map(first_number).min().unwrap_or(0);
        let column = |row: usize| {
            // Where spaces separate the cells, a name of several words pushes its values to the right.
            let start = if sheet.dialect.is_spaced() { first_number(row) } else { common_start };
            Column::across(sheet, self.row_label(row, start), row, start..start + self.span.end - common_start)
        };
        let heading_rows = heading_rows.iter().rev().copied().filter(|_| !sheet.dialect.is_spaced());
        Self { columns: heading_rows.chain(data_rows).map(column).collect(), is_across: true, ..self.clone() }
    }

    /// The table with other rows of the same sheet under its headings. A table that runs across stays as it is.
    pub fn with_rows(&self, rows: Vec<u32>) -> Self {
        if self.is_across || rows.is_empty() {
            return self.clone();
        }
        let rows: Rc<[u32]> = rows.into();
        let column = |(column, place): (&Column, usize)| {
            Column::down(self.sheet, column.heading.clone(), rows.clone(), place, self.span.len())
        };
        Self {
            columns: self.columns.iter().zip(self.span.clone()).map(column).collect(),
            rows: rows.clone(),
            ..self.clone()
        }
    }

    /// The rows from the table's first to the end of the sheet, without comments.
    pub fn rows_to_end(&self) -> Vec<u32> {
        (self.rows[0]..self.sheet.row_count() as u32).filter(|&row| !self.sheet.is_comment(row as usize)).collect()
    }

    /// The part of the table in some of its rows. A comment just above them is its title.
    pub fn part(&self, rows: Range<usize>) -> Self {
        let mut part = self.with_rows(self.rows[rows.clone()].to_vec());
        if rows.start > 0 {
            let above = self.rows[rows.start] as usize - 1;
            part.title = if self.sheet.is_comment(above) { prose_of(self.sheet, above) } else { String::new() };
            part.prose.insert(0, part.title.clone());
        }
        part
    }

    /// The number of cells in each column.
    pub fn len(&self) -> usize {
        self.columns.first().map_or(0, Column::len)
    }

    /// The cells of the sheet that the table's rows cover.
    pub fn range(&self) -> CellRange {
        CellRange::between((self.first_line(), self.span.start), (self.sheet.line(self.last_row()), self.span.end - 1))
    }

    pub fn first_line(&self) -> usize {
        self.sheet.line(self.rows[0] as usize)
    }

    pub fn last_row(&self) -> usize {
        self.rows[self.rows.len() - 1] as usize
    }

    pub fn numeric_columns(&self) -> impl Iterator<Item = &Column<'s>> + Clone {
        self.columns.iter().filter(|column| column.is_numeric())
    }

    /// Whether any column of numbers has a heading that names a quantity.
    pub fn is_headed(&self) -> bool {
        self.numeric_columns().any(|column| column.heading.is_named || column.heading.is_axis())
    }

    /// Whether the table has a column of magnitudes or distances, as a flatfile does.
    pub fn describes_earthquakes(&self) -> bool {
        self.columns.iter().any(|column| matches!(column.heading.quantity, Quantity::Magnitude | Quantity::Distance))
    }

    /// Whether the text above the table has any of the words, which are listed as for [`mentions`](super::mentions).
    pub fn prose_mentions(&self, words: &str) -> bool {
        self.prose.iter().any(|line| super::mentions(line, words))
    }

    /// The lines of text below the table, if no other table follows it.
    pub fn footnotes(&self) -> Vec<String> {
        let below = (self.last_row() + 1..self.sheet.row_count()).take(ROWS_OF_NOTES);
        let is_last = !below.clone().any(|row| self.sheet.cell(row, self.span.start).is_number());
        below.filter(|_| is_last).map(|row| prose_of(self.sheet, row)).collect()
    }

    /// The texts that stand beside the table's first rows.
    pub fn side_notes(&self) -> impl Iterator<Item = String> {
        let cells = self.rows.iter().take(ROWS_OF_NOTES).flat_map(|&row| self.sheet.cells(row as usize, 0..100));
        cells
            .filter(|cell| cell.is_text() && !self.is_across)
            .map(|cell| start_of(cell.text, LONGEST_PROSE_BYTES).into())
    }

    /// Checks that each row's numbers stand under their own columns.
    pub fn check_rows(&self) -> Result<(), Ragged> {
        let values = |row: u32| self.sheet.cells(row as usize, self.span.clone());
        let ragged = |row: u32, expected, found| Ragged { line: self.sheet.line(row as usize), expected, found };
        if self.is_across {
            return Ok(());
        }
        if self.sheet.dialect.is_spaced() {
            // An empty cell leaves no trace, so only the last row may be short. A remark may follow the values.
            let count = |row: u32| values(row).rposition(Cell::is_value).map_or(0, |last| last + 1);
            let expected = count(self.rows[0]);
            let is_short = |row: u32| values(row).len() < expected && row as usize != self.last_row();
            let is_long = |row: u32| values(row).nth(expected).is_some_and(Cell::is_value);
            return self
                .rows
                .iter()
                .find(|&&row| is_short(row) || is_long(row))
                .map_or(Ok(()), |&row| Err(ragged(row, expected, count(row))));
        }
        // A decimal comma splits a number in two, and pushes a value into the column after the last.
        let is_part = |column: &Column| !column.heading.text.is_empty() || !column.cell(0).is_empty();
        let expected = self.columns.iter().rposition(is_part).map_or(0, |last| last + 1);
        let is_after_notes = self.columns[..expected].last().is_some_and(|last| last.text_count > last.number_count);
        let may_spill = self.sheet.dialect.has_commas() && !is_after_notes;
        let spilled = self.columns.get(expected).filter(|column| column.text_count == 0 && may_spill);
        match spilled.and_then(|column| column.cells().position(Cell::is_number)) {
            Some(index) => Err(ragged(self.rows[index], expected, values(self.rows[index]).len())),
            None => Ok(()),
        }
    }
}

/// The table with the most cells, or the first of equals. There must be one.
pub fn largest<'t, 's>(tables: &'t [Table<'s>]) -> &'t Table<'s> {
    tables
        .iter()
        .rev()
        .max_by_key(|table| table.rows.len() * table.numeric_columns().count())
        .expect("there is a table")
}

/// A row of text, without the padding of a spreadsheet or of a banner.
fn prose_of(sheet: &Sheet, row: usize) -> String {
    let mut cells: Vec<&str> = sheet.cells(row, 0..100).map(|cell| cell.text).filter(|text| !text.is_empty()).collect();
    // A merged cell has been repeated in each of its columns.
    cells.dedup();
    let line =
        if sheet.is_comment(row) || sheet.dialect.is_spaced() { sheet.line_text(row).into() } else { cells.join(", ") };
    start_of(&line, LONGEST_PROSE_BYTES).trim_matches([',', ';', '\t', '"', ' ', '-', '=', '*', ':']).into()
}
