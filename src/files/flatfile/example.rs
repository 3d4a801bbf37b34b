//! The worked example: Joyner and Boore's medians with seeded scatter. docs/fit.md gives each number's source.

use std::f64::consts::LN_10;

use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;

use crate::base::digits::significant;
use crate::science::models::{Context, Scenario, Site, jb82};
use crate::science::simulate::gaussian;
use crate::science::spectrum::{ROCK_VS30_M_S, SOIL_VS30_M_S};

/// Links with `example=on` get their numbers from this seed and the order of the draws, so neither may change.
pub const SEED: u64 = 1982;
/// This column is shown first because, unlike PGA, it has a site term.
pub const FIRST_SHOWN: &str = "psv_1s_cm_s";

const MAGNITUDES: [f64; 20] =
    [5.3, 5.3, 5.4, 5.5, 5.6, 5.7, 5.8, 5.9, 6.1, 6.2, 6.4, 6.5, 6.6, 6.7, 6.9, 7.0, 7.1, 7.3, 7.5, 7.7];
/// The periods stop at 2 s. Table 1 of the 1982 paper holds b at 0 beyond that, so a fit there would often come with a
/// notice.
const PERIODS_S: [f64; 10] = [0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.75, 1.0, 1.5, 2.0];
/// PGA is given this period, for its correlation with the other columns.
const PGA_PERIOD_S: f64 = 0.05;
const SOIL_SHARE: f64 = 0.6;

/// The 1982 paper gives only σy. The example splits it in the ratio of these two values, which the two-stage regression
/// gives for PGA on the 1981 data.
const SIGMA_WITHIN_1981: f64 = 0.2226;
const SIGMA_BETWEEN_1981: f64 = 0.1338;

/// A median motion, and the standard deviation of its log10.
struct Prediction {
    median: f64,
    sigma_log10: f64,
}

pub fn example_csv(seed: u64) -> String {
    let mut generator = Pcg32::new(seed, 1);
    let total = SIGMA_WITHIN_1981.hypot(SIGMA_BETWEEN_1981);
    let within_share = SIGMA_WITHIN_1981 / total;
    let between_share = SIGMA_BETWEEN_1981 / total;

    let mut csv = String::from("event,mag,dist_km,site,pga_g");
    csv.extend(PERIODS_S.map(|period_s| format!(",psv_{period_s}s_cm_s")));
    for (event, magnitude) in (1..).zip(MAGNITUDES) {
        let between = correlated_normals(&mut generator);
        // A larger earthquake triggers more instruments, and farther away.
        let records = (8.0 + 5.0 * (magnitude - MAGNITUDES[0])).round() as usize;
        // Close records of large earthquakes are rare.
        let nearest_km = 0.5 + 3.0 * (magnitude - MAGNITUDES[0]);
        let farthest_km = 80.0 + 50.0 * (magnitude - MAGNITUDES[0]);
        for _ in 0..records {
            let distance_km = nearest_km + (farthest_km - nearest_km) * uniform(&mut generator).powi(2);
            let distance_km = (10.0 * distance_km).round() / 10.0;
            let on_soil = uniform(&mut generator) < SOIL_SHARE;
            let (site, vs30_m_s) = if on_soil { ("soil", SOIL_VS30_M_S) } else { ("rock", ROCK_VS30_M_S) };
            csv += &format!("\nSimulated {event},{magnitude},{distance_km},{site}");

            let within = correlated_normals(&mut generator);
            for (column, Prediction { median, sigma_log10 }) in
                predictions(magnitude, distance_km, vs30_m_s).iter().enumerate()
            {
                let epsilon = between_share * between[column] + within_share * within[column];
                csv += &format!(",{}", significant(median * 10f64.powf(sigma_log10 * epsilon), 3));
            }
        }
    }
    csv + "\n"
}

/// Predicts PGA in g, and then PSV in cm/s at each period.
fn predictions(magnitude: f64, distance_km: f64, vs30_m_s: f64) -> Vec<Prediction> {
    let scenario = Scenario::new(&jb82::MODEL, magnitude, distance_km, Site::of_vs30(vs30_m_s));
    let spectrum = scenario.predict(&Context::default()).spectrum;
    let pga = spectrum.pga_g.map(|peak| (peak.value, peak.sigma_ln));
    let ordinates = spectrum.ordinates.iter().filter(|ordinate| PERIODS_S.contains(&ordinate.period_s));
    let motions = pga.into_iter().chain(ordinates.map(|ordinate| (ordinate.psv_cm_s, ordinate.sigma_ln)));
    motions.map(|(median, sigma_ln)| Prediction { median, sigma_log10: sigma_ln.unwrap_or_default() / LN_10 }).collect()
}

/// Draws a standard normal number for PGA and for each period. Any two have the correlation √(shorter/longer period).
fn correlated_normals(generator: &mut Pcg32) -> Vec<f64> {
    let mut previous_s = PGA_PERIOD_S;
    let mut normal = gaussian(generator);
    let mut normals = vec![normal];
    for period_s in PERIODS_S {
        let shared_variance = previous_s / period_s;
        normal = shared_variance.sqrt() * normal + (1.0 - shared_variance).sqrt() * gaussian(generator);
        normals.push(normal);
        previous_s = period_s;
    }
    normals
}

fn uniform(generator: &mut Pcg32) -> f64 {
    f64::from(generator.next_u32()) / f64::from(u32::MAX)
}
