//! Adding, changing and removing recordings.

use leptos::prelude::*;

use crate::science::suite::{Synthetic, Treatment};
use crate::study::settings::MOST_SYNTHETIC;
use crate::study::settings::Page;
use crate::ui::App;

pub fn simulate(app: App) {
    if app.state.read_untracked().records.synthetic.len() == MOST_SYNTHETIC {
        return app
            .notices
            .confirm(&format!("There can be at most {MOST_SYNTHETIC} simulated records. Remove one first."));
    }
    app.edit(|state| {
        state.records.simulate(&state.scenario);
        state.display.page = Page::Spectra;
    });
    app.notices.confirm("A synthetic record from the stochastic model, for eastern North America.");
}

#[component]
pub fn SimulateSuiteButton() -> impl IntoView {
    let app = App::get();
    let simulate = move |_| {
        app.edit(|state| {
            state.records.simulate_suite(&state.scenario);
            // On Spectra, each pair's one curve is crowd enough.
            state.records.show_channels = false;
        });
        if let Some((Synthetic { scenario, .. }, _)) = app.state.get_untracked().records.synthetic.last() {
            let (magnitude, distance_km) = (scenario.magnitude, scenario.distance_km);
            app.notices.confirm(&format!("Synthetic pairs for M {magnitude}, {distance_km} km from the hypocentre."));
        }
    };
    view! { <button type="button" on:click=simulate>"Simulate a suite"</button> }
}

/// Changes the treatments of the recordings at `places`. Changes in a row by the same `control` are one step for Undo.
pub fn treat(
    app: App,
    control: &'static str,
    places: impl IntoIterator<Item = usize>,
    change: impl Fn(&mut Treatment),
) {
    let suite = app.results.read_untracked().suite.clone();
    app.change_study(control, |study| places.into_iter().for_each(|place| study.treat(&suite, place, &change)));
}

/// Each is a place among the suite's channels.
pub fn remove_channels(app: App, channels: impl Iterator<Item = usize>) {
    let suite = app.results.read_untracked().suite.clone();
    app.history.end_step();
    app.change_study("records", |study| study.remove_channels(&suite, channels));
}

#[component]
pub fn RemoveAllButton() -> impl IntoView {
    let app = App::get();
    let remove_all = move |_| {
        app.history.end_step();
        app.change_study("records", |study| {
            study.files.remove_all_channels();
            study.state.records = Default::default();
        });
    };
    view! { <button type="button" class="link" on:click=remove_all>"Remove all records"</button> }
}
