//! Where one spectrum exceeds another, in numbers and in words.

use super::fields::DISTANCE;
use crate::digits::{short, significant};
use crate::models::{Context, Scenario};
use crate::spectrum::{Spectrum, merged, unit_crossing};

/// Curves that are anchored to each other meet to within rounding, which is no exceedance.
const TOUCHING: f64 = 1.0 + 1e-9;

/// The ratio of two spectra at every period where either bends, as far as both reach.
pub fn ratios(above: &Spectrum, below: &Spectrum) -> Vec<(f64, f64)> {
    let ratio = |t: f64| Some((t, above.at(t)?.psv_cm_s / below.at(t)?.psv_cm_s));
    merged(above.periods().chain(below.periods())).into_iter().filter_map(ratio).collect()
}

fn largest(ratios: &[(f64, f64)]) -> Option<(f64, f64)> {
    ratios.iter().copied().reduce(|best, next| if next.1 > best.1 * TOUCHING { next } else { best })
}

#[derive(Clone, Debug, PartialEq)]
pub struct Exceedance {
    /// The ranges of period in which the reference is exceeded.
    pub bands_s: Vec<(f64, f64)>,
    pub largest_ratio: f64,
    pub at_period_s: f64,
}

impl Exceedance {
    /// `None` if the two share no period.
    pub fn of(subject: &Spectrum, reference: &Spectrum) -> Option<Self> {
        let ratios = ratios(subject, reference);
        let (at_period_s, largest_ratio) = largest(&ratios)?;
        let mut bands_s: Vec<(f64, f64)> = Vec::new();
        for pair in ratios.windows(2) {
            let (left, right) = (pair[0], pair[1]);
            let band = match (left.1 > TOUCHING, right.1 > TOUCHING) {
                (true, true) => (left.0, right.0),
                (true, false) => (left.0, unit_crossing(left, right).unwrap_or(right.0)),
                (false, true) => (unit_crossing(left, right).unwrap_or(left.0), right.0),
                (false, false) => continue,
            };
            match bands_s.last_mut().filter(|last| last.1 * TOUCHING >= band.0) {
                Some(last) => last.1 = band.1,
                None => bands_s.push(band),
            }
        }
        Some(Self { bands_s, largest_ratio, at_period_s })
    }

    /// Reads on from the subject's name.
    pub fn words(&self, reference: &str) -> String {
        let digits = if (0.995..1.1).contains(&self.largest_ratio) { 3 } else { 2 };
        let peak = format!("{}× at {} s", significant(self.largest_ratio, digits), short(self.at_period_s, 2));
        let span = |&(from, to): &(f64, f64)| match (short(from, 2), short(to, 2)) {
            (from, to) if from == to => format!("near {from} s"),
            (from, to) => format!("from {from} to {to} s"),
        };
        match self.bands_s.as_slice() {
            [] if self.largest_ratio * TOUCHING >= 1.0 => {
                format!("stays within {reference}, and meets it at {} s", short(self.at_period_s, 2))
            }
            [] => format!("stays below {reference}, at most {peak}"),
            [first, _, _, .., last] => {
                format!(
                    "exceeds {reference} in {} bands {}, at most {peak}",
                    self.bands_s.len(),
                    span(&(first.0, last.1))
                )
            }
            bands => format!(
                "exceeds {reference} {}, at most {peak}",
                bands.iter().map(span).collect::<Vec<_>>().join(" and ")
            ),
        }
    }
}

/// How far from the source a scenario exceeds a reference that does not move with it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reach {
    Nowhere,
    WithinKm(f64),
    Everywhere,
}

impl Reach {
    pub fn of(scenario: &Scenario, reference: &Spectrum, context: &Context) -> Self {
        // Against ln(d + 5 km) the log of the ratio is nearly straight, so false position needs few steps.
        const OFFSET_KM: f64 = 5.0;
        let point = |x: f64| {
            let spectrum = Scenario { distance_km: (x - OFFSET_KM).max(0.0), ..*scenario }.predict(context).spectrum;
            (x, largest(&ratios(&spectrum, reference)).map_or(0.0, |(_, ratio)| ratio))
        };
        let mut near = point(OFFSET_KM);
        if near.1 <= 1.0 {
            return Self::Nowhere;
        }
        let mut far = point(OFFSET_KM + 40.0);
        if far.1 > 1.0 {
            (near, far) = (far, point(OFFSET_KM + DISTANCE.limits.1));
        }
        let mut crossing = None;
        for _ in 0..30 {
            let Some(x) = unit_crossing(near, far) else { break };
            let middle = point(x);
            crossing = Some(x - OFFSET_KM);
            if middle.1.ln().abs() < 2e-5 {
                break;
            }
            // Anderson and Björck's shrinking of the kept end stops it from stalling the search.
            let (moved, kept) = if middle.1 > 1.0 { (&mut near, &mut far) } else { (&mut far, &mut near) };
            let shrink = 1.0 - middle.1.ln() / moved.1.ln();
            kept.1 = kept.1.powf(if shrink > 0.0 { shrink } else { 0.5 });
            *moved = middle;
        }
        crossing.map_or(Self::Everywhere, Self::WithinKm)
    }

    pub fn words(self) -> String {
        match self {
            Self::Nowhere => "This earthquake would exceed it at no distance.".into(),
            Self::WithinKm(distance) => format!("This earthquake would exceed it within {distance:.1} km."),
            Self::Everywhere => format!("This earthquake would exceed it out to {} km at least.", DISTANCE.limits.1),
        }
    }
}
