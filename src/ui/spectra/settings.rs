//! The settings below the list of curves, which apply to a whole family or to all the records.

use leptos::prelude::*;

use crate::base::input::ValueError;
use crate::study::settings::{Page, Sweep, keys};
use crate::ui::App;
use crate::ui::controls::KeyControl;
use crate::ui::records::RemoveAllButton;
use crate::ui::widgets::{Disclosure, TextBox};

/// The settings of a family of curves. They stand apart from the family's rows, because those rows come and go as the
/// values are typed.
#[component]
pub fn SweepSettings() -> impl IntoView {
    let app = App::get();
    let over = app.select(|state| state.sweep.over);
    // A sweep over site classes takes them all, and has no values to type.
    let has_values = app.select(|state| state.sweep.has_values(&state.scenario));
    let values = app.select(|state| {
        state.sweep.values_for(&state.scenario).iter().map(f64::to_string).collect::<Vec<_>>().join(", ")
    });
    let typed = move |list: String| -> Result<(), ValueError> {
        let sweep = Sweep::with_values(over.get_untracked(), &list)?;
        app.adjust("sweep", |state| state.sweep = sweep);
        Ok(())
    };
    view! {
        <Show when=move || over.get().range().is_some()>
            <Disclosure summary="Family settings">
                <Show when=move || has_values.get()>
                    <TextBox label="Values" words=true unit=Signal::derive(move || over.get().range().map_or("", |range| range.unit)) value=values on_input=typed />
                </Show>
                <KeyControl key=&keys::SWEEP_REFERENCES />
            </Disclosure>
        </Show>
    }
}

/// Chooses which of the records' curves are drawn beside the models.
#[component]
pub fn RecordSettings() -> impl IntoView {
    let app = App::get();
    let turn_page = move |_| app.edit(|state| state.display.page = Page::Records);
    view! {
        <Show when=move || app.has_records()>
            <Disclosure summary="Record curves to show">
                <KeyControl key=&keys::SHOW_CHANNELS />
                <KeyControl key=&keys::COMBINATIONS />
                <KeyControl key=&keys::SHOW_BOUNDS />
            </Disclosure>
            <div class="actions spread">
                <button type="button" class="link" on:click=turn_page>"Scale, filter or play them"</button>
                <RemoveAllButton />
            </div>
        </Show>
    }
}
