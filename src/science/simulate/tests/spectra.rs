use proptest::prelude::*;

use super::{Table4Row, table_4};
use crate::base::testing::{assert_close, seeded, shared_rows};
use crate::science::simulate::{Parameters, Preset, Simulation, SiteAmplification};
use crate::science::spectrum::{Damping, log_spaced};

fn simulation(magnitude: f64, distance_km: f64) -> Simulation<'static> {
    Simulation::new(Parameters::TABLE_3, &SiteAmplification::Table2, magnitude, distance_km)
}

fn psv_cm_s(simulation: Simulation, period_s: f64, damping: Damping) -> f64 {
    simulation.spectrum(&[period_s], damping).ordinates[0].psv_cm_s
}

/// log10 of the simulated PSV over Table 4's.
fn misfit(magnitude: f64, distance_km: f64, row: Table4Row) -> f64 {
    let Table4Row { period_s, a_double_prime: a, b, c, d, k, .. } = row;
    let m = magnitude - 6.0;
    let fitted = a + b * m + c * m * m + d * m.powi(3) - distance_km.log10() + k * distance_km;
    psv_cm_s(simulation(magnitude, distance_km), period_s, Damping::STANDARD).log10() - fitted
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn spectra_match_a_separate_script() {
    for row in shared_rows("expected/stochastic.csv") {
        let found =
            psv_cm_s(simulation(row.number("m"), row.number("r_km")), row.number("period_s"), Damping::STANDARD);
        assert_close(found, row.number("psv_cm_s"), 0.01);
    }
}

/// Expected values: NumPy, by the trapezoid rule on 400,001 frequencies.
#[test]
fn the_quadrature_holds_at_the_ends_of_every_range() {
    let cases = [
        (3.0, 1.0, 0.5, [0.250568, 1.87308, 0.036026]),
        (3.0, 1.0, 30.0, [0.376619, 1.07241, 0.0324162]),
        (6.5, 30.0, 0.5, [0.320902, 40.2914, 3.23447]),
        (6.5, 30.0, 30.0, [0.323733, 7.21051, 2.93764]),
        (8.5, 400.0, 0.5, [0.0198978, 4.40792, 9.15117]),
        (8.5, 400.0, 30.0, [0.0199145, 0.699905, 1.98429]),
    ];
    for (magnitude, distance_km, percent, expected) in cases {
        let spectrum = simulation(magnitude, distance_km).spectrum(&[0.01, 0.3, 10.0], Damping::from_percent(percent));
        for (ordinate, psv_cm_s) in spectrum.ordinates.iter().zip(expected) {
            assert_close(ordinate.psv_cm_s, psv_cm_s, 0.005);
        }
    }
    for (magnitude, distance_km, pga_g, pgv_cm_s) in [(3.0, 1.0, 0.231570, 2.46264), (6.5, 30.0, 0.204568, 13.3788)] {
        let spectrum = simulation(magnitude, distance_km).spectrum(&[], Damping::STANDARD);
        assert_close(spectrum.pga_g.unwrap().value, pga_g, 0.002);
        assert_close(spectrum.pgv_cm_s.unwrap().value, pgv_cm_s, 0.002);
    }
}

/// Expected values: NumPy, with the two cases of the corners written out.
#[test]
fn the_upper_corner_stops_at_the_critical_magnitude() {
    for (magnitude, fa_hz, fb_hz, duration_s) in
        [(6.5, 0.141562, 0.566249, 8.56403), (8.5, 0.00796063, 0.179064, 127.118)]
    {
        let simulation = simulation(magnitude, 30.0);
        assert_close(simulation.corners().fa_hz, fa_hz, 1e-5);
        assert_close(simulation.corners().fb_hz, fb_hz, 1e-5);
        assert_close(simulation.duration_s(), duration_s, 1e-5);
    }
    assert_close(simulation(6.5, 30.0).fourier(1.0).total_cm_s(), 36.09595, 1e-6);
}

#[test]
fn table_4_follows_from_table_3_within_100_km() {
    let mut misfits = Vec::new();
    for magnitude in (0..13).map(|step| 5.5 + 0.25 * f64::from(step)) {
        for distance_km in log_spaced(10.0, 400.0, 17).into_iter().filter(|&km| km <= 101.0) {
            misfits.extend(table_4()[1..].iter().map(|&row| misfit(magnitude, distance_km, row)));
        }
    }
    let rms = (misfits.iter().map(|misfit| misfit * misfit).sum::<f64>() / misfits.len() as f64).sqrt();
    let worst = misfits.iter().fold(0.0, |worst, misfit| misfit.abs().max(worst));
    assert!(rms < 0.0285 && worst < 0.105, "rms {rms}, worst {worst}");
}

#[test]
fn table_4_departs_from_the_motions_at_400_km_and_the_shortest_period() {
    let misfits = (0..15).map(|step| misfit(5.0 + 0.25 * f64::from(step), 400.0, table_4()[1]).abs());
    assert_close(misfits.fold(0.0, f64::max), 0.45, 0.02);
}

#[test]
fn a_column_drives_the_spectrum_relative_to_the_source() {
    let with = |site: &SiteAmplification| {
        psv_cm_s(Simulation::new(Parameters::TABLE_3, site, 6.5, 20.0), 1.0, Damping::STANDARD)
    };
    let [deep, _, no_step, rock] = super::PRESETS.map(|preset| SiteAmplification::Column(preset.column()));
    assert!((with(&deep) / with(&SiteAmplification::Table2)).log10().abs() < 0.034);
    assert_close(rock.at(1.0), 1.0, 1e-12);
    // A quarter wavelength at 1 Hz ends above the base, so the rock below it makes no difference.
    assert_close(no_step.at(1.0), deep.at(1.0), 1e-12);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_scenario_gives_a_finite_positive_spectrum(
        (magnitude, distance_km) in (prop_oneof![Just(3.0), Just(9.0), 3.0..9.0], prop_oneof![Just(0.0), Just(1000.0), 0.0..1000.0]),
        (stress_bar, kappa_s) in (prop_oneof![Just(1.0), 1.0..1000.0], prop_oneof![Just(0.0), 0.0..0.2]),
        (q0, q_exponent) in (prop_oneof![Just(20.0), 20.0..5000.0], prop_oneof![Just(0.0), Just(1.0), 0.0..1.0]),
        (critical_magnitude, lambda) in (5.0..9.0, 1.0..20.0),
        percent in prop_oneof![Just(0.0), Just(0.5), 0.5..50.0],
        preset in proptest::option::of(0..4_usize),
    ) {
        let parameters = Parameters { stress_bar, kappa_s, q0, q_exponent, critical_magnitude, lambda };
        let site = preset.map_or(SiteAmplification::Table2, |index| SiteAmplification::Column(super::PRESETS[index].column()));
        let simulation = Simulation::new(parameters, &site, magnitude, distance_km);
        let spectrum = simulation.spectrum(&log_spaced(0.001, 100.0, 11), Damping::from_percent(percent));
        let peaks = [spectrum.pga_g, spectrum.pgv_cm_s].map(|peak| peak.unwrap().value);
        for value in spectrum.ordinates.iter().map(|ordinate| ordinate.psv_cm_s).chain(peaks) {
            prop_assert!(value.is_finite() && value > 0.0, "{value}");
        }
    }
}
