//! Tells spectra from accelerograms, flatfiles, soil profiles and hazard curves.

use super::layout::arranged;
use super::roles::{is_axis, is_ordinate, proposals, quantity_of};
use crate::files::table::{Choices, Column, Likelihood, Proposal, Quantity, Table};

/// A column of up to this many rows is too short to be a time series, so its shape is not tested.
const MOST_ROWS_OF_ANY_SHAPE: usize = 30;
/// A spectrum's peak is at least this many times its lowest value. An acceleration that includes gravity varies less.
const SMALLEST_PEAK_RATIO: f64 = 1.5;
/// A spectrum climbs and descends its own range at most this many times, on a log scale. An accelerogram does so far
/// more often.
const MOST_TRAVERSALS: f64 = 8.0;
/// A column that starts at this value or above, and never falls, is taken for a soil profile's Vs.
const LOWEST_VS_M_S: f64 = 50.0;

/// Judges how likely the tables are to hold response spectra.
pub fn likelihood<'s>(tables: &'s [Table<'s>], choices: &Choices) -> Likelihood {
    arranged(tables, choices, &mut Vec::new()).iter().map(likelihood_of).max().unwrap_or(Likelihood::No)
}

/// Whether a table lists rates or probabilities of exceedance against levels of shaking, and not against periods.
pub fn is_hazard_curve(table: &Table) -> bool {
    let is_rate = |column: &Column| column.heading.quantity == Quantity::Exceedance;
    let has_periods =
        table.numeric_columns().any(|column| quantity_of(column) == Quantity::Period && column.is_monotonic());
    let is_titled = table.prose.iter().any(|line| line.to_lowercase().contains("hazard curve"));
    let has_rates = table.numeric_columns().any(is_rate)
        || table.columns.iter().filter(|column| column.heading.has("poe")).count() > 2;
    (has_rates || (is_titled && !table.is_headed())) && !has_periods
}

pub fn likelihood_of(table: &Table) -> Likelihood {
    let proposed: Vec<(&Column, Proposal)> = table.columns.iter().zip(proposals(table)).collect();
    let ordinates = || proposed.iter().filter(|(_, proposal)| is_ordinate(proposal.role())).map(|(column, _)| *column);
    let axis = proposed
        .iter()
        .rev()
        .filter(|(_, proposal)| is_axis(proposal.role()))
        .max_by_key(|(column, _)| column.number_count);
    let Some(&(axis, of_axis)) = axis.filter(|_| ordinates().next().is_some() && table.len() > 1) else {
        return Likelihood::No;
    };
    let is_headed = matches!(of_axis, Proposal::Recognised(_));
    let heading = &axis.heading;

    if table.describes_earthquakes() && !(is_headed && axis.is_monotonic()) {
        return Likelihood::Possible;
    }
    let is_mostly_flags = 2 * axis.sample().iter().filter(|value| **value < 0.0).count() > axis.number_count;
    if is_mostly_flags || ordinates().any(changes_sign) {
        return Likelihood::No;
    }
    // The headings `t` and `s` may mean time.
    let may_be_time = !heading.is_named && heading.has("t s sec") && !heading.text.starts_with('T');
    let is_surely_axis = is_headed
        && !may_be_time
        && (heading.is_named || table.len() <= MOST_ROWS_OF_ANY_SHAPE || ordinates().all(is_shaped_like_spectrum));
    let has_spectral_heading =
        ordinates().any(|column| quantity_of(column).is_spectral() || column.heading.damping.is_some());
    if is_surely_axis || (has_spectral_heading && (is_headed || axis.is_monotonic())) {
        return Likelihood::Stated;
    }
    let is_shaped = axis.is_monotonic()
        && axis.sample().iter().all(|&value| value >= 0.0)
        && ordinates().all(is_shaped_like_spectrum);
    let is_of_other_subject = |column: &Column| {
        matches!(column.heading.quantity, Quantity::Depth | Quantity::Thickness | Quantity::Vs | Quantity::Other)
    };
    // Some programs call their periods time. Only a long column shows by its shape that it is no accelerogram.
    let is_time = heading.quantity == Quantity::Time && heading.is_named && table.len() <= MOST_ROWS_OF_ANY_SHAPE;
    if !is_shaped || is_time || table.numeric_columns().any(is_of_other_subject) {
        Likelihood::Possible
    } else if table.prose_mentions("spectr* spektr* spettr* espectro* psa uhs 反应谱 スペクトル") {
        Likelihood::Stated
    } else {
        Likelihood::Likely
    }
}

/// Whether a column has different negative values, as an accelerogram does. A single negative value is only a mistake,
/// and the flags for missing values are all the same.
fn changes_sign(column: &Column) -> bool {
    let mut negatives = column.sample().into_iter().filter(|value| *value < 0.0);
    !column.heading.is_logarithm && negatives.next().is_some_and(|first| negatives.any(|other| other != first))
}

fn is_shaped_like_spectrum(column: &Column) -> bool {
    let mut values = column.sample();
    while values.pop_if(|last| *last == 0.0).is_some() {}
    let is_velocity_profile = values.is_sorted() && values.first().is_some_and(|&first| first >= LOWEST_VS_M_S);
    if values.iter().any(|&value| value <= 0.0) || is_velocity_profile {
        return column.heading.is_logarithm;
    }
    let (low, high) = values.iter().fold((f64::MAX, 0.0_f64), |(low, high), &value| (low.min(value), high.max(value)));
    let travel: f64 = values.windows(2).map(|pair| (pair[1] / pair[0]).ln().abs()).sum();
    values.len() <= MOST_ROWS_OF_ANY_SHAPE
        || (high / low >= SMALLEST_PEAK_RATIO && travel <= MOST_TRAVERSALS * (high / low).ln())
}
