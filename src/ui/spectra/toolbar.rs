//! Choosing a view, and that view's options.

use leptos::prelude::*;

use crate::figures::STRIKE_SLIP_BASE;
use crate::settings::View;
use crate::settings::keys::{self, Key};
use crate::ui::App;
use crate::ui::controls::{drop_down, group, menu, more_tabs, select, tabs, toggle, when};

/// The views that always have a tab.
const TABS: usize = 4;
const FIRST_RECORD_VIEW: usize = View::Traces as usize;

pub fn bar(app: App) -> Vec<AnyView> {
    let view = move || app.state.read().display.view;
    let option = move |applies: fn(View) -> bool, field: &'static dyn Key| {
        when(move || applies(view()), move || select(app, field))
    };
    let axes = move || {
        vec![
            select(app, &keys::UNITS),
            option(View::has_period_axis, &keys::ABSCISSA),
            option(View::has_free_axes, &keys::PERIOD_AXIS),
            option(View::has_free_axes, &keys::VALUE_AXIS),
            when(move || view().has_optional_band(), move || toggle(app, &keys::BAND)),
        ]
    };
    let channels = move || app.results.read().suite.channels.len();
    let record_views = move || {
        let views = tabs(app, &keys::VIEW, FIRST_RECORD_VIEW..usize::MAX);
        group("record-views", vec![views, when(move || channels() > 1, move || channel(app))])
    };
    vec![
        tabs(app, &keys::VIEW, 0..TABS),
        more_tabs(app, &keys::VIEW, TABS..FIRST_RECORD_VIEW),
        option(|view| matches!(view, View::Attenuation | View::Scaling), &keys::MEASURE),
        option(|view| view == View::Shape, &keys::SHAPE_ANCHOR),
        option(|view| view == View::Coefficients, &keys::PARAMETER),
        option(|view| view == View::Table, &keys::TABULATED),
        when(move || view() == View::Ratio, move || ratio_base(app)),
        menu("Axes", axes),
        when(move || channels() > 0 || view().needs_records(), record_views),
    ]
}

fn channel(app: App) -> AnyView {
    let options = move || {
        let bank = app.results.read().suite.clone();
        (1..)
            .zip(&bank.channels)
            .map(|(number, loaded): (u32, _)| (number.to_string(), format!("{number}. {}", loaded.channel.name)))
            .collect()
    };
    let chosen = move || (app.results.read().suite.chosen_index(&app.state.read().records) + 1).to_string();
    drop_down("Channel", options, chosen, move |id| app.edit(|state| state.records.channel = id.parse().unwrap_or(1.0)))
}

fn ratio_base(app: App) -> AnyView {
    let options = move || {
        let evaluation = app.evaluation.read();
        let curves = evaluation.listed().map(|curve| (curve.id.clone(), curve.name.clone()));
        curves.chain([(STRIKE_SLIP_BASE.into(), "Each model’s strike-slip case".into())]).collect()
    };
    let chosen = move || app.state.read().display.ratio_base.clone();
    drop_down("Ratio to", options, chosen, move |id| app.edit(|state| state.display.ratio_base = id.into()))
}
