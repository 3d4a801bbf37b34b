//! The table of recordings. Each row has a recording's intensity measures, its scale factor, and whether it is in the
//! suite.

use leptos::prelude::*;

use super::actions::treat;
use crate::base::digits::{short, significant};
use crate::base::id::Id;
use crate::base::input::ValueError;
use crate::charts::figures::Scene;
use crate::science::spectrum::Quantity;
use crate::science::suite::{Measures, Recording, Treatment};
use crate::study::settings::{RecordsView, keys};
use crate::ui::App;
use crate::ui::controls::KeyControl;
use crate::ui::pace::paced;
use crate::ui::widgets::{IconButton, TextBox};

/// What one row of the table shows.
#[derive(Clone, Default, PartialEq)]
struct RecordingSummary {
    /// The id of the recording. It is `None` only in a row that is about to be removed.
    id: Option<Id>,
    /// The ids of the records behind its channels.
    record_ids: Vec<Id>,
    /// The row's place in the table, from 1.
    number: usize,
    name: String,
    /// The directions of the recording's channels, and the processing applied to them.
    detail: String,
    /// PGA, PGV, significant duration and Arias intensity, as scaled.
    measures: [String; 4],
    first_channel: usize,
    is_chosen: bool,
    /// Whether the recording can be in the suite, which needs a horizontal channel.
    can_count: bool,
    /// The recording's own treatment, without the overall scale factor.
    treatment: Treatment,
}

impl RecordingSummary {
    fn of(scene: &Scene, recording: &Recording, number: usize, factor: f64) -> Self {
        let Scene { suite, state, .. } = *scene;
        let channels: Vec<usize> = recording.channels().collect();
        let measured = if recording.horizontals.is_empty() { &channels } else { &recording.horizontals };
        let largest = |value: fn(Measures) -> f64| {
            measured.iter().map(|&index| value(suite.channels[index].measures.scaled(factor))).fold(0.0, f64::max)
        };
        let length = |cm: f64| state.display.units.convert_cm(cm);
        let measures = [
            largest(|measures| measures.pga_g),
            length(largest(|measures| measures.pgv_cm_s)),
            largest(|measures| measures.duration_s),
            length(largest(|measures| measures.arias_cm_s)),
        ];
        let processing = suite.channels[recording.first_channel()].processing;
        let detail = (channels.iter().map(|&index| suite.channels[index].channel.direction.short_label()))
            .chain(processing.remove_mean.then(|| "mean removed".into()))
            .chain(processing.highpass_hz.map(|corner_hz| format!("above {corner_hz} Hz")));
        Self {
            name: recording.name.clone(),
            detail: detail.collect::<Vec<_>>().join(", "),
            measures: measures.map(|value| significant(value, 3)),
            is_chosen: state.display.records_view.shows_one_channel()
                && channels.contains(&suite.chosen_index(&state.records)),
            can_count: !recording.horizontals.is_empty(),
            treatment: scene.files.treatment_of(suite.id_of(recording), &state.records),
            first_channel: channels.first().copied().unwrap_or_default(),
            id: Some(suite.id_of(recording)),
            record_ids: suite.record_ids(recording),
            number,
        }
    }
}

/// The table of recordings. Beside a view of one channel it is narrow, and has room only for the names and factors.
#[component]
pub fn RecordingTable() -> impl IntoView {
    let app = App::get();
    let rows = paced(move || {
        app.with_scene(|scene| {
            let recordings = scene.suite.recordings.iter().zip(scene.treatments().by_recording);
            (1..)
                .zip(recordings)
                .map(|(number, (recording, treatment))| {
                    RecordingSummary::of(scene, recording, number, treatment.factor)
                })
                .collect::<Vec<_>>()
        })
    });
    let ids = Memo::new(move |_| rows.read().iter().filter_map(|row| row.id).collect::<Vec<_>>());
    let velocity_unit = app.select(|state| Quantity::Psv.unit(state.display.units));
    // The overall scale factor has a box only if a link or a study has set it. The box then stays, so that typing 1
    // does not remove it.
    let had_overall_factor =
        Memo::new(move |had: Option<&bool>| had == Some(&true) || app.state.read().records.scale != 1.0);
    view! {
        <table class="recordings" class:whole=app.select(|state| state.display.records_view == RecordsView::Suite) aria-label="Recordings">
            <thead>
                <tr>
                    <th scope="col" title="Whether it counts in the suite">"Use"</th>
                    <th scope="col">"Recording"</th>
                    <th scope="col" class="measure" title=MEASURE_TOOLTIP>"PGA" <small>"g"</small></th>
                    <th scope="col" class="measure" title=MEASURE_TOOLTIP>"PGV" <small>{velocity_unit}</small></th>
                    <th scope="col" class="measure" title="From 5% to 95% of the Arias intensity">"Duration" <small>"s"</small></th>
                    <th scope="col" class="measure" title=MEASURE_TOOLTIP>"Arias" <small>{velocity_unit}</small></th>
                    <th scope="col">"Factor"</th>
                    <td></td>
                </tr>
            </thead>
            <tbody><For each=move || ids.get() key=|&id| id let:id><RecordingRow rows id /></For></tbody>
        </table>
        <Show when=move || had_overall_factor.get()><KeyControl key=&keys::RECORD_SCALE /></Show>
    }
}

const MEASURE_TOOLTIP: &str = "As scaled, of the larger horizontal channel";

#[component]
fn RecordingRow(rows: Memo<Vec<RecordingSummary>>, id: Id) -> impl IntoView {
    let app = App::get();
    let row = Memo::new(move |_| rows.read().iter().find(|row| row.id == Some(id)).cloned().unwrap_or_default());
    let number = Memo::new(move |_| row.read().number);
    let action_label =
        move |action: &'static str| Signal::derive(move || format!("{action} recording {}", number.get()));
    let set_counts = move |event| {
        let counts = event_target_checked(&event);
        app.history.end_step();
        treat(app, "counts", |other| other == id, |treatment| treatment.counts = counts);
    };
    let choose = move |_| {
        let first = row.read_untracked().first_channel;
        app.edit(|state| {
            state.records.channel = first + 1;
            if !state.display.records_view.shows_one_channel() {
                state.display.records_view = RecordsView::Processing;
            }
        });
    };
    let typed = move |text: String| -> Result<(), ValueError> {
        let factor = Treatment::FACTORS.parse(&text)?;
        treat(app, "factor", |other| other == id, |treatment| treatment.factor = factor);
        Ok(())
    };
    // The factor is not paced. If it were, the box would mistake its own typing for a change from elsewhere.
    let factor = move || short(app.files.read().treatment_of(id, &app.state.read().records).factor, 9);
    let counts = move || row.with(|row| row.treatment.counts && row.can_count);
    view! {
        <tr class:chosen=move || row.read().is_chosen class:left-out=move || !counts()>
            <td>
                <input type="checkbox" aria-label=action_label("Use") disabled=move || !row.read().can_count prop:checked=counts on:change=set_counts />
            </td>
            <th scope="row">
                <button type="button" title=move || row.read().name.clone() on:click=choose>
                    {number} ". " {move || row.read().name.clone()} " " <small>{move || row.read().detail.clone()}</small>
                </button>
            </th>
            {[0, 1, 2, 3].map(|column| view! { <td class="measure">{move || row.read().measures[column].clone()}</td> })}
            <td><TextBox label=action_label("Factor of") bare=true value=Signal::derive(factor) on_input=typed /></td>
            <td>
                <IconButton face="✕" name=action_label("Remove") on:click=move |_| app.edit_study(|study| study.remove(&row.get_untracked().record_ids)) />
            </td>
        </tr>
    }
}
