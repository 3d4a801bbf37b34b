//! Drop-down lists, tabs and checkboxes.

use leptos::prelude::*;

use crate::study::fields::{Checklist, Key, Select, Toggle};
use crate::ui::App;

/// `options` are pairs of id and label. If none is `chosen`, the list shows its first.
pub fn drop_down(
    label: String,
    options: Signal<Vec<(String, String)>>,
    chosen: Signal<String>,
    choose: Box<dyn Fn(&str)>,
) -> AnyView {
    let (options, chosen) = (Memo::new(move |_| options.get()), Memo::new(move |_| chosen.get()));
    let items = move || {
        let chosen = chosen.get();
        let is_listed = options.read().iter().any(|option| option.0 == chosen);
        let item = |(index, (id, label)): (usize, (String, String))| {
            view! { <option prop:selected={if is_listed { id == chosen } else { index == 0 }} value=id.clone()>{label}</option> }
        };
        options.get().into_iter().enumerate().map(item).collect_view()
    };
    let node = NodeRef::<leptos::html::Select>::new();
    // The browser moves the selection too, so it is set outright after each change.
    Effect::new(move || {
        let index = options.read().iter().position(|option| option.0 == *chosen.read()).unwrap_or(0);
        node.get().inspect(|list| list.set_selected_index(index as i32));
    });
    view! {
        <label class="field">
            <span>{label.clone()}</span>
            <select node_ref=node aria-label=label on:change=move |event| choose(&event_target_value(&event))>{items}</select>
        </label>
    }
    .into_any()
}

pub fn select(app: App, field: &'static Select) -> AnyView {
    let options = (field.options)().into_iter().map(|(id, label)| (id.into(), label.into())).collect();
    let chosen = Signal::derive(move || field.write(&app.state.read()));
    drop_down(
        field.label.into(),
        Signal::stored(options),
        chosen,
        Box::new(move |id| app.edit(&|state| _ = field.read(state, id))),
    )
}

/// The options of a field from `from` up to `to`, as a row of buttons.
pub fn tabs(app: App, field: &'static Select, shown: std::ops::Range<usize>) -> AnyView {
    let chosen = app.watch(field.get);
    let tab = |(id, label): (&'static str, &'static str)| {
        let pressed = move || (chosen.get() == id).to_string();
        view! { <button type="button" aria-pressed=pressed on:click=move |_| app.edit(&|state| _ = field.read(state, id))>{label}</button> }
    };
    let tabs = (field.options)().into_iter().take(shown.end).skip(shown.start).map(tab).collect_view();
    view! { <div class="tabs" role="group" aria-label=field.label>{tabs}</div> }.into_any()
}

pub fn checkbox(label: String, checked: Signal<bool>, change: Box<dyn Fn(bool)>) -> AnyView {
    let checked = Memo::new(move |_| checked.get());
    view! {
        <label class="check">
            <input type="checkbox" prop:checked=move || checked.get() on:change=move |event| change(event_target_checked(&event)) />
            <span>{label}</span>
        </label>
    }
    .into_any()
}

pub fn toggle(app: App, field: &'static Toggle) -> AnyView {
    let checked = Signal::derive(move || (field.get)(&app.state.read()));
    checkbox(field.label.into(), checked, Box::new(move |on| app.edit(&|state| (field.set)(state, on))))
}

pub fn checklist_item(app: App, list: &'static Checklist, (id, label): (&'static str, &'static str)) -> AnyView {
    let checked = Signal::derive(move || (list.get)(&app.state.read()).contains(&id));
    checkbox(label.into(), checked, Box::new(move |on| app.edit(&|state| list.check(state, id, on))))
}
