//! Choosing a view, and that view's options.

use leptos::prelude::*;

use crate::choice::Choice;
use crate::figures::STRIKE_SLIP_BASE;
use crate::settings::{View, keys};
use crate::ui::App;
use crate::ui::chart::AxesMenu;
use crate::ui::controls::{KeyControl, KeySelect, KeyTabs};
use crate::ui::widgets::{Select, SelectItem};

fn needs_records(id: &str) -> bool {
    View::from_id(id).is_some_and(View::needs_records)
}

#[component]
pub fn Toolbar() -> impl IntoView {
    let app = App::get();
    let view = app.select(|state| state.display.view);
    let channels = Memo::new(move |_| app.results.read().suite.channels.len());
    let option = move || match view.get() {
        View::Attenuation | View::Scaling => view! { <KeySelect key=&keys::MEASURE /> }.into_any(),
        View::Shape => view! { <KeySelect key=&keys::SHAPE_ANCHOR /> }.into_any(),
        View::Coefficients => view! { <KeySelect key=&keys::PARAMETER /> }.into_any(),
        View::Ratio => view! { <RatioBase /> }.into_any(),
        _ => ().into_any(),
    };
    view! {
        <div class="toolbar">
            <KeyTabs key=&keys::VIEW tabs=4 only=|id| !needs_records(id) />
            {option}
            <AxesMenu>
                <KeySelect key=&keys::UNITS />
                <Show when=move || view.get().has_period_axis()><KeySelect key=&keys::ABSCISSA /></Show>
                <Show when=move || view.get().has_free_axes()>
                    <KeySelect key=&keys::PERIOD_AXIS />
                    <KeySelect key=&keys::VALUE_AXIS />
                </Show>
                <Show when=move || view.get().has_optional_band()><KeyControl key=&keys::BAND /></Show>
            </AxesMenu>
            <Show when=move || { channels.get() > 0 || view.get().needs_records() }>
                <div class="record-views">
                    <KeyTabs key=&keys::VIEW only=needs_records />
                    <Show when=move || { channels.get() > 1 && view.get().needs_records() }><ChannelSelect /></Show>
                </div>
            </Show>
        </div>
    }
}

#[component]
fn ChannelSelect() -> impl IntoView {
    let app = App::get();
    let items = move || {
        let suite = app.results.read().suite.clone();
        let numbered = (1_u32..).zip(&suite.channels);
        numbered
            .map(|(number, measured)| SelectItem::new(number, format!("{number}. {}", measured.channel.name)))
            .collect()
    };
    let chosen = move || (app.results.read().suite.chosen_index(&app.state.read().records) + 1).to_string();
    let choose = move |id: String| app.edit(|state| state.records.channel = id.parse().unwrap_or(1.0));
    view! { <Select label="Channel" bare=true items=Signal::derive(items) value=Signal::derive(chosen) on_change=choose /> }
}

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
