//! Gives each column its role: as the user chose, as its heading says, or as its numbers suggest.

use super::error::{Remarks, name_of};
use super::heading::{ColumnName, NameMatch};
use super::layer_table::{Defaults, LayerTable};
use super::shape;
use crate::files::table::{Choices, Role};

/// The roles that give a layer's extent. Only the first one that the table has is used.
pub const EXTENTS: &[Role] = &[Role::Thickness, Role::Top, Role::Bottom];
/// The roles that give a layer's attenuation. Only the first one that the table has is used.
pub const ATTENUATIONS: &[Role] = &[Role::Q, Role::Damping];

pub fn of(table: &LayerTable, choices: &Choices, defaults: Defaults, remarks: &mut Remarks) -> Vec<Role> {
    if !choices.columns.is_empty() {
        (0..table.width()).filter_map(|index| Some(choices.column(index)?.role)).collect()
    } else if table.heading.is_some() {
        by_heading(table, remarks)
    } else if defaults == Defaults::OwnFormat {
        shape::own_format(table.width())
    } else {
        shape::roles(table, remarks)
    }
}

fn by_heading(table: &LayerTable, remarks: &mut Remarks) -> Vec<Role> {
    let named: Vec<Option<(Role, NameMatch)>> =
        (0..table.width()).map(|index| ColumnName::new(table.name(index)).role()).collect();
    let has_numbers = |index| !table.numbers(index).is_empty();
    // The best columns for a role are those with numbers and, among them, those whose names fit best.
    let best_for = |role: Role| {
        let merit =
            |index: usize| named[index].filter(|named| named.0 == role).map(|(_, fit)| (has_numbers(index), fit));
        let best = (0..named.len()).filter_map(merit).max()?;
        Some((role, (0..named.len()).filter(|&index| merit(index) == Some(best)).collect::<Vec<_>>()))
    };
    let mut roles = vec![Role::Skipped; named.len()];
    for group in [EXTENTS, &[Role::Vs], ATTENUATIONS, &[Role::Density]] {
        let candidates: Vec<(Role, Vec<usize>)> = group.iter().filter_map(|&role| best_for(role)).collect();
        let filled = candidates.iter().find(|(_, columns)| has_numbers(columns[0]));
        // Bare rock has no thickness, but an empty column of Q or density is as good as none.
        let is_required = group == EXTENTS || group == [Role::Vs];
        let Some((role, columns)) = filled.or(candidates.first().filter(|_| is_required)) else { continue };
        let first = columns[0];
        let mention = table.mention(columns[0]);
        roles[first] = *role;
        if let Some(&second) = columns.get(1) {
            remarks.doubt(format!("Both {mention} and {} could be {}.", table.mention(second), name_of(*role)));
        }
        let is_bare_depth = named[first] == Some((Role::Top, NameMatch::Shared));
        if is_bare_depth && table.numbers(first).first().is_some_and(|&depth| depth > 0.0) {
            roles[first] = Role::Bottom;
            remarks.doubt(format!("The depths in {mention} do not start at 0, so they may be to each layer's base."));
        }
    }
    roles
}
