//! Tables with their periods along a row, and one spectrum in each row below. They are transposed.

use super::blocks::Block;
use super::heading::{Heading, Quantity};
use super::heading_rows::Header;
use super::part::{Column, Part};
use super::period_heading::{Form, PeriodHeading};
use super::rows::{Entry, Row};
use crate::files::table::StatedUnit;

/// Of a hazard map's many sites, these are offered.
const MOST_ROWS_OFFERED: usize = 200;
const MOST_SERIES: usize = 20;
/// What heads a column of the rows' names.
const NAME_WORDS: &str = "name id site station record case";
/// With so many periods in its headings, a table's column of period is only a remark, such as a pulse's.
const PERIODS_THAT_OUTWEIGH_AN_AXIS: usize = 8;

/// The columns of one spectrum in each row. A row may hold several, as for two probabilities of exceedance.
struct Series {
    heading: Heading,
    /// Each with its period.
    columns: Vec<(usize, f64)>,
}

/// `None` if the periods do not run along a row.
pub fn transposed<'a>(block: &Block<'a>, header: &Header, notices: &mut Vec<String>) -> Option<Vec<Part<'a>>> {
    let parts = from_headings(block, header, notices).or_else(|| Some(vec![from_first_row(block, header)?]))?;
    if block.rows.len() > MOST_ROWS_OFFERED + 1 {
        notices.push(format!("Only the first {MOST_ROWS_OFFERED} rows can be picked from."));
    }
    Some(parts)
}

fn from_headings<'a>(block: &Block<'a>, header: &Header, notices: &mut Vec<String>) -> Option<Vec<Part<'a>>> {
    let periods: Vec<_> = header.headings.iter().map(|heading| PeriodHeading::parse(&heading.plain)).collect();
    let count = |form| periods.iter().flatten().filter(|period| period.form == form).count();
    let others: Vec<usize> = (0..periods.len()).filter(|&column| periods[column].is_none()).collect();
    let has_value = |column: usize| block.rows[0].cells.get(column).is_some_and(Entry::is_value);
    let has_axis = others.iter().any(|&column| header.headings[column].quantity.is_axis() && has_value(column));
    let is_time = |&column: &usize| header.headings[column].quantity == Quantity::Time;
    let names_periods = count(Form::Plain) > 0 || (count(Form::BareNumber) > 2 && !others.iter().any(is_time));
    if !names_periods || (has_axis && count(Form::Plain) < PERIODS_THAT_OUTWEIGH_AN_AXIS) {
        return None;
    }

    let all_series = series_of(&periods, header, notices);
    let rows = &block.rows[..block.rows.len().min(MOST_ROWS_OFFERED)];
    let part = |series: &Series| {
        let line = block.first_line().saturating_sub(1);
        let periods = series.columns.iter().map(|&(_, period_s)| Entry::of_number(line, period_s));
        let spectra = rows.iter().enumerate().map(|(index, row)| {
            let label = row_label(row, index, &others, header);
            let text = format!("{label} {}", series.heading.text).trim().to_owned();
            let cells = series.columns.iter().map(|&(column, _)| row.cells.get(column).cloned().unwrap_or_default());
            Column::new(Heading { text, label, ..series.heading.clone() }, cells)
        });
        Part {
            title: series.heading.label.clone(),
            columns: [Column::new(Heading::new("Period (s)"), periods)].into_iter().chain(spectra).collect(),
            is_transposed: true,
            ..Part::default()
        }
    };
    (!all_series.is_empty()).then(|| all_series.iter().map(part).collect())
}

fn series_of(periods: &[Option<PeriodHeading>], header: &Header, notices: &mut Vec<String>) -> Vec<Series> {
    let mut named: Vec<(usize, f64, Heading)> = (periods.iter().enumerate())
        .filter_map(|(column, period)| {
            period.as_ref().map(|period| (column, period.period_s, Heading::new(&period.rest)))
        })
        .collect();
    // PGA comes last, to join the series that the other periods have made.
    named.sort_by_key(|(_, period_s, _)| *period_s == 0.0);
    let is_acceleration =
        |heading: &Heading| heading.quantity.is_acceleration() || heading.quantity == Quantity::Unstated;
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

/// The row's name or, failing that, its place.
fn row_label(row: &Row, index: usize, other_columns: &[usize], header: &Header) -> String {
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

/// The first row is labelled as period or frequency, or it rises above named rows or along a wide table.
fn from_first_row<'a>(block: &Block<'a>, header: &Header) -> Option<Part<'a>> {
    let [first, _, ..] = block.rows.as_slice() else { return None };
    let start = first.first_value_column()?;
    let label = |row: &Row| {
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
    let column = |row: &Row<'a>| Column::new(label(row), row.cells.iter().skip(start).cloned());
    let mut columns: Vec<Column> = block.rows.iter().take(MOST_ROWS_OFFERED + 1).map(column).collect();
    if !corner.quantity.is_axis() {
        columns[0].heading = Heading::default();
    }
    Some(Part { title: header.title.clone(), columns, is_transposed: true, ..Part::default() })
}
