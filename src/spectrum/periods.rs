//! The periods at which formulas are evaluated.

use super::{Ordinate, Spectrum, merged};

/// The periods that the explorer draws.
pub const PERIOD_SPAN_S: (f64, f64) = (0.01, 10.0);

/// Round periods that every table lists.
pub const STANDARD_PERIODS_S: [f64; 21] =
    [0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.5, 10.0];

/// A formula at the standard periods, at its corners among them, and at any `asked` period.
pub fn sampled(corners_s: &[f64], asked: &[f64], formula: &dyn Fn(f64) -> Ordinate) -> Spectrum {
    let corners = corners_s.iter().filter(|t| (PERIOD_SPAN_S.0..PERIOD_SPAN_S.1).contains(*t));
    let asked = asked.iter().filter(|&&t| t > 0.0);
    merged(STANDARD_PERIODS_S.iter().chain(corners).chain(asked).copied()).into_iter().map(formula).collect()
}
