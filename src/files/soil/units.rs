//! Infers the units that a soil profile does not state, from the sizes of its numbers.

use std::ops::RangeInclusive;

use crate::files::table::{ColumnReading, Dimension, Role, StatedUnit, Unit, UnstatedUnit};

/// The largest usual damping ratio. A number between this and the limit of 0.5 is more likely a percentage.
pub const LARGEST_USUAL_DAMPING: f64 = 0.2;
/// The densities of the ground in g/cm³, from peat to the mantle. No number lies in this range in two units of density.
const DENSITIES: RangeInclusive<f64> = 0.9..=3.6;

/// The unit that a [`Layer`](crate::science::simulate::Layer) has for a role.
pub fn usual(role: Role) -> Unit {
    match role {
        Role::Vs => Unit::MetrePerS,
        Role::Density => Unit::TonnePerM3,
        Role::Q | Role::Damping => Unit::Fraction,
        _ => Unit::Metre,
    }
}

pub fn infer(role: Role, numbers: &[f64], columns: &[ColumnReading], prose: &[String]) -> UnstatedUnit {
    use UnstatedUnit::*;
    let Some(largest) = numbers.iter().copied().reduce(f64::max).filter(|&largest| largest > 0.0) else {
        return Usual(usual(role));
    };
    let length_above = StatedUnit::in_prose(prose, Dimension::Length).known();
    let has = |units: &[Unit]| {
        columns.iter().filter_map(|column| column.unit).chain(length_above).any(|unit| units.contains(&unit))
    };
    let is_imperial = has(&[Unit::Foot, Unit::Inch, Unit::FootPerS, Unit::PoundPerFt3, Unit::KipPerFt3])
        && !has(&[Unit::Metre, Unit::MetrePerS]);
    match role {
        Role::Damping if largest > 0.5 => Assumed(Unit::Percent),
        Role::Damping if largest > LARGEST_USUAL_DAMPING => Guessed(Unit::Percent),
        Role::Damping => Usual(Unit::Fraction),
        Role::Density => {
            density_unit(numbers).filter(|&unit| unit != Unit::TonnePerM3).map_or(Usual(Unit::TonnePerM3), Assumed)
        }
        Role::Vs if largest < 10.0 => Assumed(Unit::KilometrePerS),
        Role::Vs if is_imperial => Guessed(Unit::FootPerS),
        Role::Vs => Assumed(Unit::MetrePerS),
        _ if is_imperial => Guessed(Unit::Foot),
        _ if has(&[Unit::KilometrePerS]) => Guessed(if largest < 50.0 { Unit::Kilometre } else { Unit::Metre }),
        _ => Assumed(Unit::Metre),
    }
}

/// The one unit in which all these numbers are densities of the ground.
pub fn density_unit(numbers: &[f64]) -> Option<Unit> {
    let fits = |unit: &Unit| numbers.iter().all(|number| DENSITIES.contains(&(number * unit.size())));
    Role::Density.units().iter().copied().find(fits)
}
