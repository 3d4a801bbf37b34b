//! The largest cells of the deaggregation. Each is a button that puts its earthquake on the sliders.

use leptos::prelude::*;

use crate::science::hazard::{Bin, Deaggregation};
use crate::study::settings::HazardView;
use crate::ui::App;
use crate::ui::pace::paced;
use crate::ui::widgets::Disclosure;

/// The number of cells that are always listed. The rest are folded away.
const FIRST_LISTED: usize = 2;
/// A cell with a smaller share of the hazard than this is not listed.
const LEAST_LISTED_SHARE: f64 = 0.005;

/// Puts a cell's earthquake on the sliders, and tells the user.
pub(super) fn show(app: App, cell: &Bin) {
    app.edit(|state| state.show_earthquake(cell));
    app.start_afresh();
    let edge_remark = if cell.earthquake.is_beneath_the_site() {
        " The site is over it, but the sliders stop at its edge."
    } else {
        ""
    };
    app.notices.confirm(&format!(
        "The sliders are at {}. The conditional mean is how it shakes when it reaches the hazard.{edge_remark} Undo goes back.",
        cell.mean.words()
    ));
}

#[component]
pub fn Causes() -> impl IntoView {
    let app = App::get();
    let deaggregation = paced(move || {
        app.with_hazard(|scene| scene.controlling().map(|controlling| controlling.deaggregation.clone()))
    });
    let listed_count = Memo::new(move |_| {
        deaggregation
            .read()
            .iter()
            .flat_map(|deaggregation| &deaggregation.cells)
            .filter(|cell| cell.share >= LEAST_LISTED_SHARE)
            .count()
    });
    let mean = move || deaggregation.read().as_ref().map(|deaggregation| deaggregation.mean.words_with_epsilon());
    let is_beside_energy = app.select(|state| state.display.hazard_view == HazardView::Energy);
    let is_missing = Memo::new(move |_| deaggregation.read().is_none());
    let invitation = move || {
        if is_missing.get() {
            "They are listed once the hazard is computed."
        } else {
            "Choose one, or a cell, to see it on Spectra."
        }
    };
    // A missing list keeps its room, so that the plan below it does not move while a source is being dragged.
    view! {
        <div class="causes" class:missing=is_missing>
            <h2>"Earthquakes that matter" {move || is_beside_energy.get().then_some(", by PSV")}</h2>
            <p class="meaning">{invitation}</p>
            <For each=move || 0..FIRST_LISTED key=|&rank| rank let:rank><Cause deaggregation rank listed_count /></For>
            <Disclosure summary=Signal::derive(move || format!("The mean is {}", mean().unwrap_or_default()))>
                <div><For each=move || FIRST_LISTED..listed_count.get() key=|&rank| rank let:rank><Cause deaggregation rank listed_count /></For></div>
                <p class="meaning">
                    "The first is the mode. ε is how many σ an earthquake has to shake above its median to reach the level. \
                     The mean may fall between the sources, where no earthquake happens."
                </p>
            </Disclosure>
        </div>
    }
}

/// The button for one cell. `rank` is 0 for the mode.
#[component]
fn Cause(deaggregation: Memo<Option<Deaggregation>>, rank: usize, listed_count: Memo<usize>) -> impl IntoView {
    let app = App::get();
    let cell = move || deaggregation.read().as_ref().and_then(|deaggregation| deaggregation.cells.get(rank).cloned());
    let is_missing = move || rank >= listed_count.get();
    view! {
        <button type="button" class="cause" class:missing=is_missing on:click=move |_| _ = untrack(cell).map(|cell| show(app, &cell))>
            <span class="value">{move || cell().map(|cell| format!("{:.0}%", 100.0 * cell.share))}</span>
            <span>{move || cell().map(|cell| cell.mean.words_with_epsilon())}</span>
            <span class="go">"Show"</span>
        </button>
    }
}
