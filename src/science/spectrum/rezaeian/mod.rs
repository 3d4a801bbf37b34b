//! Damping scaling factors of Rezaeian et al. (2014), Earthquake Spectra 30(2).

mod table;

use super::{Damping, Ordinate, interpolate};
use crate::base::span::Span;

/// The magnitudes that the factors were fitted to.
pub const MAGNITUDES: Span = Span::new(4.5, 8.0);
/// The largest distance that the factors were fitted to.
pub const FARTHEST_KM: f64 = 200.0;

/// The factor at one of the table's periods.
struct TabulatedFactor {
    ln_period: f64,
    ln_factor: f64,
    sigma_ln: f64,
    correlation: f64,
}

/// The factors for one damping and one earthquake, at every period.
pub struct ScalingFactors(Vec<TabulatedFactor>);

impl ScalingFactors {
    pub fn new(damping: Damping, magnitude: f64, distance_km: f64) -> Self {
        let ln_damping = damping.percent().ln();
        let ln_ratio = (damping.percent() / 5.0).ln();
        let ln_distance = (distance_km + 1.0).ln();
        let ln_dampings = table::CORRELATION_DAMPINGS.map(f64::ln);
        let quadratic = |c0: f64, c1: f64, c2: f64| c0 + c1 * ln_damping + c2 * ln_damping * ln_damping;
        let factors = table::COEFFICIENTS.iter().zip(table::CORRELATION).map(|(row, [_, correlations @ ..])| {
            let [period_s, b0, b1, b2, b3, b4, b5, b6, b7, b8, a0, a1] = *row;
            TabulatedFactor {
                ln_period: period_s.ln(),
                ln_factor: quadratic(b0, b1, b2)
                    + quadratic(b3, b4, b5) * magnitude
                    + quadratic(b6, b7, b8) * ln_distance,
                sigma_ln: (a0 * ln_ratio + a1 * ln_ratio * ln_ratio).abs(),
                correlation: interpolate(ln_dampings.into_iter().zip(correlations), ln_damping),
            }
        });
        Self(factors.collect())
    }

    pub fn periods() -> impl Iterator<Item = f64> {
        table::COEFFICIENTS.iter().map(|&[period_s, ..]| period_s)
    }

    /// Scales a 5% ordinate by the factor at its period.
    ///
    /// The ordinate's σ becomes σ² = σ₅² + s² + 2ρσ₅s, where s is the factor's own σ. The factor's logarithm, s and ρ
    /// are each linear in ln T between the table's periods.
    pub fn apply(&self, standard: Ordinate) -> Ordinate {
        let ln_period = standard.period_s.ln();
        let above = self.0.partition_point(|factor| factor.ln_period < ln_period).clamp(1, self.0.len() - 1);
        let at = |value: fn(&TabulatedFactor) -> f64| {
            interpolate(self.0[above - 1..=above].iter().map(|factor| (factor.ln_period, value(factor))), ln_period)
        };
        let s = at(|factor| factor.sigma_ln);
        let correlation = at(|factor| factor.correlation);
        let sigma_ln = standard.sigma_ln.map(|sigma| (sigma * sigma + s * s + 2.0 * correlation * sigma * s).sqrt());
        Ordinate { sigma_ln, ..standard.scaled(at(|factor| factor.ln_factor).exp()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::{assert_close, assert_within, shared_rows};

    impl ScalingFactors {
        fn factor(&self, period_s: f64) -> f64 {
            self.apply(Ordinate::from_psv(period_s, 1.0)).psv_cm_s
        }

        fn sigma_ln(&self, period_s: f64, sigma_5: f64) -> f64 {
            self.apply(Ordinate::from_psv(period_s, 1.0).with_sigma_ln(sigma_5)).sigma_ln.unwrap()
        }
    }

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn matches_the_pygeems_verification_set() {
        for row in shared_rows("expected/rezaeian2014.csv") {
            let damping = Damping::from_percent(row.number("damping_pct"));
            let factors = ScalingFactors::new(damping, row.number("mag"), row.number("rrup_km"));
            assert_close(factors.factor(row.number("period_s")), row.number("dsf"), 1e-4);
            // The set prints σ to four decimals.
            assert_within(factors.sigma_ln(row.number("period_s"), 0.0), row.number("sigma_ln"), 5e-5);
        }
    }

    #[test]
    fn matches_the_check_values_at_one_second() {
        for (percent, expected) in [(0.5, 1.595), (2.0, 1.281), (10.0, 0.785), (20.0, 0.588)] {
            assert_within(ScalingFactors::new(Damping::from_percent(percent), 7.0, 10.0).factor(1.0), expected, 5e-4);
        }
    }

    #[test]
    fn scatter_adds_with_its_correlation() {
        // At 1 s and 0.5%: s = 0.1961 and ρ = 0.07, so σ² = 0.36 + 0.03846 + 0.01647.
        assert_within(ScalingFactors::new(Damping::from_percent(0.5), 7.0, 10.0).sigma_ln(1.0, 0.6), 0.6442, 1e-4);
    }
}
