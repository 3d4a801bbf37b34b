//! Finds the blocks of a sheet, which are its runs of rows that hold data.
//!
//! A block is followed down its body, which is the group of neighbouring columns that hold its longest run of numbers.
//! Small tables and notes beside the body therefore neither start nor end it.

use std::ops::Range;

use super::{Cell, Heading, Quantity, Sheet, StatedUnit};
use crate::base::progress::Progress;
use crate::files::text::has_digit;

/// A body is judged from this many rows and columns.
const SAMPLED_ROWS: usize = 60;
const SAMPLED_COLUMNS: usize = 400;
/// The search ends after this many rows have been tried as the start of a block.
const MOST_STARTS: usize = 5000;
/// Only this many comments within a block are searched for a title.
const MOST_COMMENTS_READ: usize = 100;
const MOST_INTERRUPTING_ROWS: usize = 6;
/// Shaking does not rise or fall for as many rows as this.
const ROWS_THAT_SHOW_ORDER: usize = 200;
const ROWS_PER_PAUSE: usize = 4096;

pub struct Block {
    /// The rows of the sheet, which may include comments.
    pub rows: Range<usize>,
    pub body: Range<usize>,
    /// The headings lie above this row. It is the block's first row, unless the user has marked only the lower part of
    /// a table.
    pub heading_end: usize,
    /// The rows of text among the data that are passed over, such as headings that are repeated on each page.
    pub interruptions: Vec<usize>,
}

impl Block {
    /// Whether the times, periods or depths in the first column carry on in the next block, and the text between the
    /// two says nothing new about them.
    fn is_continued_by(&self, next: &Self, sheet: &Sheet) -> bool {
        let between = self.rows.end..next.rows.start;
        if self.body != next.body || self.body.len() < 2 || !(1..=MOST_INTERRUPTING_ROWS).contains(&between.len()) {
            return false;
        }
        let last_rows = self.rows.clone().rev().take(ROWS_THAT_SHOW_ORDER);
        let axis: Vec<f64> = [next.rows.start]
            .into_iter()
            .chain(last_rows)
            .filter_map(|row| sheet.cell(row, self.body.start).number().ok())
            .collect();
        let is_onward = axis.len() > 2 && axis[0] != axis[1] && (axis.is_sorted() || axis.iter().rev().is_sorted());
        let says_nothing_new = |row: usize| {
            let text = sheet.line_text(row);
            let is_repeated =
                (0..self.rows.start).rev().take(MOST_INTERRUPTING_ROWS).any(|above| sheet.line_text(above) == text);
            let line = Heading::new(text);
            is_repeated
                || (line.quantity == Quantity::Unknown && line.unit == StatedUnit::None && line.damping.is_none())
        };
        is_onward && between.into_iter().all(says_nothing_new)
    }

    fn join(&mut self, next: Self, sheet: &Sheet) {
        // A row with a mistyped number stays among the data, so that the error can name its line.
        let is_mistyped =
            |row: usize| sheet.width(row) == sheet.width(next.rows.start) && sheet.row(row).any(Cell::is_number);
        self.interruptions.extend((self.rows.end..next.rows.start).filter(|&row| !is_mistyped(row)));
        self.rows.end = next.rows.end;
    }
}

pub async fn find_blocks(sheet: &Sheet<'_>, progress: &Progress) -> Vec<Block> {
    let mut blocks: Vec<Block> = Vec::new();
    let mut starts_tried = 0;
    let mut next = 0;
    for row in 0..sheet.row_count() {
        if row % ROWS_PER_PAUSE == 0 {
            progress.pause(row, sheet.row_count()).await;
        }
        let Some(body) = (row >= next).then(|| Body::at(sheet, row, 0..usize::MAX)).flatten() else { continue };
        starts_tried += 1;
        if starts_tried > MOST_STARTS {
            break;
        }
        if !body.starts_at(row) {
            continue;
        }
        next = body.end_from(row, progress).await;
        // A longer table beside the last block may have started higher up than this row.
        let is_beside = |last: &&Block| {
            last.rows.end == row && (last.body.end <= body.columns.start || body.columns.end <= last.body.start)
        };
        let earliest = blocks.last().filter(is_beside).map_or(row, |last| last.rows.start);
        let start = (earliest..row)
            .rev()
            .take_while(|&above| body.number_count(above) == body.columns.len())
            .last()
            .unwrap_or(row);
        blocks.pop_if(|last| start < row && last.rows.len() < next - start);
        let block = Block { rows: start..next, body: body.columns, heading_end: start, interruptions: Vec::new() };
        match blocks.last_mut() {
            Some(last) if last.is_continued_by(&block, sheet) => last.join(block, sheet),
            _ => blocks.push(block),
        }
    }
    blocks
}

/// The block in a range that the user has marked. Its first rows may be headings, and all the rest are data.
pub fn marked_block(sheet: &Sheet, rows: Range<usize>, columns: Range<usize>) -> Option<Block> {
    rows.clone().take(MOST_STARTS).find_map(|row| {
        let body = Body::at(sheet, row, columns.clone()).filter(|body| body.starts_at(row))?;
        let heading_end = (0..row).rev().take_while(|&above| body.continues_at(above)).last().unwrap_or(row);
        Some(Block { rows: row..rows.end, body: body.columns, heading_end, interruptions: Vec::new() })
    })
}

struct Body<'s> {
    sheet: &'s Sheet<'s>,
    columns: Range<usize>,
    /// Whether the rows have text to the right of the body.
    has_remarks: bool,
}

impl<'s> Body<'s> {
    /// The body of a block that would start at a row, or `None` if the row has no number in these columns.
    fn at(sheet: &'s Sheet<'s>, start: usize, within: Range<usize>) -> Option<Self> {
        let within = within.start..within.end.min(within.start + SAMPLED_COLUMNS);
        let below = || (start..sheet.row_count()).take(SAMPLED_ROWS).filter(|&row| !sheet.is_comment(row));
        let run = |column: usize| below().take_while(move |&row| sheet.cell(row, column).is_value());
        let numbered =
            (within.start..within.end.min(sheet.width(start))).filter(|&column| sheet.cell(start, column).is_number());
        let longest = numbered.rev().max_by_key(|&column| run(column).count())?;
        let rows: Vec<usize> = run(longest).collect();
        // A column of the body may start below some headings, and may have a few gaps.
        let is_in_body = |column: &usize| {
            let has_value = |row: &&usize| sheet.cell(**row, *column).is_value();
            let count = rows.iter().filter(has_value).count();
            let from_first = rows.iter().skip_while(|row| !has_value(row)).count();
            (count >= 3 || 2 * count >= rows.len()) && 3 * count >= 2 * from_first
        };
        let left = (within.start..longest).rev().take_while(is_in_body).last().unwrap_or(longest);
        let right = (longest..within.end).take_while(is_in_body).last().unwrap_or(longest);
        let has_remarks = rows.len() > 2 && rows.iter().all(|&row| sheet.cell(row, right + 1).is_text());
        Some(Self { sheet, columns: left..right + 1, has_remarks })
    }

    fn cells(&self, row: usize) -> impl Iterator<Item = Cell<'s>> + use<'s> {
        self.sheet.cells(row, self.columns.clone())
    }

    fn first_cell(&self, row: usize) -> Cell<'s> {
        self.sheet.cell(row, self.columns.start)
    }

    fn number_count(&self, row: usize) -> usize {
        self.cells(row).filter(|cell| cell.is_number()).count()
    }

    /// Whether the row is a sentence that happens to start with a number, such as `2000 points`.
    fn is_sentence(&self, row: usize) -> bool {
        let has_word_after = || self.sheet.cell(row, self.columns.start + 1).is_text();
        self.sheet.dialect.is_spaced()
            && !self.has_remarks
            && has_word_after()
            && self.sheet.row(row).filter(|cell| cell.is_text()).count() >= self.number_count(row)
    }

    /// Whether a row is the first row of data, and not a title or a heading with numbers in it.
    fn starts_at(&self, row: usize) -> bool {
        let first = self.first_cell(row);
        if self.is_under_names(row) {
            // A flawed first row is data too, so that the refusal can name its line.
            return !is_word(first) || Heading::new(first.text).quantity == Quantity::Unknown;
        }
        let words = self.cells(row).filter(|&cell| is_word(cell)).count();
        let is_title = if self.sheet.dialect.is_spaced() {
            words > 0 || self.is_sentence(row)
        } else {
            2 * words >= self.columns.len()
        };
        let is_corner = first.is_empty() && row + 1 < self.sheet.row_count() && self.first_cell(row + 1).is_number();
        !(is_word(first) || is_title || is_corner)
    }

    /// Whether the row above has a different name over each column of the body, and one of those names is known.
    fn is_under_names(&self, row: usize) -> bool {
        let names: Vec<&str> = row
            .checked_sub(1)
            .into_iter()
            .flat_map(|above| self.cells(above))
            .filter(|cell| cell.is_text())
            .map(|cell| cell.text)
            .collect();
        names.len() == self.columns.len()
            && names.len() > 1
            && names.windows(2).all(|pair| pair[0] != pair[1])
            && names.iter().any(|name| Heading::new(name).is_named)
            && (!self.sheet.dialect.is_spaced() || self.sheet.width(row - 1) == self.sheet.width(row))
    }

    /// Whether a row below the first holds data. A row with a mistyped number does.
    fn continues_at(&self, row: usize) -> bool {
        let is_like_number = |cell: Cell| cell.is_value() || cell.text.starts_with(|c: char| c.is_ascii_digit());
        !is_word(self.first_cell(row))
            && self.cells(row).any(is_like_number)
            && !(self.is_sentence(row) && self.sheet.width(row) != self.sheet.width(row.max(1) - 1))
    }

    /// The row after the last one of the block. A comment ends the block if it names a quantity, or if the rows below
    /// it have another width.
    async fn end_from(&self, start: usize, progress: &Progress) -> usize {
        let sheet = self.sheet;
        let mut last = start;
        let mut comments_read = 0;
        for row in start + 1..sheet.row_count() {
            if row % ROWS_PER_PAUSE == 0 {
                progress.pause(row, sheet.row_count()).await;
            }
            if sheet.is_comment(row) {
                continue;
            }
            let follows_comment = row > last + 1;
            comments_read += usize::from(follows_comment);
            let is_titled = || comments_read < MOST_COMMENTS_READ && Heading::new(sheet.line_text(row - 1)).is_named;
            if !self.continues_at(row) || (follows_comment && (sheet.width(row) != sheet.width(last) || is_titled())) {
                break;
            }
            last = row;
        }
        last + 1
    }
}

/// Whether a cell is a word, as opposed to a mistyped number or a label that stands for a period or a thickness.
fn is_word(cell: Cell) -> bool {
    let is_label =
        || ["pga", "pgv", "pgd", "half-space", "halfspace"].iter().any(|label| cell.text.eq_ignore_ascii_case(label));
    let is_mistyped = || has_digit(cell.text) && !cell.text.contains(|c: char| c.is_alphabetic() && !"eE".contains(c));
    cell.is_text() && !is_label() && !is_mistyped()
}
