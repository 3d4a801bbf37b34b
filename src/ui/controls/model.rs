//! Choosing a model, its own options, and its card.

use leptos::prelude::*;

use super::{KeyControl, SourceControls};
use crate::choice::Choice;
use crate::input::AnyOption;
use crate::models::{MODELS, Model, PERCENTILE, all_options, fitted, stochastic};
use crate::settings::keys;
use crate::ui::App;
use crate::ui::widgets::{Dialog, IconButton, Select, SelectItem};

/// A fit is offered once there is one.
pub fn is_offered(app: App, model: &Model) -> bool {
    *model != fitted::MODEL
        || app.results.read().fitted.periods() > 1
        || app.state.read().live_models().any(|live| live == model)
}

#[component]
pub fn ModelSelect() -> impl IntoView {
    let app = App::get();
    let model = app.select(|state| state.scenario.model);
    let offered = Memo::new(move |_| MODELS.iter().copied().filter(|model| is_offered(app, model)).collect::<Vec<_>>());
    let items = move || offered.read().iter().map(|model| SelectItem::new(model.id, model.name)).collect();
    let choose =
        move |id: String| _ = <&Model>::from_id(&id).inspect(|model| app.edit(|state| state.choose_model(model)));
    let is_explained = RwSignal::new(false);
    view! {
        <div class="model">
            <Select label="Model" bare=true items=Signal::derive(items) value=Signal::derive(move || model.get().id.to_owned()) on_change=choose />
            <IconButton face="i" name="About this model" on:click=move |_| is_explained.set(true) />
            <Dialog title="About this model" open=is_explained on_close=move || is_explained.set(false)>
                <ModelCard model=model.get_untracked() />
            </Dialog>
        </div>
    }
}

#[component]
pub fn ModelCard(model: &'static Model) -> impl IntoView {
    let scale = (model.magnitude_scale)(&App::get().state.read_untracked().scenario.options);
    view! {
        <dl class="card">
            <dt>{model.name}</dt><dd>{model.citation}</dd>
            <dt>"Equation"</dt><dd>{model.equation}</dd>
            <dt>"Magnitude"</dt><dd>{format!("{} magnitude, {}", scale.name(), scale.symbol())}</dd>
            <dt>"Distance"</dt><dd>{model.distance}</dd>
            <dt>"Site"</dt><dd>{model.site_meaning}</dd>
            <dt>"Component"</dt><dd>{model.component}</dd>
            <dt>"Range"</dt><dd>{model.range}</dd>
        </dl>
    }
}

/// The further inputs of every model that the sliders move.
#[component]
pub fn ModelOptions() -> impl IntoView {
    let app = App::get();
    let is_stochastic = app.select(|state| state.live_models().any(|model| *model == stochastic::MODEL));
    let has_own_control = |option: &dyn AnyOption| option.key() == PERCENTILE.key() || stochastic::MODEL.takes(option);
    let control = move |option: &'static dyn AnyOption| {
        let is_taken = move || app.state.read().live_models().any(|model| model.takes(option));
        view! { <Show when=is_taken><KeyControl key=keys::of_option(option) /></Show> }
    };
    view! {
        <Show when=move || is_stochastic.get()><SourceControls /></Show>
        {all_options().into_iter().rev().filter(|&option| !has_own_control(option)).map(control).collect_view()}
    }
}
