//! Newmark and Hall's construction: a spectrum from three amplified ground-motion bounds.

use super::{G_CM_S2, Ordinate, Peak, Ratio, Spectrum, interpolate_log_log, merged, sampled};
use crate::base::span::Span;

/// The acceleration bound ramps down to PGA from 8 to 33 Hz.
const SHORT_RAMP_S: Span = Span::new(1.0 / 33.0, 1.0 / 8.0);
/// The displacement bound ramps down to PGD from 10 to 33 s.
const LONG_RAMP_S: Span = Span::new(10.0, 33.0);

/// The factors by which PGA, PGV and PGD are amplified to give the three bounds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amplification {
    pub acceleration: f64,
    pub velocity: f64,
    pub displacement: f64,
}

/// The peak acceleration, velocity and displacement of the ground.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GroundPeaks {
    pub pga_g: f64,
    pub pgv_cm_s: f64,
    pub pgd_cm: f64,
}

impl GroundPeaks {
    /// Takes PGA and PGV as given, and derives PGD from the ratio ad/v².
    pub fn from_ratio(pga_g: f64, pgv_cm_s: f64, ad_over_v2: f64) -> Self {
        Self { pga_g, pgv_cm_s, pgd_cm: ad_over_v2 * pgv_cm_s * pgv_cm_s / (pga_g * G_CM_S2) }
    }

    fn bounds(self, factors: Amplification, period_s: f64) -> Bounds {
        let ramp =
            |ramp_s: Span, from: f64, to: f64| interpolate_log_log([(ramp_s.low, from), (ramp_s.high, to)], period_s);
        Bounds {
            acceleration: Ordinate::from_psa(period_s, self.pga_g * ramp(SHORT_RAMP_S, 1.0, factors.acceleration))
                .psv_cm_s,
            velocity: self.pgv_cm_s * factors.velocity,
            displacement: Ordinate::from_sd(period_s, self.pgd_cm * ramp(LONG_RAMP_S, factors.displacement, 1.0))
                .psv_cm_s,
        }
    }

    /// The periods at which any two bounds cross. Between the ends of the ramps, all three bounds are straight on
    /// log-log axes.
    fn crossings_s(self, factors: Amplification) -> Vec<f64> {
        let bends_s = [1e-3, SHORT_RAMP_S.low, SHORT_RAMP_S.high, LONG_RAMP_S.low];
        let ratios =
            bends_s.map(|period_s| self.bounds(factors, period_s).ratios().map(|value| Ratio { period_s, value }));
        let segments = ratios.windows(2).flat_map(|ends| ends[0].into_iter().zip(ends[1]));
        segments.filter_map(|(left, right)| left.crossing_s(right)).collect()
    }

    /// The spectrum formed by the lowest of the three bounds. It is exact at its corners and at `exact_periods_s`.
    pub fn amplified(self, factors: Amplification, exact_periods_s: &[f64]) -> Spectrum {
        let corners_s = merged(self.crossings_s(factors).into_iter().chain(SHORT_RAMP_S.ends()));
        let lowest = |period_s: f64| Ordinate::from_psv(period_s, self.bounds(factors, period_s).lowest());
        Spectrum {
            pga_g: Some(Peak::exact(self.pga_g)),
            pgv_cm_s: Some(Peak::exact(self.pgv_cm_s)),
            ..sampled(&corners_s, exact_periods_s, lowest)
        }
    }
}

/// The three bounds at one period, each as PSV in cm/s.
struct Bounds {
    acceleration: f64,
    velocity: f64,
    displacement: f64,
}

impl Bounds {
    fn lowest(&self) -> f64 {
        self.acceleration.min(self.velocity).min(self.displacement)
    }

    /// The ratio of each pair of bounds. Two bounds cross where their ratio is 1.
    fn ratios(&self) -> [f64; 3] {
        [self.acceleration / self.velocity, self.velocity / self.displacement, self.acceleration / self.displacement]
    }
}
