//! The 255 simulated motions from which Boore and Joyner (1991) derived their equations.

use crate::base::progress::Progress;
use crate::science::simulate::{Parameters, Simulation, SiteAmplification};
use crate::science::spectrum::{Damping, G_CM_S2, log_spaced};

const MAGNITUDE_COUNT: usize = 15;
const DISTANCE_COUNT: usize = 17;
const PERIODS_S: [f64; 13] = [0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0];

/// Writes a flatfile of PGA and 5%-damped PSV, in the paper's units, for M 5 to 8.5 and 10 to 400 km.
pub async fn motions_csv(parameters: Parameters, site: &SiteAmplification, progress: &Progress) -> String {
    let psv_names = PERIODS_S.map(|period_s| format!("psv_{period_s}s_cm_s")).join(",");
    let mut csv = format!("event,magnitude,distance_km,pga_cm_s2,{psv_names}\n");
    for event in 0..MAGNITUDE_COUNT {
        progress.pause(event, MAGNITUDE_COUNT).await;
        let magnitude = 5.0 + 0.25 * event as f64;
        for distance_km in log_spaced(10.0, 400.0, DISTANCE_COUNT) {
            let motions = motion_cells(&Simulation::new(parameters, site, magnitude, distance_km)).join(",");
            csv += &format!("M{magnitude},{magnitude},{distance_km:.4},{motions}\n");
        }
    }
    csv
}

/// The cells of one row: PGA in cm/s², and then PSV in cm/s at each period.
fn motion_cells(simulation: &Simulation) -> Vec<String> {
    let spectrum = simulation.spectrum(&PERIODS_S, Damping::STANDARD);
    let pga_cm_s2 = spectrum.pga_g.map(|peak| peak.value * G_CM_S2);
    let psv_cm_s = spectrum.ordinates.iter().map(|ordinate| ordinate.psv_cm_s);
    pga_cm_s2.into_iter().chain(psv_cm_s).map(|motion| format!("{motion:.5e}")).collect()
}
