//! The Site and source page.

mod layers;

use leptos::prelude::*;

use super::chart::{AxesMenu, ChartKey, Charts};
use super::controls::{DampingSlider, DistanceSlider, KeyTabs, MagnitudeSlider, PeriodSlider, StochasticControls};
use super::layout::{Controls, ResultsPanel, Stage};
use super::pace::paced;
use super::widgets::{Table, TableText};
use super::{App, records};
use crate::charts::figures::{Fact, SiteScene};
use crate::science::models::stochastic;
use crate::study::evaluation::Caution;
use crate::study::settings::{Page, SitePanel, keys};

#[component]
pub fn SitePage() -> impl IntoView {
    let app = App::get();
    let panel = app.select(|state| state.display.site_panel);
    let show_in_spectra = move |_| {
        app.edit(|state| {
            state.choose_model(&stochastic::MODEL);
            state.display.page = Page::Spectra;
        });
    };
    let edit_layers = move |_| app.edit(|state| state.display.site_panel = SitePanel::Profile);
    view! {
        <Controls>
            <h2>"Earthquake"</h2>
            <div class="sliders">
                <MagnitudeSlider />
                <DistanceSlider />
                <DampingSlider />
                <Show when=move || matches!(panel.get(), SitePanel::Misfit | SitePanel::Energy)><PeriodSlider /></Show>
            </div>
            <h2>"Boore & Joyner’s 1991 model"</h2>
            <StochasticControls />
        </Controls>
        <Stage>
            <div class="toolbar">
                <KeyTabs key=&keys::SITE_PANEL tabs=4 />
                <AxesMenu />
            </div>
            <Charts />
        </Stage>
        <ResultsPanel cautions=paced(move || Caution::all(app.with_site(|site| site.cautions())))>
            <ChartKey />
            <div class="depth">
                <Show
                    when=move || panel.get() == SitePanel::Profile
                    fallback=move || view! { <FactTable caption="The earthquake at the site" facts=|site| site.earthquake_facts() /> }
                >
                    <layers::LayerEditor />
                </Show>
                <FactTable caption="The soil column" facts=|site| site.column_facts() />
                <div class="actions">
                    <Show when=move || panel.get() != SitePanel::Profile>
                        <button type="button" on:click=edit_layers>"Edit the layers"</button>
                    </Show>
                    <button type="button" on:click=show_in_spectra>"Show in Spectra"</button>
                    <button type="button" on:click=move |_| records::simulate(app)>"Simulate a record"</button>
                </div>
            </div>
        </ResultsPanel>
    }
}

#[component]
fn FactTable(caption: &'static str, facts: fn(&SiteScene) -> Vec<Fact>) -> impl IntoView {
    let app = App::get();
    let text = move || TableText {
        caption: caption.into(),
        headings: Vec::new(),
        rows: app.with_site(facts).into_iter().map(|fact| vec![fact.name.into(), fact.value]).collect(),
    };
    view! { <Table text=paced(text) /> }
}
