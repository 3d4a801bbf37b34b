//! What every page has: its four regions, and its charts with their legend and remarks.

use leptos::prelude::*;

use super::controls::{each, group, list, picture, text};
use super::plot::plot;
use super::reactive::memo;
use super::{App, lessons};
use crate::plot::{Chart, Mark, Room, SWATCH, Style, Svg, draw_swatch};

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
pub fn swatch(app: App, look: impl Fn() -> Option<(Style, Mark)> + Send + Sync + 'static) -> AnyView {
    let look = memo(look);
    picture("swatch", move || {
        let (mut svg, room) = (Svg::default(), Room { size: SWATCH, scale: 1.0, theme: app.theme.get() });
        look.get().inspect(|&(style, mark)| draw_swatch(&mut svg, &room, (0.0, SWATCH.1 / 2.0), style, mark));
        svg.finish(SWATCH, "")
    })
}

pub fn charts(app: App) -> AnyView {
    let charts = app.charts;
    let entry = move |index: usize| {
        let look =
            move || charts.read().iter().flat_map(Chart::legend).nth(index).map(|series| (series.style, series.mark));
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
