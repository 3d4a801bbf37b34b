//! Freezing the present curve, and the list of those frozen.

use leptos::prelude::*;

use crate::input::ValueError;
use crate::settings::{LONGEST_LABEL, MOST_PINS, tidy_label};
use crate::ui::App;
use crate::ui::controls::{self, each, group, icon_button, text, text_box};

pub fn button(app: App) -> AnyView {
    controls::button("Pin this curve", move || {
        if app.state.read_untracked().pins.len() < MOST_PINS {
            app.edit(|state| state.pin());
            app.notices.confirm("Pinned. Move a slider, and the pinned curve stays where it is.");
        } else {
            app.notices.confirm(&format!("There can be at most {MOST_PINS} pins. Remove one first."));
        }
    })
}

pub fn list(app: App) -> AnyView {
    each("items", move || app.state.read().pins.len(), move |index| row(app, index))
}

fn row(app: App, index: usize) -> Vec<AnyView> {
    let pin = move || app.state.read().pins.get(index).cloned();
    let rename = move |typed: &str| {
        if typed.chars().count() > LONGEST_LABEL {
            return Err(ValueError::TooLong(LONGEST_LABEL));
        }
        app.adjust("label", |state| _ = state.pins.get_mut(index).map(|pin| pin.label = tidy_label(typed)));
        Ok(())
    };
    let restore = move || _ = untrack(pin).inspect(|pin| app.edit(|state| state.scenario = pin.scenario.clone()));
    let number = index + 1;
    let actions = vec![
        icon_button("Restore", format!("Restore pin {number} to the sliders"), restore),
        icon_button("Remove", format!("Remove pin {number}"), move || app.edit(|state| state.remove_pin(index))),
    ];
    vec![
        text_box(
            format!("Pin {number} label"),
            "",
            false,
            move || pin().map(|pin| pin.label).unwrap_or_default(),
            rename,
        ),
        text("meaning", move || {
            pin().map(|pin| format!("{}, {}", pin.scenario.model.name, pin.scenario.describe())).unwrap_or_default()
        }),
        group("actions", actions),
    ]
}
