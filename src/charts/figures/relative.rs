//! Curves divided by another curve, or by one of their own values.

use super::Scene;
use super::look::series;
use super::period_axis::{PeriodAxis, ReadLine, ordinates};
use crate::base::choice::Choice;
use crate::charts::drawing::{Chart, Ink, Series, Style};
use crate::science::models::{MECHANISM, Mechanism};
use crate::science::spectrum::{PERIOD_SPAN_S, Ratio, interpolate_log_log, ratios};
use crate::study::evaluation::Curve;
use crate::study::settings::{ShapeAnchor, Spacing};

/// The ratio base that divides each model by its own strike-slip case.
pub const STRIKE_SLIP_BASE: &str = "ss";

/// Draws what `values` gives by period for each curve, and names the curves for which it gives nothing.
pub(super) fn derived(
    scene: &Scene,
    title: &str,
    y_title: &str,
    log: bool,
    values: impl Fn(&Curve) -> Vec<Ratio>,
) -> Chart {
    let axis = PeriodAxis::of(&scene.state.display);
    let (mut lines, mut lacking) = (Vec::new(), Vec::new());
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

pub(super) fn ratio(scene: &Scene) -> Chart {
    let mut chart = ratios_to_base(scene);
    chart.series.push(Series::line(chart.x.range.ends().map(|x| (x, 1.0)), Style::solid(Ink::Muted, 1.0)));
    chart
}

fn ratios_to_base(scene: &Scene) -> Chart {
    let (display, evaluation) = (&scene.state.display, scene.evaluation);
    let log = display.value_axis == Spacing::Log;
    if display.ratio_base == STRIKE_SLIP_BASE {
        return derived(scene, "Effect of fault type", "Ratio to strike-slip", log, |curve| {
            let base = curve
                .scenario
                .clone()
                .map(|scenario| scenario.with(&MECHANISM, Mechanism::StrikeSlip).predict(&scene.context));
            base.map(|base| ratios(&curve.result.spectrum, &base.spectrum)).unwrap_or_default()
        });
    }
    let base = evaluation.find(&display.ratio_base).unwrap_or(evaluation.model());
    let y_title = format!("Ratio to {}", base.name);
    derived(scene, "Spectral ratios", &y_title, log, |curve| ratios(&curve.result.spectrum, &base.result.spectrum))
}

pub(super) fn shape(scene: &Scene) -> Chart {
    let display = &scene.state.display;
    let y_title = format!("PSA divided by {}", display.shape_anchor.label());
    derived(scene, "Spectral shapes", &y_title, display.value_axis == Spacing::Log, |curve| {
        let spectrum = &curve.result.spectrum;
        let anchor_g = match display.shape_anchor {
            ShapeAnchor::Pga => spectrum.pga_g.map(|peak| peak.value),
            ShapeAnchor::ShortPeriod => spectrum.at(0.1).map(|ordinate| ordinate.psa_g()),
        };
        let ordinates = ordinates(spectrum, PERIOD_SPAN_S, false);
        ordinates
            .into_iter()
            .filter_map(|ordinate| Some(Ratio { period_s: ordinate.period_s, value: ordinate.psa_g() / anchor_g? }))
            .collect()
    })
}
