//! A chart of one ratio for each curve. The Spectra and Records pages both have views of this kind.

use super::look::series;
use super::period_axis::{PeriodAxis, ReadLine};
use super::scene::Scene;
use crate::charts::drawing::Chart;
use crate::science::spectrum::{Ratio, interpolate_log_log};
use crate::study::evaluation::Curve;

/// Draws what `values` gives by period for each curve, and names the curves for which it gives nothing.
pub(super) fn ratio_chart(
    scene: &Scene,
    title: &str,
    y_title: &str,
    log: bool,
    values: impl Fn(&Curve) -> Vec<Ratio>,
) -> Chart {
    let axis = PeriodAxis::of(&scene.state.display);
    let mut lines = Vec::new();
    let mut lacking = Vec::new();
    for curve in &scene.evaluation.curves {
        let ratios = values(curve);
        let Some((first, last)) = ratios.first().zip(ratios.last()) else {
            lacking.extend(curve.is_listed().then_some(curve.name.as_str()));
            continue;
        };
        let by_period = || ratios.iter().map(|ratio| (ratio.period_s, ratio.value));
        let reaches_cursor = (first.period_s..=last.period_s).contains(&scene.cursor_s);
        lines.push(ReadLine {
            series: series(curve, axis.points(by_period())),
            value: reaches_cursor.then(|| interpolate_log_log(by_period(), scene.cursor_s)),
        });
    }
    let (all, cursor) = axis.read(scene.cursor_s, "×", lines);
    let remarks = Vec::from_iter((!lacking.is_empty()).then(|| format!("Not in this view: {}.", lacking.join("; "))));
    Chart { cursor, remarks, ..Chart::fitted(title, axis.axis(), y_title, log, all) }
}
