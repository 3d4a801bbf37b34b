//! Messages to the user. A problem stays until it is dismissed, and a confirmation goes after a few seconds.

use std::time::Duration;

use leptos::prelude::*;

use super::App;
use super::browser::Timer;
use super::widgets::{Disclosure, IconButton, Lines};
use super::work::WorkStatus;

const CONFIRMATION_DURATION: Duration = Duration::from_secs(4);
/// A list with more lines than this is folded under a summary.
const MOST_UNFOLDED_LINES: usize = 3;

/// The subject of a notice. The page shows at most one notice on each topic.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Topic {
    Link,
    Files,
    Simulation,
    Scaling,
    Export,
    Restoring,
    StoringOpen,
    StoringSetAside,
}

#[derive(Clone, Default, PartialEq)]
pub struct Notice {
    /// One message for each file that was not opened.
    pub failures: Vec<String>,
    pub remarks: Vec<String>,
}

#[derive(Clone, Copy, Default)]
pub struct Notices {
    shown: RwSignal<Vec<(Topic, Notice)>>,
    confirmation: RwSignal<String>,
    confirmation_timer: Timer,
}

impl Notices {
    /// Replaces the notice on a topic. An empty notice clears the topic.
    pub fn show(self, topic: Topic, notice: Notice) {
        if notice == untrack(|| self.notice_on(topic)) {
            return;
        }
        let mut shown = self.shown.write();
        shown.retain(|&(other, _)| other != topic);
        shown.extend((notice != Notice::default()).then_some((topic, notice)));
    }

    /// Replaces the notice on a topic with these remarks.
    pub fn problems(self, topic: Topic, remarks: Vec<String>) {
        self.show(topic, Notice { remarks, ..Notice::default() });
    }

    /// Adds to the notice on a topic, and keeps what it already says.
    pub fn add(self, topic: Topic, more: Notice) {
        let mut notice = untrack(|| self.notice_on(topic));
        notice.failures.extend(more.failures);
        notice.remarks.extend(more.remarks);
        self.show(topic, notice);
    }

    /// Takes back the remarks on a file that has been read again.
    pub fn withdraw_remarks_on(self, file: &str) {
        let mut notice = untrack(|| self.notice_on(Topic::Files));
        notice.remarks.retain(|remark| !remark.strip_prefix(file).is_some_and(|rest| rest.starts_with(':')));
        self.show(Topic::Files, notice);
    }

    fn notice_on(self, topic: Topic) -> Notice {
        self.shown
            .read()
            .iter()
            .find(|&&(other, _)| other == topic)
            .map(|(_, notice)| notice.clone())
            .unwrap_or_default()
    }

    /// Shows a brief message in the status corner.
    pub fn confirm(self, text: &str) {
        self.confirmation.set(text.into());
        self.confirmation_timer.start(CONFIRMATION_DURATION, move || self.confirmation.set(String::new()));
    }
}

/// The notices. They lie above the page and in its flow, so that they cover nothing.
#[component]
pub fn Problems() -> impl IntoView {
    let app = App::get();
    let notices = app.notices;
    let topics = move || notices.shown.read().iter().map(|&(topic, _)| topic).collect::<Vec<_>>();
    let bring_back = move |_| {
        app.history.end_step();
        app.bring_back_files("aside");
    };
    view! {
        <section class="problems" aria-label="Notices">
            <div role="alert">
                <For each=topics key=|&topic| topic let:topic>
                    <div class="notice">
                        <div>
                            <FoldedLines lines=Signal::derive(move || notices.notice_on(topic).failures) counted_as="files were not opened" />
                            <FoldedLines lines=Signal::derive(move || notices.notice_on(topic).remarks) counted_as="things to check" />
                        </div>
                        <IconButton face="✕" name="Dismiss" on:click=move |_| notices.show(topic, Notice::default()) />
                    </div>
                </For>
            </div>
            <Show when=move || app.set_aside.read().is_some()>
                <p class="aside">
                    "Your files are set aside, so that this plot starts clean. "
                    <button type="button" class="link" on:click=bring_back>"Bring them back"</button>
                </p>
            </Show>
        </section>
    }
}

#[component]
fn FoldedLines(lines: Signal<Vec<String>>, counted_as: &'static str) -> impl IntoView {
    let summary = Signal::derive(move || format!("{} {counted_as}", lines.read().len()));
    view! {
        <Show when=move || { lines.read().len() > MOST_UNFOLDED_LINES } fallback=move || view! { <Lines lines /> }>
            <Disclosure summary><Lines lines /></Disclosure>
        </Show>
    }
}

/// Shows progress and confirmations, in the corner below the sliders.
#[component]
pub fn Status() -> impl IntoView {
    let confirmation = App::get().notices.confirmation;
    view! {
        <div class="status" role="status">
            <WorkStatus />
            <p class="toast confirmation">{confirmation}</p>
        </div>
    }
}
