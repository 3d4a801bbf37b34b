//! Proposes each column's role, as its heading names it.

use crate::files::table::{Column, Proposal, Quantity, Role, Table, TableKind, Unit};

/// The roles that give a layer's extent. Only the first one that the table has is used.
pub const EXTENTS: &[Role] = &[Role::Thickness, Role::Top, Role::Bottom];
/// The roles that give a layer's attenuation. Only the first one that the table has is used.
pub const ATTENUATIONS: &[Role] = &[Role::Q, Role::Damping];

fn named_role(column: &Column) -> Option<Role> {
    let heading = &column.heading;
    Some(match heading.quantity_in(TableKind::Soil) {
        _ if heading.is_logarithm => return None,
        Quantity::Thickness => Role::Thickness,
        Quantity::Top | Quantity::Depth => Role::Top,
        Quantity::Bottom => Role::Bottom,
        Quantity::Vs | Quantity::Velocity => Role::Vs,
        Quantity::Q => Role::Q,
        Quantity::Damping => Role::Damping,
        // `D` and `h` are a thickness in some tables, and a damping in others.
        Quantity::Unknown
            if heading.unit.known() == Some(Unit::Percent) && heading.name.len() == 1 && heading.has("d h") =>
        {
            Role::Damping
        }
        Quantity::Density if !heading.has("relative dry") => Role::Density,
        _ => return None,
    })
}

/// Whether the headings name both a layer's extent and its velocity.
pub fn is_headed(table: &Table) -> bool {
    let has = |roles: &[Role]| table.columns.iter().filter_map(named_role).any(|role| roles.contains(&role));
    has(EXTENTS) && has(&[Role::Vs])
}

pub fn by_heading(table: &Table) -> Vec<Proposal> {
    let columns = &table.columns;
    let quantity = |index: usize| columns[index].heading.quantity_in(TableKind::Soil);
    // A column with numbers comes before one without. `Vs` comes before `velocity`, and `top` before `depth`.
    let merit = |index: usize| {
        (
            columns[index].number_count > 0,
            !matches!(quantity(index), Quantity::Velocity | Quantity::Depth),
            columns[index].heading.is_named,
        )
    };
    let best_for = |role: Role| {
        let named = || (0..columns.len()).filter(move |&index| named_role(&columns[index]) == Some(role));
        let best = named().map(merit).max()?;
        Some((role, named().filter(|&index| merit(index) == best).collect::<Vec<usize>>()))
    };
    let is_unknown = |index: usize| quantity(index) == Quantity::Unknown && named_role(&columns[index]).is_none();
    let mut proposals: Vec<Proposal> =
        (0..columns.len()).map(|index| if is_unknown(index) { Proposal::LeftOut } else { Proposal::Ignored }).collect();
    for group in [EXTENTS, &[Role::Vs], ATTENUATIONS, &[Role::Density]] {
        let candidates: Vec<(Role, Vec<usize>)> = group.iter().filter_map(|&role| best_for(role)).collect();
        // Bare rock has no thickness, but an empty column of Q or density is as good as none.
        let is_required = group == EXTENTS || group == [Role::Vs];
        let filled = candidates.iter().find(|(_, indices)| columns[indices[0]].number_count > 0);
        let Some((role, indices)) = filled.or(candidates.first().filter(|_| is_required)) else { continue };
        let column = &columns[indices[0]];
        let is_only_a_unit =
            *role == Role::Vs && !column.heading.is_named && quantity(indices[0]) == Quantity::Velocity;
        proposals[indices[0]] = match column.sample().first() {
            // Depths that do not start at 0 are more likely to each layer's base.
            Some(&depth) if quantity(indices[0]) == Quantity::Depth && depth > 0.0 => Proposal::Guessed(Role::Bottom),
            _ if indices.len() > 1 || is_only_a_unit => Proposal::Guessed(*role),
            _ => Proposal::Recognised(*role),
        };
    }
    proposals
}
