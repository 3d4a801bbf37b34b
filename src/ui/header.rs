//! The bar across the top of the page, with the page tabs and the commands that every page shares.

use leptos::prelude::*;

use super::controls::KeyTabs;
use super::export::ExportMenu;
use super::widgets::{Dialog, IconButton};
use super::{App, browser, teaching};
use crate::charts::drawing::Theme;
use crate::study::settings::{State, keys};

#[component]
pub fn Header() -> impl IntoView {
    let app = App::get();
    let history = app.history;
    let reset = move |_| {
        let mut state = State::default();
        state.display.page = app.state.read_untracked().display.page;
        app.open(state);
        if app.files.read_untracked().has_own_files() {
            app.notices.confirm("Every setting is back at its default. Your files are still open.");
        }
    };
    let switch_theme = move |_| {
        let theme = if app.theme.get_untracked() == Theme::Dark { Theme::Light } else { Theme::Dark };
        browser::remember_theme(theme);
        app.theme.set(theme);
    };
    view! {
        <header class="bar">
            <h1>"Tripartite"</h1>
            <KeyTabs key=&keys::PAGE />
            <div class="commands">
                <button type="button" on:click=move |_| app.choosing_lesson.set(true)>"Lessons"</button>
                <button type="button" class="present" on:click=move |_| teaching::present(app, true)>"Present"</button>
                <ExportMenu />
                <IconButton face="↶" name="Undo" attr:disabled=move || !history.can_undo() on:click=move |_| history.undo(app) />
                <IconButton face="↷" name="Redo" attr:disabled=move || !history.can_redo() on:click=move |_| history.redo(app) />
                <button type="button" on:click=reset>"Reset"</button>
                <IconButton face="◐" name="Switch between light and dark" on:click=switch_theme />
                <Help />
            </div>
        </header>
    }
}

/// The help dialog and its button. The text is in help.html.
#[component]
fn Help() -> impl IntoView {
    let is_open = RwSignal::new(false);
    view! {
        <IconButton face="?" name="Help" on:click=move |_| is_open.set(true) />
        <Dialog title="Reading the plot" open=is_open on_close=move || is_open.set(false)>
            <div class="help" tabindex="0" role="group" aria-label="Help text" inner_html=include_str!("help.html")></div>
        </Dialog>
    }
}
