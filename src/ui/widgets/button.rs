//! A button whose face is a symbol.

use leptos::prelude::*;

#[component]
pub fn IconButton(face: &'static str, #[prop(into)] name: Signal<String>) -> impl IntoView {
    view! { <button type="button" class="icon" aria-label=name title=name>{face}</button> }
}
