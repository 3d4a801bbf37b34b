//! How things are drawn on every page: a curve, a band about it, a shaded stretch of an axis, and the site.

use crate::base::span::Span;
use crate::charts::drawing::{Chart, Ink, Mark, Point, Rect, Series, Style};
use crate::study::evaluation::{Curve, Role};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Look {
    pub style: Style,
    pub mark: Mark,
}

pub fn look(curve: &Curve) -> Look {
    let ink = match curve.role {
        Role::Swept { share } => Ink::Ramp(share),
        _ => Ink::distinct(curve.hue),
    };
    let style = Style { ink, width: curve.stroke.width, dash: curve.stroke.dash };
    Look { style, mark: if curve.result.cautions.is_empty() { Mark::Line } else { Mark::Hollow } }
}

/// A curve's series, with its legend entry and its tag.
pub(super) fn series(curve: &Curve, points: Vec<Point>) -> Series {
    let Look { style, mark } = look(curve);
    let outside = if mark == Mark::Hollow && !points.is_empty() { " (hollow: outside its data)" } else { "" };
    Series {
        name: if curve.is_listed() { curve.name.clone() } else { String::new() },
        detail: format!("{}{outside}", curve.detail),
        tag: curve.tag.clone(),
        curve: curve.id.clone(),
        ..Series::new(points, style, mark)
    }
}

/// The region between two lines.
pub(super) fn between(mut upper: Vec<Point>, lower: Vec<Point>, ink: Ink, opacity: f64) -> Series {
    upper.extend(lower.into_iter().rev());
    Series::new(upper, Style::solid(ink, 0.0), Mark::Area { opacity })
}

/// Shades a stretch of a chart's horizontal axis, over the chart's full height however it is zoomed.
pub(super) fn shade(x: Span, chart: &Chart, ink: Ink) -> Series {
    let beyond = 1e6 * chart.y.range.high;
    let area = Rect {
        left: x.low,
        top: beyond,
        right: x.high,
        bottom: if chart.y.log { 1e-6 * chart.y.range.low } else { -beyond },
    };
    Series::new(area.corners(), Style::solid(ink, 0.0), Mark::Area { opacity: 0.12 })
}

pub(super) fn sigma_band(upper: Vec<Point>, lower: Vec<Point>) -> Series {
    Series { detail: "about the model’s median".into(), ..between(upper, lower, Ink::Blue, 0.09).named("±1σ") }
}

/// The outline of the small house that marks a site, in pixels.
pub(super) fn house(foot: Point) -> [Point; 5] {
    [(-5.0, 0.0), (-5.0, -6.0), (0.0, -11.0), (5.0, -6.0), (5.0, 0.0)].map(|corner| foot + corner.into())
}
