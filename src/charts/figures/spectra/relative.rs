//! Curves divided by another curve, or by one of their own values.

use crate::base::choice::Choice;
use crate::charts::drawing::{Chart, Ink, Series, Style};
use crate::charts::figures::period_axis::ordinates;
use crate::charts::figures::ratios::ratio_chart;
use crate::charts::figures::scene::Scene;
use crate::science::models::{MECHANISM, Mechanism};
use crate::science::spectrum::{PERIOD_SPAN_S, Ratio, ratios};
use crate::study::settings::{ShapeAnchor, Spacing};

/// The ratio base that divides each model by its own strike-slip case.
pub const STRIKE_SLIP_BASE: &str = "ss";

pub(super) fn ratio(scene: &Scene) -> Chart {
    let mut chart = ratios_to_base(scene);
    chart.series.push(Series::line(chart.x.range.ends().map(|x| (x, 1.0)), Style::solid(Ink::Muted, 1.0)));
    chart
}

fn ratios_to_base(scene: &Scene) -> Chart {
    let display = &scene.state.display;
    let evaluation = scene.evaluation;
    let log = display.value_axis == Spacing::Log;
    if display.ratio_base == STRIKE_SLIP_BASE {
        return ratio_chart(scene, "Effect of fault type", "Ratio to strike-slip", log, |curve| {
            let base = curve
                .scenario
                .clone()
                .map(|scenario| scenario.with(&MECHANISM, Mechanism::StrikeSlip).predict(&scene.context));
            base.map(|base| ratios(&curve.result.spectrum, &base.spectrum)).unwrap_or_default()
        });
    }
    let base = evaluation.find(&display.ratio_base).unwrap_or(evaluation.model());
    let y_title = format!("Ratio to {}", base.name);
    ratio_chart(scene, "Spectral ratios", &y_title, log, |curve| ratios(&curve.result.spectrum, &base.result.spectrum))
}

pub(super) fn shape(scene: &Scene) -> Chart {
    let display = &scene.state.display;
    let y_title = format!("PSA divided by {}", display.shape_anchor.label());
    ratio_chart(scene, "Spectral shapes", &y_title, display.value_axis == Spacing::Log, |curve| {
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
