//! Cautions about a fit that no earthquakes would give. The usual cause is a column in the wrong role.

use std::ops::RangeInclusive;

use super::Fault;
use super::left_out::{Expected, Reason};
use super::outcome::Fit;
use super::sample::{Sample, range_of};
use crate::base::digits::short;

/// The plausible magnitudes for the largest event of a strong-motion flatfile.
const LARGEST_MAGNITUDES: RangeInclusive<f64> = 2.0..=9.6;
/// The plausible growth of log10 of the motion for a unit of magnitude. Log10 of the seismic moment itself grows by
/// 1.5.
const MAGNITUDE_SLOPES: RangeInclusive<f64> = 0.0..=2.0;

/// Warns if the magnitudes suggest that `column` holds something else.
pub fn magnitude_caution(sample: &Sample, column: &str) -> Option<String> {
    let is_of_magnitude = |reason: &Reason| {
        matches!(reason, Reason::MagnitudeDiffers { .. } | Reason::Unexpected { expected: Expected::Magnitude, .. })
    };
    let refused = sample.left_out.iter().filter(|row| is_of_magnitude(&row.reason)).count();
    let range = range_of(sample.events.iter().map(|event| event.magnitude));
    let symptom = if refused > sample.records.len() {
        "Most magnitudes are out of range, or differ within an event".into()
    } else if !sample.events.is_empty() && !LARGEST_MAGNITUDES.contains(range.end()) {
        let least = short(*range.start(), 3);
        let most = short(*range.end(), 3);
        format!("The magnitudes run from {least} to {most}, which is unlike strong-motion data")
    } else {
        return None;
    };
    Some(format!("{symptom}. Check that \"{column}\" holds the magnitude."))
}

/// Warns if the equation has an implausible trend with magnitude or distance across the range of its data. A response
/// that is no known motion may have any trend.
pub fn trend_cautions(fit: &Fit) -> Vec<String> {
    let (Some(_), Some(record)) = (fit.response.quantity, fit.residuals.first()) else { return Vec::new() };
    let vs30_m_s = record.vs30_m_s.unwrap_or(f64::INFINITY);
    let log_motion =
        |magnitude, distance_km| fit.predict(magnitude, distance_km, vs30_m_s, Fault::Other).map(f64::log10);
    let rise = |from: Option<f64>, to: Option<f64>| Some(to? - from?);
    let (small, large) = fit.magnitudes.clone().into_inner();
    let (near_km, far_km) = fit.distances_km.clone().into_inner();
    let middle = small.midpoint(large);
    let middle_km = near_km.midpoint(far_km);

    let mut cautions = Vec::new();
    let slope = rise(log_motion(small, middle_km), log_motion(large, middle_km)).map(|rise| rise / (large - small));
    if let Some(slope) = slope.filter(|slope| slope.is_finite() && !MAGNITUDE_SLOPES.contains(slope)) {
        cautions.push(format!(
            "The coefficients make no sense: log10 of the motion changes by {} for a unit of magnitude, outside 0 to {}. \
             Check the columns, and that the magnitudes span enough.",
            short(slope, 2),
            MAGNITUDE_SLOPES.end()
        ));
    }
    if rise(log_motion(middle, near_km), log_motion(middle, far_km)).is_some_and(|rise| rise > 0.0) {
        cautions.push("The coefficients make no sense: the motion grows with distance. Check the columns.".into());
    }
    cautions
}
