//! Messages: problems until they are dismissed, confirmations briefly.

use std::time::Duration;

use leptos::prelude::*;

use super::App;
use super::browser::Timer;

const CONFIRMATION: Duration = Duration::from_secs(4);
/// More lines than this are folded under a summary.
const MOST_LINES: usize = 3;

/// A new notice replaces the last on the same topic.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Topic {
    Link,
    Files,
    Simulation,
    Export,
}

#[derive(Clone, Default, PartialEq)]
pub struct Notice {
    /// One for each file that was not opened.
    pub failures: Vec<String>,
    pub remarks: Vec<String>,
}

#[derive(Clone, Copy, Default)]
pub struct Notices {
    shown: RwSignal<Vec<(Topic, Notice)>>,
    confirmation: RwSignal<String>,
    fade: Timer,
}

impl Notices {
    pub fn show(self, topic: Topic, notice: Notice) {
        let mut shown = self.shown.write();
        shown.retain(|&(other, _)| other != topic);
        shown.extend((notice != Notice::default()).then_some((topic, notice)));
    }

    pub fn problems(self, topic: Topic, remarks: Vec<String>) {
        self.show(topic, Notice { remarks, ..Notice::default() });
    }

    /// Keeps what the topic already says.
    pub fn add(self, topic: Topic, more: Notice) {
        let mut notice = untrack(|| self.on(topic));
        notice.failures.extend(more.failures);
        notice.remarks.extend(more.remarks);
        self.show(topic, notice);
    }

    fn on(self, topic: Topic) -> Notice {
        self.shown
            .read()
            .iter()
            .find(|&&(other, _)| other == topic)
            .map(|(_, notice)| notice.clone())
            .unwrap_or_default()
    }

    pub fn confirm(self, text: &str) {
        self.confirmation.set(text.into());
        self.fade.start(CONFIRMATION, move || self.confirmation.set(String::new()));
    }
}

#[component]
pub fn NoticeList() -> impl IntoView {
    let app = App::get();
    let notices = app.notices;
    let topics = move || notices.shown.read().iter().map(|&(topic, _)| topic).collect::<Vec<_>>();
    view! {
        <section class="notices" aria-label="Notices">
            <div role="alert">
                <For each=topics key=|&topic| topic let:topic>
                    <div class="notice problem">
                        <div>
                            {move || view! { <Lines lines=notices.on(topic).failures counted_as="files were not opened" /> }}
                            {move || view! { <Lines lines=notices.on(topic).remarks counted_as="things to check" /> }}
                        </div>
                        <button type="button" class="icon" aria-label="Dismiss" on:click=move |_| notices.show(topic, Notice::default())>"✕"</button>
                    </div>
                </For>
            </div>
            <div role="status">{app.work.status()} <p class="notice confirmation">{notices.confirmation}</p></div>
        </section>
    }
}

#[component]
fn Lines(lines: Vec<String>, counted_as: &'static str) -> impl IntoView {
    let count = lines.len();
    let list = view! { <ul>{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul> };
    if count <= MOST_LINES {
        return list.into_any();
    }
    view! {
        <details class="disclosure">
            <summary>{format!("{count} {counted_as}")}</summary>
            {list}
        </details>
    }
    .into_any()
}
