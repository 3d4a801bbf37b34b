//! Measures of the ground motion and of suites, against closed forms.

use std::f64::consts::{PI, TAU};

use super::*;
use crate::spectrum::{G_CM_S2, Ordinate, Spectrum};
use crate::testing::{assert_close, assert_within};

#[test]
fn a_cosine_has_its_closed_form_measures() {
    let (amplitude, seconds) = (100.0, 10.0);
    let cosine = channel(0.001, (0..=10_000).map(|step| amplitude * (TAU * f64::from(step) / 1000.0).cos()).collect());
    let motion = finish(ground_motion(&cosine, &Progress::default()));
    assert_close(motion.pgv_cm_s, amplitude / TAU, 1e-5);
    assert_close(motion.pgd_cm, 2.0 * amplitude / TAU / TAU, 1e-5);
    assert_close(motion.arias_cm_s, PI / (2.0 * G_CM_S2) * amplitude * amplitude * seconds / 2.0, 1e-9);
    assert_within(motion.strong_start_s, 0.5, 1e-6);
    assert_within(motion.duration_5_95_s(), 9.0, 1e-6);
    assert!(!motion.drifts());
}

#[test]
fn integration_starts_from_the_stated_values() {
    let start = Integrals { velocity_cm_s: vec![3.0], displacement_cm: vec![-1.0] };
    let steady = channel(0.1, vec![2.0; 11]).with_integrals(start).unwrap();
    let motion = finish(ground_motion(&steady, &Progress::default()));
    assert_close(motion.pgv_cm_s, 3.0 + 2.0, 1e-12);
    assert_close(motion.pgd_cm, -1.0 + 3.0 + 1.0, 1e-12);
    assert!(motion.drifts());
}

fn flat(psv_cm_s: f64, periods_s: &[f64]) -> Spectrum {
    periods_s.iter().map(|&period_s| Ordinate::from_psv(period_s, psv_cm_s).with_sigma_ln(0.5)).collect()
}

#[test]
fn spectra_combine_where_all_have_a_value() {
    let spectra = [&flat(2.0, &[0.1, 1.0, 10.0]), &flat(8.0, &[0.5, 2.0])];
    for (combined, psv_cm_s) in [(geometric_mean(&spectra), 4.0), (mean(&spectra), 5.0), (larger(&spectra), 8.0)] {
        assert_eq!(combined.span_s(), Some((1.0, 1.0)));
        assert_close(combined.ordinates[0].psv_cm_s, psv_cm_s, 1e-12);
    }
}

#[test]
fn the_fitted_scale_is_the_mean_log_ratio_over_the_common_range() {
    let rising: Spectrum = [1.0, 100.0].into_iter().map(|period_s| Ordinate::from_psv(period_s, period_s)).collect();
    let record = flat(0.5, &[0.1, 10.0]);
    assert_close(fitted_scale(&record, &rising, 0.2, 4.0).unwrap(), 2.0 / 0.5, 1e-12);
    assert_eq!(fitted_scale(&record, &rising, 0.2, 0.5), None);
}

#[test]
fn residuals_are_in_units_of_sigma() {
    let found = residuals(&flat(1.0_f64.exp(), &[1.0, 10.0]), &flat(1.0, &[0.5, 2.0]));
    assert_eq!(found.len(), 1);
    assert_close(found[0].1, 2.0, 1e-12);
}
