//! Arranges a sheet's tables so that each has its periods and its spectra in columns, whether the spectra are side by
//! side, one below another or along rows.

use super::along_row::transposed;
use super::recognise::likelihood_of;
use crate::files::table::{Choices, Column, Heading, Likelihood, Quantity, StatedUnit, Table};

/// A run of periods needs this many rows, because two rows could increase by chance.
const FEWEST_ROWS_IN_RUN: usize = 3;
const MOST_ROWS_OF_RUNS: usize = 1_000_000;
const MOST_TABLES: usize = 200;
/// The most columns that are offered to the user.
pub const MOST_COLUMNS_OFFERED: usize = 1000;

/// The tables that look like spectra or, if none does, the longest.
pub fn arranged<'s>(tables: &'s [Table<'s>], choices: &Choices, notices: &mut Vec<String>) -> Vec<Table<'s>> {
    let mut all: Vec<Table> = Vec::new();
    for table in tables {
        let headed = all
            .iter()
            .find(|first| first.is_headed() && first.span == table.span && !first.is_across && first.len() > 1);
        let arranged = transposed(table, choices, notices).unwrap_or_else(|| vec![under_headings_of(headed, table)]);
        all.extend(arranged);
    }
    let mut all = likeliest(all.iter().flat_map(runs_of).collect(), notices);
    let mut room = MOST_COLUMNS_OFFERED;
    if all.len() > MOST_TABLES || all.iter().map(|table| table.columns.len()).sum::<usize>() > room {
        notices.push(format!(
            "Only the first {MOST_TABLES} blocks and {MOST_COLUMNS_OFFERED} columns can be picked from."
        ));
    }
    all.truncate(MOST_TABLES);
    for table in &mut all {
        table.columns.truncate(room);
        room -= table.columns.len();
    }
    all.retain(|table| !table.columns.is_empty());
    all
}

/// The column that the periods are most likely to be in.
fn axis<'t, 's>(table: &'t Table<'s>) -> Option<&'t Column<'s>> {
    table.numeric_columns().find(|column| column.heading.is_axis()).or(table.numeric_columns().next())
}

/// Gives a later block the headings of the first, unless it has its own or its title names another quantity or unit.
fn under_headings_of<'s>(first: Option<&Table>, table: &Table<'s>) -> Table<'s> {
    let title = Heading::new(&table.title);
    let is_alike = title.unit == StatedUnit::None
        && matches!(
            title.quantity,
            Quantity::Unknown | Quantity::Psa | Quantity::Sa | Quantity::Acceleration | Quantity::Exceedance
        );
    let mut table = table.clone();
    if let Some(first) = first.filter(|_| is_alike && !table.is_headed() && !table.is_across) {
        table
            .columns
            .iter_mut()
            .zip(&first.columns)
            .for_each(|(column, headed)| column.heading = headed.heading.clone());
    }
    table
}

/// Splits a table wherever its periods start again, either from the same first period or below a comment.
fn runs_of<'s>(table: &Table<'s>) -> Vec<Table<'s>> {
    let Some(axis) = axis(table).filter(|axis| !table.is_across && axis.len() <= MOST_ROWS_OF_RUNS) else {
        return vec![table.clone()];
    };
    let periods: Vec<Option<f64>> = axis.cells().map(|cell| cell.number().ok()).collect();
    let step = |index: usize| Some(periods[index]? - periods[index - 1]?);
    let direction = (1..periods.len()).filter_map(step).find(|step| *step != 0.0).unwrap_or(1.0);
    let starts = (1..periods.len()).filter(|&index| step(index).is_some_and(|step| step * direction < 0.0));
    let edges: Vec<usize> = [0].into_iter().chain(starts).chain([periods.len()]).collect();
    let is_restart =
        |index: usize| periods[index] == periods[0] || table.sheet.is_comment(table.rows[index] as usize - 1);
    if edges.len() == 2 || !edges.windows(2).all(|run| run[1] - run[0] >= FEWEST_ROWS_IN_RUN && is_restart(run[0])) {
        return vec![table.clone()];
    }
    edges.windows(2).take(MOST_TABLES + 1).map(|run| titled_by_constants(table.part(run[0]..run[1]))).collect()
}

/// Titles a run by its constant columns. Where spectra follow one another in the same columns, another column holds
/// each one's name or damping.
fn titled_by_constants(mut table: Table) -> Table {
    let mut names = Vec::new();
    for column in table.columns.iter_mut().filter(|column| !column.heading.quantity.is_acceleration()) {
        let first = column.cell(0);
        if !first.is_empty() && column.cells().all(|cell| cell.text == first.text) {
            names.push(
                format!("{} {}", if first.is_number() { &column.heading.text } else { "" }, first.text)
                    .trim()
                    .to_owned(),
            );
            // The column is no spectrum, whatever it is called.
            column.number_count = 0;
        }
    }
    if !names.is_empty() {
        table.title = names.join(" ");
        table.prose.insert(0, table.title.clone());
    }
    table
}

fn likeliest<'s>(mut tables: Vec<Table<'s>>, notices: &mut Vec<String>) -> Vec<Table<'s>> {
    let likelihoods: Vec<Likelihood> = tables.iter().map(likelihood_of).collect();
    let best = likelihoods.iter().copied().max().unwrap_or(Likelihood::No);
    let longest = (0..tables.len()).rev().max_by_key(|&index| (likelihoods[index], tables[index].len()));
    // Beside a spectrum with headings, a short block without any is more likely a table of factors.
    let is_kept = |index: usize, table: &Table| {
        Some(index) == longest
            || (likelihoods[index] >= Likelihood::Likely && (likelihoods[index] == best || table.len() > 10))
    };
    let keeps: Vec<bool> = tables.iter().enumerate().map(|(index, table)| is_kept(index, table)).collect();
    if let Some((passed, _)) = tables.iter().zip(&keeps).find(|(table, keep)| !**keep && table.rows.len() > 1) {
        notices.push(format!(
            "The numbers on line {} do not look like a spectrum, and were not read.",
            passed.first_line()
        ));
    }
    let mut keeps = keeps.into_iter();
    tables.retain(|_| keeps.next() == Some(true));
    tables
}
