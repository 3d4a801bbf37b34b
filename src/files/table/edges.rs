//! Doubts about the rows and columns at the edges of a table, which may belong to it.

use super::{Cell, Dimension, Proposal, Quantity, StatedUnit, Table};
use crate::base::choice::Choice;
use crate::files::text::has_digit;

pub fn edge_doubts(tables: &[Table], proposals: &[Proposal]) -> impl Iterator<Item = String> {
    let doubts = [
        shifted_headings(&tables[0], proposals),
        tables.iter().find_map(misaligned_row),
        tables.iter().find_map(flawed_first_row),
        tables.iter().find_map(title_in_another_unit),
    ];
    doubts.into_iter().flatten()
}

/// A doubt about a last column that is as full as its neighbour but has no heading. R, for one, writes no heading over
/// its first column, which puts every name one place too far to the left.
fn shifted_headings(table: &Table, proposals: &[Proposal]) -> Option<String> {
    let [.., before, last] = &table.columns[..] else { return None };
    let is_surplus = last.heading.text.is_empty()
        && proposals[table.columns.len() - 1] == Proposal::LeftOut
        && last.number_count == before.number_count
        && last.number_count > 1;
    (is_surplus && before.heading.quantity != Quantity::Unknown)
        .then(|| format!("There are numbers but no heading in {}, so the headings may be shifted.", last.place()))
}

/// A doubt about a row of numbers next to a table that runs across. Where spaces separate the cells, a longer name puts
/// a row out of line with the others.
fn misaligned_row(table: &Table) -> Option<String> {
    let sheet = table.sheet;
    let neighbours = (table.rows[0] as usize).checked_sub(1).into_iter().chain([table.last_row() + 1]);
    let is_full = |&row: &usize| {
        row < sheet.row_count()
            && sheet.row(row).filter(|cell| cell.is_number()).count() >= table.columns[0].number_count.max(2)
    };
    let row = neighbours.filter(|_| table.is_across && !table.is_marked && sheet.dialect.is_spaced()).find(is_full)?;
    Some(format!("Line {} was not read, because its numbers are out of line with the others.", sheet.line(row)))
}

/// A doubt about a row just above the data that has all of its numbers but one, or only mistyped ones.
/// It may be a heading, or data with a slip.
fn flawed_first_row(table: &Table) -> Option<String> {
    let sheet = table.sheet;
    let row = (table.rows[0] as usize)
        .checked_sub(1)
        .filter(|_| !table.is_across && !table.is_marked && table.notices.is_empty())?;
    let numeric = table.span.clone().zip(&table.columns).filter(|(_, column)| column.cell(0).is_number());
    let (numbers, others): (Vec<Cell>, Vec<Cell>) =
        numeric.map(|(place, _)| sheet.cell(row, place)).partition(|cell| cell.is_number() && cell.note().is_empty());
    let is_slip = |cell: &Cell| cell.is_empty() || has_digit(cell.text);
    let is_mistyped = |cell: &Cell| cell.is_text() && has_digit(cell.text) && !cell.text.contains(char::is_alphabetic);
    let is_flawed = matches!(&others[..], [only] if is_slip(only) && !numbers.is_empty())
        || (!others.is_empty() && others.iter().all(is_mistyped));
    is_flawed
        .then(|| format!("Line {} was not read as data, but it may be data with a mistake in it.", sheet.line(row)))
}

/// A doubt about a title whose unit of acceleration is in none of the headings. A table without headings of its own
/// takes those of the table above it, which may be in another unit.
fn title_in_another_unit(table: &Table) -> Option<String> {
    let titled = StatedUnit::in_prose(std::slice::from_ref(&table.title), Dimension::Acceleration).known()?;
    let headed = || table.columns.iter().filter_map(|column| column.heading.unit.known());
    let other = headed().find(|unit| unit.dimension() == Dimension::Acceleration)?;
    headed().all(|unit| unit != titled).then(|| {
        format!(
            "The text above line {} says {}, but the heading says {}.",
            table.first_line(),
            titled.label(),
            other.label()
        )
    })
}
