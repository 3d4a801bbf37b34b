use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use super::*;
use crate::base::choice::Choice;
use crate::base::input::Domain;
use crate::base::testing::{assert_close, seeded};
use crate::charts::figures::page_figure;
use crate::science::hazard::error::SourceError;
use crate::science::hazard::source::{
    ACROSS, ALONG, BOTTOM, DEPTH, DIP, LARGEST, LENGTH, MAGNITUDE, OFFSET, RADIUS, SMALLEST, TOP,
};
use crate::science::models::{Context, PERCENTILE, Scenario, fitted};
use crate::study::Files;
use crate::study::jobs::{Answered, CurveRequest};
use crate::study::settings::tests::any_state;
use crate::study::settings::{HazardView, Page, State};

const CASES: u32 = 150;
const FARTHEST_KM: f64 = Scenario::DISTANCES.limits.high;

/// Each number is at its default, at an end of its range, or anywhere between, so many are absurd or impossible.
fn any_source() -> impl Strategy<Value = Source> {
    let draws = prop::collection::vec(prop::option::weighted(0.3, -0.1..1.1f64), 13);
    (prop::sample::select(SourceKind::ALL), draws).prop_map(|(kind, draws)| {
        let mut source = Source::new(kind, &[]);
        // The options are set in reverse, since a single magnitude leaves the other magnitudes out.
        for (option, share) in kind.options().iter().rev().zip(draws) {
            if let (Domain::Number(range), Some(share), true) =
                (option.domain(), share, option.applies(&source.options))
            {
                let value = range.limits.clamp(range.limits.low + range.limits.length() * share);
                option.read(&mut source.options, &value.to_string()).unwrap();
            }
        }
        source
    })
}

fn on_hazard_page(mut state: State, sources: Vec<Source>) -> State {
    state.display.page = Page::Hazard;
    state.display.hazard_view = HazardView::Curve;
    // The finer grids of a truncation would make the tests slow.
    state.references.options.reset(&[&TRUNCATION]);
    State { sources: Sources(sources), ..state }
}

/// Any model with any sources. Many of these states have no hazard.
fn any_hazard() -> impl Strategy<Value = State> {
    (any_state(), prop::collection::vec(any_source(), 1..3)).prop_map(|(state, sources)| on_hazard_page(state, sources))
}

/// A published model with σ, a period from 0.1 to 2 s, and sources that are possible, however absurd.
fn computable_hazard() -> impl Strategy<Value = State> {
    let state = any_state().prop_filter("the model must have σ", |state| has_sigma(state) && !lacks_a_fit(state));
    let source = any_source().prop_filter("the source must be possible", |source| {
        !has_inverted_magnitudes(source) && !has_inverted_depths(source) && farthest_km(source) <= FARTHEST_KM
    });
    (state, prop::collection::vec(source, 1..3), 0.1..2.0).prop_map(|(mut state, sources, period_s)| {
        state.display.cursor_s = period_s;
        on_hazard_page(state, sources)
    })
}

fn has_sigma(state: &State) -> bool {
    state.scenario.model.takes(&PERCENTILE)
}

/// No test here makes a fit, so the user's fit always predicts nothing.
fn lacks_a_fit(state: &State) -> bool {
    *state.scenario.model == fitted::MODEL
}

fn has_inverted_magnitudes(source: &Source) -> bool {
    source.get(&MAGNITUDE).is_none() && source.get(&LARGEST) <= source.get(&SMALLEST)
}

fn has_inverted_depths(source: &Source) -> bool {
    source.kind == SourceKind::Fault && source.get(&BOTTOM) <= source.get(&TOP)
}

/// No point of the source lies farther than this from the site.
fn farthest_km(source: &Source) -> f64 {
    if source.kind == SourceKind::Disc {
        return (source.get(&OFFSET) + source.get(&RADIUS)).hypot(source.get(&DEPTH));
    }
    let to_farther_end = |site_km: f64, extent_km: f64| site_km.abs().max((site_km - extent_km).abs());
    let breadth_km = source.width_km() * source.get(&DIP).to_radians().cos();
    let across_km = to_farther_end(source.get(&ACROSS), breadth_km);
    let along_km = to_farther_end(source.get(&ALONG), source.get(&LENGTH));
    across_km.hypot(along_km).hypot(source.get(&BOTTOM))
}

fn total_rate(state: &State) -> f64 {
    state.sources.0.iter().map(Source::annual_rate).sum()
}

/// Whether the inputs really have the fault that the error names. This does not compute the hazard.
fn has_cause(state: &State, period_s: f64, error: &HazardError) -> bool {
    match error {
        HazardError::NoSigma(_) => !has_sigma(state),
        HazardError::NoSpectrum { .. } => lacks_a_fit(state),
        HazardError::NoValue { period_s: missing_s, .. } => {
            let covered_s = state.scenario.predict(&Context::default()).spectrum.period_span_s();
            *missing_s == period_s && covered_s.is_some_and(|span| !span.contains(period_s))
        }
        HazardError::Source { name, why } => {
            let named = state.sources.0.iter().enumerate().find(|(index, source)| source.name(*index) == *name);
            named.is_some_and(|(_, source)| match why {
                SourceError::Magnitudes { .. } => has_inverted_magnitudes(source),
                SourceError::Depths { .. } => has_inverted_depths(source),
                SourceError::TooFar(_) => farthest_km(source) > FARTHEST_KM,
            })
        }
        // The margin allows for the quadrature, whose weights sum to one only within rounding.
        HazardError::OutOfReach { .. } => total_rate(state) * state.references.options.get(&YEARS) <= 1.0 + 1e-6,
    }
}

fn check_curve(state: &State, hazard: &HazardAtPeriod) {
    assert!(has_sigma(state) && !lacks_a_fit(state));
    assert!(!state.sources.0.iter().any(|source| has_inverted_magnitudes(source) || has_inverted_depths(source)));
    let motions = finish(hazard.request.motions(&[hazard.period_s], &Progress::default())).unwrap();
    assert_close(motions.integral(0).annual_rate(), total_rate(state), 1e-6);
    assert!(hazard.total_rates().is_sorted_by(|rate, next| rate >= next));
    if let Ok(controlling) = &hazard.controlling {
        assert_close(motions.annual_rate(0, controlling.deaggregation.level_g), 1.0 / hazard.request.years, 1e-3);
        check_deaggregation(state, controlling);
    }
}

fn check_deaggregation(state: &State, Controlling { deaggregation, outside, .. }: &Controlling) {
    assert_close(deaggregation.cells.iter().map(|cell| cell.share).sum(), 1.0, 1e-9);
    assert_close(deaggregation.shares_by_source.iter().sum(), 1.0, 1e-9);
    assert!((0.0..=1.0).contains(&outside.share));
    let mut shown = state.clone();
    shown.show_earthquake(deaggregation.mode());
    assert!(State::from_link(&shown.link()).1.is_empty(), "{}", shown.link());
}

fn check_figure(state: &State, hazard: Result<HazardAtPeriod, HazardError>) {
    let request = CurveRequest::new(HazardRequest::of(state, &Results::default()), 1.0);
    let results = Results { hazard: Answered::new(request, Some(hazard)), ..Results::default() };
    if let Some(figure) = page_figure(state, &Files::default(), &results, &Default::default()) {
        let svg = figure.sheet(state, "").to_svg();
        assert!(!svg.contains("NaN") && !svg.contains("inf"));
    }
}

proptest! {
    #![proptest_config(seeded(CASES))]

    #[test]
    fn sources_survive_their_link(original in any_hazard()) {
        prop_assert_eq!(state(&original.link()), original);
    }
}

/// The cases are counted, so that the test cannot pass by refusing them all.
#[test]
fn a_hazard_is_consistent_or_is_refused_for_a_real_cause() {
    let deaggregated = std::cell::Cell::new(0);
    let states = prop_oneof![2 => computable_hazard(), 1 => any_hazard()];
    let outcome = TestRunner::new(seeded(CASES)).run(&states, |state| {
        let period_s = state.display.cursor_s.min(3.0);
        let hazard = at_period(HazardRequest::of(&state, &Results::default()), period_s);
        if let Ok(hazard) = &hazard {
            check_curve(&state, hazard);
        }
        match hazard.as_ref().and_then(|hazard| hazard.controlling.as_ref()) {
            Ok(_) => deaggregated.set(deaggregated.get() + 1),
            Err(error) => prop_assert!(has_cause(&state, period_s, error), "{error}: {}", state.link()),
        }
        check_figure(&state, hazard);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
    assert!(deaggregated.get() > CASES / 2, "only {} of {CASES} cases were deaggregated", deaggregated.get());
}
