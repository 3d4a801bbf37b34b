//! Gives each column its unit: as the user chose, as its heading says, or as its numbers suggest.

use std::ops::RangeInclusive;

use super::error::{Remarks, name_of};
use super::heading::ColumnName;
use super::layer_table::{Defaults, LayerTable};
use crate::base::choice::Choice;
use crate::files::table::{Choices, ColumnReading, Role, Unit};

/// The largest usual damping ratio. A number between this and the limit of 0.5 is more likely a percentage.
pub const LARGEST_USUAL_DAMPING: f64 = 0.2;
/// The densities of the ground in g/cm³, from peat to the mantle. No number lies in this range in two units of density.
const DENSITIES: RangeInclusive<f64> = 0.9..=3.6;

enum InferredUnit {
    /// Nothing speaks against the unit of our own format.
    Usual,
    /// No other unit is possible.
    Certain(Unit),
    /// This unit is the likeliest, but the user must confirm it.
    Doubtful(Unit),
}

pub fn fill(
    columns: &mut [ColumnReading],
    table: &LayerTable,
    choices: &Choices,
    defaults: Defaults,
    remarks: &mut Remarks,
) {
    for (index, column) in columns.iter_mut().enumerate() {
        let chosen = choices.column(index).and_then(|choice| choice.unit).filter(|_| usual(column.role).is_some());
        column.unit = chosen.or_else(|| ColumnName::new(&column.heading).unit(column.role));
    }
    // The order matters, because the unit that is inferred for one role bears on the later roles.
    for role in [Role::Damping, Role::Density, Role::Vs, Role::Thickness, Role::Top, Role::Bottom] {
        let Some(index) = columns.iter().position(|column| column.role == role && column.unit.is_none()) else {
            continue;
        };
        let inferred = match defaults {
            Defaults::OwnFormat => InferredUnit::Usual,
            Defaults::Inferred => infer(role, &table.numbers(index), columns),
        };
        let lack = format!("No unit is stated for {}", name_of(role));
        columns[index].unit = match inferred {
            InferredUnit::Usual => usual(role),
            InferredUnit::Certain(unit) => {
                remarks.notices.push(format!("{lack}. By its size it is in {}.", unit.label()));
                Some(unit)
            }
            InferredUnit::Doubtful(unit) => {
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

fn infer(role: Role, numbers: &[f64], columns: &[ColumnReading]) -> InferredUnit {
    let Some(largest) = numbers.iter().copied().reduce(f64::max).filter(|&largest| largest > 0.0) else {
        return InferredUnit::Usual;
    };
    let has = |units: &[Unit]| columns.iter().any(|column| column.unit.is_some_and(|unit| units.contains(&unit)));
    let is_imperial = has(&[Unit::Foot, Unit::FootPerS, Unit::PoundPerFt3]) && !has(&[Unit::Metre, Unit::MetrePerS]);
    match role {
        Role::Damping if largest > 0.5 => InferredUnit::Certain(Unit::Percent),
        Role::Damping if largest > LARGEST_USUAL_DAMPING => InferredUnit::Doubtful(Unit::Percent),
        Role::Damping => InferredUnit::Usual,
        Role::Density => density_unit(numbers)
            .filter(|&unit| unit != Unit::TonnePerM3)
            .map_or(InferredUnit::Usual, InferredUnit::Certain),
        Role::Vs if largest < 10.0 => InferredUnit::Certain(Unit::KilometrePerS),
        Role::Vs if is_imperial => InferredUnit::Doubtful(Unit::FootPerS),
        Role::Vs => InferredUnit::Usual,
        _ if is_imperial => InferredUnit::Doubtful(Unit::Foot),
        _ if has(&[Unit::KilometrePerS]) => {
            InferredUnit::Doubtful(if largest < 50.0 { Unit::Kilometre } else { Unit::Metre })
        }
        _ => InferredUnit::Usual,
    }
}

/// The one unit in which all these numbers are densities of the ground.
pub fn density_unit(numbers: &[f64]) -> Option<Unit> {
    let fits = |unit: &Unit| numbers.iter().all(|number| DENSITIES.contains(&(number * unit.size())));
    Role::Density.units().iter().copied().find(fits)
}
