//! Keeps the address bar and the state in step.

use std::time::Duration;

use leptos::prelude::*;

use super::App;
use super::browser::{self, Timer};
use super::notices::Topic;
use super::storage::Tab;
use crate::study::settings::State;

/// The least time between writes to the address bar. Safari refuses more than 100 calls of `replaceState` in 30 s.
const WRITE_INTERVAL: Duration = Duration::from_millis(350);

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

#[derive(Clone, Copy)]
struct Address {
    app: App,
    tab: Tab,
    /// The fragment as it was last read or written.
    last_fragment: StoredValue<String>,
    /// The link of the state that `last_fragment` stands for. The address stays as it was typed until the state's link
    /// differs from this one.
    last_link: StoredValue<String>,
    write_timer: Timer,
}

impl Address {
    fn read(self) {
        self.last_fragment.set_value(fragment());
        let (state, problems) = State::from_link(&self.last_fragment.read_value());
        self.last_link.set_value(state.link());
        // A link to the Records page that has no synthetic records is meant for the records that are already open.
        let is_for_open_files = state.display.of_records().is_some() && state.records.synthetic.is_empty();
        if self.tab.is_in_history() || is_for_open_files {
            self.app.open(state);
        } else {
            self.app.open_clean(state);
        }
        self.tab.replace_address(None);
        self.app.notices.problems(Topic::Link, problems.iter().map(ToString::to_string).collect());
    }

    /// Writes the state's link at once, and then at most once in each interval for as long as changes keep coming.
    fn write(self) {
        let link = self.app.state.read_untracked().link();
        // A fragment that has just been edited is about to be read, and must not be overwritten first.
        if link != *self.last_link.read_value() && fragment() == *self.last_fragment.read_value() {
            self.tab.replace_address(Some(&format!("#{link}")));
            self.last_fragment.set_value(fragment());
            self.last_link.set_value(link);
            self.write_timer.start(WRITE_INTERVAL, move || self.write());
        }
    }
}

/// Opens the state that the address holds, and from then on keeps the two in step.
pub fn follow(app: App, tab: Tab) {
    let address = Address {
        app,
        tab,
        last_fragment: StoredValue::default(),
        last_link: StoredValue::default(),
        write_timer: Timer::default(),
    };
    address.read();
    app.history.clear();
    browser::listen(&window(), "hashchange", move |_| address.read());
    Effect::new(move || {
        app.state.track();
        if !address.write_timer.is_running() {
            address.write();
        }
    });
}

/// Returns the whole URL of a state, for the clipboard.
pub fn full_link(state: &State) -> String {
    let href = window().location().href().unwrap_or_default();
    format!("{}#{}", href.split('#').next().unwrap_or_default(), state.link())
}

/// Returns the link to put in an exported file. A `file:` URL would name the sender's folders, so only its fragment is
/// kept.
pub fn public_link(state: &State) -> String {
    let link = full_link(state);
    if link.starts_with("http") { link } else { format!("#{}", state.link()) }
}
