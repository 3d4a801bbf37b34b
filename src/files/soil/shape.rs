//! Guesses the roles in a table with no heading, from the sizes of its numbers.

use super::error::{Remarks, name_of};
use super::layer_table::LayerTable;
use super::units::{LARGEST_USUAL_DAMPING, density_unit};
use crate::files::table::{Role, Unit};

/// Vs/Vp has this value where Poisson's ratio is 0.
const LARGEST_VS_OVER_VP: f64 = std::f64::consts::FRAC_1_SQRT_2;
/// A column that reaches this share of the velocity beside it is too large for Q.
const SMALLEST_VS_OVER_VP: f64 = 0.25;
const SLOWEST_SOIL_M_S: f64 = 50.0;

pub fn own_format(width: usize) -> Vec<Role> {
    match width {
        3 | 4 => [Role::Thickness, Role::Vs, Role::Q, Role::Density][..width].to_vec(),
        _ => vec![Role::Skipped; width],
    }
}

pub fn roles(table: &LayerTable, remarks: &mut Remarks) -> Vec<Role> {
    let mut roles = vec![Role::Skipped; table.width()];
    // Columns of names are passed over. Bare rock has no number even for its thickness.
    let is_used = |&index: &usize| !table.numbers(index).is_empty() || (index == 0 && table.rows.len() == 1);
    let mut used: Vec<usize> = (0..table.width()).filter(is_used).collect();
    let is_numbered = used.len() > 2 && counts_the_layers(&table.numbers(used[0]));
    if is_numbered {
        used.remove(0);
    }
    let columns: Vec<Vec<f64>> = used.iter().map(|&index| table.numbers(index)).collect();
    let [extent, velocity, rest @ ..] = &columns[..] else { return roles };

    let is_depth = extent.len() > 1 && extent[0] == 0.0 && extent.is_sorted();
    let usual = usual_order(velocity, rest);
    let is_certain = usual.is_some() && !is_depth && !is_numbered;
    let extent_role = if is_depth { Role::Top } else { Role::Thickness };
    let found = [vec![extent_role], usual.unwrap_or_else(|| guessed_order(velocity, rest))].concat();
    used.iter().zip(found).for_each(|(&index, role)| roles[index] = role);

    let names: Vec<&str> = roles.iter().map(|&role| name_of(role)).collect();
    if is_certain {
        remarks.notices.push(format!("There is no heading, so the columns are read as: {}.", names.join(", ")));
    } else {
        remarks.doubt(format!("There is no heading. The columns may be: {}.", names.join(", ")));
    }
    roles
}

fn counts_the_layers(numbers: &[f64]) -> bool {
    numbers.len() > 2 && numbers.iter().zip(1..).all(|(&number, count)| number == f64::from(count))
}

/// The roles after the first column, if the numbers fit one of two usual orders. One is our own. The other is
/// thickness, Vs, damping ratio, density and an optional material number.
fn usual_order(velocity: &[f64], rest: &[Vec<f64>]) -> Option<Vec<Role>> {
    let is_q = |numbers: &[f64]| numbers.iter().all(|&q| q >= 1.0) && !is_vs_beside_vp(numbers, velocity);
    let is_ratio = |numbers: &[f64]| numbers.iter().all(|ratio| (0.0..=LARGEST_USUAL_DAMPING).contains(ratio));
    let is_material = |numbers: &Vec<f64>| numbers.iter().all(|number| number.fract() == 0.0);
    match rest {
        [q] if is_q(q) && !is_mass_density(q) => Some(vec![Role::Vs, Role::Q]),
        [q, density] if is_q(q) && is_mass_density(density) && !is_mass_density(q) => {
            Some(vec![Role::Vs, Role::Q, Role::Density])
        }
        [damping, density, material @ ..]
            if is_ratio(damping)
                && density_unit(density).is_some()
                && material.len() < 2
                && material.iter().all(is_material) =>
        {
            Some(vec![Role::Vs, Role::Damping, Role::Density])
        }
        _ => None,
    }
}

fn guessed_order(velocity: &[f64], rest: &[Vec<f64>]) -> Vec<Role> {
    let (mut roles, rest) = match rest {
        [second, rest @ ..] if is_vs_beside_vp(second, velocity) => (vec![Role::Skipped, Role::Vs], rest),
        _ => (vec![Role::Vs], rest),
    };
    // Where Vp comes before Vs, Qp comes before Qs.
    let has_vp = roles.len() == 2;
    let density = (rest.iter().position(|numbers| is_mass_density(numbers)))
        .or_else(|| rest.iter().position(|numbers| density_unit(numbers).is_some()));
    let mut others = (0..rest.len()).filter(|&index| Some(index) != density);
    let attenuation = if has_vp { others.next_back() } else { others.next() };
    roles.extend(rest.iter().enumerate().map(|(index, numbers)| match Some(index) {
        index if index == density => Role::Density,
        index if index != attenuation => Role::Skipped,
        // A Q under 5 is rare, and a damping under 5% is usual.
        _ if numbers.iter().any(|&number| number < 5.0) => Role::Damping,
        _ => Role::Q,
    }));
    roles
}

/// Whether the numbers are mass densities. Unit weights do not count, since they have the sizes of a Q.
fn is_mass_density(numbers: &[f64]) -> bool {
    matches!(density_unit(numbers), Some(Unit::TonnePerM3 | Unit::KilogramPerM3))
}

fn is_vs_beside_vp(vs: &[f64], vp: &[f64]) -> bool {
    let ratios = || vs.iter().zip(vp).map(|(vs, vp)| vs / vp);
    let is_in_km_s = vp.iter().all(|&vp| vp < 10.0);
    ratios().all(|ratio| ratio <= LARGEST_VS_OVER_VP)
        && ratios().any(|ratio| ratio >= SMALLEST_VS_OVER_VP)
        && (is_in_km_s || vs.iter().all(|&vs| vs >= SLOWEST_SOIL_M_S))
}
