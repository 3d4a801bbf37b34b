//! Freezing the present curve, and the list of those frozen.

use leptos::prelude::*;

use crate::study::{LONGEST_LABEL, MOST_PINS, describe, tidy_label};
use crate::ui::App;
use crate::ui::controls::{button, icon_button, text_box};

pub fn panel(app: App) -> AnyView {
    let count = app.watch(|state| state.pins.len());
    let pin = move || {
        if count.get_untracked() < MOST_PINS {
            app.edit(&|state| state.pin());
            app.notices.confirm("Pinned. Move a slider, and the pinned curve stays where it is.");
        } else {
            app.notices.confirm(&format!("There can be at most {MOST_PINS} pins. Remove one first."));
        }
    };
    view! {
        <div class="actions">{button("Pin this curve", pin)}</div>
        <ul class="items">{move || (0..count.get()).map(|index| row(app, index)).collect_view()}</ul>
    }
    .into_any()
}

fn row(app: App, index: usize) -> AnyView {
    let pin = Memo::new(move |_| app.state.read().pins.get(index).cloned());
    let label = Signal::derive(move || pin.get().map(|pin| pin.label).unwrap_or_default());
    let rename = move |text: &str| {
        if text.chars().count() > LONGEST_LABEL {
            return Err(format!("use at most {LONGEST_LABEL} characters"));
        }
        app.adjust("label", &|state| _ = state.pins.get_mut(index).map(|pin| pin.label = tidy_label(text)));
        Ok(())
    };
    let restore = move || _ = pin.get_untracked().inspect(|pin| app.edit(&|state| state.scenario = pin.scenario));
    let number = index + 1;
    view! {
        <li>
            {text_box(format!("Pin {number} label"), "", false, label, Box::new(rename))}
            <p class="meaning">{move || pin.get().map(|pin| format!("{}, {}", pin.scenario.model.name, describe(&pin.scenario)))}</p>
            <div class="actions">
                {icon_button("Restore", format!("Restore pin {number} to the sliders"), restore)}
                {icon_button("Remove", format!("Remove pin {number}"), move || app.edit(&|state| state.remove_pin(index)))}
            </div>
        </li>
    }
    .into_any()
}
