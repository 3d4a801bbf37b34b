//! The spectra themselves: on tripartite paper, and as PSA or SD against period.

use super::Scene;
use super::look::{between, look, series, sigma_band};
use super::period_axis::{PeriodAxis, ReadLine, band_reading, ordinates};
use crate::evaluation::{Curve, Role};
use crate::plot::{Axis, Chart, Diagonals, Mark, Series, Style};
use crate::settings::Spacing;
use crate::span::Span;
use crate::spectrum::{PERIOD_SPAN_S, Quantity, Spectrum};

/// The model is always wholly in view. Other curves are over these periods; their tails may run off the paper.
const FRAMED_PERIODS_S: Span = Span::new(0.1, 4.0);
/// Enough to show the whole shape of a spectrum, and to let a slider move it.
const LEAST_DECADES: f64 = 2.45;

/// Every curve, the model's band, and the regions in which the model exceeds a reference.
fn chart(scene: &Scene, axis: PeriodAxis, quantity: Quantity, log_values: bool) -> Chart {
    let (display, curves) = (&scene.state.display, &scene.evaluation.curves);
    let trace = |spectrum: &Spectrum, span_s| {
        let ordinates = ordinates(spectrum, span_s, axis.log && log_values);
        axis.points(ordinates.into_iter().map(|o| (o.period_s, quantity.of(o, display.units))))
    };
    let unit = quantity.unit(display.units);
    let at_cursor = |spectrum: &Spectrum| spectrum.at(scene.cursor_s).map(|o| quantity.of(o, display.units));
    let line = |curve: &Curve| ReadLine {
        series: series(curve, trace(&curve.result.spectrum, PERIOD_SPAN_S)),
        value: at_cursor(&curve.result.spectrum),
    };
    let (mut all, cursor) = axis.read(scene, unit, curves.iter().map(line).collect());

    let model = &curves[0].result.spectrum;
    // `epsilon` is how far the spectrum lies above the middle of its band.
    let band = |spectrum: &Spectrum, epsilon: f64| {
        let [upper, lower] = [1.0, -1.0].map(|side| spectrum.shifted(side - epsilon));
        // On tripartite paper the band is read as the curves beside it are.
        let read = if quantity == Quantity::Psv { display.tabulated } else { quantity };
        let edge = |spectrum: &Spectrum| spectrum.at(scene.cursor_s).map(|o| read.of(o, display.units));
        let (edges, unit) = (edge(&lower).zip(edge(&upper)), read.unit(display.units));
        Series {
            reading: edges.map(|(lower, upper)| band_reading(lower, upper, unit)).unwrap_or_default(),
            ..sigma_band(trace(&upper, PERIOD_SPAN_S), trace(&lower, PERIOD_SPAN_S))
        }
    };
    if display.band && model.has_sigma() {
        all.push(band(model, scene.state.scenario.epsilon()));
    }
    let conditional = curves.iter().find(|curve| curve.role == Role::Conditional && curve.result.spectrum.has_sigma());
    if let Some(curve) = conditional.filter(|_| display.band) {
        let (style, detail) = (Style::solid(look(curve).style.ink, 0.0), "about the conditional mean".into());
        all.push(Series { style, detail, ..band(&curve.result.spectrum, 0.0) });
    }
    for (row, verdict) in scene.evaluation.verdicts.iter().filter(|verdict| verdict.is_exceeded()).enumerate() {
        let reference = &curves[verdict.curve];
        let style = look(reference).style;
        let bands_s = &verdict.exceedance.bands_s;
        let widest_s = bands_s.iter().max_by(|a, b| a.decades().total_cmp(&b.decades()));
        let name = if reference.tag.is_empty() { &reference.name } else { &reference.tag };
        let words = match scene.state.scenario.percentile_words() {
            _ if verdict.is_shape_only => format!("above {name}’s shape"),
            Some(level) => format!("{level} exceeds {name}"),
            None => format!("exceeds {name}"),
        };
        for &band_s in bands_s {
            all.push(between(trace(model, band_s), trace(&reference.result.spectrum, band_s), style.ink, 0.22));
            let bar = Series::new(axis.span(band_s).ends().map(|x| (x, 1.0)), style, Mark::Foot { row });
            all.push(if Some(&band_s) == widest_s { bar.tagged(&words) } else { bar });
        }
    }
    Chart {
        cursor,
        ..Chart::fitted("Response spectra", axis.axis(), &quantity.axis_title(display.units), log_values, all)
    }
}

pub(super) fn against_period(scene: &Scene, quantity: Quantity) -> Chart {
    let (display, curves) = (&scene.state.display, &scene.evaluation.curves);
    let axis = PeriodAxis::of(display);
    let mut chart = chart(scene, axis, quantity, display.value_axis == Spacing::Log);
    // Design spectra run on to values that would flatten the curves they are there to be compared with.
    let spans =
        curves.iter().filter(|curve| !curve.is_reference()).filter_map(|curve| curve.result.spectrum.period_span_s());
    let covered_s = spans.fold(Span::new(display.cursor_s, display.cursor_s), Span::union);
    chart.fit_y(|x| (0.99 * covered_s.low..=1.01 * covered_s.high).contains(&axis.x(x)));
    chart
}

pub(super) fn tripartite(scene: &Scene) -> Chart {
    let display = &scene.state.display;
    // This paper also stands in for views whose own axis may be linear.
    let axis = PeriodAxis::of(display).logarithmic();
    let mut chart = chart(scene, axis, Quantity::Psv, true);
    let lines = chart.series.iter().filter(|series| matches!(series.mark, Mark::Line | Mark::Hollow));
    let framed = lines.flat_map(|series| &series.points).filter(|point| FRAMED_PERIODS_S.contains(axis.x(point.x)));
    let highest = chart.y.needed.map_or(100.0, |needed| needed.high);
    let lowest = framed.chain(&chart.series[0].points).map(|point| point.y).fold(highest, f64::min);
    chart.series.extend(super::recorded::bounding_lines(scene));
    let top = 2.0 * highest;
    let range = Span::new((lowest / 1.5).min(top / 10f64.powf(LEAST_DECADES)), top);
    Chart {
        y: Axis { range, needed: Some(Span::new(lowest, highest)), ..chart.y },
        diagonals: Some(Diagonals { units: display.units, by_frequency: axis.by_frequency }),
        ..chart
    }
}
