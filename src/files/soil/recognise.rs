//! Tells a soil profile from the other kinds of table.

use super::read::{layer_table, read_tables};
use super::roles;
use crate::files::table::{Choices, Likelihood, Quantity, Role, Table, Unit};

/// Judges how likely the tables are to hold a soil profile.
pub fn likelihood(tables: &[Table]) -> Likelihood {
    let table = layer_table(tables);
    let names = |quantities: &[Quantity]| {
        table.columns.iter().any(|column| column.heading.is_named && quantities.contains(&column.heading.quantity))
    };
    // A flatfile may have a depth and a Vs too, and a record may have columns `z` and `v`.
    if names(&[Quantity::Magnitude, Quantity::Pga]) {
        return Likelihood::No;
    }
    if roles::is_headed(&table)
        && (names(&[Quantity::Vs, Quantity::Thickness]) || (names(&[Quantity::Depth]) && !names(&[Quantity::Time])))
    {
        return Likelihood::Stated;
    }
    let read = read_tables(tables, &Choices::default());
    let columns = &read.reading.columns;
    if read.result.is_err() || names(&[Quantity::Time, Quantity::Period, Quantity::Frequency]) {
        return Likelihood::No;
    }
    // Times and periods rise down their column. Thicknesses end in a half-space, or come in no order.
    let has_thicknesses = columns.iter().position(|column| column.role == Role::Thickness).is_some_and(|index| {
        let numbers = table.columns[index].sample();
        let is_ordered = numbers.is_sorted_by(|a, b| a < b) || numbers.is_sorted_by(|a, b| a > b);
        table.len() > 1 && (numbers.len() < table.len() || numbers.last() == Some(&0.0) || !is_ordered)
    });
    let has_density = columns.iter().any(|column| column.role == Role::Density);
    let is_in_m_s = columns.iter().any(|column| column.unit == Some(Unit::MetrePerS));
    let is_usual = read.reading.doubts.is_empty() && has_density;
    if (is_in_m_s
        && (is_usual || names(&[Quantity::Vs, Quantity::Thickness, Quantity::Depth]) || roles::is_headed(&table)))
        || (has_thicknesses && (is_in_m_s || has_density))
    {
        Likelihood::Likely
    } else {
        Likelihood::Possible
    }
}
