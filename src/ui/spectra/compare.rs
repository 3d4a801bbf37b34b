//! What the model is compared with: references, other models and sweeps.

use leptos::prelude::*;

use crate::choice::Choice;
use crate::models::{MODELS, Model, Sites};
use crate::study::{Anchor, PeakSource, Reference, Sweep, Swept, fields};
use crate::ui::App;
use crate::ui::controls::{
    checklist_item, details, disclosure, drop_down, each, group, heading, icon_button, number, options, select, text,
    text_box, toggle, when,
};
use crate::ui::opening::{Meant, file_button};
use crate::ui::reactive::memo;

/// The references of the first view; the rest are one click away.
const FIRST_REFERENCES: usize = 3;

pub fn panel(app: App) -> AnyView {
    let rows = move |references: &[Reference]| {
        references.iter().map(|&reference| reference_row(app, reference)).collect::<Vec<_>>()
    };
    let (first, rest) = Reference::ALL.split_at(FIRST_REFERENCES);
    let model_row = move |&model: &&'static Model| {
        when(
            move || app.state.read().scenario.model != model && super::model::is_offered(app, model),
            move || checklist_item(app, &fields::WITH, (model.id, model.name)),
        )
    };
    let more = move || {
        let mut more = rows(rest);
        more.push(each("items", move || app.files.read().spectra.len(), move |index| own_row(app, index)));
        more.push(group("actions", vec![file_button(app, "Open your own spectrum", Meant::Spectrum)]));
        more
    };
    let uses_more = move || {
        !app.files.read().spectra.is_empty() || rest.iter().any(|each| app.state.read().references.shown.contains(each))
    };
    let mut parts = vec![heading("Compare with")];
    parts.extend(rows(first));
    parts.push(details("disclosure", "ASCE 7, Eurocode 8, yours", None, memo(uses_more), Box::new(more)));
    parts.push(disclosure("Other models", move || MODELS.iter().map(model_row).collect()));
    parts.push(disclosure("Sweep a family of curves", move || sweep(app)));
    parts.into_any()
}

fn own_row(app: App, index: usize) -> Vec<AnyView> {
    let name = move || app.files.read().spectra.get(index).map(|own| own.name.clone()).unwrap_or_default();
    let remove =
        move || app.change_files("", &|files| _ = (index < files.spectra.len()).then(|| files.spectra.remove(index)));
    vec![text("name", name), icon_button("✕", format!("Remove your spectrum {}", index + 1), remove)]
}

fn reference_row(app: App, reference: Reference) -> AnyView {
    let numbers = move |fields: &[&'static fields::Number]| {
        fields.iter().map(|field| number(app, field)).collect::<Vec<_>>().into_any()
    };
    let settings = move || match reference {
        Reference::RegGuide => vec![
            select(app, &fields::GUIDE),
            select(app, &fields::ANCHOR),
            when(move || app.state.read().references.anchor == Anchor::Typed, move || number(app, &fields::GUIDE_PGA)),
        ],
        Reference::Atc3 => {
            vec![numbers(&[&fields::AA, &fields::AV]), select(app, &fields::ATC_SOIL), number(app, &fields::ATC_R)]
        }
        Reference::NewmarkHall => vec![
            select(app, &fields::NH_LEVEL),
            select(app, &fields::NH_SOURCE),
            when(
                move || app.state.read().references.peak_source == PeakSource::Typed,
                move || numbers(&[&fields::NH_PGA, &fields::NH_PGV]),
            ),
        ],
        Reference::Asce7 => vec![numbers(&[&fields::SDS, &fields::SD1, &fields::TL])],
        Reference::Eurocode8 => {
            vec![number(app, &fields::AG), select(app, &fields::EC8_TYPE), select(app, &fields::EC8_GROUND)]
        }
        Reference::FixedPeriods | Reference::Maxima | Reference::WesternMaxima => Vec::new(),
    };
    // These two have no meaningful default, so their numbers come into view with them.
    let needs_numbers = matches!(reference, Reference::Asce7 | Reference::Eurocode8);
    let open = memo(move || needs_numbers && app.state.read().references.shown.contains(&reference));
    let name = format!("Settings of {}", reference.label());
    let has_settings = !matches!(reference, Reference::FixedPeriods | Reference::Maxima | Reference::WesternMaxima);
    let settings = has_settings.then(|| details("settings", "Settings", Some(name), open, Box::new(settings)));
    group(
        "reference",
        [checklist_item(app, &fields::REFERENCES, (reference.id(), reference.label()))]
            .into_iter()
            .chain(settings)
            .collect(),
    )
}

fn sweep(app: App) -> Vec<AnyView> {
    let choose = move |id: &str| {
        app.edit(&|state| state.sweep = Sweep { over: Swept::from_id(id).unwrap_or_default(), values: Vec::new() })
    };
    let values = move |over: Swept, unit: &'static str| {
        let shown = move || {
            let state = app.state.read();
            state.sweep.values_for(&state.scenario).iter().map(f64::to_string).collect::<Vec<_>>().join(", ")
        };
        let apply = move |list: &str| {
            Sweep::with_values(over, list).map(|sweep| app.adjust("sweep", &|state| state.sweep = sweep.clone()))
        };
        // A sweep over site classes takes them all, and has no values to type.
        let is_typed = move || {
            let state = app.state.read();
            state.sweep.over == over && (over != Swept::Site || state.scenario.model.sites == Sites::Vs30)
        };
        when(is_typed, move || text_box("Values".into(), unit, false, shown, apply))
    };
    let mut parts =
        vec![drop_down("Sweep over", options::<Swept>, move || app.state.read().sweep.over.id().into(), choose)];
    parts.extend(Swept::ALL.iter().filter_map(|&over| Some(values(over, over.field()?.unit))));
    parts.push(when(
        move || app.state.read().sweep.over != Swept::Nothing,
        move || toggle(app, &fields::SWEEP_REFERENCES),
    ));
    parts
}
