//! Drop-down lists, tabs and checkboxes.

use leptos::prelude::*;

use super::{number, when};
use crate::choice::{Choice, Item};
use crate::input::Domain;
use crate::settings::keys::{Field, Key};
use crate::ui::App;

/// Pairs of id and label.
pub type Options = Vec<(String, String)>;

pub fn options<T: Choice>() -> Options {
    T::ALL.iter().map(|choice| (choice.id().into(), choice.label().into())).collect()
}

fn options_of(field: &dyn Key) -> Options {
    let Domain::OneOf(items) = field.domain() else { return Vec::new() };
    items.into_iter().map(|item| (item.id.into(), item.label.into())).collect()
}

/// The control that suits an option of a model or a design spectrum, for as long as the option applies.
pub fn control(app: App, field: &'static dyn Key) -> AnyView {
    when(
        move || field.applies(&app.state.read()),
        move || if matches!(field.domain(), Domain::Number(_)) { number(app, field) } else { select(app, field) },
    )
}

/// If none of the options is `chosen`, the list shows its first.
pub fn drop_down(
    label: &'static str,
    options: impl Fn() -> Options + Send + Sync + 'static,
    chosen: impl Fn() -> String + Send + Sync + 'static,
    choose: impl Fn(&str) + 'static,
) -> AnyView {
    let (options, chosen) = (Memo::new(move |_| options()), Memo::new(move |_| chosen()));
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
            <span>{label}</span>
            <select node_ref=node aria-label=label on:change=move |event| choose(&event_target_value(&event))>{items}</select>
        </label>
    }
    .into_any()
}

pub fn select(app: App, field: &'static dyn Key) -> AnyView {
    listed(app, field, field.label(), options_of(field))
}

fn listed(app: App, field: &'static dyn Key, label: &'static str, options: Options) -> AnyView {
    let choose = move |id: &str| app.edit(|state| _ = field.read(state, id));
    drop_down(label, move || options.clone(), move || field.write(&app.state.read()), choose)
}

/// The options that have no tab, as a list beside the tabs.
pub fn more_tabs(app: App, field: &'static dyn Key, shown: std::ops::Range<usize>) -> AnyView {
    let all = options_of(field);
    let options = [&[(all[0].0.clone(), "More views…".into())], &all[shown.clone()]].concat();
    let holds_choice = move || all[shown.clone()].iter().any(|option| option.0 == field.write(&app.state.read()));
    let class = move || String::from(if holds_choice() { "more-views chosen" } else { "more-views" });
    view! { <div class=class>{listed(app, field, "More views", options)}</div> }.into_any()
}

/// Some of a field's options, as a row of buttons.
pub fn tabs(app: App, field: &'static dyn Key, shown: std::ops::Range<usize>) -> AnyView {
    let chosen = Memo::new(move |_| field.write(&app.state.read()));
    let tab = |Item { id, label }| {
        let pressed = move || (chosen.get() == id).to_string();
        view! { <button type="button" aria-pressed=pressed on:click=move |_| app.edit(|state| _ = field.read(state, id))>{label}</button> }
    };
    let Domain::OneOf(items) = field.domain() else { return ().into_any() };
    let tabs = items.into_iter().take(shown.end).skip(shown.start).map(tab).collect_view();
    view! { <div class="tabs" role="group" aria-label=field.label()>{tabs}</div> }.into_any()
}

fn checkbox(label: &'static str, checked: Memo<bool>, change: impl Fn(bool) + 'static) -> AnyView {
    view! {
        <label class="check">
            <input type="checkbox" prop:checked=move || checked.get() on:change=move |event| change(event_target_checked(&event)) />
            <span>{label}</span>
        </label>
    }
    .into_any()
}

pub fn toggle(app: App, field: &'static Field<bool>) -> AnyView {
    let checked = Memo::new(move |_| *(field.get)(&app.state.read()));
    checkbox(field.label, checked, move |on| app.edit(|state| *(field.get_mut)(state) = on))
}

pub fn checklist_item<T: Choice + Send + Sync>(app: App, list: &'static Field<Vec<T>>, item: T) -> AnyView {
    let checked = Memo::new(move |_| (list.get)(&app.state.read()).contains(&item));
    let change = move |on: bool| {
        app.edit(|state| {
            let chosen = (list.get_mut)(state);
            chosen.retain(|&other| other != item);
            chosen.extend(on.then_some(item));
        })
    };
    checkbox(item.label(), checked, change)
}
