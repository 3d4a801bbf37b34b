//! The Hazard page: the site and the return period, the sources, and the earthquakes that matter.

mod causes;
mod controls;
mod plan;
mod source_controls;
mod sources;

use leptos::prelude::*;

pub use controls::{ReturnPeriodSlider, TruncationSelect};

use super::App;
use super::chart::{AxesMenu, ChartKey, Charts, SpectralAxes};
use super::controls::{DampingSlider, KeyTabs, ModelOptions, ModelSelect, PeriodSlider, SiteSlider};
use super::layout::{Controls, ResultsPanel, Stage};
use super::pace::paced;
use super::results::with_current;
use super::widgets::{Disclosure, Lines};
use super::work::MissingPlot;
use crate::charts::drawing::{Dash, Point};
use crate::charts::figures::HazardScene;
use crate::science::hazard::TRUNCATION;
use crate::study::evaluation::Caution;
use crate::study::settings::{HazardView, State, keys};

#[component]
pub fn HazardPage() -> impl IntoView {
    let app = App::get();
    let is_spectrum = app.select(|state| state.display.hazard_view == HazardView::Spectrum);
    let has_charts = Memo::new(move |_| !app.charts.read().is_empty());
    let error = Memo::new(move |_| app.with_hazard(|scene| scene.error().map(|error| format!("{error}."))));
    let pick_cell = move |chart: usize, point: Point| {
        if let Some(cell) = untrack(|| app.with_hazard(|scene| scene.cell_at(chart, point).cloned())) {
            causes::show(app, &cell);
        }
    };
    let scale_records = move |_| {
        with_current(app, move |study, results| {
            let scene = HazardScene::new(&study.state, results);
            let mode = scene.controlling().map(|controlling| controlling.deaggregation.mode().clone());
            app.edit(|state| state.scale_to_uniform_hazard(mode.as_ref()));
        });
    };
    view! {
        <Controls>
            <h2>"Site"</h2>
            <ModelSelect />
            <div class="sliders">
                <SiteSlider />
                <ReturnPeriodSlider />
            </div>
            <h2>"Building"</h2>
            <div class="sliders">
                <PeriodSlider />
                <DampingSlider />
            </div>
            <div class="depth">
                <Disclosure summary="Model options" is_needed=app.select(|state| !state.references.options.is_default(&TRUNCATION))>
                    <TruncationSelect />
                    <ModelOptions />
                </Disclosure>
            </div>
        </Controls>
        <Stage>
            <p class="sentence">{paced(move || app.with_hazard(|scene| scene.sentence()))}</p>
            <div class="toolbar">
                <KeyTabs key=&keys::HAZARD_VIEW />
                <AxesMenu><Show when=move || is_spectrum.get()><SpectralAxes /></Show></AxesMenu>
            </div>
            <Show when=move || has_charts.get() fallback=move || view! { <MissingPlot error /> }>
                <Charts on_pick=pick_cell />
            </Show>
        </Stage>
        <ResultsPanel cautions=paced(move || Caution::all(app.with_hazard(|scene| scene.cautions())))>
            <Show when=move || is_spectrum.get() && has_charts.get()>
                <ChartKey only=|series| series.style.dash == Dash::Solid />
                <div class="actions">
                    <button type="button" on:click=move |_| app.edit(State::show_uniform_hazard)>"Show on Spectra"</button>
                    <button type="button" on:click=scale_records>"Scale records to it"</button>
                </div>
            </Show>
            <causes::Causes />
            <sources::SourceList />
            <Lines class="notes" lines=paced(move || app.with_hazard(|scene| scene.notes())) />
        </ResultsPanel>
    }
}
