//! Where the model exceeds a reference, in numbers and in words.

use super::{Curve, Role};
use crate::digits::{short, significant};
use crate::models::{Context, Scenario};
use crate::span::Span;
use crate::spectrum::{Ratio, Spectrum, ratios};

/// Curves that are anchored to each other meet to within rounding, which is no exceedance.
const TOUCHING: f64 = 1.0 + 1e-9;

/// How the model, or a pin, stands against one reference.
#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    /// The place among the evaluation's curves of what is judged.
    pub subject: usize,
    /// The reference's place.
    pub curve: usize,
    pub exceedance: Exceedance,
    pub distance: Option<ExceedanceDistance>,
    pub words: String,
}

/// `curves` starts with the scenario's own.
pub(super) fn verdicts(scenario: &Scenario, curves: &[Curve], context: &Context) -> Vec<Verdict> {
    let model = &curves[0];
    let is_only_model =
        curves.iter().filter_map(|curve| curve.scenario.as_ref()).all(|other| other.model == scenario.model);
    let subject = if is_only_model { "The model" } else { &model.name };
    let verdict = |(index, curve): (usize, &Curve)| {
        let reference = &curve.result;
        let exceedance = Exceedance::of(&model.result.spectrum, &reference.spectrum)?;
        let reports_distance = matches!(curve.role, Role::Design { design, .. } if design.reports_distance);
        let distance = reports_distance.then(|| ExceedanceDistance::of(scenario, &reference.spectrum, context));
        let mut words = format!("{subject} {}.", exceedance.words(&name_beside(curve, model)));
        words.extend(distance.map(|distance| format!(" {}", distance.words())));
        Some(Verdict { subject: 0, curve: index, exceedance, distance, words })
    };
    curves.iter().enumerate().filter(|(_, curve)| curve.is_reference()).filter_map(verdict).collect()
}

pub(super) fn pin_verdicts(curves: &[Curve]) -> Vec<Verdict> {
    let mut verdicts = Vec::new();
    for (subject, pin) in curves.iter().enumerate().filter(|(_, curve)| matches!(curve.role, Role::Pin { .. })) {
        for (curve, reference) in curves.iter().enumerate().filter(|(_, curve)| curve.is_reference()) {
            let Some(exceedance) = Exceedance::of(&pin.result.spectrum, &reference.result.spectrum) else { continue };
            let words = format!("“{}” {}.", pin.name, exceedance.words(&name_beside(reference, pin)));
            verdicts.push(Verdict { subject, curve, exceedance, distance: None, words });
        }
    }
    verdicts
}

/// A reference's name, with its damping where that is not the subject's.
fn name_beside(reference: &Curve, subject: &Curve) -> String {
    if reference.result.damping == subject.result.damping {
        reference.name.clone()
    } else {
        format!("{} (at {}%)", reference.name, reference.result.damping.percent())
    }
}

/// Of equal ratios, that at the shortest period.
fn largest(ratios: &[Ratio]) -> Option<Ratio> {
    ratios.iter().copied().reduce(|best, next| if next.value > best.value * TOUCHING { next } else { best })
}

#[derive(Clone, Debug, PartialEq)]
pub struct Exceedance {
    /// The ranges of period in which the reference is exceeded.
    pub bands_s: Vec<Span>,
    pub largest: Ratio,
}

impl Exceedance {
    /// `None` if the two share no period.
    pub fn of(spectrum: &Spectrum, reference: &Spectrum) -> Option<Self> {
        let ratios = ratios(spectrum, reference);
        let mut bands_s: Vec<Span> = Vec::new();
        for ends in ratios.windows(2) {
            let (left, right) = (ends[0], ends[1]);
            let band_s = match (left.value > TOUCHING, right.value > TOUCHING) {
                (true, true) => Span::new(left.period_s, right.period_s),
                (true, false) => Span::new(left.period_s, left.crossing_s(right).unwrap_or(right.period_s)),
                (false, true) => Span::new(left.crossing_s(right).unwrap_or(left.period_s), right.period_s),
                (false, false) => continue,
            };
            match bands_s.last_mut().filter(|last| last.high * TOUCHING >= band_s.low) {
                Some(last) => last.high = band_s.high,
                None => bands_s.push(band_s),
            }
        }
        Some(Self { bands_s, largest: largest(&ratios)? })
    }

    fn largest_words(&self) -> String {
        // Near 1, two digits would hide which side the ratio is on.
        let digits = if (0.995..1.1).contains(&self.largest.value) { 3 } else { 2 };
        format!("{}×", significant(self.largest.value, digits))
    }

    /// One short line, to stand under the reference's name.
    pub fn summary(&self) -> String {
        match self.bands_s.as_slice() {
            [] if self.largest.value * TOUCHING >= 1.0 => "not exceeded".into(),
            [] => format!("not exceeded; {} at most", self.largest_words()),
            [band] => format!("exceeded at {}", brief_band_words(*band)),
            [first, .., last] => format!("exceeded within {}", brief_band_words(first.union(*last))),
        }
    }

    /// The predicate of a sentence about what is judged.
    pub fn words(&self, reference: &str) -> String {
        let (ratio, at_s) = (self.largest.value, short(self.largest.period_s, 2));
        let peak = format!("{} at {at_s} s", self.largest_words());
        match self.bands_s.as_slice() {
            [] if ratio * TOUCHING >= 1.0 => format!("stays within {reference}, and meets it at {at_s} s"),
            [] => format!("stays below {reference}, at most {peak}"),
            bands @ [first, _, _, .., last] => {
                format!(
                    "exceeds {reference} in {} bands {}, at most {peak}",
                    bands.len(),
                    band_words(first.union(*last))
                )
            }
            bands => {
                let bands: Vec<String> = bands.iter().copied().map(band_words).collect();
                format!("exceeds {reference} {}, at most {peak}", bands.join(" and "))
            }
        }
    }
}

fn brief_band_words(band_s: Span) -> String {
    let [from, to] = band_s.ends().map(|end| short(end, 2));
    if from == to { format!("{from} s") } else { format!("{from}–{to} s") }
}

fn band_words(band_s: Span) -> String {
    let (from, to) = (short(band_s.low, 2), short(band_s.high, 2));
    if from == to { format!("near {from} s") } else { format!("from {from} to {to} s") }
}

/// How far from the source a scenario exceeds a reference that does not move with it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ExceedanceDistance {
    Nowhere,
    WithinKm(f64),
    Everywhere,
}

/// One trial of the search for that distance.
#[derive(Clone, Copy)]
struct Trial {
    /// ln(d + 5 km), against which `ln_ratio` is nearly straight.
    x: f64,
    /// Of the largest ratio to the reference.
    ln_ratio: f64,
}

impl ExceedanceDistance {
    /// Finds where the largest ratio falls to 1, by false position.
    fn of(scenario: &Scenario, reference: &Spectrum, context: &Context) -> Self {
        const OFFSET_KM: f64 = 5.0;
        let trial = |distance_km: f64| {
            let spectrum = Scenario { distance_km, ..scenario.clone() }.predict(context).spectrum;
            let ratio = largest(&ratios(&spectrum, reference)).map_or(0.0, |ratio| ratio.value);
            Trial { x: (distance_km + OFFSET_KM).ln(), ln_ratio: ratio.ln() }
        };
        let mut near = trial(0.0);
        if near.ln_ratio <= 0.0 {
            return Self::Nowhere;
        }
        let mut far = trial(40.0);
        if far.ln_ratio > 0.0 {
            (near, far) = (far, trial(Scenario::DISTANCES.limits.high));
        }
        if far.ln_ratio >= 0.0 {
            return Self::Everywhere;
        }
        let mut distance_km = 0.0;
        for _ in 0..30 {
            let x = near.x + (far.x - near.x) * near.ln_ratio / (near.ln_ratio - far.ln_ratio);
            distance_km = (x.exp() - OFFSET_KM).max(0.0);
            let middle = trial(distance_km);
            if middle.ln_ratio.abs() < 2e-5 {
                break;
            }
            // Anderson and Björck's shrinking of the kept end stops it from stalling the search.
            let (moved, kept) = if middle.ln_ratio > 0.0 { (&mut near, &mut far) } else { (&mut far, &mut near) };
            let shrink = 1.0 - middle.ln_ratio / moved.ln_ratio;
            kept.ln_ratio *= if shrink > 0.0 { shrink } else { 0.5 };
            *moved = middle;
        }
        Self::WithinKm(distance_km)
    }

    fn words(self) -> String {
        match self {
            Self::Nowhere => "This earthquake would exceed it at no distance.".into(),
            Self::WithinKm(distance) => format!("This earthquake would exceed it within {distance:.1} km."),
            Self::Everywhere => {
                format!("This earthquake would exceed it out to {} km at least.", Scenario::DISTANCES.limits.high)
            }
        }
    }
}
