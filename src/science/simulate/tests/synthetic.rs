use crate::base::progress::{Progress, finish};
use crate::base::testing::assert_within;
use crate::science::records::{Channel, Extras, response};
use crate::science::simulate::{Parameters, Simulation, SimulationError, SiteAmplification, Suites};
use crate::science::spectrum::{Damping, Ordinate, log_spaced};

fn record(magnitude: f64, distance_km: f64, seed: u64) -> Channel {
    let simulation = Simulation::new(Parameters::TABLE_3, &SiteAmplification::Table2, magnitude, distance_km);
    finish(simulation.accelerogram(seed, &Progress::default())).unwrap()
}

fn integral(values: &[f64], dt_s: f64) -> Vec<f64> {
    let step = |sum: &mut f64, pair: &[f64]| {
        *sum += (pair[0] + pair[1]) * dt_s / 2.0;
        Some(*sum)
    };
    std::iter::once(0.0).chain(values.windows(2).scan(0.0, step)).collect()
}

/// Links hold the seed. Expected values: NumPy, with its own PCG and transform.
#[test]
fn a_seed_always_gives_the_same_record() {
    let channel = record(6.5, 30.0, 42);
    assert_eq!((channel.acceleration_cm_s2.len(), channel.dt_s), (6665, 0.005));
    for (index, expected) in
        [(1200, -21.22947106768), (2000, 25.56120008749), (3000, 10.43567751804), (5000, 0.29103532919)]
    {
        assert_within(channel.acceleration_cm_s2[index], expected, 1e-9);
    }
    assert_ne!(channel.acceleration_cm_s2, record(6.5, 30.0, 43).acceleration_cm_s2);
}

#[test]
fn the_mean_of_100_records_is_the_random_vibration_spectrum() {
    let periods_s = log_spaced(0.1, 2.0, 8);
    let mut means = vec![0.0; periods_s.len()];
    for seed in 1..=100 {
        let channel = record(6.5, 30.0, seed);
        let peaks = finish(response(&channel, &periods_s, Damping::STANDARD, Extras::default(), &Progress::default()));
        for (mean, peak) in means.iter_mut().zip(peaks) {
            *mean += Ordinate::from_sd(peak.period_s, peak.sd_cm).psv_cm_s / 100.0;
        }
    }
    let theory = Simulation::new(Parameters::TABLE_3, &SiteAmplification::Table2, 6.5, 30.0)
        .spectrum(&periods_s, Damping::STANDARD);
    for (mean, ordinate) in means.iter().zip(theory.ordinates) {
        assert_within(mean.log10(), ordinate.psv_cm_s.log10(), 0.1);
    }
}

#[test]
fn the_ground_is_still_at_both_ends() {
    for (magnitude, distance_km) in [(3.0, 1.0), (3.0, 400.0), (5.0, 10.0), (6.5, 30.0), (8.5, 400.0)] {
        for seed in 1..=3 {
            let channel = record(magnitude, distance_km, seed);
            let velocity = integral(&channel.acceleration_cm_s2, channel.dt_s);
            let displacement = integral(&velocity, channel.dt_s);
            for motion in [velocity, displacement] {
                let peak = |values: &[f64]| values.iter().fold(0.0, |peak, value| value.abs().max(peak));
                let end = motion.len() / 50;
                let at_ends = peak(&motion[..end]).max(peak(&motion[motion.len() - end..]));
                assert!(at_ends < 0.02 * peak(&motion), "M {magnitude}: {at_ends} of {}", peak(&motion));
            }
        }
    }
}

#[test]
fn a_record_that_is_too_long_is_refused() {
    let parameters = Parameters { stress_bar: 1.0, ..Parameters::TABLE_3 };
    let simulation = Simulation::new(parameters, &SiteAmplification::Table2, 8.5, 100.0);
    let error = finish(simulation.accelerogram(1, &Progress::default())).unwrap_err();
    assert!(error.to_string().contains("the limit is 1310 s"), "{error}");
}

/// Chapman and Snoke find this from 1 to 4 Hz.
#[test]
fn energy_over_psv_rises_with_magnitude_and_distance() {
    let suites = Suites { magnitudes: &[5.5, 7.0], distances_km: &[10.0, 200.0], records: 12 };
    let run = |period_s| {
        finish(suites.energy_ratios(
            Parameters::TABLE_3,
            &SiteAmplification::Table2,
            period_s,
            Damping::STANDARD,
            &Progress::default(),
        ))
    };
    let curves = run(0.5).unwrap();
    let ratio = |magnitude: usize, distance: usize| curves[magnitude].points[distance].ev_over_psv;
    assert!(1.0 < ratio(0, 0) && ratio(0, 0) < ratio(0, 1) && ratio(0, 0) < ratio(1, 0), "{curves:?}");
    assert!(ratio(1, 0) < ratio(1, 1) && ratio(0, 1) < ratio(1, 1), "{curves:?}");
    assert_eq!(run(0.0), Err(SimulationError::Period));
}
