//! Reads one spectrum from a column of periods or frequencies and a column of ordinates.

use std::ops::RangeInclusive;

use super::error::SpectrumError;
use super::roles::labelled_period_s;
use crate::base::choice::Choice;
use crate::files::table::{Cell, CellKind, Column, Role, Unit, mentions};
use crate::science::spectrum::{Ordinate, Peak, Spectrum};

/// A period or an ordinate outside this range is a mistake, and its products could overflow.
const PLAUSIBLE: RangeInclusive<f64> = 1e-12..=1e6;

/// A column whose role and unit are settled.
#[derive(Clone, Copy)]
pub struct SettledColumn<'c> {
    pub column: &'c Column<'c>,
    pub role: Role,
    pub unit: Unit,
}

#[derive(Clone, Copy)]
struct Point {
    line: usize,
    period_s: f64,
    /// The ordinate: PSA in g, PSV in cm/s or SD in cm.
    value: f64,
}

/// Reads a spectrum. Periods with an empty cell are left out if it `may_have_gaps`, and are otherwise an error.
pub fn read_spectrum(
    axis: SettledColumn,
    ordinates: SettledColumn,
    may_have_gaps: bool,
    notices: &mut Vec<String>,
) -> Result<Spectrum, SpectrumError> {
    let usual_unit = match ordinates.role {
        Role::Psv => Unit::CentimetrePerS,
        Role::Sd => Unit::Centimetre,
        _ => Unit::G,
    };
    let mut points = Vec::new();
    for (period, cell) in axis.column.cells().zip(ordinates.column.cells()).take(ordinates.column.filled_len()) {
        if cell.is_empty() && period.is_empty() {
            continue;
        }
        if may_have_gaps && matches!(cell.kind, CellKind::Empty | CellKind::Missing) {
            notices.push("Periods with no value were left out of that spectrum.".into());
            continue;
        }
        let Some(period_s) = period_s(period, axis)? else {
            notices.push(format!("The row of “{}” is a peak velocity or displacement, and was left out.", period.text));
            continue;
        };
        let value = ordinates.unit.convert(cell.number_in(Some(ordinates.unit))?, usual_unit);
        points.push(Point { line: cell.line, period_s, value });
    }
    points.sort_by(|a, b| a.period_s.total_cmp(&b.period_s));
    // PEER writes zeros beyond the end of a spectrum, and other programs write one at period 0.
    let count = points.len();
    while points.pop_if(|last| last.value == 0.0).is_some() {}
    if points.len() < count {
        notices.push("Zeros at the end of a spectrum were left out.".into());
    }
    points.retain(|point| point.period_s != 0.0 || (ordinates.role == Role::Psa && point.value != 0.0));
    spectrum_through(points, ordinates.role)
}

/// The period in a cell, or `None` for PGV or PGD. Many programs list those as the periods −1 and −2.
fn period_s(cell: Cell, axis: SettledColumn) -> Result<Option<f64>, SpectrumError> {
    if cell.is_text() && mentions(cell.text, "pgv pgd") {
        return Ok(None);
    }
    if let Some(period_s) =
        Some(cell).filter(|cell| cell.is_text() || Unit::spelled(cell.note()).is_some()).and_then(labelled_period_s)
    {
        return Ok(Some(period_s));
    }
    Ok(match cell.number_in(Some(axis.unit))? {
        -1.0 | -2.0 => None,
        frequency if axis.role == Role::Frequency => Some(1.0 / (frequency * axis.unit.size())),
        period => Some(period / (1.0 / axis.unit.size()).round()),
    })
}

/// Builds a spectrum from points in order of period. A point at period 0 is PGA.
fn spectrum_through(mut points: Vec<Point>, role: Role) -> Result<Spectrum, SpectrumError> {
    // Tables of design spectra often repeat their corners.
    points.dedup_by(|a, b| a.period_s == b.period_s && a.value == b.value);
    let ordinate = match role {
        Role::Psv => Ordinate::from_psv,
        Role::Sd => Ordinate::from_sd,
        _ => Ordinate::from_psa,
    };
    let mut spectrum = Spectrum::default();
    let mut previous_period_s = None;
    for Point { line, period_s, value } in points {
        if !PLAUSIBLE.contains(&value) {
            return Err(SpectrumError::ImplausibleOrdinate { line, quantity: role.label() });
        }
        if previous_period_s.replace(period_s) == Some(period_s) {
            return Err(SpectrumError::RepeatedPeriod { line });
        }
        if period_s == 0.0 {
            spectrum.pga_g = Some(Peak::exact(value));
        } else if PLAUSIBLE.contains(&period_s) {
            spectrum.ordinates.push(ordinate(period_s, value));
        } else {
            return Err(SpectrumError::ImplausiblePeriod { line });
        }
    }
    if spectrum.ordinates.len() < 2 { Err(SpectrumError::TooFewPeriods) } else { Ok(spectrum) }
}
