use super::*;
use crate::base::progress::{Progress, finish};
use crate::base::shared::Shared;
use crate::base::testing::{assert_close, assert_within};
use crate::science::records::Direction;
use crate::science::spectrum::{Damping, STANDARD_PERIODS_S};
use crate::science::suite::{
    Periods, SpectraRequest, Suite, SuiteInputs, SuiteSpectra, TracePoint, envelope_from, record_periods,
};
use crate::study::Study;
use crate::study::jobs::Here;
use crate::study::tests::{add, sine, three_components};

fn suite(state: &State, files: &Files) -> Shared<Suite> {
    Shared::new(finish(SuiteInputs::of(state, files).load(&Suite::default(), &Progress::default())))
}

fn at_resonance(link: &str, files: &Files) -> Evaluation {
    let state = state(link);
    let mut results = Results::default();
    results.show_spectra(spectra(SpectraRequest::complete(suite(&state, files), Damping::STANDARD), &[1.0]));
    evaluate(Inputs::new(&state, files), &results)
}

fn spectra(request: SpectraRequest, periods_s: &[f64]) -> SuiteSpectra {
    finish(request.compute(&Periods::listed(periods_s), &Here, &Progress::default()))
}

#[test]
fn combinations_of_two_sines_in_phase_follow_from_geometry() {
    // At resonance 5% damping amplifies tenfold, and the motion is along a line of length 50.
    let evaluation = at_resonance("refs=", &three_components());
    let expected = [
        ("1", 30.0),
        ("2", 10.0),
        ("3", 40.0),
        ("geomean", 1200f64.sqrt()),
        ("larger", 40.0),
        ("rotd100", 50.0),
        ("rotd50", 35.355),
    ];
    for (id, amplitude_cm_s2) in expected {
        assert_close(psa(&evaluation, id, 1.0) * 980.665, 10.0 * amplitude_cm_s2, 1e-3);
    }
    assert!(evaluation.find("mean").is_none());
}

#[test]
fn a_suites_mean_leaves_out_verticals() {
    let mut files = three_components();
    add(&mut files, vec![sine("Other", Direction::Horizontal, 80.0)]).unwrap();
    assert_close(psa(&at_resonance("refs=", &files), "mean", 1.0) * 980.665, 500.0, 1e-3);
}

#[test]
fn the_scale_factor_applies_once_to_every_column() {
    let row = |link| {
        let csv = at_resonance(link, &three_components()).csv("", Some(&[1.0]));
        assert!(csv.contains(",sigma_ln,sa_g,vea_cm_s,ver_cm_s,ev_cm_s\n"));
        let row = csv.lines().find(|line| line.starts_with("geomean,")).unwrap().to_owned();
        row.split(',').skip(3).filter_map(|cell| cell.parse().ok()).collect::<Vec<f64>>()
    };
    let plain = row("refs=");
    let scaled = row("refs=&record_scale=3");
    assert_eq!(plain.len(), 7);
    plain.iter().zip(scaled).for_each(|(plain, scaled)| assert_close(scaled, 3.0 * plain, 1e-5));
}

#[test]
fn a_request_ignores_the_earthquake_and_computes_energy_only_for_its_views() {
    let suite = suite(&State::default(), &three_components());
    let request = |link| SpectraRequest::for_view(suite.clone(), &state(link));
    assert_eq!(request("m=7&d=50&site=rock&record_scale=2"), request(""));
    assert!(!request("").extras.energy && request("view=energy").extras.energy && request("view=sa").extras.absolute);
}

#[test]
fn the_cursor_is_read_exactly_between_the_fixed_periods() {
    let periods = record_periods();
    assert!(periods.len() == 200 && periods.is_sorted() && STANDARD_PERIODS_S.iter().all(|t| periods.contains(t)));
    let study = Study { state: state("t=1.015"), files: three_components() };
    let results = study.results();
    let shown = results.spectra.as_ref().unwrap();
    let read = |spectra: &SuiteSpectra| spectra.curves.last().unwrap().spectrum.at(1.015).unwrap().psv_cm_s;
    assert_close(read(shown), read(&spectra(shown.request.clone(), &[1.015])), 1e-9);
}

#[test]
fn only_records_go_below_half_a_percent() {
    let mut state = State::default();
    state.set_damping(0.0);
    assert_eq!((state.record_damping().percent(), state.scenario.damping.percent()), (0.0, 0.5));
    state.set_damping(2.0);
    assert_eq!(state.link(), super::state("damping=2").link());
}

#[test]
fn a_link_brings_back_its_synthetic_records() {
    let mut made = state("m=6&d=30&stress=150");
    made.records.simulate(&made.scenario);
    made.records.simulate(&made.scenario);
    made.scenario.magnitude = 7.0;
    let samples = |state: &State, index: usize| {
        suite(state, &Files::default()).channels[index].channel.acceleration_cm_s2.clone()
    };
    assert_eq!(samples(&state(&made.link()), 1), samples(&made, 1));
    assert_ne!(samples(&made, 0), samples(&made, 1));
}

#[test]
fn an_envelope_keeps_each_extreme_at_its_time() {
    let mut values = vec![0.0; 100_000];
    values[31_415] = 7.0;
    values[31_416] = -9.0;
    let points = envelope_from(0.0, &values, 0.5);
    assert!(
        points.len() <= 4000
            && points.contains(&TracePoint { time_s: 15_707.5, value: 7.0 })
            && points.contains(&TracePoint { time_s: 15_708.0, value: -9.0 })
    );
}

#[test]
fn a_column_brings_its_own_kappa_unless_one_is_typed() {
    use crate::science::models::stochastic::SourceAndSite;
    let kappa_s = |link| SourceAndSite::new(&state(link).scenario.options, None).parameters.kappa_s;
    assert_eq!((kappa_s(""), kappa_s("soil=table1&kappa=0.01")), (0.02, 0.01));
    assert_within(kappa_s("soil=upper60"), 0.015, 5e-4);
}

#[test]
fn the_refitted_simulations_follow_the_sliders_as_table_4_does() {
    let link = "model=fit&with=bj91&m=7&d=32&refs=&form=bj91&fit_k=paper&simulated=on";
    let study = Study { state: state(link), ..Study::default() };
    let evaluation = evaluate(study.inputs(), &study.results());
    // At 1 s the paper adds no a′ to what it fitted.
    assert_within(psa(&evaluation, "fit", 1.0).log10(), psa(&evaluation, "bj91", 1.0).log10(), 0.012);
    assert!(evaluated("model=fit").cautions()[0].contains("There is no fit to draw"));
}
