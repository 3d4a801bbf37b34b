//! Histories in time: the ground's acceleration, velocity and displacement.

use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Ink, Mark, Point, Series, Style};
use crate::charts::figures::look::shade;
use crate::charts::figures::scene::Scene;
use crate::science::spectrum::{G_CM_S2, Quantity};
use crate::science::suite::{MeasuredChannel, Measures, Sample};

/// The original, under what processing has made of it.
pub(super) const GHOST: Style = Style::solid(Ink::Faint, 1.8);

pub fn in_units(samples: &[Sample], factor: f64) -> Vec<Point> {
    samples.iter().map(|sample| Point::new(sample.time_s, sample.value * factor)).collect()
}

/// The largest swing of a trace.
pub(super) struct Peak {
    pub at: Point,
    pub name: &'static str,
    /// With its unit.
    pub value: String,
    pub ink: Ink,
}

/// A chart of one trace, even about zero, with its peak marked. A filter's pads, of `pad_s` each, are out of view.
pub(super) fn in_time(title: &str, y_title: String, line: Series, peak: Peak, pad_s: f64) -> Chart {
    let end_s = line.points.last().map_or(1.0, |point| point.x - pad_s);
    let shown_s = Span::new(0.0, end_s).union(Span::new(peak.at.x, peak.at.x));
    let mark =
        Series::new([peak.at], Style::solid(peak.ink, 4.0), Mark::Dots).tagged(format!("{} {}", peak.name, peak.value));
    let line = Series { reading: peak.value, ..line };
    let y = Axis::fitted(y_title, false, [-1.15 * peak.at.y, 1.15 * peak.at.y]);
    Chart::new(title, Axis::fixed("Time (s)", false, shown_s), y, vec![mark, line])
}

/// The ground's acceleration, velocity or displacement.
struct Motion {
    name: &'static str,
    /// The spectral quantity that shares its unit.
    quantity: Quantity,
    samples: fn(&MeasuredChannel) -> &[Sample],
    /// From a sample to g, cm/s or cm.
    per_sample: f64,
    peak_name: &'static str,
    peak: fn(Measures) -> f64,
}

const MOTIONS: [Motion; 3] = [
    Motion {
        name: "Acceleration",
        quantity: Quantity::Psa,
        samples: |measured| &measured.acceleration_cm_s2,
        per_sample: 1.0 / G_CM_S2,
        peak_name: "PGA",
        peak: |measures| measures.pga_g,
    },
    Motion {
        name: "Velocity",
        quantity: Quantity::Psv,
        samples: |measured| &measured.velocity_cm_s,
        per_sample: 1.0,
        peak_name: "PGV",
        peak: |measures| measures.pgv_cm_s,
    },
    Motion {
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
    let (units, factor) = (scene.state.display.units, scene.chosen_factor());
    let measures = measured.measures.scaled(factor);
    let chart = |Motion { name, quantity, samples, per_sample, peak_name, peak }| {
        let trace = |measured| in_units(samples(measured), quantity.convert(factor * per_sample, units));
        let points = trace(measured);
        let larger = |peak: Point, &point: &Point| if point.y.abs() > peak.y.abs() { point } else { peak };
        let peak_point = points.iter().fold(Point::default(), larger);
        let peak =
            Peak { at: peak_point, name: peak_name, value: quantity.show(peak(measures), units), ink: Ink::Vermilion };
        let line = Series::line(points, Style::solid(Ink::Blue, 1.0)).named(name);
        let y_title = format!("{name} ({})", quantity.unit(units));
        let mut chart = in_time(&measured.channel.name, y_title, line, peak, measured.pad_s);
        chart.series.extend((!measured.processing.does_nothing()).then(|| Series::line(trace(original), GHOST)));
        let strong = shade(Span::new(measures.strong_start_s, measures.strong_end_s), &chart, Ink::Amber);
        chart.series.push(if quantity == Quantity::Sd {
            strong.named("5–95% of the Arias intensity")
        } else {
            strong
        });
        chart
    };
    let mut charts = MOTIONS.map(chart);
    let drift =
        "The displacement drifts, so PGD may be an artefact of the record’s baseline. A high-pass filter removes that.";
    charts[0].remarks.extend(measures.drifts.then(|| drift.into()));
    let steps = measured.processing.words();
    charts[0].remarks.extend((!steps.is_empty()).then(|| format!("Grey is the original. Blue: {steps}.")));
    charts.into()
}
