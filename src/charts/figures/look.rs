//! How each kind of curve is drawn: the model strongest, references in dashes.

use crate::base::span::Span;
use crate::charts::drawing::{Chart, Dash, Ink, Mark, Point, Rect, Series, Style};
use crate::science::design::{DESIGN_SPECTRA, UNIFORM_HAZARD};
use crate::science::suite::{Combination, RecordKind};
use crate::study::evaluation::{Curve, Role};

/// By the design spectrum's place in the registry.
const DESIGN_DASHES: [Dash; 5] = [Dash::Long, Dash::LongDot, Dash::Short, Dash::LongTwoDots, Dash::Dotted];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Look {
    pub style: Style,
    pub mark: Mark,
}

pub fn look(curve: &Curve) -> Look {
    let ink = Ink::distinct(curve.hue);
    let style = match curve.role {
        Role::Model => Style::solid(ink, 3.2),
        Role::Companion { is_member, .. } => Style::solid(ink, if is_member { 1.3 } else { 2.2 }),
        Role::Conditional => Style::solid(ink, 2.6),
        Role::Swept { share } => Style::solid(Ink::Ramp(share), 1.7),
        Role::Pin { .. } => Style::solid(ink, 1.9),
        Role::Record(kind) => record_style(kind, ink),
        Role::Own { .. } => Style { width: 2.2, ..Style::dashed(ink, Dash::LongDot) },
        Role::Design { design, .. } if design == UNIFORM_HAZARD => {
            Style { width: 2.8, ..Style::dashed(ink, Dash::Long) }
        }
        Role::Design { design, repeated } => {
            let place = DESIGN_SPECTRA.iter().position(|&other| other == design).unwrap_or_default();
            let style = Style::dashed(ink, DESIGN_DASHES[place % DESIGN_DASHES.len()]);
            if repeated { Style { width: 1.3, ..style } } else { style }
        }
    };
    Look { style, mark: if curve.result.cautions.is_empty() { Mark::Line } else { Mark::Hollow } }
}

fn record_style(kind: RecordKind, ink: Ink) -> Style {
    match kind {
        RecordKind::Channel { vertical, .. } => {
            Style { dash: if vertical { Dash::Dotted } else { Dash::Solid }, ..Style::solid(ink, 1.2) }
        }
        RecordKind::Pair { combination: Combination::RotD100, .. } => Style::dashed(ink, Dash::Short),
        RecordKind::Pair { combination: Combination::Geomean, .. } => Style::dashed(ink, Dash::Long),
        RecordKind::Pair { combination: Combination::Larger, .. } => Style::dashed(ink, Dash::Dotted),
        RecordKind::Pair { .. } => Style::solid(ink, 1.9),
        RecordKind::Mean { .. } => Style::solid(ink, 2.6),
    }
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

/// A stretch of a chart's horizontal axis, from its foot to its top however it is zoomed.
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
