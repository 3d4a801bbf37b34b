//! Charts on the page: drawing them, and reading, zooming and playing them.

mod axes;
mod drawing;
mod gestures;
mod key;
mod playback;
mod view;

use leptos::prelude::*;

pub use axes::{AxesMenu, SpectralAxes};
pub use key::{ChartKey, Swatch};
pub use playback::Playback;
pub use view::ChartView;

use super::App;
use super::widgets::Lines;

/// The charts of the page that is showing, one above another, and their remarks.
#[component]
pub fn Charts() -> impl IntoView {
    let charts = App::get().charts;
    let count = Memo::new(move |_| charts.read().len());
    let remarks = move || charts.read().iter().flat_map(|chart| chart.remarks.clone()).collect();
    view! {
        <div class="figure" data-charts=count>
            <For each=move || 0..count.get() key=|&index| index let:index>
                <ChartView charts index is_main=true />
            </For>
        </div>
        <Lines class="remarks" lines=Signal::derive(remarks) />
    }
}
