//! A soil column as a table of text.
//!
//! `layer_table` finds the heading and the rows. `roles` gives each column its role, from its `heading` or from the
//! `shape` of its numbers, and `units` its unit. `layout` then reads the rows into a `stack` of layers.

mod error;
mod heading;
mod layer_table;
mod layout;
mod likelihood;
mod remarks;
mod roles;
mod shape;
mod stack;
#[cfg(test)]
mod tests;
mod units;

use crate::base::progress::{Progress, finish};
use crate::files::table::{Choices, ColumnReading, Interpreted, Reading};
use crate::files::text::decode;
use crate::science::simulate::{Column, ColumnError, Layer, MAX_LAYERS};
pub use error::ColumnTextError;
use layer_table::LayerTable;
use layout::Layout;
use remarks::Remarks;

/// Far more than the most layers take, and little enough to read without a pause.
const MOST_BYTES: usize = 1 << 20;

/// How to take what a table does not state.
#[derive(Clone, Copy, PartialEq)]
enum Unstated {
    /// As in our own format: thickness, velocity, Q and density, in m, m/s, a ratio and g/cm³.
    OwnFormat,
    /// As its numbers suggest.
    Inferred,
}

impl Column {
    /// Reads a file, or the bytes of pasted text, where there is nobody to ask or to tell. So it refuses a table
    /// that is in doubt, or that lacks its Q or its half-space.
    pub fn read(bytes: &[u8]) -> Result<Self, ColumnTextError> {
        if bytes.len() > MOST_BYTES {
            return Err(ColumnTextError::TooLarge);
        }
        let text = finish(decode(bytes, &Progress::default()))?;
        let read_as = |unstated| {
            let (table, mut remarks) = (LayerTable::of(&text, unstated), Remarks::default());
            let columns = columns_of(&table, &Choices::default(), unstated, &mut remarks);
            let column = Self::of_table(&table, &columns, &mut remarks)?;
            remarks.refusal.map_or(Ok(column), Err)
        };
        read_as(Unstated::OwnFormat).or_else(|refusal| read_as(Unstated::Inferred).or(Err(refusal)))
    }

    /// The best reading of a table, which `choices` override. Takes text from [`decode`].
    pub fn interpret(text: &str, choices: &Choices) -> Interpreted<Self, ColumnTextError> {
        let table = LayerTable::of(crate::files::text::start_of(text, MOST_BYTES), Unstated::Inferred);
        let mut remarks = Remarks::default();
        let columns = columns_of(&table, choices, Unstated::Inferred, &mut remarks);
        let result = if text.len() > MOST_BYTES {
            Err(ColumnTextError::TooLarge)
        } else {
            Self::of_table(&table, &columns, &mut remarks)
        };
        let reading = Reading { columns, first_rows: table.first_rows(), doubts: remarks.doubts, ..Reading::default() };
        Interpreted { reading, result, notices: remarks.notices }
    }

    fn of_table(table: &LayerTable, columns: &[ColumnReading], remarks: &mut Remarks) -> Result<Self, ColumnTextError> {
        match table.row_count {
            0 => Err(ColumnError::Empty.into()),
            rows if rows > MAX_LAYERS + 1 => Err(ColumnError::TooManyLayers(rows - 1).into()),
            _ => Layout::new(table, columns).map_err(|problem| problem.at(table.first_line()))?.column(remarks),
        }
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

fn columns_of(table: &LayerTable, choices: &Choices, unstated: Unstated, remarks: &mut Remarks) -> Vec<ColumnReading> {
    let roles = roles::of(table, choices, unstated, remarks);
    let column = |(index, role)| ColumnReading { heading: table.name(index).into(), role, unit: None };
    let mut columns: Vec<ColumnReading> = roles.into_iter().enumerate().map(column).collect();
    units::fill(&mut columns, table, choices, unstated, remarks);
    columns
}
