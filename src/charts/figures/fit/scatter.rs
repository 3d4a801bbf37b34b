//! The dots and axes that the Fit page's scatter plots share.

use crate::charts::drawing::{Axis, Chart, Ink, Mark, Point, Series, Style};
use crate::science::fit::Fit;

/// More dots than this only darken the plot and slow the page.
const MOST_DOTS: usize = 5000;
/// Where a logarithmic axis puts a station that is on the fault.
pub(super) const NEAREST_KM: f64 = 0.1;

/// Of `count` dots, one in this many is drawn.
pub(super) fn stride(count: usize) -> usize {
    count.div_ceil(MOST_DOTS).max(1)
}

/// The fitted quantity, as the charts' titles name it.
pub(super) fn response_name(fit: &Fit) -> String {
    fit.response.title() + if fit.simulated_data.is_some() { " (simulated)" } else { "" }
}

pub(super) fn dot_radius(dots: usize) -> f64 {
    if dots > 1000 { 1.8 } else { 3.2 }
}

pub(super) fn dots(name: &str, points: Vec<Point>) -> Series {
    let radius = dot_radius(points.len());
    Series::new(points, Style::solid(Ink::Blue, radius), Mark::Dots).named(name)
}

pub(super) fn scatter_chart(
    title: String,
    x: fn(&[f64]) -> Axis,
    y: impl Fn(&[f64]) -> Axis,
    series: Vec<Series>,
) -> Chart {
    let (xs, ys): (Vec<f64>, Vec<f64>) =
        series.iter().flat_map(|series| &series.points).map(|point| (point.x, point.y)).unzip();
    Chart::new(title, x(&xs), y(&ys), series)
}

pub(super) fn magnitude_axis(values: &[f64]) -> Axis {
    Axis::tight("Magnitude", values.iter().copied())
}

pub(super) fn distance_axis(values: &[f64]) -> Axis {
    Axis::fitted("Distance (km)", true, values.iter().copied())
}
