//! The Yielding view: one channel's yield strength, compared with the equal-displacement and equal-energy rules.

use crate::charts::drawing::{Axis, Chart, Dash, Ink, Series, Style};
use crate::charts::figures::period_axis::{PeriodAxis, ReadLine};
use crate::charts::figures::scene::Scene;
use crate::science::spectrum::{Yielding, equal_energy_reduction, interpolate_log_log};
use crate::science::suite::INELASTIC_PERIODS_S;
use crate::study::evaluation::Curve;

const RECORD: Style = Style::solid(Ink::Blue, 2.2);

/// A named line, as values by period.
struct PeriodLine {
    name: &'static str,
    style: Style,
    by_period: Vec<(f64, f64)>,
}

fn chart(scene: &Scene, title: &str, y_title: &str, unit: &str, lines: Vec<PeriodLine>) -> Chart {
    let axis = PeriodAxis::of(&scene.state.display);
    let read = |PeriodLine { name, style, by_period }: PeriodLine| ReadLine {
        value: INELASTIC_PERIODS_S
            .contains(scene.cursor_s)
            .then(|| interpolate_log_log(by_period.iter().copied(), scene.cursor_s)),
        series: Series::line(axis.points(by_period), style).labelled(name),
    };
    let (series, cursor) = axis.read(
        scene.cursor_s,
        unit,
        lines.into_iter().filter(|line| !line.by_period.is_empty()).map(read).collect(),
    );
    let x = Axis { range: axis.span(INELASTIC_PERIODS_S), ..axis.axis() };
    Chart { cursor, ..Chart::fitted(title, x, y_title, true, series) }
}

fn by_period(curve: &Curve, value: impl Fn(f64) -> Option<f64>) -> Vec<(f64, f64)> {
    let periods_s = curve.result.spectrum.periods().filter(|&period_s| INELASTIC_PERIODS_S.contains(period_s));
    periods_s.filter_map(|period_s| Some((period_s, value(period_s)?))).collect()
}

pub(super) fn charts(scene: &Scene) -> Vec<Chart> {
    let curve = scene.chosen_curve();
    let yielding = scene.state.yielding();
    let values = |value: fn(&Curve, f64) -> Option<f64>| {
        curve.map(|curve| by_period(curve, |t| value(curve, t))).unwrap_or_default()
    };
    let elastic = PeriodLine {
        name: "To stay elastic",
        style: Style::solid(Ink::Text, 1.3),
        by_period: values(|curve, t| Some(curve.elastic().at(t)?.psa_g())),
    };
    let strength = PeriodLine {
        name: "Yield strength",
        style: RECORD,
        by_period: values(|curve, t| Some(curve.result.spectrum.at(t)?.psa_g())),
    };
    let lines = yielding.map(|_| strength).into_iter().chain([elastic]).collect();
    let mut strengths = chart(scene, "Strength needed", "Strength over weight (g)", "g", lines);
    let Some(yielding) = yielding else {
        strengths.remarks.push("Raise the ductility to let the structure yield.".into());
        return vec![strengths];
    };

    let (name, by_period, [by_displacement, by_energy]) = match yielding {
        Yielding::Ductility(ductility) => (
            "Strength reduction Ry",
            values(|curve, t| Some(curve.elastic().at(t)?.psv_cm_s / curve.result.spectrum.at(t)?.psv_cm_s)),
            [ductility, equal_energy_reduction(ductility)],
        ),
        Yielding::Strength(share) => {
            ("Ductility needed", values(Curve::ductility), [1.0 / share, (share.powi(-2) + 1.0) / 2.0])
        }
    };
    let level = |name, style, value: f64| PeriodLine {
        name,
        style,
        by_period: INELASTIC_PERIODS_S.ends().map(|t| (t, value)).into(),
    };
    let lines = vec![
        PeriodLine { name, style: RECORD, by_period },
        level("Equal displacement", Style::dashed(Ink::Green, Dash::Long), by_displacement),
        level("Equal energy", Style::dashed(Ink::Vermilion, Dash::Short), by_energy),
    ];
    let mut rules = chart(scene, "Against the two rules", name, "×", lines);
    rules.remarks.extend(curve.map(|curve| format!("{}: {}.", curve.name, curve.detail)));
    vec![strengths, rules]
}
