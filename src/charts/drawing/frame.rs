//! Where a chart's axes fall on a surface.

use super::axis::Axis;
use super::chart::{Chart, Diagonals};
use super::geometry::{Point, Rect, Size};
use super::labels::text_width;
use super::style::{Dash, Ink, Theme};
use super::surface::{Align, Pen, Text};
use super::ticks::{Rank, Ruling, Tick};
use crate::base::span::Span;

pub const NUMBER_SIZE: f64 = 12.5;
pub const TITLE_SIZE: f64 = 14.0;
/// The least distance between evenly stepped numbers, in pixels.
const LEAST_X_GAP: f64 = 62.0;
const LEAST_Y_GAP: f64 = 42.0;

/// The surface that a chart has to fill.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub size: Size,
    /// The factor on the size of type and the weight of lines.
    pub scale: f64,
    pub theme: Theme,
}

impl Viewport {
    pub fn pen(&self, ink: Ink, width: f64, dash: Dash) -> Pen {
        Pen { colour: ink.colour(self.theme), width: width * self.scale, dash, scale: self.scale }
    }

    pub fn text(&self, words: impl Into<String>, at: Point, size: f64, ink: Ink) -> Text {
        let size = size * self.scale;
        let colour = ink.colour(self.theme);
        Text { words: words.into(), at, size, colour, align: Align::Middle, degrees: 0.0, bold: false, halo: None }
    }
}

/// A chart's axes, placed on a surface. Equal frames have the same paper, so it need not be redrawn.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub viewport: Viewport,
    /// The axes as they are shown.
    pub x: Axis,
    pub y: Axis,
    pub diagonals: Option<Diagonals>,
    /// The plot area, which the axes enclose.
    pub area: Rect,
    pub is_picture: bool,
}

impl Frame {
    pub fn new(chart: &Chart, viewport: Viewport) -> Self {
        let shown = |axis: &Axis| Axis { needed: None, ..axis.clone() };
        let widest = chart.y.ticks(0.1).iter().map(|tick| text_width(&tick.label(), NUMBER_SIZE)).fold(29.0, f64::max);
        let left = (widest + 32.0) * viewport.scale;
        let top = 10.0 * viewport.scale;
        let right = (viewport.size.width - 19.0 * viewport.scale).max(left + 20.0);
        let bottom = (viewport.size.height - 44.0 * viewport.scale).max(top + 20.0);
        let is_picture = chart.is_picture;
        let area = if is_picture { Rect::of_size(viewport.size) } else { Rect { left, top, right, bottom } };
        let frame =
            Self { viewport, x: shown(&chart.x), y: shown(&chart.y), diagonals: chart.diagonals, area, is_picture };
        if chart.diagonals.is_some() { frame.with_square_decades(chart.y.needed.is_some()) } else { frame }
    }

    /// Makes a decade equally long on both axes, so that the diagonals run at 45°. Spare height extends the vertical
    /// axis if the user has not fixed it. Any other spare room becomes margin.
    fn with_square_decades(mut self, is_y_free: bool) -> Self {
        let width = self.area.width();
        let height = self.area.height();
        let decade_px = (width / self.x.range.decades()).min(height / self.y.range.decades());
        let margin = (width - decade_px * self.x.range.decades()) / 2.0;
        self.area.left += margin;
        self.area.right -= margin;
        let spare_decades = height / decade_px - self.y.range.decades();
        if is_y_free {
            let widen = 10f64.powf(spare_decades / 2.0);
            self.y.range = Span::new(self.y.range.low / widen, self.y.range.high * widen);
        } else {
            self.area.top += spare_decades * decade_px / 2.0;
            self.area.bottom -= spare_decades * decade_px / 2.0;
        }
        self
    }

    pub fn moved(self, by: Point) -> Self {
        Self { area: self.area.moved(by), ..self }
    }

    pub fn pixel(&self, point: Point) -> Point {
        self.mapping()(point)
    }

    /// Where a value falls on the horizontal axis.
    pub fn pixel_x(&self, x: f64) -> f64 {
        self.x.mapping(self.area.left, self.area.right)(x)
    }

    /// The function [`Self::pixel`], with its constants worked out once for use on many points.
    pub fn mapping(&self) -> impl Fn(Point) -> Point {
        let Rect { left, top, right, bottom } = self.area;
        let x = self.x.mapping(left, right);
        let y = if self.y.downward { self.y.mapping(top, bottom) } else { self.y.mapping(bottom, top) };
        move |point| Point::new(x(point.x), y(point.y))
    }

    /// The value on the horizontal axis under a pixel, kept within the frame.
    pub fn x_at(&self, pixel_x: f64) -> f64 {
        value_along(&self.x, (pixel_x - self.area.left) / self.area.width())
    }

    /// The values on both axes under a pixel, kept within the frame.
    pub fn point_at(&self, pixel: Point) -> Point {
        let down = (pixel.y - self.area.top) / self.area.height();
        Point::new(self.x_at(pixel.x), value_along(&self.y, if self.y.downward { down } else { 1.0 - down }))
    }

    pub(super) fn x_ruling(&self) -> Ruling {
        ruling(&self.x, self.area.width() / self.viewport.scale, LEAST_X_GAP)
    }

    pub(super) fn y_ruling(&self) -> Ruling {
        ruling(&self.y, self.area.height() / self.viewport.scale, LEAST_Y_GAP)
    }

    pub(super) fn grid_pen(&self, tick: &Tick) -> Pen {
        let (width, opacity) = match tick.rank {
            Rank::Major => (0.8, 0.45),
            Rank::Step => (0.8, 0.25),
            Rank::Middle | Rank::Minor => (0.6, 0.17),
        };
        self.viewport.pen(Ink::Grid, width, Dash::Solid).faded(opacity)
    }

    /// Whether a chart measures the same things as the one that this frame was made for.
    pub fn measures(&self, chart: &Chart) -> bool {
        let same = |shown: &Axis, wanted: &Axis| {
            shown.title == wanted.title
                && shown.log == wanted.log
                && (wanted.needed.is_some() || shown.range == wanted.range)
        };
        same(&self.x, &chart.x) && same(&self.y, &chart.y) && self.diagonals == chart.diagonals
    }

    /// Whether the chart's data still fit these axes, so that the frame can be kept.
    pub fn suits(&self, chart: &Chart) -> bool {
        chart.x.suits(self.x.range) && chart.y.suits(self.y.range)
    }
}

fn value_along(axis: &Axis, share: f64) -> f64 {
    let [low, high] = axis.range.ends().map(|end| axis.linear(end));
    axis.value(low + (high - low) * share.clamp(0.0, 1.0))
}

fn ruling(axis: &Axis, length: f64, least_gap: f64) -> Ruling {
    let decade_px = if axis.log { length / axis.range.decades() } else { f64::INFINITY };
    Ruling { ticks: axis.ticks(least_gap / length), decade_px }
}
