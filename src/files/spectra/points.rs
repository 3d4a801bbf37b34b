//! Reads one spectrum from a column of periods or frequencies and a column of ordinates.

use std::ops::RangeInclusive;

use super::column_group::TableColumn;
use super::error::SpectrumError;
use super::rows::ParsedCell;
use super::words::is_listed;
use crate::base::choice::Choice;
use crate::files::table::{Role, Unit};
use crate::files::text::{DecimalMark, NumberError, parse_number};
use crate::science::spectrum::{G_CM_S2, Ordinate, Peak, Spectrum};

/// A period or an ordinate outside this range is a mistake, and its products could overflow.
const PLAUSIBLE: RangeInclusive<f64> = 1e-12..=1e6;

/// A column whose role and unit are settled.
#[derive(Clone, Copy)]
pub struct SettledColumn<'c, 'a> {
    pub column: &'c TableColumn<'a>,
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

/// The line of the first period that has no ordinate. Periods below the last ordinate do not count.
pub fn first_gap(axis: &TableColumn, ordinates: &TableColumn) -> Option<usize> {
    let (last_row, _) = ordinates.cells.last()?;
    axis.cells.iter().find(|(row, _)| row < last_row && ordinates.cell(*row).is_none()).map(|(_, cell)| cell.line)
}

pub fn read_spectrum(
    axis: SettledColumn,
    ordinates: SettledColumn,
    mark: DecimalMark,
) -> Result<Spectrum, SpectrumError> {
    let number = |cell: &ParsedCell| match cell.number {
        Some(number) => Ok(number),
        None => parse_number(&cell.text, mark).map_err(|cause| SpectrumError::Number { line: cell.line, cause }),
    };
    let size = if ordinates.role == Role::Psa { ordinates.unit.size() / G_CM_S2 } else { ordinates.unit.size() };
    let mut points = Vec::with_capacity(ordinates.column.cells.len());
    for (row, cell) in &ordinates.column.cells {
        let line = cell.line;
        let period_s = match axis.column.cell(*row) {
            None => return Err(SpectrumError::Number { line, cause: NumberError::Empty }),
            Some(peak) if is_listed(&peak.text, "pgv pgd") => continue,
            Some(peak) if is_listed(&peak.text, "pga") => 0.0,
            Some(frequency) if axis.role == Role::Frequency => 1.0 / number(frequency)?,
            Some(period) => number(period)? * axis.unit.size(),
        };
        points.push(Point { line, period_s, value: number(cell)? * size });
    }
    spectrum_through(points, ordinates.role)
}

/// Builds a spectrum from points in any order. PSA at period 0 is PGA. PSV and SD at period 0 say nothing about PGA,
/// and are dropped.
fn spectrum_through(mut points: Vec<Point>, role: Role) -> Result<Spectrum, SpectrumError> {
    points.retain(|point| role == Role::Psa || point.period_s != 0.0);
    points.sort_by(|a, b| a.period_s.total_cmp(&b.period_s));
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
