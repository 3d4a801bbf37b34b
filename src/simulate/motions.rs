//! The 255 simulated motions from which Boore and Joyner (1991) derived their equations.

use std::fmt::Write;

use super::{Parameters, Scenario, Site};
use crate::progress::Progress;
use crate::spectrum::{Damping, G_CM_S2, log_spaced};

const MAGNITUDES: usize = 15;
const DISTANCES: usize = 17;

/// Table 4's periods in s, with the k in 1/km that the authors chose for each.
const PERIODS_AND_K: [(f64, f64); 13] = [
    (0.05, -0.00350),
    (0.1, -0.00240),
    (0.15, -0.00190),
    (0.2, -0.00168),
    (0.3, -0.00140),
    (0.4, -0.00110),
    (0.5, -0.00095),
    (0.75, -0.00072),
    (1.0, -0.00058),
    (1.5, -0.00050),
    (2.0, -0.00039),
    (3.0, -0.00027),
    (4.0, -0.00020),
];
const PGA_K: f64 = -0.00220;

/// The paper's k, in 1/km, at one of its periods; period 0 is PGA.
pub fn paper_k(period_s: f64) -> Option<f64> {
    let mut rows = PERIODS_AND_K.iter().chain(&[(0.0, PGA_K)]);
    rows.find(|(tabulated_s, _)| (tabulated_s - period_s).abs() < 1e-9).map(|&(_, k)| k)
}

/// A flatfile of PGA and 5% PSV, in the paper's units, for M 5 to 8.5 and 10 to 400 km.
pub async fn motions_csv(parameters: Parameters, site: &Site, progress: &Progress) -> String {
    let periods_s = PERIODS_AND_K.map(|(period_s, _)| period_s);
    let mut csv = String::from("event,magnitude,distance_km,pga_cm_s2");
    // Writing to a string cannot fail.
    for period_s in periods_s {
        let _ = write!(csv, ",psv_{period_s}s_cm_s");
    }
    for event in 0..MAGNITUDES {
        progress.pause(event, MAGNITUDES).await;
        let magnitude = 5.0 + 0.25 * event as f64;
        for distance_km in log_spaced(10.0, 400.0, DISTANCES) {
            let spectrum = Scenario::new(parameters, site, magnitude, distance_km)
                .spectrum(&periods_s, Damping::STANDARD);
            let _ = write!(csv, "\nM{magnitude},{magnitude},{distance_km:.4}");
            let pga_cm_s2 = spectrum.pga_g.map(|peak| peak.value * G_CM_S2);
            for motion in pga_cm_s2
                .into_iter()
                .chain(spectrum.ordinates.iter().map(|ordinate| ordinate.psv_cm_s))
            {
                let _ = write!(csv, ",{motion:.5e}");
            }
        }
    }
    csv + "\n"
}
