//! The controls of the return period, and of the truncation of the ground-motion scatter.

use leptos::prelude::*;

use crate::base::input::AnyOption;
use crate::science::hazard::{TRUNCATION, YEARS, chance_in_design_life, truncation_words};
use crate::study::settings::keys;
use crate::ui::App;
use crate::ui::controls::KeySlider;
use crate::ui::widgets::{Select, SelectItem, Track};

/// The slider's return periods, in years. They are about evenly spaced on a logarithmic scale, and include those for a
/// 50%, 20%, 10%, 5%, 2% and 1% chance of exceedance in 50 years.
const RETURN_PERIODS: [u32; 32] = [
    30, 43, 55, 72, 100, 125, 150, 185, 225, 270, 325, 400, 475, 570, 700, 825, 975, 1200, 1500, 1750, 2100, 2475,
    3000, 3600, 4200, 4975, 6000, 7500, 10_000, 20_000, 50_000, 100_000,
];

#[component]
pub fn ReturnPeriodSlider() -> impl IntoView {
    let chance = App::get().select(|state| chance_in_design_life(state.references.options.get(&YEARS)));
    let track = Track::listed(RETURN_PERIODS.map(f64::from).to_vec()).numbered(&[72.0, 475.0, 2475.0]);
    view! {
        <div class="explained wide">
            <KeySlider key=keys::of_option(&YEARS) track />
            <p class="meaning">"a chance of " {chance}</p>
        </div>
    }
}

#[component]
pub fn TruncationSelect() -> impl IntoView {
    let app = App::get();
    let chosen = app.select(|state| state.references.options.get(&TRUNCATION));
    let items = move || {
        let mut sigmas = vec![3.0, 2.0, 1.0, 0.0];
        sigmas.extend(chosen.get().filter(|typed| !sigmas.contains(typed)));
        let truncated =
            sigmas.into_iter().map(|sigmas| SelectItem::new(sigmas, truncation_words(sigmas).replace("scatter ", "")));
        [SelectItem::new("", "in full")].into_iter().chain(truncated).collect()
    };
    let value = Signal::derive(move || TRUNCATION.write(&app.state.read().references.options));
    let choose = move |text: String| app.edit(|state| _ = TRUNCATION.read(&mut state.references.options, &text));
    view! { <Select label="Scatter" items=Signal::derive(items) value on_change=choose /> }
}
