//! The Site and source page.

use leptos::html;
use leptos::prelude::*;

use super::controls::{
    Track, button, disclosure, drop_down, group, heading, list, more_tabs, number, number_slider, pairs,
};
use super::controls::{options, slider, tabs, text, text_box, when};
use super::opening::{FileButton, ReadAgainButton};
use super::{App, browser, records, sliders, stage};
use crate::choice::Choice;
use crate::digits::short;
use crate::figures::SiteScene;
use crate::input::AnyOption;
use crate::models::stochastic::{self, COLUMN, ColumnChoice, KAPPA};
use crate::reading::TableKind;
use crate::settings::{Page, SitePanel, State, keys};
use crate::simulate::Column;
use crate::span::Span;

const TABS: usize = 4;

fn scene<T>(app: App, read: impl FnOnce(&SiteScene) -> T) -> T {
    read(&SiteScene::new(&app.state.read(), app.files.read().column.as_deref()))
}

pub fn page(app: App) -> AnyView {
    let show_in_spectra = move || {
        app.edit(|state| {
            state.choose_model(&stochastic::MODEL);
            state.display.page = Page::Spectra;
        });
    };
    let depth = vec![
        heading("Boore & Joyner’s 1991 model"),
        source_controls(app),
        group("actions", vec![button("Show in Spectra", show_in_spectra), records::simulate_button(app)]),
    ];
    let scenario = group("sliders", vec![sliders::magnitude(app), sliders::distance(app), sliders::damping(app)]);
    let has_period = move || matches!(app.state.read().display.site_panel, SitePanel::Misfit | SitePanel::Energy);
    let toolbar = vec![
        tabs(app, &keys::SITE_PANEL, 0..TABS),
        more_tabs(app, &keys::SITE_PANEL, TABS..SitePanel::ALL.len()),
        when(has_period, move || number(app, &keys::CURSOR)),
    ];
    let results = vec![
        pairs("The earthquake at the site", move || scene(app, |scene| scene.earthquake_facts())),
        list("cautions", move || scene(app, |scene| scene.cautions())),
        pairs("The soil column", move || scene(app, |scene| scene.column_facts())),
        group("editor", column_editor(app)),
    ];
    stage::page(app, vec![scenario, group("form", depth)], toolbar, vec![stage::charts(app)], results)
}

/// The stochastic model's own inputs, which the Spectra page shows too.
pub fn source_controls(app: App) -> AnyView {
    let choose = move |id: &str| {
        app.edit(|state| ColumnChoice::from_id(id).unwrap_or_default().choose(&mut state.scenario.options))
    };
    let sites = move || {
        let has_own =
            app.files.read().column.is_some() || app.state.read().scenario.option(&COLUMN) == ColumnChoice::Own;
        options::<ColumnChoice>().into_iter().filter(|option| has_own || option.0 != ColumnChoice::Own.id()).collect()
    };
    let stress = Memo::new(|_| Track::stretched(Span::new(10.0, 500.0), &[(100.0, 5.0), (300.0, 10.0), (500.0, 25.0)]));
    let quality =
        Memo::new(|_| Track::stretched(Span::new(100.0, 3000.0), &[(500.0, 20.0), (1500.0, 50.0), (3000.0, 100.0)]));
    let content = vec![
        drop_down("Site", sites, move || app.state.read().scenario.option(&COLUMN).id().into(), choose),
        number_slider(app, keys::of_option(&stochastic::STRESS), stress),
        kappa_slider(app),
        number_slider(app, keys::of_option(&stochastic::Q0), quality),
        disclosure("More parameters", move || {
            [&stochastic::Q_EXPONENT, &stochastic::CRITICAL_MAGNITUDE, &stochastic::LAMBDA]
                .map(|option| number(app, keys::of_option(option)))
                .into()
        }),
        group(
            "actions",
            vec![button("Reset to Table 3", move || {
                app.edit(|state| state.scenario.options.reset(stochastic::MODEL.options))
            })],
        ),
    ];
    group("source", content)
}

/// Shows the κ₀ in use, which is the site's own until it is moved.
fn kappa_slider(app: App) -> AnyView {
    let in_use = move || scene(app, |scene| scene.model.parameters.kappa_s);
    let set = |state: &mut State, kappa_s: f64| state.scenario.options.set(&KAPPA, Some(kappa_s));
    let apply =
        move |typed: &str| KAPPA.range.parse(typed).map(|kappa_s| app.adjust(KAPPA.key(), |state| set(state, kappa_s)));
    slider(
        app,
        KAPPA.label(),
        text_box(KAPPA.label().into(), KAPPA.range.unit, true, move || short(in_use(), 3), apply),
        Memo::new(|_| Track::Even { from: 0.0, to: 0.08, step: 0.001 }),
        move |_| (in_use(), format!("{} s", short(in_use(), 3))),
        set,
    )
}

fn column_editor(app: App) -> Vec<AnyView> {
    let (node, problem) = (NodeRef::<html::Textarea>::new(), RwSignal::new(String::new()));
    let csv = Memo::new(move |_| scene(app, |scene| scene.column.to_csv()));
    // The column that the typing produced must not overwrite the typing.
    let typed = StoredValue::new(String::new());
    Effect::new(move || {
        let csv = csv.get();
        if let Some(area) = node.get().filter(|_| csv != *typed.read_value()) {
            area.set_value(&csv);
            typed.set_value(String::new());
            problem.set(String::new());
        }
    });
    let edit = move |event| match Column::read(event_target_value(&event).as_bytes()) {
        Ok(column) => {
            typed.set_value(column.to_csv());
            problem.set(String::new());
            app.change_study("column", |study| study.use_column(column));
        }
        Err(error) => problem.set(format!("Not applied. {error}")),
    };
    let save = move || browser::download("soil_column.csv", "text/csv", &csv.read_untracked());
    vec![
        text("meaning", || "Edit or paste the layers, from the top down. An edited column drives the spectrum.".into()),
        view! { <textarea node_ref=node rows="11" aria-label="Soil column" spellcheck="false" on:input=edit></textarea> }.into_any(),
        text("problem", move || problem.get()),
        group("actions", vec![view! { <FileButton label="Open a column" expected=TableKind::Soil /> }.into_any(), button("Save the column", save), view! { <ReadAgainButton source=Signal::derive(move || app.files.read().source_of_column().cloned()) /> }.into_any()]),
    ]
}
