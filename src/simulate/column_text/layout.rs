//! Where a table keeps each property of its layers, and the reading of them.

use super::error::{ColumnTextError, LineProblem};
use super::heading::{Name, Role};
use crate::simulate::Layer;
use crate::text::{Row, Table};

/// Table 1's density. One density throughout has no effect on any result.
const UNSTATED_DENSITY_G_CM3: f64 = 2.0;
const ORDER_WITHOUT_HEADING: [Role; 4] = [Role::Thickness, Role::Velocity, Role::Q, Role::Density];

/// A column of the table, and the factor that brings its numbers to the units of [`Layer`].
#[derive(Clone, Copy)]
struct Field {
    role: Role,
    index: usize,
    scale: f64,
}

pub struct Layout<'a> {
    table: &'a Table<'a>,
    width: usize,
    /// The thickness, or else a depth.
    extent: Field,
    velocity: Field,
    /// Q, or else the damping.
    attenuation: Field,
    density: Option<Field>,
}

impl<'a> Layout<'a> {
    pub fn from_heading(table: &'a Table, heading: &Row) -> Result<Self, LineProblem> {
        let mut fields: Vec<Field> = Vec::new();
        for (index, text) in heading.cells.iter().enumerate() {
            let name = Name::new(text);
            let Some(role) = name.role() else { continue };
            if let Some(earlier) = fields.iter().find(|field| field.role == role) {
                let first = heading.cell(earlier.index).into();
                return Err(LineProblem::RepeatedColumn { first, second: text.to_string() });
            }
            fields.push(Field { role, index, scale: name.scale(role) });
        }
        Self::new(table, &fields, heading.cells.len())
    }

    pub fn without_heading(table: &'a Table, width: usize) -> Result<Self, LineProblem> {
        if !matches!(width, 3 | 4) {
            return Err(LineProblem::NeedsHeading);
        }
        let field = |index| Field { role: ORDER_WITHOUT_HEADING[index], index, scale: 1.0 };
        Self::new(table, &(0..width).map(field).collect::<Vec<_>>(), width)
    }

    fn new(table: &'a Table, fields: &[Field], width: usize) -> Result<Self, LineProblem> {
        let find = |role| fields.iter().copied().find(|field| field.role == role);
        let missing = |usual_names| LineProblem::MissingColumn { usual_names };
        let extent = find(Role::Thickness).or(find(Role::DepthToTop)).or(find(Role::DepthToBase));
        Ok(Self {
            table,
            width,
            extent: extent.ok_or(missing("thickness_m or depth_to_top_m"))?,
            velocity: find(Role::Velocity).ok_or(missing("vs_m_s"))?,
            attenuation: find(Role::Q).or(find(Role::Damping)).ok_or(missing("q or damping_pct"))?,
            density: find(Role::Density),
        })
    }

    /// One layer a row. The last is the half-space.
    pub fn layers(&self, rows: &[Row]) -> Result<Vec<Layer>, ColumnTextError> {
        let mut stack = Stack::default();
        for (index, row) in rows.iter().enumerate() {
            let is_last = index + 1 == rows.len();
            self.read_row(row, is_last, &mut stack).map_err(|problem| problem.at(row.line))?;
        }
        Ok(stack.layers)
    }

    fn read_row(&self, row: &Row, is_last: bool, stack: &mut Stack) -> Result<(), LineProblem> {
        // Between spaces, an empty cell leaves no trace, so a short row cannot be trusted either.
        let cells = row.cells.len();
        if cells > self.width || (cells < self.width && self.table.is_spaced()) {
            return Err(LineProblem::Misaligned { cells, columns: self.width });
        }
        let extent = self.extent(row, is_last)?;
        let material = Layer {
            thickness_m: f64::INFINITY,
            q: self.q(row)?,
            vs_m_s: self.number(row, self.velocity)?,
            density_g_cm3: self.density.map_or(Ok(UNSTATED_DENSITY_G_CM3), |field| self.number(row, field))?,
        };
        stack.push(material, extent)
    }

    fn extent(&self, row: &Row, is_last: bool) -> Result<Extent, LineProblem> {
        let length_m = || self.number(row, self.extent);
        let says_half_space = || row.cells.iter().any(|cell| cell.to_ascii_lowercase().starts_with("half"));
        match self.extent.role {
            Role::DepthToTop => Ok(Extent::TopAt { depth_m: length_m()? }),
            _ if is_last => self.half_space(row),
            Role::DepthToBase => Ok(Extent::BaseAt { depth_m: length_m()? }),
            _ if says_half_space() => Err(LineProblem::EarlyHalfSpace),
            _ => Ok(Extent::Thickness { thickness_m: length_m()? }),
        }
    }

    /// Taking a last layer for the half-space would silently lose the contrast at its base.
    fn half_space(&self, row: &Row) -> Result<Extent, LineProblem> {
        let cell = row.cell(self.extent.index);
        if self.table.number(cell).is_ok_and(|length| length > 0.0) {
            return Err(LineProblem::NoHalfSpace { cell: cell.into() });
        }
        Ok(Extent::HalfSpace)
    }

    fn q(&self, row: &Row) -> Result<f64, LineProblem> {
        match self.number(row, self.attenuation)? {
            q if self.attenuation.role == Role::Q => Ok(q),
            damping_ratio if damping_ratio > 0.0 && damping_ratio <= 0.5 => Ok(0.5 / damping_ratio),
            _ => Err(LineProblem::DampingOutOfRange),
        }
    }

    fn number(&self, row: &Row, field: Field) -> Result<f64, LineProblem> {
        match self.table.number(row.cell(field.index)) {
            Ok(number) => Ok(number * field.scale),
            Err(error) => Err(LineProblem::NotANumber { role: field.role, error }),
        }
    }
}

/// What a row says about how far its layer reaches.
enum Extent {
    Thickness { thickness_m: f64 },
    TopAt { depth_m: f64 },
    BaseAt { depth_m: f64 },
    HalfSpace,
}

/// The layers read so far.
#[derive(Default)]
struct Stack {
    layers: Vec<Layer>,
    /// In a table of depths, the deepest one so far.
    depth_m: f64,
}

impl Stack {
    fn push(&mut self, mut layer: Layer, extent: Extent) -> Result<(), LineProblem> {
        match extent {
            Extent::Thickness { thickness_m } => layer.thickness_m = thickness_m,
            Extent::BaseAt { depth_m } => {
                layer.thickness_m = to_micrometre(depth_m - self.depth_m);
                self.depth_m += layer.thickness_m;
            }
            // The top of this layer gives the thickness of the one above.
            Extent::TopAt { depth_m } => {
                match self.layers.last_mut() {
                    None if depth_m == 0.0 => {}
                    Some(above) if depth_m > self.depth_m => above.thickness_m = to_micrometre(depth_m - self.depth_m),
                    _ => return Err(LineProblem::DepthsOutOfOrder),
                }
                self.depth_m = depth_m;
            }
            Extent::HalfSpace => {}
        }
        self.layers.push(layer);
        Ok(())
    }
}

/// Differences of depths would otherwise show as 1.7000000000000002.
fn to_micrometre(length_m: f64) -> f64 {
    (length_m * 1e6).round() / 1e6
}
