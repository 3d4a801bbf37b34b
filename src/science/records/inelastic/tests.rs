use std::f64::consts::TAU;

use proptest::prelude::*;

use super::*;
use crate::base::progress::{Progress, finish};
use crate::base::testing::{Row, assert_close, assert_within, seeded, shared, shared_rows};
use crate::files::opening::{Document, Holding, interpret};
use crate::files::records::Content;
use crate::files::table::{Choices, TableKind};
use crate::science::records::{Channel, Direction, Extras, Identity, response};
use crate::science::spectrum::{G_CM_S2, Ordinate, log_spaced};

fn el_centro() -> Channel {
    let text = std::fs::read_to_string(shared("records/plain/elcentro_chopra.csv")).unwrap();
    let read = finish(interpret(
        &Document::new("elcentro.csv", text.into_bytes()),
        &Choices::default(),
        TableKind::Record,
        &Progress::default(),
    ));
    let Ok(Holding::Record(Content::Channels(mut channels))) = read.result else { panic!() };
    channels.remove(0)
}

fn structure_of(row: &Row, yielding: Yielding) -> Bilinear {
    Bilinear { yielding, damping: Damping::from_percent(100.0 * row.number("damping")), hardening: row.number("alpha") }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn constant_strength_matches_opensees() {
    let channel = el_centro();
    let progress = Progress::default();
    for row in shared_rows("expected/elcentro_constant_strength.csv") {
        let (period_s, structure) =
            (row.number("period"), structure_of(&row, Yielding::Strength(row.number("strength_ratio"))));
        let found = finish(inelastic_response(&channel, &[period_s], structure, &progress))[0];
        assert_close(Ordinate::from_sd(period_s, found.yield_cm).psa_g(), row.number("fy_g"), 0.01);
        assert_close(found.peak_cm, 100.0 * row.number("peak_m"), 0.01);
        assert_close(found.peak_cm / found.yield_cm, row.number("ductility"), 0.01);
        let (history, _) = finish(yielding_history(&channel, period_s, structure, &progress)).unwrap();
        assert_within(*history.displacement_cm.last().unwrap(), 100.0 * row.number("final_m"), 0.01 * found.peak_cm);
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn constant_ductility_matches_opensees() {
    let channel = el_centro();
    for row in shared_rows("expected/elcentro_constant_ductility.csv") {
        let (period_s, structure) =
            (row.number("period"), structure_of(&row, Yielding::Ductility(row.number("ductility"))));
        let found = finish(inelastic_response(&channel, &[period_s], structure, &Progress::default()))[0];
        assert_close(found.yield_cm / found.elastic_cm, row.number("strength_ratio"), 0.01);
        assert_close(Ordinate::from_sd(period_s, found.yield_cm).psa_g(), row.number("fy_g"), 0.01);
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn the_step_resolves_a_resonance_at_any_damping() {
    // The exact recurrence is the judge. It is given a finer record, so that it does not step over a peak.
    let channel = el_centro();
    let periods_s = log_spaced(0.1, 3.0, 40);
    let progress = Progress::default();
    let between = |ends: &[f64]| {
        [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9].map(|share| ends[0] + share * (ends[1] - ends[0]))
    };
    let finer = channel_of(channel.dt_s / 10.0, channel.acceleration_cm_s2.windows(2).flat_map(between).collect());
    for damping in [0.0, 0.1, 0.5, 2.0].map(Damping::from_percent) {
        let structure = Bilinear { yielding: Yielding::Strength(1.0), damping, hardening: 0.0 };
        let exact = finish(response(&finer, &periods_s, damping, Extras::default(), &progress));
        for (found, exact) in finish(inelastic_response(&channel, &periods_s, structure, &progress)).iter().zip(exact) {
            assert_close(found.elastic_cm, exact.sd_cm, 0.01);
        }
    }
}

fn channel_of(dt_s: f64, samples: Vec<f64>) -> Channel {
    let identity =
        Identity { name: String::new(), file: String::new(), recording: String::new(), direction: Direction::Unknown };
    Channel::new(identity, dt_s, samples).unwrap()
}

#[test]
fn a_sudden_steady_push_gives_the_closed_form() {
    // Undamped, a step of 3/4 of the yield strength gives μ = 1/[2(1 − 3/4)] = 2. The elastic peak is twice the static
    // one.
    let channel = channel_of(0.01, vec![-0.3 * G_CM_S2; 400]);
    let structure =
        Bilinear { yielding: Yielding::Ductility(2.0), damping: Damping::from_percent(0.0), hardening: 0.0 };
    let (history, hysteresis) = finish(yielding_history(&channel, 1.0, structure, &Progress::default())).unwrap();
    assert_close(hysteresis.yield_g, 0.4, 1e-3);
    assert_close(Ordinate::from_sd(1.0, history.peak_cm).psa_g(), 0.8, 1e-3);
}

/// The textbook's step in double precision, through every sample.
fn plain_peak_cm(channel: &Channel, period_s: f64, structure: Bilinear, yield_cm: f64) -> f64 {
    let parts = step::sub_steps(channel.dt_s, period_s, structure);
    let h = channel.dt_s / parts as f64;
    let omega = TAU / period_s;
    let alpha = structure.hardening;
    let k = omega * omega;
    let c = 2.0 * structure.damping.fraction() * omega;
    let stiffness = 4.0 / (h * h) + 2.0 * c / h;
    let limit = (1.0 - alpha) * k * yield_cm;
    let mut u = 0.0;
    let mut v = 0.0;
    let mut a = -channel.acceleration_cm_s2[0];
    let mut f = 0.0;
    let mut peak = 0.0_f64;
    for ends in channel.acceleration_cm_s2.windows(2) {
        for part in 1..=parts {
            let load = -(ends[0] + (ends[1] - ends[0]) * part as f64 / parts as f64) + a + (4.0 / h + c) * v;
            let mut step: f64 = (load - f) / (stiffness + k);
            let z = f + k * step - alpha * k * (u + step);
            if z.abs() > limit {
                step = (load - alpha * k * u - z.signum() * limit) / (stiffness + alpha * k);
            }
            (f, u, a, v) = (load - stiffness * step, u + step, 4.0 * (step - h * v) / (h * h) - a, 2.0 * step / h - v);
            peak = peak.max(u.abs());
        }
    }
    peak
}

/// Noise in a burst, between a quiet start and a long coda.
fn bursts() -> impl Strategy<Value = Channel> {
    (prop::collection::vec(-300.0..300.0f64, 1500), 0.002..0.02f64).prop_map(|(noise, dt_s)| {
        let envelope = |index: usize| 0.02 + (-((index as f64 - 400.0) / 150.0).powi(2)).exp();
        channel_of(dt_s, noise.iter().enumerate().map(|(index, value)| value * envelope(index)).collect())
    })
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn single_precision_and_skipped_stretches_change_nothing(
        channel in bursts(), strength in 0.05..1.0f64, percent in 0.0..30.0f64, hardening in 0.0..0.5f64,
    ) {
        let structure = Bilinear { yielding: Yielding::Strength(strength), damping: Damping::from_percent(percent), hardening };
        for found in finish(inelastic_response(&channel, &[0.05, 0.3, 2.0, 2.1, 10.0], structure, &Progress::default())) {
            assert_close(found.elastic_cm, plain_peak_cm(&channel, found.period_s, structure, f64::INFINITY), 1e-3);
            assert_close(found.peak_cm, plain_peak_cm(&channel, found.period_s, structure, found.yield_cm), 1e-3);
        }
    }

    #[test]
    fn the_strength_found_is_the_largest_for_its_ductility(channel in bursts(), ductility in 1.0..10.0f64, period_s in 0.3..3.0f64) {
        let structure = Bilinear { yielding: Yielding::Ductility(ductility), damping: Damping::STANDARD, hardening: 0.0 };
        let found = finish(inelastic_response(&channel, &[period_s], structure, &Progress::default()))[0];
        let demand = |yield_cm: f64| plain_peak_cm(&channel, period_s, structure, yield_cm) / yield_cm;
        assert_close(demand(found.yield_cm), ductility, 2e-3);
        let stronger = (0..).map(|step| found.elastic_cm * 0.99f64.powi(step)).take_while(|&cm| cm > 1.001 * found.yield_cm);
        prop_assert!(stronger.into_iter().all(|yield_cm| demand(yield_cm) < ductility * 1.001));
    }
}
