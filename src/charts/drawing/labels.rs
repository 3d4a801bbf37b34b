//! The room that text takes, and labels that keep out of each other's way.

use super::geometry::{Point, Rect};
use super::surface::{Align, Text};

/// Estimates the width of text, since measuring it would need a browser. The estimate errs wide for common sans-serif
/// fonts.
pub fn text_width(words: &str, size: f64) -> f64 {
    let em = |c: char| match c {
        ' ' | '.' | ',' | ':' | ';' | 'i' | 'l' | 'j' | 't' | 'f' | 'r' | '(' | ')' | '/' | '-' => 0.37,
        'm' | 'w' | 'M' | 'W' | '%' | '\u{2e80}'.. => 1.0,
        'A'..='Z' | '&' => 0.72,
        _ => 0.63,
    };
    size * words.chars().map(em).sum::<f64>()
}

/// Breaks text at spaces, or anywhere in a word that is wider than a line.
pub fn wrap(words: &str, size: f64, width: f64) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = String::new();
    for c in words.chars() {
        line.push(c);
        if c != ' ' && text_width(&line, size) > width {
            let rest = line.split_off(line.rfind(' ').map_or(line.len() - c.len_utf8(), |space| space + 1));
            lines.push(std::mem::replace(&mut line, rest));
        }
    }
    lines.push(line);
    lines
}

/// The rectangle that a label covers, at any slant.
#[derive(Clone, Copy, Debug)]
pub(super) struct Footprint {
    pub centre: Point,
    /// The unit vector along the direction of reading.
    pub heading: Point,
    pub half_width: f64,
    pub half_height: f64,
}

impl Footprint {
    /// The corners, clockwise from the top left.
    pub fn corners(self) -> [Point; 4] {
        let right = self.heading * self.half_width;
        let down = self.heading.normal() * self.half_height;
        [self.centre - right - down, self.centre + right - down, self.centre + right + down, self.centre - right + down]
    }

    pub fn grown(self, by: f64) -> Self {
        Self { half_width: self.half_width + by, half_height: self.half_height + by, ..self }
    }

    /// Two rectangles are apart if an edge of either separates them.
    pub fn overlaps(self, other: Self) -> bool {
        let reach = |of: Self, way: Point| {
            of.half_width * of.heading.dot(way).abs() + of.half_height * of.heading.normal().dot(way).abs()
        };
        let separates =
            |way: Point| (other.centre - self.centre).dot(way).abs() >= reach(self, way) + reach(other, way);
        ![self.heading, self.heading.normal(), other.heading, other.heading.normal()].into_iter().any(separates)
    }
}

impl Text {
    /// The distance from the middle of the digits down to their baseline.
    pub fn baseline_offset(&self) -> f64 {
        0.35 * self.size
    }

    pub fn halo_width(&self) -> f64 {
        0.34 * self.size
    }

    pub(super) fn footprint(&self) -> Footprint {
        let width = text_width(&self.words, self.size) * if self.bold { 1.08 } else { 1.0 };
        let to_centre = match self.align {
            Align::Start => width / 2.0,
            Align::Middle => 0.0,
            Align::End => -width / 2.0,
        };
        let heading = Point::new(1.0, 0.0).turned(self.degrees);
        Footprint {
            centre: self.at + heading * to_centre,
            heading,
            half_width: width / 2.0 + 1.0,
            half_height: 0.56 * self.size,
        }
    }

    pub(super) fn lies_within(&self, area: Rect) -> bool {
        self.footprint().corners().into_iter().all(|corner| area.contains(corner))
    }

    pub(super) fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }
}

/// Labels that do not collide; those placed first win.
#[derive(Default)]
pub struct Labels {
    pub placed: Vec<Text>,
    footprints: Vec<Footprint>,
}

impl Labels {
    pub fn has_room_for(&self, text: &Text) -> bool {
        let footprint = text.footprint();
        !self.footprints.iter().any(|other| other.overlaps(footprint))
    }

    /// Adds a label, unless there is no room for it.
    pub fn place(&mut self, text: Text) {
        if self.has_room_for(&text) {
            self.footprints.push(text.footprint());
            self.placed.push(text);
        }
    }
}
