//! The dialog that lists all the lessons, by chapter.

use leptos::prelude::*;

use super::open_lesson;
use crate::study::lessons::{CHAPTERS, Chapter, Lesson};
use crate::ui::App;
use crate::ui::widgets::Dialog;

#[component]
pub fn LessonChooser() -> impl IntoView {
    let app = App::get();
    let current = app.select(|state| state.lesson);
    let entry = move |lesson: &'static Lesson| {
        let open = move |_| {
            app.choosing_lesson.set(false);
            open_lesson(app, lesson);
        };
        view! {
            <li>
                <button type="button" aria-current=move || (current.get() == Some(lesson)).to_string() on:click=open>
                    <span class="number">{lesson.number()}</span>
                    <span>{lesson.title}</span>
                </button>
            </li>
        }
    };
    let chapter = move |Chapter { title, lessons }: &'static Chapter| {
        view! { <section><h3>{*title}</h3><ul>{lessons.iter().map(entry).collect_view()}</ul></section> }
    };
    view! {
        <Dialog title="Lessons" class="lessons" open=app.choosing_lesson on_close=move || app.choosing_lesson.set(false)>
            <div class="chapters">{CHAPTERS.iter().map(chapter).collect_view()}</div>
        </Dialog>
    }
}
