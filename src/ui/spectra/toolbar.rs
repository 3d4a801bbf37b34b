//! Choosing a view, and that view's options.

use leptos::prelude::*;

use crate::choice::Choice;
use crate::figures::STRIKE_SLIP_BASE;
use crate::study::View;
use crate::study::fields::{self, Select};
use crate::ui::App;
use crate::ui::controls::{drop_down, menu, select, tabs, toggle, when};

/// The views that have a tab; the rest are in a list.
const TABS: usize = 4;

pub fn bar(app: App) -> AnyView {
    let view = app.watch(|state| state.display.view);
    let option = move |applies: fn(View) -> bool, field: &'static Select| {
        when(move || applies(view.get()), move || select(app, field))
    };
    let axes = vec![
        select(app, &fields::UNITS),
        select(app, &fields::ABSCISSA),
        option(View::has_free_axes, &fields::PERIOD_AXIS),
        option(View::has_free_axes, &fields::VALUE_AXIS),
        toggle(app, &fields::BAND),
    ];
    view! {
        <section class="toolbar" aria-label="View">
            {tabs(app, &fields::VIEW, 0..TABS)}
            <div class="more-views" class:chosen=move || { view.get() as usize >= TABS }>{more_views(app)}</div>
            {option(|view| matches!(view, View::Attenuation | View::Scaling), &fields::MEASURE)}
            {option(|view| view == View::Shape, &fields::SHAPE_ANCHOR)}
            {option(|view| view == View::Coefficients, &fields::PARAMETER)}
            {option(|view| view == View::Table, &fields::TABULATED)}
            {when(move || view.get() == View::Ratio, move || ratio_base(app))}
            {menu("Axes and units", axes)}
        </section>
    }
    .into_any()
}

fn more_views(app: App) -> AnyView {
    let listed = View::ALL[TABS..].iter().map(|view| (view.id().into(), view.label().into()));
    let options = [(View::default().id().into(), "More views…".into())].into_iter().chain(listed).collect();
    let chosen = Signal::derive(move || app.state.read().display.view.id().into());
    let choose = move |id: &str| app.edit(&|state| state.display.view = View::from_id(id).unwrap_or_default());
    drop_down("More views".into(), Signal::stored(options), chosen, Box::new(choose))
}

fn ratio_base(app: App) -> AnyView {
    let options = Signal::derive(move || {
        let evaluation = app.evaluation.read();
        let curves = evaluation
            .curves
            .iter()
            .filter(|curve| curve.is_listed())
            .map(|curve| (curve.id.clone(), curve.name.clone()));
        curves.chain([(STRIKE_SLIP_BASE.into(), "Each model’s strike-slip case".into())]).collect()
    });
    let chosen = Signal::derive(move || app.state.read().display.ratio_base.clone());
    drop_down(
        "Ratio to".into(),
        options,
        chosen,
        Box::new(move |id| app.edit(&|state| state.display.ratio_base = id.into())),
    )
}
