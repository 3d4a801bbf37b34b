//! Transposes a table that has its periods along a row, and one spectrum in each row below.

use super::blocks::TableBlock;
use super::column_group::{ColumnGroup, TableColumn};
use super::heading::{Heading, NamedQuantity};
use super::heading_rows::BlockHeader;
use super::period_heading::{PeriodHeading, PeriodNotation};
use super::rows::{ParsedCell, ParsedRow};
use crate::files::table::StatedUnit;

/// A hazard map has a row for each of many sites, and the user may pick from this many.
const MOST_ROWS_OFFERED: usize = 200;
const MOST_SERIES: usize = 20;
/// These words head a column of the rows' names.
const NAME_WORDS: &str = "name id site station record case";
/// If the headings name this many periods, a column of period is not the axis. It holds something else, such as the
/// period of a pulse.
const PERIODS_THAT_OUTWEIGH_AN_AXIS: usize = 8;

/// The columns that hold one spectrum in each row. A row may hold several series, as for two probabilities of
/// exceedance.
struct Series {
    heading: Heading,
    /// The index of each column, and its period in seconds.
    columns: Vec<(usize, f64)>,
}

/// Transposes a block, or gives `None` if its periods do not run along a row.
pub fn transposed<'a>(
    block: &TableBlock<'a>,
    header: &BlockHeader,
    notices: &mut Vec<String>,
) -> Option<Vec<ColumnGroup<'a>>> {
    let groups = from_headings(block, header, notices).or_else(|| Some(vec![from_first_row(block, header)?]))?;
    if block.rows.len() > MOST_ROWS_OFFERED + 1 {
        notices.push(format!("Only the first {MOST_ROWS_OFFERED} rows can be picked from."));
    }
    Some(groups)
}

/// Transposes a block whose headings name the periods, as `SA(0.2)` does.
fn from_headings<'a>(
    block: &TableBlock<'a>,
    header: &BlockHeader,
    notices: &mut Vec<String>,
) -> Option<Vec<ColumnGroup<'a>>> {
    let periods: Vec<_> = header.headings.iter().map(|heading| PeriodHeading::parse(&heading.plain)).collect();
    let count = |notation| periods.iter().flatten().filter(|period| period.notation == notation).count();
    let others: Vec<usize> = (0..periods.len()).filter(|&column| periods[column].is_none()).collect();
    let has_value = |column: usize| block.rows[0].cells.get(column).is_some_and(ParsedCell::is_value);
    let has_axis = others.iter().any(|&column| header.headings[column].quantity.is_axis() && has_value(column));
    let is_time = |&column: &usize| header.headings[column].quantity == NamedQuantity::Time;
    let names_periods =
        count(PeriodNotation::Explicit) > 0 || (count(PeriodNotation::BareNumber) > 2 && !others.iter().any(is_time));
    if !names_periods || (has_axis && count(PeriodNotation::Explicit) < PERIODS_THAT_OUTWEIGH_AN_AXIS) {
        return None;
    }

    let all_series = series_of(&periods, header, notices);
    let rows = &block.rows[..block.rows.len().min(MOST_ROWS_OFFERED)];
    let group = |series: &Series| {
        let line = block.first_line().saturating_sub(1);
        let periods = series.columns.iter().map(|&(_, period_s)| ParsedCell::of_number(line, period_s));
        let spectra = rows.iter().enumerate().map(|(index, row)| {
            let label = row_label(row, index, &others, header);
            let text = format!("{label} {}", series.heading.text).trim().to_owned();
            let cells = series.columns.iter().map(|&(column, _)| row.cells.get(column).cloned().unwrap_or_default());
            TableColumn::new(Heading { text, label, ..series.heading.clone() }, cells)
        });
        ColumnGroup {
            title: series.heading.label.clone(),
            columns: [TableColumn::new(Heading::new("Period (s)"), periods)].into_iter().chain(spectra).collect(),
            is_transposed: true,
            ..ColumnGroup::default()
        }
    };
    (!all_series.is_empty()).then(|| all_series.iter().map(group).collect())
}

/// Sorts the columns that name a period into series, by the rest of their headings.
fn series_of(periods: &[Option<PeriodHeading>], header: &BlockHeader, notices: &mut Vec<String>) -> Vec<Series> {
    let mut named: Vec<(usize, f64, Heading)> = (periods.iter().enumerate())
        .filter_map(|(column, period)| {
            period.as_ref().map(|period| (column, period.period_s, Heading::new(&period.rest)))
        })
        .collect();
    // PGA comes last, to join the series that the other periods have made.
    named.sort_by_key(|(_, period_s, _)| *period_s == 0.0);
    let is_acceleration =
        |heading: &Heading| heading.quantity.is_acceleration() || heading.quantity == NamedQuantity::Unstated;
    let mut all: Vec<Series> = Vec::new();
    for (column, period_s, heading) in named {
        let is_same = |series: &Series| {
            let is_pga = period_s == 0.0 && is_acceleration(&series.heading);
            series.heading.label.eq_ignore_ascii_case(&heading.label)
                && (is_pga || series.heading.quantity == heading.quantity)
        };
        let Some(series) = all.iter().position(is_same).map(|index| &mut all[index]) else {
            if all.len() < MOST_SERIES {
                all.push(Series { heading, columns: vec![(column, period_s)] });
            }
            continue;
        };
        match (StatedUnit::in_label(&series.heading.plain), StatedUnit::in_label(&heading.plain)) {
            (StatedUnit::None, unit) if unit != StatedUnit::None => series.heading.plain = heading.plain,
            (unit, other) if other != StatedUnit::None && other != unit => {
                notices.push(format!("\"{}\" was left out, as its unit differs.", header.headings[column].text));
                continue;
            }
            _ => {}
        }
        series.columns.push((column, period_s));
    }
    all.retain(|series| series.columns.iter().filter(|(_, period_s)| *period_s > 0.0).count() > 1);
    all.iter_mut().for_each(|series| series.columns.sort_by_key(|(column, _)| *column));
    all
}

/// Labels a row by its name, or else by its coordinates, or else by its number.
fn row_label(row: &ParsedRow, index: usize, other_columns: &[usize], header: &BlockHeader) -> String {
    let cells = || other_columns.iter().filter_map(|&column| Some((&header.headings[column], row.cells.get(column)?)));
    let name = cells().find(|(_, cell)| !cell.text.is_empty() && !cell.is_numeric());
    let place: Vec<String> = cells()
        .filter(|(heading, _)| heading.has_word("lon lat longitude latitude"))
        .map(|(heading, cell)| format!("{} {}", heading.plain, cell.text))
        .collect();
    match name {
        Some((_, cell)) => cell.text.to_string(),
        None if place.is_empty() => format!("row {}", index + 1),
        None => place.join(" "),
    }
}

/// Transposes a block whose first row of numbers is the axis. That row must be labelled as period or frequency, or else
/// it must increase and stand above named rows or along a wide table.
fn from_first_row<'a>(block: &TableBlock<'a>, header: &BlockHeader) -> Option<ColumnGroup<'a>> {
    let [first, _, ..] = block.rows.as_slice() else { return None };
    let start = first.first_value_column()?;
    let label = |row: &ParsedRow| {
        let words: Vec<&str> = row.cells.iter().take(start).map(|cell| cell.text.as_ref()).collect();
        Heading::new(&words.join(" "))
    };
    let rises = first.cells[start..].iter().filter_map(|cell| cell.number).is_sorted_by(|a, b| a < b);
    let is_wide = first.number_count() > block.rows.len().max(3);
    let corner = label(first);
    let heads_names = start > 0 && first.number_count() > 2 && (corner.text.is_empty() || corner.has_word(NAME_WORDS));
    let is_named = label(&block.rows[1]).text != corner.text;
    let is_unlabelled_axis = header.headings.is_empty() && rises && (is_wide || (heads_names && is_named));
    if header.axis().is_some() || !(corner.quantity.is_axis() || is_unlabelled_axis) {
        return None;
    }
    let column = |row: &ParsedRow<'a>| TableColumn::new(label(row), row.cells.iter().skip(start).cloned());
    let mut columns: Vec<TableColumn> = block.rows.iter().take(MOST_ROWS_OFFERED + 1).map(column).collect();
    if !corner.quantity.is_axis() {
        columns[0].heading = Heading::default();
    }
    Some(ColumnGroup { title: header.title.clone(), columns, is_transposed: true, ..ColumnGroup::default() })
}
