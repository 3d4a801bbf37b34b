//! The one sort that records use: each further one would add kilobytes to the page.

/// The values with their indices, from the smallest to the largest.
pub(super) fn ranked(values: &[f64]) -> Vec<(f64, usize)> {
    let mut ranked: Vec<(f64, usize)> = values.iter().copied().zip(0..).collect();
    ranked.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    ranked
}

/// Of at least one value.
pub(super) fn median(values: &[f64]) -> f64 {
    let ranked = ranked(values);
    (ranked[(values.len() - 1) / 2].0 + ranked[values.len() / 2].0) / 2.0
}
