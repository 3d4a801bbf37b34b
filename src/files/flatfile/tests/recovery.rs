//! Each form finds the coefficients that made its data. Tolerances are a few standard errors.

use std::f64::consts::LN_10;
use std::fmt::Write;

use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;

use super::{assert_notice, assert_parameters, fit_text, of_form};
use crate::base::testing::{assert_close, assert_within};
use crate::science::fit::Fault;
use crate::science::fit::{FitOptions, Form};
use crate::science::simulate::gaussian;

pub struct Station {
    pub magnitude: f64,
    pub distance_km: f64,
    /// The site class, from 0 for A to 3 for D.
    pub class: usize,
    pub reverse: f64,
}

/// Events of 40 records each, from M 5 to 8 and 1 to 200 km, with scatter between and within them in log10.
pub fn simulated(events: usize, [between, within]: [f64; 2], log10_motion: impl Fn(&Station) -> f64) -> String {
    let mut generator = Pcg32::new(1982, 1);
    let uniform = |generator: &mut Pcg32| f64::from(generator.next_u32()) / f64::from(u32::MAX);
    let mut text = String::from("event,mag,dist_km,site_class,mechanism,pga_g\n");
    for event in 0..events {
        let magnitude = 5.0 + 3.0 * uniform(&mut generator);
        let event_term = between * gaussian(&mut generator);
        for record in 0..40 {
            let distance_km = 200f64.powf(uniform(&mut generator));
            let class = [0, 1, 1, 1, 2, 2, 2, 3][record % 8];
            let station = Station { magnitude, distance_km, class, reverse: (event % 2) as f64 };
            let motion = 10f64.powf(log10_motion(&station) + event_term + within * gaussian(&mut generator));
            let site = ["A", "B", "C", "D"][class];
            let fault = ["SS", "reverse"][event % 2];
            writeln!(text, "{event},{magnitude},{distance_km},{site},{fault},{motion}").unwrap();
        }
    }
    text
}

pub fn joyner_boore(p: f64, b: f64) -> impl Fn(&Station) -> f64 {
    move |station| {
        let r = station.distance_km.hypot(6.0);
        -1.0 + 0.3 * station.magnitude - p * r.log10() + b * r + if station.class >= 2 { 0.2 } else { 0.0 }
    }
}

/// Crouse and McGuire's PGA on class B, but with this b, and twice as strong on class C.
fn crouse_mcguire(b: f64) -> impl Fn(&Station) -> f64 {
    move |&Station { magnitude, distance_km, class, reverse }| {
        let ln_y =
            -2.34 + b * magnitude - 1.75 * (distance_km + 0.413 * (0.623 * magnitude).exp()).ln() + 0.09 * reverse;
        ln_y / LN_10 + [0.6_f64, 1.0, 2.0, 2.8][class].log10()
    }
}

#[test]
fn two_stages_recover_20_000_rows_of_500_events() {
    let text = simulated(500, [0.12, 0.2], joyner_boore(1.0, -0.003));
    for weighted in [false, true] {
        let fit = fit_text(&text, FitOptions { weighted, ..FitOptions::default() }).unwrap();
        assert_parameters(
            &fit,
            &[
                ("alpha", -1.0, 0.12),
                ("beta", 0.3, 0.02),
                ("h", 6.0, 0.2),
                ("p", 1.0, 0.0),
                ("b", -0.003, 1e-4),
                ("c", 0.2, 0.01),
                ("sigma_s", 0.2, 0.004),
                ("sigma_a", 0.12, 0.015),
            ],
        );
        let near = fit.near_source_test().unwrap();
        assert!(near.slope.abs() < 3.0 * near.slope_error);
        let within = fit.residuals.iter().map(|residual| residual.within_event.powi(2)).sum::<f64>() / 19_500.0;
        assert_within(within.sqrt(), 0.2, 0.004);
    }
}

#[test]
fn exact_data_give_exact_coefficients_and_event_terms() {
    let fit = fit_text(
        &simulated(5, [0.0; 2], joyner_boore(1.0, -0.003)),
        FitOptions { weighted: true, ..FitOptions::default() },
    )
    .unwrap();
    assert_parameters(&fit, &[("alpha", -1.0, 1e-5), ("beta", 0.3, 1e-6), ("h", 6.0, 1e-4), ("sigma_y", 0.0, 1e-5)]);
    fit.events.iter().for_each(|event| assert_within(event.term, -1.0 + 0.3 * event.magnitude, 1e-5));
    assert_close(fit.predict(7.0, 8.0, 250.0, Fault::Other).unwrap(), 10f64.powf(-1.0 + 2.1 - 1.0 - 0.03 + 0.2), 1e-5);
}

#[test]
fn a_positive_b_frees_p() {
    let fit = fit_text(&simulated(100, [0.1, 0.1], joyner_boore(0.7, 0.0)), FitOptions::default()).unwrap();
    assert_parameters(&fit, &[("p", 0.7, 0.02), ("b", 0.0, 0.0), ("h", 6.0, 0.5)]);
    assert_notice(&fit, "p is fitted instead");
}

#[test]
fn the_cubic_is_recovered_with_k_free() {
    let text = simulated(300, [0.02, 0.1], |&Station { magnitude, distance_km: r, .. }| {
        let m = magnitude - 6.0;
        2.5 + 0.65 * m - 0.13 * m * m + 0.02 * m.powi(3) - r.log10() - 0.002 * r
    });
    let expected = [("a", 2.5, 0.01), ("b", 0.65, 0.01), ("c", -0.13, 0.015), ("d", 0.02, 0.008), ("k", -0.002, 6e-5)];
    assert_parameters(&fit_text(&text, of_form(Form::Bj91)).unwrap(), &expected);
}

#[test]
fn chapman_and_snokes_form_is_recovered() {
    let text = simulated(300, [0.05, 0.15], |station| {
        let m = station.magnitude - 6.0;
        1.7 + 0.4 * m - 0.08 * m * m - 0.8 * station.distance_km.hypot(3.0).log10()
            + [0.0, 0.2, 0.45, 0.6][station.class]
    });
    let fit = fit_text(&text, of_form(Form::Bjf93)).unwrap();
    assert_parameters(
        &fit,
        &[
            ("a", 1.7, 0.025),
            ("b", 0.4, 0.02),
            ("c", -0.08, 0.015),
            ("d", -0.8, 0.015),
            ("h", 3.0, 0.25),
            ("e", 0.2, 0.015),
            ("f", 0.45, 0.015),
            ("sigma_s", 0.15, 0.004),
            ("sigma_a", 0.05, 0.008),
        ],
    );
    assert_eq!(fit.left_out.len(), 1500);
    assert!(fit.left_out[0].reason.to_string().contains("class D"));
    assert_eq!(fit.predict(6.0, 10.0, 150.0, Fault::Other), None);
}

#[test]
fn crouse_and_mcguires_form_is_recovered_with_its_factors() {
    let fit = fit_text(&simulated(300, [0.0, 0.05], crouse_mcguire(1.3)), of_form(Form::Cm94)).unwrap();
    assert_parameters(
        &fit,
        &[
            ("a_B", -2.34, 0.12),
            ("a_C", -2.34 + 2f64.ln(), 0.12),
            ("b_B", 1.3, 0.025),
            ("c1_B", 0.413, 0.05),
            ("c2_B", 0.623, 0.02),
            ("d_B", -1.75, 0.04),
            ("e_B", 0.09, 0.012),
            ("sigma_C", 0.05 * LN_10, 0.005),
            ("k1", 0.6, 0.01),
            ("k2", 1.4, 0.02),
        ],
    );
    let expected =
        10f64.powf(crouse_mcguire(1.3)(&Station { magnitude: 7.0, distance_km: 10.0, class: 3, reverse: 1.0 }));
    assert_close(fit.predict(7.0, 10.0, 150.0, Fault::Reverse).unwrap(), expected, 0.02);
}

#[test]
fn motion_is_kept_from_falling_with_magnitude() {
    let fit = fit_text(&simulated(60, [0.0, 0.1], crouse_mcguire(0.9)), of_form(Form::Cm94)).unwrap();
    let [b, d, c2] = ["b_B", "d_B", "c2_B"].map(|name| fit.parameter(name).unwrap());
    assert_within(b + d * c2, 0.0, 1e-12);
    assert_notice(&fit, "b (class B) is held");
}
