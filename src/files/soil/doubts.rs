//! Doubts about whether a table holds one whole soil profile.

use super::roles;
use crate::files::table::{Column, Proposal, Quantity, Role, Table, TableKind};
use crate::files::text::merged_remark;

pub fn doubts(table: &Table, tables: &[Table], proposals: &[Proposal]) -> impl Iterator<Item = String> {
    [
        unread_numbers(table, tables),
        several_profiles(table),
        merged_thickness(table, proposals),
        unknown_beside_default(table, proposals),
    ]
    .into_iter()
    .flatten()
}

/// A doubt about a thickness that a workbook has merged over several rows, each of which would take the whole of it.
fn merged_thickness(table: &Table, proposals: &[Proposal]) -> Option<String> {
    let (column, _) = table.columns.iter().zip(proposals).find(|(_, proposal)| proposal.role() == Role::Thickness)?;
    let is_merged = table.sheet.remarks.contains(&merged_remark(&column.place()));
    is_merged
        .then(|| "A merged thickness is counted once for each of its rows, which may make the profile too deep.".into())
}

/// A doubt about a table that lists the layers of several sites, one below another.
fn several_profiles(table: &Table) -> Option<String> {
    let names_sites = |column: &&Column| {
        column.heading.has("site borehole boring bh station profile") && !column.heading.has("class")
    };
    let changes = |column: &Column| {
        column.cells().skip(1).find(|cell| !cell.is_empty() && cell.text != column.cell(0).text).map(|cell| cell.line)
    };
    let (column, line) = table
        .columns
        .iter()
        .filter(names_sites)
        .filter(|column| !column.heading.is_named)
        .find_map(|column| Some((column, changes(column)?)))?;
    Some(format!(
        "The name in {} changes on line {line}. If there are several profiles, mark the cells of one.",
        column.mention()
    ))
}

/// A doubt about numbers below the profile, or between its rows, that are not part of it. They may be its half-space.
fn unread_numbers(table: &Table, tables: &[Table]) -> Option<String> {
    let is_unread = |other: &&Table| {
        other.rows[0] > table.rows[0] && !other.rows.iter().all(|row| table.rows.binary_search(row).is_ok())
    };
    let unread = tables.iter().find(is_unread)?;
    let is_announced = |other: &&Table| other.rows[0] > 0 && table.sheet.is_comment(other.rows[0] as usize - 1);
    let kind = if tables.iter().filter(is_announced).count() > 2 {
        "The file has several groups of numbers, as a program’s control file does. "
    } else {
        ""
    };
    Some(format!(
        "{kind}The layers were read from line {} on, but the numbers on line {} were not read.",
        table.first_line(),
        unread.first_line()
    ))
}

/// A doubt about a column that is not recognised, in a table that lacks its damping or its density. A default would
/// otherwise stand in for numbers that the file may have.
fn unknown_beside_default(table: &Table, proposals: &[Proposal]) -> Option<String> {
    let lacks = |roles: &[Role]| !proposals.iter().any(|proposal| roles.contains(&proposal.role()));
    let lacking = [(roles::ATTENUATIONS, "Q or damping"), (&[Role::Density], "density")]
        .into_iter()
        .find(|(roles, _)| lacks(roles))?
        .1;
    // The profile's own columns end at an empty one on either side.
    let columns: Vec<(&Column, &Proposal)> = table.columns.iter().zip(proposals).collect();
    let mut groups = columns.split(|(column, _)| column.number_count + column.text_count == 0);
    let own = groups.find(|group| group.iter().any(|(_, proposal)| proposal.role() == Role::Vs))?;
    let is_unknown = |column: &Column| {
        column.heading.quantity_in(TableKind::Soil) == Quantity::Unknown
            && 2 * column.number_count > table.len()
            && !column.counts_rows()
    };
    let (unknown, _) = own.iter().find(|(column, proposal)| **proposal == Proposal::LeftOut && is_unknown(column))?;
    Some(format!("No column is recognised as {lacking}, and {} is not recognised at all.", unknown.mention()))
}
