//! The oscillator against closed forms, and the shortcuts against plain searches.

use std::f64::consts::{PI, TAU};

use super::batch::{Batch, Vibration};
use super::energy::InputEnergy;
use super::excitation::Excitation;
use super::*;
use crate::base::progress::{Progress, finish};
use crate::base::testing::{assert_close, assert_within, fractions_at_pauses};
use crate::files::records::tests::{channel, shaking};
use crate::science::records::{Channel, Direction};
use crate::science::spectrum::{Damping, log_spaced};

const ALL: Extras = Extras { absolute: true, energy: true };

fn spectrum(channel: &Channel, periods_s: &[f64], percent: f64, extras: Extras) -> Vec<Response> {
    finish(response(channel, periods_s, Damping::from_percent(percent), extras, &Progress::default()))
}

fn history(channel: &Channel, period_s: f64) -> History {
    finish(oscillator_history(channel, period_s, Damping::STANDARD, &Progress::default())).unwrap()
}

#[test]
fn a_step_overshoots_as_the_closed_form_says() {
    // The second has the smallest ω·dt that the limits allow.
    for (period_s, dt_s) in [(1.0, 0.001), (100.0, 0.0001)] {
        for zeta in [0.0, 0.05, 0.3_f64] {
            let damped = (1.0 - zeta * zeta).sqrt();
            // It lasts one damped period, so the ringing after it is smaller than the overshoot.
            let step = channel(dt_s, vec![1.0; (period_s / damped / dt_s) as usize]);
            let expected = (1.0 + (-PI * zeta / damped).exp()) * (period_s / TAU).powi(2);
            assert_close(spectrum(&step, &[period_s], 100.0 * zeta, Extras::default())[0].sd_cm, expected, 1e-5);
        }
    }
}

#[test]
fn an_impulse_peaks_after_the_record_has_ended() {
    let found = spectrum(&channel(0.01, vec![0.0, 100.0, 0.0]), &[20.0], 0.0, ALL)[0];
    assert_close(found.sd_cm, 20.0 / TAU, 1e-5);
    assert_close(found.sa_cm_s2.unwrap(), TAU / 20.0, 1e-5);
    assert_close(found.ver_cm_s.unwrap(), 1.0, 1e-5);
    assert_close(found.vea_cm_s.unwrap(), 2.0, 1e-5);
}

#[test]
fn a_step_of_many_periods_is_still_exact() {
    let omega = TAU / 0.001;
    let step_s = 0.0031;
    let batch = Batch::new(&[0.001], Damping::from_percent(0.0), step_s);
    let ramp = [0.0, 1.0];
    let mut displacement = 0.0;
    Vibration::at_rest(&batch, &Excitation::new(&ramp, step_s)).advance(&ramp, |_, u| displacement = u.as_array()[0]);
    let expected = -(1.0 - (omega * step_s).sin() / (omega * step_s)) / (omega * omega);
    assert_close(displacement, expected, 1e-12);
}

#[test]
fn the_energy_balance_closes() {
    let ground = shaking(3000, 1.0);
    let step_s = 0.002;
    for percent in [0.0, 5.0, 30.0] {
        let batch = Batch::new(&[0.5], Damping::from_percent(percent), step_s);
        let (stiffness, damping_coefficient) =
            (batch.stiffness().as_array()[0], batch.damping_coefficient().as_array()[0]);
        let mut input = InputEnergy::new(&batch, 0.0);
        let mut dissipated = 0.0;
        let mut previous = 0.0_f64;
        let mut largest = 0.0_f64;
        let mut worst = 0.0_f64;
        Vibration::at_rest(&batch, &Excitation::new(&ground, step_s)).advance_with_velocity(&ground, |step, u, v| {
            input.add_step(step, u, v);
            let u = u.as_array()[0];
            let v = v.as_array()[0];
            dissipated += damping_coefficient * 0.5 * (previous * previous + v * v) * step_s;
            previous = v;
            largest = largest.max(input.relative.as_array()[0]);
            worst =
                worst.max((0.5 * v * v + 0.5 * stiffness * u * u + dissipated - input.relative.as_array()[0]).abs());
        });
        assert_within(worst / largest, 0.0, 1e-4);
    }
}

#[test]
fn a_result_depends_neither_on_the_other_periods_nor_on_what_is_wanted() {
    let record = channel(0.02, shaking(300, 1.0));
    let mut periods_s = log_spaced(100.0, 0.001, 41);
    periods_s.swap(3, 30);
    for (together, &period_s) in spectrum(&record, &periods_s, 0.0, ALL).into_iter().zip(&periods_s) {
        assert_eq!(spectrum(&record, &[period_s], 0.0, ALL), [together]);
        let bare = Response { period_s, sd_cm: together.sd_cm, ..Response::default() };
        assert_eq!(spectrum(&record, &[period_s], 0.0, Extras::default()), [bare]);
    }
    assert_eq!(spectrum(&record, &[0.0, -1.0, f64::NAN, 1e9], 5.0, ALL), []);
}

/// A strong pulse, a long quiet, and then a weak sine that resonates at `period_s`.
fn pulse_then_resonance(dt_s: f64, period_s: f64, amplitude: f64) -> Channel {
    let sine = (0..6000).map(|index| amplitude * (TAU * f64::from(index) * dt_s / period_s).sin());
    channel(dt_s, shaking(200, 1.0).into_iter().chain([0.0; 3000]).chain(sine).collect())
}

#[test]
fn stopping_early_misses_no_late_peak() {
    // SA keeps the oscillators running to the end.
    let to_the_end = Extras { absolute: true, energy: false };
    for (dt_s, period_s) in [(0.01, 0.04), (0.01, 0.5), (0.2, 3.0)] {
        let periods_s = [log_spaced(0.001, 100.0, 16), vec![period_s]].concat();
        for amplitude in [0.0, 3.0, 10.0, 30.0, 100.0, 300.0] {
            let record = pulse_then_resonance(dt_s, period_s, amplitude);
            for percent in [0.0, 0.5, 5.0, 30.0] {
                let sd = |extras| -> Vec<f64> {
                    spectrum(&record, &periods_s, percent, extras).iter().map(|found| found.sd_cm).collect()
                };
                assert_eq!(sd(Extras::default()), sd(to_the_end));
            }
        }
    }
}

#[test]
fn no_later_displacement_exceeds_the_bound() {
    // A square wave at resonance is the worst case, and reaches the bound.
    let square_wave = (0..20_000).map(|index| if index / 100 % 2 == 0 { 1.0 } else { -1.0 }).collect();
    let free_vibration = [shaking(150, 1.0), vec![0.0; 1000]].concat();
    for (samples, now, least_share) in [(square_wave, 1, 0.99), (free_vibration, 192, 0.8)] {
        let batch = Batch::new(&[2.0], Damping::STANDARD, 0.01);
        let ground = Excitation::new(&samples, 0.01);
        let mut vibration = Vibration::at_rest(&batch, &ground);
        vibration.advance(&samples[..=now], |_, _| {});
        let bound = vibration.displacement_bound(0, &ground, now);
        let mut peak: f64 = 0.0;
        vibration.advance(&samples[now..], |_, u| peak = peak.max(u.as_array()[0].abs()));
        assert!((least_share * bound..=bound).contains(&peak), "{peak} against {bound}");
    }
}

#[test]
fn a_stiff_oscillator_stays_within_a_bound_near_the_static_displacement() {
    // The resonant bound alone would be 13 times the static displacement.
    let dt_s = 0.002;
    let slow_sine: Vec<f64> = (0..=2000).map(|index| (TAU * f64::from(index) * dt_s).sin()).collect();
    let batch = Batch::new(&[0.02], Damping::STANDARD, dt_s);
    let ground = Excitation::new(&slow_sine, dt_s);
    for now in [1, 125, 700] {
        let mut vibration = Vibration::at_rest(&batch, &ground);
        vibration.advance_for_peak(&slow_sine[..=now]);
        let bound = vibration.displacement_bound(0, &ground, now);
        let peak = vibration.advance_for_peak(&slow_sine[now..]).as_array()[0];
        assert!((0.65 * bound..=bound).contains(&peak), "{peak} against {bound}");
    }
}

#[test]
fn the_history_peaks_at_sd_and_stays_small() {
    for (samples, period_s) in [(500, 0.03), (500, 2.0), (2_000_000, 0.05)] {
        let record = channel(0.01, shaking(samples, 1.0));
        let history = history(&record, period_s);
        assert_eq!(history.peak_cm.abs(), spectrum(&record, &[period_s], 5.0, Extras::default())[0].sd_cm);
        assert_eq!(
            history.displacement_cm[(history.peak_time_s / history.dt_s - 1e-6).ceil() as usize],
            history.peak_cm
        );
        assert!(history.displacement_cm.len() <= 200_001);
    }
}

#[test]
fn rotd_equals_a_search_of_every_sample_at_every_angle() {
    let a = shaking(9000, 1.0);
    let partners = [
        shaking(9000, 2.0),
        a.clone(),
        a.iter().zip(shaking(9000, 3.0)).map(|(a, b)| 1e-3 * b - 0.5 * a).collect(),
        shaking(9000, 2.0).iter().map(|b| b * 1e-20).collect(),
        [shaking(500, 2.0), vec![0.0; 8500]].concat(),
    ];
    let a = channel(0.01, a);
    for b in partners.map(|b| channel(0.01, b)) {
        for found in finish(rotated(&b, &a, &[3.0, 0.06, 0.2], Damping::STANDARD, &Progress::default())).unwrap() {
            let [x, y] = [&b, &a].map(|channel| history(channel, found.period_s).displacement_cm);
            let peak_at = |degrees: i32| {
                let (sin, cos) = f64::from(degrees).to_radians().sin_cos();
                x.iter().zip(&y).map(|(x, y)| (x * cos + y * sin).abs()).fold(0.0, f64::max)
            };
            let mut peaks: Vec<f64> = (0..180).map(peak_at).collect();
            peaks.sort_by(f64::total_cmp);
            assert_close(found.rotd50_sd_cm, (peaks[89] + peaks[90]) / 2.0, 1e-10);
            assert_close(found.rotd100_sd_cm, peaks[179], 1e-10);
        }
    }
}

#[test]
fn motion_along_one_line_has_rotd50_at_45_degrees_to_it() {
    let a = channel(0.1, vec![0.0, 10.0, 0.0, -10.0, 0.0]);
    let peaks = finish(rotd_ground_peaks(&a, &a, &Progress::default())).unwrap();
    assert_close(peaks.pga_cm_s2.rotd100, 200.0_f64.sqrt(), 1e-12);
    assert_close(peaks.pga_cm_s2.rotd50, 10.0, 1e-12);
    assert_close(peaks.pgv_cm_s.rotd50, 1.0, 1e-12);
}

#[test]
fn a_shorter_channel_continues_with_zeros() {
    let a = channel(0.01, shaking(900, 1.0));
    let short = shaking(400, 2.0);
    let padded = [short.clone(), vec![0.0; 500]].concat();
    let with = |b| finish(rotated(&channel(0.01, b), &a, &[0.05, 1.0], Damping::STANDARD, &Progress::default()));
    assert_eq!(with(short).unwrap(), with(padded).unwrap());
}

#[test]
fn unequal_steps_and_verticals_are_no_pair() {
    let a = channel(0.01, vec![0.0, 1.0]);
    assert_eq!(check_pair(&a, &channel(0.02, vec![0.0, 1.0])), Err(PairError::UnequalSteps(0.01, 0.02)));
    assert_eq!(check_pair(&Channel { direction: Direction::Vertical, ..a.clone() }, &a), Err(PairError::Vertical));
}

#[test]
fn long_work_pauses_and_its_progress_rises() {
    let record = channel(0.01, shaking(500_000, 1.0));
    let progress = Progress::default();
    let work = response(&record, &[0.05, 1.0], Damping::STANDARD, Extras::default(), &progress);
    let fractions = fractions_at_pauses(work, &progress);
    assert!(fractions.len() > 30 && fractions.is_sorted() && progress.fraction() > 0.95);
}
