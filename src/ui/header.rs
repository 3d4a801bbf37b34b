//! The bar across the top.

use leptos::prelude::*;

use super::controls::{button, group, icon_button, tabs};
use super::{App, browser, export, help, lessons};
use crate::plot::Theme;
use crate::settings::{State, keys};

pub fn present(app: App, on: bool) {
    app.presenting.set(on);
    // Where full screen is refused, the large type still applies.
    if on {
        _ = document()
            .document_element()
            .filter(|_| document().fullscreen_enabled())
            .map(|root| root.request_fullscreen());
    } else if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
}

pub fn bar(app: App) -> AnyView {
    let reset = move || {
        let mut state = State::default();
        state.display.page = app.state.read_untracked().display.page;
        app.open(state);
        if app.files.read_untracked().exceed_a_link() {
            app.notices.confirm("Every setting is back at its default. Your files are still open.");
        }
    };
    let switch_theme = move || {
        let theme = if app.theme.get_untracked() == Theme::Dark { Theme::Light } else { Theme::Dark };
        browser::remember_theme(theme);
        app.theme.set(theme);
    };
    view! {
        <header class="bar">
            <h1>"Tripartite"</h1>
            {tabs(app, &keys::PAGE, 0..usize::MAX)}
            <div class="commands">
                <button type="button" disabled=move || app.history.is_empty() on:click=move |_| app.history.undo(app)>"Undo"</button>
                {button("Reset", reset)}
                {lessons::menu(app)}
                {export::commands(app)}
                {group("present", vec![button("Present", move || present(app, true))])}
                {icon_button("◐", "Switch between light and dark".into(), switch_theme)}
                {button("Help", help::open)}
            </div>
            <div class="presenter">
                {icon_button("‹", "Previous lesson".into(), move || lessons::step(app, false))}
                <span>"Lessons"</span>
                {icon_button("›", "Next lesson".into(), move || lessons::step(app, true))}
                {button("End presentation", move || present(app, false))}
            </div>
        </header>
    }
    .into_any()
}
