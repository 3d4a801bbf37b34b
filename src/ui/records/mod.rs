//! The Records page: scaling a suite, processing a record, and the views of one channel.

mod actions;
mod channel;
mod export;
mod processing;
mod scaling;
mod table;

use leptos::prelude::*;

pub use actions::{RemoveAllButton, simulate};
pub use channel::ChannelSettings;

use super::App;
use super::chart::{AxesMenu, ChartKey, Charts, Playback, SpectralAxes};
use super::controls::{
    DampingSlider, DistanceSlider, KeyTabs, MagnitudeSlider, ModelSelect, PercentileSlider, PeriodSlider, SiteSlider,
    YieldingControls,
};
use super::layout::{Controls, ResultsPanel, Stage};
use super::opening::FileButton;
use super::pace::paced;
use super::widgets::{Disclosure, Select, SelectItem};
use crate::base::span::Span;
use crate::study::settings::{RecordsView, keys};

const INVITATION: &str =
    "Open accelerograms, or simulate a suite. Then scale them to a target, filter them, or let a building yield.";

#[component]
pub fn RecordsPage() -> impl IntoView {
    let app = App::get();
    let view = app.select(|state| state.display.records_view);
    let allows_yielding = app.select(|state| state.display.allows_yielding());
    let has_channels = Memo::new(move |_| !app.results.read().suite.channels.is_empty());
    let chosen_index = Memo::new(move |_| app.results.read().suite.chosen_index(&app.state.read().records));
    let chosen_id = Memo::new(move |_| app.results.read().suite.ids.get(chosen_index.get()).map(|id| id.record));
    let sentence = paced(move || {
        app.with_scene(|scene| scene.records_sentence()).or_else(|| (!app.has_records()).then(|| INVITATION.into()))
    });
    let is_in_lesson = app.select(|state| state.lesson.is_some());
    view! {
        <Controls>
            <Show when=move || view.get() == RecordsView::Suite><scaling::ScalingControls /></Show>
            <Show when=move || view.get() == RecordsView::Processing && has_channels.get()><processing::ProcessingControls /></Show>
            <h2>"Building"</h2>
            <div class="sliders">
                <PeriodSlider />
                <DampingSlider />
            </div>
            <Show when=move || allows_yielding.get()><YieldingControls /></Show>
            <div class="depth">
                <Disclosure summary="Earthquake, for models and simulations">
                    <ModelSelect />
                    <MagnitudeSlider />
                    <DistanceSlider />
                    <SiteSlider />
                    <PercentileSlider />
                </Disclosure>
            </div>
        </Controls>
        <Stage>
            <Show when=move || !is_in_lesson.get()><p class="sentence">{sentence}</p></Show>
            <div class="toolbar">
                <KeyTabs key=&keys::RECORDS_VIEW tabs=4 />
                <Show when=move || has_channels.get() && view.get().shows_one_channel()><ChannelSelect chosen_index /></Show>
                <AxesMenu><SpectralAxes /></AxesMenu>
            </div>
            <Charts />
            <Animation />
        </Stage>
        <ResultsPanel cautions=paced(move || app.with_scene(|scene| scene.cautions()))>
            <Show when=move || has_channels.get()><table::RecordingTable /></Show>
            <div class="depth">
                <div class="actions" class:first-step=move || !app.has_records()>
                    <FileButton label="Open records" />
                    <actions::SimulateSuiteButton />
                </div>
            </div>
            <ChartKey />
            <div class="depth">
                <Show when=move || has_channels.get()>
                    <export::SuiteExport />
                    <Disclosure summary=Signal::derive(move || format!("Direction and pair of channel {}", chosen_index.get() + 1))>
                        {move || chosen_id.get().map(|id| view! { <ChannelSettings id /> })}
                    </Disclosure>
                </Show>
                <Show when=move || app.has_records()><div class="actions"><RemoveAllButton /></div></Show>
            </div>
        </ResultsPanel>
    }
}

#[component]
fn ChannelSelect(chosen_index: Memo<usize>) -> impl IntoView {
    let app = App::get();
    let items = move || {
        let suite = app.results.read().suite();
        let numbered = (1_u32..).zip(&suite.channels);
        numbered
            .map(|(number, measured)| SelectItem::new(number, format!("{number}. {}", measured.channel.name)))
            .collect()
    };
    let choose = move |id: String| app.edit(|state| state.records.channel = id.parse().unwrap_or(1));
    let value = Signal::derive(move || (chosen_index.get() + 1).to_string());
    view! { <Select label="Channel" bare=true items=Signal::derive(items) value on_change=choose /> }
}

/// The playback controls, which are shown only for a view that can be played.
#[component]
fn Animation() -> impl IntoView {
    let app = App::get();
    let span_s = Memo::new(move |_| app.with_scene(|scene| scene.playback_s()));
    let starts_itself = move || app.state.read_untracked().display.records_view == RecordsView::Buildings;
    view! {
        <Show when=move || span_s.read().is_some()>
            <Playback span_s=Signal::derive(move || span_s.get().unwrap_or(Span::new(0.0, 1.0))) starts_itself=starts_itself() />
        </Show>
    }
}
