//! The room that text takes, and labels that keep out of each other's way.

use super::{Align, Point, Rect, Text};

/// Measuring would need a browser; this estimate errs wide for common sans-serif fonts.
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

impl Text {
    /// From the middle of the digits down to their baseline.
    pub fn baseline_offset(&self) -> f64 {
        0.35 * self.size
    }

    pub fn halo_width(&self) -> f64 {
        0.34 * self.size
    }

    pub(super) fn corners(&self) -> [Point; 4] {
        let (width, half_height) = (text_width(&self.words, self.size), 0.56 * self.size);
        let start = match self.align {
            Align::Start => 0.0,
            Align::Middle => -width / 2.0,
            Align::End => -width,
        };
        let upright = Rect { left: start - 1.0, top: -half_height, right: start + width + 1.0, bottom: half_height };
        upright.corners().map(|corner| self.at + corner.turned(self.degrees))
    }

    pub(super) fn lies_within(&self, area: Rect) -> bool {
        self.corners().into_iter().all(|corner| area.contains(corner))
    }

    /// Two rectangles are apart if an edge of either separates them.
    pub(super) fn collides_with(&self, other: &Self) -> bool {
        let (ours, theirs) = (self.corners(), other.corners());
        let separates = |degrees: f64| {
            let (sin, cos) = degrees.to_radians().sin_cos();
            let along = |point: &Point| point.x * cos + point.y * sin;
            let before = |a: &[Point; 4], b: &[Point; 4]| a.iter().all(|p| b.iter().all(|q| along(p) <= along(q)));
            before(&ours, &theirs) || before(&theirs, &ours)
        };
        ![self.degrees, self.degrees + 90.0, other.degrees, other.degrees + 90.0].into_iter().any(separates)
    }

    pub(super) fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }
}

/// Labels that do not collide; those placed first win.
#[derive(Default)]
pub struct Labels {
    pub placed: Vec<Text>,
}

impl Labels {
    /// Places the first candidate that is free, and says whether any was.
    pub fn place(&mut self, candidates: impl IntoIterator<Item = Text>) -> bool {
        let free = candidates.into_iter().find(|text| !self.placed.iter().any(|other| other.collides_with(text)));
        free.map(|text| self.placed.push(text)).is_some()
    }
}
