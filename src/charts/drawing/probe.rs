//! The reading under the pointer, on a chart that has no cursor of its own.

use super::axis::Axis;
use super::chart::{Chart, Mark, Series};
use super::frame::Frame;
use super::geometry::{Point, Rect};
use super::labels::text_width;
use super::style::{Dash, Ink};
use super::surface::{Align, Surface, Text};
use crate::base::digits::short;
use crate::files::text::start_of;

const SIZE: f64 = 12.5;
const LONGEST_NAME: usize = 36;

/// The plotted point that lies nearest the pointer.
#[derive(Clone, Debug, PartialEq)]
pub struct Probe {
    pixel: Point,
    ink: Ink,
    /// The name of the point's series, which may be empty.
    pub name: String,
    /// The point's x and y, with their units.
    pub values: String,
}

/// Each dot of a series, or the place on each of its segments that is nearest the pointer.
fn candidates(frame: &Frame, series: &Series, pointer: Point) -> Vec<Point> {
    let pixels: Vec<Point> = series.points.iter().copied().map(frame.mapping()).collect();
    match series.mark {
        Mark::Dots => pixels,
        Mark::Line | Mark::Hollow => pixels.windows(2).map(|ends| pointer.nearest_between(ends[0], ends[1])).collect(),
        _ => Vec::new(),
    }
}

/// A value with its unit, taken from the brackets that end the axis's title. Without a unit, the title goes first.
fn in_words(axis: &Axis, value: f64) -> String {
    let number = short(value, 3).replace('-', "−");
    match axis.title.strip_suffix(')').and_then(|title| title.rsplit_once(" (")) {
        Some((_, unit)) => format!("{number} {unit}"),
        None => format!("{} {number}", start_of(&axis.title, LONGEST_NAME)),
    }
}

impl Probe {
    pub fn at(frame: &Frame, chart: &Chart, pointer: Point) -> Option<Self> {
        if chart.is_picture || !frame.area.contains(pointer) {
            return None;
        }
        let points = chart
            .series
            .iter()
            .flat_map(|series| candidates(frame, series, pointer).into_iter().map(move |pixel| (series, pixel)));
        let distance = |pixel: Point| (pixel - pointer).dot(pixel - pointer);
        let (series, pixel) = points
            .filter(|&(_, pixel)| frame.area.contains(pixel))
            .min_by(|&(_, a), &(_, b)| distance(a).total_cmp(&distance(b)))?;
        let Point { x, y } = frame.point_at(pixel);
        let name = [&series.name, &series.tag].into_iter().find(|words| !words.is_empty()).unwrap_or(&series.detail);
        Some(Self {
            pixel,
            ink: series.style.ink,
            name: start_of(name, LONGEST_NAME).into(),
            values: format!("{}, {}", in_words(&frame.x, x), in_words(&frame.y, y)),
        })
    }

    /// Draws a dot, and a card above it where a finger does not hide it.
    pub fn draw(&self, surface: &mut dyn Surface, frame: &Frame) {
        let viewport = &frame.viewport;
        let scale = frame.viewport.scale;
        let paper = Ink::Paper.colour(viewport.theme);
        surface.disc(self.pixel, 5.5 * scale, paper);
        surface.disc(self.pixel, 4.0 * scale, self.ink.colour(viewport.theme));

        let lines: Vec<&String> = [&self.name, &self.values].into_iter().filter(|line| !line.is_empty()).collect();
        let padding = 6.0 * scale;
        let line_height = 1.35 * SIZE * scale;
        let gap = 14.0 * scale;
        let width = lines.iter().map(|line| text_width(line, SIZE * scale)).fold(0.0, f64::max) + 2.0 * padding;
        let height = line_height * lines.len() as f64 + padding;
        let left = (self.pixel.x - width / 2.0).min(viewport.size.width - width - 1.0).max(1.0);
        let top = Some(self.pixel.y - gap - height).filter(|&top| top > 0.0).unwrap_or(self.pixel.y + gap);
        let [a, b, c, d] = Rect { left, top, right: left + width, bottom: top + height }.corners();
        surface.fill(&[a, b, c, d], paper);
        surface.line(&[a, b, c, d, a, b], &viewport.pen(self.ink, 1.2, Dash::Solid));
        for (row, words) in lines.into_iter().enumerate() {
            let at = Point::new(left + width / 2.0, top + padding / 2.0 + line_height * (row as f64 + 0.5));
            let text = viewport.text(words, at, SIZE, Ink::Text).aligned(Align::Middle);
            surface.text(&Text { bold: *words == self.values, ..text });
        }
    }
}
