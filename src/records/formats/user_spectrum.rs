//! A spectrum of the user's own: period or frequency, and PSA.

use super::heading::Quantity;
use super::{Grid, statements};
use crate::records::draft::UserSpectrum;
use crate::records::order::ranked;
use crate::records::{Hints, ReadError};
use crate::spectrum::{G_CM_S2, Ordinate, Peak, Spectrum};

const MOST_ROWS: usize = 10_000;

/// Without a stated unit, anything larger cannot be in g.
const LARGEST_LIKELY_PSA_G: f64 = 20.0;

/// Beyond these a number is a mistake, and its products could overflow.
const PLAUSIBLE: std::ops::RangeInclusive<f64> = 1e-12..=1e6;

fn column_of(grid: &Grid, quantities: &[Quantity]) -> Option<usize> {
    grid.headings.iter().position(|heading| quantities.contains(&heading.quantity))
}

/// Whether the headings say that this is a spectrum.
pub fn is_labelled(grid: &Grid) -> bool {
    column_of(grid, &[Quantity::Period, Quantity::Frequency, Quantity::SpectralAcceleration]).is_some()
}

/// Whether unlabelled numbers have a spectrum's shape: shaking, unlike PSA, changes sign or returns to zero.
pub fn is_likely(grid: &Grid) -> bool {
    let says_time = grid.headings.iter().any(|heading| heading.quantity == Quantity::Time && !heading.is("t s sec"));
    let is_monotonic = |axis: Vec<f64>| axis.is_sorted_by(|a, b| a < b) || axis.is_sorted_by(|a, b| a > b);
    grid.width() == 2
        && (2..=MOST_ROWS).contains(&grid.rows.len())
        && !says_time
        && grid.rows.iter().all(|row| grid.cell(row, 1).is_some_and(|value| value > 0.0))
        && grid.column_head(0, MOST_ROWS).is_ok_and(is_monotonic)
}

pub fn read(grid: &Grid, hints: Hints) -> Result<UserSpectrum, ReadError> {
    if grid.rows.len() > MOST_ROWS {
        return Err(ReadError::Spectrum("no more than the limit of 10,000 rows"));
    }
    grid.check_widths(!grid.is_spaced)?;
    let mut notices = grid.notices.clone();
    let axis = column_of(grid, &[Quantity::Period, Quantity::Frequency]).unwrap_or(0);
    let could_be_psa = |column: &usize| {
        *column != axis && matches!(grid.headings[*column].quantity, Quantity::Acceleration | Quantity::Unstated)
    };
    let column = column_of(grid, &[Quantity::SpectralAcceleration]).filter(|&column| column != axis);
    let column = column.or_else(|| (0..grid.headings.len()).find(could_be_psa));
    let column =
        column.ok_or(ReadError::Spectrum("a column of period or frequency, and one of PSA (not PSV or SD)"))?;
    if grid.width() > 2 {
        notices.push(format!("Column {} was read as PSA, and the other columns were left out.", column + 1));
    }

    let heading = &grid.headings[axis];
    let is_frequency = heading.quantity == Quantity::Frequency || heading.is("f");
    if !is_frequency && heading.quantity != Quantity::Period && !heading.says("t s sec") {
        notices.push("The first column was read as period in seconds; head it frequency_hz if it is not.".into());
    }
    let (abscissas, values) = (grid.column_head(axis, MOST_ROWS)?, grid.column_head(column, MOST_ROWS)?);
    let stated = grid.headings[column].unit_cm_s2.or(statements::unit_cm_s2(grid.preamble, false));
    let unit_cm_s2 = match stated.or(hints.unit.map(|unit| unit.cm_s2())) {
        Some(unit_cm_s2) => unit_cm_s2,
        None if values.iter().any(|&value| value > LARGEST_LIKELY_PSA_G) => {
            return Err(ReadError::Spectrum(
                "its unit in the heading, such as PSA (cm/s2): these values are too large for g",
            ));
        }
        None => {
            notices.push("The file states no unit, and PSA was read in g.".into());
            G_CM_S2
        }
    };
    let period_s = |&abscissa: &f64| if is_frequency { 1.0 / abscissa } else { abscissa };
    let periods_s: Vec<f64> = abscissas.iter().take(values.len()).map(period_s).collect();
    Ok(UserSpectrum { spectrum: ordered(grid, &periods_s, &values, unit_cm_s2 / G_CM_S2)?, notices })
}

fn ordered(grid: &Grid, periods_s: &[f64], values: &[f64], unit_g: f64) -> Result<Spectrum, ReadError> {
    let mut spectrum = Spectrum::default();
    let mut previous = None;
    for (period_s, row) in ranked(periods_s) {
        let refuse = |needs| Err(ReadError::SpectrumRow { line: grid.rows[row].line, needs });
        let psa_g = values[row] * unit_g;
        match previous.replace((period_s, psa_g)) {
            _ if !PLAUSIBLE.contains(&psa_g) => {
                return refuse("PSA above zero, and of a plausible size");
            }
            // Tables of design spectra often repeat their corners.
            Some(same) if same == (period_s, psa_g) => {}
            Some((same_s, _)) if same_s == period_s => return refuse("one value for each period"),
            _ if period_s == 0.0 => spectrum.pga_g = Some(Peak::exact(psa_g)),
            _ if !PLAUSIBLE.contains(&period_s) => {
                return refuse("periods or frequencies above zero, and of a plausible size");
            }
            _ => spectrum.ordinates.push(Ordinate::from_psa(period_s, psa_g)),
        }
    }
    if spectrum.ordinates.len() < 2 {
        Err(ReadError::Spectrum("at least two periods above zero"))
    } else {
        Ok(spectrum)
    }
}
