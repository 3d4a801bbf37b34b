//! The Spectra page: controls, the plot, and what it says.

mod compare;
mod model;
mod pins;
mod readout;
mod sliders;
mod tables;
mod toolbar;

use leptos::prelude::*;

use super::controls::when;
use super::{App, lessons, stage};
use crate::study::View;

pub fn page(app: App) -> AnyView {
    let view = app.watch(|state| state.display.view);
    let charts = move || stage::charts(app, Memo::new(move |_| app.with_scene(|scene| scene.charts())));
    view! {
        <main class="page spectra">
            {lessons::banner(app)}
            <section class="controls" aria-label="Scenario">
                {model::chooser(app)}
                {sliders::all(app)}
                <div class="depth">
                    {model::options(app)}
                    {model::card(app)}
                    {compare::panel(app)}
                    {pins::panel(app)}
                </div>
            </section>
            {toolbar::bar(app)}
            <section class="stage" aria-label="Plot">
                {when(move || !matches!(view.get(), View::Table | View::Factors), charts)}
                {when(move || view.get() == View::Table, move || tables::spectra(app))}
                {when(move || view.get() == View::Factors, move || tables::site_factors(app))}
            </section>
            <section class="results" aria-label="Readings" tabindex="0">{readout::panel(app)}</section>
        </main>
    }
    .into_any()
}
