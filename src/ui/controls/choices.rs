//! Drop-down lists, tabs and checkboxes.

use leptos::prelude::*;

use super::{number, when};
use crate::choice::{Choice, Item};
use crate::input::Domain;
use crate::settings::keys::{Field, Key};
use crate::ui::App;
use crate::ui::widgets::{Checkbox, Select, SelectItem};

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
    choose: impl Fn(&str) + Send + Sync + 'static,
) -> AnyView {
    let items = Signal::derive(move || options().into_iter().map(|(id, label)| SelectItem { id, label }).collect());
    view! { <Select label items value=Signal::derive(chosen) on_change=move |id: String| choose(&id) /> }.into_any()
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

fn checkbox(label: &'static str, checked: Memo<bool>, change: impl Fn(bool) + Send + Sync + 'static) -> AnyView {
    view! { <Checkbox label checked on_change=change /> }.into_any()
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
