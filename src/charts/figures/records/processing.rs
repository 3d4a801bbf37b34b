//! The Processing view: a channel's traces and spectra, over a faint copy of the original.

use super::traces::{ORIGINAL, traces};
use crate::base::digits::short;
use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Dash, Ink, Point, Series, Style};
use crate::charts::figures::look::shade;
use crate::charts::figures::period_axis::{PeriodAxis, ReadLine};
use crate::charts::figures::scene::Scene;
use crate::science::spectrum::{PERIOD_SPAN_S, Quantity, Spectrum};
use crate::science::suite::{Comparison, FourierAmplitude};

const PROCESSED: Style = Style::solid(Ink::Blue, 1.8);
const FREQUENCIES_HZ: Span = Span::new(0.01, 100.0);
/// The Fourier axis spans only this many decades, since the filter takes the lowest frequencies far lower.
const FOURIER_DECADES: f64 = 4.0;

pub(super) fn charts(scene: &Scene) -> Vec<Chart> {
    let chosen = &scene.suite.originals[scene.suite.chosen_index(&scene.state.records)];
    let comparison = scene.comparison.filter(|comparison| comparison.request.original == *chosen);
    let usable_to_s = scene.chosen_channel().and_then(|measured| measured.processing.usable_to_s());
    let mut charts = traces(scene);
    charts.extend([response(scene, comparison, usable_to_s), fourier(scene, comparison, usable_to_s)]);
    charts
}

fn response(scene: &Scene, comparison: Option<&Comparison>, usable_to_s: Option<f64>) -> Chart {
    let axis = PeriodAxis::of(&scene.state.display);
    let units = scene.state.display.units;
    let line = |spectrum: &Spectrum, style: Style| ReadLine {
        series: Series::line(
            axis.points(spectrum.ordinates.iter().map(|&at| (at.period_s, Quantity::Psv.of(at, units)))),
            style,
        ),
        value: spectrum.at(scene.cursor_s).map(|at| Quantity::Psv.of(at, units)),
    };
    let original = comparison.map(|comparison| comparison.original_spectrum.clone().scaled(scene.chosen_factor()));
    let original = original.filter(|spectrum| !spectrum.ordinates.is_empty());
    let lines = [
        scene.chosen_curve().map(|curve| (curve.elastic(), PROCESSED)),
        original.as_ref().map(|spectrum| (spectrum, ORIGINAL)),
    ];
    let (mut series, cursor) = axis.read(
        scene.cursor_s,
        Quantity::Psv.unit(units),
        lines.into_iter().flatten().map(|(spectrum, style)| line(spectrum, style)).collect(),
    );
    for line in &mut series {
        line.name = if line.style == ORIGINAL { "PSV of the original" } else { "PSV" }.into();
    }
    let y_title = format!("PSV ({})", Quantity::Psv.unit(units));
    let mut chart = Chart::fitted("Response spectrum", axis.axis(), &y_title, true, series);
    if let Some(period_s) = usable_to_s {
        let unusable =
            shade(axis.span(Span::new(period_s.min(PERIOD_SPAN_S.high), PERIOD_SPAN_S.high)), &chart, Ink::Vermilion);
        chart
            .series
            .push(Series { reading: format!("above {} s", short(period_s, 3)), ..unusable.named("Unusable periods") });
    }
    Chart { cursor, ..chart }
}

fn fourier(scene: &Scene, comparison: Option<&Comparison>, usable_to_s: Option<f64>) -> Chart {
    let units = scene.state.display.units;
    let factor = scene.chosen_factor();
    let line = |amplitudes: &[FourierAmplitude], style: Style| {
        let point = |at: &FourierAmplitude| Point::new(at.frequency_hz, units.convert_cm(at.cm_s * factor));
        Series::line(amplitudes.iter().map(point), style)
    };
    let lines = comparison.map(|each| {
        [line(&each.fourier, PROCESSED).named("Fourier amplitude"), line(&each.original_fourier, ORIGINAL)]
    });
    let lines: Vec<Series> = lines.into_iter().flatten().collect();
    let amplitudes = || lines.iter().flat_map(|line| &line.points).map(|point| point.y);
    let least = amplitudes().fold(0.0, f64::max) / 10f64.powf(FOURIER_DECADES);
    let y_title = format!("Fourier amplitude ({})", Quantity::Psv.unit(units));
    let y = Axis::fitted(y_title, true, amplitudes().map(|amplitude| amplitude.max(least)));
    let mut chart = Chart::new("Fourier spectrum", Axis::fixed("Frequency (Hz)", true, FREQUENCIES_HZ), y, lines);
    if let Some(corner_hz) = scene.chosen_channel().and_then(|measured| measured.processing.highpass_hz) {
        let corner = Series::line(
            chart.y.range.ends().map(|y| (corner_hz, y)),
            Style { width: 1.2, ..Style::dashed(Ink::Vermilion, Dash::Short) },
        );
        chart.series.push(corner.tagged("corner"));
    }
    let unusable =
        usable_to_s.map(|period_s| shade(Span::new(FREQUENCIES_HZ.low, 1.0 / period_s), &chart, Ink::Vermilion));
    chart.series.extend(unusable);
    chart
}
