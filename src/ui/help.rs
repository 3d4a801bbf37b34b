//! The help dialog. Its text is in help.html.

use leptos::prelude::*;
use web_sys::HtmlDialogElement;

use super::browser;

pub fn open() {
    _ = browser::find::<HtmlDialogElement>("#help").map(|dialog| dialog.show_modal());
}

pub fn dialog() -> AnyView {
    view! { <dialog id="help" aria-labelledby="help-title" inner_html=include_str!("help.html")></dialog> }.into_any()
}
