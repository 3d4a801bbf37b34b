//! The grid, the axes and their numbers: all that stays still while the curves move.

use super::chart::Chart;
use super::frame::Frame;
use super::geometry::{Point, Rect};
use super::lettering::Lettering;
use super::occupancy::Occupancy;
use super::style::{Dash, Ink};
use super::surface::Surface;
use super::traced::trace;
use super::tripartite::DiagonalScale;

/// Draws the paper. Labels of the diagonal scales move, or are left out, where a line of the chart would cross them.
pub fn draw_paper(surface: &mut dyn Surface, frame: &Frame, chart: &Chart) {
    if frame.is_picture {
        return;
    }
    let Rect { left, top, right, bottom } = frame.area;
    for tick in frame.x_ruling().lined() {
        let x = frame.pixel_x(tick.value);
        surface.line(&[Point::new(x, top), Point::new(x, bottom)], &frame.grid_pen(tick));
    }
    for tick in frame.y_ruling().lined() {
        let y = frame.pixel(Point::new(1.0, tick.value)).y;
        surface.line(&[Point::new(left, y), Point::new(right, y)], &frame.grid_pen(tick));
    }
    let lettering = Lettering::new(frame);
    if let Some(diagonals) = frame.diagonals {
        DiagonalScale::both(diagonals, frame).iter().for_each(|diagonal| diagonal.draw(surface, frame));
        let lines = Occupancy::new(frame, &trace(frame, chart));
        lettering
            .clear_titles(&lines)
            .iter()
            .chain(lettering.clear_numbers(&lines))
            .for_each(|text| surface.text(text));
    }
    // Repeating the first side gives the first corner a proper join.
    let [a, b, c, d] = frame.area.corners();
    surface.line(&[a, b, c, d, a, b], &frame.viewport.pen(Ink::Muted, 1.0, Dash::Solid));
    lettering.axis_titles.iter().chain(&lettering.axis_numbers).for_each(|text| surface.text(text));
}
