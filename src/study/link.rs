//! The link: a [`State`] as a URL fragment, and back.

use super::fields::{self, Key};
use super::state::{MOST_PINS, tidy_label};
use super::{MOST_SYNTHETIC, Pin, State, Synthetic};
use crate::models::{Scenario, Site};

/// Written even at their defaults, so that a link shows its scenario and is easy to edit.
const ALWAYS_WRITTEN: [&str; 6] = ["model", "m", "d", "site", "damping", "refs"];
const LABEL: &str = "label:";
const SEED: &str = "seed:";
const MOST_PROBLEMS: usize = 6;

type Pairs = Vec<(&'static str, String)>;

fn changed_keys(state: &State, keys: &mut dyn Iterator<Item = &'static dyn Key>) -> Pairs {
    let default = State::default();
    let pair = |key: &dyn Key| {
        let (name, value) = (key.key(), key.write(state));
        let wanted = ALWAYS_WRITTEN.contains(&name) || value != key.write(&default);
        // An empty list differs from a missing one, but a site that is given by `vs30` has no class to write.
        (wanted && !(value.is_empty() && name == "site")).then_some((name, value))
    };
    keys.filter_map(pair).collect()
}

/// A scenario within one value, as `key:value;…`, and then a `tail` that may hold any character.
fn nest(scenario: Scenario, tail_key: &str, tail: &str) -> String {
    let pairs = changed_keys(&State { scenario, ..State::default() }, &mut fields::SCENARIO_KEYS.iter().copied());
    let mut parts: Vec<String> = pairs.iter().map(|(key, value)| format!("{key}:{value}")).collect();
    parts.extend((!tail.is_empty()).then(|| format!("{tail_key}{tail}")));
    parts.join(";")
}

fn escape(value: &str) -> String {
    let escaped: String = form_urlencoded::byte_serialize(value.as_bytes()).collect();
    escaped.replace("%2C", ",").replace("%3A", ":").replace("%3B", ";")
}

/// Applies settings one by one and keeps a message for each that cannot be used.
struct Reader<'a> {
    state: State,
    problems: &'a mut Vec<String>,
}

impl<'a> Reader<'a> {
    fn new(problems: &'a mut Vec<String>) -> Self {
        // The default site applies only if neither `site` nor `vs30` does.
        let mut state = State::default();
        state.scenario.site = Site { class: None, vs30_m_s: None };
        Self { state, problems }
    }

    fn refuse(&mut self, setting: &str, why: &str) {
        self.problems.push(format!("“{}” in the link cannot be used: {why}.", tidy_label(setting)));
    }

    fn apply(&mut self, keys: &mut dyn Iterator<Item = &'static dyn Key>, name: &str, value: &str) {
        let key = keys.filter(|key| key.key().eq_ignore_ascii_case(name.trim())).last();
        let outcome = key.map_or(Err("there is no such key".into()), |key| key.read(&mut self.state, value));
        if let Err(why) = outcome {
            self.refuse(&format!("{name}={value}"), &why);
        }
    }

    /// The reverse of [`nest`].
    fn nested<'t>(&mut self, text: &'t str, tail_key: &str) -> (Scenario, &'t str) {
        let (settings, tail) = text.split_at(text.to_ascii_lowercase().find(tail_key).unwrap_or(text.len()));
        let mut reader = Reader::new(self.problems);
        for setting in settings.split(';').filter(|setting| !setting.is_empty()) {
            let (name, value) = setting.split_once(':').unwrap_or((setting, ""));
            reader.apply(&mut fields::SCENARIO_KEYS.iter().copied(), name, value);
        }
        (reader.finish().scenario, tail.get(tail_key.len()..).unwrap_or_default())
    }

    fn pin(&mut self, text: &str) {
        if self.state.pins.len() == MOST_PINS {
            return self.refuse(&format!("pin={text}"), &format!("there can be at most {MOST_PINS} pins"));
        }
        let (scenario, label) = self.nested(text, LABEL);
        self.state.pins.push(Pin { scenario, label: tidy_label(label) });
    }

    fn simulation(&mut self, text: &str) {
        let (scenario, seed) = self.nested(text, SEED);
        let why = match seed.parse() {
            _ if self.state.records.synthetic.len() == MOST_SYNTHETIC => {
                format!("there can be at most {MOST_SYNTHETIC}")
            }
            Ok(seed) => return self.state.records.synthetic.push(Synthetic { scenario: scenario.simulated(), seed }),
            Err(_) => "end it with a whole number as its seed, such as seed:1".into(),
        };
        self.refuse(&format!("sim={text}"), &why);
    }

    fn finish(mut self) -> State {
        let site = &mut self.state.scenario.site;
        if site.class.is_none() && site.vs30_m_s.is_none() {
            *site = Scenario::default().site;
        }
        self.state
    }
}

impl State {
    /// The fragment, without its `#`.
    pub fn link(&self) -> String {
        let mut pairs = changed_keys(self, &mut fields::all());
        pairs.extend(self.pins.iter().map(|pin| ("pin", nest(pin.scenario, LABEL, &pin.label))));
        pairs.extend(
            self.records.synthetic.iter().map(|each| ("sim", nest(each.scenario, SEED, &each.seed.to_string()))),
        );
        pairs.iter().map(|(key, value)| format!("{key}={}", escape(value))).collect::<Vec<_>>().join("&")
    }

    /// Reads a whole URL or just its fragment. What cannot be used is described, and the rest applies.
    pub fn from_link(link: &str) -> (Self, Vec<String>) {
        let fragment = match link.trim().split_once('#') {
            Some((_, fragment)) => fragment,
            None if link.contains("://") => "",
            None => link.trim(),
        };
        let mut problems = Vec::new();
        let mut reader = Reader::new(&mut problems);
        for (name, value) in form_urlencoded::parse(fragment.as_bytes()) {
            match name.to_ascii_lowercase().as_str() {
                "pin" => reader.pin(&value),
                "sim" => reader.simulation(&value),
                _ => reader.apply(&mut fields::all(), &name, &value),
            }
        }
        let state = reader.finish();
        if problems.len() > MOST_PROBLEMS {
            let more = problems.split_off(MOST_PROBLEMS - 1).len();
            problems.push(format!("{more} more parts of the link cannot be used."));
        }
        // A lesson's id alone stands for its whole link.
        (state.lesson.filter(|_| !fragment.contains('&')).map_or(state, |lesson| lesson.state()), problems)
    }
}
