//! Finds the distance from the source within which a scenario exceeds a fixed reference spectrum.

use super::exceedance::largest;
use super::yielding::at_yield;
use crate::science::models::{Context, PERCENTILE, Scenario};
use crate::science::spectrum::{Spectrum, Yielding, ratios};

/// The greatest distance that is searched.
const FARTHEST_KM: f64 = 400.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ExceedanceDistance {
    Nowhere,
    WithinKm(f64),
    Everywhere,
}

/// One trial of the search for the exceedance distance.
#[derive(Clone, Copy)]
struct Trial {
    /// ln(d + 5 km), against which `ln_ratio` is nearly straight.
    ln_distance: f64,
    /// The logarithm of the scenario's largest ratio to the reference.
    ln_ratio: f64,
}

impl ExceedanceDistance {
    /// Finds where the largest ratio falls to 1, by false position.
    pub fn of(scenario: &Scenario, reference: &Spectrum, yielding: Option<Yielding>, context: &Context) -> Self {
        const OFFSET_KM: f64 = 5.0;
        let trial = |distance_km: f64| {
            let spectrum = at_yield(Scenario { distance_km, ..scenario.clone() }.predict(context).spectrum, yielding);
            let ratio = largest(&ratios(&spectrum, reference)).map_or(0.0, |ratio| ratio.value);
            Trial { ln_distance: (distance_km + OFFSET_KM).ln(), ln_ratio: ratio.ln() }
        };
        // Over a hanging wall the motion need not be largest at 0 km.
        let starts_km = [scenario.distance_km.min(FARTHEST_KM), 0.0];
        let Some((start_km, mut near)) =
            starts_km.into_iter().map(|km| (km, trial(km))).find(|(_, at)| at.ln_ratio > 0.0)
        else {
            return Self::Nowhere;
        };
        let mut far = trial((start_km + 40.0).min(FARTHEST_KM));
        if far.ln_ratio > 0.0 {
            near = far;
            far = trial(FARTHEST_KM);
        }
        if far.ln_ratio >= 0.0 {
            return Self::Everywhere;
        }
        let mut distance_km = 0.0;
        for _ in 0..30 {
            let ln_distance = near.ln_distance
                + (far.ln_distance - near.ln_distance) * near.ln_ratio / (near.ln_ratio - far.ln_ratio);
            distance_km = (ln_distance.exp() - OFFSET_KM).max(0.0);
            let middle = trial(distance_km);
            if middle.ln_ratio.abs() < 2e-5 {
                break;
            }
            // Anderson and Björck's method shrinks the value at the end that is kept, so that the search does not
            // stall.
            let (moved, kept) = if middle.ln_ratio > 0.0 { (&mut near, &mut far) } else { (&mut far, &mut near) };
            let shrink = 1.0 - middle.ln_ratio / moved.ln_ratio;
            kept.ln_ratio *= if shrink > 0.0 { shrink } else { 0.5 };
            *moved = middle;
        }
        Self::WithinKm(distance_km)
    }

    /// The distance at which the model's cautions apply to this answer.
    fn km(self) -> f64 {
        match self {
            Self::Nowhere => 0.0,
            Self::WithinKm(distance_km) => distance_km,
            Self::Everywhere => FARTHEST_KM,
        }
    }

    fn words(self) -> String {
        match self {
            Self::Nowhere => "at no distance".into(),
            Self::WithinKm(distance_km) => format!("within {distance_km:.1} km"),
            Self::Everywhere => format!("out to {FARTHEST_KM} km at least"),
        }
    }
}

/// States the exceedance distance at the scenario's percentile, and at the 84th too if the scenario is a median. The
/// model's cautions at those distances follow.
pub(super) fn distance_sentences(
    scenario: &Scenario,
    reference: &Spectrum,
    yielding: Option<Yielding>,
    context: &Context,
) -> Vec<String> {
    let mut levels = vec![scenario.clone()];
    if scenario.is_median() && scenario.model.takes(&PERCENTILE) {
        levels.push(scenario.clone().with(&PERCENTILE, 84.0));
    }
    let mut clauses = Vec::new();
    let mut cautions: Vec<(f64, String)> = Vec::new();
    for level in levels {
        let distance = ExceedanceDistance::of(&level, reference, yielding, context);
        let verb = if clauses.is_empty() { " would exceed it" } else { "" };
        clauses.push(format!("{}{verb} {}", level.percentile_words().unwrap_or("model".into()), distance.words()));
        for caution in (Scenario { distance_km: distance.km(), ..level }).predict(context).cautions {
            if cautions.iter().all(|(_, said)| *said != caution) {
                cautions.push((distance.km(), caution));
            }
        }
    }
    let cautions = cautions.into_iter().map(|(km, caution)| format!("Caution at {km:.1} km: {caution}"));
    [format!("The {}.", clauses.join(", and the "))].into_iter().chain(cautions).collect()
}
