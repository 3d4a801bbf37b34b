//! The two diagonal scales of tripartite paper.
//!
//! Lines of equal PSA and of equal SD run at ±45°. Each family is numbered along a spine that
//! crosses it at right angles. The two spines form a V in which the spectra sit.

use std::f64::consts::FRAC_1_SQRT_2;

use super::axis::{log_ticks, round_up};
use super::frame::NUMBER_SIZE;
use super::labels::Labels;
use super::paper::Number;
use super::{Align, Dash, Frame, Ink, Pen, Point, Surface, Text};
use crate::span::Span;
use crate::spectrum::{Ordinate, Quantity, Units};

/// How far down the sides of the frame the spines start, as a share of its height.
const SPINE_DROP: f64 = 0.27;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Diagonals {
    pub units: Units,
    pub by_frequency: bool,
}

/// One family of diagonals, in pixels.
pub(super) struct Scale {
    quantity: Quantity,
    /// Where the spine starts, and the scale's value there.
    start: Point,
    start_value: f64,
    /// +1 if the spine runs down to the right, −1 if down to the left.
    heading: f64,
    /// The length of a decade along the spine.
    decade: f64,
}

impl Scale {
    /// The point `along` the spine and `across` it, upward.
    fn point(&self, along: f64, across: f64) -> Point {
        self.start + Point::new(self.heading * (along + across), along - across) * FRAC_1_SQRT_2
    }

    fn along(&self, value: f64) -> f64 {
        (self.start_value / value).log10() * self.decade
    }

    /// Where the diagonal through a pixel meets the spine.
    pub fn foot(&self, pixel: Point) -> Point {
        let offset = pixel - self.start;
        self.point((self.heading * offset.x + offset.y) * FRAC_1_SQRT_2, 0.0)
    }
}

impl Diagonals {
    pub(super) fn scales(self, frame: &Frame) -> [Scale; 2] {
        let decade = frame.area.width() / frame.x.range.decades() * FRAC_1_SQRT_2;
        let y = frame.y.range.high * (frame.y.range.low / frame.y.range.high).powf(SPINE_DROP);
        [(frame.x.range.low, 1.0), (frame.x.range.high, -1.0)].map(|(x, heading)| {
            let period_s = if self.by_frequency { 1.0 / x } else { x };
            let [quantity, crossing] = if (heading > 0.0) == self.by_frequency {
                [Quantity::Sd, Quantity::Psa]
            } else {
                [Quantity::Psa, Quantity::Sd]
            };
            let there = Ordinate::from_psv(period_s, y / self.units.convert_cm(1.0));
            let [own, other] = [quantity, crossing].map(|quantity| quantity.of(there, self.units));
            // A spine is itself a round line of the other family, so that none runs just beside it.
            let shift = round_up(other / 1.5) / other;
            Scale { quantity, start: frame.pixel(Point::new(x, y * shift)), start_value: own * shift, heading, decade }
        })
    }

    pub(super) fn draw(self, surface: &mut dyn Surface, frame: &Frame, labels: &mut Labels) {
        let (viewport, width, height) = (&frame.viewport, frame.area.width(), frame.area.height());
        let reach = width + height;
        let compact = width.min(height) < 400.0 * viewport.scale;
        let size = if compact { 10.0 } else { NUMBER_SIZE - 1.0 };
        let slanted = |words: String, at: Point, size: f64, degrees: f64| Text {
            degrees,
            halo: Some(Ink::Paper.colour(viewport.theme)),
            ..viewport.text(words, at, size, Ink::Muted)
        };

        let mut numbers = Vec::new();
        for scale in self.scales(frame) {
            let decade_px = scale.decade / viewport.scale;
            let span = 10f64.powf(reach * FRAC_1_SQRT_2 / scale.decade);
            let mut stroke =
                |ends: [Point; 2], pen: Pen| frame.area.clip_line(&ends).iter().for_each(|run| surface.line(run, &pen));
            let spine_pen = viewport.pen(Ink::Muted, 0.9, Dash::Solid);
            stroke([scale.point(0.0, 0.0), scale.point(reach, 0.0)], spine_pen.faded(0.7));
            for tick in log_ticks(Span::new(scale.start_value / span, scale.start_value * span))
                .iter()
                .filter(|tick| tick.has_line(decade_px))
            {
                let along = scale.along(tick.value);
                stroke([scale.point(along, -reach), scale.point(along, reach)], frame.grid_pen(tick, 0.8));
                let (inward, outward) =
                    if scale.heading > 0.0 { (Align::Start, Align::End) } else { (Align::End, Align::Start) };
                let number = |across: f64, align: Align| Number {
                    rank: tick.rank,
                    text: slanted(tick.label(), scale.point(along, across), size, -45.0 * scale.heading).aligned(align),
                };
                if tick.has_number(decade_px) && along >= 0.0 {
                    stroke([scale.point(along, 0.0), scale.point(along, -4.0 * viewport.scale)], spine_pen);
                    numbers.push(number(-7.0 * viewport.scale, outward));
                } else if tick.has_number(decade_px) && scale.quantity == Quantity::Sd {
                    // Large displacements are real but miss the spine, so they are numbered at the frame.
                    numbers.push(number(12.0 * viewport.scale - along, inward));
                }
            }
            let name = match (scale.quantity, compact) {
                (Quantity::Sd, false) => "Displacement SD",
                (Quantity::Sd, true) => "SD",
                (_, false) => "Acceleration PSA",
                (_, true) => "PSA",
            };
            let words = format!("{name} ({})", scale.quantity.unit(self.units));
            // Acceleration is named beside its spine's start, and displacement beyond its numbers, under the spectra.
            let (along, across) = if scale.quantity == Quantity::Sd {
                (0.3 * height, -3.7 * size)
            } else {
                (10.0 * viewport.scale, 11.0)
            };
            let title = slanted(words, scale.point(along, across * viewport.scale), size + 1.5, 45.0 * scale.heading);
            labels.place([title.aligned(if scale.heading > 0.0 { Align::Start } else { Align::End })]);
        }
        numbers.retain(|number| number.text.lies_within(frame.area));
        labels.place_numbers(numbers);
    }
}
