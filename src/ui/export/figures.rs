//! The figure as PNG, as SVG and on paper.

use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use crate::charts::drawing::Sheet;
use crate::charts::figures::{Figure, page_figure};
use crate::study::Study;
use crate::study::evaluation::evaluate;
use crate::study::jobs::Results;
use crate::ui::address::public_link;
use crate::ui::canvas::Canvas;
use crate::ui::notices::Topic;
use crate::ui::results::with_current;
use crate::ui::{App, browser};

/// The sheet is 880 pixels wide, so this gives 300 dots an inch across a page.
const PRINT_DENSITY: f64 = 3.0;
/// iOS refuses a canvas of more than 4096² pixels.
const MOST_PIXELS: f64 = 16_000_000.0;
const OUT_OF_DATE: &str =
    "<p><strong>Out of date: this was printed before every result had been computed.</strong></p>";

pub(super) fn figure_of(study: &Study, results: &Results) -> Figure {
    page_figure(&study.state, &study.files, results, &evaluate(study.inputs(), results)).unwrap_or_default()
}

fn with_sheet<T>(study: &Study, results: &Results, read: impl FnOnce(&Sheet) -> T) -> T {
    read(&figure_of(study, results).sheet(&study.state, &public_link(&study.state)))
}

pub fn download_svg(app: App) {
    with_current(app, |study, results| {
        browser::download("tripartite.svg", "image/svg+xml", &with_sheet(study, results, |sheet| sheet.to_svg()));
    });
}

pub fn download_png(app: App) {
    with_current(app, move |study, results| save_png(app, study, results));
}

fn save_png(app: App, study: &Study, results: &Results) {
    let refuse = move || {
        app.notices.problems(Topic::Export, vec!["This browser cannot make so large a picture; try the SVG.".into()])
    };
    let drawn = with_sheet(study, results, |sheet| {
        let size = sheet.size();
        let density = PRINT_DENSITY.min((MOST_PIXELS / (size.width * size.height)).sqrt());
        let mut canvas = Canvas::detached(size, density)?;
        sheet.draw(&mut canvas);
        Some(canvas)
    });
    let save = Closure::once_into_js(move |blob: Option<web_sys::Blob>| match blob {
        Some(blob) => browser::download_blob("tripartite.png", &blob),
        None => refuse(),
    });
    if drawn.is_none_or(|canvas| canvas.element().to_blob(save.unchecked_ref()).is_err()) {
        refuse();
    }
}

/// What the printer gets in place of the page: the exported figure, or the table that is showing.
#[component]
pub fn PrintSheet() -> impl IntoView {
    let app = App::get();
    let node = NodeRef::<html::Div>::new();
    browser::listen(&window(), "beforeprint", move |_| {
        let html = |selector| browser::find::<web_sys::Element>(selector).map(|element| element.outer_html());
        let table = html("main .sheet").map(|table| {
            [html("main .headline h2"), Some(table), html("main .results")].into_iter().flatten().collect::<String>()
        });
        let study = app.study();
        let results = app.results.get_untracked();
        let content = table.unwrap_or_else(|| with_sheet(&study, &results, |sheet| sheet.to_svg()));
        // A browser prints at once, and cannot be made to wait for a result.
        let is_current = app.with_inputs(|inputs, results| results.are_current(inputs));
        let content = if is_current { content } else { format!("{OUT_OF_DATE}{content}") };
        node.get_untracked().inspect(|sheet| sheet.set_inner_html(&content));
    });
    view! { <div node_ref=node class="print-sheet"></div> }
}
