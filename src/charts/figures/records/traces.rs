//! Histories in time: the ground's acceleration, velocity and displacement.

use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Ink, Mark, Point, Series, Style};
use crate::charts::figures::look::shade;
use crate::charts::figures::scene::Scene;
use crate::science::spectrum::{G_CM_S2, Quantity};
use crate::science::suite::{MeasuredChannel, Measures, TracePoint};

/// The style of the original record, which is drawn under the processed one.
pub(super) const ORIGINAL: Style = Style::solid(Ink::Faint, 1.8);

pub fn in_units(samples: &[TracePoint], factor: f64) -> Vec<Point> {
    samples.iter().map(|sample| Point::new(sample.time_s, sample.value * factor)).collect()
}

/// The largest swing of a trace.
pub(super) struct TracePeak {
    pub at: Point,
    pub name: &'static str,
    /// The peak's value, with its unit.
    pub value: String,
    pub ink: Ink,
}

/// A chart of one trace, symmetric about zero, with its peak marked. A filter's pads, of `pad_s` each, are out of view.
pub(super) fn history_chart(title: &str, y_title: String, line: Series, peak: TracePeak, pad_s: f64) -> Chart {
    let end_s = line.points.last().map_or(1.0, |point| point.x - pad_s);
    let shown_s = Span::new(0.0, end_s).union(Span::new(peak.at.x, peak.at.x));
    let mark =
        Series::new([peak.at], Style::solid(peak.ink, 4.0), Mark::Dots).tagged(format!("{} {}", peak.name, peak.value));
    let line = Series { reading: peak.value, ..line };
    let y = Axis::fitted(y_title, false, [-1.15 * peak.at.y, 1.15 * peak.at.y]);
    Chart::new(title, Axis::fixed("Time (s)", false, shown_s), y, vec![mark, line])
}

/// The ground's acceleration, velocity or displacement.
struct TraceKind {
    name: &'static str,
    /// The spectral quantity that has the same unit as the trace.
    quantity: Quantity,
    samples: fn(&MeasuredChannel) -> &[TracePoint],
    /// The factor from a sample to g, cm/s or cm.
    per_sample: f64,
    peak_name: &'static str,
    peak: fn(Measures) -> f64,
}

const TRACE_KINDS: [TraceKind; 3] = [
    TraceKind {
        name: "Acceleration",
        quantity: Quantity::Psa,
        samples: |measured| &measured.acceleration_cm_s2,
        per_sample: 1.0 / G_CM_S2,
        peak_name: "PGA",
        peak: |measures| measures.pga_g,
    },
    TraceKind {
        name: "Velocity",
        quantity: Quantity::Psv,
        samples: |measured| &measured.velocity_cm_s,
        per_sample: 1.0,
        peak_name: "PGV",
        peak: |measures| measures.pgv_cm_s,
    },
    TraceKind {
        name: "Displacement",
        quantity: Quantity::Sd,
        samples: |measured| &measured.displacement_cm,
        per_sample: 1.0,
        peak_name: "PGD",
        peak: |measures| measures.pgd_cm,
    },
];

pub(super) fn traces(scene: &Scene) -> Vec<Chart> {
    let Some(measured) = scene.chosen_channel() else { return Vec::new() };
    let original = &scene.suite.originals[scene.suite.chosen_index(&scene.state.records)];
    let units = scene.state.display.units;
    let factor = scene.chosen_factor();
    let measures = measured.measures.scaled(factor);
    let chart = |TraceKind { name, quantity, samples, per_sample, peak_name, peak }| {
        let trace = |measured| in_units(samples(measured), quantity.convert(factor * per_sample, units));
        let points = trace(measured);
        let larger = |peak: Point, &point: &Point| if point.y.abs() > peak.y.abs() { point } else { peak };
        let peak_point = points.iter().fold(Point::default(), larger);
        let peak = TracePeak {
            at: peak_point,
            name: peak_name,
            value: quantity.show(peak(measures), units),
            ink: Ink::Vermilion,
        };
        let line = Series::line(points, Style::solid(Ink::Blue, 1.0)).named(name);
        let y_title = format!("{name} ({})", quantity.unit(units));
        let mut chart = history_chart(&measured.channel.name, y_title, line, peak, measured.pad_s);
        chart.series.extend((!measured.processing.does_nothing()).then(|| Series::line(trace(original), ORIGINAL)));
        let strong = shade(Span::new(measures.strong_start_s, measures.strong_end_s), &chart, Ink::Amber);
        chart.series.push(if quantity == Quantity::Sd {
            strong.named("5–95% of the Arias intensity")
        } else {
            strong
        });
        chart
    };
    let mut charts = TRACE_KINDS.map(chart);
    let drift =
        "The displacement drifts, so PGD may be an artefact of the record’s baseline. A high-pass filter removes that.";
    charts[0].remarks.extend(measures.drifts.then(|| drift.into()));
    let steps = measured.processing.words();
    charts[0].remarks.extend((!steps.is_empty()).then(|| format!("Grey is the original. Blue: {steps}.")));
    charts.into()
}
