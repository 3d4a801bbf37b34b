//! How each kind of curve is drawn: the model strongest, references in dashes.

use crate::plot::{Dash, Ink, Mark, Point, Series, Style};
use crate::study::{Curve, Kind, Reference, Role};

/// By the model's place in the registry, so that it keeps its colour whatever else is drawn.
const COMPANIONS: [Ink; 7] = [Ink::Amber, Ink::Purple, Ink::Brown, Ink::Green, Ink::Vermilion, Ink::Sky, Ink::Text];

pub fn look(curve: &Curve) -> (Style, Mark) {
    let style = match curve.role {
        Role::Model => Style::solid(Ink::Blue, 3.2),
        Role::Companion(place) => Style::solid(COMPANIONS[place % COMPANIONS.len()], 2.2),
        Role::Swept { share } => Style::solid(Ink::Ramp(share), 1.7),
        Role::Pin(place) => Style::solid([Ink::Text, Ink::Brown, Ink::Muted, Ink::Sky][place % 4], 1.5),
        Role::Record(Kind::Channel { index, vertical }) => {
            Style { dash: if vertical { Dash::Dotted } else { Dash::Solid }, ..Style::solid(Ink::nth(index + 1), 1.2) }
        }
        Role::Record(Kind::Pair { combination, .. }) => {
            let dash = [Dash::Solid, Dash::Short, Dash::Long, Dash::Dotted][combination as usize % 4];
            Style::dashed(if dash == Dash::Solid { Ink::Text } else { Ink::Muted }, dash)
        }
        Role::Record(Kind::Mean { .. }) => Style::solid(Ink::Ramp(0.5), 2.6),
        Role::Own(place) => Style { width: 2.2, ..Style::dashed(Ink::nth(place), Dash::LongDot) },
        Role::Reference { reference, repeated } => {
            let style = reference_style(reference);
            if repeated { Style { width: 1.3, ..style } } else { style }
        }
    };
    (style, if curve.result.cautions.is_empty() { Mark::Line } else { Mark::Hollow })
}

fn reference_style(reference: Reference) -> Style {
    match reference {
        Reference::RegGuide => Style::dashed(Ink::Vermilion, Dash::Long),
        Reference::Atc3 => Style::dashed(Ink::Green, Dash::LongDot),
        Reference::NewmarkHall => Style::dashed(Ink::Purple, Dash::Short),
        Reference::Asce7 => Style::dashed(Ink::Amber, Dash::LongTwoDots),
        Reference::Eurocode8 => Style::dashed(Ink::Brown, Dash::Dotted),
        Reference::FixedPeriods => Style::dashed(Ink::Amber, Dash::Short),
        Reference::Maxima => Style::dashed(Ink::Text, Dash::Long),
        Reference::WesternMaxima => Style::dashed(Ink::Sky, Dash::Long),
    }
}

/// A curve's series, with its legend entry and its tag.
pub(super) fn series(curve: &Curve, points: Vec<Point>) -> Series {
    let (style, mark) = look(curve);
    let outside = if mark == Mark::Hollow && !points.is_empty() { " (hollow: outside its data)" } else { "" };
    Series {
        name: if curve.is_listed() { curve.name.clone() } else { String::new() },
        detail: format!("{}{outside}", curve.detail),
        tag: curve.tag.clone(),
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
