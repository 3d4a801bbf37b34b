//! Gives each column its unit: as the user chose, as its heading says, or as its numbers suggest.

use std::ops::RangeInclusive;

use super::Unstated;
use super::error::name_of;
use super::heading::Name;
use super::layer_table::LayerTable;
use super::remarks::Remarks;
use crate::base::choice::Choice;
use crate::files::table::{Choices, ColumnReading, Role, Unit};

/// As a ratio. Above it, and up to the limit of 0.5, a number is more likely a percentage.
pub const LARGEST_USUAL_DAMPING: f64 = 0.2;
/// From peat to the mantle, in g/cm³. No two units of density overlap within it.
const DENSITIES: RangeInclusive<f64> = 0.9..=3.6;

enum Inferred {
    /// The unit of our own format, with nothing against it.
    Usual,
    /// No other is possible.
    Certain(Unit),
    Doubtful(Unit),
}

pub(super) fn fill(
    columns: &mut [ColumnReading],
    table: &LayerTable,
    choices: &Choices,
    unstated: Unstated,
    remarks: &mut Remarks,
) {
    for (index, column) in columns.iter_mut().enumerate() {
        let chosen = choices.column(index).and_then(|choice| choice.unit).filter(|_| usual(column.role).is_some());
        column.unit = chosen.or_else(|| Name::new(&column.heading).unit(column.role));
    }
    // A unit that is inferred for one of these bears on the next.
    for role in [Role::Damping, Role::Density, Role::Vs, Role::Thickness, Role::Top, Role::Bottom] {
        let Some(index) = columns.iter().position(|column| column.role == role && column.unit.is_none()) else {
            continue;
        };
        let inferred = match unstated {
            Unstated::OwnFormat => Inferred::Usual,
            Unstated::Inferred => infer(role, &table.numbers(index), columns),
        };
        let lack = format!("No unit is stated for {}", name_of(role));
        columns[index].unit = match inferred {
            Inferred::Usual => usual(role),
            Inferred::Certain(unit) => {
                remarks.notices.push(format!("{lack}. By its size it is in {}.", unit.label()));
                Some(unit)
            }
            Inferred::Doubtful(unit) => {
                remarks.doubt(format!("{lack}. It may be in {}.", unit.label()));
                Some(unit)
            }
        };
    }
}

/// The unit that a [`Layer`](crate::science::simulate::Layer) has for a role.
pub fn usual(role: Role) -> Option<Unit> {
    match role {
        Role::Thickness | Role::Top | Role::Bottom => Some(Unit::Metre),
        Role::Vs => Some(Unit::MetrePerS),
        Role::Damping => Some(Unit::Fraction),
        Role::Density => Some(Unit::TonnePerM3),
        _ => None,
    }
}

fn infer(role: Role, numbers: &[f64], columns: &[ColumnReading]) -> Inferred {
    let Some(largest) = numbers.iter().copied().reduce(f64::max).filter(|&largest| largest > 0.0) else {
        return Inferred::Usual;
    };
    let has = |units: &[Unit]| columns.iter().any(|column| column.unit.is_some_and(|unit| units.contains(&unit)));
    let is_imperial = has(&[Unit::Foot, Unit::FootPerS, Unit::PoundPerFt3]) && !has(&[Unit::Metre, Unit::MetrePerS]);
    match role {
        Role::Damping if largest > 0.5 => Inferred::Certain(Unit::Percent),
        Role::Damping if largest > LARGEST_USUAL_DAMPING => Inferred::Doubtful(Unit::Percent),
        Role::Damping => Inferred::Usual,
        Role::Density => {
            density_unit(numbers).filter(|&unit| unit != Unit::TonnePerM3).map_or(Inferred::Usual, Inferred::Certain)
        }
        Role::Vs if largest < 10.0 => Inferred::Certain(Unit::KilometrePerS),
        Role::Vs if is_imperial => Inferred::Doubtful(Unit::FootPerS),
        Role::Vs => Inferred::Usual,
        _ if is_imperial => Inferred::Doubtful(Unit::Foot),
        _ if has(&[Unit::KilometrePerS]) => {
            Inferred::Doubtful(if largest < 50.0 { Unit::Kilometre } else { Unit::Metre })
        }
        _ => Inferred::Usual,
    }
}

/// The one unit in which all these numbers are densities of the ground.
pub fn density_unit(numbers: &[f64]) -> Option<Unit> {
    let fits = |unit: &Unit| numbers.iter().all(|number| DENSITIES.contains(&(number * unit.size())));
    Role::Density.units().iter().copied().find(fits)
}
