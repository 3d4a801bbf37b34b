//! One curve in the list: its name, its value at the cursor, and a line about it.

use leptos::prelude::*;

use super::details::CurveDetails;
use super::list::shows_all_three;
use crate::base::digits::{short, significant};
use crate::charts::drawing::{Chart, Series};
use crate::charts::figures::{Look, Scene};
use crate::science::models::Scenario;
use crate::science::suite::{Combination, RecordKind};
use crate::study::evaluation::{Curve, Evaluation, Role, Verdict};
use crate::study::settings::Sweep;
use crate::ui::App;
use crate::ui::chart::Swatch;
use crate::ui::records::remove_channels;
use crate::ui::widgets::IconButton;

/// A view may draw one curve as several lines, such as its energies.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RowId {
    curve: String,
    line: usize,
}

#[derive(Clone, PartialEq)]
pub struct Row {
    pub id: RowId,
    role: Role,
    look: Look,
    name: String,
    value: String,
    note: String,
    is_exceeded: bool,
    is_removable: bool,
}

impl Row {
    pub fn all(scene: &Scene, charts: &[Chart]) -> Vec<Self> {
        let mut rows: Vec<Self> = Vec::new();
        for series in charts.iter().flat_map(Chart::legend) {
            let Some(index) = scene.evaluation.curves.iter().position(|curve| curve.id == series.curve) else {
                continue;
            };
            let line = rows.iter().filter(|row| row.id.curve == series.curve).count();
            rows.push(Self::of(scene, index, series, RowId { curve: series.curve.clone(), line }));
        }
        rows
    }

    fn of(scene: &Scene, index: usize, series: &Series, id: RowId) -> Self {
        let (evaluation, display) = (scene.evaluation, &scene.state.display);
        let (curve, quantity) = (&evaluation.curves[index], display.tabulated);
        let ordinate = curve.result.spectrum.at(scene.cursor_s);
        let value = match ordinate {
            _ if !shows_all_three(display.view) => series.reading.clone(),
            Some(ordinate) => {
                format!("{} {}", significant(quantity.of(ordinate, display.units), 3), quantity.unit(display.units))
            }
            None => "–".into(),
        };
        let verdicts: Vec<&Verdict> = evaluation.verdicts_on(index).collect();
        let note = match (curve.role, verdicts.as_slice(), curve.result.spectrum.period_span_s()) {
            _ if series.name != curve.name => series.detail.clone(),
            (Role::Pin { .. }, [_, ..], _) => pin_note(evaluation, curve, &verdicts),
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
            // A family goes as a whole, from its first row. A line that is only part of a curve does not go at all.
            is_removable: series.name == curve.name
                && !matches!(curve.role, Role::Model | Role::Swept { share: 0.01.. }),
            is_exceeded: verdicts.iter().any(|verdict| verdict.is_exceeded()),
        }
    }
}

fn pin_note(evaluation: &Evaluation, pin: &Curve, verdicts: &[&Verdict]) -> String {
    let level = pin.scenario.as_ref().and_then(Scenario::percentile_words).unwrap_or("model".into());
    let exceeded = verdicts.iter().filter(|verdict| verdict.is_exceeded());
    let name = |verdict: &&Verdict| {
        format!("{}{}", evaluation.curves[verdict.curve].name, if verdict.is_shape_only { " (anchored)" } else { "" })
    };
    let names: Vec<String> = exceeded.map(name).collect();
    format!("pinned; {level} exceeds {}", if names.is_empty() { "no reference".into() } else { names.join(", ") })
}

pub(super) fn peaks(scene: &Scene, curve: &Curve) -> String {
    let summary = curve.result.summary();
    let words = summary
        .iter()
        .map(|each| format!("{} {}", each.name, each.quantity.show(each.value, scene.state.display.units)));
    words.collect::<Vec<_>>().join(", ")
}

fn remove(app: App, role: Role) {
    let hide =
        |combination: Combination| app.edit(|state| state.records.combinations.retain(|&other| other != combination));
    match role {
        Role::Model => {}
        Role::Conditional => app.edit(|state| state.conditional_mean = false),
        Role::Companion { model, .. } => app.edit(|state| state.with.retain(|&other| other != model)),
        Role::Swept { .. } => app.edit(|state| state.sweep = Sweep::default()),
        Role::Pin { index } => app.edit(|state| state.remove_pin(index)),
        Role::Design { design, .. } => app.edit(|state| state.references.shown.retain(|&other| other != design)),
        Role::Own { index } => app.change_files("", |files| files.remove_spectrum(index)),
        Role::Record(RecordKind::Channel { index, .. }) => remove_channels(app, [index].into_iter()),
        Role::Record(RecordKind::Pair { combination, .. }) => hide(combination),
        Role::Record(RecordKind::Mean { .. }) => hide(Combination::Mean),
    }
}

#[component]
pub fn CurveRow(id: RowId, rows: Memo<Vec<Row>>, opened: RwSignal<Option<String>>) -> impl IntoView {
    let app = App::get();
    let curve_id = StoredValue::new(id.curve.clone());
    let is_first_line = id.line == 0;
    let row = Memo::new(move |_| rows.read().iter().find(|row| row.id == id).cloned());
    let text =
        move |part: fn(&Row) -> &String| Memo::new(move |_| row.read().as_ref().map(part).cloned().unwrap_or_default());
    let (name, value, note) = (text(|row| &row.name), text(|row| &row.value), text(|row| &row.note));
    let role = Memo::new(move |_| row.read().as_ref().map_or(Role::Model, |row| row.role));
    let is_open = Memo::new(move |_| is_first_line && opened.read().as_ref() == Some(&curve_id.read_value()));
    let toggle = move |_| opened.set((!is_open.get_untracked()).then(|| curve_id.get_value()));
    let removal = move || match role.get() {
        Role::Swept { .. } => "Remove the family".into(),
        _ => format!("Remove {}", name.read()),
    };
    view! {
        <li class:chosen=move || role.get() == Role::Model class:exceeded=move || row.read().as_ref().is_some_and(|row| row.is_exceeded)>
            <div class="row">
                <button type="button" class="summary" aria-expanded=move || is_open.get().to_string() on:click=toggle>
                    <Swatch look=Signal::derive(move || row.read().as_ref().map(|row| row.look)) />
                    <span class="name">{name}</span>
                    <span class="value">{value}</span>
                    <span class="note">{note}</span>
                </button>
                <Show when=move || row.read().as_ref().is_some_and(|row| row.is_removable)>
                    <IconButton face="✕" name=Signal::derive(removal) on:click=move |_| remove(app, role.get_untracked()) />
                </Show>
            </div>
            <Show when=move || is_open.get()><CurveDetails id=curve_id.get_value() role /></Show>
        </li>
    }
}
