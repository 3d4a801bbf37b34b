//! Where a chart's axes fall on a surface.

use super::labels::text_width;
use super::{Align, Axis, Chart, Dash, Diagonals, Ink, Pen, Point, Text, Theme};

pub const NUMBER_SIZE: f64 = 12.5;
pub const TITLE_SIZE: f64 = 14.0;

/// The surface that a chart has to fill.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Room {
    pub size: Point,
    /// Multiplies the size of type and the weight of lines.
    pub scale: f64,
    pub theme: Theme,
}

impl Room {
    pub fn pen(&self, ink: Ink, width: f64, dash: Dash) -> Pen {
        Pen { colour: ink.colour(self.theme), width: width * self.scale, dash, scale: self.scale }
    }

    pub fn text(&self, words: impl Into<String>, at: Point, size: f64, ink: Ink) -> Text {
        let (size, colour) = (size * self.scale, ink.colour(self.theme));
        Text { words: words.into(), at, size, colour, align: Align::Middle, degrees: 0.0, bold: false, halo: None }
    }
}

/// Two equal frames have the same paper.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub room: Room,
    /// The axes as they are shown.
    pub x: Axis,
    pub y: Axis,
    pub diagonals: Option<Diagonals>,
    pub top_left: Point,
    pub bottom_right: Point,
}

impl Frame {
    pub fn new(chart: &Chart, room: Room) -> Self {
        let shown = |axis: &Axis| Axis { needed: None, ..axis.clone() };
        let widest = chart.y.ticks(0.1).iter().map(|tick| text_width(&tick.label(), NUMBER_SIZE)).fold(29.0, f64::max);
        let top_left = ((widest + 32.0) * room.scale, 10.0 * room.scale);
        let bottom_right = (
            (room.size.0 - 19.0 * room.scale).max(top_left.0 + 20.0),
            (room.size.1 - 44.0 * room.scale).max(top_left.1 + 20.0),
        );
        let frame =
            Self { room, x: shown(&chart.x), y: shown(&chart.y), diagonals: chart.diagonals, top_left, bottom_right };
        if chart.diagonals.is_some() { frame.with_square_decades() } else { frame }
    }

    /// Spare height shows more of the vertical axis; spare width is left as margin.
    fn with_square_decades(mut self) -> Self {
        let decades = |axis: &Axis| (axis.range.1 / axis.range.0).log10();
        let (width, height) = self.size();
        let decade = (width / decades(&self.x)).min(height / decades(&self.y));
        let margin = (width - decade * decades(&self.x)) / 2.0;
        self.top_left.0 += margin;
        self.bottom_right.0 -= margin;
        let widen = 10f64.powf((height / decade - decades(&self.y)) / 2.0);
        self.y.range = (self.y.range.0 / widen, self.y.range.1 * widen);
        self
    }

    pub fn moved(self, (right, down): Point) -> Self {
        let moved = |(x, y): Point| (x + right, y + down);
        Self { top_left: moved(self.top_left), bottom_right: moved(self.bottom_right), ..self }
    }

    pub fn size(&self) -> Point {
        (self.bottom_right.0 - self.top_left.0, self.bottom_right.1 - self.top_left.1)
    }

    pub fn pixel(&self, (x, y): Point) -> Point {
        self.mapping()((x, y))
    }

    /// [`Self::pixel`], with its constants worked out once.
    pub fn mapping(&self) -> impl Fn(Point) -> Point {
        let (top, bottom) = (self.top_left.1, self.bottom_right.1);
        let along = |axis: &Axis, from: f64, to: f64| {
            let (low, high) = (axis.linear(axis.range.0), axis.linear(axis.range.1));
            let slope = (to - from) / (high - low);
            (from - slope * low, slope)
        };
        let x = along(&self.x, self.top_left.0, self.bottom_right.0);
        let y = if self.y.downward { along(&self.y, top, bottom) } else { along(&self.y, bottom, top) };
        move |point| (x.0 + x.1 * self.x.linear(point.0), y.0 + y.1 * self.y.linear(point.1))
    }

    /// The value on the horizontal axis under a pixel, kept within the frame.
    pub fn x_at(&self, pixel_x: f64) -> f64 {
        let share = ((pixel_x - self.top_left.0) / self.size().0).clamp(0.0, 1.0);
        let (low, high) = (self.x.linear(self.x.range.0), self.x.linear(self.x.range.1));
        self.x.value(low + (high - low) * share)
    }

    pub fn contains(&self, (x, y): Point) -> bool {
        const ROUNDING: f64 = 0.01;
        (self.top_left.0 - ROUNDING..=self.bottom_right.0 + ROUNDING).contains(&x)
            && (self.top_left.1 - ROUNDING..=self.bottom_right.1 + ROUNDING).contains(&y)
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

    pub fn suits(&self, chart: &Chart) -> bool {
        chart.x.suits(self.x.range) && chart.y.suits(self.y.range)
    }
}
