//! How each kind of curve is drawn: the model strongest, references in dashes.

use crate::design::DESIGN_SPECTRA;
use crate::evaluation::{Curve, Role};
use crate::models::MODELS;
use crate::plot::{Dash, Ink, Mark, Point, Series, Style};
use crate::suite::{Combination, RecordKind};

/// By the model's place in the registry, so that it keeps its colour whatever else is drawn.
const COMPANION_INKS: [Ink; 7] = [Ink::Amber, Ink::Purple, Ink::Brown, Ink::Green, Ink::Vermilion, Ink::Sky, Ink::Text];
const PIN_INKS: [Ink; 4] = [Ink::Text, Ink::Brown, Ink::Muted, Ink::Sky];
/// By the design spectrum's place in the registry.
const DESIGN_STYLES: [Style; 8] = [
    Style::dashed(Ink::Vermilion, Dash::Long),
    Style::dashed(Ink::Green, Dash::LongDot),
    Style::dashed(Ink::Purple, Dash::Short),
    Style::dashed(Ink::Amber, Dash::LongTwoDots),
    Style::dashed(Ink::Brown, Dash::Dotted),
    Style::dashed(Ink::Amber, Dash::Short),
    Style::dashed(Ink::Text, Dash::Long),
    Style::dashed(Ink::Sky, Dash::Long),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Look {
    pub style: Style,
    pub mark: Mark,
}

pub fn look(curve: &Curve) -> Look {
    let style = match curve.role {
        Role::Model => Style::solid(Ink::Blue, 3.2),
        Role::Companion(model) => Style::solid(by_place(&COMPANION_INKS, MODELS, model), 2.2),
        Role::Swept { share } => Style::solid(Ink::Ramp(share), 1.7),
        Role::Pin { index } => Style::solid(PIN_INKS[index % PIN_INKS.len()], 1.5),
        Role::Record(kind) => record_style(kind),
        Role::Own { index } => Style { width: 2.2, ..Style::dashed(Ink::nth(index), Dash::LongDot) },
        Role::Design { design, repeated } => {
            let style = by_place(&DESIGN_STYLES, DESIGN_SPECTRA, design);
            if repeated { Style { width: 1.3, ..style } } else { style }
        }
    };
    Look { style, mark: if curve.result.cautions.is_empty() { Mark::Line } else { Mark::Hollow } }
}

/// The palette's entry for a member of a registry. A longer registry goes round the palette again.
fn by_place<T: Copy, M: PartialEq>(palette: &[T], registry: &[&M], member: &M) -> T {
    palette[registry.iter().position(|&other| other == member).unwrap_or_default() % palette.len()]
}

fn record_style(kind: RecordKind) -> Style {
    match kind {
        RecordKind::Channel { index, vertical } => {
            Style { dash: if vertical { Dash::Dotted } else { Dash::Solid }, ..Style::solid(Ink::nth(index + 1), 1.2) }
        }
        RecordKind::Pair { combination: Combination::RotD100, .. } => Style::dashed(Ink::Muted, Dash::Short),
        RecordKind::Pair { combination: Combination::Geomean, .. } => Style::dashed(Ink::Muted, Dash::Long),
        RecordKind::Pair { combination: Combination::Larger, .. } => Style::dashed(Ink::Muted, Dash::Dotted),
        RecordKind::Pair { .. } => Style::dashed(Ink::Text, Dash::Solid),
        RecordKind::Mean { .. } => Style::solid(Ink::Ramp(0.5), 2.6),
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

pub(super) fn sigma_band(upper: Vec<Point>, lower: Vec<Point>) -> Series {
    Series { detail: "about the model’s median".into(), ..between(upper, lower, Ink::Blue, 0.09).named("±1σ") }
}
