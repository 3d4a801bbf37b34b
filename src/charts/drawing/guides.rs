//! The cursor: its guides to the scales, the values at their ends, and its dots.

use super::chart::Cursor;
use super::frame::{Frame, NUMBER_SIZE};
use super::geometry::{Point, Rect};
use super::labels::Footprint;
use super::occupancy::{Occupancy, Owner};
use super::style::{Dash, Ink};
use super::surface::{Surface, Text};
use super::tripartite::DiagonalScale;
use crate::base::digits::significant;

/// How far the pill of the vertical axis reaches into the margin, which stops short of the axis's title.
const Y_PILL_OVERHANG: f64 = 31.0;

/// A value on a filled, round-ended label.
pub(super) struct Pill {
    text: Text,
}

impl Pill {
    fn new(frame: &Frame, words: &str, at: Point, degrees: f64) -> Self {
        Self { text: Text { bold: true, degrees, ..frame.viewport.text(words, at, NUMBER_SIZE, Ink::Paper) } }
    }

    pub fn footprint(&self) -> Footprint {
        let text = self.text.footprint();
        Footprint { half_width: text.half_width + 0.3 * self.text.size, half_height: 0.72 * self.text.size, ..text }
    }

    fn moved(self, by: Point) -> Self {
        Self { text: Text { at: self.text.at + by, ..self.text } }
    }

    fn kept_within(self, bounds: Rect) -> Self {
        let corners = self.footprint().corners();
        let most = |excess: &dyn Fn(&Point) -> f64| corners.iter().map(excess).fold(0.0, f64::max);
        let x = most(&|corner| bounds.left - corner.x) - most(&|corner| corner.x - bounds.right);
        let y = most(&|corner| bounds.top - corner.y) - most(&|corner| corner.y - bounds.bottom);
        self.moved(Point::new(x, y))
    }

    fn draw(&self, surface: &mut dyn Surface, frame: &Frame) {
        let Footprint { centre, heading, half_width, half_height } = self.footprint();
        let cap = |end: f64| {
            let middle = centre + heading * (end * (half_width - half_height));
            (-4..=4).map(move |step| middle + heading.turned(22.5 * f64::from(step)) * (end * half_height))
        };
        surface.fill(&cap(1.0).chain(cap(-1.0)).collect::<Vec<_>>(), Ink::Text.colour(frame.viewport.theme));
        surface.text(&self.text);
    }
}

#[derive(Default)]
pub(super) struct Guides {
    lines: Vec<[Point; 2]>,
    pub pills: Vec<Pill>,
}

impl Guides {
    pub fn new(frame: &Frame, cursor: &Cursor, lines: &Occupancy) -> Self {
        let area = frame.area;
        let scale = frame.viewport.scale;
        let guided = cursor.guided.filter(|&point| area.contains(frame.pixel(point)));
        let mut guides = Self::default();

        let full_height = cursor.x.map(|x| Point::new(frame.pixel_x(x), area.top)).filter(|&top| area.contains(top));
        if let Some(from) = full_height.or(guided.map(|point| frame.pixel(point))) {
            guides.lines.push([from, Point::new(from.x, area.bottom)]);
            let pill = Pill::new(frame, &cursor.x_label, Point::new(from.x, area.bottom + 13.5 * scale), 0.0);
            let margin = Rect {
                right: area.right + 18.0 * scale,
                bottom: f64::INFINITY,
                left: area.left - 40.0 * scale,
                ..area
            };
            guides.add(pill.kept_within(margin));
        }
        if let Some(point) = guided {
            let from = frame.pixel(point);
            guides.lines.push([from, Point::new(area.left, from.y)]);
            let pill = Pill::new(frame, &cursor.y_label, Point::new(area.left - Y_PILL_OVERHANG * scale, from.y), 0.0);
            let to_centre = Point::new(pill.footprint().half_width, 0.0);
            let margin = Rect {
                left: f64::NEG_INFINITY,
                top: area.top - 9.0 * scale,
                bottom: area.bottom + 4.0 * scale,
                ..area
            };
            guides.add(pill.moved(to_centre).kept_within(margin));
            guides.add_diagonals(frame, point, lines);
        }
        guides
    }

    fn add(&mut self, pill: Pill) {
        self.pills.extend((!pill.text.words.is_empty()).then_some(pill));
    }

    /// Each pill carries its guide on past the scale, slanted as the scale's own numbers are.
    fn add_diagonals(&mut self, frame: &Frame, point: Point, lines: &Occupancy) {
        let Some(diagonals) = frame.diagonals else { return };
        let from = frame.pixel(point);
        let gap = 7.0 * frame.viewport.scale;
        for diagonal in DiagonalScale::both(diagonals, frame) {
            let end = frame.area.clip_line(&[from, diagonal.foot(from)]).first().map_or(from, |run| run[1]);
            self.lines.push([from, end]);
            let value = diagonal.quantity.of(diagonals.ordinate(point), diagonals.units);
            let words = format!("{} {}", significant(value, 3), diagonal.quantity.unit(diagonals.units));
            let pill = |at| Pill::new(frame, &words, at, diagonal.number_degrees());
            let half_width = pill(end).footprint().half_width;
            let onward = diagonal.outward() * 1f64.copysign((end - from).dot(diagonal.outward()));
            // Where the frame or another pill is in the way, the pill backs up along its guide and then past the dot.
            let clear_of_dot = half_width + (gap - (end - from).length()).max(0.0);
            let places = (0..12).map(|step| end + onward * (clear_of_dot - f64::from(step) * 0.5 * half_width));
            let dot = Footprint { centre: from, heading: onward, half_width: 0.8 * gap, half_height: 0.8 * gap };
            let is_free = |pill: &Pill| {
                let mut taken = self.pills.iter().map(Pill::footprint).chain([dot]);
                !taken.any(|other| other.overlaps(pill.footprint()))
            };
            // The pill covers a curve only if every free place does.
            let mut free = places.map(|at| pill(at).kept_within(frame.area)).filter(is_free);
            let clear = free.clone().find(|pill| lines.is_free(pill.footprint(), Owner::NOBODY));
            let chosen = clear.or_else(|| free.next());
            self.pills.extend(chosen);
        }
    }

    pub fn draw_lines(&self, surface: &mut dyn Surface, frame: &Frame) {
        let pen = frame.viewport.pen(Ink::Text, 1.0, Dash::Dotted).faded(0.8);
        self.lines.iter().for_each(|line| surface.line(line, &pen));
    }

    pub fn draw_pills(&self, surface: &mut dyn Surface, frame: &Frame) {
        self.pills.iter().for_each(|pill| pill.draw(surface, frame));
    }

    /// Blanks the paper's labels that a pill would half cover. The paper itself is not redrawn as the cursor moves.
    pub fn blank_covered(&self, surface: &mut dyn Surface, frame: &Frame, labels: impl Iterator<Item = Footprint>) {
        let pills: Vec<Footprint> = self.pills.iter().map(|pill| pill.footprint().grown(1.5)).collect();
        for label in labels.filter(|&label| pills.iter().any(|pill| pill.overlaps(label))) {
            surface.fill(&label.corners(), Ink::Paper.colour(frame.viewport.theme));
        }
    }
}

pub(super) fn draw_dots(surface: &mut dyn Surface, frame: &Frame, cursor: &Cursor) {
    let viewport = &frame.viewport;
    for dot in cursor.dots.iter().rev() {
        let pixel = frame.pixel(dot.at);
        if frame.area.contains(pixel) {
            surface.disc(pixel, 5.0 * viewport.scale, Ink::Paper.colour(viewport.theme));
            surface.disc(pixel, 3.7 * viewport.scale, dot.ink.colour(viewport.theme));
        }
    }
}
