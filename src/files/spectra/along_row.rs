//! Transposes a table that has its periods along a row, and one spectrum in each row below.

use crate::files::table::{Cell, Choices, Column, Heading, Layout, Quantity, StatedUnit, Table, TableKind, mentions};
use crate::files::text::is_number;

/// A hazard map has a row for each of many sites, and the user may pick from this many.
const MOST_ROWS_OFFERED: usize = 200;
const MOST_SERIES: usize = 20;
/// If the headings name this many periods, a column of period is not the axis. It holds something else, such as the
/// period of a pulse.
const PERIODS_THAT_OUTWEIGH_AN_AXIS: usize = 8;

/// The columns that hold one spectrum in each row. A row may hold several series, as for two probabilities of
/// exceedance.
struct Series<'s> {
    heading: Heading,
    columns: Vec<&'s Column<'s>>,
}

/// Transposes a table, or gives `None` if its periods do not run along a row. There is one table for each series.
pub fn transposed<'s>(table: &'s Table<'s>, choices: &Choices, notices: &mut Vec<String>) -> Option<Vec<Table<'s>>> {
    if table.is_across || choices.layout == Some(Layout::Columns) {
        return None;
    }
    let tables = from_headings(table, choices.kind.is_some() || choices.layout.is_some(), notices)
        .or_else(|| starts_with_periods(table).then(|| vec![table.across(&[])]))?;
    if table.len() > MOST_ROWS_OFFERED {
        notices.push(format!(
            "Only the first {MOST_ROWS_OFFERED} rows can be picked from. Mark the cells to read others."
        ));
    }
    Some(tables)
}

/// Transposes a table whose headings name the periods, as `SA(0.2)` does.
fn from_headings<'s>(table: &'s Table<'s>, is_chosen: bool, notices: &mut Vec<String>) -> Option<Vec<Table<'s>>> {
    let is_bare = |column: &Column| is_number(&column.heading.text);
    let (named, others): (Vec<&Column>, Vec<&Column>) = table.columns.iter().partition(|column| {
        column.heading.period.is_some() || column.heading.quantity == Quantity::Pga || is_bare(column)
    });
    let sure_count = named.iter().filter(|column| column.heading.period.is_some_and(|period| period.is_sure)).count();
    let is_axis = |column: &&Column| {
        column.is_numeric()
            && (column.heading.is_axis() || column.heading.quantity_in(TableKind::Spectrum) == Quantity::Frequency)
    };
    let names_periods = table.has_periods_in_headings() || named.iter().filter(|column| is_bare(column)).count() > 2;
    // A flatfile has the same headings, and is a table of spectra only if the user says so.
    let is_flatfile = table.describes_earthquakes() && !is_chosen;
    if !names_periods || is_flatfile || (others.iter().any(is_axis) && sure_count < PERIODS_THAT_OUTWEIGH_AN_AXIS) {
        return None;
    }
    let heading_line = table.first_line().saturating_sub(1);
    let table_of = |series: Series<'s>| {
        let periods =
            series.columns.iter().map(|column| Cell::of_heading(&column.heading.text, heading_line)).collect();
        let spectrum = |row: usize| {
            let heading = series.heading.relabelled(row_label(row, &others));
            Column::picked(table.sheet, heading, series.columns.iter().map(|column| column.cell(row)).collect())
        };
        let axis = Column::picked(table.sheet, Heading::default(), periods);
        let columns = [axis].into_iter().chain((0..table.len().min(MOST_ROWS_OFFERED)).map(spectrum)).collect();
        Table { columns, is_across: true, title: series.heading.label.clone(), ..table.clone() }
    };
    let all = series_of(named, notices);
    (!all.is_empty()).then(|| all.into_iter().map(table_of).collect())
}

/// Sorts the columns that name a period into series, by the rest of their headings.
fn series_of<'s>(mut columns: Vec<&'s Column<'s>>, notices: &mut Vec<String>) -> Vec<Series<'s>> {
    // PGA comes last, to join the series that the other periods have made.
    columns.sort_by_key(|column| column.heading.quantity == Quantity::Pga);
    let mut all: Vec<Series> = Vec::new();
    for column in columns {
        let heading = if is_number(&column.heading.text) { Heading::default() } else { column.heading.clone() };
        let is_same = |series: &&mut Series| {
            let takes_pga = heading.quantity == Quantity::Pga
                && (series.heading.quantity.is_acceleration() || series.heading.quantity == Quantity::Unknown);
            let own = &series.heading;
            own.label.eq_ignore_ascii_case(&heading.label)
                && (takes_pga || (own.quantity, own.damping) == (heading.quantity, heading.damping))
                && own.is_logarithm == heading.is_logarithm
        };
        match all.iter_mut().find(is_same) {
            Some(series)
                if series.heading.unit == StatedUnit::None
                    || heading.unit == StatedUnit::None
                    || series.heading.unit == heading.unit =>
            {
                if series.heading.unit == StatedUnit::None {
                    series.heading.unit = heading.unit;
                }
                series.columns.push(column);
            }
            Some(_) => notices.push(format!("“{}” was left out, as its unit differs.", heading.text)),
            None => all.push(Series { heading, columns: vec![column] }),
        }
    }
    all.retain(|series| series.columns.iter().filter(|column| column.heading.quantity != Quantity::Pga).count() > 1);
    if all.len() > MOST_SERIES {
        notices
            .push(format!("Only the first {MOST_SERIES} of the {} series in each row can be picked from.", all.len()));
        all.truncate(MOST_SERIES);
    }
    // PEER's flatfiles name PSA by its period alone, as in `T0.200S`.
    for series in
        all.iter_mut().filter(|series| series.heading.quantity == Quantity::Unknown && series.heading.has("t"))
    {
        series.heading.quantity = Quantity::Psa;
    }
    all
}

/// Labels a row by its name, or else by its coordinates, or else by its number.
fn row_label(row: usize, other_columns: &[&Column]) -> String {
    let coordinates = other_columns.iter().filter(|column| column.heading.has("lon lat longitude latitude"));
    let place: Vec<String> =
        coordinates.map(|column| format!("{} {}", column.heading.text, column.cell(row).text)).collect();
    match other_columns.iter().map(|column| column.cell(row)).find(|cell| cell.is_text()) {
        Some(name) => name.text.into(),
        None if place.is_empty() => format!("row {}", row + 1),
        None => place.join(" "),
    }
}

/// Whether a table without headings has its periods in its first row. That row must increase, and stand above named
/// rows or along a wide table.
fn starts_with_periods(table: &Table) -> bool {
    let first_row: Vec<f64> = table.numeric_columns().filter_map(|column| column.cell(0).number().ok()).collect();
    // The corner above the rows' names is empty, or says that they are names.
    let heads_names = |corner: Cell| corner.is_empty() || mentions(corner.text, "name id site station record case");
    let has_names = table.columns.first().is_some_and(|names| {
        names.len() > 1
            && names.cell(1).is_text()
            && names.cell(1).text != names.cell(0).text
            && heads_names(names.cell(0))
    });
    let is_wide = first_row.len() > table.len().max(3);
    table.len() > 1
        && !table.is_headed()
        && first_row.len() > 2
        && first_row.is_sorted_by(|a, b| a < b)
        && (is_wide || has_names)
}
