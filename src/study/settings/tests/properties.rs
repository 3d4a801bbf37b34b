use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::base::choice::Choice;
use crate::base::input::Domain;
use crate::base::testing::seeded;
use crate::science::design::DESIGN_SPECTRA;
use crate::science::models::site_classes;

/// A value from a key's whole domain. A `share` beyond 0 to 1 gives the ends of a range, so they come often.
fn value_of(key: &dyn keys::Key, share: f64, index: Index) -> Option<String> {
    Some(match key.domain() {
        Domain::Number(range) => range.limits.clamp(range.limits.low + range.limits.length() * share).to_string(),
        Domain::OneOf(items) | Domain::AnyOf(items) => index.get(&items).id.into(),
        Domain::OnOff => (*index.get(&["on", "off"])).into(),
        Domain::Text if key.key() == "site" => index.get(&site_classes()).id.into(),
        Domain::Text if ["base", "target"].contains(&key.key()) => (*index.get(&["ss", "atc3", "pin1", "bj91"])).into(),
        Domain::Text => return None,
    })
}

fn any_settings() -> impl Strategy<Value = State> {
    let draw = (-0.15..1.15f64, any::<Index>(), prop::bool::weighted(0.8));
    prop::collection::vec(draw, keys::all().count()).prop_map(|draws| {
        let mut state = State::default();
        for (key, (share, index, is_changed)) in keys::all().zip(draws) {
            if let Some(value) = value_of(key, share, index).filter(|_| is_changed) {
                key.read(&mut state, &value).unwrap();
            }
        }
        state
    })
}

pub fn any_state() -> impl Strategy<Value = State> {
    let pin = (any_settings(), any::<String>()).prop_map(|(state, text)| Pin::new(state.scenario, tidy_label(&text)));
    let references = prop::sample::subsequence(DESIGN_SPECTRA, 0..=DESIGN_SPECTRA.len());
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
}
