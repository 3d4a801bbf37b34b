//! Names for pins, from what sets each apart.

use crate::base::input::AnyOption;
use crate::science::models::{Scenario, Sites, all_options};

/// An input in a few words, or `None` if the scenario's model does not read it.
type Input<'a> = &'a dyn Fn(&Scenario) -> Option<String>;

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

/// For each scenario, its values of the inputs on which they do not all agree. Empty where they are all alike.
pub(super) fn distinguishing_words(scenarios: &[&Scenario]) -> Vec<String> {
    let mut words = vec![Vec::new(); scenarios.len()];
    let mut compare = |input: Input| {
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
