//! The rupture that the models share: its cross-section, and its settings.

use leptos::prelude::*;

use crate::charts::figures::cross_section;
use crate::science::models::geometry::{GEOMETRY_OPTIONS, WALL};
use crate::science::models::{MECHANISM, Scenario};
use crate::study::settings::keys;
use crate::ui::App;
use crate::ui::controls::{DipSlider, KeyControl, TopSlider, WidthSlider};
use crate::ui::pace::paced;
use crate::ui::widgets::Disclosure;

/// Shows the rupture, but only while a model that follows the sliders uses its geometry.
#[component]
pub fn Fault() -> impl IntoView {
    let app = App::get();
    let words = paced(move || app.evaluation.read().rupture.clone());
    view! { <Show when=move || words.read().is_some()><CrossSection words /></Show> }
}

#[component]
fn CrossSection(words: Memo<Option<String>>) -> impl IntoView {
    let app = App::get();
    let scenario: Memo<Scenario> = paced(move || app.state.read().scenario.clone());
    let is_default =
        app.select(|state| GEOMETRY_OPTIONS.iter().all(|&option| state.scenario.options.is_default(option)));
    let reset = move |_| app.edit(|state| state.scenario.options.reset(&GEOMETRY_OPTIONS));
    view! {
        <div class="fault">
            <div role="img" aria-label=words inner_html=move || cross_section(&scenario.read(), app.theme.get())></div>
            <Disclosure summary="Fault geometry">
                <KeyControl key=keys::of_option(&MECHANISM) />
                <KeyControl key=keys::of_option(&WALL) />
                <DipSlider />
                <TopSlider />
                <WidthSlider />
                <p class="meaning">
                    "Until you set them, the dip follows the fault type, and the depth and width follow the magnitude. "
                    {words}
                </p>
                <div class="actions"><button type="button" disabled=is_default on:click=reset>"Back to the defaults"</button></div>
            </Disclosure>
        </div>
    }
}
