mod snapshots;

use proptest::prelude::*;

use super::*;
use crate::base::choice::Choice;
use crate::base::testing::{assert_close, seeded};
use crate::charts::drawing::{Chart, Mark, Point, Sheet, Theme};
use crate::study::Study;
use crate::study::evaluation::evaluate;
use crate::study::evaluation::tests::evaluation_of;
use crate::study::lessons::Lesson;
use crate::study::settings::RecordsView;
use crate::study::settings::tests::{any_state, state};

/// The figure of the state's own page, with all its long computations done, as the command draws it.
pub fn figure_of(state: &State) -> Figure {
    let study = Study { state: state.clone(), ..Study::default() };
    let results = study.results();
    let evaluation = evaluate(study.inputs(), &results);
    page_figure(state, &study.files, &results, &evaluation).unwrap()
}

/// The first chart of the Spectra or Records page, without any long computation.
pub fn chart(state: &State) -> Chart {
    let evaluation = evaluation_of(state);
    Scene::new(state, &Files::default(), &Results::default(), &evaluation).charts().remove(0)
}

fn has_only_finite_numbers(svg: &str) -> bool {
    !["NaN", "inf,", ",inf"].iter().any(|word| svg.contains(word))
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
            chart.series[1].points.iter().filter(|point| point.x == 1.0).map(|point| point.y).collect();
        assert_close(at_one_second[0], 58.10 * 10f64.powf(0.36), 1e-4);
        assert_close(at_one_second[1], 58.10 / 10f64.powf(0.36), 1e-4);
    }
}

#[test]
fn inches_and_hertz_convert_the_same_point() {
    let Point { x, y } = chart(&state("units=inch&x=frequency&t=0.1")).cursor.dots[0].at;
    assert_close(x, 10.0, 1e-9);
    assert_close(y, 11.18 / 2.54, 5e-4);
}

#[test]
fn the_fault_ratio_is_the_exponential_of_its_coefficient() {
    // Table 2's e at 1 s, for classes B and C.
    let dots = chart(&state("lesson=cm94-3")).cursor.dots;
    assert_close(dots[0].at.y, 0.112767f64.exp(), 1e-9);
    assert_close(dots[1].at.y, (-0.102444f64).exp(), 1e-9);
}

#[test]
fn a_trend_passes_through_its_scenario() {
    let chart = chart(&state("view=scaling&measure=psv&refs=&band=off"));
    let line = chart.legend().next().unwrap();
    assert_close(line.points.iter().find(|point| point.x == 6.5).unwrap().y, 58.10, 1e-4);
}

#[test]
fn a_curve_that_a_view_cannot_show_is_named() {
    assert_eq!(chart(&state("view=shape")).remarks, ["Not in this view: ATC-3."]);
}

#[test]
fn a_record_view_without_a_record_says_so() {
    assert!(chart(&state("view=sa&x_axis=linear")).remarks[0].contains("needs records"));
}

#[test]
fn every_view_of_records_draws_with_finite_numbers() {
    for view in RecordsView::ALL {
        for more in ["ductility=3&x=frequency", "strength=0.3&damping=0.5&record_damping=0&units=inch&t=10"] {
            let link = format!(
                "page=records&records_view={}&{more}&sim=m:5;d:10;seed:1;pair:on;factor:2;highpass:0.5",
                view.id()
            );
            let state = state(&link);
            let figure = figure_of(&state);
            assert!(has_only_finite_numbers(&figure.sheet(&state, "").to_svg()), "{link}");
            assert!(
                figure.charts.iter().all(|chart| chart.series.iter().any(|series| series.points.len() > 3)),
                "{link}"
            );
        }
    }
}

#[test]
fn every_lesson_draws_the_charts_of_its_own_page() {
    for lesson in Lesson::all() {
        let state = State::of_lesson(lesson);
        let figure = figure_of(&state);
        assert!(!figure.charts.is_empty(), "{}", lesson.id);
        for chart in &figure.charts {
            assert!(chart.series.iter().any(|series| series.points.len() > 1), "{}: {}", lesson.id, chart.title);
        }
        assert!(has_only_finite_numbers(&figure.sheet(&state, "").to_svg()), "{}", lesson.id);
    }
}

#[test]
fn every_listed_series_has_a_reading() {
    for view in ["tripartite", "psa", "sd", "adrs", "ratio", "shape", "attenuation", "scaling"] {
        let chart = chart(&state(&format!("view={view}")));
        assert!(chart.legend().all(|series| !series.reading.is_empty()), "{view}");
    }
    assert_eq!(chart(&state("")).series[0].reading, "58.1 cm/s");
}

#[test]
fn the_model_is_wholly_in_view() {
    for link in ["m=8&d=150", "m=8&d=150&model=bj91", "m=5&d=150&model=stochastic"] {
        for view in ["tripartite", "psa", "sd", "adrs", "psa&y_axis=log"] {
            let chart = chart(&state(&format!("{link}&view={view}")));
            let needed = chart.y.needed.unwrap();
            let mut in_view = chart.series[0].points.iter().filter(|point| chart.x.range.contains(point.x));
            assert!(in_view.all(|point| needed.contains(point.y) && chart.y.range.contains(point.y)), "{link} {view}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_state_draws_with_finite_numbers(state in any_state()) {
        prop_assert!(has_only_finite_numbers(&Sheet::new("", &[chart(&state)], &[], &[]).to_svg()));
        prop_assert!(has_only_finite_numbers(&cross_section(&state.scenario, Theme::Light)));
    }
}
