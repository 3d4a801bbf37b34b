//! Finds a table's heading, and the rows that stand for layers.

use super::heading::ColumnName;
use crate::base::progress::{Progress, finish};
use crate::files::table::{PREVIEW_ROWS, Role};
use crate::files::text::{Row, Table, is_number, start_of};
use crate::science::simulate::MAX_LAYERS;

/// This is far more columns than any profile has. Later columns are given no role.
const MOST_COLUMNS: usize = 200;

/// How to fill in the roles and units that a table does not state.
#[derive(Clone, Copy, PartialEq)]
pub enum Defaults {
    /// They are those of our own format: thickness in m, Vs in m/s, Q and density in g/cm³. A damping is a ratio.
    OwnFormat,
    /// They are inferred from the table's numbers.
    Inferred,
}

pub struct LayerTable<'a> {
    pub table: Table<'a>,
    pub heading: Option<Row<'a>>,
    /// The rows of layers. The list is cut short once it is longer than a soil column may be.
    pub rows: Vec<Row<'a>>,
    /// The number of rows of layers, including those cut from `rows`.
    pub row_count: usize,
}

impl<'a> LayerTable<'a> {
    pub fn of(text: &'a str, defaults: Defaults) -> Self {
        let table = finish(Table::detect(text, &Progress::default()));
        let (heading, rows_below) = table.heading_and_rows(|text| ColumnName::new(text).role().is_some());
        let mut found = Self { table, heading, rows: Vec::new(), row_count: 0 };
        if let Some(heading) = found.heading.as_mut().filter(|_| found.table.is_spaced()) {
            join_units(heading);
        }
        for row in rows_below {
            let has_number = row.cells.iter().any(|cell| is_number(cell));
            let is_stratum_name = !has_number && row.cells.len() <= 1;
            let is_units = !has_number && found.rows.is_empty();
            match &mut found.heading {
                _ if is_stratum_name => {}
                Some(heading) if is_units => append_units(heading, &row),
                _ => found.push(row),
            }
        }
        if found.heading.is_none() && defaults == Defaults::Inferred {
            found.drop_layer_count();
            found.heading = found.heading_in_comment(text);
        }
        found
    }

    fn push(&mut self, row: Row<'a>) {
        self.row_count += 1;
        if self.rows.len() <= MAX_LAYERS + 1 {
            self.rows.push(row);
        }
    }

    /// Drops a first row that only counts the layers, as the input of many programs has.
    fn drop_layer_count(&mut self) {
        let [first, rest @ ..] = &self.rows[..] else { return };
        let counts_rest = |count: usize| count == rest.len() || count + 1 == rest.len();
        if first.cells.len() == 1 && !rest.is_empty() && first.cell(0).parse().is_ok_and(counts_rest) {
            self.rows.remove(0);
            self.row_count -= 1;
        }
    }

    /// Finds a comment above the rows that has a name for each column, such as `# thickness vp vs rho`.
    fn heading_in_comment(&self, text: &'a str) -> Option<Row<'a>> {
        let above = text.lines().zip(1..self.rows.first()?.line);
        let headings = above.filter_map(|(comment, line)| {
            let names = comment.trim_start().strip_prefix(['#', '%', '!', '/'])?.trim_start_matches(['#', '/', ' ']);
            let mut heading = Row { line, cells: self.table.cells_of(names).map(|cell| cell.text).collect() };
            join_units(&mut heading);
            let roles: Vec<Role> =
                heading.cells.iter().filter_map(|name| Some(ColumnName::new(name).role()?.0)).collect();
            (heading.cells.len() == self.width() && roles.len() > 1 && roles.contains(&Role::Vs)).then_some(heading)
        });
        headings.last()
    }

    /// The line of the heading, or else of the first row.
    pub fn first_line(&self) -> usize {
        self.heading.as_ref().or(self.rows.first()).map_or(1, |row| row.line)
    }

    pub fn width(&self) -> usize {
        self.heading.as_ref().or(self.rows.first()).map_or(0, |row| row.cells.len()).min(MOST_COLUMNS)
    }

    /// A column's name, which is empty if the table has no heading.
    pub fn name(&self, column: usize) -> &str {
        self.heading.as_ref().map_or("", |heading| heading.cell(column))
    }

    /// A column's quoted name or its number, for use in a message.
    pub fn mention(&self, column: usize) -> String {
        match self.name(column) {
            "" => format!("column {}", column + 1),
            name => format!("\"{}\"", start_of(name, 60)),
        }
    }

    /// The numbers in a column, without its other cells.
    pub fn numbers(&self, column: usize) -> Vec<f64> {
        self.rows.iter().filter_map(|row| self.table.number(row.cell(column)).ok()).collect()
    }

    pub fn first_rows(&self) -> Vec<Vec<String>> {
        let cells = |row: &Row| (0..self.width()).map(|column| row.cell(column).into()).collect();
        self.rows.iter().take(PREVIEW_ROWS).map(cells).collect()
    }
}

/// Joins each bracketed unit to its name. Where spaces separate the cells, `Vs (m/s)` comes as two cells.
fn join_units(heading: &mut Row) {
    heading.cells.dedup_by(|unit, name| {
        let is_unit = unit.starts_with(['(', '[']);
        if is_unit {
            *name = format!("{name} {unit}").into();
        }
        is_unit
    });
}

fn append_units(heading: &mut Row, units: &Row) {
    for (name, unit) in heading.cells.iter_mut().zip(&units.cells) {
        *name = format!("{name} {unit}").into();
    }
}
