//! One row of the list of curves: the curve's name, its value at the cursor, and a note about it.

use leptos::prelude::*;

use super::details::{CurveDetails, peaks};
use crate::base::digits::{short, significant};
use crate::charts::drawing::{Chart, Series};
use crate::charts::figures::{Look, Scene};
use crate::science::models::Scenario;
use crate::study::CurveKey;
use crate::study::evaluation::{Action, Curve, Evaluation, Role, Verdict};
use crate::study::settings::View;
use crate::ui::App;
use crate::ui::chart::Swatch;
use crate::ui::widgets::IconButton;

/// Identifies a row. A view may draw one curve as several lines, such as its energies, and each line has a row.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RowId {
    curve: CurveKey,
    line: usize,
}

/// What one row of the list shows.
#[derive(Clone, PartialEq)]
pub struct CurveSummary {
    pub id: RowId,
    role: Role,
    look: Look,
    name: String,
    value: String,
    note: String,
    is_exceeded: bool,
    removal: Option<Action>,
}

impl CurveSummary {
    /// Makes a row for each line in the charts' legends that belongs to a curve.
    pub fn all(scene: &Scene, charts: &[Chart]) -> Vec<Self> {
        let mut rows: Vec<Self> = Vec::new();
        for series in charts.iter().flat_map(Chart::legend) {
            let Some(index) = scene.evaluation.curves.iter().position(|curve| curve.id == series.curve) else {
                continue;
            };
            let curve = scene.evaluation.curves[index].key.clone();
            let line = rows.iter().filter(|row| row.id.curve == curve).count();
            rows.push(Self::of(scene, index, series, RowId { curve, line }));
        }
        rows
    }

    fn of(scene: &Scene, index: usize, series: &Series, id: RowId) -> Self {
        let evaluation = scene.evaluation;
        let display = &scene.state.display;
        let curve = &evaluation.curves[index];
        let quantity = display.tabulated;
        let ordinate = curve.result.spectrum.at(scene.cursor_s);
        let value = match ordinate {
            _ if !shows_all_quantities(display.view) => series.reading.clone(),
            Some(ordinate) => {
                format!("{} {}", significant(quantity.of(ordinate, display.units), 3), quantity.unit(display.units))
            }
            None => "–".into(),
        };
        let verdicts: Vec<&Verdict> = evaluation.verdicts_on(index).collect();
        let note = match (curve.role, verdicts.as_slice(), curve.result.spectrum.period_span_s()) {
            _ if series.name != curve.name => series.detail.clone(),
            (Role::Pin, [_, ..], _) => pin_note(evaluation, curve, &verdicts),
            (_, [verdict], _) => verdict.summary(evaluation, scene.cursor_s),
            (_, _, Some(span)) if ordinate.is_none() => {
                format!("covers {} to {} s only", short(span.low, 3), short(span.high, 3))
            }
            (Role::Swept { .. } | Role::Companion { is_member: true, .. }, ..) => String::new(),
            (Role::Model | Role::Companion { .. }, ..) => peaks(scene, curve),
            _ => curve.detail.clone(),
        };
        Self {
            id,
            role: curve.role,
            look: Look { style: series.style, mark: series.mark },
            name: series.name.clone(),
            value,
            note,
            // A line that is only part of a curve cannot be removed by itself.
            removal: curve.removal.clone().filter(|_| series.name == curve.name),
            is_exceeded: verdicts.iter().any(|verdict| verdict.is_exceeded()),
        }
    }
}

/// Returns the note of a pinned curve, which names the reference spectra that it exceeds.
fn pin_note(evaluation: &Evaluation, pin: &Curve, verdicts: &[&Verdict]) -> String {
    let level = pin.scenario.as_ref().and_then(Scenario::percentile_words).unwrap_or("model".into());
    let exceeded = verdicts.iter().filter(|verdict| verdict.is_exceeded());
    let name = |verdict: &&Verdict| {
        format!("{}{}", evaluation.curves[verdict.curve].name, if verdict.is_shape_only { " (anchored)" } else { "" })
    };
    let names: Vec<String> = exceeded.map(name).collect();
    format!("pinned; {level} exceeds {}", if names.is_empty() { "no reference".into() } else { names.join(", ") })
}

/// Whether a view is not tied to one of PSA, PSV and SD. The list then lets the user choose which one it reads.
pub(super) fn shows_all_quantities(view: View) -> bool {
    matches!(view, View::Tripartite | View::Adrs | View::Table | View::Factors)
}

#[component]
pub fn CurveRow(id: RowId, rows: Memo<Vec<CurveSummary>>, opened: RwSignal<Option<CurveKey>>) -> impl IntoView {
    let app = App::get();
    let key = StoredValue::new(id.curve.clone());
    let is_first_line = id.line == 0;
    let row = Memo::new(move |_| rows.read().iter().find(|row| row.id == id).cloned());
    let text = move |part: fn(&CurveSummary) -> &String| {
        Memo::new(move |_| row.read().as_ref().map(part).cloned().unwrap_or_default())
    };
    let name = text(|row| &row.name);
    let value = text(|row| &row.value);
    let note = text(|row| &row.note);
    let role = Memo::new(move |_| row.read().as_ref().map_or(Role::Model, |row| row.role));
    let is_open = Memo::new(move |_| is_first_line && opened.read().as_ref() == Some(&key.read_value()));
    let toggle = move |_| opened.set((!is_open.get_untracked()).then(|| key.get_value()));
    let removal_label = move || match role.get() {
        Role::Swept { .. } => "Remove the family".into(),
        _ => format!("Remove {}", name.read()),
    };
    let remove = move |_| _ = row.get_untracked().and_then(|row| row.removal).inspect(|removal| app.act(removal));
    view! {
        <li class:chosen=move || role.get() == Role::Model class:exceeded=move || row.read().as_ref().is_some_and(|row| row.is_exceeded)>
            <div class="row">
                <button type="button" class="summary" aria-expanded=move || is_open.get().to_string() on:click=toggle>
                    <Swatch look=Signal::derive(move || row.read().as_ref().map(|row| row.look)) />
                    <span class="name">{name}</span>
                    <span class="value">{value}</span>
                    <span class="note">{note}</span>
                </button>
                <Show when=move || row.read().as_ref().is_some_and(|row| row.removal.is_some())>
                    <IconButton face="✕" name=Signal::derive(removal_label) on:click=remove />
                </Show>
            </div>
            <Show when=move || is_open.get()><CurveDetails key=key.get_value() role /></Show>
        </li>
    }
}
