//! The key to a chart's lines.

use leptos::prelude::*;

use crate::charts::drawing::{Chart, Point, SWATCH, Series, Svg, Viewport, draw_swatch};
use crate::charts::figures::Look;
use crate::ui::App;
use crate::ui::pace::paced;

/// A sample of a line, drawn by the code that draws the line.
#[component]
pub fn Swatch(#[prop(into)] look: Signal<Option<Look>>) -> impl IntoView {
    let theme = App::get().theme;
    let look = Memo::new(move |_| look.get());
    let svg = move || {
        let mut svg = Svg::default();
        let viewport = Viewport { size: SWATCH, scale: 1.0, theme: theme.get() };
        if let Some(Look { style, mark }) = look.get() {
            draw_swatch(&mut svg, &viewport, Point::new(0.0, SWATCH.height / 2.0), style, mark);
        }
        svg.finish(SWATCH, "")
    };
    view! { <span class="swatch" aria-hidden="true" inner_html=svg></span> }
}

#[derive(Clone, PartialEq)]
struct Entry {
    look: Look,
    name: String,
    detail: String,
    reading: String,
}

/// Lists the named lines of the page's charts, with their values at the cursor. `only` chooses which lines are listed.
#[component]
pub fn ChartKey(#[prop(default = |_| true)] only: fn(&Series) -> bool) -> impl IntoView {
    let charts = App::get().charts;
    let entry = |series: &Series| Entry {
        look: Look { style: series.style, mark: series.mark },
        name: series.name.clone(),
        detail: series.detail.clone(),
        reading: series.reading.clone(),
    };
    let entries = paced(move || {
        charts.read().iter().flat_map(Chart::legend).filter(|series| only(series)).map(entry).collect::<Vec<_>>()
    });
    let count = Memo::new(move |_| entries.read().len());
    view! {
        <ul class="key" aria-label="Key">
            <For each=move || 0..count.get() key=|&index| index let:index>
                <li>
                    <Swatch look=Signal::derive(move || entries.read().get(index).map(|entry| entry.look)) />
                    <span class="name">{move || entries.read().get(index).map(|entry| entry.name.clone())}</span>
                    <span class="value">{move || entries.read().get(index).map(|entry| entry.reading.clone())}</span>
                    <span class="note">{move || entries.read().get(index).map(|entry| entry.detail.clone())}</span>
                </li>
            </For>
        </ul>
    }
}
