//! A text as rows of cells. A workbook's sheet has been written as text before it comes here.

use std::ops::Range;

use super::{Cell, CellKind, GridRow};
use crate::base::progress::Progress;
use crate::files::text::{CellRange, Dialect, HIDDEN_ROWS, REMARK_MARK, push_fortran_numbers, start_of};
use crate::science::records::{MAX_FILE_BYTES, MAX_SAMPLES};

/// The limit leaves room for titles and comments above the longest record.
const MOST_ROWS: usize = MAX_SAMPLES + 10_000;
/// A cell with a value takes at least two bytes of a file, so only empty cells can pass this limit.
const MOST_CELLS: usize = MAX_FILE_BYTES as usize / 2;
const LONGEST_LINE_BYTES: usize = 1 << 15;
const LONGEST_PHRASE_BYTES: usize = 100;
const FIRST_ROWS_SHOWN: usize = 120;
/// This many rows are shown on either side of a block's first and last rows.
const NEARBY_ROWS_SHOWN: usize = 6;
const COLUMNS_SHOWN: usize = 40;
const CELL_BYTES_SHOWN: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum SheetError {
    #[error("the table has more rows than the limit of 2,000,000")]
    TooManyRows,
    #[error("the table has more cells than the limit of 25,000,000")]
    TooManyCells,
}

#[derive(Clone, Copy)]
struct SheetRow {
    line: u32,
    first_cell: u32,
    /// The byte of the source at which the row's first cell starts.
    start: u32,
    is_comment: bool,
}

/// The rows of a text that are not blank. A row is named by its index, which is not its line.
pub struct Sheet<'t> {
    source: &'t str,
    pub dialect: Dialect,
    rows: Vec<SheetRow>,
    /// The text of every cell, end to end. A string for each cell would take several times the memory.
    text: String,
    /// Where each cell starts in `text`.
    starts: Vec<u32>,
    kinds: Vec<CellKind>,
    /// Sentences on what a workbook hid or lacked.
    pub remarks: Vec<String>,
}

impl<'t> Sheet<'t> {
    pub async fn read(source: &'t str, progress: &Progress) -> Result<Self, SheetError> {
        let dialect = Dialect::detect(source, &progress.step(0, 100)).await;
        let mut sheet = Self {
            source,
            dialect,
            rows: Vec::new(),
            text: String::with_capacity(source.len()),
            starts: Vec::new(),
            kinds: Vec::new(),
            remarks: Vec::new(),
        };
        let mut cells = dialect.cells(source);
        while let Some(cell) = cells.next_pausing(progress).await {
            if let Some(remark) =
                cell.text.strip_prefix(REMARK_MARK).filter(|_| cell.is_comment && sheet.remarks.len() < 10)
            {
                sheet.remarks.push(start_of(remark, 500).into());
                continue;
            }
            if sheet.rows.last().is_none_or(|row| row.line as usize != cell.line) {
                if sheet.rows.len() == MOST_ROWS {
                    return Err(SheetError::TooManyRows);
                }
                let first_cell = sheet.kinds.len() as u32;
                sheet.rows.push(SheetRow {
                    line: cell.line as u32,
                    first_cell,
                    start: cell.start as u32,
                    is_comment: cell.is_comment,
                });
            }
            if cell.is_comment {
                sheet.push(start_of(&cell.text, LONGEST_LINE_BYTES), CellKind::Text);
            } else if dialect.is_spaced() {
                sheet.push_spaced(&cell.text);
            } else {
                sheet.push_at(cell.column, &cell.text)?;
            }
        }
        Ok(sheet)
    }

    fn push(&mut self, text: &str, kind: CellKind) {
        self.starts.push(self.text.len() as u32);
        self.kinds.push(kind);
        self.text.push_str(text);
    }

    fn push_at(&mut self, column: usize, text: &str) -> Result<(), SheetError> {
        let empty_count = column.saturating_sub(self.width(self.rows.len() - 1));
        if self.kinds.len() + empty_count > MOST_CELLS {
            return Err(SheetError::TooManyCells);
        }
        (0..empty_count).for_each(|_| self.push("", CellKind::Empty));
        self.push(text, CellKind::of(text));
        Ok(())
    }

    /// Adds a word of a text that spaces separate. There, `Sa (g)` comes as two words, and fixed-width fields may
    /// touch.
    fn push_spaced(&mut self, word: &str) {
        let row = self.rows.len() - 1;
        let last = self.width(row).checked_sub(1).map_or("", |column| self.cell(row, column).text);
        let kind = CellKind::of(word);
        let mut touching = Vec::new();
        if continues_phrase(last, word) {
            let joined_kind = CellKind::of(&format!("{last} {word}"));
            self.text.extend([" ", word]);
            self.kinds.pop();
            self.kinds.push(joined_kind);
        } else if kind == CellKind::Text && !is_dotted_date(word) && push_fortran_numbers(word, &mut touching) {
            touching.into_iter().for_each(|number| self.push(&format!("{number:e}"), CellKind::Number));
        } else {
            self.push(word, kind);
        }
    }

    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    pub fn line(&self, row: usize) -> usize {
        self.rows[row].line as usize
    }

    pub fn is_comment(&self, row: usize) -> bool {
        self.rows[row].is_comment
    }

    /// The number of a row's cells, up to the last that is not empty.
    pub fn width(&self, row: usize) -> usize {
        let end = self.rows.get(row + 1).map_or(self.kinds.len(), |next| next.first_cell as usize);
        end - self.rows[row].first_cell as usize
    }

    /// A cell, which is empty past the end of its row.
    pub fn cell(&self, row: usize, column: usize) -> Cell<'_> {
        let empty = Cell { text: "", kind: CellKind::Empty, line: self.line(row), mark: self.dialect.mark };
        if column >= self.width(row) {
            return empty;
        }
        let index = self.rows[row].first_cell as usize + column;
        let end = self.starts.get(index + 1).map_or(self.text.len(), |&next| next as usize);
        Cell { text: &self.text[self.starts[index] as usize..end], kind: self.kinds[index], ..empty }
    }

    /// A row's cells in some columns, up to the end of the row.
    pub fn cells(
        &self,
        row: usize,
        columns: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = Cell<'_>> + ExactSizeIterator + Clone {
        (columns.start..columns.end.min(self.width(row))).map(move |column| self.cell(row, column))
    }

    pub fn row(&self, row: usize) -> impl DoubleEndedIterator<Item = Cell<'_>> + ExactSizeIterator + Clone {
        self.cells(row, 0..usize::MAX)
    }

    /// A row as the file has it, from its first cell on. A comment comes without its marks.
    pub fn line_text(&self, row: usize) -> &str {
        let rest =
            if self.is_comment(row) { self.cell(row, 0).text } else { &self.source[self.rows[row].start as usize..] };
        start_of(rest, LONGEST_LINE_BYTES).split('\n').next().unwrap_or_default()
    }

    /// The rows whose lines lie in a range.
    pub fn rows_in(&self, range: CellRange) -> Range<usize> {
        let start = self.rows.partition_point(|row| (row.line as usize) < range.top);
        start..self.rows.partition_point(|row| row.line as usize <= range.bottom)
    }

    /// Whether the sheet is from a workbook with hidden rows, and some lines of a range are missing.
    pub fn may_hide_rows_in(&self, range: CellRange) -> bool {
        self.remarks.iter().any(|remark| remark.starts_with(HIDDEN_ROWS))
            && self.rows_in(range).len() <= range.bottom - range.top
    }

    /// The rows to show the user: the first and the last, and those where the blocks start and end.
    pub fn excerpt(&self, blocks: &[CellRange]) -> Vec<GridRow> {
        let outer_blocks = blocks.first().into_iter().chain(blocks.last()).map(|&block| self.rows_in(block));
        let edges = outer_blocks.flat_map(|rows| [rows.start, rows.end]).chain([self.rows.len()]);
        let nearby = edges.flat_map(|edge| edge.saturating_sub(NEARBY_ROWS_SHOWN)..edge + NEARBY_ROWS_SHOWN);
        let mut shown: Vec<usize> = (0..FIRST_ROWS_SHOWN).chain(nearby).filter(|&row| row < self.rows.len()).collect();
        shown.sort_unstable();
        shown.dedup();
        let grid_row = |&row: &usize| GridRow {
            line: self.line(row),
            cells: self.cells(row, 0..COLUMNS_SHOWN).map(|cell| start_of(cell.text, CELL_BYTES_SHOWN).into()).collect(),
            is_comment: self.is_comment(row),
            follows_gap: row > 0 && shown.binary_search(&(row - 1)).is_err(),
        };
        shown.iter().map(grid_row).collect()
    }
}

/// Whether a word is like `2020.01.15`, which would pass for two fields that touch.
fn is_dotted_date(word: &str) -> bool {
    word.len() <= 10 && word.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
}

/// Whether a word belongs with the one before it, as a unit in brackets does.
pub(super) fn continues_phrase(last: &str, word: &str) -> bool {
    let opens = |text: &str| text.bytes().filter(|byte| matches!(byte, b'(' | b'[')).count();
    let is_open = || opens(last) > last.bytes().filter(|byte| matches!(byte, b')' | b']')).count();
    let is_attached = word.starts_with(['(', '[']) && !last.ends_with([')', ']']);
    (1..LONGEST_PHRASE_BYTES).contains(&last.len()) && (is_attached || word == "%" || is_open())
}
