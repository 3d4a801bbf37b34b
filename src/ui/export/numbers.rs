//! The numbers as files and on the clipboard.

use leptos::prelude::*;

use super::copy;
use crate::base::choice::Choice;
use crate::charts::figures::{HazardScene, plotted_points};
use crate::files::writers::coefficients_csv;
use crate::science::suite::{SpectraRequest, record_periods};
use crate::study::evaluation::{Curve, csv_comment};
use crate::study::save_study;
use crate::study::settings::Page;
use crate::ui::address::public_link;
use crate::ui::notices::Topic;
use crate::ui::{App, browser};

const CSV: &str = "text/csv";

fn points(app: App, separator: char) -> String {
    plotted_points(&untrack(|| app.figure()).charts, separator)
}

pub fn copy_points(app: App) {
    copy(app, points(app, '\t'), "Points copied.");
}

pub fn copy_table(app: App) {
    let display = app.state.read_untracked().display.clone();
    let table = app.evaluation.read_untracked().wide_table(display.tabulated, display.units);
    copy(app, table.text(), "Table copied. Paste it into a spreadsheet.");
}

pub fn download_csv(app: App) {
    let (state, results) = (app.state.get_untracked(), app.results.read_untracked());
    match state.display.page {
        Page::Hazard => download_hazard(app, state.display.hazard_view.id(), |scene| scene.csv()),
        Page::Site => browser::download("tripartite_site.csv", CSV, &points(app, ',')),
        Page::Fit if results.fitted.fits.is_empty() => app.notices.confirm("There is no fit to export yet."),
        Page::Fit => browser::download("tripartite_fit.csv", CSV, &coefficients_csv(&results.fitted.fits)),
        Page::Spectra | Page::Records => {
            // The page computes only what it shows, and the file holds everything.
            let request = SpectraRequest::for_csv(results.suite.clone(), &state);
            drop(results);
            app.work.start("Computing the CSV", move |progress| async move {
                let records =
                    request.compute(&[record_periods(), vec![state.display.cursor_s]].concat(), &progress).await;
                let link = public_link(&app.state.read());
                browser::download("tripartite.csv", CSV, &app.evaluate(Some(&records)).csv(&link, None));
            });
        }
    }
}

pub fn download_deaggregation(app: App) {
    download_hazard(app, "deaggregation", |scene| Some(scene.controlling()?.deaggregation.csv()));
}

/// Under its link, its inputs and its cautions.
fn download_hazard(app: App, name: &str, table: fn(&HazardScene) -> Option<String>) {
    let file = |scene: &HazardScene| {
        let cautions = scene.cautions().into_iter().map(|words| format!("Caution: {words}"));
        let link = format!("Tripartite: {}", public_link(scene.state));
        let comments =
            [link].into_iter().chain(scene.inputs()).chain(scene.sentence()).chain(cautions).chain(scene.notes());
        Some(comments.map(|line| csv_comment(&line)).collect::<String>() + &table(scene)?)
    };
    match untrack(|| app.with_hazard(file)) {
        Some(text) => browser::download(&format!("tripartite_hazard_{name}.csv"), CSV, &text),
        None => app.notices.confirm("There is no hazard to export."),
    }
}

/// One curve, for programs that take period and PSA.
pub fn download_two_columns(curve: &Curve) {
    let value = if curve.inelastic.is_some() { "yield_strength" } else { "psa" };
    let name = format!("{}_damping_{}pct_period_s_{value}_g.txt", curve.id, curve.result.damping.percent());
    browser::download(&name, "text/plain", &curve.two_columns());
}

pub fn save(app: App) {
    let study = app.study();
    app.work.start("Saving the study", move |progress| async move {
        match save_study(&study, &progress).await {
            Ok(json) => {
                browser::download_long("study.tripartite.json", "application/json", json.as_bytes(), &progress).await
            }
            Err(why) => app
                .notices
                .problems(Topic::Export, vec![format!("The study was not saved: {why}. Remove some records.")]),
        }
    });
}
