//! A chart's series in pixels, cut at the frame.

use super::chart::{Chart, Mark, Series};
use super::frame::Frame;
use super::geometry::Point;

/// The distance between the bars at the foot, which leaves room for their labels.
const FOOT_PITCH: f64 = 15.0;
/// The bars take at most this share of the frame's height, and move closer together if there are many.
const FOOT_SHARE: f64 = 0.16;

pub(super) struct Traced<'a> {
    pub series: &'a Series,
    /// The stretches of a line that are in view, the outline of an area, or one run for each dot.
    pub runs: Vec<Vec<Point>>,
}

pub(super) fn trace<'a>(frame: &Frame, chart: &'a Chart) -> Vec<Traced<'a>> {
    let area = frame.area;
    let scale = frame.viewport.scale;
    let to_pixel = frame.mapping();
    let row_of = |series: &Series| if let Mark::Foot { row } = series.mark { row } else { 0 };
    let top_row = chart.series.iter().map(row_of).fold(1, usize::max);
    let pitch = (FOOT_PITCH * scale).min(FOOT_SHARE * area.height() / top_row as f64);
    let traced = |series: &'a Series| {
        let pixels = series.points.iter().map(|&point| to_pixel(point));
        let runs = match series.mark {
            Mark::Area { .. } => vec![area.clip_area(pixels.collect())],
            Mark::Dots | Mark::Label => pixels.filter(|&pixel| area.contains(pixel)).map(|pixel| vec![pixel]).collect(),
            Mark::Foot { row } => {
                let y = area.bottom - 9.0 * scale - pitch * row as f64;
                area.clip_line(&pixels.map(|pixel| Point::new(pixel.x, y)).collect::<Vec<_>>())
            }
            Mark::Line | Mark::Hollow => area.clip_line(&pixels.collect::<Vec<_>>()),
        };
        Traced { series, runs }
    };
    chart.series.iter().map(traced).collect()
}

impl Traced<'_> {
    pub fn is_area(&self) -> bool {
        matches!(self.series.mark, Mark::Area { .. })
    }

    /// Whether labels must keep off this series. They may lie on an area, or on a line as faint as the grid.
    pub fn is_obstacle(&self) -> bool {
        !self.is_area() && self.series.style.width > 0.5
    }
}
