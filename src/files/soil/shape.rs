//! Proposes the roles in a table whose headings do not give them, from the sizes of its numbers.

use super::units::{LARGEST_USUAL_DAMPING, density_unit};
use crate::files::table::{Proposal, Role, Table, Unit};

/// Vs reaches this share of Vp in some layer of any profile. A column that stays below this share of Vs is a Q.
const SMALLEST_VS_OVER_VP: f64 = 0.2;
const SLOWEST_SOIL_M_S: f64 = 50.0;
/// A Q up to this is rare, and a damping up to this many percent is usual.
const LARGEST_USUAL_PERCENT: f64 = 5.0;

pub fn by_shape(table: &Table) -> Vec<Proposal> {
    let mut proposals = vec![Proposal::Ignored; table.columns.len()];
    // Columns of names are passed over. Bare rock has no number even for its thickness.
    let is_used = |&index: &usize| table.columns[index].number_count > 0 || (index == 0 && table.len() == 1);
    let mut used: Vec<usize> = (0..table.columns.len()).filter(is_used).collect();
    let is_numbered =
        used.len() > 2 && table.columns[used[0]].counts_rows() && table.columns[used[0]].sample()[0] == 1.0;
    used.drain(..usize::from(is_numbered));
    let columns: Vec<Vec<f64>> = used.iter().map(|&index| table.columns[index].sample()).collect();
    let [extent, velocity, rest @ ..] = &columns[..] else { return proposals };
    let is_depth = extent.len() > 1 && extent[0] == 0.0 && extent.is_sorted();
    let has_headings = table.columns.iter().any(|column| !column.heading.text.is_empty());
    let usual = usual_order(velocity, rest);
    let propose = if usual.is_some() && !is_depth && !is_numbered && !has_headings {
        Proposal::Recognised
    } else {
        Proposal::Guessed
    };
    let roles = [if is_depth { Role::Top } else { Role::Thickness }]
        .into_iter()
        .chain(usual.unwrap_or_else(|| guessed_order(velocity, rest)));
    for (&index, role) in used.iter().zip(roles).filter(|(_, role)| *role != Role::Skipped) {
        proposals[index] = propose(role);
    }
    proposals
}

/// The roles after the first column, if the numbers fit one of two usual orders and could be nothing else. One order is
/// our own. The other is thickness, Vs, damping ratio, density and an optional material number.
fn usual_order(velocity: &[f64], rest: &[Vec<f64>]) -> Option<Vec<Role>> {
    let is_q = |numbers: &[f64]| {
        numbers.iter().zip(velocity).all(|(&q, &vs)| q > LARGEST_USUAL_PERCENT && q < SMALLEST_VS_OVER_VP * vs)
    };
    let is_ratio = |numbers: &[f64]| numbers.iter().all(|ratio| (0.0..=LARGEST_USUAL_DAMPING).contains(ratio));
    let is_material = |numbers: &Vec<f64>| numbers.iter().all(|number| number.fract() == 0.0);
    match rest {
        [q] if is_q(q) && density_unit(q).is_none() => Some(vec![Role::Vs, Role::Q]),
        [q, density] if is_q(q) && is_mass_density(density) => Some(vec![Role::Vs, Role::Q, Role::Density]),
        [damping, density, material @ ..]
            if is_ratio(damping)
                && is_mass_density(density)
                && material.len() < 2
                && material.iter().all(is_material)
                && velocity.iter().all(|&vs| vs >= SLOWEST_SOIL_M_S) =>
        {
            Some(vec![Role::Vs, Role::Damping, Role::Density])
        }
        _ => None,
    }
}

fn guessed_order(velocity: &[f64], rest: &[Vec<f64>]) -> Vec<Role> {
    let (mut roles, rest) = match rest {
        [second, rest @ ..] if is_vs_beside_vp(second, velocity) => (vec![Role::Skipped, Role::Vs], rest),
        [second, rest @ ..]
            if is_vs_beside_vp(velocity, second) && rest.iter().any(|numbers| density_unit(numbers).is_some()) =>
        {
            (vec![Role::Vs, Role::Skipped], rest)
        }
        _ => (vec![Role::Vs], rest),
    };
    // Where Vp comes before Vs, Qp comes before Qs.
    let is_vp_first = roles[0] == Role::Skipped;
    let density = (rest.iter().position(|numbers| is_mass_density(numbers)))
        .or_else(|| rest.iter().position(|numbers| density_unit(numbers).is_some()));
    let mut others = (0..rest.len()).filter(|&index| Some(index) != density);
    let attenuation = if is_vp_first { others.next_back() } else { others.next() };
    roles.extend(rest.iter().enumerate().map(|(index, numbers)| match Some(index) {
        index if index == density => Role::Density,
        index if index != attenuation => Role::Skipped,
        _ if numbers.iter().any(|&number| number < LARGEST_USUAL_PERCENT) => Role::Damping,
        _ => Role::Q,
    }));
    roles
}

/// Whether the numbers are mass densities. Unit weights do not count, since they have the sizes of a Q.
fn is_mass_density(numbers: &[f64]) -> bool {
    matches!(density_unit(numbers), Some(Unit::TonnePerM3 | Unit::KilogramPerM3))
}

/// Whether one column is slower than another in every layer, and yet is a velocity. An inversion may give a ratio that
/// no Poisson's ratio allows, so the ratio is not held to that.
fn is_vs_beside_vp(vs: &[f64], vp: &[f64]) -> bool {
    let ratios = || vs.iter().zip(vp).map(|(vs, vp)| vs / vp);
    let is_in_km_s = vp.iter().all(|&vp| vp < 10.0);
    ratios().all(|ratio| ratio < 1.0)
        && ratios().any(|ratio| ratio >= SMALLEST_VS_OVER_VP)
        && (is_in_km_s || vs.iter().all(|&vs| vs >= SLOWEST_SOIL_M_S))
}
