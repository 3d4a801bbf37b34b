//! Finds the inputs that the models on one plot define differently, such as magnitude scale and distance measure.

use crate::science::models::Scenario;

/// One text, and the names of all the curves or models that it applies to.
pub(super) struct SharedText<'a> {
    pub text: &'a str,
    pub names: Vec<&'a str>,
}

impl SharedText<'_> {
    pub fn with_names(&self) -> String {
        format!("{}: {}", self.names.join("; "), self.text)
    }
}

/// Groups `(text, name)` pairs by their text, in order of first appearance.
pub(super) fn group_by_text<'a>(pairs: impl Iterator<Item = (&'a str, &'a str)>) -> Vec<SharedText<'a>> {
    let mut groups: Vec<SharedText> = Vec::new();
    for (text, name) in pairs {
        match groups.iter_mut().find(|group| group.text == text) {
            Some(group) if group.names.contains(&name) => {}
            Some(group) => group.names.push(name),
            None => groups.push(SharedText { text, names: vec![name] }),
        }
    }
    groups
}

/// Returns one sentence for each definition on which the scenarios' models disagree.
pub(super) fn differences(scenarios: &[&Scenario]) -> Vec<String> {
    let sentence = |opening: &str, definition: fn(&Scenario) -> &'static str| {
        let groups = group_by_text(scenarios.iter().map(|scenario| (definition(scenario), scenario.model.name)));
        let parts: Vec<String> =
            groups.iter().map(|group| format!("{} ({})", group.text, group.names.join("; "))).collect();
        (parts.len() > 1).then(|| format!("{opening}: {}.", parts.join(", against ")))
    };
    let sentences = [
        sentence("Magnitude is not converted", |scenario| scenario.magnitude_scale().symbol()),
        sentence("Distance is measured differently", |scenario| scenario.model.distance.words()),
        sentence("The components differ", |scenario| scenario.component().label()),
        sentence("Sites are classed differently", |scenario| scenario.model.site_meaning),
    ];
    sentences.into_iter().flatten().collect()
}
