//! Shortcuts that work anywhere on the page, and the closing of menus.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent};

use super::browser::{comes_from, find, listen as on};
use super::{App, teaching};

const OPEN_MENU: &str = "details.menu[open]";

pub fn listen(app: App) {
    on(&window(), "keydown", move |event| {
        // Autofill sends key events that are not keyboard events.
        if let Some(event) = event.dyn_ref::<KeyboardEvent>().filter(|event| shortcut(app, event)) {
            event.prevent_default();
        }
    });
    on(&window(), "click", |event| close_menus(&event));
    on(&window(), "focusin", |event| close_menus(&event));
    on(&window(), "focusout", move |_| app.history.end_step());
    on(&window(), "pointerdown", move |event| app.slider_held.set_value(comes_from(&event, "input[type=range]")));
    for release in ["pointerup", "pointercancel"] {
        on(&window(), release, move |_| {
            if app.slider_held.get_value() {
                app.slider_held.set_value(false);
                app.settle_soon();
            }
        });
    }
    on(&document(), "fullscreenchange", move |_| {
        if document().fullscreen_element().is_none() {
            app.presenting.set(false);
        }
    });
}

/// Whether the key was one of ours.
fn shortcut(app: App, event: &KeyboardEvent) -> bool {
    let key = event.key().to_ascii_lowercase();
    let command = event.ctrl_key() || event.meta_key();
    let typing = comes_from(event, "input[type=text], textarea, dialog");
    let uses_arrows = typing || comes_from(event, "input, select") || event.default_prevented() || event.alt_key();
    let presenting = app.presenting.get_untracked();
    match key.as_str() {
        "z" if command && !typing && event.shift_key() => app.history.redo(app),
        "z" if command && !typing => app.history.undo(app),
        "y" if command && !typing => app.history.redo(app),
        "arrowright" | "arrowleft" if presenting && !uses_arrows => teaching::step(app, key == "arrowright"),
        // A presenter's remote sends these, whichever control has the focus.
        "pagedown" | "pageup" if presenting => teaching::step(app, key == "pagedown"),
        "escape" if comes_from(event, "dialog") => return false,
        "escape" => match find::<HtmlElement>(&format!("{OPEN_MENU} > summary")) {
            Some(summary) => close(&summary),
            None if presenting => teaching::present(app, false),
            None => return false,
        },
        _ => return false,
    }
    true
}

fn close(summary: &HtmlElement) {
    _ = summary.parent_element().map(|menu| menu.remove_attribute("open"));
    _ = summary.focus();
}

/// A menu closes when one of its commands is chosen, or when attention moves elsewhere.
fn close_menus(event: &Event) {
    let Some(menu) = find::<Element>(OPEN_MENU) else { return };
    if !menu.contains(event.target().and_then(|target| target.dyn_into().ok()).as_ref()) {
        _ = menu.remove_attribute("open");
    } else if event.type_() == "click" && comes_from(event, ".commands-list button") {
        menu.first_element_child().inspect(|summary| close(summary.unchecked_ref()));
    }
}
