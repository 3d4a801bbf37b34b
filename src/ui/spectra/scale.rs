//! Finds the scale factor that brings a record's spectrum to another curve.

use leptos::prelude::*;

use crate::digits::rounded;
use crate::evaluation::{Curve, Evaluation, Role};
use crate::settings::keys::{self, RECORD_SCALE};
use crate::suite::{RecordKind, fitted_scale};
use crate::ui::App;
use crate::ui::controls::KeyControl;
use crate::ui::widgets::{Select, SelectItem};

/// Combinations come first: a suite's mean, or a pair's RotD50, is what codes scale.
fn records(evaluation: &Evaluation) -> Vec<&Curve> {
    let (channels, combinations): (Vec<_>, Vec<_>) = evaluation
        .listed()
        .filter(|curve| curve.is_record())
        .partition(|curve| matches!(curve.role, Role::Record(RecordKind::Channel { .. })));
    combinations.into_iter().rev().chain(channels).collect()
}

/// The curve that was added last is the likeliest target.
fn targets(evaluation: &Evaluation) -> Vec<&Curve> {
    evaluation.curves.iter().rev().filter(|curve| curve.is_listed() && !curve.is_record()).collect()
}

fn chosen_among<'a>(curves: &[&'a Curve], id: &str) -> Option<&'a Curve> {
    curves.iter().find(|curve| curve.id == id).or(curves.first()).copied()
}

#[component]
pub fn ScaleFitter() -> impl IntoView {
    let app = App::get();
    let (record, target) = (RwSignal::new(String::new()), RwSignal::new(String::new()));
    let items = move |curves: fn(&Evaluation) -> Vec<&Curve>| {
        Signal::derive(move || {
            curves(&app.evaluation.read()).iter().map(|curve| SelectItem::new(&curve.id, &curve.name)).collect()
        })
    };
    let fitted = move || {
        let (settings, evaluation) = (app.state.read().records.clone(), app.evaluation.read());
        let record = chosen_among(&records(&evaluation), &record.read())?;
        let target = chosen_among(&targets(&evaluation), &target.read())?;
        let factor =
            fitted_scale(&record.result.spectrum, &target.result.spectrum, settings.fit_from_s, settings.fit_to_s)?;
        Some((rounded(factor * settings.scale, 4), format!("{} to {}", record.name, target.name)))
    };
    let fit = move |_| {
        app.notices.confirm(&match untrack(fitted) {
            Some((scale, what)) if RECORD_SCALE.limits.limits.contains(scale) => {
                app.edit(|state| state.records.scale = scale);
                format!("A factor of {scale} fits {what}.")
            }
            Some((scale, _)) => format!("That would take a factor of {scale}. Is the record’s unit right?"),
            None => "Those two curves have no period in common within that range.".into(),
        });
    };
    view! {
        <Select label="Record" items=items(records) value=record on_change=move |id: String| record.set(id) />
        <Select label="Target" items=items(targets) value=target on_change=move |id: String| target.set(id) />
        <KeyControl key=&keys::FIT_FROM />
        <KeyControl key=&keys::FIT_TO />
        <div class="actions"><button type="button" on:click=fit>"Fit scale"</button></div>
    }
}
