//! Finds a column's unit from its heading, its cells, the text above it or the user's choice.

use super::column_group::{ColumnGroup, TableColumn};
use super::error::SpectrumError;
use super::heading::motion_unit;
use super::words::has_stem;
use crate::files::table::{Role, StatedUnit, Unit};

/// A column with no stated unit is not taken to be in g if it has a larger value than this.
const LARGEST_LIKELY_PSA_G: f64 = 20.0;

#[derive(Clone, Copy, PartialEq)]
pub enum ColumnUnit {
    Known(Unit),
    /// Nothing states the unit, and the values could be in g.
    AssumedG,
}

impl ColumnUnit {
    pub fn unit(self) -> Unit {
        if let Self::Known(unit) = self { unit } else { Unit::G }
    }
}

/// Finds a column's unit. `number` counts the column from 1, for messages. `fallback` is the user's unit for a column
/// that states none.
pub fn unit_of(
    group: &ColumnGroup,
    column: &TableColumn,
    number: usize,
    role: Role,
    fallback: Option<Unit>,
) -> Result<ColumnUnit, SpectrumError> {
    match (stated_unit(group, column, role), fallback.filter(|unit| role.units().contains(unit))) {
        (StatedUnit::Known(unit), _) | (_, Some(unit)) => Ok(ColumnUnit::Known(unit)),
        (StatedUnit::Unclear(words), None) => Err(SpectrumError::UnclearUnit { column: number, words }),
        _ if role != Role::Psa => Err(SpectrumError::NoUnit { column: number }),
        _ if column.numbers().any(|psa| psa > LARGEST_LIKELY_PSA_G) => {
            Err(SpectrumError::TooLargeForG { column: number })
        }
        _ => Ok(ColumnUnit::AssumedG),
    }
}

fn stated_unit(group: &ColumnGroup, column: &TableColumn, role: Role) -> StatedUnit {
    let heading = &column.heading;
    let unclear = || StatedUnit::Unclear(heading.plain.clone());
    match role {
        Role::Period if heading.has_word("ms msec") => StatedUnit::Known(Unit::Millisecond),
        Role::Period => StatedUnit::Known(Unit::Second),
        Role::Frequency if heading.has_word("rad khz rpm") => unclear(),
        Role::Frequency => StatedUnit::Known(Unit::Hertz),
        Role::Psa => {
            let in_cells = || column.cells.iter().map(|(_, cell)| cell.note()).filter(|note| !note.is_empty());
            let mut in_notes = in_cells().map(StatedUnit::in_label).filter(|unit| *unit != StatedUnit::None);
            // The heading may state a unit that is not one of acceleration, such as `(m/s)`.
            let is_other_unit = || motion_unit(&heading.plain).is_some() || has_stem(&heading.plain, "/s (%) [%]");
            let own = StatedUnit::in_label(&heading.plain)
                .or_else(|| if is_other_unit() { unclear() } else { in_notes.next().unwrap_or_default() });
            if in_notes.any(|unit| unit != own) { unclear() } else { own.or_else(|| stated_nearby(group)) }
        }
        _ => match motion_unit(&heading.plain) {
            Some(unit) if role.units().contains(&unit) => StatedUnit::Known(unit),
            Some(_) => unclear(),
            None => StatedUnit::None,
        },
    }
}

/// The unit that the text above the columns states, or else the unit that their headings state.
fn stated_nearby(group: &ColumnGroup) -> StatedUnit {
    let headings = || group.columns.iter().map(|column| column.heading.plain.as_str()).collect::<Vec<_>>().join("\n");
    let mut in_prose = group.prose.iter().map(|prose| StatedUnit::in_prose(prose));
    in_prose.find(|unit| *unit != StatedUnit::None).unwrap_or_else(|| StatedUnit::in_prose(&headings()))
}
