//! One spectrum divided by another.

use super::{Spectrum, merged};

/// The ratio of two spectra at one period.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ratio {
    pub period_s: f64,
    pub value: f64,
}

impl Ratio {
    /// The period at which a straight line to `next`, on log-log axes, passes through 1.
    pub fn crossing_s(self, next: Self) -> Option<f64> {
        let ln_here = self.value.ln();
        let ln_next = next.value.ln();
        (ln_here * ln_next < 0.0)
            .then(|| self.period_s * (next.period_s / self.period_s).powf(ln_here / (ln_here - ln_next)))
    }
}

/// The ratio of two spectra at every period of either one, over the span that both cover.
pub fn ratios(numerator: &Spectrum, denominator: &Spectrum) -> Vec<Ratio> {
    let ratio = |period_s: f64| {
        Some(Ratio { period_s, value: numerator.at(period_s)?.psv_cm_s / denominator.at(period_s)?.psv_cm_s })
    };
    merged(numerator.periods().chain(denominator.periods())).into_iter().filter_map(ratio).collect()
}
