//! Reads a soil column from a table, and writes one as text.

use super::doubts::doubts;
use super::error::ColumnTextError;
use super::layout::LayerReader;
use super::{roles, shape, units};
use crate::base::progress::{Progress, finish};
use crate::files::table::{Choices, ColumnReading, Interpreted, Proposal, Sheet, Table, find_tables, largest, settle};
use crate::files::text::has_digit;
use crate::science::simulate::{Column, ColumnError, Layer, MAX_LAYERS};

/// A profile is listed for plotting with two rows for each layer, so this many rows are enough for any.
const MOST_ROWS: usize = 2 * MAX_LAYERS + 2;

/// Gives the best reading of a sheet's tables as a soil column, which `choices` override.
pub fn read_tables(tables: &[Table], choices: &Choices) -> Interpreted<Column, ColumnTextError> {
    let table = layer_table(tables);
    let is_headed = roles::is_headed(&table);
    let proposals = if is_headed { roles::by_heading(&table) } else { shape::by_shape(&table) };
    let unstated = |index: usize, columns: &[ColumnReading]| {
        units::infer(columns[index].role, &table.columns[index].sample(), columns, &table.prose)
    };
    let (mut reading, mut notices) = settle(std::slice::from_ref(&table), &proposals, choices, unstated);
    if choices.columns.is_empty() {
        if !is_headed && proposals.iter().any(|proposal| matches!(proposal, Proposal::Recognised(_))) {
            let names: Vec<&str> = proposals.iter().map(|proposal| proposal.role().noun()).collect();
            notices.insert(0, format!("There is no heading, so the columns are read as: {}.", names.join(", ")));
        }
        reading.doubts.splice(..0, doubts(&table, tables, &proposals));
    }
    let result = match table.len() {
        rows if rows > MOST_ROWS => Err(ColumnError::TooManyLayers(rows - 1).into()),
        _ => LayerReader::new(&table, &reading.columns).and_then(|reader| reader.column(&mut notices)),
    };
    // The notices are about a profile, and would only bury the cause of an error.
    Interpreted { reading, notices: if result.is_ok() { notices } else { Vec::new() }, result }
}

/// The table of layers: the first whose headings name a profile, or else the longest. It goes on past the names of
/// strata, and past a word in place of the half-space's thickness, up to any other table with headings of its own.
pub fn layer_table<'s>(tables: &[Table<'s>]) -> Table<'s> {
    // Without headings, a block between two names of strata is only a part of the profile.
    let shape = |table: &Table| (table.span.clone(), table.numeric_columns().count());
    let largest = largest(tables);
    let first_alike = tables.iter().find(|table| shape(table) == shape(largest));
    let table = tables.iter().find(|table| roles::is_headed(table)).or(first_alike).unwrap_or(largest);
    if table.is_marked || table.rows.len() > MOST_ROWS {
        return table.clone();
    }
    let sheet = table.sheet;
    let end = tables
        .iter()
        .find(|later| later.rows[0] as usize > table.last_row() + 1 && later.is_headed())
        .map_or(u32::MAX, |later| later.rows[0]);
    let numbers = |row: u32| sheet.cells(row as usize, table.span.clone()).filter(|cell| has_digit(cell.text)).count();
    let is_layer = |&row: &u32| {
        let is_as_wide = !sheet.dialect.is_spaced() || sheet.width(row as usize) >= sheet.width(table.rows[0] as usize);
        row as usize <= table.last_row()
            || (row < end
                && is_as_wide
                && numbers(row) > 0
                && numbers(row) + 2 >= table.numeric_columns().count().min(4))
    };
    table.with_rows(table.rows_to_end().into_iter().filter(is_layer).take(10 * MOST_ROWS).collect())
}

impl Column {
    /// Reads the text that [`Column::to_csv`] wrote.
    pub fn from_csv(text: &str) -> Result<Self, ColumnTextError> {
        let progress = Progress::default();
        let sheet = finish(Sheet::read(text, &progress)).map_err(|_| ColumnError::Empty)?;
        let tables = finish(find_tables(&sheet, &Choices::default(), &progress));
        if tables.is_empty() {
            Err(ColumnError::Empty.into())
        } else {
            read_tables(&tables, &Choices::default()).result
        }
    }

    /// Writes text that [`Column::from_csv`] turns back into exactly this column.
    pub fn to_csv(&self) -> String {
        let mut csv = String::from("thickness_m,vs_m_s,q,density_g_cm3\n");
        for Layer { thickness_m, vs_m_s, q, density_g_cm3 } in self.rows() {
            let thickness = if thickness_m.is_finite() { thickness_m.to_string() } else { "half-space".into() };
            csv += &format!("{thickness},{vs_m_s},{q},{density_g_cm3}\n");
        }
        csv
    }
}
