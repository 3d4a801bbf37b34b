//! A soil column as a table of text.

use std::fmt::Write;

use super::{Column, ColumnError, Layer, MAX_LAYERS};
use crate::progress::{Progress, finish};
use crate::spectrum::CM_PER_INCH;
use crate::text::{NotText, Row, Table, decode, is_number};

/// Far more than the most layers take, and little enough to read without a pause.
const MOST_BYTES: usize = 1 << 20;
/// Table 1's density. One density throughout has no effect on any result.
const UNSTATED_DENSITY_G_CM3: f64 = 2.0;
const M_PER_FOOT: f64 = 0.12 * CM_PER_INCH;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ColumnTextError {
    #[error(transparent)]
    NotText(#[from] NotText),
    #[error("The text is over 1 MB, far more than the limit of {MAX_LAYERS} layers takes.")]
    TooLarge,
    #[error("Line {line}: {fault}.")]
    Line { line: usize, fault: String },
    #[error(transparent)]
    Column(#[from] ColumnError),
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Thickness,
    Top,
    Bottom,
    Velocity,
    Q,
    Damping,
    Density,
}

/// A column of the table, and the factor that brings its numbers to the units of [`Layer`].
#[derive(Clone, Copy)]
struct Field {
    role: Role,
    column: usize,
    scale: f64,
}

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
        let (heading, rows) = heading_and_layers(&table);
        let first = rows.first().ok_or(ColumnError::Empty)?;
        if rows.len() > MAX_LAYERS + 1 {
            return Err(ColumnError::TooManyLayers(rows.len() - 1).into());
        }
        let at_line = |row: &Row, fault| ColumnTextError::Line { line: row.line, fault };
        let layout = Layout::new(&table, heading.as_ref(), first)
            .map_err(|fault| at_line(heading.as_ref().unwrap_or(first), fault))?;

        let mut layers: Vec<Layer> = Vec::new();
        let mut depth_m = 0.0;
        for (index, row) in rows.iter().enumerate() {
            let is_last = index + 1 == rows.len();
            let (layer, top_m) = layout.layer(row, depth_m, is_last).map_err(|fault| at_line(row, fault))?;
            match (top_m, layers.last_mut()) {
                (Some(top_m), Some(above)) if top_m > depth_m => above.thickness_m = to_micrometre(top_m - depth_m),
                (None, _) | (Some(0.0), None) => {}
                (Some(_), _) => {
                    return Err(at_line(row, "depths to the top must start at 0 and increase".into()));
                }
            }
            depth_m = top_m.unwrap_or(depth_m + layer.thickness_m);
            layers.push(layer);
        }
        Self::new(layers).map_err(|error| match error {
            ColumnError::Layer { number, fault } => at_line(&rows[number - 1], fault),
            error => error.into(),
        })
    }

    /// Text that [`Column::read`] turns back into exactly this column.
    pub fn to_csv(&self) -> String {
        let mut csv = String::from("thickness_m,vs_m_s,q,density_g_cm3\n");
        for Layer { thickness_m, vs_m_s, q, density_g_cm3 } in self.rows() {
            let thickness = if thickness_m.is_finite() { thickness_m.to_string() } else { "half-space".into() };
            // Writing to a string cannot fail.
            let _ = writeln!(csv, "{thickness},{vs_m_s},{q},{density_g_cm3}");
        }
        csv
    }
}

/// A row of units under the heading joins it. A row of one word, such as a stratum's name, is no layer.
fn heading_and_layers<'a>(table: &Table<'a>) -> (Option<Row<'a>>, Vec<Row<'a>>) {
    let (mut heading, rows) = table.heading_and_rows(&|name| role_of(name).is_some());
    let has_number = |row: &Row| row.cells.iter().any(|cell| is_number(cell));
    let mut layers = Vec::new();
    for row in rows {
        match &mut heading {
            _ if has_number(&row) => layers.push(row),
            Some(heading) if layers.is_empty() && row.cells.len() > 1 => {
                for (name, unit) in heading.cells.iter_mut().zip(&row.cells) {
                    *name = format!("{name} {unit}").into();
                }
            }
            _ if row.cells.len() > 1 => layers.push(row),
            _ => {}
        }
    }
    (heading, layers)
}

struct Layout<'a> {
    table: &'a Table<'a>,
    fields: Vec<Field>,
    width: usize,
}

impl<'a> Layout<'a> {
    fn new(table: &'a Table, heading: Option<&Row>, first: &Row) -> Result<Self, String> {
        let width = heading.unwrap_or(first).cells.len();
        let mut fields: Vec<Field> = Vec::new();
        if let Some(heading) = heading {
            for (column, name) in heading.cells.iter().enumerate() {
                let Some((role, scale)) = role_of(name) else { continue };
                if let Some(twin) = fields.iter().find(|field| field.role == role) {
                    return Err(format!(
                        "the columns \"{}\" and \"{name}\" mean the same; remove one",
                        heading.cell(twin.column)
                    ));
                }
                fields.push(Field { role, column, scale });
            }
        } else if matches!(width, 3 | 4) {
            let roles = [Role::Thickness, Role::Velocity, Role::Q, Role::Density];
            fields.extend((0..width).map(|column| Field { role: roles[column], column, scale: 1.0 }));
        } else {
            return Err(
                "without a heading, a row must hold thickness, shear velocity, Q and, optionally, density".into()
            );
        }
        let needs: [(&[Role], &str); 3] = [
            (&[Role::Thickness, Role::Top, Role::Bottom], "thickness_m or depth_to_top_m"),
            (&[Role::Velocity], "vs_m_s"),
            (&[Role::Q, Role::Damping], "q or damping_pct"),
        ];
        match needs.iter().find(|(roles, _)| !fields.iter().any(|field| roles.contains(&field.role))) {
            Some((_, names)) => Err(format!("the heading has no column {names}")),
            None => Ok(Self { table, fields, width }),
        }
    }

    /// A row's layer and, where only that gives the thicknesses, the depth to its top.
    fn layer(&self, row: &Row, depth_m: f64, is_half_space: bool) -> Result<(Layer, Option<f64>), String> {
        let (cells, width) = (row.cells.len(), self.width);
        if cells > width || (cells < width && self.table.is_spaced()) {
            return Err(format!("it has {cells} cells for {width} columns"));
        }
        let field = |role| self.fields.iter().find(|field| field.role == role);
        let value = |role, name: &str| {
            let read = |field: &Field| self.table.number(row.cell(field.column)).map(|number| number * field.scale);
            field(role).map(read).transpose().map_err(|error| format!("for {name}, {error}"))
        };
        let (thickness_m, top_m) = match field(Role::Thickness).or(field(Role::Top)).map(|field| field.role) {
            Some(Role::Top) => (None, value(Role::Top, "the depth")?),
            _ if is_half_space => {
                // Taking a last layer for the half-space would silently lose the contrast at its base.
                let extent = field(Role::Thickness).or(field(Role::Bottom)).map_or("", |field| row.cell(field.column));
                if self.table.number(extent).is_ok_and(|extent| extent > 0.0) {
                    return Err(format!(
                        "the last row must be the half-space: add one, or write half-space for {extent}"
                    ));
                }
                (None, None)
            }
            Some(_) if row.cells.iter().any(|cell| cell.to_ascii_lowercase().starts_with("half")) => {
                return Err("the half-space must be the last row".into());
            }
            Some(_) => (value(Role::Thickness, "the thickness")?, None),
            None => (value(Role::Bottom, "the depth")?.map(|bottom_m| to_micrometre(bottom_m - depth_m)), None),
        };
        let q = match value(Role::Q, "Q")? {
            Some(q) => q,
            None => match value(Role::Damping, "the damping")? {
                Some(damping) if damping > 0.0 && damping <= 0.5 => 0.5 / damping,
                _ => return Err("the damping must be above 0 and at most 50%; a heading with % marks percent".into()),
            },
        };
        let layer = Layer {
            thickness_m: thickness_m.unwrap_or(f64::INFINITY),
            vs_m_s: value(Role::Velocity, "the shear velocity")?.unwrap_or_default(),
            q,
            density_g_cm3: value(Role::Density, "the density")?.unwrap_or(UNSTATED_DENSITY_G_CM3),
        };
        Ok((layer, top_m))
    }
}

/// Differences of depths would otherwise show as 1.7000000000000002.
fn to_micrometre(length_m: f64) -> f64 {
    (length_m * 1e6).round() / 1e6
}

/// What a heading names, and the factor for the unit that it states.
fn role_of(name: &str) -> Option<(Role, f64)> {
    let name =
        name.to_ascii_lowercase().replace('%', " pct").replace('ρ', "rho").replace('β', "vs").replace('γ', "gamma");
    let words: Vec<&str> = name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let has = |known: &str| known.split(' ').any(|known| words.contains(&known));
    let unit = |units: &[(&str, f64)]| units.iter().find(|(names, _)| has(names)).map_or(1.0, |unit| unit.1);
    let length = unit(&[("km", 1000.0), ("ft feet fps", M_PER_FOOT), ("cm", 0.01)]);
    Some(match () {
        () if has("vp qp p cum cumulative vs30") => return None,
        () if has("thickness thick thk h dz") => (Role::Thickness, length),
        () if has("bottom base") => (Role::Bottom, length),
        () if has("top depth z") => (Role::Top, length),
        () if has("damping xi") => (Role::Damping, unit(&[("pct percent", 0.01)])),
        () if has("q qs quality") => (Role::Q, 1.0),
        () if has("vs velocity vel v beta") => (Role::Velocity, length),
        () if has("density dens rho weight gamma") => {
            (Role::Density, unit(&[("kg", 0.001), ("kn", 1.0 / 9.80665), ("pcf lb", 0.016_018_46)]))
        }
        () => return None,
    })
}
