//! A box for a typed value. A value that cannot be used changes nothing, and the box says what is allowed.

use leptos::html;
use leptos::prelude::*;

use crate::base::input::ValueError;

/// Counts the times that all settings were replaced, each of which clears every refused value.
#[derive(Clone, Copy)]
pub struct Resets(pub RwSignal<u32>);

#[component]
pub fn TextBox(
    #[prop(into)] label: Signal<String>,
    #[prop(optional, into)] unit: Signal<&'static str>,
    /// Whether the box takes words instead of a number.
    #[prop(optional)]
    words: bool,
    /// Hides the label from all but screen readers.
    #[prop(optional)]
    bare: bool,
    #[prop(optional, into)] placeholder: Signal<String>,
    /// The value in use. It never overwrites the typing that caused it, so "6." can become "6.5".
    #[prop(into)]
    value: Signal<String>,
    #[prop(into)] on_input: Callback<(String,), Result<(), ValueError>>,
) -> impl IntoView {
    let node = NodeRef::<html::Input>::new();
    let value = Memo::new(move |_| value.get());
    let problem = RwSignal::new(None::<ValueError>);
    let value_after_typing = StoredValue::new(None::<String>);
    let resets = use_context::<Resets>();

    Effect::new(move |last_resets: Option<Option<u32>>| {
        let value = value.get();
        let resets = resets.map(|Resets(count)| count.get());
        let was_typed = last_resets == Some(resets) && value_after_typing.read_value().as_ref() == Some(&value);
        if let Some(input) = node.get().filter(|_| !was_typed) {
            input.set_value(&value);
            value_after_typing.set_value(None);
            if problem.read_untracked().is_some() {
                problem.set(None);
            }
        }
        resets
    });
    let typed = move |event| {
        let outcome = on_input.run((event_target_value(&event),));
        value_after_typing.set_value(Some(value.get_untracked()));
        problem.set(outcome.err());
    };
    // A refused value stays in its box, marked, until it is mended or the value changes another way.
    let on_blur = move |_| {
        if let (Some(Some(input)), Some(None)) = (node.try_get_untracked(), problem.try_get_untracked()) {
            input.set_value(&value.read_untracked());
        }
    };
    // The message gives the value in use, because the first digits of a refused number may have been applied as they
    // were typed.
    let refusal = move |allowed: ValueError| match value.get().as_str() {
        "" => format!("Not applied: {allowed}."),
        in_use => format!("Not applied: {allowed}. In use: {in_use}."),
    };
    let name = move || match unit.get() {
        "" => label.get(),
        unit => format!("{} ({unit})", label.read()),
    };
    view! {
        <label class="field" class:words=words>
            {(!bare).then(|| view! { <span>{label}</span> })}
            <input
                node_ref=node
                type="text"
                inputmode=if words { "text" } else { "decimal" }
                autocomplete="off"
                placeholder=placeholder
                aria-label=name
                aria-invalid=move || problem.read().is_some().to_string()
                on:input=typed
                on:blur=on_blur
            />
            <span class="unit">{unit}</span>
        </label>
        <p class="problem" aria-live="polite">{move || problem.get().map(refusal)}</p>
    }
}
