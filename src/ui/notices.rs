//! Messages that float over the page: problems until they are dismissed, confirmations briefly.

use std::time::Duration;

use leptos::prelude::*;

use super::App;
use super::browser::Timer;
use super::controls::{group, icon_button, lines, text};

const CONFIRMATION: Duration = Duration::from_secs(4);

/// A new notice replaces the last on the same topic.
#[derive(Clone, Copy, PartialEq)]
pub enum Topic {
    Link,
    Files,
    Simulation,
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

    /// Keeps what the topic already says.
    pub fn add(self, topic: Topic, lines: Vec<String>) {
        let said =
            self.problems.read_untracked().iter().find(|problem| problem.0 == topic).map(|problem| problem.1.clone());
        self.problems(topic, [said.unwrap_or_default(), lines].concat());
    }

    pub fn confirm(self, text: &str) {
        self.confirmation.set(text.into());
        self.fade.start(CONFIRMATION, move || self.confirmation.set(String::new()));
    }
}

pub fn list(app: App) -> AnyView {
    let notices = app.notices;
    let problem = move |(topic, texts): (Topic, Vec<String>)| {
        group(
            "notice problem",
            vec![lines("", texts), icon_button("✕", "Dismiss".into(), move || notices.problems(topic, Vec::new()))],
        )
    };
    let problems = move || notices.problems.get().into_iter().map(problem).collect::<Vec<_>>().into_any();
    view! {
        <section class="notices" aria-label="Notices">
            <div role="alert">{problems}</div>
            <div role="status">{app.work.status()} {text("notice confirmation", move || notices.confirmation.get())}</div>
        </section>
    }
    .into_any()
}
