//! Choosing a model, its own options, and its card.

use leptos::prelude::*;

use crate::choice::Choice;
use crate::models::{MODELS, Model, all_options, fitted, stochastic};
use crate::settings::keys;
use crate::ui::App;
use crate::ui::controls::{control, disclosure, drop_down, group, when};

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
    let choose = move |id: &str| _ = <&Model>::from_id(id).inspect(|model| app.edit(|state| state.choose_model(model)));
    group("model", vec![drop_down("Model", options, move || app.state.read().scenario.model.id.into(), choose)])
}

/// The inputs of every model that the sliders move.
pub fn options(app: App) -> AnyView {
    let is_live = move |model: &Model| app.state.read().live_models().any(|live| live == model);
    disclosure("Model options", move || {
        // The stochastic model's options have sliders, which the Site and source page shares.
        let source = when(move || is_live(&stochastic::MODEL), move || crate::ui::site::source_controls(app));
        let others = all_options().into_iter().rev().filter(|&option| !stochastic::MODEL.takes(option)).map(|option| {
            let is_taken = move || app.state.read().live_models().any(|model| model.takes(option));
            when(is_taken, move || control(app, keys::of_option(option)))
        });
        [source].into_iter().chain(others).collect()
    })
}

pub fn card(app: App) -> AnyView {
    let card = move |model: &'static Model| {
        let entries = [
            (model.name, model.citation),
            ("Equation", model.equation),
            ("Magnitude", (model.magnitude_scale)(&app.state.read_untracked().scenario.options).symbol()),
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
