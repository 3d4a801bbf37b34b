//! A flatfile's cells, kept as text so that any column can take any role.

use super::columns::is_known_name;
use super::{FlatfileError, Response};
use crate::progress::Progress;
use crate::text::{DecimalMark, NumberError, Table, decode, parse_number, start_of};

pub const MAX_ROWS: usize = 100_000;
const CELLS_PER_PAUSE: usize = 10_000;
const NAMES_IN_A_MESSAGE: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub struct Flatfile {
    names: Vec<String>,
    /// Every cell end to end, and where each one starts: a string apiece would take several times the memory.
    text: String,
    starts: Vec<usize>,
    rows: Vec<RowSpan>,
    mark: DecimalMark,
    spaced: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct RowSpan {
    line: usize,
    first_cell: usize,
    cells: usize,
}

#[derive(Clone, Copy)]
pub(super) struct FlatRow<'a> {
    flatfile: &'a Flatfile,
    span: RowSpan,
}

impl Flatfile {
    /// Reads a file, or the bytes of pasted text. Without a row of names the columns are numbered.
    pub async fn read(bytes: &[u8], progress: &Progress) -> Result<Self, FlatfileError> {
        let text = decode(bytes, &progress.step(0, 3)).await?;
        let table = Table::detect(&text, &progress.step(1, 3)).await;
        let (heading, rows) = table.heading_and_rows(&is_known_name);
        let mut flatfile = Self {
            names: heading.iter().flat_map(|heading| &heading.cells).map(|name| name.to_string()).collect(),
            text: String::new(),
            starts: vec![0],
            rows: Vec::new(),
            mark: table.mark(),
            spaced: table.is_spaced(),
        };
        let mut next_pause = 0;
        for row in rows {
            if flatfile.rows.len() == MAX_ROWS {
                return Err(FlatfileError::TooManyRows);
            }
            let first_cell = flatfile.starts.len() - 1;
            flatfile.rows.push(RowSpan { line: row.line, first_cell, cells: row.cells.len() });
            for cell in &row.cells {
                flatfile.text.push_str(cell);
                flatfile.starts.push(flatfile.text.len());
            }
            if first_cell >= next_pause {
                next_pause = first_cell + CELLS_PER_PAUSE;
                progress.step(2, 3).pause(flatfile.text.len() + first_cell, text.len()).await;
            }
        }
        let widest = flatfile.rows.iter().map(|row| row.cells).max().ok_or(FlatfileError::Empty)?;
        if heading.is_none() {
            flatfile.names.resize(widest, String::new());
        }
        for (index, name) in flatfile.names.iter_mut().enumerate().filter(|(_, name)| name.is_empty()) {
            *name = format!("column {}", index + 1);
        }
        Ok(flatfile)
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    /// The columns whose names say that they hold a ground motion.
    pub fn responses(&self) -> Vec<Response> {
        let response = |(column, name): (usize, &String)| Response::new(column, name);
        self.names.iter().enumerate().map(response).filter(Response::is_recognised).collect()
    }

    /// Any column as a response, by its name. If none has that name exactly, letter case and punctuation
    /// other than a point do not count.
    #[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "only the command line uses it"))]
    pub fn response(&self, wanted: &str) -> Result<Response, FlatfileError> {
        let loosely = |name: &str| {
            name.to_ascii_lowercase().replace(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && c != '.', "")
        };
        let exact = self.names.iter().any(|name| name == wanted);
        let is_wanted = |name: &str| if exact { name == wanted } else { loosely(name) == loosely(wanted) };
        let mut matches = self.names.iter().enumerate().filter(|(_, name)| is_wanted(name));
        match (matches.next(), matches.next()) {
            (Some((column, name)), None) => Ok(Response::new(column, name)),
            (Some(_), Some(_)) => Err(FlatfileError::RepeatedColumn(wanted.into())),
            (None, _) => Err(FlatfileError::NoSuchColumn { wanted: wanted.into(), names: self.listed_names() }),
        }
    }

    pub(super) fn name(&self, column: usize) -> &str {
        self.names.get(column).map_or("", |name| start_of(name, 60))
    }

    pub(super) fn listed_names(&self) -> String {
        let names: Vec<&str> = (0..self.names.len().min(NAMES_IN_A_MESSAGE)).map(|column| self.name(column)).collect();
        names.join(", ") + if names.len() < self.names.len() { ", …" } else { "" }
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = FlatRow<'_>> {
        self.rows.iter().map(|&span| FlatRow { flatfile: self, span })
    }
}

impl<'a> FlatRow<'a> {
    pub fn line(self) -> usize {
        self.span.line
    }

    /// Empty past the end of the row.
    pub fn cell(self, column: usize) -> &'a str {
        if column >= self.span.cells {
            return "";
        }
        let Flatfile { text, starts, .. } = self.flatfile;
        &text[starts[self.span.first_cell + column]..starts[self.span.first_cell + column + 1]]
    }

    pub fn number(self, column: usize) -> Result<f64, NumberError> {
        parse_number(self.cell(column), self.flatfile.mark)
    }

    /// Why the cells may not be under their headings. Between spaces, an empty cell leaves no trace.
    pub fn misalignment(self) -> Option<String> {
        let (cells, columns) = (self.span.cells, self.flatfile.names.len());
        (cells > columns || (cells < columns && self.flatfile.spaced))
            .then(|| format!("it has {cells} cells for {columns} columns"))
    }
}
