//! Small pictures beside the charts: an oscillator at one moment, and a file's unlabelled trace.

use super::Scene;
use crate::plot::{Axis, Chart, Dash, Ink, Point, Room, Series, Style, Surface, Svg, Theme, rectangle};
use crate::spectrum::interpolate;
use crate::study::envelope;

const SIZE: Point = (150.0, 130.0);
/// The ground's sway and the mass's, at their largest, add up to this many pixels.
const SWAY: f64 = 52.0;

/// SVG of the ground and the mass, to one scale, at a time or else at the peak.
pub fn oscillator_sketch(scene: &Scene, time_s: Option<f64>, theme: Theme) -> String {
    let (mut svg, room) = (Svg::default(), Room { size: SIZE, scale: 1.0, theme });
    if let Some((oscillation, loaded)) = scene.oscillation.zip(scene.bank.loaded.get(scene.bank.chosen(scene.state))) {
        let history = &oscillation.history;
        let time_s = time_s.unwrap_or(history.peak_time_s);
        let pixels_per_cm = SWAY / (history.peak_cm.abs() + loaded.motion.pgd_cm);
        let sway = pixels_per_cm
            * history.displacement_cm.get((time_s / history.dt_s).round() as usize).copied().unwrap_or(0.0);
        let (base, floor, top) =
            (SIZE.0 / 2.0 + pixels_per_cm * interpolate(loaded.traces[2].iter().copied(), time_s), 116.0, 20.0);
        // A cantilever under a load at its tip bends as (3x² − x³)/2.
        let column: Vec<Point> = (0..=12)
            .map(|step| f64::from(step) / 12.0)
            .map(|x| (base + sway * x * x * (3.0 - x) / 2.0, floor + (top - floor) * x))
            .collect();
        svg.line(&[(base, floor), (base, 4.0)], &room.pen(Ink::Muted, 1.0, Dash::Dotted));
        svg.fill(&rectangle((base - 22.0, floor), (base + 22.0, floor + 9.0)), Ink::Muted.colour(theme));
        svg.line(&[(0.0, floor + 10.0), (SIZE.0, floor + 10.0)], &room.pen(Ink::Grid, 1.0, Dash::Solid));
        svg.line(&column, &room.pen(Ink::Text, 3.0, Dash::Solid));
        svg.disc((base + sway, top), 13.0, Ink::Blue.colour(theme));
    }
    svg.finish(SIZE, "")
}

/// A trace in its file's own unit, against time if the step is known.
pub fn preview(values: &[f64], dt_s: Option<f64>) -> Chart {
    let step = dt_s.unwrap_or(1.0);
    let x = Axis::fixed(if dt_s.is_some() { "Time (s)" } else { "Sample" }, false, (0.0, step * values.len() as f64));
    Chart::fitted(
        "Preview",
        x,
        "As in the file",
        false,
        vec![Series::line(envelope(values, step), Style::solid(Ink::Blue, 1.0)).named("First channel")],
    )
}
