//! Keeps the address bar and the state in step.

use std::time::Duration;

use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::App;
use super::browser::{self, Timer};
use super::notices::Topic;
use super::reactive::effect;
use crate::study::State;

/// Safari refuses more than 100 calls of `replaceState` in 30 s.
const PAUSE: Duration = Duration::from_millis(350);

fn read(app: App) {
    let (state, problems) = State::from_link(&window().location().hash().unwrap_or_default());
    app.open(state);
    app.notices.problems(Topic::Link, problems);
}

/// Writes at once, then at most once in each pause for as long as changes keep coming.
fn write(app: App, written: StoredValue<String>, pause: Timer) {
    let link = app.state.read_untracked().link();
    if link != *written.read_value() {
        _ = window()
            .history()
            .map(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&format!("#{link}"))));
        written.set_value(link);
        pause.start(PAUSE, move || write(app, written, pause));
    }
}

pub fn follow(app: App) {
    // A link stays as it was typed, mistakes and all, until something changes.
    let (written, pause) = (StoredValue::new(String::new()), Timer::default());
    let open = move || {
        read(app);
        written.set_value(app.state.read_untracked().link());
    };
    open();
    app.history.clear();
    browser::listen(&window(), "hashchange", move |_| open());
    effect(move || {
        app.state.track();
        if !pause.is_running() {
            write(app, written, pause);
        }
    });
}

/// The whole link, for the clipboard.
pub fn full_link(app: App) -> String {
    let href = window().location().href().unwrap_or_default();
    format!("{}#{}", href.split('#').next().unwrap_or_default(), app.state.read_untracked().link())
}

/// The link for files that get passed on, which should not name the sender's folders.
pub fn public_link(app: App) -> String {
    let link = full_link(app);
    if link.starts_with("http") { link } else { format!("#{}", app.state.read_untracked().link()) }
}
