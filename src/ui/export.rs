//! Getting figures and numbers out of the page.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;

use super::address::{full_link, public_link};
use super::canvas::Canvas;
use super::controls::{button, menu};
use super::notices::Topic;
use super::{App, browser};
use crate::figures::{Figure, plotted_points};
use crate::plot::Svg;

/// The sheet is 880 pixels wide, so this gives 300 dots an inch across a page.
const PRINT_DENSITY: f64 = 3.0;

fn figure(app: App) -> Figure {
    untrack(|| app.with_scene(|scene| scene.figure()))
}

fn svg(app: App) -> String {
    let (figure, mut svg) = (figure(app), Svg::default());
    let sheet = figure.sheet(&public_link(app));
    sheet.draw(&mut svg);
    svg.finish(sheet.size(), sheet.title())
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
    let table = app.evaluation.read_untracked().wide_table(display.tabulated, display.units, display.cursor_s);
    copy(app, table.text(), "Table copied. Paste it into a spreadsheet.".into());
}

pub fn commands(app: App) -> AnyView {
    let download_csv = move || {
        browser::download("tripartite.csv", "text/csv", &app.evaluation.read_untracked().csv(&public_link(app), None))
    };
    let download_columns = move || {
        let evaluation = app.evaluation.read_untracked();
        let name = format!("{}_period_s_psa_g.txt", evaluation.model().id);
        browser::download(&name, "text/plain", &evaluation.model().two_columns());
    };
    let items = vec![
        button("Copy link", move || copy(app, full_link(app), "Link copied.".into())),
        button("Copy table", move || copy_table(app)),
        button("Copy plotted points", move || copy(app, plotted_points(&figure(app).charts), "Points copied.".into())),
        button("Figure as PNG", move || download_png(app)),
        button("Figure as SVG", move || browser::download("tripartite.svg", "image/svg+xml", &svg(app))),
        button("Model as period and PSA", download_columns),
        button("Print", || _ = window().print()),
    ];
    vec![button("Download CSV", download_csv), menu("Export", items)].into_any()
}

/// What the printer gets in place of the page: the exported figure, on one sheet.
pub fn print_sheet(app: App) -> AnyView {
    browser::listen(&window(), "beforeprint", move |_| {
        browser::find::<web_sys::Element>(".print-sheet").inspect(|sheet| sheet.set_inner_html(&svg(app)));
    });
    view! { <div class="print-sheet"></div> }.into_any()
}
