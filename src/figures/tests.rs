use proptest::prelude::*;

use super::*;
use crate::plot::{Mark, Sheet, Svg};
use crate::study::tests::{any_state, state};
use crate::study::{Lesson, evaluate};
use crate::testing::{assert_close, seeded};

fn chart(state: &State) -> Chart {
    let context = Context::default();
    Scene {
        state,
        evaluation: &evaluate(state, &context, Default::default()),
        context,
        bank: &Default::default(),
        oscillation: None,
        cursor_s: state.display.cursor_s,
    }
    .charts()
    .remove(0)
}

fn svg(state: &State) -> String {
    let (charts, mut svg) = ([chart(state)], Svg::default());
    let sheet = Sheet::new(&charts, &[], &[]);
    sheet.draw(&mut svg);
    svg.finish(sheet.size(), "")
}

#[test]
fn a_caution_makes_the_curve_hollow() {
    assert_eq!(chart(&state("m=6.6")).series[0].mark, Mark::Line);
    assert_eq!(chart(&state("m=6.7")).series[0].mark, Mark::Hollow);
}

#[test]
fn the_band_stays_about_the_median_at_any_percentile() {
    for link in ["refs=", "refs=&percentile=95"] {
        let chart = chart(&state(link));
        let at_one_second: Vec<f64> =
            chart.series[1].points.iter().filter(|point| point.0 == 1.0).map(|point| point.1).collect();
        assert_close(at_one_second[0], 58.10 * 10f64.powf(0.36), 1e-4);
        assert_close(at_one_second[1], 58.10 / 10f64.powf(0.36), 1e-4);
    }
}

#[test]
fn inches_and_hertz_convert_the_same_point() {
    let ((x, y), _) = chart(&state("units=inch&x=frequency&t=0.1")).cursor.marks[0];
    assert_close(x, 10.0, 1e-9);
    assert_close(y, 11.18 / 2.54, 5e-4);
}

#[test]
fn the_fault_ratio_is_the_exponential_of_its_coefficient() {
    // Table 2's e at 1 s, for classes B and C.
    let marks = chart(&state("lesson=cm94-3")).cursor.marks;
    assert_close(marks[0].0.1, 0.112767f64.exp(), 1e-9);
    assert_close(marks[1].0.1, (-0.102444f64).exp(), 1e-9);
}

#[test]
fn a_trend_passes_through_its_scenario() {
    let chart = chart(&state("view=scaling&measure=psv&refs=&band=off"));
    let line = chart.legend().next().unwrap();
    assert_close(line.points.iter().find(|point| point.0 == 6.5).unwrap().1, 58.10, 1e-4);
}

#[test]
fn a_curve_that_a_view_cannot_show_is_named() {
    assert_eq!(chart(&state("view=shape")).remarks, ["Not in this view: ATC-3."]);
}

#[test]
fn every_lesson_draws_something() {
    for lesson in Lesson::all() {
        assert!(chart(&lesson.state()).series.iter().any(|series| series.points.len() > 1), "{}", lesson.id);
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_state_draws_with_finite_numbers(state in any_state()) {
        let svg = svg(&state);
        prop_assert!(!svg.contains("NaN") && !svg.contains("inf,") && !svg.contains(",inf"));
    }
}
