//! The help dialog. Its text is in help.html.

use leptos::prelude::*;

use super::{browser, controls};

pub fn open() {
    browser::show_dialog("#help");
}

pub fn dialog() -> AnyView {
    let text =
        view! { <div tabindex="0" role="group" aria-label="Help text" inner_html=include_str!("help.html")></div> };
    controls::dialog("help", "Reading the plot", vec![text.into_any()])
}
