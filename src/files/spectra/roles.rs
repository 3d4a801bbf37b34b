//! Guesses which columns hold periods or frequencies, and which hold spectra.

use super::column_group::{ColumnGroup, TableColumn};
use super::heading::NamedQuantity;
use crate::files::table::Role;

pub fn is_axis(role: Role) -> bool {
    matches!(role, Role::Period | Role::Frequency)
}

pub fn is_ordinate(role: Role) -> bool {
    matches!(role, Role::Psa | Role::Psv | Role::Sd)
}

/// Finds a column's axis, which is the nearest one to its left, or else the nearest one to its right.
pub fn axis_of(column: usize, roles: &[Role]) -> Option<usize> {
    (0..column).rev().chain(column + 1..roles.len()).find(|&other| is_axis(roles[other]))
}

pub fn guess_roles(group: &ColumnGroup) -> Vec<Role> {
    let mut roles = vec![Role::Skipped; group.columns.len()];
    for axis in axes(&group.columns) {
        let is_frequency = group.columns[axis].heading.quantity == NamedQuantity::Frequency;
        roles[axis] = if is_frequency { Role::Frequency } else { Role::Period };
    }
    let Some(first_axis) = roles.iter().position(|&role| is_axis(role)) else { return roles };
    for (index, role) in ordinates(&group.columns, &roles, first_axis) {
        roles[index] = role;
    }
    roles
}

fn has_numbers(column: &TableColumn) -> bool {
    column.cells.iter().any(|(_, cell)| cell.is_numeric())
}

/// The indices of the columns of periods or frequencies. A table may have one for each spectrum.
fn axes(columns: &[TableColumn]) -> Vec<usize> {
    let is_headed = |index: usize| columns[index].heading.quantity.is_axis() && has_numbers(&columns[index]);
    // Where period and frequency stand side by side, only the first is used.
    let headed: Vec<usize> =
        (0..columns.len()).filter(|&index| is_headed(index) && !(index > 0 && is_headed(index - 1))).collect();
    if let Some((&first, later)) = headed.split_first() {
        let starts_pair = |&index: &usize| columns[index].is_numeric() && columns[index].is_monotonic();
        return [first].into_iter().chain(later.iter().copied().filter(starts_pair)).collect();
    }

    let may_be_used = |column: &TableColumn| has_numbers(column) && column.heading.quantity != NamedQuantity::Other;
    let numeric: Vec<usize> = (0..columns.len()).filter(|&index| may_be_used(&columns[index])).collect();
    let Some(&first) = numeric.first() else { return Vec::new() };
    let ends = |index: usize| (columns[index].numbers().next(), columns[index].numbers().next_back());
    let is_like_first = |&index: &usize| {
        let shares_an_end = ends(index).0 == ends(first).0 || ends(index).1 == ends(first).1;
        let is_unnamed = matches!(columns[index].heading.quantity, NamedQuantity::Unstated | NamedQuantity::Time);
        is_unnamed
            && columns[index].is_monotonic()
            && (shares_an_end || columns[index].cells.len() != columns[first].cells.len())
    };
    let alternate: Vec<usize> = numeric.iter().copied().step_by(2).collect();
    if numeric.len().is_multiple_of(2) && alternate.iter().all(is_like_first) { alternate } else { vec![first] }
}

/// Picks the columns of the most preferred kind that the table has. A table of PSA, PSV and SD therefore gives one
/// spectrum, and not three.
fn ordinates(columns: &[TableColumn], roles: &[Role], first_axis: usize) -> Vec<(usize, Role)> {
    let quantity = |index: usize| columns[index].heading.quantity;
    let free: Vec<usize> =
        (0..columns.len()).filter(|&index| !is_axis(roles[index]) && has_numbers(&columns[index])).collect();
    let pseudo_labels: Vec<&str> = free
        .iter()
        .filter(|&&index| quantity(index) == NamedQuantity::Psa)
        .map(|&index| columns[index].heading.label.as_str())
        .collect();
    let has_pseudo_twin = |index: usize| {
        quantity(index) != NamedQuantity::Psa && pseudo_labels.contains(&columns[index].heading.label.as_str())
    };
    let is_unnamed = |index: usize| quantity(index) == NamedQuantity::Unstated && columns[index].is_numeric();
    let has_damping = |index: usize| is_unnamed(index) && columns[index].heading.damping.is_some();

    let kinds: [(Role, &dyn Fn(usize) -> bool); 7] = [
        (Role::Psa, &|index| (quantity(index).is_acceleration() && !has_pseudo_twin(index)) || has_damping(index)),
        (Role::Psa, &|index| is_unnamed(index) && index > first_axis),
        (Role::Psv, &|index| quantity(index) == NamedQuantity::Psv && !columns[index].heading.has_word("sv relative")),
        (Role::Sd, &|index| quantity(index) == NamedQuantity::Sd),
        (Role::Psv, &|index| quantity(index) == NamedQuantity::Psv),
        (Role::Psa, &|index| is_unnamed(index)),
        // The last resort is a lone column, whatever its heading. The user is asked to confirm it.
        (Role::Psa, &|index| free.len() == 1 && !quantity(index).is_axis()),
    ];
    let of_kind = |(role, is_of_kind): &(Role, &dyn Fn(usize) -> bool)| -> Vec<(usize, Role)> {
        free.iter().filter(|&&index| is_of_kind(index)).map(|&index| (index, *role)).collect()
    };
    kinds.iter().map(of_kind).find(|found| !found.is_empty()).unwrap_or_default()
}
