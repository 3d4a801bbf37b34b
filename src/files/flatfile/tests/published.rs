//! Published equations, derived again from their data.

use super::{assert_parameters, fit_column, fit_text, flatfile, of_form};
use crate::base::progress::{Progress, finish};
use crate::base::testing::{assert_close, assert_within, shared};
use crate::files::flatfile::motions_csv;
use crate::science::fit::{Fault, Fit, FitOptions, Form, spectrum_of_fits};
use crate::science::models::bj91::paper_k;
use crate::science::simulate::{Parameters, SiteAmplification, table_4};
use crate::science::spectrum::G_CM_S2;

/// The paper's a at 0.05 s is 0.0129 below a refit in NumPy with converged integrals; other periods are nearer.
const A_MISFIT: f64 = 0.013;

pub fn fit_1981(options: FitOptions) -> Fit {
    fit_text(&std::fs::read_to_string(shared("flatfiles/joyner_boore_1981.csv")).unwrap(), options).unwrap()
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn the_1981_equation_follows_from_its_data() {
    let fit = fit_1981(FitOptions { site_term: false, min_records: 2, ..FitOptions::default() });
    let names: Vec<&str> = fit.parameters.iter().map(|parameter| parameter.name.as_str()).collect();
    assert_eq!(names.join(" "), "alpha beta h p b c sigma_s sigma_a sigma_y");
    assert_parameters(
        &fit,
        &[
            ("alpha", -1.0166, 5e-5),
            ("beta", 0.2491, 5e-5),
            ("h", 7.303, 5e-4),
            ("p", 1.0, 0.0),
            ("b", -0.002547, 5e-7),
            ("c", 0.0, 0.0),
            ("sigma_s", 0.2226, 5e-5),
            ("sigma_a", 0.1338, 5e-5),
            ("sigma_y", 0.26, 5e-3),
        ],
    );
    assert_eq!((fit.residuals.len(), fit.events.len(), fit.left_out.len()), (176, 17, 6));
    assert_eq!(fit.left_out[0].to_string(), "Line 2: event 1 has fewer than 2 usable records.");
    assert_eq!((&fit.magnitudes, &fit.distances_km), (&(5.0..=7.7), &(0.5..=370.0)));

    // Expected values: SciPy's linregress.
    let near = fit.near_source_test().unwrap();
    assert_eq!(near.records, 38);
    assert_within(near.slope, -0.083376, 1e-5);
    assert_within(near.slope_error, 0.046250, 1e-5);
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn the_weighted_second_stage_uses_every_event() {
    let fit = fit_1981(FitOptions { site_term: false, weighted: true, ..FitOptions::default() });
    assert_parameters(
        &fit,
        &[
            ("beta", 0.290, 5e-4),
            ("h", 7.303, 5e-4),
            ("b", -0.002547, 5e-7),
            ("sigma_s", 0.2226, 5e-5),
            ("sigma_a", 0.201, 5e-4),
        ],
    );
    assert_within(fit.magnitude_curve(6.0), 0.415, 5e-4);
    assert_eq!((fit.events.len(), fit.left_out.len()), (23, 0));
}

/// Expected values: NumPy, with a column for each event and the whole covariance matrix inverted.
#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn absorbing_the_event_terms_changes_nothing() {
    assert_parameters(
        &fit_1981(FitOptions { weighted: true, ..FitOptions::default() }),
        &[
            ("alpha", -1.382129, 1e-5),
            ("beta", 0.294315, 1e-5),
            ("h", 7.29548, 1e-4),
            ("b", -0.0026159, 1e-7),
            ("c", 0.046662, 1e-5),
            ("sigma_s", 0.222793, 1e-5),
            ("sigma_a", 0.201510, 1e-5),
        ],
    );
}

/// Expected values: SciPy's least_squares, with the same bins.
#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn the_nonlinear_form_reaches_the_same_minimum_as_another_solver() {
    assert_parameters(
        &fit_1981(FitOptions { site_term: false, ..of_form(Form::Cm94) }),
        &[
            ("a", -1.00723, 1e-3),
            ("b", 1.17934, 1e-4),
            ("c1", 0.93745, 1e-3),
            ("c2", 0.52714, 1e-4),
            ("d", -2.18078, 1e-4),
            ("sigma", 0.553145, 1e-6),
        ],
    );
}

/// Rock ends on the bound of c₂, and soil on the paper's constraint. Expected values: SciPy, with the same bounds.
#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn the_nonlinear_form_reaches_minima_that_lie_on_bounds() {
    assert_parameters(
        &fit_1981(of_form(Form::Cm94)),
        &[
            ("b_B", 0.59689, 1e-4),
            ("c2_B", 0.0, 0.0),
            ("d_B", -2.43998, 1e-3),
            ("sigma_B", 0.668256, 1e-6),
            ("b_C", 1.76422, 1e-3),
            ("c2_C", 0.62218, 1e-4),
            ("d_C", -2.83555, 1e-3),
            ("sigma_C", 0.518011, 1e-6),
        ],
    );
}

#[test]
fn table_4_follows_from_the_255_motions() {
    let motions = flatfile(&finish(motions_csv(Parameters::TABLE_3, &SiteAmplification::Table2, &Progress::default())));
    let responses = motions.responses();
    assert_eq!((motions.row_count(), responses.len()), (255, 14));
    let mut fits = Vec::new();
    for (response, row) in responses.iter().zip(table_4()) {
        let period_s = row.period_s;
        let a = row.a_double_prime - row.a_prime;
        assert_eq!(response.quantity.unwrap().period_s(), Some(period_s));
        let fit =
            fit_column(&motions, &response.name, FitOptions { fixed_k: paper_k(period_s), ..of_form(Form::Bj91) })
                .unwrap();
        assert_parameters(&fit, &[("a", a, A_MISFIT), ("b", row.b, 0.006), ("c", row.c, 0.006), ("d", row.d, 0.006)]);
        fits.insert(0, fit);
    }

    // At M 6 and 10 km, Table 4 is a − 1 + 10k.
    let drawn = spectrum_of_fits(&fits, 6.0, 10.0, 300.0, Fault::Other);
    let motions = drawn.ordinates.iter().map(|ordinate| ordinate.psv_cm_s);
    assert_eq!(drawn.ordinates.len(), 13);
    for (motion, row) in std::iter::once(drawn.pga_g.unwrap().value * G_CM_S2).chain(motions).zip(table_4()) {
        assert_within(motion.log10(), row.a_double_prime - row.a_prime - 1.0 + 10.0 * row.k, A_MISFIT);
    }
    assert_close(drawn.ordinates[12].sigma_ln.unwrap(), fits[0].sigma * std::f64::consts::LN_10, 1e-12);
}
