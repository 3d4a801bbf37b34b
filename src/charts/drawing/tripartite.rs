//! The two diagonal scales of tripartite paper.
//!
//! Lines of equal PSA and of equal SD run at ±45°. Each family is numbered along a spine that
//! crosses it at right angles. The two spines form a V in which the spectra sit.

use std::f64::consts::FRAC_1_SQRT_2;

use super::chart::Diagonals;
use super::frame::Frame;
use super::geometry::Point;
use super::style::{Dash, Ink};
use super::surface::{Pen, Surface};
use super::ticks::{LEAST_LOG_DECADES, Ruling, even_ticks, log_ticks, round_up};
use crate::base::span::Span;
use crate::science::spectrum::Quantity;

/// How far down the sides of the frame the spines start, as a share of its height.
const SPINE_DROP: f64 = 0.27;
/// How far a spine may move from there to lie on a round value, as a share of the height.
const MOST_SHIFT: f64 = 0.12;
/// The least mean distance between evenly stepped diagonals, in pixels.
const LEAST_GAP: f64 = 40.0;

/// One family of diagonals, in pixels.
pub(super) struct DiagonalScale {
    pub quantity: Quantity,
    /// Where the spine starts, and the scale's value there.
    start: Point,
    start_value: f64,
    /// +1 if the spine runs down to the right, −1 if down to the left.
    heading: f64,
    /// The length of a decade along the spine.
    decade: f64,
    /// The length of the spine within the frame.
    pub length: f64,
}

impl DiagonalScale {
    /// The two scales: first the one whose spine starts on the left.
    pub fn both(diagonals: Diagonals, frame: &Frame) -> [Self; 2] {
        let decade = frame.area.width() / frame.x.range.decades() * FRAC_1_SQRT_2;
        let y = frame.y.range.high * (frame.y.range.low / frame.y.range.high).powf(SPINE_DROP);
        [(frame.x.range.low, 1.0), (frame.x.range.high, -1.0)].map(|(x, heading)| {
            let [quantity, crossing] = if (heading > 0.0) == diagonals.by_frequency {
                [Quantity::Sd, Quantity::Psa]
            } else {
                [Quantity::Psa, Quantity::Sd]
            };
            let there = diagonals.ordinate(Point::new(x, y));
            let [own, other] = [quantity, crossing].map(|quantity| quantity.of(there, diagonals.units));
            // A spine is moved onto a round diagonal of the other family, so that no diagonal runs just beside it.
            let to_round = round_up(other / 1.5) / other;
            let shift = if to_round.log10().abs() <= MOST_SHIFT * frame.y.range.decades() { to_round } else { 1.0 };
            let start = frame.pixel(Point::new(x, y * shift));
            let length = frame.area.width().min(frame.area.bottom - start.y) / FRAC_1_SQRT_2;
            Self { quantity, start, start_value: own * shift, heading, decade, length }
        })
    }

    /// The pixel at a distance `along` the spine, and a distance `across` it in the upward direction.
    pub fn point(&self, along: f64, across: f64) -> Point {
        self.start + Point::new(self.heading * (along + across), along - across) * FRAC_1_SQRT_2
    }

    pub fn along(&self, value: f64) -> f64 {
        (self.start_value / value).log10() * self.decade
    }

    fn value(&self, along: f64) -> f64 {
        self.start_value / 10f64.powf(along / self.decade)
    }

    /// How far along the spine the diagonal through a pixel meets it.
    fn along_of(&self, pixel: Point) -> f64 {
        let offset = pixel - self.start;
        (self.heading * offset.x + offset.y) * FRAC_1_SQRT_2
    }

    /// Where the diagonal through a pixel meets the spine.
    pub fn foot(&self, pixel: Point) -> Point {
        self.point(self.along_of(pixel), 0.0)
    }

    /// The unit vector along the diagonals that points out of the V.
    pub fn outward(&self) -> Point {
        Point::new(-self.heading, 1.0) * FRAC_1_SQRT_2
    }

    /// The slant of text that runs along the diagonals.
    pub fn number_degrees(&self) -> f64 {
        -45.0 * self.heading
    }

    /// The ticks of the diagonals that cross the frame.
    pub fn ticks(&self, frame: &Frame) -> Ruling {
        let values = frame.area.corners().map(|corner| self.value(self.along_of(corner)));
        let in_frame = Span::around(values).unwrap_or(Span::new(1.0, 1.0));
        let on_spine = Span::new(self.value(self.length), self.start_value);
        let step = round_up(on_spine.length() * (LEAST_GAP * frame.viewport.scale / self.length).min(0.15));
        // In a long, thin frame, steps that suit the spine would blacken the far corner.
        let is_stepped = on_spine.decades() < LEAST_LOG_DECADES && in_frame.length() < 100.0 * step;
        let ticks = if is_stepped { even_ticks(in_frame, step) } else { log_ticks(in_frame) };
        Ruling { ticks, decade_px: self.decade / frame.viewport.scale }
    }

    /// Draws the diagonals, the spine and its tick marks.
    pub fn draw(&self, surface: &mut dyn Surface, frame: &Frame) {
        let viewport = &frame.viewport;
        let reach = frame.area.width() + frame.area.height();
        let mut stroke =
            |ends: [Point; 2], pen: Pen| frame.area.clip_line(&ends).iter().for_each(|run| surface.line(run, &pen));
        let ruling = self.ticks(frame);
        let spine_pen = viewport.pen(Ink::Muted, 0.9, Dash::Solid);
        stroke([self.point(0.0, 0.0), self.point(reach, 0.0)], spine_pen.faded(0.7));
        for tick in ruling.lined() {
            let along = self.along(tick.value);
            stroke([self.point(along, -reach), self.point(along, reach)], frame.grid_pen(tick).faded(0.8));
        }
        for along in ruling.numbered().map(|tick| self.along(tick.value)) {
            stroke([self.point(along, 0.0), self.point(along, -4.0 * viewport.scale)], spine_pen);
        }
    }
}
