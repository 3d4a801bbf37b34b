//! What the model is compared with: references, other models and sweeps.

use leptos::prelude::*;

use crate::choice::Choice;
use crate::design::{DESIGN_SPECTRA, DesignSpectrum, FIRST_SHOWN};
use crate::models::{MODELS, Model};
use crate::reading::TableKind;
use crate::settings::{Sweep, Swept, keys};
use crate::ui::App;
use crate::ui::controls::{
    checklist_item, control, details, disclosure, drop_down, each, group, heading, icon_button, options, text,
    text_box, toggle, when,
};
use crate::ui::opening::{FileButton, ReadAgainButton};

pub fn panel(app: App) -> AnyView {
    let rows = move |references: &[&'static DesignSpectrum]| {
        references.iter().map(|&reference| reference_row(app, reference)).collect::<Vec<_>>()
    };
    let (first, rest) = DESIGN_SPECTRA.split_at(FIRST_SHOWN.len());
    let model_row = move |&model: &&'static Model| {
        when(
            move || app.state.read().scenario.model != model && super::model::is_offered(app, model),
            move || checklist_item(app, &keys::WITH, model),
        )
    };
    let more = move || {
        let mut more = rows(rest);
        more.push(each("items", move || app.files.read().spectra.len(), move |index| own_row(app, index)));
        more.push(group(
            "actions",
            vec![view! { <FileButton label="Open your own spectrum" expected=TableKind::Spectrum /> }.into_any()],
        ));
        more
    };
    let uses_more = move || {
        !app.files.read().spectra.is_empty() || rest.iter().any(|each| app.state.read().references.shown.contains(each))
    };
    let mut parts = vec![heading("Compare with")];
    parts.extend(rows(first));
    parts.push(details("disclosure", "ASCE 7, Eurocode 8, yours", None, Memo::new(move |_| uses_more()), more));
    parts.push(disclosure("Other models", move || MODELS.iter().map(model_row).collect()));
    parts.push(disclosure("Sweep a family of curves", move || sweep(app)));
    parts.into_any()
}

fn own_row(app: App, index: usize) -> Vec<AnyView> {
    let name = move || app.files.read().spectra.get(index).map(|own| own.name.clone()).unwrap_or_default();
    let remove = move || app.change_files("", |files| files.remove_spectrum(index));
    let source = Signal::derive(move || app.files.read().source_of_spectrum(index).cloned());
    vec![
        text("name", name),
        view! { <div class="actions"><ReadAgainButton source /></div> }.into_any(),
        icon_button("✕", format!("Remove your spectrum {}", index + 1), remove),
    ]
}

fn reference_row(app: App, design: &'static DesignSpectrum) -> AnyView {
    let controls = move || design.options.iter().map(|&option| control(app, keys::of_option(option))).collect();
    let open = Memo::new(move |_| design.needs_site_values && app.state.read().references.shown.contains(&design));
    let name = format!("Settings of {}", design.name);
    let settings = (!design.options.is_empty()).then(|| details("settings", "Settings", Some(name), open, controls));
    group("reference", [checklist_item(app, &keys::REFERENCES, design)].into_iter().chain(settings).collect())
}

fn sweep(app: App) -> Vec<AnyView> {
    let choose = move |id: &str| {
        app.edit(|state| state.sweep = Sweep { over: Swept::from_id(id).unwrap_or_default(), values: Vec::new() })
    };
    let values = move |over: Swept, unit: &'static str| {
        let shown = move || {
            let state = app.state.read();
            state.sweep.values_for(&state.scenario).iter().map(f64::to_string).collect::<Vec<_>>().join(", ")
        };
        let apply = move |list: &str| {
            Sweep::with_values(over, list).map(|sweep| app.adjust("sweep", |state| state.sweep = sweep))
        };
        // A sweep over site classes takes them all, and has no values to type.
        let is_typed = move || {
            let state = app.state.read();
            state.sweep.over == over && state.sweep.has_values(&state.scenario)
        };
        when(is_typed, move || text_box("Values".into(), unit, false, shown, apply))
    };
    let mut parts =
        vec![drop_down("Sweep over", options::<Swept>, move || app.state.read().sweep.over.id().into(), choose)];
    parts.extend(Swept::ALL.iter().filter_map(|&over| Some(values(over, over.range()?.unit))));
    parts.push(when(
        move || app.state.read().sweep.over != Swept::Nothing,
        move || toggle(app, &keys::SWEEP_REFERENCES),
    ));
    parts
}
