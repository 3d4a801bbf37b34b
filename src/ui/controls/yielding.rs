//! The controls of a yielding structure, at constant ductility or at constant strength.

use leptos::prelude::*;

use super::{KeyControl, KeySlider};
use crate::base::span::Span;
use crate::study::settings::keys;
use crate::ui::App;
use crate::ui::widgets::{Select, SelectItem, Track};

/// The strength when constant strength is first chosen, as a fraction of the strength needed to stay elastic.
const INITIAL_STRENGTH: f64 = 0.25;

#[component]
pub fn DuctilitySlider() -> impl IntoView {
    let track = Track::stretched(keys::DUCTILITY.limits.limits, &[(2.0, 0.1), (10.0, 0.5)]);
    view! { <KeySlider key=&keys::DUCTILITY track=track.numbered(&[1.0, 2.0, 4.0, 6.0, 8.0, 10.0]) /> }
}

#[component]
pub fn YieldingControls() -> impl IntoView {
    let app = App::get();
    let has_strength = app.select(|state| state.structure.strength.is_some());
    let items =
        vec![SelectItem::new(keys::DUCTILITY.key, "ductility"), SelectItem::new(keys::STRENGTH.key, "strength")];
    let constant_key =
        Signal::derive(move || if has_strength.get() { keys::STRENGTH.key } else { keys::DUCTILITY.key }.to_owned());
    let choose_constant = move |id: String| {
        app.edit(|state| state.structure.strength = (id == keys::STRENGTH.key).then_some(INITIAL_STRENGTH))
    };
    view! {
        <div class="form">
            <Show when=move || has_strength.get() fallback=DuctilitySlider>
                <div class="explained">
                    <KeySlider key=&keys::STRENGTH track=Track::even(Span::new(0.05, 1.0), 0.05).numbered(&[0.25, 0.5, 0.75, 1.0]) />
                    <p class="meaning">"of that needed to stay elastic"</p>
                </div>
            </Show>
            <Select label="Constant" items value=constant_key on_change=choose_constant />
            <Show when=move || app.has_records()><KeyControl key=&keys::HARDENING /></Show>
        </div>
    }
}
