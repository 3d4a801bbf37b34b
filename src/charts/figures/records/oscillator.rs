//! The Oscillator view: one building, its point on the spectrum or its hysteresis loop, and its history.

use super::playback::SwayScale;
use super::spectra::sway_spectrum;
use super::street::{self, Building};
use super::traces::{TracePeak, history_chart, in_units};
use crate::base::digits::short;
use crate::charts::drawing::{Axis, Chart, Dash, Ink, Mark, Point, Series, Style};
use crate::charts::figures::scene::Scene;
use crate::science::records::Hysteresis;
use crate::science::spectrum::Quantity;
use crate::science::suite::{MeasuredChannel, Oscillation};

/// The building's width and the largest sway, as shares of the picture's width.
const WIDTH: f64 = 0.075;
const REACH: f64 = 0.08;
/// A hysteresis loop is thinned to this many points, which bounds the time to draw it.
const MOST_LOOP_POINTS: usize = 20_000;

pub(super) fn charts(scene: &Scene) -> Vec<Chart> {
    let Some(measured) = scene.chosen_channel() else { return Vec::new() };
    let yielding = scene.oscillation.and_then(|oscillation| Some((oscillation, oscillation.hysteresis.as_ref()?)));
    let middle = match yielding {
        Some((oscillation, hysteresis)) => hysteresis_loop(scene, oscillation, hysteresis),
        None => sway_spectrum(scene),
    };
    // The peak of the swing is the dot on the spectrum, so the two have one colour.
    let ink = middle.series.first().map_or(Ink::Vermilion, |series| series.style.ink);
    let history = scene.oscillation.map(|oscillation| history(scene, measured, oscillation, ink));
    [picture(scene, measured), middle].into_iter().chain(history).collect()
}

fn picture(scene: &Scene, measured: &MeasuredChannel) -> Chart {
    let scale = SwayScale::new(measured, scene.oscillation.map_or(&[], std::slice::from_ref), REACH);
    let moment = |oscillation: &Oscillation| oscillation.at(scene.time_s.unwrap_or(oscillation.peak_time_s()));
    let sway = scene.oscillation.map(moment).unwrap_or_default();
    let building = Building {
        period_s: scene.oscillation.map_or(scene.cursor_s, |oscillation| oscillation.period_s),
        ink: Ink::Blue,
        x: 0.5,
        width: WIDTH,
        sway: scale.length(sway.now_cm),
        peak: scale.length(sway.peak_cm),
    };
    let still = scene.time_s.is_none().then(|| "The building is shown at its peak.".into());
    let title = if scene.state.yielding().is_some() { "A building that yields" } else { "One point of a spectrum" };
    Chart {
        remarks: [scale.remark()].into_iter().chain(still).collect(),
        ..street::picture(title, &[building], scale.ground_shift(scene.time_s))
    }
}

fn history(scene: &Scene, measured: &MeasuredChannel, oscillation: &Oscillation, ink: Ink) -> Chart {
    let units = scene.state.display.units;
    let factor = scene.chosen_factor();
    let per_cm = units.convert_cm(factor);
    let name = format!("Oscillator of {} s at {}%", oscillation.period_s, oscillation.damping.percent());
    let line = Series::line(in_units(&oscillation.displacement_cm, per_cm), Style::solid(Ink::Blue, 1.0)).named(name);
    let peak = TracePeak {
        at: Point::new(oscillation.peak_time_s(), oscillation.history.peak_cm * per_cm),
        name: if oscillation.hysteresis.is_some() { "Peak" } else { "SD" },
        value: Quantity::Sd.show(oscillation.sd_cm() * factor, units),
        ink,
    };
    let mut chart = history_chart(
        "One oscillator",
        format!("Relative displacement ({})", units.length()),
        line,
        peak,
        measured.pad_s,
    );
    if let Some(hysteresis) = &oscillation.hysteresis {
        let time_s = scene.time_s.unwrap_or(oscillation.end_s());
        let drift_cm = oscillation.drift_cm(hysteresis, time_s);
        let level =
            Series::line(chart.x.range.ends().map(|x| (x, drift_cm * per_cm)), Style::dashed(Ink::Purple, Dash::Short));
        let name = if scene.time_s.is_some() { "Drift so far" } else { "Permanent drift" };
        chart
            .series
            .push(Series { reading: Quantity::Sd.show(drift_cm.abs() * factor, units), ..level.labelled(name) });
    }
    chart.cursor.x = scene.time_s;
    chart
}

/// Force against displacement, as far as it has been played.
fn hysteresis_loop(scene: &Scene, oscillation: &Oscillation, hysteresis: &Hysteresis) -> Chart {
    let units = scene.state.display.units;
    let factor = scene.chosen_factor();
    let sways_cm = &oscillation.history.displacement_cm;
    let forces_g = &hysteresis.force_g;
    let point = |index: usize| Point::new(units.convert_cm(sways_cm[index] * factor), forces_g[index] * factor);
    let now = oscillation.index_at(scene.time_s.unwrap_or(oscillation.peak_time_s()));
    let last = if scene.time_s.is_some() { now } else { sways_cm.len() - 1 };
    // The loop is straight between its corners, so only the corners are drawn.
    let slope = |index: usize| (forces_g[index + 1] - forces_g[index]) / (sways_cm[index + 1] - sways_cm[index]);
    let elastic_slope = oscillation.stiffness_g_per_cm();
    let is_corner = |&index: &usize| (slope(index) - slope(index - 1)).abs() > 0.01 * elastic_slope;
    let corners: Vec<usize> = (1..last).filter(is_corner).collect();
    let thinned = corners.iter().copied().step_by(corners.len().div_ceil(MOST_LOOP_POINTS).max(1));
    let path = [0].into_iter().chain(thinned).chain([last]).map(point);

    let strength = Quantity::Psa.show(hysteresis.yield_g * factor, units);
    let series = vec![
        Series::new([point(now)], Style::solid(Ink::Vermilion, 4.5), Mark::Dots),
        Series {
            detail: format!("yields at {strength}; ductility {}", short(hysteresis.ductility, 3)),
            ..Series::line(path, Style::solid(Ink::Blue, 1.4)).named("Hysteresis loop")
        },
    ];
    let reach = |values: &[f64], factor: f64| {
        let largest = values.iter().fold(0.0, |largest: f64, value| largest.max(value.abs()));
        [-1.05 * largest * factor, 1.05 * largest * factor]
    };
    let x =
        Axis::fitted(format!("Displacement ({})", units.length()), false, reach(sways_cm, units.convert_cm(factor)));
    Chart::new("Hysteresis loop", x, Axis::fitted("Force over weight (g)", false, reach(forces_g, factor)), series)
}
