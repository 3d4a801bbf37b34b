//! The numbers and titles of a frame's scales, laid out so that none collides with another.

use super::frame::{Frame, NUMBER_SIZE, TITLE_SIZE};
use super::geometry::{Point, Rect};
use super::labels::{Labels, text_width};
use super::occupancy::{Occupancy, Owner};
use super::style::Ink;
use super::surface::{Align, Text};
use super::ticks::{Rank, Tick};
use super::tripartite::DiagonalScale;
use crate::science::spectrum::Quantity;

/// The lettering depends on the frame alone. The curves only decide which of the diagonals' labels are shown.
#[derive(Default)]
pub(super) struct Lettering {
    pub axis_titles: Vec<Text>,
    pub axis_numbers: Vec<Text>,
    pub diagonal_numbers: Vec<Text>,
    /// For each diagonal scale, the places for its title, best first.
    diagonal_titles: Vec<Vec<Text>>,
}

/// A number on a scale. Where two would collide, the number of the more important tick is kept.
struct RankedNumber {
    rank: Rank,
    text: Text,
}

fn without_collisions(mut numbers: Vec<RankedNumber>) -> Labels {
    numbers.sort_by_key(|number| number.rank);
    let mut labels = Labels::default();
    for number in numbers {
        labels.place(number.text);
    }
    labels
}

impl Lettering {
    pub fn new(frame: &Frame) -> Self {
        if frame.is_picture {
            return Self::default();
        }
        let axis_numbers = without_collisions(axis_numbers(frame)).placed;
        let scales =
            Vec::from_iter(frame.diagonals.iter().flat_map(|&diagonals| DiagonalScale::both(diagonals, frame)));
        let numbers = scales.iter().flat_map(|scale| diagonal_numbers(frame, scale));
        let numbers = without_collisions(numbers.filter(|number| number.text.lies_within(frame.area)).collect());
        let is_free = |title: &Text| title.lies_within(frame.area) && numbers.has_room_for(title);
        Self {
            axis_titles: axis_titles(frame, &axis_numbers),
            axis_numbers,
            diagonal_titles: scales
                .iter()
                .map(|scale| diagonal_titles(frame, scale).filter(is_free).collect())
                .collect(),
            diagonal_numbers: numbers.placed,
        }
    }

    /// Each diagonal scale's title, in the first place that no line crosses.
    pub fn clear_titles(&self, lines: &Occupancy) -> Vec<Text> {
        let mut labels = Labels::default();
        for places in &self.diagonal_titles {
            let is_clear =
                |title: &&Text| lines.is_free(title.footprint(), Owner::NOBODY) && labels.has_room_for(title);
            if let Some(title) = places.iter().find(is_clear) {
                labels.place(title.clone());
            }
        }
        labels.placed
    }

    pub fn clear_numbers(&self, lines: &Occupancy) -> impl Iterator<Item = &Text> {
        self.diagonal_numbers.iter().filter(|number| lines.is_free(number.footprint(), Owner::NOBODY))
    }
}

fn axis_numbers(frame: &Frame) -> Vec<RankedNumber> {
    let viewport = &frame.viewport;
    let scale = frame.viewport.scale;
    let number = |tick: &Tick, at, align| RankedNumber {
        rank: tick.rank,
        text: viewport.text(tick.label(), at, NUMBER_SIZE, Ink::Text).aligned(align),
    };
    let x = frame.x_ruling();
    let y = frame.y_ruling();
    let below = x.numbered().map(|tick| {
        let centred =
            number(tick, Point::new(frame.pixel_x(tick.value), frame.area.bottom + 14.5 * scale), Align::Middle);
        // A long number at the very end of the axis would run off the surface.
        let excess = (centred.text.footprint().corners()[1].x - frame.area.right - 19.0 * scale).max(0.0);
        RankedNumber { text: Text { at: centred.text.at - Point::new(excess, 0.0), ..centred.text }, ..centred }
    });
    let beside = y.numbered().map(|tick| {
        let y = frame.pixel(Point::new(1.0, tick.value)).y;
        number(tick, Point::new(frame.area.left - 6.0 * scale, y), Align::End)
    });
    below.chain(beside).collect()
}

fn axis_titles(frame: &Frame, numbers: &[Text]) -> Vec<Text> {
    let viewport = &frame.viewport;
    let scale = frame.viewport.scale;
    let Rect { left, top, bottom, .. } = frame.area;
    let width = frame.area.width();
    let height = frame.area.height();
    // A title shrinks to its axis where the chart is small.
    let title = |words: &str, at: Point, length: f64| {
        let shrink = (length / text_width(words, TITLE_SIZE * scale)).min(1.0);
        viewport.text(words, at, TITLE_SIZE * shrink, Ink::Text)
    };
    let y_numbers = numbers.iter().filter(|number| number.align == Align::End);
    let widest = y_numbers.map(|number| text_width(&number.words, number.size)).fold(24.0 * scale, f64::max);
    let y_title_at = Point::new((left - widest - 19.0 * scale).max(9.0 * scale), top + height / 2.0);
    vec![
        title(&frame.x.title, Point::new(left + width / 2.0, bottom + 34.0 * scale), width + 30.0 * scale),
        Text { degrees: -90.0, ..title(&frame.y.title, y_title_at, height + 16.0 * scale) },
    ]
}

fn is_compact(frame: &Frame) -> bool {
    frame.area.width().min(frame.area.height()) < 400.0 * frame.viewport.scale
}

fn diagonal_size(frame: &Frame) -> f64 {
    if is_compact(frame) { 10.0 } else { NUMBER_SIZE - 1.0 }
}

fn slanted(frame: &Frame, words: String, at: Point, size: f64, degrees: f64) -> Text {
    let halo = Some(Ink::Paper.colour(frame.viewport.theme));
    Text { degrees, halo, ..frame.viewport.text(words, at, size, Ink::Muted) }
}

fn diagonal_numbers(frame: &Frame, diagonal: &DiagonalScale) -> Vec<RankedNumber> {
    let gap = 7.0 * frame.viewport.scale;
    let number = |tick: &Tick| {
        let along = diagonal.along(tick.value);
        let text = |across| {
            slanted(frame, tick.label(), diagonal.point(along, across), diagonal_size(frame), diagonal.number_degrees())
        };
        let half_width = text(0.0).footprint().half_width;
        let mut places = vec![text(-gap - half_width), text(gap + half_width)];
        if along < 0.0 && diagonal.quantity == Quantity::Sd {
            // Large displacements are real but miss the spine, so they are numbered at the frame.
            places = vec![text(1.7 * gap + half_width - along)];
        }
        Some(RankedNumber { rank: tick.rank, text: places.into_iter().find(|text| text.lies_within(frame.area))? })
    };
    diagonal.ticks(frame).numbered().filter_map(number).collect()
}

/// The places for a diagonal scale's title, best first. They lie along the spine, on its inner side or beyond its
/// numbers. The full title is tried before the brief one.
fn diagonal_titles(frame: &Frame, diagonal: &DiagonalScale) -> impl Iterator<Item = Text> {
    let size = diagonal_size(frame);
    let scale = frame.viewport.scale;
    let names = match (diagonal.quantity, frame.diagonals.is_some_and(|diagonals| diagonals.at_yield)) {
        (Quantity::Sd, false) => ["Displacement SD", "SD"],
        (Quantity::Sd, true) => ["Yield displacement", "Yield SD"],
        (_, false) => ["Acceleration PSA", "PSA"],
        (_, true) => ["Yield strength", "Strength"],
    };
    let unit = frame.diagonals.map_or("", |diagonals| diagonal.quantity.unit(diagonals.units));
    names.into_iter().skip(usize::from(is_compact(frame))).flat_map(move |name| {
        let words = format!("{name} ({unit})");
        let start = 12.0 * scale + text_width(&words, (size + 1.5) * scale) / 2.0;
        // The spectra cross the top of the displacement spine, so its title starts from the bottom.
        // The acceleration title keeps off the edge of the frame, where the cursor's value is written.
        let is_displacement = diagonal.quantity == Quantity::Sd;
        let first = if is_displacement { 6 } else { (55.0 * scale / (0.08 * diagonal.length)).ceil().min(9.0) as i32 };
        let steps =
            (0..10).map(move |step| if is_displacement { (first + 10 - step) % 10 } else { (first + step) % 10 });
        let places =
            [11.0, -5.0 * size].into_iter().flat_map(move |across| steps.clone().map(move |step| (step, across)));
        places.map(move |(step, across)| {
            let at = diagonal.point(start + f64::from(step) * 0.08 * diagonal.length, across * scale);
            slanted(frame, words.clone(), at, size + 1.5, -diagonal.number_degrees())
        })
    })
}
