//! Lessons, a lecturer's own title and text, and presenting.

mod chooser;
mod headline;
mod own_lesson;

use leptos::prelude::*;

pub use chooser::LessonChooser;
pub use headline::{Headline, LessonControls, LessonText};
pub use own_lesson::OwnLessonDialog;

use super::App;
use crate::study::lessons::Lesson;
use crate::study::settings::State;

fn open_lesson(app: App, lesson: &'static Lesson) {
    let mut state = State::of_lesson(lesson);
    state.display.embedded = app.state.read_untracked().display.embedded;
    app.open_clean(state);
}

/// Opens the next lesson, or the previous one.
pub fn step(app: App, forward: bool) {
    let current = app.state.read_untracked().lesson;
    open_lesson(app, Lesson::next_to(current, forward));
}

/// Starts or ends a presentation, which has large type and fills the screen.
pub fn present(app: App, on: bool) {
    app.presenting.set(on);
    // Where full screen is refused, the large type still applies.
    if on && document().fullscreen_enabled() {
        _ = document().document_element().map(|root| root.request_fullscreen());
    } else if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
}
