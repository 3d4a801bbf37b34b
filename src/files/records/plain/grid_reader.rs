//! Sorts the rows of a plain table into titles, numbers, mistakes and a footer.
//!
//! Text above the numbers is a title and text below them is a footer. Text among them is a mistake, which is
//! refused with its line, since leaving the row out would shift every later sample in time.

use super::grid::{EMPTY, Grid, GridRow};
use super::heading::{ChannelHeading, ColumnQuantity};
use super::time_stamps::seconds_of_day;
use crate::base::progress::Progress;
use crate::files::records::ReadError;
use crate::files::records::keywords::is_one_of;
use crate::files::text::{Cell, NumberError, Table, has_digit, is_number, push_fortran_numbers, start_of};
use crate::science::records::{LimitError, MAX_CHANNELS, MAX_FILE_BYTES, MAX_SAMPLES, check_sample_count};

const LONGEST_PREAMBLE_BYTES: usize = 1 << 15;
const SAMPLED_CELLS: usize = 4000;

/// A value takes at least a digit and a delimiter.
const FEWEST_BYTES_PER_VALUE: usize = 2;
const MOST_CELLS: usize = MAX_FILE_BYTES as usize / FEWEST_BYTES_PER_VALUE;

/// A file with more cells of text than this is a document, and is not worth reading to its end.
const MOST_TEXT_CELLS: usize = 100_000;

/// Up to this many rows of numbers, if a line of words follows them, can be part of the preamble.
const MOST_PREAMBLE_ROWS: usize = 3;

/// Programs write these words for a missing value.
const MISSING_VALUES: &[&str] = &[
    "nan",
    "-nan",
    "na",
    "n/a",
    "#n/a",
    "null",
    "none",
    "inf",
    "-inf",
    "+inf",
    "infinity",
    "-infinity",
    "#div/0!",
    "#value!",
    "#ref!",
    "#num!",
];

pub async fn read_grid<'a>(text: &'a str, progress: &Progress) -> Result<Grid<'a>, ReadError> {
    let table = Table::detect(text, &progress.step(0, 100)).await;
    let mut cells = table.cells();
    let mut reader = GridReader::new(text, table);
    while let Some(cell) = cells.next_pausing(progress).await {
        if cell.line != reader.row.line {
            reader.end_row()?;
            reader.start_row(&cell);
        }
        reader.add_cell(&cell)?;
    }
    reader.end_row()?;
    reader.finish()
}

/// A cell that is not a number. It is an error unless its row proves to be a title or a footer.
struct TextCell {
    line: usize,
    cause: NumberError,
}

impl From<TextCell> for ReadError {
    fn from(TextCell { line, cause }: TextCell) -> Self {
        Self::Number { line, cause }
    }
}

#[derive(Default)]
struct CurrentRow {
    line: usize,
    /// The index of the row's first cell among the grid's cells.
    start: usize,
    has_number: bool,
    first_text: Option<TextCell>,
    /// Whether the row reads like a title, not like data with a mistake in it.
    is_prose: bool,
    has_cell_without_digit: bool,
}

struct GridReader<'a> {
    text: &'a str,
    table: Table<'a>,
    grid: Grid<'a>,
    /// Whether each column holds names or remarks beside the numbers.
    is_label_column: Vec<bool>,
    /// Whether each column holds times of day.
    is_time_of_day_column: Vec<bool>,
    /// The number of empty columns to the left of the data.
    margin: usize,
    text_cell_count: usize,
    row: CurrentRow,
    /// The first of the rows just above the numbers that could be either titles or flawed data, such as `0,1 g`.
    doubtful_title: Option<TextCell>,
    /// The first text since the last row of numbers. It is a footer unless more numbers follow.
    text_below: Option<TextCell>,
}

impl<'a> GridReader<'a> {
    fn new(text: &'a str, table: Table<'a>) -> Self {
        // Reserve room for as many values as the text can hold, since growing would copy them all without a pause.
        let most_values = text.len() / FEWEST_BYTES_PER_VALUE;
        let grid = Grid {
            cells: Vec::with_capacity(most_values + 1),
            rows: Vec::with_capacity(most_values.min(MAX_SAMPLES) + 2),
            is_spaced: table.is_spaced(),
            ..Grid::default()
        };
        Self {
            text,
            is_label_column: columns_mostly_of(&table, |text| is_word(text) || is_date(text)),
            is_time_of_day_column: columns_mostly_of(&table, |text| seconds_of_day(text).is_some()),
            table,
            grid,
            margin: 0,
            text_cell_count: 0,
            row: CurrentRow::default(),
            doubtful_title: None,
            text_below: None,
        }
    }

    fn is_above_numbers(&self) -> bool {
        self.grid.rows.is_empty()
    }

    fn start_row(&mut self, first: &Cell) {
        self.row = CurrentRow { line: first.line, start: self.grid.cells.len(), ..CurrentRow::default() };
        if self.is_above_numbers() {
            self.margin = first.column;
        }
    }

    fn add_cell(&mut self, cell: &Cell) -> Result<(), ReadError> {
        if !self.grid.is_spaced && self.row.first_text.is_none() {
            self.add_empty_cells_before(cell)?;
        }
        if self.is_time_of_day_column.get(cell.column) == Some(&true)
            && let Some(seconds) = seconds_of_day(&cell.text)
        {
            self.grid.cells.push(seconds);
            self.row.has_number = true;
            return Ok(());
        }
        if self.is_label_column.get(cell.column) == Some(&true) {
            self.grid.cells.push(EMPTY);
            return Ok(());
        }
        match self.table.number(&cell.text) {
            Ok(value) => self.grid.cells.push(value),
            // Fixed-width fields may touch.
            Err(NumberError::Malformed(_))
                if self.grid.is_spaced && push_fortran_numbers(&cell.text, &mut self.grid.cells) => {}
            Err(cause) => return self.add_text(cell, cause),
        }
        self.row.has_number = true;
        Ok(())
    }

    fn add_empty_cells_before(&mut self, cell: &Cell) -> Result<(), ReadError> {
        let cells = &mut self.grid.cells;
        let index = self.row.start + cell.column.saturating_sub(self.margin);
        // Empty cells take memory too, and a file may be nothing but delimiters.
        if index > cells.len() + MAX_CHANNELS || index > MOST_CELLS {
            return Err(LimitError::Channels.into());
        }
        // A number in the margin shows that it was no margin: the first row lacks a value.
        if cell.column < self.margin && is_number(&cell.text) {
            return Err(ReadError::missing_number(self.grid.rows[0].line));
        }
        if index > cells.len() {
            cells.resize(index, EMPTY);
        }
        Ok(())
    }

    fn add_text(&mut self, cell: &Cell, cause: NumberError) -> Result<(), ReadError> {
        self.text_cell_count += 1;
        if self.text_cell_count > MOST_TEXT_CELLS {
            return Err(self.why_no_numbers());
        }
        // An ambiguous number such as `1,234` comes here too, and is not a title.
        let may_be_title = self.is_above_numbers() && !is_one_of(&cell.text, MISSING_VALUES) && !is_number(&cell.text);
        let starts_row = !self.row.has_number && self.row.first_text.is_none();
        self.row.is_prose |= may_be_title || (starts_row && is_word(&cell.text));
        self.row.has_cell_without_digit |= !has_digit(&cell.text);
        self.row.first_text.get_or_insert(TextCell { line: cell.line, cause });
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), ReadError> {
        let CurrentRow { line, start, has_number, is_prose, has_cell_without_digit, .. } = self.row;
        let first_text = match self.row.first_text.take() {
            None if has_number => return self.keep_row(GridRow { line, start, width: self.grid.cells.len() - start }),
            Some(mistake) if !is_prose && self.text_below.is_none() => return Err(mistake.into()),
            first_text => first_text,
        };
        self.grid.cells.truncate(start);
        if !self.is_above_numbers() {
            self.text_below = self.text_below.take().or(first_text);
        } else if has_number && !has_cell_without_digit {
            self.doubtful_title = self.doubtful_title.take().or(first_text);
        } else {
            self.doubtful_title = None;
        }
        Ok(())
    }

    fn keep_row(&mut self, mut row: GridRow) -> Result<(), ReadError> {
        if let Some(text) = self.text_below.take() {
            if !self.could_be_title_above(&row) {
                return Err(text.into());
            }
            self.grid.notices = vec![format!("The numbers above line {} were taken as a title.", text.line)];
            self.grid.rows.clear();
            self.grid.cells.drain(..row.start);
            row.start = 0;
            self.doubtful_title = None;
        }
        self.grid.rows.push(row);
        // The first row may be a count.
        Ok(check_sample_count(self.grid.rows.len() - 1)?)
    }

    /// Whether the rows so far could be a title, such as a year. They could if there is one row, or a few whose last
    /// differs in width from the data.
    fn could_be_title_above(&self, data: &GridRow) -> bool {
        match self.grid.rows.as_slice() {
            [] | [_] => true,
            rows @ [.., last] => rows.len() <= MOST_PREAMBLE_ROWS && last.width != data.width,
        }
    }

    fn why_no_numbers(&mut self) -> ReadError {
        self.doubtful_title.take().map_or(ReadError::NoNumbers, ReadError::from)
    }

    fn finish(mut self) -> Result<Grid<'a>, ReadError> {
        let Some(first_line) = self.grid.rows.first().map(|row| row.line) else { return Err(self.why_no_numbers()) };
        // Titles do not come after headings, so a doubtful row there is flawed data.
        if let Some(doubtful) = self.doubtful_title.take()
            && self.grid.width() > 1
            && self.headings_above(doubtful.line).iter().any(|heading| heading.quantity != ColumnQuantity::Unstated)
        {
            return Err(doubtful.into());
        }
        if let Some(footer) = &self.text_below {
            self.grid.notices.push(format!("Line {} and what follows it were not read.", footer.line));
        }
        if self.is_label_column.contains(&true) {
            self.grid.notices.push("Columns of text were left out.".into());
        }
        Ok(Grid { preamble: self.text_above(first_line), headings: self.headings_above(first_line), ..self.grid })
    }

    fn text_above(&self, line: usize) -> &'a str {
        let start = start_of(self.text, LONGEST_PREAMBLE_BYTES);
        let length = start.split_inclusive('\n').take(line - 1).map(str::len).sum();
        &start[..length]
    }

    fn headings_above(&self, line: usize) -> Vec<ChannelHeading> {
        ChannelHeading::of_columns(&self.table, self.text_above(line), self.margin, self.grid.width())
    }
}

/// Whether each column, in most rows, holds a cell that `is_match` accepts beside the numbers. Titles come first, so
/// only the later half of a sample counts.
fn columns_mostly_of(table: &Table, is_match: impl Fn(&str) -> bool) -> Vec<bool> {
    let sample: Vec<Cell> = table.cells().take(SAMPLED_CELLS).collect();
    let rows: Vec<&[Cell]> = sample[sample.len() / 2..].chunk_by(|a, b| a.line == b.line).collect();
    let data_rows = rows.iter().copied().filter(|row| row.iter().any(|cell| is_number(&cell.text)));
    let mut counts = [0; MAX_CHANNELS];
    for cell in data_rows.flatten().filter(|cell| cell.column < MAX_CHANNELS && is_match(&cell.text)) {
        counts[cell.column] += 1;
    }
    // One or two such cells are more likely to be mistakes.
    counts.iter().map(|&count| count > 2 && 2 * count > rows.len()).collect()
}

/// Whether the text is a date such as `2024-05-01`, or a date and a time in a form that is not read.
fn is_date(text: &str) -> bool {
    let has_two = |separator: char| {
        text.split(separator).skip(1).filter(|part| part.starts_with(|c: char| c.is_ascii_digit())).count() >= 2
    };
    (has_two('-') || has_two('/')) && !text.contains('.') && seconds_of_day(text).is_none()
}

/// Whether the text is a word, as `Station` and `ELC9` are. `1.2.3` and `NaN` are flawed numbers instead.
fn is_word(text: &str) -> bool {
    (!has_digit(text) || text.starts_with(|c: char| c.is_ascii_alphabetic())) && !is_one_of(text, MISSING_VALUES)
}
