//! Draws a chart on a canvas. The paper (the grid and the axes) is drawn once and copied under the curves, and the axes
//! hold still during a drag.

use web_sys::HtmlCanvasElement;

use crate::charts::drawing::{
    Chart, Frame, Ink, Point, Probe, Rect, Surface, TagPlaces, Viewport, draw_paper, draw_series,
};
use crate::ui::canvas::Canvas;

/// Everything that a drawing depends on, besides its chart.
#[derive(Clone, Copy, PartialEq)]
pub struct Conditions {
    pub viewport: Viewport,
    /// The number of buffer pixels for each CSS pixel.
    pub density: f64,
    /// A count of requests to fit the axes. The axes are fitted again whenever it changes.
    pub refits: u32,
    pub is_sliding: bool,
}

pub struct Drawing {
    pub frame: Frame,
    conditions: Conditions,
    paper: Canvas,
    /// The curves that the numbers on the paper were placed to avoid.
    avoided_curves: Vec<Vec<Point>>,
    screen: Canvas,
    tag_places: TagPlaces,
}

impl Drawing {
    /// Draws a chart on `element`. `last` is the drawing that the element already holds, if any. If there is a
    /// `pointer`, the reading nearest to it is marked.
    pub fn draw(
        last: Option<Self>,
        element: HtmlCanvasElement,
        chart: &Chart,
        conditions: Conditions,
        pointer: Option<Point>,
    ) -> Option<Self> {
        let Conditions { viewport, density, .. } = conditions;
        let has_same_canvas = |last: &Self| (last.conditions.viewport, last.conditions.density) == (viewport, density);
        let mut drawing = match last.filter(has_same_canvas) {
            Some(mut drawing) => {
                if !drawing.keeps_axes(chart, conditions) {
                    drawing.frame = Frame::new(chart, viewport);
                    drawing.draw_paper(chart);
                } else if !conditions.is_sliding && !curves_over_numbers(chart).eq(&drawing.avoided_curves) {
                    drawing.draw_paper(chart);
                }
                Self { conditions, ..drawing }
            }
            None => {
                let paper = Canvas::detached(viewport.size, density)?;
                let screen = Canvas::on(element, viewport.size, density)?;
                let mut drawing = Self {
                    frame: Frame::new(chart, viewport),
                    conditions,
                    paper,
                    avoided_curves: Vec::new(),
                    screen,
                    tag_places: TagPlaces::default(),
                };
                drawing.draw_paper(chart);
                drawing
            }
        };
        drawing.screen.copy_from(&drawing.paper);
        draw_series(&mut drawing.screen, &drawing.frame, chart, &mut drawing.tag_places);
        if let Some(probe) = pointer.and_then(|pointer| Probe::at(&drawing.frame, chart, pointer)) {
            probe.draw(&mut drawing.screen, &drawing.frame);
        }
        Some(drawing)
    }

    fn keeps_axes(&self, chart: &Chart, now: Conditions) -> bool {
        self.conditions.refits == now.refits
            && self.frame.measures(chart)
            && (now.is_sliding || self.frame.suits(chart))
    }

    fn draw_paper(&mut self, chart: &Chart) {
        let viewport = self.frame.viewport;
        self.paper.fill(&Rect::of_size(viewport.size).corners(), Ink::Paper.colour(viewport.theme));
        draw_paper(&mut self.paper, &self.frame, chart);
        self.avoided_curves = curves_over_numbers(chart).cloned().collect();
    }
}

/// Returns the curves that could cover the paper's numbers. Only tripartite paper has numbers within its frame.
fn curves_over_numbers(chart: &Chart) -> impl Iterator<Item = &Vec<Point>> {
    chart.series.iter().filter(|_| chart.diagonals.is_some()).map(|series| &series.points)
}
