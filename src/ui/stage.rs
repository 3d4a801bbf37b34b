//! The middle of every page: its charts, with their legend and remarks.

use leptos::prelude::*;

use super::App;
use super::controls::lines;
use super::plot::plot;
use crate::plot::{Chart, Mark, Room, SWATCH, Style, Svg, Theme, draw_swatch};

/// A sample of a line, drawn by the code that draws the line.
pub fn swatch(theme: Theme, (style, mark): (Style, Mark)) -> AnyView {
    let mut svg = Svg::default();
    draw_swatch(&mut svg, &Room { size: SWATCH, scale: 1.0, theme }, (0.0, SWATCH.1 / 2.0), style, mark);
    view! { <span class="swatch" aria-hidden="true" inner_html=svg.finish(SWATCH, "")></span> }.into_any()
}

pub fn charts(app: App, charts: Memo<Vec<Chart>>) -> AnyView {
    let count = Memo::new(move |_| charts.read().len());
    let entries = Memo::new(move |_| {
        let entry = |series: &crate::plot::Series| (series.name.clone(), series.style, series.mark);
        charts.read().iter().flat_map(Chart::legend).map(entry).collect::<Vec<_>>()
    });
    let remarks = Memo::new(move |_| charts.read().iter().flat_map(|chart| chart.remarks.clone()).collect::<Vec<_>>());
    let legend = move || {
        let entry = |(name, style, mark)| view! { <li>{swatch(app.theme.get(), (style, mark))} {name}</li> };
        entries.get().into_iter().map(entry).collect_view()
    };
    view! {
        <div class="plots">{move || (0..count.get()).map(|index| plot(app, charts, index)).collect_view()}</div>
        <ul class="legend" aria-label="Legend" tabindex="0">{legend}</ul>
        {move || lines("remarks", remarks.get())}
    }
    .into_any()
}
