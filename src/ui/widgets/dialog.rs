//! A modal dialog, whose content exists only while it is open.

use leptos::html;
use leptos::prelude::*;

#[component]
pub fn Dialog(
    title: &'static str,
    #[prop(optional)] class: &'static str,
    #[prop(into)] open: Signal<bool>,
    /// Called when the user closes the dialog, by its button or with Escape.
    #[prop(into)]
    on_close: Callback<()>,
    children: ChildrenFn,
) -> impl IntoView {
    let node = NodeRef::<html::Dialog>::new();
    Effect::new(move || match node.get() {
        Some(dialog) if open.get() && !dialog.open() => _ = dialog.show_modal(),
        Some(dialog) if !open.get() => dialog.close(),
        _ => {}
    });
    // The close event comes late, and by then the dialog may have been opened again.
    let closed = move |_| {
        if open.get_untracked() && node.get_untracked().is_some_and(|dialog| !dialog.open()) {
            on_close.run(());
        }
    };
    view! {
        <dialog node_ref=node class=class aria-label=title on:close=closed>
            // A form would close the dialog by itself, but not in a frame that lacks `allow-forms`.
            <div class="dialog-heading">
                <h2>{title}</h2>
                <button type="button" on:click=move |_| on_close.run(())>"Close"</button>
            </div>
            <div class="dialog-content">
                <Show when=move || open.get()>{children()}</Show>
            </div>
        </dialog>
    }
}
