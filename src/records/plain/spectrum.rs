//! A plain table as a spectrum of the user's own: period or frequency, and PSA.

use std::ops::RangeInclusive;

use super::grid::Grid;
use super::heading::{Heading, Quantity};
use crate::records::content::UserSpectrum;
use crate::records::error::SpectrumError;
use crate::records::header_text::unit_in_prose;
use crate::records::{AccelerationUnit, Hints, ReadError};
use crate::spectrum::{G_CM_S2, Ordinate, Peak, Spectrum};

const MOST_ROWS: usize = 10_000;

/// Without a stated unit, anything larger cannot be in g.
const LARGEST_LIKELY_PSA_G: f64 = 20.0;

/// Beyond these a number is a mistake, and its products could overflow.
const PLAUSIBLE: RangeInclusive<f64> = 1e-12..=1e6;

/// A heading with no other word may mean either time or period.
const TIME_OR_PERIOD: [&str; 3] = ["t", "s", "sec"];

pub fn is_headed_as_spectrum(grid: &Grid) -> bool {
    column_of(grid, &[Quantity::Period, Quantity::Frequency, Quantity::SpectralAcceleration]).is_some()
}

/// Whether the numbers have a spectrum's shape: shaking, unlike PSA, changes sign or returns to zero.
pub fn is_shaped_like_spectrum(grid: &Grid) -> bool {
    let is_surely_time =
        |heading: &Heading| heading.quantity == Quantity::Time && !heading.has_only_words(&TIME_OR_PERIOD);
    let is_monotonic = |axis: Vec<f64>| axis.is_sorted_by(|a, b| a < b) || axis.is_sorted_by(|a, b| a > b);
    grid.width() == 2
        && (2..=MOST_ROWS).contains(&grid.rows.len())
        && !grid.headings.iter().any(is_surely_time)
        && grid.rows.iter().all(|row| grid.cell(row, 1).is_some_and(|value| value > 0.0))
        && grid.top_of_column(0, MOST_ROWS).is_ok_and(is_monotonic)
}

pub fn read_spectrum(grid: &Grid, hints: Hints) -> Result<UserSpectrum, ReadError> {
    if grid.rows.len() > MOST_ROWS {
        return Err(SpectrumError::TooManyRows.into());
    }
    grid.check_columns_line_up()?;
    let mut notices = grid.notices.clone();
    let axis_column = column_of(grid, &[Quantity::Period, Quantity::Frequency]).unwrap_or(0);
    let psa_column = psa_column(grid, axis_column).ok_or(SpectrumError::NoPsaColumn)?;
    if grid.width() > 2 {
        notices.push(format!("Column {} was read as PSA, and the other columns were left out.", psa_column + 1));
    }
    let axis = Axis::named_by(&grid.headings[axis_column]).unwrap_or_else(|| {
        notices.push("The first column was read as period in seconds; head it frequency_hz if it is not.".into());
        Axis::Period
    });

    let axis_values = grid.top_of_column(axis_column, MOST_ROWS)?;
    let psa_values = grid.top_of_column(psa_column, MOST_ROWS)?;
    let stated_unit_cm_s2 = grid.headings[psa_column].unit_cm_s2.or_else(|| unit_in_prose(grid.preamble));
    let unit_g = match stated_unit_cm_s2.or(hints.unit.map(AccelerationUnit::cm_s2)) {
        Some(unit_cm_s2) => unit_cm_s2 / G_CM_S2,
        None if psa_values.iter().any(|&psa| psa > LARGEST_LIKELY_PSA_G) => {
            return Err(SpectrumError::TooLargeForG.into());
        }
        None => {
            notices.push("The file states no unit, and PSA was read in g.".into());
            1.0
        }
    };
    let points = axis_values.into_iter().zip(psa_values).zip(&grid.rows).map(|((axis_value, psa), row)| Point {
        line: row.line,
        period_s: axis.period_s(axis_value),
        psa_g: psa * unit_g,
    });
    Ok(UserSpectrum { spectrum: spectrum_through(points.collect())?, notices })
}

fn column_of(grid: &Grid, quantities: &[Quantity]) -> Option<usize> {
    grid.headings.iter().position(|heading| quantities.contains(&heading.quantity))
}

/// The column headed as PSA or, failing that, the first whose heading does not rule it out.
fn psa_column(grid: &Grid, axis_column: usize) -> Option<usize> {
    let is_not_axis = |column: &usize| *column != axis_column;
    let could_be_psa =
        |&column: &usize| matches!(grid.headings[column].quantity, Quantity::Acceleration | Quantity::Unstated);
    let headed = column_of(grid, &[Quantity::SpectralAcceleration]).filter(is_not_axis);
    headed.or_else(|| (0..grid.headings.len()).filter(is_not_axis).find(could_be_psa))
}

#[derive(Clone, Copy)]
enum Axis {
    Period,
    Frequency,
}

impl Axis {
    fn named_by(heading: &Heading) -> Option<Self> {
        if heading.quantity == Quantity::Frequency || heading.has_only_words(&["f"]) {
            Some(Self::Frequency)
        } else if heading.quantity == Quantity::Period || heading.has_any_word(&TIME_OR_PERIOD) {
            Some(Self::Period)
        } else {
            None
        }
    }

    fn period_s(self, value: f64) -> f64 {
        match self {
            Self::Period => value,
            Self::Frequency => 1.0 / value,
        }
    }
}

#[derive(Clone, Copy)]
struct Point {
    line: usize,
    period_s: f64,
    psa_g: f64,
}

/// The points may be in any order. Period 0 is PGA.
fn spectrum_through(mut points: Vec<Point>) -> Result<Spectrum, SpectrumError> {
    points.sort_by(|a, b| a.period_s.total_cmp(&b.period_s));
    // Tables of design spectra often repeat their corners.
    points.dedup_by(|a, b| a.period_s == b.period_s && a.psa_g == b.psa_g);
    let mut spectrum = Spectrum::default();
    let mut previous_period_s = None;
    for Point { line, period_s, psa_g } in points {
        if !PLAUSIBLE.contains(&psa_g) {
            return Err(SpectrumError::ImplausiblePsa { line });
        }
        if previous_period_s == Some(period_s) {
            return Err(SpectrumError::RepeatedPeriod { line });
        }
        previous_period_s = Some(period_s);
        if period_s == 0.0 {
            spectrum.pga_g = Some(Peak::exact(psa_g));
        } else if PLAUSIBLE.contains(&period_s) {
            spectrum.ordinates.push(Ordinate::from_psa(period_s, psa_g));
        } else {
            return Err(SpectrumError::ImplausiblePeriod { line });
        }
    }
    if spectrum.ordinates.len() < 2 { Err(SpectrumError::TooFewPeriods) } else { Ok(spectrum) }
}
