//! The grid, the axes and their numbers: all that stays still while the curves move.

use super::axis::{Rank, Tick};
use super::frame::{NUMBER_SIZE, TITLE_SIZE};
use super::labels::{Labels, text_width};
use super::{Align, Axis, Chart, Dash, Frame, Ink, Pen, Point, Rect, Surface, Text};

/// The least distance between the numbers of a linear axis, in pixels.
const LEAST_X_GAP: f64 = 62.0;
const LEAST_Y_GAP: f64 = 42.0;

/// Lesser ticks appear as a decade grows longer. `decade_px` is its length at the standard size of type.
impl Tick {
    pub(super) fn has_line(&self, decade_px: f64) -> bool {
        match self.rank {
            Rank::Major => true,
            Rank::Middle => decade_px >= 55.0,
            Rank::Minor => decade_px >= 130.0,
        }
    }

    pub(super) fn has_number(&self, decade_px: f64) -> bool {
        match self.rank {
            Rank::Major => true,
            Rank::Middle => decade_px >= 115.0,
            Rank::Minor => decade_px >= 900.0,
        }
    }
}

/// A number on a scale. Where two would collide, that of the greater tick is kept.
pub(super) struct Number {
    pub rank: Rank,
    pub text: Text,
}

impl Labels {
    pub(super) fn place_numbers(&mut self, mut numbers: Vec<Number>) {
        numbers.sort_by_key(|number| number.rank);
        for number in numbers {
            self.place([number.text]);
        }
    }
}

impl Frame {
    pub(super) fn grid_pen(&self, tick: &Tick, strength: f64) -> Pen {
        let (width, opacity) = if tick.rank == Rank::Major { (0.8, 0.45) } else { (0.6, 0.17) };
        self.viewport.pen(Ink::Grid, width, Dash::Solid).faded(strength * opacity)
    }

    /// Draws one axis's grid lines, and returns its numbers. `place` gives a tick's line and its number.
    fn draw_grid(
        &self,
        surface: &mut dyn Surface,
        axis: &Axis,
        length: f64,
        least_gap: f64,
        place: impl Fn(&Tick) -> ([Point; 2], Text),
    ) -> Vec<Number> {
        let scale = self.viewport.scale;
        let decade_px = if axis.log { length / scale / axis.range.decades() } else { f64::INFINITY };
        let mut numbers = Vec::new();
        for tick in axis.ticks(least_gap * scale / length).iter().filter(|tick| tick.has_line(decade_px)) {
            let (ends, text) = place(tick);
            let is_plain_step = !axis.log && tick.value != 0.0;
            surface.line(&ends, &self.grid_pen(tick, if is_plain_step { 0.55 } else { 1.0 }));
            numbers.extend(tick.has_number(decade_px).then_some(Number { rank: tick.rank, text }));
        }
        numbers
    }
}

pub fn draw_paper(surface: &mut dyn Surface, frame: &Frame, _chart: &Chart) {
    if frame.is_picture {
        return;
    }
    let (viewport, scale) = (&frame.viewport, frame.viewport.scale);
    let Rect { left, top, right, bottom } = frame.area;
    let (width, height) = (frame.area.width(), frame.area.height());

    let x_numbers = frame.draw_grid(surface, &frame.x, width, LEAST_X_GAP, |tick| {
        let x = frame.pixel_x(tick.value);
        let number = viewport.text(tick.label(), Point::new(x, bottom + 14.5 * scale), NUMBER_SIZE, Ink::Text);
        ([Point::new(x, top), Point::new(x, bottom)], number)
    });
    let y_numbers = frame.draw_grid(surface, &frame.y, height, LEAST_Y_GAP, |tick| {
        let y = frame.pixel(Point::new(1.0, tick.value)).y;
        let number = viewport.text(tick.label(), Point::new(left - 6.0 * scale, y), NUMBER_SIZE, Ink::Text);
        ([Point::new(left, y), Point::new(right, y)], number.aligned(Align::End))
    });
    let widest = y_numbers.iter().map(|number| text_width(&number.text.words, number.text.size)).fold(0.0, f64::max);

    // A title shrinks to its axis where the chart is small.
    let title = |words: &str, at: Point, length: f64| {
        let shrink = (length / text_width(words, TITLE_SIZE * scale)).min(1.0);
        viewport.text(words, at, TITLE_SIZE * shrink, Ink::Text)
    };
    let x_title = title(&frame.x.title, Point::new(left + width / 2.0, bottom + 34.0 * scale), width + 40.0);
    let y_title_at = Point::new((left - widest - 19.0 * scale).max(9.0 * scale), top + height / 2.0);
    let y_title = Text { degrees: -90.0, ..title(&frame.y.title, y_title_at, height + 20.0) };
    let mut labels = Labels { placed: vec![x_title, y_title] };
    labels.place_numbers(x_numbers.into_iter().chain(y_numbers).collect());
    if let Some(diagonals) = frame.diagonals {
        diagonals.draw(surface, frame, &mut labels);
    }
    // Going on to the second corner again joins the first one.
    let [a, b, c, d] = frame.area.corners();
    surface.line(&[a, b, c, d, a, b], &viewport.pen(Ink::Muted, 1.0, Dash::Solid));
    labels.placed.iter().for_each(|text| surface.text(text));
}
