//! The grid, the axes and their numbers: all that stays still while the curves move.

use super::lettering::Lettering;
use super::occupancy::Occupancy;
use super::ticks::{Rank, Tick};
use super::traced::trace;
use super::{Axis, Chart, Dash, Frame, Ink, Pen, Point, Rect, Surface};

/// The least distance between evenly stepped numbers, in pixels.
const LEAST_X_GAP: f64 = 62.0;
const LEAST_Y_GAP: f64 = 42.0;

/// The ticks of a scale, at the length at which it is drawn.
pub(super) struct Ruling {
    pub ticks: Vec<Tick>,
    /// The length of a decade at the standard size of type.
    pub decade_px: f64,
}

impl Ruling {
    fn of_axis(axis: &Axis, length: f64, least_gap: f64) -> Self {
        let decade_px = if axis.log { length / axis.range.decades() } else { f64::INFINITY };
        Self { ticks: axis.ticks(least_gap / length), decade_px }
    }

    pub fn lined(&self) -> impl Iterator<Item = &Tick> {
        self.ticks.iter().filter(|tick| tick.has_line(self.decade_px))
    }

    pub fn numbered(&self) -> impl Iterator<Item = &Tick> {
        self.ticks.iter().filter(|tick| tick.has_number(self.decade_px))
    }
}

pub(super) fn x_ticks(frame: &Frame) -> Ruling {
    Ruling::of_axis(&frame.x, frame.area.width() / frame.viewport.scale, LEAST_X_GAP)
}

pub(super) fn y_ticks(frame: &Frame) -> Ruling {
    Ruling::of_axis(&frame.y, frame.area.height() / frame.viewport.scale, LEAST_Y_GAP)
}

impl Frame {
    pub(super) fn grid_pen(&self, tick: &Tick) -> Pen {
        let (width, opacity) = match tick.rank {
            Rank::Major => (0.8, 0.45),
            Rank::Step => (0.8, 0.25),
            Rank::Middle | Rank::Minor => (0.6, 0.17),
        };
        self.viewport.pen(Ink::Grid, width, Dash::Solid).faded(opacity)
    }
}

/// Labels of the diagonal scales move, or are left out, where a line of the chart would cross them.
pub fn draw_paper(surface: &mut dyn Surface, frame: &Frame, chart: &Chart) {
    if frame.is_picture {
        return;
    }
    let Rect { left, top, right, bottom } = frame.area;
    for tick in x_ticks(frame).lined() {
        let x = frame.pixel_x(tick.value);
        surface.line(&[Point::new(x, top), Point::new(x, bottom)], &frame.grid_pen(tick));
    }
    for tick in y_ticks(frame).lined() {
        let y = frame.pixel(Point::new(1.0, tick.value)).y;
        surface.line(&[Point::new(left, y), Point::new(right, y)], &frame.grid_pen(tick));
    }
    let lettering = Lettering::new(frame);
    if let Some(diagonals) = frame.diagonals {
        diagonals.scales(frame).iter().for_each(|scale| scale.draw(surface, frame));
        let lines = Occupancy::new(frame, &trace(frame, chart));
        lettering
            .clear_titles(&lines)
            .iter()
            .chain(lettering.clear_numbers(&lines))
            .for_each(|text| surface.text(text));
    }
    // Going on to the second corner again joins the first one.
    let [a, b, c, d] = frame.area.corners();
    surface.line(&[a, b, c, d, a, b], &frame.viewport.pen(Ink::Muted, 1.0, Dash::Solid));
    lettering.axis_titles.iter().chain(&lettering.axis_numbers).for_each(|text| surface.text(text));
}
