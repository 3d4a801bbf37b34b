//! Adding, changing and removing recordings.

use leptos::prelude::*;

use crate::base::id::Id;
use crate::science::models::Scenario;
use crate::science::suite::Treatment;
use crate::study::Study;
use crate::study::settings::{MOST_SYNTHETIC, Page};
use crate::ui::App;

/// Adds one synthetic record for the present scenario, and turns to the Spectra page.
pub fn simulate(app: App) {
    if app.state.read_untracked().records.synthetic.len() == MOST_SYNTHETIC {
        return app
            .notices
            .confirm(&format!("There can be at most {MOST_SYNTHETIC} simulated records. Remove one first."));
    }
    app.edit_study(|study| {
        study.renumbering(|Study { state, .. }| state.records.simulate(&state.scenario));
        study.state.display.page = Page::Spectra;
    });
    app.notices.confirm("A synthetic record from the stochastic model, for eastern North America.");
}

#[component]
pub fn SimulateSuiteButton() -> impl IntoView {
    let app = App::get();
    let simulate = move |_| {
        app.edit_study(|study| {
            study.renumbering(|Study { state, .. }| state.records.simulate_suite(&state.scenario));
            // A curve for every channel would crowd the Spectra page, so only each pair's combined curve is shown.
            study.state.records.show_channels = false;
        });
        if let Some(record) = app.state.get_untracked().records.synthetic.last() {
            let Scenario { magnitude, distance_km, .. } = record.synthetic.scenario;
            app.notices.confirm(&format!("Synthetic pairs for M {magnitude}, {distance_km} km from the hypocentre."));
        }
    };
    view! { <button type="button" on:click=simulate>"Simulate a suite"</button> }
}

/// Changes the treatment of each recording whose id passes `is_chosen`. Consecutive changes by one `control` are one
/// step for Undo.
pub fn treat(app: App, control: &'static str, is_chosen: impl Fn(Id) -> bool, change: impl Fn(&mut Treatment)) {
    let suite = app.results.read_untracked().suite();
    app.change_study(control, |study| {
        for recording in suite.recordings.iter().filter(|recording| is_chosen(suite.id_of(recording))) {
            study.treat(&suite, recording, &change);
        }
    });
}

#[component]
pub fn RemoveAllButton() -> impl IntoView {
    let app = App::get();
    view! { <button type="button" class="link" on:click=move |_| app.edit_study(Study::remove_all_records)>"Remove all records"</button> }
}
