//! A drop-down list.

use leptos::html;
use leptos::prelude::*;

use crate::base::choice::Choice;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SelectItem {
    pub id: String,
    pub label: String,
    /// The heading that the item is listed under, together with adjacent items that have the same one. It is empty for
    /// no heading.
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

/// A drop-down list. If no item has the id `value`, the list shows its first item.
#[component]
pub fn Select(
    #[prop(into)] label: String,
    /// Hides the label from all but screen readers.
    #[prop(optional)]
    bare: bool,
    #[prop(into)] items: Signal<Vec<SelectItem>>,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_change: Callback<(String,)>,
) -> impl IntoView {
    let node = NodeRef::<html::Select>::new();
    let items = Memo::new(move |_| items.get());
    let value = Memo::new(move |_| value.get());
    let chosen_index = move || items.read().iter().position(|item| item.id == *value.read()).unwrap_or(0);
    // The browser also moves the selection, so the selected index is set explicitly after each change.
    Effect::new(move || {
        let index = chosen_index();
        node.get().inspect(|list| list.set_selected_index(index as i32));
    });
    let options = move || {
        let items = items.get();
        let chosen_index = untrack(chosen_index);
        let option = |item: &SelectItem| {
            view! { <option value=item.id.clone() prop:selected={*item == items[chosen_index]}>{item.label.clone()}</option> }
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
