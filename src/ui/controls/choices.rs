//! Drop-down lists, tabs and checkboxes.

use leptos::prelude::*;

use crate::choice::Choice;
use crate::study::fields::{Checklist, Key, Select, Toggle};
use crate::ui::App;
use crate::ui::reactive::{effect, memo};

/// Pairs of id and label.
pub type Options = Vec<(String, String)>;

pub fn options<T: Choice>() -> Options {
    T::ALL.iter().map(|choice| (choice.id().into(), choice.label().into())).collect()
}

fn options_of(field: &Select) -> Options {
    (field.options)().into_iter().map(|(id, label)| (id.into(), label.into())).collect()
}

/// If none of the options is `chosen`, the list shows its first.
pub fn drop_down(
    label: &'static str,
    options: impl Fn() -> Options + Send + Sync + 'static,
    chosen: impl Fn() -> String + Send + Sync + 'static,
    choose: impl Fn(&str) + 'static,
) -> AnyView {
    erased_drop_down(label, memo(options), memo(chosen), Box::new(choose))
}

fn erased_drop_down(
    label: &'static str,
    options: Memo<Options>,
    chosen: Memo<String>,
    choose: Box<dyn Fn(&str)>,
) -> AnyView {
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
    effect(move || {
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

pub fn select(app: App, field: &'static Select) -> AnyView {
    listed(app, field, field.label, options_of(field))
}

fn listed(app: App, field: &'static Select, label: &'static str, options: Options) -> AnyView {
    let choose = move |id: &str| app.edit(&|state| _ = field.read(state, id));
    drop_down(label, move || options.clone(), move || field.write(&app.state.read()), choose)
}

/// The options that have no tab, as a list beside the tabs.
pub fn more_tabs(app: App, field: &'static Select, shown: std::ops::Range<usize>) -> AnyView {
    let all = options_of(field);
    let options = [&[(all[0].0.clone(), "More views…".into())], &all[shown.clone()]].concat();
    let holds_choice = move || all[shown.clone()].iter().any(|option| option.0 == (field.get)(&app.state.read()));
    let class = move || String::from(if holds_choice() { "more-views chosen" } else { "more-views" });
    view! { <div class=class>{listed(app, field, "More views", options)}</div> }.into_any()
}

/// Some of a field's options, as a row of buttons.
pub fn tabs(app: App, field: &'static Select, shown: std::ops::Range<usize>) -> AnyView {
    let chosen = memo(move || field.write(&app.state.read()));
    let tab = |(id, label): (&'static str, &'static str)| {
        let pressed = move || (chosen.get() == id).to_string();
        view! { <button type="button" aria-pressed=pressed on:click=move |_| app.edit(&|state| _ = field.read(state, id))>{label}</button> }
    };
    let tabs = (field.options)().into_iter().take(shown.end).skip(shown.start).map(tab).collect_view();
    view! { <div class="tabs" role="group" aria-label=field.label>{tabs}</div> }.into_any()
}

fn checkbox(label: &'static str, checked: Memo<bool>, change: Box<dyn Fn(bool)>) -> AnyView {
    view! {
        <label class="check">
            <input type="checkbox" prop:checked=move || checked.get() on:change=move |event| change(event_target_checked(&event)) />
            <span>{label}</span>
        </label>
    }
    .into_any()
}

pub fn toggle(app: App, field: &'static Toggle) -> AnyView {
    let checked = memo(move || (field.get)(&app.state.read()));
    checkbox(field.label, checked, Box::new(move |on| app.edit(&|state| (field.set)(state, on))))
}

pub fn checklist_item(app: App, list: &'static Checklist, (id, label): (&'static str, &'static str)) -> AnyView {
    let checked = memo(move || (list.get)(&app.state.read()).contains(&id));
    checkbox(label, checked, Box::new(move |on| app.edit(&|state| list.check(state, id, on))))
}
