//! The link: a [`State`] as a URL fragment, and back.

use super::keys::{self, Key};
use super::link_parts::{BadSourcePart, read_simulation_part, read_source, write_simulation_tail, write_source};
use super::{MOST_PINS, MOST_SYNTHETIC, Page, Pin, RecordsView, SimulatedRecord, State, tidy_label};
use crate::base::choice::Choice;
use crate::base::input::ValueError;
use crate::science::hazard::{MOST_SOURCES, Source, Sources};
use crate::science::models::{Scenario, Site, stochastic};
use crate::science::suite::{Synthetic, Treatment};
use crate::study::lessons::Lesson;

/// These keys are written even at their defaults, so that a link shows its scenario and is easy to edit.
const ALWAYS_WRITTEN: [&str; 6] = ["model", "m", "d", "site", "damping", "refs"];
/// These keys say how a plot is presented, and nothing about what it shows.
const PRESENTATION_KEYS: [&str; 4] = ["lesson", "title", "text", "embed"];
const LABEL: &str = "label:";
const SEED: &str = "seed:";
const MOST_PROBLEMS: usize = 6;

/// A part of a link that cannot be used. The rest of the link still applies.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum LinkProblem {
    #[error("“{setting}” in the link cannot be used: {cause}.")]
    Setting { setting: String, cause: LinkFault },
    #[error("{0} more parts of the link cannot be used.")]
    More(usize),
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum LinkFault {
    #[error(transparent)]
    Value(#[from] ValueError),
    #[error("there can be at most {MOST_PINS} pins")]
    TooManyPins,
    #[error("there can be at most {MOST_SYNTHETIC}")]
    TooManySimulations,
    #[error("end it with a whole number as its seed, such as seed:1")]
    NoSeed,
    #[error("there can be at most {MOST_SOURCES} sources")]
    TooManySources,
    #[error("{0}. That source is left out")]
    Source(ValueError),
}

struct Entry {
    key: &'static str,
    value: String,
}

/// Returns the settings among `keys` that a link has to state.
fn entries(state: &State, keys: impl Iterator<Item = &'static dyn Key>) -> Vec<Entry> {
    let default = State::default();
    let entry = |setting: &dyn Key| {
        let key = setting.key();
        let value = setting.write(state);
        let is_wanted = ALWAYS_WRITTEN.contains(&key) || value != setting.write(&default);
        // An empty list differs from a missing one, but a site that is given by `vs30` has no class to write.
        let is_classless_site = key == "site" && value.is_empty();
        (is_wanted && !is_classless_site).then_some(Entry { key, value })
    };
    keys.filter_map(entry).collect()
}

/// Writes a scenario as one value, in the form `key:value;…`. The `tail` comes last, so it may hold any character.
fn write_nested(scenario: &Scenario, tail_key: &str, tail: &str) -> String {
    let state = State { scenario: scenario.clone(), ..State::default() };
    let entries = entries(&state, keys::scenario_keys());
    let mut parts: Vec<String> = entries.iter().map(|Entry { key, value }| format!("{key}:{value}")).collect();
    parts.extend((!tail.is_empty()).then(|| format!("{tail_key}{tail}")));
    parts.join(";")
}

/// Percent-encodes a value, but leaves its commas, colons and semicolons readable.
fn escape(value: &str) -> String {
    let escaped: String = form_urlencoded::byte_serialize(value.as_bytes()).collect();
    escaped.replace("%2C", ",").replace("%3A", ":").replace("%3B", ";")
}

/// Applies settings one by one, and keeps a problem for each that cannot be used.
struct LinkReader<'a> {
    state: State,
    /// The seismic sources read so far. If the link has none, the state keeps the example's sources.
    sources: Vec<Source>,
    problems: &'a mut Vec<LinkProblem>,
}

impl<'a> LinkReader<'a> {
    fn new(problems: &'a mut Vec<LinkProblem>) -> Self {
        // The default site applies only if neither `site` nor `vs30` does.
        let mut state = State::default();
        state.scenario.site = Site { class: None, vs30_m_s: None };
        Self { state, sources: Vec::new(), problems }
    }

    fn refuse(&mut self, name: &str, value: &str, cause: LinkFault) {
        self.problems.push(LinkProblem::Setting { setting: tidy_label(&format!("{name}={value}")), cause });
    }

    fn setting(&mut self, mut keys: impl Iterator<Item = &'static dyn Key>, name: &str, value: &str) {
        let key = keys.find(|key| key.key().eq_ignore_ascii_case(name.trim())).ok_or(ValueError::NoSuch("key"));
        if let Err(error) = key.and_then(|key| key.read(&mut self.state, value)) {
            self.refuse(name, value, error.into());
        }
    }

    /// Reads what [`write_nested`] wrote, and returns the scenario and the tail.
    fn nested<'t>(&mut self, text: &'t str, tail_key: &str) -> (Scenario, &'t str) {
        let (settings, tail) = text.split_at(text.to_ascii_lowercase().find(tail_key).unwrap_or(text.len()));
        let mut reader = LinkReader::new(self.problems);
        for setting in settings.split(';').filter(|setting| !setting.is_empty()) {
            let (name, value) = setting.split_once(':').unwrap_or((setting, ""));
            reader.setting(keys::scenario_keys(), name, value);
        }
        (reader.finish().scenario, tail.get(tail_key.len()..).unwrap_or_default())
    }

    fn pin(&mut self, text: &str) {
        if self.state.pins.len() == MOST_PINS {
            return self.refuse("pin", text, LinkFault::TooManyPins);
        }
        let (scenario, label) = self.nested(text, LABEL);
        self.state.pins.push(Pin::new(scenario, tidy_label(label)));
    }

    fn simulation(&mut self, text: &str) {
        let (scenario, tail) = self.nested(text, SEED);
        if self.state.records.synthetic.len() == MOST_SYNTHETIC {
            return self.refuse("sim", text, LinkFault::TooManySimulations);
        }
        let mut parts = tail.split(';').filter(|part| !part.is_empty());
        let Some(Ok(seed)) = parts.next().map(str::parse) else { return self.refuse("sim", text, LinkFault::NoSeed) };
        let mut synthetic = Synthetic { scenario: stochastic::counterpart(&scenario), seed, is_pair: false };
        let mut treatment = Treatment::default();
        for part in parts {
            if let Err(error) = read_simulation_part(part, &mut synthetic, &mut treatment) {
                self.refuse("sim", part, error.into());
            }
        }
        self.state.records.synthetic.push(SimulatedRecord::new(synthetic, treatment));
    }

    fn source(&mut self, text: &str) {
        match read_source(text) {
            Ok(_) if self.sources.len() == MOST_SOURCES => self.refuse("source", text, LinkFault::TooManySources),
            Ok(source) => self.sources.push(source),
            Err(BadSourcePart { part, error }) => self.refuse("source", part, LinkFault::Source(error)),
        }
    }

    fn finish(mut self) -> State {
        if !self.sources.is_empty() {
            self.state.sources = Sources(self.sources);
        }
        let site = &mut self.state.scenario.site;
        if site.class.is_none() && site.vs30_m_s.is_none() {
            *site = Scenario::default().site;
        }
        self.state
    }
}

impl State {
    /// Returns the link's fragment, without its `#`.
    pub fn link(&self) -> String {
        let pins =
            self.pins.iter().map(|pin| Entry { key: "pin", value: write_nested(&pin.scenario, LABEL, &pin.label) });
        let simulations = self.records.synthetic.iter().map(|SimulatedRecord { synthetic, treatment, .. }| Entry {
            key: "sim",
            value: write_nested(&synthetic.scenario, SEED, &write_simulation_tail(synthetic, *treatment)),
        });
        // The example's sources are written out whenever they are in use, so that no link changes if the example does.
        let has_sources =
            self.display.page == Page::Hazard || self.uses_uniform_hazard() || self.sources != Sources::default();
        let sources = (self.sources.0.iter().filter(|_| has_sources))
            .map(|source| Entry { key: "source", value: write_source(source) });
        let entries = entries(self, keys::all()).into_iter().chain(pins).chain(simulations).chain(sources);
        entries.map(|Entry { key, value }| format!("{key}={}", escape(&value))).collect::<Vec<_>>().join("&")
    }

    /// Reads a whole URL or just its fragment. Parts that cannot be used are reported, and the rest apply.
    pub fn from_link(link: &str) -> (Self, Vec<LinkProblem>) {
        let fragment = match link.trim().split_once('#') {
            Some((_, fragment)) => fragment,
            None if link.contains("://") => "",
            None => link.trim(),
        };
        let mut problems = Vec::new();
        let mut reader = LinkReader::new(&mut problems);
        let mut names_view_of_records = false;
        for (name, value) in form_urlencoded::parse(fragment.as_bytes()) {
            match name.to_ascii_lowercase().as_str() {
                "pin" => reader.pin(&value),
                "source" => reader.source(&value),
                "sim" => reader.simulation(&value),
                // Views of records have their own page and key, but released links give them as `view`.
                "view" if RecordsView::from_id(value.trim()).is_some() => {
                    reader.setting(keys::all(), keys::RECORDS_VIEW.key, &value);
                    names_view_of_records = true;
                }
                _ => reader.setting(keys::all(), &name, &value),
            }
        }
        let mut state = reader.finish();
        if names_view_of_records && state.display.page == Page::Spectra {
            state.display.page = Page::Records;
        }
        if problems.len() > MOST_PROBLEMS {
            let more = problems.split_off(MOST_PROBLEMS - 1).len();
            problems.push(LinkProblem::More(more));
        }
        let is_presentation_key = |name: &str| PRESENTATION_KEYS.iter().any(|key| key.eq_ignore_ascii_case(name));
        match state.lesson {
            // A lesson's id, with no settings beside it, stands for its whole link.
            Some(lesson) if form_urlencoded::parse(fragment.as_bytes()).all(|(name, _)| is_presentation_key(&name)) => {
                let mut whole = Self { title: state.title, text: state.text, ..Self::of_lesson(lesson) };
                whole.display.embedded = state.display.embedded;
                (whole, problems)
            }
            _ => (state, problems),
        }
    }

    pub fn of_lesson(lesson: &'static Lesson) -> Self {
        let (state, _) = Self::from_link(lesson.link);
        Self { lesson: Some(lesson), ..state }
    }
}
