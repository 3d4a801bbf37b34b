//! One spectral value against distance, or against magnitude.

use crate::base::choice::Choice;
use crate::base::digits::short;
use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Cursor, CursorDot, Mark, Point, Series};
use crate::charts::figures::look::{look, series, sigma_band};
use crate::charts::figures::period_axis::{band_reading, reading};
use crate::charts::figures::scene::Scene;
use crate::science::models::{Context, Prediction, Scenario};
use crate::science::spectrum::{Peak, log_spaced};
use crate::study::evaluation::Role;
use crate::study::settings::Display;

const SAMPLES: usize = 31;

/// The input that runs along the horizontal axis.
struct VariedInput {
    title: &'static str,
    axis: Axis,
    input: fn(&mut Scenario) -> &mut f64,
    /// Writes one of the input's values, with its unit.
    label: fn(f64) -> String,
}

/// The plotted value at one distance or magnitude.
struct TrendPoint {
    x: f64,
    value: Peak,
    has_caution: bool,
}

pub(super) fn attenuation(scene: &Scene) -> Chart {
    let Span { low: nearest, high: farthest } = scene.state.scenario.model.distance_slider_km;
    let axis = Axis::fixed("Distance (km)", true, Span::new(nearest.max(1.0), farthest));
    let label = |km| format!("{} km", short(km, 3));
    chart(
        scene,
        VariedInput { label, title: "Attenuation with distance", axis, input: |scenario| &mut scenario.distance_km },
    )
}

pub(super) fn magnitude_scaling(scene: &Scene) -> Chart {
    let scenario = &scene.state.scenario;
    let axis = Axis::fixed(
        format!("Magnitude ({})", scenario.magnitude_scale().symbol()),
        false,
        scenario.model.magnitude_slider,
    );
    let label = |magnitude| format!("M {}", short(magnitude, 3));
    chart(
        scene,
        VariedInput { label, title: "Scaling with magnitude", axis, input: |scenario| &mut scenario.magnitude },
    )
}

fn plotted_value(prediction: &Prediction, display: &Display) -> Option<Peak> {
    let Some(quantity) = display.measure.spectral() else { return prediction.spectrum.acceleration_g(0.0) };
    let ordinate = prediction.spectrum.at(display.cursor_s)?;
    Some(Peak { value: quantity.of(ordinate, display.units), sigma_ln: ordinate.sigma_ln })
}

fn chart(scene: &Scene, varied: VariedInput) -> Chart {
    let display = &scene.state.display;
    let period_s = [display.cursor_s];
    let context = Context { exact_periods_s: &period_s, only_exact_periods: true, ..scene.context };
    let Span { low: from, high: to } = varied.axis.range;
    let xs = if varied.axis.log {
        log_spaced(from, to, SAMPLES)
    } else {
        (0..SAMPLES).map(|step| from + (to - from) * step as f64 / (SAMPLES - 1) as f64).collect()
    };

    let unit = display.measure.spectral().map_or("g", |quantity| quantity.unit(display.units));
    let mut all = Vec::new();
    let mut cursor = Cursor::default();
    let mut lacking = Vec::new();
    for (curve, mut scenario) in
        scene.evaluation.curves.iter().filter_map(|curve| Some((curve, curve.scenario.clone()?)))
    {
        let Some(own) = plotted_value(&curve.result, display) else {
            lacking.push(curve.name.as_str());
            continue;
        };
        let at = Point::new(*(varied.input)(&mut scenario), own.value);
        cursor.dots.push(CursorDot { at, ink: look(curve).style.ink });
        if curve.role == Role::Model {
            cursor = Cursor { guided: Some(at), x_label: (varied.label)(at.x), y_label: reading(at.y, unit), ..cursor };
        }
        let sample = |&x: &f64| {
            *(varied.input)(&mut scenario) = x;
            let prediction = scenario.predict(&context);
            Some(TrendPoint {
                x,
                value: plotted_value(&prediction, display)?,
                has_caution: !prediction.cautions.is_empty(),
            })
        };
        let samples: Vec<TrendPoint> = xs.iter().filter_map(sample).collect();
        let trace = |epsilon: f64| {
            samples.iter().map(|at| Point::new(at.x, at.value.shifted(epsilon).value)).collect::<Vec<Point>>()
        };
        let line = Series {
            mark: Mark::Line,
            detail: curve.detail.clone(),
            reading: reading(own.value, unit),
            ..series(curve, trace(0.0))
        };
        all.extend(unsupported_stretches(&line, &samples));
        all.push(line);
        if curve.role == Role::Model && display.band && own.sigma_ln.is_some() {
            let [upper, lower] = [1.0, -1.0].map(|side| side - scenario.epsilon());
            let reading = band_reading(own.shifted(lower).value, own.shifted(upper).value, unit);
            all.push(Series { reading, ..sigma_band(trace(upper), trace(lower)) });
        }
    }

    let y_title = display.measure.spectral().map_or("PGA (g)".into(), |quantity| {
        format!("{} at {} s ({})", quantity.label(), display.cursor_s, quantity.unit(display.units))
    });
    let mut remarks = vec!["Dots mark each curve’s own scenario. Hollow stretches lie outside a model’s data.".into()];
    remarks.extend((!lacking.is_empty()).then(|| format!("No value at this period: {}.", lacking.join("; "))));
    Chart { cursor, remarks, ..Chart::fitted(varied.title, varied.axis, &y_title, true, all) }
}

/// Hollow copies of the segments that have a caution at either end.
fn unsupported_stretches(line: &Series, samples: &[TrendPoint]) -> Vec<Series> {
    let mut stretches: Vec<Vec<Point>> = Vec::new();
    for (ends, sampled) in line.points.windows(2).zip(samples.windows(2)) {
        match stretches.last_mut() {
            _ if !sampled.iter().any(|end| end.has_caution) => {}
            Some(stretch) if stretch.last() == Some(&ends[0]) => stretch.push(ends[1]),
            _ => stretches.push(ends.to_vec()),
        }
    }
    stretches
        .into_iter()
        .map(|points| Series { curve: line.curve.clone(), ..Series::new(points, line.style, Mark::Hollow) })
        .collect()
}
