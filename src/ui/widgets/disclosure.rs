//! Disclosures and menus. Their content exists only while they are open, so a closed one does not slow a moving slider.

use leptos::prelude::*;

#[component]
pub fn Disclosure(
    #[prop(into)] summary: Signal<String>,
    #[prop(default = "disclosure")] class: &'static str,
    /// The disclosure opens whenever this becomes true. The user can still close it.
    #[prop(optional, into)]
    is_needed: Signal<bool>,
    children: ChildrenFn,
) -> impl IntoView {
    let is_open = RwSignal::new(false);
    Effect::new(move || {
        if is_needed.get() {
            is_open.set(true);
        }
    });
    let toggled = move |event: web_sys::Event| {
        _ = is_open.try_set(event_target::<web_sys::Element>(&event).has_attribute("open"));
    };
    view! {
        <details class=class prop:open=is_open on:toggle=toggled>
            <summary>{summary}</summary>
            <div><Show when=move || is_open.get()>{children()}</Show></div>
        </details>
    }
}

/// A disclosure that floats over the page. The listeners in `ui/keyboard.rs` close it.
#[component]
pub fn Menu(summary: &'static str, children: ChildrenFn) -> impl IntoView {
    view! { <Disclosure summary class="menu">{children()}</Disclosure> }
}
