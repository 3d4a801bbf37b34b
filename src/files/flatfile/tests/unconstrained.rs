//! Data that cannot decide a term get a message that names it.

use proptest::prelude::*;

use super::recovery::{joyner_boore, simulated};
use super::{assert_notice, fit_text, of_form};
use crate::base::choice::Choice;
use crate::base::testing::seeded;
use crate::science::fit::Fault;
use crate::science::fit::{FitOptions, Form};

/// Noisy data whose rows (event, magnitude, distance, site, fault, motion) are changed.
fn altered(events: usize, alter: impl Fn(usize, &mut [&str])) -> String {
    let text = simulated(events, [0.1, 0.1], joyner_boore(1.0, -0.003));
    let row = |(index, line): (usize, &str)| {
        let mut cells: Vec<&str> = line.split(',').collect();
        index.checked_sub(1).inspect(|&index| alter(index, &mut cells));
        cells.join(",") + "\n"
    };
    text.lines().enumerate().map(row).collect()
}

#[test]
fn terms_that_the_equation_cannot_do_without_stop_the_fit() {
    let one_magnitude = altered(8, |_, row| row[1] = "6.3");
    let one_distance = altered(8, |_, row| row[2] = "20.1");
    for (text, form, term) in [
        (&altered(1, |_, _| ()), Form::Jb82, "β"),
        (&altered(2, |_, _| ()), Form::Jb82, "σa"),
        (&altered(3, |_, _| ()), Form::Bj91, "d"),
        (&altered(2, |_, _| ()), Form::Bjf93, "c"),
        (&one_magnitude, Form::Jb82, "β"),
        (&one_magnitude, Form::Cm94, "b"),
        (&one_distance, Form::Jb82, "b"),
        (&one_distance, Form::Bj91, "k"),
        (&one_distance, Form::Bjf93, "d"),
        (&altered(8, |index, row| row[2] = ["5", "50", "5"][index % 3]), Form::Bjf93, "h"),
    ] {
        let error = fit_text(text, of_form(form)).unwrap_err().to_string();
        assert!(error.starts_with(&format!("The data cannot constrain {term}:")), "{term}: {error}");
    }
}

#[test]
fn site_and_fault_terms_are_held_at_zero_with_a_notice() {
    let one_class = altered(8, |_, row| row[3..5].copy_from_slice(&["C", "SS"]));
    let class_by_event = altered(8, |index, row| row[3] = ["B", "C"][index / 40 % 2]);
    let no_rock = altered(8, |index, row| row[3] = ["B", "C"][index % 2]);
    for (text, form, term, notice) in [
        (&one_class, Form::Jb82, "c", "site term c is held at 0: every site is soil"),
        (&class_by_event, Form::Jb82, "c", "site term c is held at 0: no event compares soil with rock"),
        (&no_rock, Form::Bjf93, "e", "site term e is held at 0: no site is class A"),
        (&one_class, Form::Cm94, "e_C", "fault term e (class C) is held at 0"),
    ] {
        let fit = fit_text(text, of_form(form)).unwrap();
        assert_eq!(fit.parameter(term), Some(0.0));
        assert_notice(&fit, notice);
    }
}

#[test]
fn a_sparse_class_without_its_neighbour_is_left_out() {
    let fit = fit_text(&altered(8, |index, row| row[3] = ["A", "C"][index % 2]), of_form(Form::Cm94)).unwrap();
    assert_notice(&fit, "no k₁");
    assert_eq!(fit.left_out[0].to_string(), "Line 2: there is no equation for class A.");
    assert_eq!((fit.residuals.len(), fit.predict(6.0, 10.0, 1000.0, Fault::Other)), (160, None));
}

#[test]
fn a_depth_at_the_end_of_its_search_is_reported() {
    let text = simulated(8, [0.1, 0.0], |station| {
        0.3 * station.magnitude - station.distance_km.log10() - 0.002 * station.distance_km
    });
    assert_notice(&fit_text(&text, FitOptions::default()).unwrap(), "do not constrain h");
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn small_odd_data_give_an_error_or_finite_numbers(
        rows in prop::collection::vec((0..7_usize, prop_oneof![Just(0.0), Just(10.0), 0.0..300.0], 0..4_usize, -8.0..3.0_f64), 1..40),
        form in 0..4_usize,
        weighted: bool,
    ) {
        let mut text = String::from("event,mag,dist,site,fault,pga_g\n");
        for &(event, distance_km, class, ln_y) in &rows {
            let magnitude = [5.0, 5.0, 6.1, 6.2, 7.0, 7.7, 9.0][event];
let site = ["A", "B", "C", "D"][class];
            text += &format!("{event},{magnitude},{distance_km},{site},{},{}\n", event % 2, ln_y.exp());
        }
        if let Ok(fit) = fit_text(&text, FitOptions { weighted, ..of_form(Form::ALL[form]) }) {
            prop_assert_eq!(fit.residuals.len() + fit.left_out.len(), rows.len());
            prop_assert!(fit.parameters.iter().all(|parameter| parameter.value.is_finite()), "{:?}", fit.parameters);
            prop_assert!(fit.sigma.is_finite() && fit.residuals.iter().all(|residual| residual.total.is_finite()));
        }
    }
}
