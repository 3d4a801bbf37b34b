//! Finds the column of each property of the layers, and reads the rows.

use super::error::{ColumnTextError, LineProblem, Remarks, name_of};
use super::layer_table::LayerTable;
use super::roles::{ATTENUATIONS, EXTENTS};
use super::stack::{Extent, Stack};
use super::units;
use crate::files::table::{ColumnReading, Role};
use crate::files::text::Row;
use crate::science::simulate::{Column, ColumnError, Layer};

/// This is the density in Table 1 of Boore and Joyner (1991). A density that is the same throughout has no effect on
/// any result.
const UNSTATED_DENSITY_G_CM3: f64 = 2.0;
/// This is the Q of the upper layers in the same table.
const UNSTATED_Q: f64 = 10.0;

/// A column of the table, and the factor that brings its numbers to the units of [`Layer`].
#[derive(Clone, Copy)]
struct Field {
    role: Role,
    index: usize,
    scale: f64,
}

pub struct LayerReader<'a> {
    source: &'a LayerTable<'a>,
    /// The column of thickness, or else of depth.
    extent: Field,
    velocity: Field,
    /// The column of Q, or else of damping.
    attenuation: Option<Field>,
    density: Option<Field>,
}

impl<'a> LayerReader<'a> {
    pub fn new(source: &'a LayerTable<'a>, columns: &[ColumnReading]) -> Result<Self, LineProblem> {
        let mut fields: Vec<Field> = Vec::new();
        for (index, &ColumnReading { role, unit, .. }) in columns.iter().enumerate() {
            if let Some(earlier) = fields.iter().find(|field| field.role == role && role != Role::Skipped) {
                let first = source.mention(earlier.index);
                let second = source.mention(index);
                return Err(LineProblem::RepeatedColumn { first, second, role });
            }
            let scale = unit.zip(units::usual(role)).map_or(1.0, |(unit, usual)| unit.size() / usual.size());
            fields.push(Field { role, index, scale });
        }
        let find =
            |roles: &[Role]| roles.iter().find_map(|&role| fields.iter().copied().find(|field| field.role == role));
        let missing = |role, usual_names| match source.heading {
            Some(_) => LineProblem::MissingColumn { usual_names },
            None if fields.iter().all(|field| field.role == Role::Skipped) => LineProblem::NeedsHeading,
            None => LineProblem::Unassigned(role),
        };
        Ok(Self {
            source,
            extent: find(EXTENTS).ok_or_else(|| missing(Role::Thickness, "thickness_m or depth_to_top_m"))?,
            velocity: find(&[Role::Vs]).ok_or_else(|| missing(Role::Vs, "vs_m_s"))?,
            attenuation: find(ATTENUATIONS),
            density: find(&[Role::Density]),
        })
    }

    /// Reads one layer from each row. The last row is the half-space, or else its material continues below as the
    /// half-space.
    pub fn column(&self, remarks: &mut Remarks) -> Result<Column, ColumnTextError> {
        if self.attenuation.is_none() {
            let notice = format!(
                "No column gives Q or damping, so every layer has Q = {UNSTATED_Q} ({}% damping), as the upper layers \
                 of Boore and Joyner's deep soil do. The column's κ₀ depends on it.",
                50.0 / UNSTATED_Q
            );
            let lack = LineProblem::MissingColumn { usual_names: "q or damping_pct" };
            remarks.supplied(notice, lack.at(self.source.first_line()));
        }
        let rows = &self.source.rows;
        let mut stack = Stack::default();
        for (index, row) in rows.iter().enumerate() {
            self.read_row(row, index + 1 == rows.len(), &mut stack, remarks).map_err(|problem| problem.at(row.line))?;
        }
        Column::new(stack.layers).map_err(|error| match error {
            ColumnError::Layer { number, problem } => LineProblem::OutOfRange(problem).at(stack.lines[number - 1]),
            error => error.into(),
        })
    }

    fn read_row(&self, row: &Row, is_last: bool, stack: &mut Stack, remarks: &mut Remarks) -> Result<(), LineProblem> {
        // Where spaces separate the cells, an empty cell leaves no trace, so a short row cannot be trusted either.
        let cells = row.cells.len();
        let columns = self.source.width();
        if cells > columns || (cells < columns && self.source.table.is_spaced()) {
            return Err(LineProblem::Misaligned { cells, columns });
        }
        let extent = self.extent(row, is_last)?;
        let lacks_half_space = is_last && matches!(extent, Extent::Thickness { .. } | Extent::BaseAt { .. });
        // A half-space is often given no damping or density.
        let above = stack.layers.last().filter(|_| is_last && !lacks_half_space);
        let mut property = |field: Option<Field>, unstated: f64, of_above: Option<f64>| {
            let Some(field) = field else { return Ok(unstated) };
            let is_blank = matches!(row.cell(field.index), "" | "-") || self.number(row, field) == Ok(0.0);
            match (self.property(row, field), of_above) {
                (Err(lack), Some(value)) if is_blank => {
                    let notice = format!("The half-space takes {} of the layer above it.", name_of(field.role));
                    remarks.supplied(notice, lack.at(row.line));
                    Ok(value)
                }
                (result, _) => result,
            }
        };
        let material = Layer {
            thickness_m: f64::INFINITY,
            q: property(self.attenuation, UNSTATED_Q, above.map(|layer| layer.q))?,
            vs_m_s: self.number(row, self.velocity)?,
            density_g_cm3: property(self.density, UNSTATED_DENSITY_G_CM3, above.map(|layer| layer.density_g_cm3))?,
        };
        stack.push(material, extent, row.line)?;
        if lacks_half_space {
            let notice = "There is no half-space, so the last layer's material goes on below it. Any contrast with \
                          rock at its base is missing.";
            let lack = LineProblem::NoHalfSpace { cell: row.cell(self.extent.index).into() };
            remarks.supplied(notice.into(), lack.at(row.line));
            stack.push(material, Extent::HalfSpace, row.line)?;
        }
        Ok(())
    }

    fn extent(&self, row: &Row, is_last: bool) -> Result<Extent, LineProblem> {
        let length_m = self.number(row, self.extent);
        let says_half_space = || row.cells.iter().any(|cell| cell.to_ascii_lowercase().starts_with("half"));
        match self.extent.role {
            Role::Top => Ok(Extent::TopAt { depth_m: length_m? }),
            _ if is_last && !length_m.as_ref().is_ok_and(|&length_m| length_m > 0.0) => Ok(Extent::HalfSpace),
            Role::Bottom => Ok(Extent::BaseAt { depth_m: length_m? }),
            _ if !is_last && says_half_space() => Err(LineProblem::EarlyHalfSpace),
            _ => Ok(Extent::Thickness { thickness_m: length_m? }),
        }
    }

    /// Reads a Q or a density. A damping ratio ξ is returned as Q = 1/(2ξ).
    fn property(&self, row: &Row, field: Field) -> Result<f64, LineProblem> {
        match self.number(row, field)? {
            value if field.role != Role::Damping => Ok(value),
            damping_ratio if damping_ratio > 0.0 && damping_ratio <= 0.5 => Ok(0.5 / damping_ratio),
            _ => Err(LineProblem::DampingOutOfRange),
        }
    }

    fn number(&self, row: &Row, field: Field) -> Result<f64, LineProblem> {
        match self.source.table.number(row.cell(field.index)) {
            Ok(number) => Ok(number * field.scale),
            Err(error) => Err(LineProblem::NotANumber { role: field.role, error }),
        }
    }
}
