//! Choosing a model, its own options, and its card.

use leptos::prelude::*;

use crate::choice::Choice;
use crate::models::{Input, MODELS, Model, fitted};
use crate::study::fields;
use crate::ui::App;
use crate::ui::controls::{disclosure, drop_down, group, number, select, when};

/// A fit is offered once there is one.
pub fn is_offered(app: App, model: &Model) -> bool {
    *model != fitted::MODEL
        || app.results.read().fitted.periods() > 1
        || app.state.read().live_models().any(|live| live == model)
}

pub fn chooser(app: App) -> AnyView {
    let options = move || {
        MODELS.iter().filter(|model| is_offered(app, model)).map(|model| (model.id.into(), model.name.into())).collect()
    };
    let choose =
        move |id: &str| _ = <&Model>::from_id(id).inspect(|model| app.edit(&|state| state.choose_model(model)));
    group("model", vec![drop_down("Model", options, move || app.state.read().scenario.model.id.into(), choose)])
}

/// The inputs of every model that the sliders move.
pub fn options(app: App) -> AnyView {
    let input = move |input: Input, control: fn(App) -> AnyView| {
        when(move || app.state.read().live_models().any(|model| model.takes(input)), move || control(app))
    };
    disclosure("Model options", move || {
        vec![
            input(Input::Mechanism, |app| select(app, &fields::MECHANISM)),
            input(Input::Coefficients, |app| select(app, &fields::COEFFICIENTS)),
            input(Input::Scale, |app| select(app, &fields::SCALE)),
            input(Input::Region, |app| select(app, &fields::REGION)),
            input(Input::Ratios, |app| {
                vec![select(app, &fields::RATIOS), number(app, &fields::JOHNSON_PGA)].into_any()
            }),
            input(Input::Source, crate::ui::site::source_controls),
            input(Input::Percentile, |app| number(app, &fields::PERCENTILE)),
            input(Input::DampingRule, |app| select(app, &fields::DAMPING_RULE)),
        ]
    })
}

pub fn card(app: App) -> AnyView {
    let card = |model: &'static Model| {
        let entries = [
            (model.name, model.citation),
            ("Equation", model.equation),
            ("Magnitude", model.magnitude),
            ("Distance", model.distance),
            ("Site", model.site_meaning),
            ("Component", model.component),
            ("Range", model.range),
        ];
        view! { <dl class="card">{entries.map(|(term, meaning)| view! { <dt>{term}</dt><dd>{meaning}</dd> }).into_iter().collect_view()}</dl> }.into_any()
    };
    disclosure("About this model", move || {
        MODELS
            .iter()
            .map(|&model| when(move || app.state.read().live_models().any(|live| live == model), move || card(model)))
            .collect()
    })
}
