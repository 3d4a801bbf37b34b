//! What an open lesson adds to a page: its title, its text and its controls.

use leptos::prelude::*;

use super::{present, step};
use crate::study::lessons::Lesson;
use crate::ui::App;
use crate::ui::address::full_link;
use crate::ui::controls::NamedControl;
use crate::ui::widgets::IconButton;

const PAGE_TITLE: &str = "Tripartite: earthquake response spectra";

/// Returns the lecturer's own words if there are any, and otherwise the lesson's.
fn own_or_lesson_text(own: &str, of_lesson: Option<&str>) -> String {
    if own.is_empty() { of_lesson.unwrap_or_default() } else { own }.into()
}

#[component]
pub fn Headline() -> impl IntoView {
    let app = App::get();
    let lesson = app.select(|state| state.lesson);
    let title = app.select(|state| own_or_lesson_text(&state.title, state.lesson.map(|lesson| lesson.title)));
    let is_embedded = app.select(|state| state.display.embedded);
    Effect::new(move || {
        let title = title.get();
        document().set_title(&if title.is_empty() { PAGE_TITLE.into() } else { format!("{title} | Tripartite") });
    });
    let counter = move || {
        lesson.get().map_or("Lessons".into(), |lesson| format!("{} of {}", lesson.number(), Lesson::all().count()))
    };
    let close = move |_| {
        app.bring_back("lesson", |study, aside| *study = aside);
        app.adjust("lesson", |state| {
            state.lesson = None;
            state.title.clear();
            state.text.clear();
        });
        app.history.end_step();
    };
    let unembedded_link = move || {
        let mut state = app.state.get();
        state.display.embedded = false;
        full_link(&state)
    };
    view! {
        <Show when=move || !title.read().is_empty() || app.presenting.get() || is_embedded.get()>
            <section class="headline" aria-label="Lesson">
                <div aria-live="polite">
                    <Show when=move || !title.read().is_empty()><h2>{title}</h2></Show>
                    <p>{move || lesson.get().map(|lesson| lesson.figure)}</p>
                </div>
                <Show when=move || !is_embedded.get() fallback=move || view! { <a href=unembedded_link target="_blank">"Open in Tripartite"</a> }>
                    <div class="steps">
                        <Show when=move || lesson.get().is_some() || app.presenting.get()>
                            <IconButton face="‹" name="Previous lesson" on:click=move |_| step(app, false) />
                            <button type="button" title="Go to a lesson" on:click=move |_| app.choosing_lesson.set(true)>{counter}</button>
                            <IconButton face="›" name="Next lesson" on:click=move |_| step(app, true) />
                        </Show>
                        <Show when=move || app.presenting.get() fallback=move || view! { <IconButton face="✕" name="Close the lesson" on:click=close /> }>
                            <IconButton face="✕" name="End presentation" on:click=move |_| present(app, false) />
                        </Show>
                    </div>
                </Show>
            </section>
        </Show>
    }
}

#[component]
pub fn LessonText() -> impl IntoView {
    let text = App::get().select(|state| own_or_lesson_text(&state.text, state.lesson.map(|lesson| lesson.text)));
    view! { <Show when=move || !text.read().is_empty()><p class="lesson-text">{text}</p></Show> }
}

/// The controls that the open lesson names.
#[component]
pub fn LessonControls() -> impl IntoView {
    let names = App::get().select(|state| state.lesson.map_or(&[][..], |lesson| lesson.controls));
    view! {
        <div class="sliders">
            <For each=move || names.get() key=|name| **name let:name><NamedControl name /></For>
        </div>
    }
}
