use proptest::prelude::*;

use super::*;
use crate::base::choice::Choice;
use crate::base::input::Domain;
use crate::base::testing::{assert_close, seeded};
use crate::charts::figures::page_figure;
use crate::study::Files;
use crate::study::jobs::{Answered, CurveRequest};
use crate::study::settings::tests::any_state;
use crate::study::settings::{HazardView, Page, State};

/// Each number is at its default, at an end of its range, or anywhere between, so many are absurd or impossible.
fn any_source() -> impl Strategy<Value = Source> {
    let draws = prop::collection::vec(prop::option::weighted(0.3, -0.1..1.1f64), 13);
    (prop::sample::select(SourceKind::ALL), draws).prop_map(|(kind, draws)| {
        let mut source = Source::new(kind, &[]);
        // The last come first, since a single magnitude leaves the other magnitudes out.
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

fn any_hazard() -> impl Strategy<Value = State> {
    (any_state(), prop::collection::vec(any_source(), 1..3)).prop_map(|(mut state, sources)| {
        (state.display.page, state.display.hazard_view) = (Page::Hazard, HazardView::Curve);
        // The finer grids of a truncation would make this slow.
        state.references.options.reset(&[&TRUNCATION]);
        State { sources: Sources(sources), ..state }
    })
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn sources_survive_their_link(original in any_hazard()) {
        prop_assert_eq!(state(&original.link()), original);
    }

    #[test]
    fn a_curve_falls_from_the_sources_rate_and_its_shares_sum_to_one(state in any_hazard()) {
        let request = HazardRequest::of(&state, &Results::default());
        let hazard = at_period(request.clone(), state.display.cursor_s.min(3.0));
        if let Ok(hazard) = &hazard {
            let motions = finish(request.motions(&[hazard.period_s], &Progress::default())).unwrap();
            assert_close(motions.at(0).annual_rate(), state.sources.0.iter().map(Source::annual_rate).sum(), 1e-6);
            prop_assert!(hazard.total_rates().is_sorted_by(|rate, next| rate >= next));
            if let Ok(Controlling { deaggregation, outside, .. }) = &hazard.controlling {
                assert_close(motions.annual_rate(0, deaggregation.level_g), 1.0 / request.years, 1e-3);
                assert_close(deaggregation.cells.iter().map(|cell| cell.share).sum(), 1.0, 1e-9);
                assert_close(deaggregation.shares_by_source.iter().sum(), 1.0, 1e-9);
                prop_assert!((0.0..=1.0).contains(&outside.share));
                let mut shown = state.clone();
                shown.show_earthquake(deaggregation.mode());
                prop_assert!(State::from_link(&shown.link()).1.is_empty(), "{}", shown.link());
            }
        }
        let results = Results {
 hazard: Answered::new(CurveRequest::new(request, 1.0), Some(hazard)), ..Results::default() };
        if let Some(figure) = page_figure(&state, &Files::default(), &results, &Default::default()) {
            let svg = figure.sheet(&state, "").to_svg();
            prop_assert!(!svg.contains("NaN") && !svg.contains("inf"));
        }
    }
}
