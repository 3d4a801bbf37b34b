//! Proposes each column's role, as its heading names it.

use super::units::LARGEST_USUAL_DAMPING;
use crate::files::table::{Column, Dimension, Proposal, Quantity, Role, Table, TableKind, Unit};

/// The roles that give a layer's extent. Only the first one that the table has is used.
pub const EXTENTS: &[Role] = &[Role::Thickness, Role::Top, Role::Bottom];
/// The roles that give a layer's attenuation. Only the first one that the table has is used.
pub const ATTENUATIONS: &[Role] = &[Role::Q, Role::Damping];

/// The role that a column's heading names, and whether the heading could also mean something else.
fn named(column: &Column, table: &Table) -> Option<Proposal> {
    use Proposal::{Guessed, Recognised};
    let heading = &column.heading;
    let numbers = column.sample();
    let is_letter = |letters: &str| heading.name.len() == 1 && heading.has(letters);
    let has_other_extent = || {
        table.columns.iter().any(|other| {
            other.heading.unit.known().is_some_and(|unit| unit.dimension() == Dimension::Length)
                || other.heading.is_axis()
        })
    };
    Some(match heading.quantity_in(TableKind::Soil) {
        _ if heading.is_logarithm => return None,
        // `D` and `h` are a thickness in some tables, and a damping in others.
        _ if is_letter("d h") && heading.unit.known() == Some(Unit::Percent) => Recognised(Role::Damping),
        _ if is_letter("h")
            && heading.unit.known().is_none()
            && numbers.iter().all(|&number| number <= LARGEST_USUAL_DAMPING)
            && has_other_extent() =>
        {
            Guessed(Role::Damping)
        }
        Quantity::Displacement if is_letter("d") => Guessed(Role::Thickness),
        Quantity::Thickness => Recognised(Role::Thickness),
        // Depths that do not start at 0 are more likely to each layer's base.
        Quantity::Depth if numbers.first().is_some_and(|&depth| depth > 0.0) => Guessed(Role::Bottom),
        Quantity::Top | Quantity::Depth => Recognised(Role::Top),
        Quantity::Bottom => Recognised(Role::Bottom),
        Quantity::Velocity if !heading.is_named => Guessed(Role::Vs),
        Quantity::Vs | Quantity::Velocity => Recognised(Role::Vs),
        // Many programs write a Q of 0 for one that is not known.
        Quantity::Q if numbers.iter().any(|&q| q != 0.0) => Recognised(Role::Q),
        Quantity::Damping => Recognised(Role::Damping),
        Quantity::Density if heading.has("dry") => Guessed(Role::Density),
        Quantity::Density if !heading.has("relative") => Recognised(Role::Density),
        Quantity::Other if heading.has("weight") => Guessed(Role::Density),
        _ => return None,
    })
}

/// Whether the headings name both a layer's extent and its velocity.
pub fn is_headed(table: &Table) -> bool {
    let has = |roles: &[Role]| {
        table.columns.iter().filter_map(|column| named(column, table)).any(|proposal| roles.contains(&proposal.role()))
    };
    has(EXTENTS) && has(&[Role::Vs])
}

pub fn by_heading(table: &Table) -> Vec<Proposal> {
    let columns = &table.columns;
    let all_named: Vec<Option<Proposal>> = columns.iter().map(|column| named(column, table)).collect();
    let quantity = |index: usize| columns[index].heading.quantity_in(TableKind::Soil);
    // A column with numbers comes before one without, and `Vs` before `Vs1`, `Average Vs` or `velocity`.
    let merit = |index: usize| {
        let heading = &columns[index].heading;
        let is_vague =
            matches!(quantity(index), Quantity::Velocity | Quantity::Depth) || heading.has("average avg dry");
        (columns[index].number_count > 0, !is_vague, heading.is_named, heading.label.is_empty())
    };
    let is_known = |index: usize| quantity(index) != Quantity::Unknown || all_named[index].is_some();
    let mut proposals: Vec<Proposal> =
        (0..columns.len()).map(|index| if is_known(index) { Proposal::Ignored } else { Proposal::LeftOut }).collect();
    for group in [EXTENTS, &[Role::Vs], ATTENUATIONS, &[Role::Density]] {
        let of_role = |role: &Role| -> Vec<usize> {
            (0..columns.len()).filter(|&index| all_named[index].is_some_and(|named| named.role() == *role)).collect()
        };
        let candidates = group.iter().map(of_role);
        // Bare rock has no thickness, but an empty column of Q or density is as good as none.
        let is_required = group == EXTENTS || group == [Role::Vs];
        let filled = candidates.clone().find(|indices| indices.iter().any(|&index| columns[index].number_count > 0));
        let indices = filled
            .or_else(|| candidates.clone().find(|indices| is_required && !indices.is_empty()))
            .unwrap_or_default();
        let Some(best) = indices.iter().copied().rev().max_by_key(|&index| merit(index)) else { continue };
        let is_tied = indices.iter().any(|&other| other != best && merit(other) == merit(best));
        indices.iter().for_each(|&other| proposals[other] = Proposal::LeftOut);
        proposals[best] = all_named[best]
            .map_or(Proposal::LeftOut, |named| if is_tied { Proposal::Guessed(named.role()) } else { named });
    }
    proposals
}
