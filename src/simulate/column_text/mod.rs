//! A soil column as a table of text.

mod error;
mod heading;
mod layout;

use super::{Column, ColumnError, Layer, MAX_LAYERS};
use crate::progress::{Progress, finish};
use crate::text::{Row, Table, decode, is_number};
pub use error::ColumnTextError;
use error::LineProblem;
use heading::Name;
use layout::Layout;

/// Far more than the most layers take, and little enough to read without a pause.
const MOST_BYTES: usize = 1 << 20;

impl Column {
    /// Reads a file, or the bytes of pasted text. Without a heading the columns are thickness, velocity,
    /// Q and, optionally, density.
    pub fn read(bytes: &[u8]) -> Result<Self, ColumnTextError> {
        if bytes.len() > MOST_BYTES {
            return Err(ColumnTextError::TooLarge);
        }
        let progress = Progress::default();
        let text = finish(decode(bytes, &progress))?;
        let table = finish(Table::detect(&text, &progress));
        let LayerTable { heading, rows } = LayerTable::of(&table);
        let first = rows.first().ok_or(ColumnError::Empty)?;
        if rows.len() > MAX_LAYERS + 1 {
            return Err(ColumnError::TooManyLayers(rows.len() - 1).into());
        }
        let layout = match &heading {
            Some(heading) => Layout::from_heading(&table, heading).map_err(|problem| problem.at(heading.line))?,
            None => Layout::without_heading(&table, first.cells.len()).map_err(|problem| problem.at(first.line))?,
        };
        Self::new(layout.layers(&rows)?).map_err(|error| match error {
            ColumnError::Layer { number, problem } => LineProblem::OutOfRange(problem).at(rows[number - 1].line),
            error => error.into(),
        })
    }

    /// Text that [`Column::read`] turns back into exactly this column.
    pub fn to_csv(&self) -> String {
        let mut csv = String::from("thickness_m,vs_m_s,q,density_g_cm3\n");
        for Layer { thickness_m, vs_m_s, q, density_g_cm3 } in self.rows() {
            let thickness = if thickness_m.is_finite() { thickness_m.to_string() } else { "half-space".into() };
            csv += &format!("{thickness},{vs_m_s},{q},{density_g_cm3}\n");
        }
        csv
    }
}

/// A table's heading, and those of its rows that stand for layers.
struct LayerTable<'a> {
    heading: Option<Row<'a>>,
    rows: Vec<Row<'a>>,
}

impl<'a> LayerTable<'a> {
    fn of(table: &Table<'a>) -> Self {
        let (mut heading, rows_below) = table.heading_and_rows(|text| Name::new(text).role().is_some());
        let mut rows = Vec::new();
        for row in rows_below {
            let has_number = row.cells.iter().any(|cell| is_number(cell));
            let is_stratum_name = !has_number && row.cells.len() <= 1;
            let is_units = !has_number && rows.is_empty();
            match &mut heading {
                _ if is_stratum_name => {}
                Some(heading) if is_units => append_units(heading, &row),
                _ => rows.push(row),
            }
        }
        Self { heading, rows }
    }
}

fn append_units(heading: &mut Row, units: &Row) {
    for (name, unit) in heading.cells.iter_mut().zip(&units.cells) {
        *name = format!("{name} {unit}").into();
    }
}
