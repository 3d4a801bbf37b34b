//! Charts as data, their geometry, and the drawing that the canvas, the PNG and the SVG share.

mod axis;
mod chart;
mod clip;
mod curves;
mod frame;
mod geometry;
mod guides;
mod labels;
mod lettering;
mod limits;
mod occupancy;
mod paper;
mod polyline;
mod probe;
mod sheet;
mod style;
mod surface;
mod svg;
mod tag_place;
mod tags;
mod ticks;
mod traced;
mod tripartite;

pub use axis::Axis;
pub use chart::{Chart, Cursor, CursorDot, Diagonals, Mark, Series};
pub use curves::{SWATCH, draw_series, draw_swatch};
pub use frame::{Frame, Viewport};
pub use geometry::{Point, Rect, Size};
pub use limits::{Gesture, limit_charts};
pub use paper::draw_paper;
pub use probe::Probe;
pub use sheet::Sheet;
pub use style::{Colour, Dash, Ink, Style, Theme};
pub use surface::{Align, FONT_FAMILY, Pen, Surface, Text};
pub use svg::Svg;
pub use tags::TagPlaces;

#[cfg(test)]
mod tests;
