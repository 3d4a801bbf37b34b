//! Finds the column of each property of the layers, and reads the rows.

use super::error::{ColumnTextError, LineProblem};
use super::roles::{ATTENUATIONS, EXTENTS};
use super::stack::{Extent, Stack};
use super::units;
use crate::files::table::{self, Cell, CellKind, ColumnReading, Role, Table, Unit};
use crate::files::text::{DecimalMark, has_digit, parse_number};
use crate::science::simulate::{Column, ColumnError, Layer};

/// This is the density in Table 1 of Boore and Joyner (1991). A density that is the same throughout has no effect on
/// any result.
const UNSTATED_DENSITY_G_CM3: f64 = 2.0;
/// This is the Q of the upper layers in the same table.
const UNSTATED_Q: f64 = 10.0;

/// A column of the table that is used.
#[derive(Clone, Copy)]
struct Field<'a> {
    column: &'a table::Column<'a>,
    role: Role,
    unit: Unit,
}

impl Field<'_> {
    /// The number in a row, in the unit that [`Layer`] has.
    fn number(self, row: usize) -> Result<f64, LineProblem> {
        let cell = self.column.cell(row);
        let number = cell
            .number_in(Some(self.unit))
            .or_else(|bad| start_of_range(cell.text).filter(|_| self.role == Role::Top).ok_or(bad));
        let number = number.map_err(|bad| LineProblem::NotANumber { role: self.role, error: bad.cause })?;
        Ok(self.unit.convert(number, units::usual(self.role)))
    }

    /// Reads a Q or a density. A damping ratio ξ is returned as Q = 1/(2ξ).
    fn property(self, row: usize) -> Result<f64, LineProblem> {
        match self.number(row)? {
            value if self.role != Role::Damping => Ok(value),
            damping_ratio if damping_ratio > 0.0 && damping_ratio <= 0.5 => Ok(0.5 / damping_ratio),
            _ => Err(LineProblem::DampingOutOfRange),
        }
    }
}

pub struct LayerReader<'a> {
    table: &'a Table<'a>,
    /// The column of thickness, or else of depth.
    extent: Field<'a>,
    velocity: Field<'a>,
    /// The column of Q, or else of damping.
    attenuation: Option<Field<'a>>,
    density: Option<Field<'a>>,
}

impl<'a> LayerReader<'a> {
    pub fn new(table: &'a Table<'a>, readings: &[ColumnReading]) -> Result<Self, ColumnTextError> {
        table.check_rows()?;
        let mut fields: Vec<Field> = Vec::new();
        for (column, &ColumnReading { role, unit, .. }) in
            table.columns.iter().zip(readings).filter(|(_, reading)| reading.role != Role::Skipped)
        {
            if let Some(earlier) = fields.iter().find(|field| field.role == role) {
                return Err(ColumnTextError::RepeatedColumn {
                    first: earlier.column.mention(),
                    second: column.mention(),
                    role,
                });
            }
            let unit = unit
                .or((role == Role::Q).then_some(Unit::Fraction))
                .ok_or_else(|| ColumnTextError::NoUnit(column.mention()))?;
            fields.push(Field { column, role, unit });
        }
        let find =
            |roles: &[Role]| roles.iter().find_map(|&role| fields.iter().copied().find(|field| field.role == role));
        Ok(Self {
            table,
            extent: find(EXTENTS).ok_or(ColumnTextError::Unassigned(Role::Thickness))?,
            velocity: find(&[Role::Vs]).ok_or(ColumnTextError::Unassigned(Role::Vs))?,
            attenuation: find(ATTENUATIONS),
            density: find(&[Role::Density]),
        })
    }

    /// Reads one layer from each row. The last row is the half-space, or else its material continues below as the
    /// half-space.
    pub fn column(&self, notices: &mut Vec<String>) -> Result<Column, ColumnTextError> {
        if self.attenuation.is_none() {
            notices.push(format!(
                "No column gives Q or damping, so every layer has Q = {UNSTATED_Q} ({}% damping), as the upper layers \
                 of Boore and Joyner's deep soil do. The column's κ₀ depends on it.",
                50.0 / UNSTATED_Q
            ));
        }
        // A row with neither an extent nor a velocity belongs to another table, or is the name of a stratum.
        let is_layer =
            |&row: &usize| self.extent.column.cell(row).is_number() || has_digit(self.velocity.column.cell(row).text);
        let is_summary =
            |&row: &usize| self.table.columns.iter().take(100).any(|column| is_summary_label(column.cell(row)));
        let (summaries, rows): (Vec<usize>, Vec<usize>) = (0..self.table.len()).filter(is_layer).partition(is_summary);
        notices.extend(summaries.iter().map(|&row| {
            format!("Line {} is a total or an average, and was left out.", self.velocity.column.cell(row).line)
        }));
        let mut stack = Stack::default();
        for &row in &rows {
            let line = self.velocity.column.cell(row).line;
            self.read_row(row, line, rows.last() == Some(&row), &mut stack, notices)
                .map_err(|problem| problem.at(line))?;
        }
        Column::new(stack.layers).map_err(|error| match error {
            ColumnError::Layer { number, problem } => LineProblem::OutOfRange(problem).at(stack.lines[number - 1]),
            error => error.into(),
        })
    }

    fn read_row(
        &self,
        row: usize,
        line: usize,
        is_last: bool,
        stack: &mut Stack,
        notices: &mut Vec<String>,
    ) -> Result<(), LineProblem> {
        // Where spaces separate the cells, a short row does not show which of its cells is empty.
        if self.table.sheet.dialect.is_spaced()
            && self.table.numeric_columns().any(|column| column.cell(row).is_empty())
        {
            return Err(LineProblem::Short);
        }
        let extent = self.extent(row, is_last)?;
        let lacks_half_space = is_last && matches!(extent, Extent::Thickness { .. } | Extent::BaseAt { .. });
        // A half-space is often given no damping or density.
        let above = stack.layers.last().filter(|_| is_last && !lacks_half_space);
        let mut property = |field: Option<Field>, unstated: f64, of_above: Option<f64>| {
            let Some(field) = field else { return Ok(unstated) };
            let is_blank = matches!(field.column.cell(row).kind, CellKind::Empty | CellKind::Missing)
                || field.number(row) == Ok(0.0);
            match (field.property(row), of_above) {
                (Err(_) | Ok(0.0), Some(value)) if is_blank => {
                    notices.push(format!("The half-space takes {} of the layer above it.", field.role.noun()));
                    Ok(value)
                }
                (result, _) => result,
            }
        };
        let material = Layer {
            thickness_m: f64::INFINITY,
            q: property(self.attenuation, UNSTATED_Q, above.map(|layer| layer.q))?,
            vs_m_s: self.velocity.number(row)?,
            density_g_cm3: property(self.density, UNSTATED_DENSITY_G_CM3, above.map(|layer| layer.density_g_cm3))?,
        };
        stack.push(material, extent, line)?;
        if lacks_half_space {
            notices.push(
                "There is no half-space, so the last layer's material goes on below it. Any contrast with \
                 rock at its base is missing."
                    .into(),
            );
            stack.push(material, Extent::HalfSpace, line)?;
        }
        Ok(())
    }

    fn extent(&self, row: usize, is_last: bool) -> Result<Extent, LineProblem> {
        let length_m = self.extent.number(row);
        let says_half_space =
            || self.table.columns.iter().any(|column| column.cell(row).text.to_ascii_lowercase().starts_with("half"));
        match self.extent.role {
            Role::Top => Ok(Extent::TopAt { depth_m: length_m? }),
            _ if is_last && !length_m.as_ref().is_ok_and(|&length_m| length_m > 0.0) => Ok(Extent::HalfSpace),
            Role::Bottom => Ok(Extent::BaseAt { depth_m: length_m? }),
            _ if !is_last && says_half_space() => Err(LineProblem::EarlyHalfSpace),
            _ => Ok(Extent::Thickness { thickness_m: length_m? }),
        }
    }
}

/// Whether a cell labels a row such as `Total` or `Vs30`, which sums the layers up.
fn is_summary_label(cell: Cell) -> bool {
    let first_word =
        cell.text.split([' ', ':', '=', '(']).next().unwrap_or_default().to_ascii_lowercase().replace(['_', ','], "");
    ["total", "totals", "sum", "average", "avg", "mean", "vs30"].contains(&first_word.as_str())
}

/// The start of a range of depths such as `4-12`, or of an open one such as `>30`.
fn start_of_range(text: &str) -> Option<f64> {
    let start = text.split(['-', '–', '~']).next()?.split(" to ").next()?;
    parse_number(start.trim_start_matches('>'), DecimalMark::Unstated).ok()
}
