//! Messages that float over the page: problems until they are dismissed, confirmations briefly.

use std::time::Duration;

use leptos::prelude::*;

use super::App;
use super::browser::Timer;
use super::controls::icon_button;

const CONFIRMATION: Duration = Duration::from_secs(4);

/// A new notice replaces the last on the same topic.
#[derive(Clone, Copy, PartialEq)]
pub enum Topic {
    Link,
    Export,
}

#[derive(Clone, Copy, Default)]
pub struct Notices {
    problems: RwSignal<Vec<(Topic, Vec<String>)>>,
    confirmation: RwSignal<String>,
    fade: Timer,
}

impl Notices {
    pub fn problems(self, topic: Topic, lines: Vec<String>) {
        let mut problems = self.problems.write();
        problems.retain(|problem| problem.0 != topic);
        problems.extend((!lines.is_empty()).then_some((topic, lines)));
    }

    pub fn confirm(self, text: &str) {
        self.confirmation.set(text.into());
        self.fade.start(CONFIRMATION, move || self.confirmation.set(String::new()));
    }
}

pub fn list(app: App) -> AnyView {
    let notices = app.notices;
    let problem = move |(topic, lines): (Topic, Vec<String>)| {
        view! {
            <div class="notice problem">
                {super::controls::lines("", lines)}
                {icon_button("✕", "Dismiss".into(), move || notices.problems(topic, Vec::new()))}
            </div>
        }
    };
    view! {
        <section class="notices" aria-label="Notices">
            <div role="alert">{move || notices.problems.get().into_iter().map(problem).collect_view()}</div>
            <div role="status" class="notice confirmation" class:quiet=move || notices.confirmation.read().is_empty()>
                {move || notices.confirmation.get()}
            </div>
        </section>
    }
    .into_any()
}
