//! Copying text and links.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::ui::address::full_link;
use crate::ui::{App, browser};

/// Where the clipboard is closed to the page, the text is saved as a file instead.
pub fn copy(app: App, text: String, confirmation: &'static str) {
    spawn_local(async move {
        if browser::copy(&text).await {
            app.notices.confirm(confirmation);
        } else {
            browser::download("tripartite.txt", "text/plain", &text);
            app.notices.confirm("The browser does not allow copying here, so the text was saved as a file.");
        }
    });
}

pub fn copy_link(app: App) {
    let without_files = "Link copied. Your open files are not in it; Save study keeps them.";
    let confirmation = if app.files.read_untracked().has_own_files() { without_files } else { "Link copied." };
    copy(app, full_link(&app.state.read_untracked()), confirmation);
}
