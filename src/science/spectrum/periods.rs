//! The periods at which formulas are evaluated.

use super::{Ordinate, Spectrum, merged};
use crate::base::span::Span;

/// The periods that the explorer draws.
pub const PERIOD_SPAN_S: Span = Span::new(0.01, 10.0);

/// Round periods that every table lists.
pub const STANDARD_PERIODS_S: [f64; 21] =
    [0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.5, 10.0];

/// A formula at the standard periods, at its corners among them, and at each of `exact_periods_s`.
pub fn sampled(corners_s: &[f64], exact_periods_s: &[f64], formula: impl Fn(f64) -> Ordinate) -> Spectrum {
    let corners = corners_s.iter().filter(|&&period_s| PERIOD_SPAN_S.contains(period_s));
    let exact = exact_periods_s.iter().filter(|&&period_s| period_s > 0.0);
    merged(STANDARD_PERIODS_S.iter().chain(corners).chain(exact).copied()).into_iter().map(formula).collect()
}
