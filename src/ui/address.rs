//! Keeps the address bar and the state in step.

use std::time::Duration;

use leptos::prelude::*;

use super::App;
use super::browser::{self, Timer};
use super::notices::Topic;
use super::storage::Tab;
use crate::study::settings::State;

/// Safari refuses more than 100 calls of `replaceState` in 30 s.
const PAUSE: Duration = Duration::from_millis(350);

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

#[derive(Clone, Copy)]
struct Address {
    app: App,
    tab: Tab,
    /// The fragment as it was last read or written.
    seen: StoredValue<String>,
    /// The link of the state that it stands for. A link stays as it was typed until that changes.
    link: StoredValue<String>,
    pause: Timer,
}

impl Address {
    fn read(self) {
        self.seen.set_value(fragment());
        let (state, problems) = State::from_link(&self.seen.read_value());
        self.link.set_value(state.link());
        // A link to the Records page, with none of its own, is meant for those that are open.
        let is_for_open_files = state.display.of_records().is_some() && state.records.synthetic.is_empty();
        if self.tab.is_in_history() || is_for_open_files {
            self.app.open(state);
        } else {
            self.app.open_clean(state);
        }
        self.tab.replace_address(None);
        self.app.notices.problems(Topic::Link, problems.iter().map(ToString::to_string).collect());
    }

    /// Writes at once, then at most once in each pause for as long as changes keep coming.
    fn write(self) {
        let link = self.app.state.read_untracked().link();
        // A fragment that has just been edited is about to be read, and must not be overwritten first.
        if link != *self.link.read_value() && fragment() == *self.seen.read_value() {
            self.tab.replace_address(Some(&format!("#{link}")));
            self.seen.set_value(fragment());
            self.link.set_value(link);
            self.pause.start(PAUSE, move || self.write());
        }
    }
}

pub fn follow(app: App, tab: Tab) {
    let address =
        Address { app, tab, seen: StoredValue::default(), link: StoredValue::default(), pause: Timer::default() };
    address.read();
    app.history.clear();
    browser::listen(&window(), "hashchange", move |_| address.read());
    Effect::new(move || {
        app.state.track();
        if !address.pause.is_running() {
            address.write();
        }
    });
}

/// The whole link, for the clipboard.
pub fn full_link(state: &State) -> String {
    let href = window().location().href().unwrap_or_default();
    format!("{}#{}", href.split('#').next().unwrap_or_default(), state.link())
}

/// The link for files that get passed on, which should not name the sender's folders.
pub fn public_link(state: &State) -> String {
    let link = full_link(state);
    if link.starts_with("http") { link } else { format!("#{}", state.link()) }
}
