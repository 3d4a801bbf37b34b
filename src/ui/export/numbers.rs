//! The numbers as files and on the clipboard.

use leptos::prelude::*;

use super::clipboard::copy;
use super::figures::figure_of;
use crate::base::choice::Choice;
use crate::charts::figures::{HazardScene, plotted_points};
use crate::files::writers::coefficients_csv;
use crate::study::evaluation::{csv_comment, evaluate};
use crate::study::settings::Page;
use crate::study::{CurveKey, Study};
use crate::ui::address::public_link;
use crate::ui::notices::Topic;
use crate::ui::results::with_current;
use crate::ui::storage::with_whole_study;
use crate::ui::{App, browser};

const CSV: &str = "text/csv";

pub fn copy_points(app: App) {
    with_current(app, move |study, results| {
        copy(app, plotted_points(&figure_of(study, results).charts, '\t'), "Points copied.");
    });
}

pub fn copy_table(app: App) {
    with_current(app, move |study, results| {
        let display = &study.state.display;
        let table = evaluate(study.inputs(), results).wide_table(display.tabulated, display.units);
        copy(app, table.text(), "Table copied. Paste it into a spreadsheet.");
    });
}

pub fn download_csv(app: App) {
    let display = app.state.read_untracked().display.clone();
    match display.page {
        Page::Hazard => download_hazard(app, display.hazard_view.id(), |scene| scene.csv()),
        Page::Site => with_current(app, |study, results| {
            browser::download("tripartite_site.csv", CSV, &plotted_points(&figure_of(study, results).charts, ','));
        }),
        Page::Fit => with_current(app, move |_, results| match &results.fitted.fits[..] {
            [] => app.notices.confirm("There is no fit to export."),
            fits => browser::download("tripartite_fit.csv", CSV, &coefficients_csv(fits)),
        }),
        Page::Spectra | Page::Records => with_whole_study(app, move |study| download_curves(app, study)),
    }
}

/// The page computes only what it shows, and this file holds every curve.
fn download_curves(app: App, study: Study) {
    let mut results = app.results.get_untracked();
    app.work.start("Computing the CSV", move |progress| async move {
        results.update_for_csv(study.inputs(), &app.workers, &progress).await;
        let csv = evaluate(study.inputs(), &results).csv(&public_link(&study.state), None);
        browser::download("tripartite.csv", CSV, &csv);
    });
}

pub fn download_deaggregation(app: App) {
    download_hazard(app, "deaggregation", |scene| Some(scene.controlling()?.deaggregation.csv()));
}

/// Saves a table of the Hazard page under its link, its inputs and its cautions.
fn download_hazard(app: App, name: &'static str, table: fn(&HazardScene) -> Option<String>) {
    with_current(app, move |study, results| {
        let scene = HazardScene::new(&study.state, results);
        let Some(table) = table(&scene) else { return app.notices.confirm("There is no hazard to export.") };
        let cautions = scene.cautions().into_iter().map(|words| format!("Caution: {words}"));
        let link = format!("Tripartite: {}", public_link(scene.state));
        let comments =
            [link].into_iter().chain(scene.inputs()).chain(scene.sentence()).chain(cautions).chain(scene.notes());
        let text = comments.map(|line| csv_comment(&line)).collect::<String>() + &table;
        browser::download(&format!("tripartite_hazard_{name}.csv"), CSV, &text);
    });
}

/// Saves one curve, for programs that take period and PSA.
pub fn download_two_columns(app: App, key: CurveKey) {
    with_current(app, move |study, results| {
        let evaluation = evaluate(study.inputs(), results);
        let Some(curve) = evaluation.curves.iter().find(|curve| curve.key == key) else { return };
        let value = if curve.inelastic.is_some() { "yield_strength" } else { "psa" };
        let name = format!("{}_damping_{}pct_period_s_{value}_g.txt", curve.id, curve.result.damping.percent());
        browser::download(&name, "text/plain", &curve.two_columns());
    });
}

pub fn save_study(app: App) {
    with_whole_study(app, move |study| download_study(app, study));
}

fn download_study(app: App, study: Study) {
    app.work.start("Saving the study", move |progress| async move {
        match study.save(&app.workers, &progress).await {
            Ok(json) => browser::download_long("study.tripartite.json", "application/json", &json).await,
            Err(why) => app
                .notices
                .problems(Topic::Export, vec![format!("The study was not saved: {why}. Remove some records.")]),
        }
    });
}
