//! Shortcuts that work anywhere on the page, and the closing of menus.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent};

use super::browser::{self, comes_from, find};
use super::{App, teaching};

const OPEN_MENU: &str = "details.menu[open]";

pub fn listen(app: App) {
    browser::listen(&window(), "keydown", move |event| {
        // Autofill sends key events that are not keyboard events.
        if let Some(event) = event.dyn_ref::<KeyboardEvent>().filter(|event| run_shortcut(app, event)) {
            event.prevent_default();
        }
    });
    browser::listen(&window(), "click", |event| close_menu_after(&event));
    browser::listen(&window(), "focusin", |event| close_menu_after(&event));
    browser::listen(&window(), "focusout", move |_| app.history.end_step());
    browser::listen(&window(), "pointerdown", move |event| {
        app.slider_held.set_value(comes_from(&event, "input[type=range], .plan"))
    });
    for release in ["pointerup", "pointercancel"] {
        browser::listen(&window(), release, move |_| {
            if app.slider_held.get_value() {
                app.slider_held.set_value(false);
                app.settle_soon();
            }
        });
    }
    browser::listen(&document(), "fullscreenchange", move |_| {
        if document().fullscreen_element().is_none() {
            app.presenting.set(false);
        }
    });
}

/// Runs the shortcut for a key press, and returns whether there was one.
fn run_shortcut(app: App, event: &KeyboardEvent) -> bool {
    let key = event.key().to_ascii_lowercase();
    let has_command_key = event.ctrl_key() || event.meta_key();
    let is_typing = comes_from(event, "input[type=text], textarea, dialog");
    let arrows_are_taken =
        is_typing || comes_from(event, "input, select") || event.default_prevented() || event.alt_key();
    let presenting = app.presenting.get_untracked();
    match key.as_str() {
        "z" if has_command_key && !is_typing && event.shift_key() => app.history.redo(app),
        "z" if has_command_key && !is_typing => app.history.undo(app),
        "y" if has_command_key && !is_typing => app.history.redo(app),
        "arrowright" | "arrowleft" if presenting && !arrows_are_taken => teaching::step(app, key == "arrowright"),
        // A presenter's remote sends Page Down and Page Up, so they work whichever control has the focus.
        "pagedown" | "pageup" if presenting => teaching::step(app, key == "pagedown"),
        "escape" if comes_from(event, "dialog") => return false,
        "escape" => match find::<HtmlElement>(&format!("{OPEN_MENU} > summary")) {
            Some(summary) => close_menu(&summary),
            None if presenting => teaching::present(app, false),
            None => return false,
        },
        _ => return false,
    }
    true
}

/// Closes the menu that has this summary, and returns the focus to the summary.
fn close_menu(summary: &HtmlElement) {
    _ = summary.parent_element().map(|menu| menu.remove_attribute("open"));
    _ = summary.focus();
}

/// Closes the open menu if the event chooses one of its commands, or is a click or a change of focus outside it.
fn close_menu_after(event: &Event) {
    let Some(menu) = find::<Element>(OPEN_MENU) else { return };
    if !menu.contains(event.target().and_then(|target| target.dyn_into().ok()).as_ref()) {
        _ = menu.remove_attribute("open");
    } else if event.type_() == "click" && comes_from(event, ".commands-list button") {
        menu.first_element_child().inspect(|summary| close_menu(summary.unchecked_ref()));
    }
}
