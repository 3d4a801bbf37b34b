//! Getting figures and numbers out of the page.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;

use super::address::{full_link, public_link};
use super::canvas::Canvas;
use super::controls::{button, drop_down, menu, when};
use super::notices::Topic;
use super::opening::FileButton;
use super::{App, browser};
use crate::figures::{Figure, plotted_points};
use crate::fit::coefficients_csv;
use crate::reading::TableKind;
use crate::settings::Page;
use crate::study::save_study;
use crate::suite::{SpectraRequest, record_periods};

const CSV: &str = "text/csv";

/// The sheet is 880 pixels wide, so this gives 300 dots an inch across a page.
const PRINT_DENSITY: f64 = 3.0;

fn figure(app: App) -> Figure {
    untrack(|| app.figure())
}

fn svg(app: App) -> String {
    figure(app).sheet(&public_link(app)).to_svg()
}

fn download_png(app: App) {
    let figure = figure(app);
    let sheet = figure.sheet(&public_link(app));
    let Some(mut canvas) = Canvas::detached(sheet.size(), PRINT_DENSITY) else { return };
    sheet.draw(&mut canvas);
    let save = Closure::once_into_js(move |blob: Option<web_sys::Blob>| match blob {
        Some(blob) => browser::download_blob("tripartite.png", &blob),
        None => app
            .notices
            .problems(Topic::Export, vec!["This browser cannot make so large a picture; try the SVG.".into()]),
    });
    _ = canvas.element().to_blob(save.unchecked_ref());
}

/// Where the clipboard is closed to the page, the text is saved as a file instead.
pub fn copy(app: App, text: String, confirmation: String) {
    spawn_local(async move {
        if browser::copy(&text).await {
            app.notices.confirm(&confirmation);
        } else {
            browser::download("tripartite.txt", "text/plain", &text);
            app.notices.confirm("The browser does not allow copying here, so the text was saved as a file.");
        }
    });
}

pub fn copy_table(app: App) {
    let display = app.state.read_untracked().display.clone();
    let table = app.evaluation.read_untracked().wide_table(display.tabulated, display.units);
    copy(app, table.text(), "Table copied. Paste it into a spreadsheet.".into());
}

pub fn download_csv(app: App) {
    let (state, results) = (app.state.get_untracked(), app.results.read_untracked());
    match state.display.page {
        Page::Site => browser::download("tripartite_site.csv", CSV, &plotted_points(&figure(app).charts, ',')),
        Page::Fit if results.fitted.fits.is_empty() => app.notices.confirm("There is no fit to export yet."),
        Page::Fit => browser::download("tripartite_fit.csv", CSV, &coefficients_csv(&results.fitted.fits)),
        Page::Spectra => {
            // The page computes only what it shows, and the file holds everything.
            let request = SpectraRequest::complete(results.suite.clone(), state.record_damping());
            drop(results);
            app.work.start("Computing the CSV", move |progress| async move {
                let records =
                    request.compute(&[record_periods(), vec![state.display.cursor_s]].concat(), &progress).await;
                browser::download("tripartite.csv", CSV, &app.evaluate(Some(&records)).csv(&public_link(app), None));
            });
        }
    }
}

fn save(app: App) {
    let study = app.study();
    app.work.start("Saving the study", move |progress| async move {
        match save_study(&study, &progress).await {
            Ok(json) => browser::download("study.tripartite.json", "application/json", &json),
            Err(why) => app
                .notices
                .problems(Topic::Export, vec![format!("The study was not saved: {why}. Remove some records.")]),
        }
    });
}

fn copy_link(app: App) {
    let without_files = "Link copied. Your open files are not in it; Save study keeps them.";
    copy(
        app,
        full_link(app),
        if app.files.read_untracked().exceed_a_link() { without_files } else { "Link copied." }.into(),
    );
}

/// A list from which to save any one curve, for programs that take period and PSA.
fn two_columns(app: App) -> AnyView {
    let options = move || {
        let evaluation = app.evaluation.read();
        let drawn = evaluation.listed().filter(|curve| !curve.result.spectrum.ordinates.is_empty());
        drawn.map(|curve| (curve.id.clone(), curve.name.clone())).collect()
    };
    let chosen = RwSignal::new(String::new());
    let download = move || {
        let evaluation = app.evaluation.read_untracked();
        let curve = evaluation.find(&chosen.read_untracked()).unwrap_or(evaluation.model());
        browser::download(
            &format!("{}_damping_{}pct_period_s_psa_g.txt", curve.id, curve.result.damping.percent()),
            "text/plain",
            &curve.two_columns(),
        );
    };
    let curve = drop_down("of the curve", options, move || chosen.get(), move |id| chosen.set(id.into()));
    vec![button("Copy table", move || copy_table(app)), button("Period and PSA file", download), curve].into_any()
}

pub fn commands(app: App) -> AnyView {
    let with_figure = move |export: fn(App)| {
        move || {
            if app.charts.read_untracked().is_empty() {
                app.notices.confirm("There is no figure to export yet.")
            } else {
                export(app)
            }
        }
    };
    let items = move || {
        vec![
            button("Copy link", move || copy_link(app)),
            button("Figure as PNG", with_figure(download_png)),
            button("Figure as SVG", with_figure(|app| browser::download("tripartite.svg", "image/svg+xml", &svg(app)))),
            button("Print", with_figure(|_| _ = window().print())),
            button(
                "Copy plotted points",
                with_figure(|app| copy(app, plotted_points(&figure(app).charts, '\t'), "Points copied.".into())),
            ),
            when(move || app.state.read().display.page == Page::Spectra, move || two_columns(app)),
            button("Save study", move || save(app)),
            view! { <FileButton label="Open study" expected=TableKind::Record /> }.into_any(),
        ]
    };
    vec![button("Download CSV", move || download_csv(app)), menu("Export", items)].into_any()
}

/// What the printer gets in place of the page: the exported figure, or the table that is showing.
pub fn print_sheet(app: App) -> AnyView {
    browser::listen(&window(), "beforeprint", move |_| {
        let html = |selector| browser::find::<web_sys::Element>(selector).map(|element| element.outer_html());
        let content = html("main .sheet")
            .zip(html("main .results"))
            .map_or_else(|| svg(app), |(table, results)| table + &results);
        browser::find::<web_sys::Element>(".print-sheet").inspect(|sheet| sheet.set_inner_html(&content));
    });
    super::controls::group("print-sheet", Vec::new())
}
