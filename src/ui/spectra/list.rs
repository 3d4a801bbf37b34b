//! The list of the curves that the view draws. Each row serves as a curve's legend entry, its reading and its controls.

use leptos::prelude::*;

use super::add::AddCurve;
use super::fault::Fault;
use super::row::{CurveRow, CurveSummary, shows_all_quantities};
use super::settings::{RecordSettings, SweepSettings};
use crate::base::digits::short;
use crate::science::spectrum::Quantity;
use crate::study::CurveKey;
use crate::study::settings::{View, keys};
use crate::ui::App;
use crate::ui::chart::ChartKey;
use crate::ui::controls::KeySelect;
use crate::ui::pace::paced;
use crate::ui::widgets::Lines;

#[component]
pub fn CurveList() -> impl IntoView {
    let app = App::get();
    let rows = paced(move || app.with_scene(|scene| CurveSummary::all(scene, &app.charts.read())));
    let ids = Memo::new(move |_| rows.read().iter().map(|row| row.id.clone()).collect::<Vec<_>>());
    let view = app.select(|state| state.display.view);
    let has_cursor = Memo::new(move |_| {
        app.charts.read().iter().any(|chart| chart.cursor.movable) || shows_all_quantities(view.get())
    });
    let cursor_s = paced(move || app.cursor_s());
    let yield_words = app.select(|state| {
        let quantity = match (state.display.view, state.display.tabulated) {
            (View::Sd, _) => "Peak displacements",
            (View::Psa, _) | (_, Quantity::Psa) => "Yield strengths",
            (_, Quantity::Psv) => "Yield pseudo-velocities",
            (_, Quantity::Sd) => "Yield displacements",
        };
        state.yielding().map(|yielding| format!("{quantity}, for {}", yielding.words()))
    });
    // `opened` holds the key of the curve whose row is open.
    let opened = RwSignal::new(None::<CurveKey>);
    view! {
        <div class="list-heading">
            <h2>"Curves" {move || has_cursor.get().then(|| view! { <span>{format!(" at {} s", short(cursor_s.get(), 3))}</span> })}</h2>
            <Show when=move || shows_all_quantities(view.get())><KeySelect key=&keys::TABULATED bare=true /></Show>
        </div>
        <Show when=move || yield_words.read().is_some()><p class="meaning">{yield_words}</p></Show>
        <ul class="curves" aria-label="Curves">
            <For each=move || ids.get() key=Clone::clone let:id><CurveRow id rows opened /></For>
        </ul>
        <ChartKey only=|series| series.curve.is_empty() />
        <div class="depth">
            <AddCurve opened />
            <Fault />
            <SweepSettings />
            <RecordSettings />
            <Lines class="notes" lines=paced(move || app.evaluation.with(|evaluation| [evaluation.notes(), evaluation.remarks.clone()].concat())) />
        </div>
    }
}
