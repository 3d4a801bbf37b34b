//! A flatfile's cells, kept as text so that any column can take any role.

use serde::{Deserialize, Serialize};

use super::esm::EsmSpectra;
use super::names::ColumnName;
use super::response_name::is_esm;
use super::split_names;
use crate::base::progress::Progress;
use crate::base::shared::Bulk;
use crate::files::table::{Heading, SheetError, Table, Unit, largest};
use crate::files::text::{
    DecimalMark, NotText, NumberError, is_missing_number, is_missing_word, parse_number, start_of,
};
use crate::science::fit::{Misaligned, ResponseColumn};

const MOST_ROWS: usize = 100_000;
const CELLS_PER_PAUSE: usize = 10_000;
/// The fullness of a column is judged from this many rows.
const SAMPLED_ROWS: usize = 500;
const NAMES_IN_A_MESSAGE: usize = 12;
const NAME_BYTES_IN_A_MESSAGE: usize = 60;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum FlatfileError {
    #[error(transparent)]
    NotText(#[from] NotText),
    #[error(transparent)]
    Sheet(#[from] SheetError),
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
    /// What each name says. The headings are parsed once, so that the page needs no parser.
    column_names: Vec<ColumnName>,
    responses: Vec<ResponseColumn>,
    /// The text of every cell, end to end. A string for each cell would take several times the memory.
    text: Bulk<u8>,
    /// Where each cell starts in `text`, and then where the last one ends.
    starts: Bulk<u32>,
    rows: Vec<RowSpan>,
    mark: DecimalMark,
    /// Whether spaces are what separates the cells.
    spaced: bool,
    /// Cautions that the names may not stand over their own columns, and remarks about a workbook.
    cautions: Vec<String>,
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
    /// The table that holds the records: the first that has names for them, or else the longest.
    pub(super) fn table_among<'t, 's>(tables: &'t [Table<'s>]) -> &'t Table<'s> {
        let is_known = |heading: &Heading| {
            ColumnName::of(heading).is_required_role() || ResponseColumn::new(0, heading).is_recognised()
        };
        let has_names =
            |table: &&Table| table.columns.iter().filter(|column| is_known(&column.heading)).nth(1).is_some();
        tables.iter().find(has_names).unwrap_or_else(|| largest(tables))
    }

    /// Reads every row from the table's first to the end of the sheet or of the marked cells. Rows that cannot be used
    /// are kept, so that a fit can list them.
    pub(super) async fn of_table(table: &Table<'_>, progress: &Progress) -> Result<Self, FlatfileError> {
        let rows = if table.is_marked { table.rows.to_vec() } else { table.rows_to_end() };
        if rows.len().max(table.len()) > MOST_ROWS {
            return Err(FlatfileError::TooManyRows);
        }
        Ok(Self::of_rows(table, rows, progress).await)
    }

    pub(super) async fn of_rows(table: &Table<'_>, rows: Vec<u32>, progress: &Progress) -> Self {
        let sheet = table.sheet;
        let mut flatfile = Self {
            names: Vec::new(),
            column_names: Vec::new(),
            responses: Vec::new(),
            text: Bulk::default(),
            starts: vec![0].into(),
            rows: Vec::new(),
            mark: sheet.dialect.mark,
            spaced: sheet.dialect.is_spaced(),
            cautions: sheet.remarks.clone(),
        };
        // A saved study counts the columns from the sheet's first, even if that is empty.
        let span = if table.is_marked { table.span.clone() } else { 0..usize::MAX };
        if table.is_across {
            for index in 0..table.len().min(MOST_ROWS) {
                flatfile.push_row(index + 1, table.columns.iter().map(|column| column.cell(index).text));
            }
        }
        for (index, row) in rows.iter().map(|&row| row as usize).enumerate().filter(|_| !table.is_across) {
            let pauses = flatfile.cell_count() / CELLS_PER_PAUSE;
            flatfile.push_row(sheet.line(row), sheet.cells(row, span.clone()).map(|cell| cell.text));
            if flatfile.cell_count() / CELLS_PER_PAUSE > pauses {
                progress.pause(index, rows.len()).await;
            }
        }
        let margin = if table.is_across { 0 } else { table.span.start - span.start };
        let headings = std::iter::repeat_n(Heading::default(), margin)
            .chain(table.columns.iter().map(|column| column.heading.clone()));
        flatfile.name_columns(headings.collect(), sheet.dialect.has_commas());
        flatfile
    }

    fn push_row<'t>(&mut self, line: usize, cells: impl ExactSizeIterator<Item = &'t str>) {
        self.rows.push(RowSpan { line, first_cell: self.cell_count(), cells: cells.len() });
        let text = &mut *self.text;
        let starts = &mut *self.starts;
        for cell in cells {
            text.extend_from_slice(cell.as_bytes());
            starts.push(text.len() as u32);
        }
    }

    /// Names the columns by their headings. A column without one is named by its number.
    fn name_columns(&mut self, mut headings: Vec<Heading>, has_commas: bool) {
        if let Some(last) = headings.iter().rposition(|heading| !heading.text.is_empty()) {
            headings.truncate(last + 1);
        }
        let mut names: Vec<String> = headings.iter().map(|heading| heading.text.clone()).collect();
        let widest = self.rows.iter().map(|row| row.cells).max().unwrap_or(0);
        self.cautions.extend(has_commas.then(|| split_names::mend(&mut names, widest)).flatten());
        if names.len() < headings.len() {
            headings = names.iter().map(|name| Heading::new(name)).collect();
        }
        let esm = EsmSpectra::detect(&headings, |column| self.sampled_rows().map(|row| row.value(column)).collect());
        for (index, mut heading) in headings.into_iter().enumerate() {
            if heading.text.is_empty() {
                heading.text = format!("column {}", index + 1);
            }
            let response = ResponseColumn::new(index, &heading);
            self.responses.push(match esm.filter(|_| is_esm(&heading)) {
                Some(esm) => esm.complete(response),
                None => response,
            });
            self.column_names.push(ColumnName::of(&heading));
            self.names.push(heading.text);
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
        self.responses.iter().filter(|response| response.is_recognised()).cloned().collect()
    }

    pub(super) fn response_at(&self, column: usize) -> ResponseColumn {
        self.responses[column.min(self.responses.len() - 1)].clone()
    }

    pub(super) fn column_name(&self, column: usize) -> &ColumnName {
        &self.column_names[column]
    }

    /// Takes the column of this name as a response, whether or not the name is recognised as one.
    pub fn response(&self, wanted: &str) -> Result<ResponseColumn, FlatfileError> {
        Ok(self.response_at(self.column_named(wanted)?))
    }

    /// Finds a column by its name. If no name matches exactly, letter case and any punctuation but a point are ignored.
    /// Failing that, one row of a heading is enough.
    pub(super) fn column_named(&self, wanted: &str) -> Result<usize, FlatfileError> {
        let loosely = |name: &str| {
            name.to_ascii_lowercase().replace(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && c != '.', "")
        };
        let tests: [&dyn Fn(&ColumnName) -> bool; 3] =
            [&|name| name.forms[0] == wanted, &|name| loosely(&name.forms[0]) == loosely(wanted), &|name| {
                name.forms.iter().any(|form| loosely(form) == loosely(wanted))
            }];
        let is_wanted = tests.into_iter().find(|test| self.column_names.iter().any(test)).unwrap_or(tests[0]);
        let mut matches = self.column_names.iter().enumerate().filter(|(_, name)| is_wanted(name));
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

    pub(super) fn cautions(&self) -> &[String] {
        &self.cautions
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
        let cell = self.cell(column);
        let Some(percentage) = cell.strip_suffix('%') else { return parse_number(cell, self.flatfile.mark) };
        // A cell of `40%` is 40 under `%g`, and 0.4 under `g`.
        let is_in_percent = self.flatfile.column_name(column).unit.is_some_and(Unit::is_percent);
        Ok(parse_number(percentage, self.flatfile.mark)? / if is_in_percent { 1.0 } else { 100.0 })
    }

    /// The cell's number, unless that number marks a missing value.
    pub fn value(self, column: usize) -> Option<f64> {
        self.number(column).ok().filter(|&number| !is_missing_number(number))
    }

    pub fn is_missing(self, column: usize) -> bool {
        let cell = self.cell(column);
        cell.is_empty() || is_missing_word(cell) || self.number(column).is_ok_and(is_missing_number)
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
