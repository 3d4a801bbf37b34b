//! The dialog that shows how a table was read, for the user to confirm or change.

use leptos::prelude::*;

use super::columns::ColumnRoles;
use super::grid::SheetGrid;
use super::intake::{add_to_study, not_opened};
use crate::base::choice::Choice;
use crate::base::digits::short;
use crate::base::input::NumberRange;
use crate::base::shared::Shared;
use crate::charts::figures::preview;
use crate::files::opening::{Holding, Opened};
use crate::files::records::Content;
use crate::files::table::{Choices, Reading, Role, TableKind, Unit};
use crate::science::records::STEP_RANGE_S;
use crate::science::spectrum::G_CM_S2;
use crate::study::OpenTable;
use crate::study::jobs::{ReadTable, Runner};
use crate::ui::App;
use crate::ui::app::Question;
use crate::ui::chart::ChartView;
use crate::ui::notices::{Notice, Topic};
use crate::ui::widgets::{Checkbox, Dialog, Select, SelectItem, TextBox, items_of};
use crate::ui::work::WorkerFailure;

const PREVIEW_TASK: &str = "Reading the table";

/// Reopens the dialog for a table that is already in the study.
#[component]
pub fn ReadAgainButton(#[prop(into)] table: Signal<Option<OpenTable>>) -> impl IntoView {
    let app = App::get();
    let ask = move |_| {
        let question = |table: OpenTable| Question { document: table.document, choices: table.choices, is_open: true };
        app.questions.write().extend(table.get_untracked().map(question));
    };
    view! {
        <Show when=move || table.read().is_some()>
            <button type="button" on:click=ask>"Change how it is read"</button>
        </Show>
    }
}

/// Asks about the waiting tables one at a time. Closing the dialog skips them all.
#[component]
pub fn ConfirmDialog() -> impl IntoView {
    let app = App::get();
    let first = Memo::new(move |_| app.questions.read().first().cloned());
    // The next file is usually another component of the same record, so it starts from the last answers.
    let last_answers = StoredValue::new(Choices::default());
    // The user has seen only the first question, so the files behind it are named.
    let skip_all = move || {
        let waiting = std::mem::take(&mut *app.questions.write());
        let unseen = waiting.iter().skip(1).filter(|question| !question.is_open);
        let failures =
            unseen.map(|question| not_opened(&question.document.name, "its question was not answered")).collect();
        app.notices.add(Topic::Files, Notice { failures, ..Notice::default() });
    };
    view! {
        <Dialog
            title="What is in this file?"
            class="confirm"
            open=Signal::derive(move || first.read().is_some())
            on_close=skip_all
        >
            {move || first.get().map(|question| view! { <Confirmation question last_answers /> })}
        </Dialog>
    }
}

#[component]
fn Confirmation(question: Question, last_answers: StoredValue<Choices>) -> impl IntoView {
    let app = App::get();
    let Question { document, choices, is_open } = question;
    let name = document.name.clone();
    let Choices { dt_s, unit, .. } = last_answers.get_value();
    let is_new_record = !is_open && choices.kind == Some(TableKind::Record);
    let choices = RwSignal::new(if is_new_record { Choices { dt_s, unit, ..choices } } else { choices });
    let document = StoredValue::new(document);
    let opened = RwSignal::new(None::<Shared<Opened<String>>>);
    let refusal = RwSignal::new(None::<&'static str>);

    Effect::new(move || {
        let job = ReadTable { document: document.get_value(), choices: choices.get() };
        refusal.set(None);
        app.work.abandon(PREVIEW_TASK);
        app.work.start(PREVIEW_TASK, move |progress| async move {
            _ = opened.try_set(Some(Shared::new(app.workers.run(job, &progress).await)));
        });
    });

    let skip = move || app.questions.write().retain(|waiting| waiting.document != *document.read_value());
    let confirm = move |_| {
        let mut confirmed = choices.get_untracked();
        let document = document.get_value();
        app.work.start("Reading files", move |progress| async move {
            let job = |choices: &Choices| ReadTable { document: document.clone(), choices: choices.clone() };
            let mut read = app.workers.run(job(&confirmed), &progress).await;
            // Pressing the button accepts the reading on show, so any remaining doubts are settled by choosing its
            // columns and layout.
            if read.result.is_ok() && !read.is_ready() {
                confirmed =
                    Choices { columns: read.reading.column_choices(), layout: read.reading.layout, ..confirmed };
                read = app.workers.run(job(&confirmed), &progress).await;
            }
            if !read.is_ready() {
                _ = refusal.try_set(Some(what_is_missing(&read)));
                return;
            }
            last_answers.set_value(confirmed);
            let mut notice = Notice::default();
            app.history.end_step();
            add_to_study(app, &mut notice, vec![read], true);
            if is_open {
                app.notices.withdraw_remarks_on(&document.name);
            }
            app.notices.add(Topic::Files, notice);
            app.questions.write().retain(|waiting| waiting.document != document);
        });
    };

    let reading = Memo::new(move |_| opened.read().as_ref().map(|opened| opened.reading.clone()).unwrap_or_default());
    let kind = Signal::derive(move || choices.read().kind.unwrap_or_default());
    let others_waiting = move || {
        Some(app.questions.read().len())
            .filter(|&count| count > 1)
            .map(|count| format!(" (1 of {count} files with a question)"))
    };
    let is_table = move || opened.read().as_ref().is_some_and(|opened| !opened.is_agency_format);
    let doubts = move || opened.read().as_ref().map(|opened| opened.reading.doubts.join(" "));
    let error = move || {
        opened.read().as_ref().and_then(|opened| Some(format!("As it stands: {}.", opened.result.as_ref().err()?)))
    };
    let notices = move || opened.read().as_ref().map(|opened| opened.notices.join(" "));
    let charts = Memo::new(move |_| {
        Vec::from_iter(opened.read().as_ref().and_then(|opened| preview(opened.result.as_ref().ok()?)))
    });
    view! {
        <p><strong>{name}</strong> {others_waiting} " " {doubts}</p>
        <Show when=is_table>
            <Select
                label="It holds"
                items=items_of(TableKind::ALL)
                value=Signal::derive(move || kind.get().id().to_owned())
                on_change=move |id: String| choices.update(|choices| *choices = Choices { kind: TableKind::from_id(&id), cells: choices.cells, ..Choices::default() })
            />
        </Show>
        <div class="file-and-preview">
            <Show when=move || !reading.read().grid.is_empty()>
                <div class="marking"><SheetGrid reading choices /></div>
            </Show>
            <div class="preview">
                <Show when=move || !charts.read().is_empty()><ChartView charts index=0 /></Show>
            </div>
        </div>
        <ColumnRoles reading choices />
        <Show when=move || kind.get() == TableKind::Record>
            <RecordChoices opened reading choices />
        </Show>
        <Show when=move || kind.get() == TableKind::Flatfile>
            <p class="meaning">"Its columns are chosen on the Fit page, beside the fit."</p>
        </Show>
        <p class="meaning">{notices}</p>
        <div class="answer">
            <p class="problem" aria-live="polite">{error} " " {refusal}</p>
            <WorkerFailure />
            <div class="actions">
                <button type="button" class="primary" on:click=confirm>{if is_open { "Read it this way" } else { "Open it" }}</button>
                <button type="button" on:click=move |_| skip()>{if is_open { "Leave it as it is" } else { "Skip this file" }}</button>
            </div>
        </div>
    }
}

fn what_is_missing(opened: &Opened<String>) -> &'static str {
    match &opened.result {
        Ok(Holding::Record(Content::Incomplete(samples))) if samples.needs_unit => "Choose the unit first.",
        Ok(Holding::Record(Content::Incomplete(_))) => "Type the time step first.",
        _ => "Change the reading first.",
    }
}

/// The choices for an accelerogram: its unit, its time step, and whether to remove its mean.
#[component]
fn RecordChoices(
    opened: RwSignal<Option<Shared<Opened<String>>>>,
    reading: Memo<Reading>,
    choices: RwSignal<Choices>,
) -> impl IntoView {
    let time_columns = move || reading.read().columns.iter().filter(|column| column.role == Role::Time).count();
    let common_unit = Memo::new(move |_| {
        let reading = reading.read();
        let mut units =
            reading.columns.iter().filter(|column| column.role == Role::Acceleration).map(|column| column.unit);
        units.next().flatten().filter(|&first| units.all(|unit| unit == Some(first)))
    });
    // Each unit is offered with the PGA that it would mean, which usually leaves one that makes sense.
    let units = move || {
        let peak = opened.read().as_ref().and_then(|opened| match opened.result.as_ref().ok()? {
            Holding::Record(Content::Incomplete(samples)) => Some(samples.peak()),
            Holding::Record(Content::Channels(channels)) => {
                Some(channels.first()?.pga_cm_s2() / common_unit.get()?.size())
            }
            _ => None,
        });
        let item = |unit: &Unit| match peak {
            Some(peak) => SelectItem::new(
                unit.id(),
                format!("{}: PGA {} g", unit.label(), short(peak * unit.size() / G_CM_S2, 3)),
            ),
            None => SelectItem::new(unit.id(), unit.label()),
        };
        [SelectItem::new("", "Choose…")].into_iter().chain(Role::Acceleration.units().iter().map(item)).collect()
    };
    // A unit or a time step overrides the file's own only if the columns are chosen too, so the present reading's
    // columns become the user's choice.
    let adopt_reading = move |choices: &mut Choices| {
        let reading = reading.read_untracked();
        choices.columns = reading.column_choices();
        choices.layout = reading.layout;
    };
    let set_unit = move |id: String| {
        let mut choices = choices.write();
        adopt_reading(&mut choices);
        choices.unit = Unit::from_id(&id);
        let unit = choices.unit;
        choices
            .columns
            .iter_mut()
            .filter(|column| column.role == Role::Acceleration)
            .for_each(|column| column.unit = unit);
    };
    let set_step = move |text: String| {
        let dt_s = NumberRange::new(*STEP_RANGE_S.start(), *STEP_RANGE_S.end(), "s").parse(&text)?;
        let mut choices = choices.write();
        adopt_reading(&mut choices);
        choices.dt_s = Some(dt_s);
        Ok(())
    };
    let step = move || choices.read().dt_s.filter(|_| !choices.read().columns.is_empty()).or(reading.read().dt_s);
    let is_step_typed =
        move || time_columns() == 0 && (reading.read().layout.is_some() || reading.read().dt_s.is_none());
    view! {
        <div class="choices">
            <Select
                label="Unit of acceleration"
                items=Signal::derive(units)
                value=Signal::derive(move || common_unit.get().map_or("", Unit::id).to_owned())
                on_change=set_unit
            />
            <Show
                when=is_step_typed
                fallback=move || reading.read().dt_s.filter(|_| time_columns() < 2).map(|dt_s| view! { <p>{format!("The file gives a time step of {} s.", short(dt_s, 6))}</p> })
            >
                <TextBox label="Time step" unit="s" value=Signal::derive(move || step().map(|dt_s| dt_s.to_string()).unwrap_or_default()) on_input=set_step />
            </Show>
            <Checkbox
                label="Remove each channel’s mean"
                checked=Signal::derive(move || choices.read().remove_mean)
                on_change=move |is_on: bool| choices.write().remove_mean = is_on
            />
        </div>
    }
}
