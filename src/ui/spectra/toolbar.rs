//! The toolbar that chooses a view, and holds that view's options.

use leptos::prelude::*;

use crate::charts::figures::STRIKE_SLIP_BASE;
use crate::study::settings::{View, keys};
use crate::ui::App;
use crate::ui::chart::{AxesMenu, SpectralAxes};
use crate::ui::controls::{KeyControl, KeySelect, KeyTabs};
use crate::ui::widgets::{Select, SelectItem};

#[component]
pub fn Toolbar() -> impl IntoView {
    let app = App::get();
    let view = app.select(|state| state.display.view);
    let view_option = move || match view.get() {
        View::Attenuation | View::Scaling => view! { <KeySelect key=&keys::MEASURE /> }.into_any(),
        View::Shape => view! { <KeySelect key=&keys::SHAPE_ANCHOR /> }.into_any(),
        View::Coefficients => view! { <KeySelect key=&keys::PARAMETER /> }.into_any(),
        View::Ratio => view! { <RatioBase /> }.into_any(),
        _ => ().into_any(),
    };
    view! {
        <div class="toolbar">
            <KeyTabs key=&keys::VIEW tabs=4 />
            {view_option}
            <AxesMenu>
                <SpectralAxes />
                <Show when=move || view.get().has_optional_band()><KeyControl key=&keys::BAND /></Show>
            </AxesMenu>
        </div>
    }
}

/// Chooses the curve that the Ratio view divides by.
#[component]
fn RatioBase() -> impl IntoView {
    let app = App::get();
    let items = move || {
        let evaluation = app.evaluation.read();
        let curves = evaluation.listed().map(|curve| SelectItem::new(&curve.id, &curve.name));
        curves.chain([SelectItem::new(STRIKE_SLIP_BASE, "Each model’s strike-slip case")]).collect()
    };
    let choose = move |id: String| app.edit(|state| state.display.ratio_base = id);
    view! { <Select label="Ratio to" items=Signal::derive(items) value=app.select(|state| state.display.ratio_base.clone()) on_change=choose /> }
}
