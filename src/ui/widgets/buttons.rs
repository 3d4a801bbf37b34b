//! Icon buttons and checkboxes.

use leptos::prelude::*;

/// A button whose face is a symbol. `name` is its tooltip and its accessible name.
#[component]
pub fn IconButton(face: &'static str, #[prop(into)] name: Signal<String>) -> impl IntoView {
    view! { <button type="button" class="icon" aria-label=name title=name>{face}</button> }
}

#[component]
pub fn Checkbox(
    #[prop(into)] label: String,
    #[prop(into)] checked: Signal<bool>,
    #[prop(into)] on_change: Callback<(bool,)>,
) -> impl IntoView {
    view! {
        <label class="check">
            <input type="checkbox" prop:checked=checked on:change=move |event| on_change.run((event_target_checked(&event),)) />
            <span>{label}</span>
        </label>
    }
}
