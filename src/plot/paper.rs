//! The grid, the axes and their numbers: all that stays still while the curves move.

use super::axis::Tick;
use super::frame::{NUMBER_SIZE, TITLE_SIZE};
use super::labels::{Labels, text_width};
use super::surface::rectangle;
use super::{Align, Axis, Dash, Frame, Ink, Pen, Surface, Text};

/// The least length of a decade, in pixels, at which ticks of each rank get a line and a number.
const LINE_FROM: [f64; 3] = [0.0, 55.0, 130.0];
const NUMBER_FROM: [f64; 3] = [0.0, 115.0, 900.0];

impl Tick {
    pub(super) fn has_line(&self, decade_px: f64) -> bool {
        decade_px >= LINE_FROM[self.rank]
    }

    pub(super) fn has_number(&self, decade_px: f64) -> bool {
        decade_px >= NUMBER_FROM[self.rank]
    }
}

impl Frame {
    pub(super) fn grid_pen(&self, tick: &Tick, strength: f64) -> Pen {
        let pen = self.room.pen(Ink::Grid, if tick.rank == 0 { 0.8 } else { 0.6 }, Dash::Solid);
        Pen { colour: pen.colour.faded(strength * if tick.rank == 0 { 0.45 } else { 0.17 }), ..pen }
    }

    /// The length of a decade at the standard size of type; unbounded on a linear axis.
    pub(super) fn decade_px(&self, axis: &Axis, length: f64) -> f64 {
        if axis.log { length / self.room.scale / (axis.range.1 / axis.range.0).log10() } else { f64::INFINITY }
    }
}

pub fn draw_paper(surface: &mut dyn Surface, frame: &Frame) {
    let room = &frame.room;
    let ((left, top), (right, bottom), (width, height)) = (frame.top_left, frame.bottom_right, frame.size());

    let mut numbers: [Vec<Text>; 3] = Default::default();
    let mut widest: f64 = 0.0;
    for (axis, length, least_gap, vertical) in [(&frame.x, width, 62.0, false), (&frame.y, height, 42.0, true)] {
        let decade_px = frame.decade_px(axis, length);
        for tick in axis.ticks(least_gap * room.scale / length).iter().filter(|tick| tick.has_line(decade_px)) {
            let (x, y) = frame.pixel((tick.value, tick.value));
            let ends = if vertical { [(left, y), (right, y)] } else { [(x, top), (x, bottom)] };
            let is_plain_step = !axis.log && tick.value != 0.0;
            surface.line(&ends, &frame.grid_pen(tick, if is_plain_step { 0.55 } else { 1.0 }));
            if tick.has_number(decade_px) {
                let at = if vertical { (left - 6.0 * room.scale, y) } else { (x, bottom + 14.5 * room.scale) };
                let number = room.text(tick.label(), at, NUMBER_SIZE, Ink::Text);
                widest = widest.max(if vertical { text_width(&number.words, number.size) } else { 0.0 });
                numbers[tick.rank].push(if vertical { number.aligned(Align::End) } else { number });
            }
        }
    }

    // A title shrinks to its axis where the chart is small.
    let title = |words: &str, at, length: f64| {
        room.text(words, at, TITLE_SIZE * (length / text_width(words, TITLE_SIZE * room.scale)).min(1.0), Ink::Text)
    };
    let y_title_at = ((left - widest - 19.0 * room.scale).max(9.0 * room.scale), top + height / 2.0);
    let mut labels = Labels(vec![
        title(&frame.x.title, (left + width / 2.0, bottom + 34.0 * room.scale), width + 40.0),
        Text { degrees: -90.0, ..title(&frame.y.title, y_title_at, height + 20.0) },
    ]);
    numbers.into_iter().flatten().for_each(|number| _ = labels.place([number]));
    if let Some(diagonals) = frame.diagonals {
        diagonals.draw(surface, frame, &mut labels);
    }
    let [a, b, c, d] = rectangle(frame.top_left, frame.bottom_right);
    surface.line(&[a, b, c, d, a, b], &room.pen(Ink::Muted, 1.0, Dash::Solid));
    labels.0.iter().for_each(|text| surface.text(text));
}
