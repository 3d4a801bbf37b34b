//! Standard errors, against another program and against the spread of repeated samples.

use super::published::fit_1981;
use super::{fit_column, flatfile, of_form};
use crate::base::testing::assert_close;
use crate::files::flatfile::example::{FIRST_SHOWN, example_csv};
use crate::science::fit::{Fit, FitOptions, Form};

fn error(fit: &Fit, name: &str) -> Option<f64> {
    fit.parameters.iter().find(|parameter| parameter.name == name).unwrap().standard_error
}

/// Expected values: SciPy, by tests/fixtures/standard_errors.py.
#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn standard_errors_match_another_program() {
    let check = |options: FitOptions, expected: &[(&str, f64)]| {
        let fit = fit_1981(options);
        for &(name, value) in expected {
            assert_close(error(&fit, name).unwrap(), value, 1e-4);
        }
    };
    let weighted = |form| FitOptions { weighted: true, ..of_form(form) };
    let without_sites = |form| FitOptions { site_term: false, ..of_form(form) };
    check(
        of_form(Form::Jb82),
        &[("alpha", 0.438139), ("beta", 0.0722858), ("h", 1.4084), ("b", 0.00048598), ("c", 0.0528607)],
    );
    check(weighted(Form::Jb82), &[("alpha", 0.3925), ("beta", 0.0645596)]);
    check(
        of_form(Form::Bj91),
        &[("a", 0.0767666), ("b", 0.145706), ("c", 0.14836), ("d", 0.12557), ("k", 0.000575599)],
    );
    check(weighted(Form::Bj91), &[("a", 0.0593561), ("b", 0.108847), ("c", 0.106645), ("d", 0.0920307)]);
    check(
        without_sites(Form::Bjf93),
        &[("a", 0.253224), ("b", 0.0786318), ("c", 0.0783823), ("d", 0.145172), ("h", 2.47477)],
    );
    check(
        without_sites(Form::Cm94),
        &[("a", 0.778624), ("b", 0.251287), ("c1", 0.640955), ("c2", 0.119308), ("d", 0.298867)],
    );
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn held_terms_and_fits_on_a_bound_have_no_standard_error() {
    let fit = fit_1981(FitOptions { site_term: false, ..FitOptions::default() });
    assert_eq!((error(&fit, "p"), error(&fit, "c")), (None, None));
    assert!(fit_1981(of_form(Form::Cm94)).parameters.iter().all(|parameter| parameter.standard_error.is_none()));
}

/// The spread of 200 samples is itself uncertain by 5%.
#[test]
fn standard_errors_match_the_spread_of_repeated_samples() {
    const SAMPLES: u64 = 200;
    let fit_sample = |seed| fit_column(&flatfile(&example_csv(seed)), FIRST_SHOWN, FitOptions::default()).unwrap();
    let fits: Vec<Fit> = (0..SAMPLES).map(fit_sample).collect();
    let mean = |of: &dyn Fn(&Fit) -> f64| fits.iter().map(of).sum::<f64>() / SAMPLES as f64;
    for name in ["alpha", "beta", "h", "b", "c", "sigma_s", "sigma_a", "sigma_y"] {
        let centre = mean(&|fit| fit.parameter(name).unwrap());
        let spread = mean(&|fit| (fit.parameter(name).unwrap() - centre).powi(2)).sqrt();
        let stated = mean(&|fit| error(fit, name).unwrap().powi(2)).sqrt();
        println!("{name}: mean {centre:.5}, stated error over spread {:.3}", stated / spread);
        assert_close(stated, spread, 0.15);
    }
}
