//! The 255 simulated motions from which Boore and Joyner (1991) derived their equations.

use std::fmt::Write;

use super::{Parameters, Scenario, Site};
use crate::progress::Progress;
use crate::spectrum::{Damping, G_CM_S2, log_spaced};

const MAGNITUDES: usize = 15;
const DISTANCES: usize = 17;

const PERIODS_S: [f64; 13] = [0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0];

/// A flatfile of PGA and 5% PSV, in the paper's units, for M 5 to 8.5 and 10 to 400 km.
pub async fn motions_csv(parameters: Parameters, site: &Site, progress: &Progress) -> String {
    let mut csv = String::from("event,magnitude,distance_km,pga_cm_s2");
    // Writing to a string cannot fail.
    for period_s in PERIODS_S {
        let _ = write!(csv, ",psv_{period_s}s_cm_s");
    }
    for event in 0..MAGNITUDES {
        progress.pause(event, MAGNITUDES).await;
        let magnitude = 5.0 + 0.25 * event as f64;
        for distance_km in log_spaced(10.0, 400.0, DISTANCES) {
            let spectrum =
                Scenario::new(parameters, site, magnitude, distance_km).spectrum(&PERIODS_S, Damping::STANDARD);
            let _ = write!(csv, "\nM{magnitude},{magnitude},{distance_km:.4}");
            let pga_cm_s2 = spectrum.pga_g.map(|peak| peak.value * G_CM_S2);
            for motion in pga_cm_s2.into_iter().chain(spectrum.ordinates.iter().map(|ordinate| ordinate.psv_cm_s)) {
                let _ = write!(csv, ",{motion:.5e}");
            }
        }
    }
    csv + "\n"
}
