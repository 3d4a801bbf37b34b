//! The controls that choose a ground-motion model, set its options and describe it.

use leptos::prelude::*;

use super::{KeyControl, StochasticControls};
use crate::base::choice::Choice;
use crate::base::input::AnyOption;
use crate::science::models::geometry::GEOMETRY_OPTIONS;
use crate::science::models::{Group, MODELS, Model, PERCENTILE, all_options, bchydro16, ngaw2, stochastic};
use crate::study::evaluation::is_offered;
use crate::study::settings::{Page, keys};
use crate::ui::App;
use crate::ui::widgets::{Checkbox, Dialog, IconButton, Select, SelectItem};

fn models_in(group: Group) -> impl Iterator<Item = &'static Model> {
    MODELS.iter().copied().filter(move |model| model.group == group)
}

#[component]
pub fn ModelSelect() -> impl IntoView {
    let app = App::get();
    let model = app.select(|state| state.scenario.model);
    let offered = Memo::new(move |_| {
        MODELS
            .iter()
            .copied()
            .filter(|model| is_offered(model, &app.state.read(), &app.results.read()))
            .collect::<Vec<_>>()
    });
    let items = move || {
        offered
            .read()
            .iter()
            .map(|model| SelectItem { group: model.group.label(), ..SelectItem::new(model.id, model.name) })
            .collect()
    };
    let choose =
        move |id: String| _ = <&Model>::from_id(&id).inspect(|model| app.edit(|state| state.choose_model(model)));
    let is_card_open = RwSignal::new(false);
    let is_hazard_page = app.select(|state| state.display.page == Page::Hazard);
    view! {
        <div class="model">
            <Select label="Model" bare=true items=Signal::derive(items) value=Signal::derive(move || model.get().id.to_owned()) on_change=choose />
            <IconButton face="i" name="About this model" on:click=move |_| is_card_open.set(true) />
            <Dialog title="About this model" open=is_card_open on_close=move || is_card_open.set(false)>
                {move || view! { <ModelCard model=model.get() /> }}
                <ModelGuide />
            </Dialog>
            <p class="meaning">{move || model.get().use_for}</p>
            <Show when=move || *model.get() == ngaw2::MODEL && !is_hazard_page.get()><MembersCheckbox /></Show>
        </div>
    }
}

/// Shows or hides the four models that the NGA-West2 model combines.
#[component]
fn MembersCheckbox() -> impl IntoView {
    let app = App::get();
    let checked = app.select(|state| ngaw2::MEMBERS.iter().all(|member| state.with.contains(member)));
    let show = move |on: bool| {
        app.edit(|state| {
            state.with.retain(|model| !ngaw2::MEMBERS.contains(model));
            state.with.extend(ngaw2::MEMBERS.iter().filter(|_| on));
        })
    };
    view! { <Checkbox label="Show its four members" checked on_change=show /> }
}

/// Lists every published model, and says when to use it.
#[component]
fn ModelGuide() -> impl IntoView {
    let app = App::get();
    let entry = move |model: &'static Model| {
        let choose = move |_| app.edit(|state| state.choose_model(model));
        view! { <li><button type="button" class="link" on:click=choose>{model.name}</button> <span>{model.use_for}</span></li> }
    };
    let group =
        move |group: Group| view! { <h4>{group.label()}</h4><ul>{models_in(group).map(entry).collect_view()}</ul> };
    view! {
        <section class="model-guide">
            <h3>"Which model?"</h3>
            {Group::ALL.into_iter().filter(|&group| group != Group::Own).map(group).collect_view()}
        </section>
    }
}

#[component]
pub fn ModelCard(model: &'static Model) -> impl IntoView {
    let scale = (model.magnitude_scale)(&App::get().state.read_untracked().scenario.options);
    view! {
        <dl class="card">
            <dt>{model.name}</dt><dd>{model.citation}</dd>
            <dt>"Use"</dt><dd>{model.use_for}</dd>
            <dt>"Equation"</dt><dd>{model.equation}</dd>
            <dt>"Magnitude"</dt><dd>{format!("{} magnitude, {}", scale.name(), scale.symbol())}</dd>
            <dt>"Distance"</dt><dd>{model.distance.words()}</dd>
            <dt>"Site"</dt><dd>{model.site_meaning}</dd>
            <dt>"Component"</dt><dd>{model.component.label()}</dd>
            <dt>"Range"</dt><dd>{model.range}</dd>
        </dl>
    }
}

/// The options of every model that follows the sliders, except those options that have a control elsewhere.
#[component]
pub fn ModelOptions() -> impl IntoView {
    let app = App::get();
    let is_stochastic = app.select(|state| {
        state.display.page != Page::Hazard && state.live_models().any(|model| *model == stochastic::MODEL)
    });
    let has_own_control = |option: &dyn AnyOption| {
        let mut elsewhere = GEOMETRY_OPTIONS.iter().chain(stochastic::MODEL.options);
        option.key() == PERCENTILE.key() || elsewhere.any(|other| other.key() == option.key())
    };
    let control = move |option: &'static dyn AnyOption| {
        let is_used = move || {
            app.state.with(|state| match state.display.page {
                // On the Hazard page each earthquake has its own depth, so the depth option is hidden.
                Page::Hazard => state.scenario.model.takes(option) && option.key() != bchydro16::DEPTH.key(),
                _ => state.live_models().any(|model| model.takes(option)),
            })
        };
        view! { <Show when=is_used><KeyControl key=keys::of_option(option) /></Show> }
    };
    view! {
        <Show when=move || is_stochastic.get()><StochasticControls /></Show>
        {all_options().into_iter().filter(|&option| !has_own_control(option)).map(control).collect_view()}
    }
}
