use std::f64::consts::TAU;

use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::choice::Choice;
use crate::spectrum::G_CM_S2;
use crate::testing::{assert_close, seeded};

/// Every option of every list, so that any key may be offered one of its own.
fn words() -> Vec<&'static str> {
    let refused = |key: &dyn fields::Key| key.read(&mut State::default(), "?").err();
    let allowed = fields::all().filter_map(refused).filter_map(|why| why.strip_prefix("use one of ").map(String::from));
    allowed.flat_map(|list| list.leak().split(", ")).collect()
}

/// Values across each number's whole range, with both ends often.
fn candidates(share: f64) -> Vec<String> {
    let refused = |key: &dyn fields::Key| key.read(&mut State::default(), "?").err();
    let value = |why: String| {
        let (least, most) = why.strip_prefix("use a number from ")?.split_once(" to ")?;
        let most = most.split([' ', '%', '×']).next()?;
        let (least, most): (f64, f64) = (least.parse().ok()?, most.parse().ok()?);
        Some((least + (most - least) * share).clamp(least, most).to_string())
    };
    fields::all().map(|key| refused(key).and_then(value).unwrap_or_default()).collect()
}

fn any_settings() -> impl Strategy<Value = State> {
    let words = words();
    let draw = (-0.15..1.15f64, any::<usize>(), prop::bool::weighted(0.8));
    prop::collection::vec(draw, fields::all().count()).prop_map(move |draws| {
        let mut state = State::default();
        for (index, (key, (share, start, changed))) in fields::all().zip(draws).enumerate() {
            let number = candidates(share).swap_remove(index);
            let mut offers = [number.as_str()]
                .into_iter()
                .chain(words.iter().cycle().skip(start % words.len()).take(words.len()).copied());
            let accepts = |offer: &&str| !offer.is_empty() && key.read(&mut state.clone(), offer).is_ok();
            if let Some(offer) = offers.find(accepts).filter(|_| changed) {
                key.read(&mut state, offer).unwrap();
            }
        }
        state
    })
}

pub fn any_state() -> impl Strategy<Value = State> {
    let pin = (any_settings(), any::<String>())
        .prop_map(|(state, text)| Pin { scenario: state.scenario, label: tidy_label(&text) });
    let references = prop::sample::subsequence(Reference::ALL, 0..=Reference::ALL.len());
    (any_settings(), prop::collection::vec(pin, 0..2), references, select(Swept::ALL)).prop_map(
        |(mut state, pins, shown, over)| {
            state.references.shown = shown;
            State { pins, sweep: Sweep { over, values: Vec::new() }, ..state }
        },
    )
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_state_survives_its_link(original in any_state()) {
        prop_assert_eq!(state(&original.link()), original);
    }

    #[test]
    fn every_curve_is_finite_positive_and_consistent(mut state in any_state()) {
        state.with = crate::models::MODELS.to_vec();
        let evaluation = evaluate(&state, &Context::default(), Opened::default());
        for curve in &evaluation.curves {
            let spectrum = &curve.result.spectrum;
            prop_assert!(!spectrum.ordinates.is_empty() || !curve.result.cautions.is_empty(), "{}", curve.id);
            prop_assert!(curve.facts().iter().all(|fact| fact.value.is_finite() && fact.value > 0.0), "{}", curve.id);
            for ordinate in &spectrum.ordinates {
                let omega = TAU / ordinate.period_s;
                prop_assert!(ordinate.psv_cm_s.is_finite() && ordinate.psv_cm_s > 0.0, "{}", curve.id);
                prop_assert!(ordinate.sigma_ln.is_none_or(|sigma| sigma > 0.0 && sigma < 2.0));
                assert_close(ordinate.psa_g() * G_CM_S2, omega * ordinate.psv_cm_s, 1e-12);
                assert_close(ordinate.psa_g() * G_CM_S2, omega * omega * ordinate.sd_cm(), 1e-12);
            }
        }
        prop_assert!(evaluation.verdicts.iter().all(|verdict| !verdict.words.contains("NaN") && !verdict.words.contains("inf")));
    }

    #[test]
    fn a_mangled_link_still_gives_a_plot(original in any_state(), at in any::<prop::sample::Index>(), noise in ".{0,6}") {
        let mut link = original.link();
        link.insert_str(at.index(link.len()), &noise);
        let (read, _) = State::from_link(&link);
        prop_assert_eq!(&state(&read.link()), &read);
        prop_assert!(!evaluate(&read, &Context::default(), Opened::default()).csv("", None).contains(",NaN"));
    }
}
