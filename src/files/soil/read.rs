//! Reads a soil column from text, and writes one as text.

use super::error::{ColumnTextError, Remarks};
use super::layer_table::{Defaults, LayerTable};
use super::layout::LayerReader;
use super::{roles, units};
use crate::base::progress::{Progress, finish};
use crate::files::table::{Choices, ColumnReading, Interpreted, Reading};
use crate::files::text::{decode, start_of};
use crate::science::simulate::{Column, ColumnError, Layer, MAX_LAYERS};

/// This limit is far more than the most layers take, and little enough to read without a pause.
const MOST_BYTES: usize = 1 << 20;

impl Column {
    /// Reads a file, or the bytes of pasted text, for a caller that cannot show doubts or notices. It therefore refuses
    /// a table that is in doubt, or that lacks its Q or its half-space.
    pub fn read(bytes: &[u8]) -> Result<Self, ColumnTextError> {
        if bytes.len() > MOST_BYTES {
            return Err(ColumnTextError::TooLarge);
        }
        let text = finish(decode(bytes, &Progress::default()))?;
        let read_as = |defaults| {
            let table = LayerTable::of(&text, defaults);
            let mut remarks = Remarks::default();
            let columns = columns_of(&table, &Choices::default(), defaults, &mut remarks);
            let column = Self::of_table(&table, &columns, &mut remarks)?;
            remarks.refusal.map_or(Ok(column), Err)
        };
        read_as(Defaults::OwnFormat).or_else(|refusal| read_as(Defaults::Inferred).or(Err(refusal)))
    }

    /// Gives the best reading of a table, which `choices` override. The text comes from [`decode`].
    pub fn interpret(text: &str, choices: &Choices) -> Interpreted<Self, ColumnTextError> {
        let table = LayerTable::of(start_of(text, MOST_BYTES), Defaults::Inferred);
        let mut remarks = Remarks::default();
        let columns = columns_of(&table, choices, Defaults::Inferred, &mut remarks);
        let result = if text.len() > MOST_BYTES {
            Err(ColumnTextError::TooLarge)
        } else {
            Self::of_table(&table, &columns, &mut remarks)
        };
        let reading = Reading { columns, first_rows: table.first_rows(), doubts: remarks.doubts, ..Reading::default() };
        Interpreted { reading, result, notices: remarks.notices }
    }

    pub(super) fn of_table(
        table: &LayerTable,
        columns: &[ColumnReading],
        remarks: &mut Remarks,
    ) -> Result<Self, ColumnTextError> {
        match table.row_count {
            0 => Err(ColumnError::Empty.into()),
            rows if rows > MAX_LAYERS + 1 => Err(ColumnError::TooManyLayers(rows - 1).into()),
            _ => LayerReader::new(table, columns).map_err(|problem| problem.at(table.first_line()))?.column(remarks),
        }
    }

    /// Writes text that [`Column::read`] turns back into exactly this column.
    pub fn to_csv(&self) -> String {
        let mut csv = String::from("thickness_m,vs_m_s,q,density_g_cm3\n");
        for Layer { thickness_m, vs_m_s, q, density_g_cm3 } in self.rows() {
            let thickness = if thickness_m.is_finite() { thickness_m.to_string() } else { "half-space".into() };
            csv += &format!("{thickness},{vs_m_s},{q},{density_g_cm3}\n");
        }
        csv
    }
}

/// Gives each of the table's columns its role and its unit.
pub fn columns_of(
    table: &LayerTable,
    choices: &Choices,
    defaults: Defaults,
    remarks: &mut Remarks,
) -> Vec<ColumnReading> {
    let roles = roles::of(table, choices, defaults, remarks);
    let column = |(index, role)| ColumnReading { heading: table.name(index).into(), role, unit: None };
    let mut columns: Vec<ColumnReading> = roles.into_iter().enumerate().map(column).collect();
    units::fill(&mut columns, table, choices, defaults, remarks);
    columns
}
