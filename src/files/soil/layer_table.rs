//! A table's heading, and those of its rows that stand for layers.

use super::Unstated;
use super::heading::Name;
use crate::base::progress::{Progress, finish};
use crate::files::table::{PREVIEW_ROWS, Role};
use crate::files::text::{Row, Table, is_number};
use crate::science::simulate::MAX_LAYERS;

/// Far more than any profile has. Later columns are given no role.
const MOST_COLUMNS: usize = 200;

pub struct LayerTable<'a> {
    pub table: Table<'a>,
    pub heading: Option<Row<'a>>,
    /// No more than a column may have.
    pub rows: Vec<Row<'a>>,
    pub row_count: usize,
}

impl<'a> LayerTable<'a> {
    pub(super) fn of(text: &'a str, unstated: Unstated) -> Self {
        let table = finish(Table::detect(text, &Progress::default()));
        let (heading, rows_below) = table.heading_and_rows(|text| Name::new(text).role().is_some());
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
        if found.heading.is_none() && unstated == Unstated::Inferred {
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

    /// The input of many programs starts with the number of its layers.
    fn drop_layer_count(&mut self) {
        let [first, rest @ ..] = &self.rows[..] else { return };
        let counts_rest = |count: usize| count == rest.len() || count + 1 == rest.len();
        if first.cells.len() == 1 && !rest.is_empty() && first.cell(0).parse().is_ok_and(counts_rest) {
            self.rows.remove(0);
            self.row_count -= 1;
        }
    }

    /// A line such as `# thickness vp vs rho` above the rows, with a name for each column.
    fn heading_in_comment(&self, text: &'a str) -> Option<Row<'a>> {
        let above = text.lines().zip(1..self.rows.first()?.line);
        let headings = above.filter_map(|(comment, line)| {
            let names = comment.trim_start().strip_prefix(['#', '%', '!', '/'])?.trim_start_matches(['#', '/', ' ']);
            let mut heading = Row { line, cells: self.table.cells_of(names).map(|cell| cell.text).collect() };
            join_units(&mut heading);
            let roles: Vec<Role> = heading.cells.iter().filter_map(|name| Some(Name::new(name).role()?.0)).collect();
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

    /// Empty without a heading.
    pub fn name(&self, column: usize) -> &str {
        self.heading.as_ref().map_or("", |heading| heading.cell(column))
    }

    /// A column, in a sentence.
    pub fn mention(&self, column: usize) -> String {
        match self.name(column) {
            "" => format!("column {}", column + 1),
            name => format!("\"{}\"", crate::files::text::start_of(name, 60)),
        }
    }

    /// Those of a column's cells that are numbers.
    pub fn numbers(&self, column: usize) -> Vec<f64> {
        self.rows.iter().filter_map(|row| self.table.number(row.cell(column)).ok()).collect()
    }

    pub fn first_rows(&self) -> Vec<Vec<String>> {
        let cells = |row: &Row| (0..self.width()).map(|column| row.cell(column).into()).collect();
        self.rows.iter().take(PREVIEW_ROWS).map(cells).collect()
    }
}

/// Between spaces, `Vs (m/s)` comes as two cells.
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
