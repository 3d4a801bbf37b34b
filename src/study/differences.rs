//! Where models that share one plot mean different things by the same slider.

use crate::models::Scenario;

/// One sentence for each definition on which the scenarios' models disagree.
pub fn differences(scenarios: &[Scenario]) -> Vec<String> {
    type Meaning = fn(&Scenario) -> &'static str;
    let aspects: [(&str, Meaning); 4] = [
        ("Magnitude is not converted", Scenario::magnitude_symbol),
        ("Distance is measured differently", |scenario| scenario.model.distance),
        ("The components differ", |scenario| scenario.model.component),
        ("Sites are classed differently", |scenario| scenario.model.site_meaning),
    ];
    let sentence = |(aspect, meaning): (&str, Meaning)| {
        let mut groups: Vec<(&str, Vec<&str>)> = Vec::new();
        for scenario in scenarios {
            let name = scenario.model.name;
            match groups.iter_mut().find(|group| group.0 == meaning(scenario)) {
                Some((_, names)) if names.contains(&name) => {}
                Some((_, names)) => names.push(name),
                None => groups.push((meaning(scenario), vec![name])),
            }
        }
        let parts: Vec<String> =
            groups.iter().map(|(meaning, names)| format!("{meaning} ({})", names.join("; "))).collect();
        (parts.len() > 1).then(|| format!("{aspect}: {}.", parts.join(", against ")))
    };
    aspects.into_iter().filter_map(sentence).collect()
}
