//! Measures of the ground motion, against closed forms.

use std::f64::consts::{PI, TAU};

use super::*;
use crate::base::testing::{assert_close, assert_within};
use crate::science::spectrum::G_CM_S2;

#[test]
fn a_cosine_has_its_closed_form_measures() {
    let amplitude = 100.0;
    let seconds = 10.0;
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
    let start = Integrals { velocity_cm_s: vec![3.0].into(), displacement_cm: vec![-1.0].into() };
    let steady = channel(0.1, vec![2.0; 11]).with_integrals(start).unwrap();
    let motion = finish(ground_motion(&steady, &Progress::default()));
    assert_close(motion.pgv_cm_s, 3.0 + 2.0, 1e-12);
    assert_close(motion.pgd_cm, -1.0 + 3.0 + 1.0, 1e-12);
    assert!(motion.drifts());
}
