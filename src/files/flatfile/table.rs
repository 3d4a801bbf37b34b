//! A flatfile's cells, kept as text so that any column can take any role.

use serde::{Deserialize, Serialize};

use super::esm::EsmSpectra;
use super::names::{is_required_role, normalise};
use super::split_names;
use crate::base::progress::Progress;
use crate::base::shared::Bulk;
use crate::files::text::{DecimalMark, NotText, NumberError, Row, Table, decode, parse_number, start_of};
use crate::science::fit::{Misaligned, ResponseColumn};

const MOST_ROWS: usize = 100_000;
const CELLS_PER_PAUSE: usize = 10_000;
/// The fullness of a column is judged from this many rows.
const SAMPLED_ROWS: usize = 500;
const NAMES_IN_A_MESSAGE: usize = 12;
const NAME_BYTES_IN_A_MESSAGE: usize = 60;

/// These words mark a value as missing.
const MISSING_WORDS: [&str; 6] = ["", "na", "n/a", "nan", "null", "#n/a"];
/// These numbers mark a value as missing. NGA uses −999.
const MISSING_NUMBERS: [f64; 5] = [-999.0, -999.9, -999.99, -9999.0, -99999.0];

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum FlatfileError {
    #[error(transparent)]
    NotText(#[from] NotText),
    #[error("The flatfile has no rows of data.")]
    Empty,
    #[error("The flatfile has more than 100,000 rows, which is the limit.")]
    TooManyRows,
    #[error("The flatfile has no column \"{wanted}\". Its columns are {names}.")]
    NoSuchColumn { wanted: String, names: String },
    #[error("The flatfile has more than one column \"{0}\"; rename one.")]
    RepeatedColumn(String),
    #[error("The column \"{0}\" does not hold sites: use Vs30, class letters, rock and soil, or 0 and 1.")]
    NotSites(String),
    #[error("The column \"{0}\" does not hold fault types: use names such as SS and reverse, 0 and 1, or a rake.")]
    NotFaults(String),
}

const _: () = assert!(MOST_ROWS == 100_000, "the message names the limit");

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Flatfile {
    names: Vec<String>,
    /// The text of every cell, end to end. A string for each cell would take several times the memory.
    text: Bulk<u8>,
    /// Where each cell starts in `text`, and then where the last one ends.
    starts: Bulk<u32>,
    rows: Vec<RowSpan>,
    mark: DecimalMark,
    /// Whether spaces are what separates the cells.
    spaced: bool,
    esm: Option<EsmSpectra>,
    /// A caution that the names may not stand over their own columns.
    heading_caution: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct RowSpan {
    line: usize,
    first_cell: usize,
    cells: usize,
}

/// One row of a [`Flatfile`].
#[derive(Clone, Copy)]
pub struct FlatfileRow<'a> {
    flatfile: &'a Flatfile,
    span: RowSpan,
}

impl Flatfile {
    /// Reads a file, or the bytes of pasted text. Without a row of names the columns are numbered.
    pub async fn read(bytes: &[u8], progress: &Progress) -> Result<Self, FlatfileError> {
        let text = decode(bytes, &progress.step(0, 3)).await?;
        Self::from_text(&text, progress).await
    }

    /// Does the two steps of [`Self::read`] that follow the decoding.
    pub(super) async fn from_text(text: &str, progress: &Progress) -> Result<Self, FlatfileError> {
        let table = Table::detect(text, &progress.step(1, 3)).await;
        let (heading, rows) = table.heading_and_rows(is_column_name);
        let mut flatfile = Self {
            names: heading.iter().flat_map(|heading| &heading.cells).map(|name| name.to_string()).collect(),
            text: Bulk::default(),
            starts: vec![0].into(),
            rows: Vec::new(),
            mark: table.mark(),
            spaced: table.is_spaced(),
            esm: None,
            heading_caution: None,
        };
        let mut next_pause = 0;
        for row in rows {
            if flatfile.rows.len() == MOST_ROWS {
                return Err(FlatfileError::TooManyRows);
            }
            flatfile.push_row(&row);
            let cells = flatfile.cell_count();
            if cells >= next_pause {
                next_pause = cells + CELLS_PER_PAUSE;
                // Each cell had one delimiter after it.
                let bytes_read = flatfile.text.len() + cells;
                progress.step(2, 3).pause(bytes_read, text.len()).await;
            }
        }
        let widest = flatfile.rows.iter().map(|row| row.cells).max().ok_or(FlatfileError::Empty)?;
        let is_comma_separated = table.cells_of("a,b").count() == 2;
        if is_comma_separated {
            flatfile.heading_caution = split_names::mend(&mut flatfile.names, widest);
        }
        if heading.is_none() {
            flatfile.names.resize(widest, String::new());
        }
        for (index, name) in flatfile.names.iter_mut().enumerate().filter(|(_, name)| name.is_empty()) {
            *name = format!("column {}", index + 1);
        }
        let sampled_values = |column| flatfile.sampled_rows().map(|row| row.value(column)).collect();
        flatfile.esm = EsmSpectra::detect(&flatfile.names, sampled_values);
        Ok(flatfile)
    }

    fn push_row(&mut self, row: &Row) {
        self.rows.push(RowSpan { line: row.line, first_cell: self.cell_count(), cells: row.cells.len() });
        let text = &mut *self.text;
        let starts = &mut *self.starts;
        for cell in &row.cells {
            text.extend_from_slice(cell.as_bytes());
            starts.push(text.len() as u32);
        }
    }

    fn cell_count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    /// The columns whose names say that they hold a ground motion.
    pub fn responses(&self) -> Vec<ResponseColumn> {
        (0..self.names.len()).map(|column| self.response_at(column)).filter(ResponseColumn::is_recognised).collect()
    }

    pub(super) fn response_at(&self, column: usize) -> ResponseColumn {
        let named = ResponseColumn::new(column, self.names.get(column).map_or("", String::as_str));
        match self.esm {
            Some(esm) => esm.complete(named),
            None => named,
        }
    }

    /// Takes the column of this name as a response, whether or not the name is recognised as one.
    pub fn response(&self, wanted: &str) -> Result<ResponseColumn, FlatfileError> {
        Ok(self.response_at(self.column_named(wanted)?))
    }

    /// Finds a column by its name. If no name matches exactly, letter case and any punctuation but a point are ignored.
    pub(super) fn column_named(&self, wanted: &str) -> Result<usize, FlatfileError> {
        let loosely = |name: &str| {
            name.to_ascii_lowercase().replace(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && c != '.', "")
        };
        let exact = self.names.iter().any(|name| name == wanted);
        let is_wanted = |name: &str| if exact { name == wanted } else { loosely(name) == loosely(wanted) };
        let mut matches = self.names.iter().enumerate().filter(|(_, name)| is_wanted(name));
        match (matches.next(), matches.next()) {
            (Some((column, _)), None) => Ok(column),
            (Some(_), Some(_)) => Err(FlatfileError::RepeatedColumn(wanted.into())),
            (None, _) => Err(FlatfileError::NoSuchColumn { wanted: wanted.into(), names: self.listed_names() }),
        }
    }

    /// A column's name, cut short for a message.
    pub(super) fn name(&self, column: usize) -> &str {
        self.names.get(column).map_or("", |name| start_of(name, NAME_BYTES_IN_A_MESSAGE))
    }

    /// The first few names, for a message.
    pub(super) fn listed_names(&self) -> String {
        let names: Vec<&str> = (0..self.names.len().min(NAMES_IN_A_MESSAGE)).map(|column| self.name(column)).collect();
        names.join(", ") + if names.len() < self.names.len() { ", …" } else { "" }
    }

    pub(super) fn heading_caution(&self) -> Option<String> {
        self.heading_caution.clone()
    }

    /// A sample of rows, evenly spaced through the file.
    pub(super) fn sampled_rows(&self) -> impl Iterator<Item = FlatfileRow<'_>> {
        let step = self.rows.len().div_ceil(SAMPLED_ROWS).max(1);
        self.rows.iter().step_by(step).map(|&span| FlatfileRow { flatfile: self, span })
    }

    pub(super) fn sampled_numbers(&self, column: usize) -> impl Iterator<Item = f64> {
        self.sampled_rows().filter_map(move |row| row.value(column))
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = FlatfileRow<'_>> {
        self.rows.iter().map(|&span| FlatfileRow { flatfile: self, span })
    }
}

/// Whether a cell marks its row as the heading. The names of sites and faults do not count, because data
/// such as "rock" and "reverse" look like them.
fn is_column_name(cell: &str) -> bool {
    let normalised = normalise(cell);
    // Most cells are numbers, and this passes over them quickly.
    let starts_with_letter = normalised.starts_with(|c: char| c.is_ascii_alphabetic());
    starts_with_letter && (is_required_role(&normalised) || ResponseColumn::new(0, cell).is_recognised())
}

impl<'a> FlatfileRow<'a> {
    pub fn line(self) -> usize {
        self.span.line
    }

    /// The cell's text, which is empty past the end of the row.
    pub fn cell(self, column: usize) -> &'a str {
        if column >= self.span.cells {
            return "";
        }
        let Flatfile { text, starts, .. } = self.flatfile;
        let cell = self.span.first_cell + column;
        str::from_utf8(&text[starts[cell] as usize..starts[cell + 1] as usize]).expect("a cell was cut from text")
    }

    pub fn number(self, column: usize) -> Result<f64, NumberError> {
        parse_number(self.cell(column), self.flatfile.mark)
    }

    /// The cell's number, unless that number marks a missing value.
    pub fn value(self, column: usize) -> Option<f64> {
        self.number(column).ok().filter(|number| !MISSING_NUMBERS.contains(number))
    }

    pub fn is_missing(self, column: usize) -> bool {
        let cell = self.cell(column);
        MISSING_WORDS.iter().any(|word| cell.eq_ignore_ascii_case(word))
            || self.number(column).is_ok_and(|number| MISSING_NUMBERS.contains(&number))
    }

    /// Checks that the row's cells match the columns. A short row is taken to end in empty cells, unless spaces
    /// separate the cells. In that case an empty cell anywhere in the row leaves no trace.
    pub fn check_alignment(self) -> Result<(), Misaligned> {
        let cells = self.span.cells;
        let columns = self.flatfile.names.len();
        if cells > columns || (cells < columns && self.flatfile.spaced) {
            return Err(Misaligned { cells, columns });
        }
        Ok(())
    }
}
