//! Newmark and Hall's construction: a spectrum from three amplified ground-motion bounds.

use super::{G_CM_S2, Ordinate, Peak, Spectrum, interpolate_log_log, merged, sampled, unit_crossing};

/// The acceleration bound ramps down to PGA from 8 to 33 Hz.
const SHORT_RAMP_S: [f64; 2] = [1.0 / 33.0, 1.0 / 8.0];
/// The displacement bound ramps down to PGD from 10 to 33 s.
const LONG_RAMP_S: [f64; 2] = [10.0, 33.0];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amplification {
    pub acceleration: f64,
    pub velocity: f64,
    pub displacement: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GroundPeaks {
    pub pga_g: f64,
    pub pgv_cm_s: f64,
    pub pgd_cm: f64,
}

impl GroundPeaks {
    /// PGD follows from the ratio ad/v².
    pub fn from_ratio(pga_g: f64, pgv_cm_s: f64, ad_over_v2: f64) -> Self {
        Self { pga_g, pgv_cm_s, pgd_cm: ad_over_v2 * pgv_cm_s * pgv_cm_s / (pga_g * G_CM_S2) }
    }

    fn bounds_cm_s(self, by: Amplification, period_s: f64) -> [f64; 3] {
        let ramp = |ends: [f64; 2], factors: [f64; 2]| interpolate_log_log(ends.into_iter().zip(factors), period_s);
        [
            Ordinate::from_psa(period_s, self.pga_g * ramp(SHORT_RAMP_S, [1.0, by.acceleration])).psv_cm_s,
            self.pgv_cm_s * by.velocity,
            Ordinate::from_sd(period_s, self.pgd_cm * ramp(LONG_RAMP_S, [by.displacement, 1.0])).psv_cm_s,
        ]
    }

    /// The lowest of the three bounds, exact at its corners and at the `asked` periods.
    pub fn amplified(self, by: Amplification, asked: &[f64]) -> Spectrum {
        let bends = [1e-3, SHORT_RAMP_S[0], SHORT_RAMP_S[1], LONG_RAMP_S[0]];
        let crossings = bends.windows(2).flat_map(|ends| {
            let (left, right) = (self.bounds_cm_s(by, ends[0]), self.bounds_cm_s(by, ends[1]));
            [(0, 1), (1, 2), (0, 2)]
                .map(|(a, b)| unit_crossing((ends[0], left[a] / left[b]), (ends[1], right[a] / right[b])))
        });
        let corners = merged(crossings.flatten().chain(SHORT_RAMP_S));
        let lowest = |t: f64| Ordinate::from_psv(t, self.bounds_cm_s(by, t).into_iter().fold(f64::INFINITY, f64::min));
        Spectrum {
            pga_g: Some(Peak::exact(self.pga_g)),
            pgv_cm_s: Some(Peak::exact(self.pgv_cm_s)),
            ..sampled(&corners, asked, &lowest)
        }
    }
}
