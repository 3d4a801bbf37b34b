//! Where models that share one plot mean different things by the same slider.

use crate::science::models::Scenario;

/// One text, and the names of all that it holds for.
pub(super) struct Group<'a> {
    pub text: &'a str,
    pub names: Vec<&'a str>,
}

impl Group<'_> {
    pub fn after_names(&self) -> String {
        format!("{}: {}", self.names.join("; "), self.text)
    }
}

/// Gathers pairs of text and name by their text, in order of first appearance.
pub(super) fn grouped<'a>(pairs: impl Iterator<Item = (&'a str, &'a str)>) -> Vec<Group<'a>> {
    let mut groups: Vec<Group> = Vec::new();
    for (text, name) in pairs {
        match groups.iter_mut().find(|group| group.text == text) {
            Some(group) if group.names.contains(&name) => {}
            Some(group) => group.names.push(name),
            None => groups.push(Group { text, names: vec![name] }),
        }
    }
    groups
}

/// One sentence for each definition on which the scenarios' models disagree.
pub(super) fn differences(scenarios: &[&Scenario]) -> Vec<String> {
    let sentence = |opening: &str, definition: fn(&Scenario) -> &'static str| {
        let groups = grouped(scenarios.iter().map(|scenario| (definition(scenario), scenario.model.name)));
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
