//! Tells spectra from accelerograms, flatfiles and soil profiles.

use super::column_group::{ColumnGroup, TableColumn};
use super::heading::NamedQuantity;
use super::roles::{axis_of, guess_roles, is_ordinate};
use super::words::mentions_spectrum;
use crate::files::table::Likelihood;

/// A column of up to this many rows is too short to be a time series, so its shape is not tested.
const MOST_ROWS_OF_ANY_SHAPE: usize = 30;
/// A spectrum's peak is at least this many times its lowest value. An acceleration that includes gravity varies less.
const SMALLEST_PEAK_RATIO: f64 = 1.5;
/// A spectrum climbs and descends its own range at most this many times, on a log scale. An accelerogram does so far
/// more often.
const MOST_TRAVERSALS: f64 = 8.0;
/// A column that starts at this value or above, and never falls, is taken for a soil profile's Vs.
const LOWEST_VS_M_S: f64 = 50.0;

/// Judges how likely a group of columns is to hold response spectra.
pub fn likelihood(group: &ColumnGroup) -> Likelihood {
    let roles = guess_roles(group);
    let spectra: Vec<usize> = (0..roles.len()).filter(|&index| is_ordinate(roles[index])).collect();
    let Some(axis) = spectra.first().and_then(|&first| axis_of(first, &roles)) else { return Likelihood::No };
    let axis = &group.columns[axis];
    let ordinates = || spectra.iter().map(|&index| &group.columns[index]);
    let quantities = || ordinates().map(|column| column.heading.quantity);

    // The heading `t` may mean time, and `SE` may mean a direction.
    let is_surely_axis =
        axis.heading.quantity.is_axis() && !axis.heading.has_word("t s sec") || axis.heading.has_word("period");
    let is_named_psa = quantities().any(|quantity| matches!(quantity, NamedQuantity::Psa | NamedQuantity::Sa));
    if group.describes_earthquakes && (group.is_transposed || !axis.heading.quantity.is_axis() || !axis.is_monotonic())
    {
        return Likelihood::Possible;
    }
    let is_mostly_flags = 2 * axis.numbers().filter(|value| *value < 0.0).count() > axis.cells.len();
    if is_mostly_flags || ordinates().any(changes_sign) {
        return Likelihood::No;
    }
    let has_spectral_heading =
        is_named_psa || ordinates().any(|column| column.heading.has_word("psv sd") || column.heading.damping.is_some());
    if quantities().all(|quantity| quantity == NamedQuantity::Other) {
        return if is_surely_axis { Likelihood::Likely } else { Likelihood::Possible };
    }
    if is_surely_axis || (has_spectral_heading && (axis.heading.quantity.is_axis() || axis.is_monotonic())) {
        return Likelihood::Stated;
    }
    let is_shaped =
        axis.is_monotonic() && axis.numbers().all(|value| value >= 0.0) && ordinates().all(is_shaped_like_spectrum);
    let has_other_subject =
        group.columns.iter().any(|column| column.heading.has_word("depth thickness vs lon longitude"));
    if !is_shaped || has_other_subject || axis.heading.quantity == NamedQuantity::Time {
        Likelihood::Possible
    } else if group.prose.iter().any(|prose| mentions_spectrum(prose)) {
        Likelihood::Stated
    } else {
        Likelihood::Likely
    }
}

/// Whether a column has different negative values, as an accelerogram does. A single negative value is only a mistake,
/// and the flags for missing values are all the same.
fn changes_sign(column: &TableColumn) -> bool {
    let mut negatives = column.numbers().filter(|value| *value < 0.0);
    negatives.next().is_some_and(|first| negatives.any(|other| other != first))
}

fn is_shaped_like_spectrum(column: &TableColumn) -> bool {
    let values: Vec<f64> = column.numbers().collect();
    let is_velocity_profile = values.is_sorted() && values.first().is_some_and(|&first| first >= LOWEST_VS_M_S);
    if values.iter().any(|&value| value <= 0.0) || is_velocity_profile {
        return false;
    }
    let (low, high) = values.iter().fold((f64::MAX, 0.0_f64), |(low, high), &value| (low.min(value), high.max(value)));
    let travel: f64 = values.windows(2).map(|pair| (pair[1] / pair[0]).ln().abs()).sum();
    values.len() <= MOST_ROWS_OF_ANY_SHAPE
        || (high / low >= SMALLEST_PEAK_RATIO && travel <= MOST_TRAVERSALS * (high / low).ln())
}
