//! Finds the mismatches in a verdict: differences in damping, direction or reduction that make the comparison unfair.

use super::{Curve, Role};
use crate::base::input::Options;
use crate::science::design::{Level, Mismatch, Remedy};
use crate::science::models::{Component, DIRECTION, Scenario};

/// Lists the mismatches between a model or pin and a reference. `options` are the design spectra's options.
pub(super) fn mismatches(subject: &Curve, reference: &Curve, options: &Options) -> Vec<Mismatch> {
    let Some(scenario) = &subject.scenario else { return Vec::new() };
    let mut found = Vec::from_iter(damping(subject, reference));
    match reference.role {
        Role::Design { design, .. } => {
            found.extend((design.mismatches)(options, scenario));
            found.extend(design.reduction(options).filter(|_| subject.inelastic.is_none()).map(|(r, remedy)| {
                Mismatch {
                    words: format!(
                        "It is divided by R = {r}, for a structure that yields, but the model’s demand is elastic."
                    ),
                    remedy: Some(remedy),
                }
            }));
            // A design spectrum that is anchored to the model's spectrum takes the model's direction too. One that is
            // anchored to PGA or PGV does not, because those take no direction factor.
            found.extend(direction(scenario, reference).filter(|_| (design.level)(options) != Level::ModelSpectrum));
        }
        // The direction of a user's own spectrum is not known, unless it is ASCE's.
        _ => found.extend(direction(scenario, reference).filter(|_| reference.is_maximum_direction())),
    }
    found
}

fn damping(subject: &Curve, reference: &Curve) -> Option<Mismatch> {
    let model_percent = subject.result.damping.percent();
    let reference_percent = reference.result.damping.percent();
    if model_percent == reference_percent {
        return None;
    }
    // If the reference follows the slider, then the model could not reach that damping, so the remedy is the model's.
    let follows_slider = matches!(reference.role, Role::Design { design, .. } if design.follows_damping);
    let common = if follows_slider { model_percent } else { reference_percent };
    Some(Mismatch {
        words: format!(
            "It is for {reference_percent}% damping and the model for {model_percent}%, which can reverse the verdict."
        ),
        remedy: Remedy::damping(common),
    })
}

fn direction(scenario: &Scenario, reference: &Curve) -> Option<Mismatch> {
    const OPENING: &str = "It is for the maximum direction, but the model gives";
    let (words, remedy) = match (scenario.component(), reference.is_maximum_direction()) {
        (Component::MaximumDirection, false) => (
            "It is not for the maximum direction, which puts the model 20–30% above RotD50.".into(),
            Some(Remedy::new("Use RotD50", &DIRECTION, "rotd50")),
        ),
        (Component::MaximumDirection, true) | (_, false) => return None,
        (Component::RotD50, true) => (
            format!("{OPENING} RotD50, which that exceeds by 20–30%."),
            Some(Remedy::new("Use the maximum direction", &DIRECTION, "max")),
        ),
        (Component::Unstated, true) => (format!("{OPENING} a component that is not stated."), None),
        (component, true) => (
            format!("{OPENING} the {}, which is lower. Only a RotD50 model can be converted.", component.label()),
            None,
        ),
    };
    Some(Mismatch { words, remedy })
}
