//! The Spectra page: the sliders, the plot, and the list of curves.

mod add;
mod details;
mod fault;
mod list;
mod records;
mod row;
mod scale;
mod sweep;
mod tables;
mod toolbar;

use leptos::prelude::*;

pub use records::simulate;

use super::App;
use super::chart::{Charts, Playback};
use super::controls::{
    DampingSlider, DistanceSlider, MagnitudeSlider, ModelOptions, ModelSelect, PercentileSlider, PeriodSlider,
    SiteSlider,
};
use super::layout::{Controls, Results, Stage};
use super::pace::paced;
use super::widgets::Disclosure;
use crate::evaluation::building_sentence;
use crate::settings::View;
use crate::span::Span;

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
                <Disclosure summary="Model options"><ModelOptions /></Disclosure>
            </div>
        </Controls>
        <Stage>
            <Sentence />
            <toolbar::Toolbar />
            <Show when=move || !is_table()><Charts /></Show>
            <Show when=move || view.get() == View::Table><tables::SpectraTable /></Show>
            <Show when=move || view.get() == View::Factors><tables::SiteFactors /></Show>
            <Animation />
        </Stage>
        <Results cautions=paced(move || app.evaluation.read().cautions_with_remedies())>
            <list::CurveList />
        </Results>
    }
}

/// What the cursor means for a building or, in a view of one record, what that record is.
#[component]
fn Sentence() -> impl IntoView {
    let app = App::get();
    // A lesson has its own words, and needs these only if it is about the period.
    let is_wanted = app.select(|state| state.lesson.is_none_or(|lesson| lesson.controls.contains(&"t")));
    let words = paced(move || {
        app.with_scene(|scene| {
            let display = &scene.state.display;
            let of_record = display.view.needs_records().then(|| scene.record_measures()).flatten();
            of_record.unwrap_or_else(|| building_sentence(scene.evaluation.model(), scene.cursor_s, display.units))
        })
    });
    view! { <Show when=move || is_wanted.get()><p class="sentence">{words}</p></Show> }
}

#[component]
fn Animation() -> impl IntoView {
    let app = App::get();
    let span_s = Memo::new(move |_| app.with_scene(|scene| scene.playback_s()));
    let starts_itself = move || app.state.read_untracked().display.view == View::Buildings;
    view! {
        <Show when=move || span_s.read().is_some()>
            <Playback span_s=Signal::derive(move || span_s.get().unwrap_or(Span::new(0.0, 1.0))) starts_itself=starts_itself() />
        </Show>
    }
}
