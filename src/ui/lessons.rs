//! The menu of lessons, and the open lesson's text.

use leptos::prelude::*;

use super::App;
use super::controls::{self, button, icon_button};
use crate::lessons::{CHAPTERS, Chapter, Lesson};
use crate::settings::State;

pub fn step(app: App, forward: bool) {
    let current = app.state.read_untracked().lesson;
    app.open(State::of_lesson(Lesson::next_to(current, forward)));
}

pub fn menu(app: App) -> AnyView {
    let chapter = move |Chapter { title, lessons }: &Chapter| {
        let items = lessons
            .iter()
            .map(|lesson| button(lesson.title, move || app.open(State::of_lesson(lesson))))
            .collect_view();
        view! { <div class="chapter" role="group" aria-label=*title><p>{*title}</p>{items}</div> }.into_any()
    };
    controls::menu("Lessons", move || CHAPTERS.iter().map(chapter).collect())
}

pub fn banner(app: App) -> AnyView {
    let lesson = move || app.state.read().lesson;
    let words = move |part: fn(&Lesson) -> &'static str| move || String::from(lesson().map_or("", part));
    controls::when(
        move || lesson().is_some(),
        move || {
            view! {
                <section class="lesson" aria-label="Lesson">
                    <div aria-live="polite">
                        <h2>{words(|lesson| lesson.title)}</h2>
                        <p>{words(|lesson| lesson.text)}</p>
                    </div>
                    <div class="steps">
                        {icon_button("‹", "Previous lesson".into(), move || step(app, false))}
                        {icon_button("›", "Next lesson".into(), move || step(app, true))}
                        {icon_button("✕", "Close the lesson".into(), move || app.edit(|state| state.lesson = None))}
                    </div>
                </section>
            }
            .into_any()
        },
    )
}
