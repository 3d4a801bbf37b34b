//! The views of records: traces, one oscillator, residuals, energy and absolute acceleration.

use super::Scene;
use super::look::{look, series, sigma_band};
use super::period_axis::{PeriodAxis, ReadLine, reading};
use super::relative::derived;
use crate::evaluation::{Curve, Role};
use crate::plot::{Axis, Chart, Cursor, Dash, Ink, Mark, Point, Rect, Series, Style};
use crate::settings::Spacing;
use crate::span::Span;
use crate::spectrum::{G_CM_S2, Ordinate, PERIOD_SPAN_S, Quantity, Spectrum, interpolate, merged, ratios};
use crate::suite::{self, Measures, RecordKind, Sample};

pub(super) fn in_units(samples: &[Sample], factor: f64) -> Vec<Point> {
    samples.iter().map(|sample| Point::new(sample.time_s, sample.value * factor)).collect()
}

/// The largest swing of a trace.
struct Peak {
    at: Point,
    name: &'static str,
    /// With its unit.
    value: String,
    ink: Ink,
}

/// A chart of one trace, even about zero, with its peak marked.
fn in_time(title: &str, y_title: String, line: Series, peak: Peak) -> Chart {
    let end_s = line.points.last().map_or(1.0, |point| point.x);
    let mark =
        Series::new([peak.at], Style::solid(peak.ink, 4.0), Mark::Dots).tagged(format!("{} {}", peak.name, peak.value));
    let line = Series { reading: peak.value, ..line };
    let y = Axis::fitted(y_title, false, [-1.15 * peak.at.y, 1.15 * peak.at.y]);
    Chart::new(title, Axis::fixed("Time (s)", false, Span::new(0.0, end_s)), y, vec![mark, line])
}

/// The ground's acceleration, velocity or displacement.
struct Motion<'a> {
    name: &'static str,
    /// The spectral quantity that shares its unit.
    quantity: Quantity,
    samples: &'a [Sample],
    /// From a sample to g, cm/s or cm, as scaled.
    factor: f64,
    peak_name: &'static str,
    peak: f64,
}

/// Shades the time from 5% to 95% of the Arias intensity.
fn strong_shaking(measures: Measures, chart: &Chart) -> Series {
    let beyond_axis = 1e3 * chart.y.range.high;
    let area =
        Rect { left: measures.strong_start_s, top: -beyond_axis, right: measures.strong_end_s, bottom: beyond_axis };
    Series::new(area.corners(), Style::solid(Ink::Amber, 0.0), Mark::Area { opacity: 0.12 })
}

pub(super) fn traces(scene: &Scene) -> Vec<Chart> {
    let Some(measured) = scene.chosen_channel() else { return Vec::new() };
    let (units, scale) = (scene.state.display.units, scene.state.records.scale);
    let measures = measured.measures.scaled(scale);
    let chart = |Motion { name, quantity, samples, factor, peak_name, peak }| {
        let points = in_units(samples, quantity.convert(factor, units));
        let larger = |peak: Point, &point: &Point| if point.y.abs() > peak.y.abs() { point } else { peak };
        let peak_point = points.iter().fold(Point::default(), larger);
        let peak = Peak { at: peak_point, name: peak_name, value: quantity.show(peak, units), ink: Ink::Vermilion };
        let line = Series::line(points, Style::solid(Ink::Blue, 1.0)).named(name);
        let y_title = format!("{name} ({})", quantity.unit(units));
        let mut chart = in_time(&measured.channel.name, y_title, line, peak);
        let shade = strong_shaking(measures, &chart);
        chart.series.push(if quantity == Quantity::Sd { shade.named("5–95% of the Arias intensity") } else { shade });
        chart
    };
    let mut charts = [
        Motion {
            name: "Acceleration",
            quantity: Quantity::Psa,
            samples: &measured.acceleration_cm_s2,
            factor: scale / G_CM_S2,
            peak_name: "PGA",
            peak: measures.pga_g,
        },
        Motion {
            name: "Velocity",
            quantity: Quantity::Psv,
            samples: &measured.velocity_cm_s,
            factor: scale,
            peak_name: "PGV",
            peak: measures.pgv_cm_s,
        },
        Motion {
            name: "Displacement",
            quantity: Quantity::Sd,
            samples: &measured.displacement_cm,
            factor: scale,
            peak_name: "PGD",
            peak: measures.pgd_cm,
        },
    ]
    .map(chart);
    let drift =
        "The displacement drifts, so PGD may be an artefact of the record’s baseline. No correction is applied.";
    charts[0].remarks.extend(measures.drifts.then(|| drift.into()));
    charts.into()
}

pub(super) fn oscillator(scene: &Scene) -> Vec<Chart> {
    let (units, scale) = (scene.state.display.units, scene.state.records.scale);
    let log = scene.state.display.value_axis == Spacing::Log;
    let spectrum = of_chosen(scene, "One point of a spectrum", Quantity::Sd, "SD", log, |curve| {
        vec![Line { name: "SD", spectrum: &curve.result.spectrum, style: Style::solid(look(curve).style.ink, 2.0) }]
    });
    // The peak of the swing is the dot on the spectrum, so the two have one colour.
    let ink = spectrum.series.first().map_or(Ink::Vermilion, |series| series.style.ink);
    let mut charts = vec![spectrum];
    if let Some(oscillation) = scene.oscillation {
        let (history, factor) = (&oscillation.history, units.convert_cm(scale));
        let points = in_units(&oscillation.displacement_cm, factor);
        let name = format!("Oscillator of {} s at {}%", oscillation.period_s, oscillation.damping.percent());
        let line = Series::line(points, Style::solid(Ink::Blue, 1.0)).named(name);
        let at = Point::new(history.peak_time_s, history.peak_cm * factor);
        let peak = Peak { at, name: "SD", value: Quantity::Sd.show(history.peak_cm.abs() * scale, units), ink };
        charts.push(in_time("One oscillator", format!("Relative displacement ({})", units.length()), line, peak));
    }
    charts
}

/// The ground's own peaks, as the three straight lines that a spectrum amplifies.
pub(super) fn bounding_lines(scene: &Scene) -> Vec<Series> {
    let display = &scene.state.display;
    let Some(measured) = scene.chosen_channel().filter(|_| scene.state.records.show_bounds) else { return Vec::new() };
    let Measures { pga_g, pgv_cm_s, pgd_cm, .. } = measured.measures.scaled(scene.state.records.scale);
    // As PSV, the lines of PGA and PGD are a·T and d/T. They meet each other at √(d/a).
    let (a, d) = (Ordinate::from_psa(1.0, pga_g).psv_cm_s, Ordinate::from_sd(1.0, pgd_cm).psv_cm_s);
    let corners =
        [PERIOD_SPAN_S.low, (pgv_cm_s / a).min((d / a).sqrt()), (d / pgv_cm_s).max((d / a).sqrt()), PERIOD_SPAN_S.high];
    let point = |t: f64| (t, display.units.convert_cm((a * t).min(pgv_cm_s).min(d / t)));
    let points = PeriodAxis::of(display).points(merged(corners).into_iter().map(point));
    let name = format!("PGA, PGV and PGD of {}", scene.suite.chosen_index(&scene.state.records) + 1);
    let line = Series::line(points, Style::dashed(Ink::Muted, Dash::LongTwoDots)).named(name).tagged("Ground’s peaks");
    vec![Series { reading: reading(point(scene.cursor_s).1, Quantity::Psv.unit(display.units)), ..line }]
}

pub(super) fn residuals(scene: &Scene) -> Chart {
    let (model, axis) = (scene.evaluation.model(), PeriodAxis::of(&scene.state.display));
    let median = model.result.spectrum.shifted(-scene.state.scenario.epsilon());
    let mut lines = Vec::new();
    for curve in scene.evaluation.curves.iter().filter(|curve| curve.is_record()) {
        let residuals = suite::residuals(&curve.result.spectrum, &median);
        let points: Vec<_> = residuals.iter().map(|residual| (residual.period_s, residual.epsilon)).collect();
        let covered = median.at(scene.cursor_s).is_some() && !points.is_empty();
        let value = covered.then(|| interpolate(points.iter().copied(), scene.cursor_s));
        lines.push(ReadLine { series: series(curve, axis.points(points)), value });
    }
    let (mut all, cursor) = axis.read(scene, "σ", lines);
    let level = |epsilon: f64| axis.points(PERIOD_SPAN_S.ends().map(|period_s| (period_s, epsilon)));
    let zero = Series::line(level(0.0), look(model).style).named(&model.name).tagged(&model.tag);
    all.push(Series { curve: model.id.clone(), reading: reading(0.0, "σ"), ..zero });
    all.push(Series { reading: "±1σ".into(), ..sigma_band(level(1.0), level(-1.0)) });
    let remark = if median.has_sigma() {
        format!("Compare like with like: the model’s component is {}.", scene.state.scenario.component().label())
    } else {
        format!("{} gives no σ. Choose another model, or use the Ratio view.", model.name)
    };
    let chart = Chart::fitted("Residuals", axis.axis(), "Record above the model’s median (σ)", false, all);
    Chart { cursor, remarks: vec![remark], ..chart }
}

/// One of a channel's spectra, and how to draw it.
struct Line<'a> {
    name: &'static str,
    spectrum: &'a Spectrum,
    style: Style,
}

/// Several of the chosen channel's spectra together.
fn of_chosen(
    scene: &Scene,
    title: &str,
    quantity: Quantity,
    y_title: &str,
    log: bool,
    pick: fn(&Curve) -> Vec<Line<'_>>,
) -> Chart {
    let (display, chosen) = (&scene.state.display, scene.suite.chosen_index(&scene.state.records));
    let is_chosen =
        |curve: &&Curve| matches!(curve.role, Role::Record(RecordKind::Channel { index, .. }) if index == chosen);
    let (axis, curve) = (PeriodAxis::of(display), scene.evaluation.curves.iter().find(is_chosen));
    let mut lines = Vec::new();
    for Line { name, spectrum, style } in curve.map(pick).unwrap_or_default() {
        let points = axis.points(spectrum.ordinates.iter().map(|&o| (o.period_s, quantity.of(o, display.units))));
        let value = spectrum.at(scene.cursor_s).map(|o| quantity.of(o, display.units));
        let id = curve.map(|curve| curve.id.clone()).unwrap_or_default();
        lines.push(ReadLine { series: Series { curve: id, ..Series::line(points, style).labelled(name) }, value });
    }
    let (all, cursor) = axis.read(scene, quantity.unit(display.units), lines);
    let remark = curve.map_or("Tick “Each channel” to see this view.".into(), |curve| {
        format!("{}: {}.", curve.name, curve.detail)
    });
    let chart = Chart::fitted(title, axis.axis(), &format!("{y_title} ({})", quantity.unit(display.units)), log, all);
    Chart { cursor, remarks: vec![remark], ..chart }
}

pub(super) fn energy(scene: &Scene) -> Chart {
    of_chosen(scene, "Input energy", Quantity::Psv, "Equivalent velocity", true, |curve| {
        vec![
            Line { name: "PSV", spectrum: &curve.result.spectrum, style: Style::solid(Ink::Blue, 2.2) },
            Line { name: "Vea", spectrum: &curve.energies.vea, style: Style::dashed(Ink::Vermilion, Dash::Short) },
            Line { name: "Ver", spectrum: &curve.energies.ver, style: Style::dashed(Ink::Green, Dash::Dotted) },
            // EV runs along Vea or Ver, so it is wide enough to show from under them.
            Line { name: "EV", spectrum: &curve.energies.ev, style: Style::solid(Ink::Amber, 4.0) },
        ]
    })
}

pub(super) fn absolute(scene: &Scene) -> Chart {
    let log = scene.state.display.value_axis == Spacing::Log;
    of_chosen(scene, "Absolute and pseudo-acceleration", Quantity::Psa, "Acceleration", log, |curve| {
        vec![
            Line { name: "SA", spectrum: &curve.energies.absolute, style: Style::dashed(Ink::Vermilion, Dash::Short) },
            Line { name: "PSA", spectrum: &curve.result.spectrum, style: Style::solid(Ink::Blue, 2.0) },
        ]
    })
}

pub(super) fn energy_ratio(scene: &Scene) -> Chart {
    let chart = derived(scene, "Input energy against PSV", "EV/PSV", false, |curve| {
        ratios(&curve.energies.ev, &curve.result.spectrum)
    });
    Chart { cursor: Cursor { guided: None, ..chart.cursor }, ..chart }
}
