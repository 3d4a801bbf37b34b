//! What every page has: its four regions, and its charts with their legend and remarks.

use leptos::prelude::*;

use super::controls::{each, group, list, picture, text};
use super::plot::plot;
use super::{App, lessons};
use crate::figures::Look;
use crate::plot::{Chart, Point, SWATCH, Svg, Viewport, draw_swatch};

pub fn page(
    app: App,
    controls: Vec<AnyView>,
    toolbar: Vec<AnyView>,
    stage: Vec<AnyView>,
    results: Vec<AnyView>,
) -> AnyView {
    let region = |class: &'static str, label: &'static str, content: Vec<AnyView>| {
        // The results may scroll and hold nothing that takes the focus.
        view! { <section class=class aria-label=label tabindex=if class == "results" { "0" } else { "-1" }>{content}</section> }.into_any()
    };
    let regions = vec![
        lessons::banner(app),
        region("controls", "Controls", controls),
        region("toolbar", "Choice of view", toolbar),
        region("stage", "Plot", stage),
        region("results", "Results", results),
    ];
    view! { <main class="page">{regions}</main> }.into_any()
}

/// A sample of a line, drawn by the code that draws the line.
pub fn swatch(app: App, look: impl Fn() -> Option<Look> + Send + Sync + 'static) -> AnyView {
    let look = Memo::new(move |_| look());
    picture("swatch", move || {
        let (mut svg, viewport) = (Svg::default(), Viewport { size: SWATCH, scale: 1.0, theme: app.theme.get() });
        look.get().inspect(|&Look { style, mark }| {
            draw_swatch(&mut svg, &viewport, Point::new(0.0, SWATCH.height / 2.0), style, mark)
        });
        svg.finish(SWATCH, "")
    })
}

pub fn charts(app: App) -> AnyView {
    let charts = app.charts;
    let entry = move |index: usize| {
        let look = move || {
            charts
                .read()
                .iter()
                .flat_map(Chart::legend)
                .nth(index)
                .map(|series| Look { style: series.style, mark: series.mark })
        };
        let name = move || {
            charts
                .read()
                .iter()
                .flat_map(Chart::legend)
                .nth(index)
                .map(|series| series.name.clone())
                .unwrap_or_default()
        };
        vec![swatch(app, look), text("", name)]
    };
    let legend = each("", move || charts.read().iter().flat_map(Chart::legend).count(), entry);
    vec![
        group("figure", vec![each("plots", move || charts.read().len(), move |index| vec![plot(app, charts, index)])]),
        view! { <div class="legend" role="group" aria-label="Legend" tabindex="0">{legend}</div> }.into_any(),
        list("remarks", move || charts.read().iter().flat_map(|chart| chart.remarks.clone()).collect()),
    ]
    .into_any()
}
