//! Asks for the unit or the time step that a file does not state, with a preview of its trace.

use leptos::prelude::*;

use crate::digits::short;
use crate::figures::preview;
use crate::input::NumberRange;
use crate::records::{AccelerationUnit, Hints, Question, STEP_RANGE_S};
use crate::spectrum::G_CM_S2;
use crate::study::{Opening, ReadFile};
use crate::ui::controls::{self, button, drop_down, group, text, text_box, when};
use crate::ui::notices::Topic;
use crate::ui::plot::plot;
use crate::ui::{App, browser, opening};

const DIALOG: &str = "#question";
const RARE_PEAK_G: f64 = 2.0;

pub fn dialog(app: App) -> AnyView {
    let first = move || app.questions.read().first().cloned();
    // The answers stay for the next file, which is usually another component of the same record.
    let (unit, step, problem) =
        (RwSignal::new(String::new()), RwSignal::new(String::new()), RwSignal::new(String::new()));
    let hints = move || {
        let pending = first();
        let needs = |what: fn(&Question) -> bool| pending.as_ref().is_some_and(|pending| what(&pending.question));
        let dt_s = step.read().parse().ok().filter(|_| needs(Question::needs_step));
        Hints { dt_s, unit: unit.read().parse().ok().filter(|_| needs(Question::needs_unit)) }
    };
    Effect::new(move || if first().is_some() { browser::show_dialog(DIALOG) } else { browser::close_dialog(DIALOG) });

    let next = move || {
        problem.set(String::new());
        app.questions.update(|questions| _ = questions.drain(..questions.len().min(1)));
    };
    let open = move || {
        let Some(pending) = first() else { return };
        let Hints { dt_s, unit } = hints();
        if pending.question.needs_unit() && unit.is_none() {
            problem.set("Choose the unit first.".into());
        } else if pending.question.needs_step() && dt_s.is_none() {
            problem.set("Type the time step first.".into());
        } else {
            next();
            let result = pending.question.answer(Hints { dt_s, unit }).map(Opening::Content).map_err(Into::into);
            app.notices.add(Topic::Files, opening::accept(app, ReadFile { name: pending.name.clone(), result }));
        }
    };
    let summary = move || {
        let Some(pending) = first() else { return String::new() };
        let (question, peak) = (&pending.question, pending.question.peak());
        let missing = match (question.needs_unit(), question.needs_step()) {
            (true, true) => "its unit or its time step",
            (true, false) => "its unit",
            _ => "its time step",
        };
        let is_violent = hints().unit.is_some_and(|unit| peak * unit.cm_s2() > RARE_PEAK_G * G_CM_S2);
        let doubt = if is_violent { " In that unit it would be among the strongest ever recorded." } else { "" };
        let (name, count) = (&pending.name, question.values().len());
        format!("{name} does not state {missing}. It has {count} points, and its peak is {}.{doubt}", short(peak, 4))
    };
    let unit_list = move || {
        let units = move || {
            let peak_g = first().map_or(0.0, |pending| pending.question.peak()) / G_CM_S2;
            AccelerationUnit::ALL.map(|unit| {
                (unit.label().into(), format!("{}: PGA {} g", unit.label(), short(peak_g * unit.cm_s2(), 3)))
            })
        };
        let options = move || [(String::new(), "Choose…".into())].into_iter().chain(units()).collect();
        drop_down(
            "Unit of acceleration",
            options,
            move || unit.get(),
            move |label| {
                unit.set(label.into());
                problem.set(String::new());
            },
        )
    };
    let step_box = move || {
        text_box(
            "Time step".into(),
            "s",
            true,
            move || step.get(),
            move |typed| {
                let parsed = NumberRange::new(*STEP_RANGE_S.start(), *STEP_RANGE_S.end(), "s").parse(typed);
                step.set(parsed.as_ref().map(f64::to_string).unwrap_or_default());
                problem.set(String::new());
                parsed.map(drop)
            },
        )
    };
    let charts = Memo::new(move |_| {
        Vec::from_iter(
            first().map(|pending| preview(pending.question.values(), pending.question.dt_s().or(hints().dt_s))),
        )
    });
    let content = vec![
        text("", summary),
        when(move || first().is_some(), move || group("plots preview", vec![plot(app, charts, 0)])),
        when(move || first().is_some_and(|pending| pending.question.needs_unit()), unit_list),
        when(move || first().is_some_and(|pending| pending.question.needs_step()), step_box),
        text("problem", move || problem.get()),
        group("actions", vec![button("Open record", open), button("Skip this file", next)]),
    ];
    // Closing the dialog skips every file that is still waiting.
    request_animation_frame(move || {
        browser::find::<web_sys::HtmlDialogElement>(DIALOG).inspect(|dialog| {
            let element = (*dialog).clone();
            browser::listen(dialog, "close", move |_| _ = (!element.open()).then(|| app.questions.write().clear()));
        });
    });
    controls::dialog("question", "What is in this file?", content)
}
