//! What the model is compared with: references, other models and sweeps.

use leptos::prelude::*;

use crate::choice::Choice;
use crate::models::{MODELS, Model, Sites};
use crate::study::{Anchor, PeakSource, Reference, Sweep, Swept, fields};
use crate::ui::App;
use crate::ui::controls::{checklist_item, disclosure, drop_down, number, select, text_box, toggle, when};

/// The references of the first view; the rest are one click away.
const FIRST_REFERENCES: usize = 3;

pub fn panel(app: App) -> AnyView {
    let rows = |references: &[Reference]| {
        references.iter().map(|&reference| reference_row(app, reference)).collect::<Vec<_>>()
    };
    let (first, rest) = Reference::ALL.split_at(FIRST_REFERENCES);
    let model_row = |&model: &&'static Model| {
        when(
            move || app.state.read().scenario.model != model,
            move || checklist_item(app, &fields::WITH, (model.id, model.name)),
        )
    };
    view! {
        <h2>"Compare with"</h2>
        {rows(first)}
        {disclosure("ASCE 7, Eurocode 8 and more", rows(rest))}
        {disclosure("Other models", MODELS.iter().map(model_row).collect())}
        {disclosure("Sweep a family of curves", sweep(app))}
    }
    .into_any()
}

fn reference_row(app: App, reference: Reference) -> AnyView {
    let numbers = move |fields: &[&'static fields::Number]| {
        fields.iter().map(|field| number(app, field)).collect::<Vec<_>>().into_any()
    };
    let settings = match reference {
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
    let open = Memo::new(move |_| needs_numbers && app.state.read().references.shown.contains(&reference));
    let name = format!("Settings of {}", reference.label());
    let settings = (!settings.is_empty()).then(|| {
        view! { <details class="settings" open=move || open.get()><summary aria-label=name>"Settings"</summary><div>{settings}</div></details> }
    });
    view! { <div class="reference">{checklist_item(app, &fields::REFERENCES, (reference.id(), reference.label()))} {settings}</div> }.into_any()
}

fn sweep(app: App) -> Vec<AnyView> {
    let options = Swept::ALL.iter().map(|over| (over.id().into(), over.label().into())).collect();
    let choose = move |id: &str| {
        app.edit(&|state| state.sweep = Sweep { over: Swept::from_id(id).unwrap_or_default(), values: Vec::new() })
    };
    let chosen = Signal::derive(move || app.state.read().sweep.over.id().into());
    // A sweep over site classes takes them all, and has no values to type.
    let typed = app.watch(|state| {
        Some(state.sweep.over).filter(|&over| over != Swept::Site || state.scenario.model.sites == Sites::Vs30)
    });
    let values = move || {
        let (over, field) = typed.get().and_then(|over| Some((over, over.field()?)))?;
        let shown = Signal::derive(move || {
            let state = app.state.read();
            state.sweep.values_for(&state.scenario).iter().map(f64::to_string).collect::<Vec<_>>().join(", ")
        });
        let apply = move |list: &str| {
            let sweep = Sweep::with_values(over, list)?;
            app.adjust("sweep", &|state| state.sweep = sweep.clone());
            Ok(())
        };
        Some(untrack(|| text_box("Values".into(), field.unit, false, shown, Box::new(apply))))
    };
    vec![
        drop_down("Sweep over".into(), Signal::stored(options), chosen, Box::new(choose)),
        values.into_any(),
        when(move || app.state.read().sweep.over != Swept::Nothing, move || toggle(app, &fields::SWEEP_REFERENCES)),
    ]
}
