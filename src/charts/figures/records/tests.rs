use crate::base::progress::{Progress, finish};
use crate::base::testing::assert_close;
use crate::charts::drawing::{Chart, Mark};
use crate::charts::figures::Scene;
use crate::science::suite::{BUILDING_PERIODS_S, Periods};
use crate::study::evaluation::{Evaluation, evaluate};
use crate::study::jobs::{Inputs, Kept, Results};
use crate::study::settings::State;
use crate::study::settings::tests::state;
use crate::study::{Files, Study};

const BUILDINGS: &str = "view=buildings&sim=m:6;d:15;seed:3&damping=2&record_scale=2&units=inch";

/// A link, with all that its scene borrows.
struct Shown {
    state: State,
    files: Files,
    results: Results,
    evaluation: Evaluation,
}

impl Shown {
    fn new(link: &str) -> Self {
        let study = Study { state: state(link), ..Study::default() };
        let results = study.results();
        let evaluation = evaluate(study.inputs(), &results);
        let Study { state, files } = study;
        Self { state, files, results, evaluation }
    }

    fn at(&self, time_s: Option<f64>) -> Scene<'_> {
        Scene { time_s, ..Scene::new(&self.state, &self.files, &self.results, &self.evaluation) }
    }

    fn frames(&self) -> Vec<Vec<Chart>> {
        let span_s = self.at(None).playback_s().unwrap();
        (0..=200).map(|step| self.at(Some(span_s.low + span_s.length() * f64::from(step) / 200.0)).charts()).collect()
    }
}

fn dots(charts: &[Chart]) -> Vec<f64> {
    charts[1].legend().filter(|series| series.mark == Mark::Dots).map(|series| series.points[0].y).collect()
}

#[test]
fn the_final_dots_are_the_records_spectrum() {
    let shown = Shown::new(BUILDINGS);
    // The drawn spectrum is interpolated at some of the buildings' periods.
    let request = &shown.results.spectra.as_ref().unwrap().request;
    let curves = finish(request.parts(&Periods::listed(&BUILDING_PERIODS_S))[0].curves(&Progress::default()));
    let spectrum = &curves[0].spectrum;
    for charts in [shown.at(None).charts(), shown.frames().pop().unwrap()] {
        assert_eq!(dots(&charts).len(), BUILDING_PERIODS_S.len());
        for (dot, period_s) in dots(&charts).into_iter().zip(BUILDING_PERIODS_S) {
            assert_close(dot, 2.0 * spectrum.at(period_s).unwrap().sd_cm() / 2.54, 1e-6);
        }
    }
}

#[test]
fn running_peaks_start_low_and_never_fall() {
    let frames: Vec<Vec<f64>> = Shown::new(BUILDINGS).frames().iter().map(|charts| dots(charts)).collect();
    assert!(frames[0].iter().zip(&frames[200]).all(|(first, last)| *first < 0.2 * last));
    for pair in frames.windows(2) {
        assert!(pair[0].iter().zip(&pair[1]).all(|(before, after)| before <= after));
    }
}

#[test]
fn the_axes_are_the_same_at_all_times() {
    let axes = |charts: &[Chart]| charts.iter().map(|chart| (chart.x.clone(), chart.y.clone())).collect::<Vec<_>>();
    for link in [BUILDINGS, "view=oscillator&sim=m:6;d:15;seed:3"] {
        let shown = Shown::new(link);
        let still = shown.at(None).charts();
        assert!(still[0].is_picture);
        assert!(shown.frames().iter().all(|charts| axes(charts) == axes(&still)));
    }
}

#[test]
fn the_cursors_period_does_not_change_the_buildings() {
    let Shown { state, files, results, .. } = Shown::new(BUILDINGS);
    let inputs = Inputs { reading_s: 0.37, ..Inputs::new(&state, &files) };
    assert!(Kept::wanted(inputs, &results).as_ref() == results.oscillation.request());
}

#[test]
fn buildings_stand_at_rest_until_their_histories_come() {
    let mut shown = Shown::new(BUILDINGS);
    shown.results.oscillation = Default::default();
    assert_eq!(shown.at(None).playback_s(), None);
    assert_eq!(shown.at(Some(5.0)).charts().len(), 2);
}

#[test]
fn the_oscillators_history_has_the_time_cursor() {
    let shown = Shown::new("view=oscillator&sim=m:6;d:15;seed:3");
    assert_eq!(shown.at(Some(7.0)).charts()[2].cursor.x, Some(7.0));
}
