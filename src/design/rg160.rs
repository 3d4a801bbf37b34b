//! US Atomic Energy Commission, Regulatory Guide 1.60 (1973).

use super::{UndefinedDamping, require_damping};
use crate::choice::choices;
use crate::spectrum::{CM_PER_INCH, Damping, Ordinate, Peak, Spectrum, interpolate, interpolate_log_log, sampled};

choices! {
    RegGuide { Horizontal = "horizontal" "Horizontal", Vertical = "vertical" "Vertical" }
}

const GROUND_DISPLACEMENT_CM_PER_G: f64 = 36.0 * CM_PER_INCH;
const PERIOD_A_S: f64 = 1.0 / 33.0;
const PERIOD_B_S: f64 = 1.0 / 9.0;
const PERIOD_D_S: f64 = 4.0;

/// Amplification at control points B, C and D; it is 1 at A.
#[rustfmt::skip]
const FACTORS: [(f64, [[f64; 3]; 2]); 5] = [
    // %     horizontal          vertical
    ( 0.5, [[4.96, 5.95, 3.20], [4.96, 5.67, 2.13]]),
    ( 2.0, [[3.54, 4.25, 2.50], [3.54, 4.05, 1.67]]),
    ( 5.0, [[2.61, 3.13, 2.05], [2.61, 2.98, 1.37]]),
    ( 7.0, [[2.27, 2.72, 1.88], [2.27, 2.59, 1.25]]),
    (10.0, [[1.90, 2.28, 1.70], [1.90, 2.17, 1.13]]),
];

impl RegGuide {
    /// Control points A to D for a horizontal PGA of 1 g.
    fn control_points(self, damping: Damping) -> [Ordinate; 4] {
        let [b, c, d] = [0, 1, 2]
            .map(|point| interpolate(FACTORS.map(|(z, row)| (z, row[self as usize][point])), damping.percent()));
        let period_c_s = if self == Self::Horizontal { 1.0 / 2.5 } else { 1.0 / 3.5 };
        [
            Ordinate::from_psa(PERIOD_A_S, 1.0),
            Ordinate::from_psa(PERIOD_B_S, b),
            Ordinate::from_psa(period_c_s, c),
            Ordinate::from_sd(PERIOD_D_S, d * GROUND_DISPLACEMENT_CM_PER_G),
        ]
    }

    /// The PGA at which the guide's 5% curve passes through a 5% ordinate.
    pub fn pga_through(self, anchor: Ordinate) -> f64 {
        anchor.psv_cm_s / per_g(self.control_points(Damping::STANDARD), anchor.period_s).psv_cm_s
    }

    pub fn spectrum(self, pga_g: f64, damping: Damping, asked: &[f64]) -> Result<Spectrum, UndefinedDamping> {
        require_damping(damping, 0.5, 10.0)?;
        let points = self.control_points(damping);
        let shape = sampled(&points.map(|point| point.period_s), asked, &|period_s| per_g(points, period_s));
        Ok(Spectrum { pga_g: Some(Peak::exact(1.0)), ..shape }.scaled(pga_g))
    }
}

fn per_g(points: [Ordinate; 4], period_s: f64) -> Ordinate {
    if period_s <= PERIOD_A_S {
        Ordinate::from_psa(period_s, 1.0)
    } else if period_s >= PERIOD_D_S {
        Ordinate::from_sd(period_s, points[3].sd_cm())
    } else {
        Ordinate::from_psv(period_s, interpolate_log_log(points.map(|p| (p.period_s, p.psv_cm_s)), period_s))
    }
}
