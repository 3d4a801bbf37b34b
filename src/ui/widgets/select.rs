//! A drop-down list.

use leptos::html;
use leptos::prelude::*;

use crate::choice::Choice;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SelectItem {
    pub id: String,
    pub label: String,
}

impl SelectItem {
    pub fn new(id: impl ToString, label: impl Into<String>) -> Self {
        Self { id: id.to_string(), label: label.into() }
    }
}

pub fn items_of<T: Choice>(choices: &[T]) -> Vec<SelectItem> {
    choices.iter().map(|choice| SelectItem::new(choice.id(), choice.label())).collect()
}

/// If no item has the `value`, the list shows its first.
#[component]
pub fn Select(
    #[prop(into)] label: String,
    /// The label is for screen readers only.
    #[prop(optional)]
    bare: bool,
    #[prop(into)] items: Signal<Vec<SelectItem>>,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_change: Callback<(String,)>,
) -> impl IntoView {
    let node = NodeRef::<html::Select>::new();
    let (items, value) = (Memo::new(move |_| items.get()), Memo::new(move |_| value.get()));
    let chosen = move || items.read().iter().position(|item| item.id == *value.read()).unwrap_or(0);
    // The browser moves the selection too, so it is set outright after each change.
    Effect::new(move || {
        let index = chosen();
        node.get().inspect(|list| list.set_selected_index(index as i32));
    });
    let options = move || {
        let chosen = untrack(chosen);
        let option = |(index, item): (usize, SelectItem)| view! { <option value=item.id prop:selected={index == chosen}>{item.label}</option> };
        items.get().into_iter().enumerate().map(option).collect_view()
    };
    view! {
        <label class="field">
            {(!bare).then(|| view! { <span>{label.clone()}</span> })}
            <select node_ref=node aria-label=label.clone() on:change=move |event| on_change.run((event_target_value(&event),))>
                {options}
            </select>
        </label>
    }
}
