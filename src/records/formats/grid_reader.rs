//! Sorts the rows of a plain text file into preamble, numbers, mistakes and footer.

use super::grid::{Grid, GridRow};
use super::heading::{Heading, Quantity};
use super::scanner::push_numbers;
use crate::progress::Progress;
use crate::records::limits::check_sample_count;
use crate::records::search::is_among;
use crate::records::{LimitError, MAX_CHANNELS, MAX_FILE_BYTES, MAX_SAMPLES, ReadError};
use crate::text::{Cell, NumberError, Table, is_number, start_of};

const LONGEST_PREAMBLE_BYTES: usize = 1 << 15;
const SAMPLED_CELLS: usize = 4000;

/// With more unexpected words than this, a file is a document and not worth reading to its end.
const MOST_WORDS: usize = 100_000;

/// Up to this many rows of numbers, if a line of words follows them, can be part of the preamble.
const MOST_PREAMBLE_ROWS: usize = 3;

/// What programs write for a value that they do not have.
const MISSING: &str = "nan -nan na n/a #n/a null none inf -inf +inf infinity -infinity #div/0! #value! #ref! #num!";

/// The first cell of a row that is not a number.
struct Stray {
    line: usize,
    cause: NumberError,
}

impl From<Stray> for ReadError {
    fn from(Stray { line, cause }: Stray) -> Self {
        Self::Number { line, cause }
    }
}

/// The row being read.
#[derive(Default)]
struct Pending {
    start: usize,
    numbers: usize,
    stray: Option<Stray>,
    /// Whether it reads like a title, not like data with a mistake in it.
    is_prose: bool,
    has_cell_without_digit: bool,
}

struct Reader<'a> {
    table: Table<'a>,
    grid: Grid<'a>,
    label_columns: Vec<bool>,
    /// Empty columns to the left of the data.
    margin: usize,
    words: usize,
    row: Pending,
    /// Where rows start, just above the first good one, that could be either titles or flawed data.
    doubt: Option<Stray>,
    /// The first text since the last row of numbers.
    interruption: Option<Stray>,
}

pub async fn read_grid<'a>(text: &'a str, progress: &Progress) -> Result<Grid<'a>, ReadError> {
    let table = Table::detect(text, &progress.step(0, 100)).await;
    let mut grid = Grid { is_spaced: table.is_spaced(), ..Grid::default() };
    // Room for the most that the text can hold: growing would copy it all without a pause.
    grid.cells.reserve(text.len() / 2 + 1);
    grid.rows.reserve(MAX_SAMPLES.min(text.len() / 2) + 2);
    let (mut cells, label_columns, row) = (table.cells(), label_columns(&table), Pending::default());
    let mut reader = Reader { table, grid, label_columns, margin: 0, words: 0, row, doubt: None, interruption: None };
    let mut line = 0;
    while let Some(cell) = cells.next_pausing(progress).await {
        if cell.line != line {
            reader.end_row(std::mem::replace(&mut line, cell.line))?;
            if reader.grid.rows.is_empty() {
                reader.margin = cell.column;
            }
        }
        reader.push(&cell)?;
    }
    reader.end_row(line)?;
    reader.finish(text)
}

/// Which columns hold names or remarks beside the numbers, in most rows of the later half of a sample.
fn label_columns(table: &Table) -> Vec<bool> {
    let sample: Vec<Cell> = table.cells().take(SAMPLED_CELLS).collect();
    let (mut labels, mut rows) = ([0; MAX_CHANNELS], 0);
    for row in sample[sample.len() / 2..].chunk_by(|a, b| a.line == b.line) {
        rows += 1;
        let is_data = row.iter().any(|cell| is_number(&cell.text));
        for cell in row.iter().filter(|cell| is_data && cell.column < MAX_CHANNELS) {
            labels[cell.column] += usize::from(is_word(&cell.text));
        }
    }
    labels.iter().map(|&count| count > 2 && 2 * count > rows).collect()
}

fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

fn is_word(text: &str) -> bool {
    (!has_digit(text) || text.starts_with(|c: char| c.is_ascii_alphabetic())) && !is_among(text, MISSING)
}

impl<'a> Reader<'a> {
    fn push(&mut self, cell: &Cell) -> Result<(), ReadError> {
        let (Grid { cells, rows, is_spaced, .. }, row) = (&mut self.grid, &mut self.row);
        if !*is_spaced && row.stray.is_none() {
            let place = row.start + cell.column.saturating_sub(self.margin);
            if place > cells.len() + MAX_CHANNELS || place as u64 > MAX_FILE_BYTES / 2 {
                return Err(LimitError::Channels.into());
            }
            if cell.column < self.margin && is_number(&cell.text) {
                return Err(ReadError::Number { line: rows[0].line, cause: NumberError::Empty });
            }
            cells.resize(place.max(cells.len()), f64::NAN);
        }
        if self.label_columns.get(cell.column) == Some(&true) {
            cells.push(f64::NAN);
            return Ok(());
        }
        let cause = match self.table.number(&cell.text) {
            Ok(value) => {
                cells.push(value);
                None
            }
            Err(NumberError::Malformed(_)) if *is_spaced && push_numbers(&cell.text, cells) => None,
            Err(cause) => Some(cause),
        };
        let Some(cause) = cause else {
            row.numbers += 1;
            return Ok(());
        };
        self.words += 1;
        if self.words > MOST_WORDS {
            return Err(self.doubt.take().map_or(ReadError::NoNumbers, ReadError::from));
        }
        let could_be_title = rows.is_empty() && !is_among(&cell.text, MISSING) && !is_number(&cell.text);
        row.is_prose |= could_be_title || (row.numbers == 0 && row.stray.is_none() && is_word(&cell.text));
        row.has_cell_without_digit |= !has_digit(&cell.text);
        row.stray.get_or_insert(Stray { line: cell.line, cause });
        Ok(())
    }

    fn end_row(&mut self, line: usize) -> Result<(), ReadError> {
        let Pending { start, numbers, stray, is_prose, has_cell_without_digit } = std::mem::take(&mut self.row);
        match stray {
            None if numbers > 0 => self.keep_row(GridRow { line, start, width: self.grid.cells.len() - start })?,
            Some(stray) if !is_prose && self.interruption.is_none() => return Err(stray.into()),
            stray => {
                self.grid.cells.truncate(start);
                if self.grid.rows.is_empty() {
                    self.doubt = self.doubt.take().or(stray).filter(|_| numbers > 0 && !has_cell_without_digit);
                } else {
                    self.interruption = self.interruption.take().or(stray);
                }
            }
        }
        self.row.start = self.grid.cells.len();
        Ok(())
    }

    fn keep_row(&mut self, mut row: GridRow) -> Result<(), ReadError> {
        let Grid { rows, cells, notices, .. } = &mut self.grid;
        if let Some(stray) = self.interruption.take() {
            if rows.len() > MOST_PREAMBLE_ROWS || (rows.len() > 1 && rows[rows.len() - 1].width == row.width) {
                return Err(stray.into());
            }
            *notices = vec![format!("The numbers above line {} were taken as a title.", stray.line)];
            rows.clear();
            cells.drain(..std::mem::take(&mut row.start));
            self.doubt = None;
        }
        rows.push(row);
        // The first row may be a count.
        Ok(check_sample_count(rows.len() - 1)?)
    }

    fn finish(self, text: &'a str) -> Result<Grid<'a>, ReadError> {
        let Self { table, mut grid, margin, doubt, interruption, .. } = self;
        let Some(first_line) = grid.rows.first().map(|row| row.line) else {
            return Err(doubt.map_or(ReadError::NoNumbers, ReadError::from));
        };
        let head = start_of(text, LONGEST_PREAMBLE_BYTES);
        let above = |line: usize| &head[..head.split_inclusive('\n').take(line - 1).map(str::len).sum()];
        let width = grid.width();
        let headings_above = |line: usize| Heading::of_columns(&table, above(line), margin, width);
        // Titles do not come after headings.
        let is_headed = |line| headings_above(line).iter().any(|heading| heading.quantity != Quantity::Unstated);
        if let Some(stray) = doubt.filter(|stray| width > 1 && is_headed(stray.line)) {
            return Err(stray.into());
        }
        if let Some(footer) = interruption {
            grid.notices.push(format!("Line {} and what follows it were not read.", footer.line));
        }
        if self.label_columns.contains(&true) {
            grid.notices.push("Columns of text were left out.".into());
        }
        (grid.preamble, grid.headings) = (above(first_line), headings_above(first_line));
        Ok(grid)
    }
}
