//! The ways to hand the page a file: a button, a drop, or a paste.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, Event, HtmlInputElement};

use super::intake::{open_files, open_text};
use crate::files::table::TableKind;
use crate::study::expected_on;
use crate::ui::widgets::Dialog;
use crate::ui::{App, browser};

fn expected_on_this_page(app: App) -> TableKind {
    expected_on(app.state.read_untracked().display.page)
}

/// A button that opens files of any kind. `expected` is used only for a table whose kind is ambiguous.
#[component]
pub fn FileButton(label: &'static str, #[prop(optional)] expected: TableKind) -> impl IntoView {
    let app = App::get();
    let open_chosen = move |event| {
        let input: HtmlInputElement = event_target(&event);
        open_files(app, expected, input.files());
        // Clearing the input lets the same file be chosen again.
        input.set_value("");
        if let Ok(Some(menu)) = input.closest("details.menu") {
            _ = menu.remove_attribute("open");
        }
    };
    view! { <label class="file">{label} <input type="file" multiple on:change=open_chosen /></label> }
}

/// A button that opens a box to paste into, for devices with no Ctrl+V. The box keeps its text, in case the text has to
/// be corrected.
#[component]
pub fn PasteButton() -> impl IntoView {
    let app = App::get();
    let is_open = RwSignal::new(false);
    let text = RwSignal::new(String::new());
    let open = move |_| {
        is_open.set(false);
        open_text(app, expected_on_this_page(app), text.get_untracked());
    };
    view! {
        <button type="button" on:click=move |_| is_open.set(true)>"Paste…"</button>
        <Dialog title="Paste from a spreadsheet or a file" open=is_open on_close=move || is_open.set(false)>
            <p>"An accelerogram, a spectrum, a soil profile or a flatfile, with its headings if it has any."</p>
            <textarea rows="12" aria-label="Text to open" spellcheck="false" bind:value=text></textarea>
            <div class="actions">
                <button type="button" class="primary" on:click=open>"Open this text"</button>
            </div>
        </Dialog>
    }
}

/// Lets the user drop files, and paste tables or links, anywhere on the page.
pub fn listen(app: App) {
    let dragged_files = |event: &Event| {
        let transfer = event.unchecked_ref::<DragEvent>().data_transfer();
        transfer.filter(|data| data.types().includes(&"Files".into(), 0)).inspect(|_| event.prevent_default())
    };
    browser::listen(&window(), "dragover", move |event| _ = dragged_files(&event));
    browser::listen(&window(), "drop", move |event| {
        if let Some(data) = dragged_files(&event) {
            open_files(app, expected_on_this_page(app), data.files());
        }
    });
    browser::listen(&window(), "paste", move |event| {
        let data = event.unchecked_ref::<ClipboardEvent>().clipboard_data();
        let Some(text) = data.and_then(|data| data.get_data("text/plain").ok()) else { return };
        let is_table = text.trim().contains(['\n', '\r']);
        if browser::comes_from(&event, "textarea, dialog")
            || (!is_table && browser::comes_from(&event, "input[type=text]"))
        {
            return;
        }
        if is_table {
            event.prevent_default();
            open_text(app, expected_on_this_page(app), text);
        } else if let Some((_, fragment)) = text.split_once('#') {
            _ = window().location().set_hash(fragment.trim());
        }
    });
}
