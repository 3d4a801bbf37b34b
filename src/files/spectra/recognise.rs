//! Tells spectra from accelerograms, flatfiles and soil profiles.

use super::heading::{Quantity, mentions_spectrum};
use super::part::{Column, Part};
use super::roles::{axis_of, guess_roles, is_ordinate};
use crate::files::table::Likelihood;

/// A short table has too few rows to be a log of anything.
const MOST_ROWS_OF_ANY_SHAPE: usize = 30;
/// A spectrum's peak is at least this many times its lowest value. Gravity hardly varies.
const SMALLEST_RANGE: f64 = 1.5;
/// How many times over a spectrum may climb and descend its own range, on a log scale. Shaking does so far more.
const MOST_TRAVERSALS: f64 = 8.0;
/// A column that starts above this and never falls is a soil's velocities.
const LOWEST_VS: f64 = 50.0;

pub fn likelihood(part: &Part) -> Likelihood {
    let roles = guess_roles(part);
    let spectra: Vec<usize> = (0..roles.len()).filter(|&index| is_ordinate(roles[index])).collect();
    let Some(axis) = spectra.first().and_then(|&first| axis_of(first, &roles)) else { return Likelihood::No };
    let axis = &part.columns[axis];
    let ordinates = || spectra.iter().map(|&index| &part.columns[index]);
    let quantities = || ordinates().map(|column| column.heading.quantity);

    // `t` may be time, and `SE` a direction.
    let is_surely_axis =
        axis.heading.quantity.is_axis() && !axis.heading.has_word("t s sec") || axis.heading.has_word("period");
    let is_named_psa = quantities().any(|quantity| matches!(quantity, Quantity::Psa | Quantity::Sa));
    if part.describes_earthquakes && (part.is_transposed || !axis.heading.quantity.is_axis() || !axis.is_monotonic()) {
        return Likelihood::Possible;
    }
    let is_mostly_flags = 2 * axis.numbers().filter(|value| *value < 0.0).count() > axis.cells.len();
    if is_mostly_flags || ordinates().any(changes_sign) {
        return Likelihood::No;
    }
    let has_spectral_heading =
        is_named_psa || ordinates().any(|column| column.heading.has_word("psv sd") || column.heading.damping.is_some());
    if quantities().all(|quantity| quantity == Quantity::Other) {
        return if is_surely_axis { Likelihood::Likely } else { Likelihood::Possible };
    }
    if is_surely_axis || (has_spectral_heading && (axis.heading.quantity.is_axis() || axis.is_monotonic())) {
        return Likelihood::Stated;
    }
    let is_shaped =
        axis.is_monotonic() && axis.numbers().all(|value| value >= 0.0) && ordinates().all(is_shaped_like_spectrum);
    let has_other_subject =
        part.columns.iter().any(|column| column.heading.has_word("depth thickness vs lon longitude"));
    if !is_shaped || has_other_subject || axis.heading.quantity == Quantity::Time {
        Likelihood::Possible
    } else if part.prose.iter().any(|prose| mentions_spectrum(prose)) {
        Likelihood::Stated
    } else {
        Likelihood::Likely
    }
}

/// One negative value is a mistake, and so are flags for missing ones, which are all the same.
fn changes_sign(column: &Column) -> bool {
    let mut negatives = column.numbers().filter(|value| *value < 0.0);
    negatives.next().is_some_and(|first| negatives.any(|other| other != first))
}

fn is_shaped_like_spectrum(column: &Column) -> bool {
    let values: Vec<f64> = column.numbers().collect();
    let is_velocity_profile = values.is_sorted() && values.first().is_some_and(|&first| first >= LOWEST_VS);
    if values.iter().any(|&value| value <= 0.0) || is_velocity_profile {
        return false;
    }
    let (low, high) = values.iter().fold((f64::MAX, 0.0_f64), |(low, high), &value| (low.min(value), high.max(value)));
    let travel: f64 = values.windows(2).map(|pair| (pair[1] / pair[0]).ln().abs()).sum();
    values.len() <= MOST_ROWS_OF_ANY_SHAPE
        || (high / low >= SMALLEST_RANGE && travel <= MOST_TRAVERSALS * (high / low).ln())
}
