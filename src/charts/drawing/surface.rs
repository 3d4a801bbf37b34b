//! What a chart is drawn on. Coordinates are CSS pixels, from the top left.

use super::geometry::Point;
use super::style::{Colour, Dash};

pub const FONT_FAMILY: &str = "system-ui, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub colour: Colour,
    pub width: f64,
    pub dash: Dash,
    /// The factor on the dashes' lengths, so that they grow with the chart.
    pub scale: f64,
}

impl Pen {
    pub fn faded(self, alpha: f64) -> Self {
        Self { colour: self.colour.faded(alpha), ..self }
    }

    pub fn dashes(&self) -> impl Iterator<Item = f64> {
        self.dash.pattern().iter().map(|length| length * self.scale)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Align {
    Start,
    Middle,
    End,
}

/// One line of text, centred vertically on `at`.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub words: String,
    pub at: Point,
    pub size: f64,
    pub colour: Colour,
    pub align: Align,
    /// The slant of the text, clockwise.
    pub degrees: f64,
    pub bold: bool,
    /// An outline that lifts the text off the lines beneath it.
    pub halo: Option<Colour>,
}

pub trait Surface {
    fn line(&mut self, points: &[Point], pen: &Pen);

    fn fill(&mut self, outline: &[Point], colour: Colour);

    fn disc(&mut self, centre: Point, radius: f64, colour: Colour);

    fn text(&mut self, text: &Text);
}
