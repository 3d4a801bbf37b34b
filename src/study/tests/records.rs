use std::f64::consts::TAU;

use super::*;
use crate::progress::{Progress, finish};
use crate::records::{Channel, Orientation};
use crate::spectrum::{Damping, STANDARD_PERIODS_S};
use crate::testing::{assert_close, assert_within};

/// A minute of a sine of 1 s, which is long enough for a steady resonance.
pub fn sine(name: &str, orientation: Orientation, amplitude_cm_s2: f64) -> Channel {
    let samples = (0..6001).map(|step| amplitude_cm_s2 * (TAU * f64::from(step) / 100.0).sin()).collect();
    Channel::new(name.into(), "sine.csv".into(), "sine".into(), orientation, 0.01, samples).unwrap()
}

pub fn three_components() -> Files {
    use Orientation::*;
    let mut files = Files::default();
    files
        .add_channels(vec![sine("N", Horizontal, 30.0), sine("Up", Vertical, 10.0), sine("E", Horizontal, 40.0)])
        .unwrap();
    files
}

fn bank(state: &State, files: &Files) -> Shared<Bank> {
    Shared::new(finish(Sources::of(state, files).load(&Progress::default())))
}

fn at_resonance(link: &str, files: &Files) -> Evaluation {
    let state = state(link);
    let analysis = finish(Plan::complete(bank(&state, files), Damping::STANDARD).analyse(&[1.0], &Progress::default()));
    evaluate(&state, &Context::default(), Opened { records: Some(&analysis), spectra: &[] })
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
    files.add_channels(vec![sine("Other", Orientation::Horizontal, 80.0)]).unwrap();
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
    let (plain, scaled) = (row("refs="), row("refs=&record_scale=3"));
    assert_eq!(plain.len(), 7);
    plain.iter().zip(scaled).for_each(|(plain, scaled)| assert_close(scaled, 3.0 * plain, 1e-5));
}

#[test]
fn pairs_skip_verticals_and_follow_removals() {
    let mut files = three_components();
    assert_eq!(files.pairs, [(0, 2)]);
    assert!(files.pair(0, Some(1)).is_err());
    files.remove_channel(1);
    assert_eq!(files.pairs, [(0, 1)]);
    files.pair(1, None).unwrap();
    files.add_channels(vec![sine("Up", Orientation::Vertical, 1.0)]).unwrap();
    assert_eq!(files.pairs, []);
}

#[test]
fn a_batch_past_the_limit_adds_nothing() {
    let mut files = three_components();
    let error = files.add_channels(vec![sine("N", Orientation::Horizontal, 1.0); 98]).unwrap_err();
    assert!(error.to_string().contains("limit of 100") && files.channels.len() == 3);
}

#[test]
fn a_plan_ignores_the_earthquake_and_computes_energy_only_for_its_views() {
    let bank = bank(&State::default(), &three_components());
    let plan = |link| Plan::for_view(bank.clone(), &state(link));
    assert_eq!(plan("m=7&d=50&site=rock&record_scale=2"), plan(""));
    assert!(!plan("").wanted.energy && plan("view=energy").wanted.energy && plan("view=sa").wanted.absolute);
}

#[test]
fn the_cursor_is_read_exactly_between_the_fixed_periods() {
    let periods = record_periods();
    assert!(periods.len() == 200 && periods.is_sorted() && STANDARD_PERIODS_S.iter().all(|t| periods.contains(t)));
    let plan = Plan::for_view(bank(&State::default(), &three_components()), &State::default());
    let read = |analysis: Analysis| analysis.curves.last().unwrap().scaled(1.0).0.at(1.015).unwrap().psv_cm_s;
    let merged =
        finish(finish(plan.clone().analyse(&periods, &Progress::default())).with_period(1.015, &Progress::default()));
    assert_close(read(merged), read(finish(plan.analyse(&[1.015], &Progress::default()))), 1e-9);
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
    made.simulate_record();
    made.simulate_record();
    made.scenario.magnitude = 7.0;
    let samples =
        |state: &State, index: usize| bank(state, &Files::default()).loaded[index].channel.acceleration_cm_s2.clone();
    assert_eq!(samples(&state(&made.link()), 1), samples(&made, 1));
    assert_ne!(samples(&made, 0), samples(&made, 1));
}

#[test]
fn an_envelope_keeps_each_extreme_at_its_time() {
    let mut values = vec![0.0; 100_000];
    (values[31_415], values[31_416]) = (7.0, -9.0);
    let points = envelope(&values, 0.5);
    assert!(points.len() <= 4000 && points.contains(&(15_707.5, 7.0)) && points.contains(&(15_708.0, -9.0)));
}

#[test]
fn a_column_brings_its_own_kappa_unless_one_is_typed() {
    use crate::models::stochastic::Setting;
    let kappa_s = |link| Setting::of(&state(link).scenario, None).parameters.kappa_s;
    assert_eq!((kappa_s(""), kappa_s("soil=table1&kappa=0.01")), (0.02, 0.01));
    assert_within(kappa_s("soil=upper60"), 0.015, 5e-4);
}

#[test]
fn the_refitted_simulations_follow_the_sliders_as_table_4_does() {
    let state = state("model=fit&with=bj91&m=7&d=32&refs=&form=bj91&fit_k=paper");
    let flatfile = finish(OpenFlatfile::simulated(&Progress::default())).unwrap();
    let fitted = finish(FitPlan::new(&flatfile, &state.fit).fit_all(&Progress::default()));
    let context = Context { fitted: Some(&|scenario| fitted.predict(scenario)), ..Context::default() };
    let evaluation = evaluate(&state, &context, Opened::default());
    // At 1 s the paper adds no a′ to what it fitted.
    assert_within(psa(&evaluation, "fit", 1.0).log10(), psa(&evaluation, "bj91", 1.0).log10(), 0.012);
    assert!(evaluated("model=fit").cautions()[0].contains("There is no fit to draw"));
}
