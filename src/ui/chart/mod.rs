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
use crate::charts::drawing::Point;

/// The charts of the page that is showing, one above another, and their remarks. `on_pick` is given the
/// index of a pickable chart that is clicked, and the point in the units of its axes.
#[component]
pub fn Charts(#[prop(optional, into)] on_pick: Option<Callback<(usize, Point)>>) -> impl IntoView {
    let charts = App::get().charts;
    let count = Memo::new(move |_| charts.read().len());
    let remarks = move || charts.read().iter().flat_map(|chart| chart.remarks.clone()).collect();
    view! {
        <div class="figure" data-charts=count>
            <For each=move || 0..count.get() key=|&index| index let:index>
                <ChartView charts index is_main=true on_pick />
            </For>
        </div>
        <Lines class="remarks" lines=Signal::derive(remarks) />
    }
}
