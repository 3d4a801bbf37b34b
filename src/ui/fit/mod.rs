//! The Fit page: a regression of a ground-motion model on a flatfile.

mod columns;
mod outcome;

use leptos::prelude::*;

use super::App;
use super::chart::{AxesMenu, ChartKey, Charts};
use super::controls::{KeyControl, KeyTabs};
use super::layout::{Controls, ResultsPanel, Stage};
use super::opening::{FileButton, PasteButton, ReadAgainButton};
use super::widgets::Disclosure;
use super::work::MissingPlot;
use crate::files::table::TableKind;
use crate::science::fit::{Fit, Form};
use crate::study::evaluation::Caution;
use crate::study::settings::Attenuation;
use crate::study::settings::keys;

/// Reads the fit that is on show. Returns the default value if there is no fit.
fn with_fit<T: Default>(app: App, read: impl FnOnce(&Fit) -> T) -> T {
    app.results.read().shown_fit.as_ref().and_then(|fit| fit.as_ref().ok()).map(read).unwrap_or_default()
}

#[component]
pub fn FitPage() -> impl IntoView {
    let app = App::get();
    let has_fit = Memo::new(move |_| with_fit(app, |_| true));
    let error = Memo::new(move |_| Some(app.results.read().shown_fit.as_ref()?.as_ref().err()?.to_string()));
    let flatfile_summary = move || {
        app.files.read().flatfile.as_ref().map(|open| format!("{}: {} rows", open.name, open.table.row_count()))
    };
    view! {
        <Controls>
            <h2>"Data"</h2>
            <DataChooser />
            <h2>"Equation"</h2>
            <EquationControls />
            <div class="depth">
                <Disclosure summary="Columns">
                    <columns::ColumnRoles />
                    <ReadAgainButton table=Signal::derive(move || app.files.read().table_of_flatfile()) />
                </Disclosure>
            </div>
        </Controls>
        <Stage>
            <p class="sentence short">{flatfile_summary}</p>
            <Show when=move || has_fit.get() fallback=move || view! { <MissingPlot error /> }>
                <div class="toolbar">
                    <KeyTabs key=&keys::FIT_PANEL />
                    <AxesMenu />
                </div>
                <Charts />
            </Show>
        </Stage>
        <ResultsPanel cautions=Memo::new(move |_| Caution::all(outcome::cautions(app)))>
            <Show when=move || has_fit.get()>
                <outcome::Coefficients />
                <ChartKey />
            </Show>
            <outcome::LeftOutRows />
        </ResultsPanel>
    }
}

#[component]
fn DataChooser() -> impl IntoView {
    let app = App::get();
    let use_simulated = move |_| {
        app.edit(|state| {
            let fit = &mut state.fit;
            fit.simulated = true;
            fit.form = Form::Bj91;
            fit.attenuation = Attenuation::Paper;
        });
    };
    // Closing the flatfile is enough, because the page opens the example when it has no other data.
    let use_example = move |_| {
        app.history.end_step();
        app.change_study("example", |study| {
            study.files.flatfile = None;
            study.state.fit = Default::default();
        });
    };
    let is_example = move || app.files.read().flatfile.as_ref().is_none_or(|open| open.is_example());
    view! {
        <div class="form">
            <p class="meaning">"One row a record, with columns for event, magnitude, distance, site and the responses."</p>
            <div class="actions">
                <FileButton label="Open a flatfile" expected=TableKind::Flatfile />
                <PasteButton />
            </div>
            <div class="actions">
                <Show when=move || !is_example()>
                    <button type="button" class="link" on:click=use_example>"Use the worked example"</button>
                </Show>
                <button type="button" class="link" on:click=use_simulated>"Use Boore & Joyner’s simulations"</button>
            </div>
        </div>
    }
}

#[component]
fn EquationControls() -> impl IntoView {
    let app = App::get();
    let form = app.select(|state| state.fit.form);
    let has_typed_k = app.select(|state| state.fit.form == Form::Bj91 && state.fit.attenuation == Attenuation::Typed);
    view! {
        <div class="form">
            <KeyControl key=&keys::FORM />
            <columns::ResponseSelect />
            <columns::UnitSelect />
            <Show when=move || form.get() == Form::Bj91><KeyControl key=&keys::ATTENUATION /></Show>
            <Show when=move || has_typed_k.get()><KeyControl key=&keys::TYPED_K /></Show>
            <Show when=move || !form.get().is_always_weighted()><KeyControl key=&keys::WEIGHTED /></Show>
            <Show when=move || form.get().has_site_term()><KeyControl key=&keys::SITE_TERM /></Show>
            <KeyControl key=&keys::MIN_RECORDS />
        </div>
    }
}
