//! A drop-down list.

use leptos::html;
use leptos::prelude::*;

use crate::base::choice::Choice;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SelectItem {
    pub id: String,
    pub label: String,
    /// Neighbours that share a heading are listed under it; empty for none.
    pub group: &'static str,
}

impl SelectItem {
    pub fn new(id: impl ToString, label: impl Into<String>) -> Self {
        Self { id: id.to_string(), label: label.into(), group: "" }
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
    let items = Memo::new(move |_| items.get());
    let value = Memo::new(move |_| value.get());
    let chosen = move || items.read().iter().position(|item| item.id == *value.read()).unwrap_or(0);
    // The browser moves the selection too, so it is set outright after each change.
    Effect::new(move || {
        let index = chosen();
        node.get().inspect(|list| list.set_selected_index(index as i32));
    });
    let options = move || {
        let items = items.get();
        let chosen = untrack(chosen);
        let option = |item: &SelectItem| {
            view! { <option value=item.id.clone() prop:selected={*item == items[chosen]}>{item.label.clone()}</option> }
        };
        let group = |members: &[SelectItem]| match (members[0].group, members.iter().map(option).collect_view()) {
            ("", options) => options.into_any(),
            (heading, options) => view! { <optgroup label=heading>{options}</optgroup> }.into_any(),
        };
        items.chunk_by(|one, next| one.group == next.group).map(group).collect_view()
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
