//! Pins, which are frozen scenarios. Each is named by what sets it apart.

use super::kind::{Given, Kind};
use crate::base::input::AnyOption;
use crate::science::models::{Scenario, Sites, all_options};
use crate::study::CurveKey;
use crate::study::evaluation::curve::{Action, Curve, LONGEST_TAG, Role};
use crate::study::evaluation::hues::FIRST_SPARE;
use crate::study::numbering::pin_curve_id;
use crate::study::settings::{Pin, Swept};

pub struct Pins;

impl Kind for Pins {
    fn add_curves(&self, given: &Given, curves: &mut Vec<Curve>) {
        let state = given.state;
        if state.pins.is_empty() {
            return;
        }
        let scenarios: Vec<&Scenario> = state.pins.iter().map(|pin| &pin.scenario).chain([&state.scenario]).collect();
        let mut differences = distinguishing_words(&scenarios);
        let model_difference = differences.pop().unwrap_or_default();
        for (index, difference) in differences.iter().enumerate() {
            // A pin with the same inputs as the model or an earlier pin is named by its number.
            let is_duplicate = *difference == model_difference || differences[..index].contains(difference);
            curves.push(pin_curve(given, index, if is_duplicate { "" } else { difference }));
        }
        if state.sweep.over == Swept::Nothing && (1..=LONGEST_TAG).contains(&model_difference.chars().count()) {
            curves[0].tag = model_difference;
        }
    }
}

/// `difference` is what sets the pin apart from the model and from the other pins.
fn pin_curve(Given { state, context, .. }: &Given, index: usize, difference: &str) -> Curve {
    let Pin { id, ref scenario, ref label } = state.pins[index];
    let mut curve = Curve::predicted(pin_curve_id(index), scenario.clone(), Role::Pin, context);
    if scenario.model != state.scenario.model {
        curve.detail = format!("{}, {}", curve.name, curve.detail);
    }
    let number = format!("Pin {}", index + 1);
    let words = if label.is_empty() { difference } else { label };
    let (name, tag) = match words.chars().count() {
        0 => (number.clone(), number),
        1..=LONGEST_TAG => (words.into(), words.into()),
        _ => (format!("{number}: {words}"), number),
    };
    let removal = Some(Action::on_study(move |study| study.remove(&[id])));
    Curve { key: CurveKey::Item(id), name, tag, hue: FIRST_SPARE + index, removal, ..curve }
}

/// Gives one input in a few words, or `None` if the scenario's model does not read it.
type InputWords<'a> = &'a dyn Fn(&Scenario) -> Option<String>;

fn option_words(scenario: &Scenario, option: &dyn AnyOption) -> Option<String> {
    let plain = || match option.write(&scenario.options).as_str() {
        "" => format!("{} at its default", option.label()),
        value => format!("{} {value}", option.label()),
    };
    let words = option.describe(&scenario.options).filter(|words| !words.is_empty());
    scenario.model.takes(option).then(|| words.unwrap_or_else(plain))
}

fn site_words(scenario: &Scenario) -> Option<String> {
    match (&scenario.model.sites, scenario.site_used()) {
        (Sites::SoilColumn { .. }, _) => None,
        (_, site) => Some(site.short_label()),
    }
}

/// Returns each scenario's values of the inputs on which the scenarios differ. The words are empty if none differs.
fn distinguishing_words(scenarios: &[&Scenario]) -> Vec<String> {
    let mut words = vec![Vec::new(); scenarios.len()];
    let mut compare = |input: InputWords| {
        let values: Vec<Option<String>> = scenarios.iter().map(|scenario| input(scenario)).collect();
        let first = values.iter().flatten().next();
        if values.iter().flatten().any(|value| Some(value) != first) {
            words.iter_mut().zip(values).for_each(|(words, value)| words.extend(value));
        }
    };
    compare(&|scenario| Some(scenario.model.short_name.into()));
    compare(&|scenario| Some(format!("M {}", scenario.magnitude)));
    compare(&|scenario| Some(format!("{} km", scenario.distance_km)));
    compare(&site_words);
    compare(&|scenario| Some(format!("{}% damping", scenario.damping.percent())));
    for option in all_options() {
        compare(&|scenario| option_words(scenario, option));
    }
    words.iter().map(|parts| parts.join(", ")).collect()
}
