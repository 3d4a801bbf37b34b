//! The Spectra page: the sliders, the plot, and the list of curves.

mod add;
mod details;
mod fault;
mod list;
mod row;
mod settings;
mod tables;
mod toolbar;

use leptos::prelude::*;

use super::App;
use super::chart::Charts;
use super::controls::{
    DampingSlider, DistanceSlider, MagnitudeSlider, ModelOptions, ModelSelect, PercentileSlider, PeriodSlider,
    SiteSlider, YieldingControls,
};
use super::layout::{Controls, ResultsPanel, Stage};
use super::pace::paced;
use super::widgets::Disclosure;
use crate::study::evaluation::building_sentence;
use crate::study::settings::View;

#[component]
pub fn SpectraPage() -> impl IntoView {
    let app = App::get();
    let view = app.select(|state| state.display.view);
    let is_table = move || matches!(view.get(), View::Table | View::Factors);
    view! {
        <Controls>
            <h2>"Earthquake"</h2>
            <ModelSelect />
            <div class="sliders">
                <MagnitudeSlider />
                <DistanceSlider />
                <SiteSlider />
                <PercentileSlider />
            </div>
            <h2>"Building"</h2>
            <div class="sliders">
                <PeriodSlider />
                <DampingSlider />
            </div>
            <div class="depth">
                <Disclosure summary="Yielding" is_needed=app.select(|state| state.structure.yielding().is_some())><YieldingControls /></Disclosure>
                <Disclosure summary="Model options"><ModelOptions /></Disclosure>
            </div>
        </Controls>
        <Stage>
            <BuildingSentence />
            <toolbar::Toolbar />
            <Show when=move || !is_table()><Charts /></Show>
            <Show when=move || view.get() == View::Table><tables::SpectraTable /></Show>
            <Show when=move || view.get() == View::Factors><tables::SiteFactors /></Show>
        </Stage>
        <ResultsPanel cautions=paced(move || app.evaluation.read().cautions_with_remedies())>
            <list::CurveList />
        </ResultsPanel>
    }
}

/// A sentence that says what the ordinate at the cursor means for a building.
#[component]
fn BuildingSentence() -> impl IntoView {
    let app = App::get();
    // A lesson has its own text, and needs this sentence only if it has the period's slider.
    let is_wanted = app.select(|state| state.lesson.is_none_or(|lesson| lesson.controls.contains(&"t")));
    let words = paced(move || {
        app.with_scene(|scene| building_sentence(scene.evaluation.model(), scene.cursor_s, scene.state.display.units))
    });
    view! { <Show when=move || is_wanted.get()><p class="sentence">{words}</p></Show> }
}
