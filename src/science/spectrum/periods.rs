//! Grids of periods, at which formulas are evaluated.

use crate::base::span::Span;

/// The periods that the explorer draws.
pub const PERIOD_SPAN_S: Span = Span::new(0.01, 10.0);

/// Round periods that every table lists.
pub const STANDARD_PERIODS_S: [f64; 21] =
    [0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.5, 10.0];

/// A grid of `count` values from `first` to `last` in equal ratios. Both ends are exact.
pub fn log_spaced(first: f64, last: f64, count: usize) -> Vec<f64> {
    let steps = count.saturating_sub(1).max(1);
    let value = |i: usize| first * (last / first).powf(i as f64 / steps as f64);
    (0..count).map(|i| if i == steps { last } else { value(i) }).collect()
}

/// Sorts periods into increasing order and removes duplicates.
pub fn merged(periods: impl IntoIterator<Item = f64>) -> Vec<f64> {
    let mut periods: Vec<f64> = periods.into_iter().collect();
    periods.sort_unstable_by(f64::total_cmp);
    periods.dedup_by(|next, kept| *next <= *kept * (1.0 + 1e-9));
    periods
}
