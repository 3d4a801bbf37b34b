//! An oscillator at one moment.

use super::Scene;
use crate::plot::{Dash, Ink, Point, Rect, Size, Surface, Svg, Theme, Viewport};
use crate::spectrum::interpolate;

const SIZE: Size = Size::new(150.0, 130.0);
/// The ground's sway and the mass's, at their largest, add up to this many pixels.
const SWAY: f64 = 52.0;

/// SVG of the ground and the mass, to one scale, at a time or else at the peak.
pub fn oscillator_sketch(scene: &Scene, time_s: Option<f64>, theme: Theme) -> String {
    let (mut svg, viewport) = (Svg::default(), Viewport { size: SIZE, scale: 1.0, theme });
    if let Some((oscillation, measured)) = scene.oscillation.zip(scene.chosen_channel()) {
        let history = &oscillation.history;
        let time_s = time_s.unwrap_or(history.peak_time_s);
        let pixels_per_cm = SWAY / (history.peak_cm.abs() + measured.measures.pgd_cm);
        let sway = pixels_per_cm
            * history.displacement_cm.get((time_s / history.dt_s).round() as usize).copied().unwrap_or(0.0);
        let ground_cm =
            interpolate(measured.displacement_cm.iter().map(|sample| (sample.time_s, sample.value)), time_s);
        let (base, floor, top) = (SIZE.width / 2.0 + pixels_per_cm * ground_cm, 116.0, 20.0);
        // A cantilever under a load at its tip bends as (3x² − x³)/2.
        let column: Vec<Point> = (0..=12)
            .map(|step| f64::from(step) / 12.0)
            .map(|x| Point::new(base + sway * x * x * (3.0 - x) / 2.0, floor + (top - floor) * x))
            .collect();
        svg.line(&[Point::new(base, floor), Point::new(base, 4.0)], &viewport.pen(Ink::Muted, 1.0, Dash::Dotted));
        svg.fill(
            &Rect { left: base - 22.0, top: floor, right: base + 22.0, bottom: floor + 9.0 }.corners(),
            Ink::Muted.colour(theme),
        );
        svg.line(&[0.0, SIZE.width].map(|x| Point::new(x, floor + 10.0)), &viewport.pen(Ink::Grid, 1.0, Dash::Solid));
        svg.line(&column, &viewport.pen(Ink::Text, 3.0, Dash::Solid));
        svg.disc(Point::new(base + sway, top), 13.0, Ink::Blue.colour(theme));
    }
    svg.finish(SIZE, "")
}
