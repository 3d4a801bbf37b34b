//! A verdict says whether the model, or a pin, exceeds a reference. A reference is a design spectrum or a spectrum from
//! the user's file.

use super::exceedance::Exceedance;
use super::exceedance_distance::distance_sentences;
use super::mismatches::mismatches;
use super::{Curve, Evaluation, Role};
use crate::base::digits::short;
use crate::base::input::Options;
use crate::science::design::Mismatch;
use crate::science::models::{Context, Scenario};
use crate::science::spectrum::{chance_above, chance_words};

#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    /// The index, among the evaluation's curves, of the model or pin that is judged.
    pub subject: usize,
    /// The index of the reference among the evaluation's curves.
    pub curve: usize,
    pub exceedance: Exceedance,
    /// Whether the reference is anchored to the model, so that only their shapes can be compared.
    pub is_shape_only: bool,
    pub mismatches: Vec<Mismatch>,
}

/// Compares each curve whose role passes `is_judged` with each reference. `options` are the design spectra's options.
pub(super) fn verdicts(curves: &[Curve], options: &Options, is_judged: fn(Role) -> bool) -> Vec<Verdict> {
    let mut verdicts = Vec::new();
    for (subject, judged) in curves.iter().enumerate().filter(|(_, curve)| is_judged(curve.role)) {
        for (curve, reference) in curves.iter().enumerate().filter(|(_, curve)| curve.is_reference()) {
            verdicts.extend(Exceedance::of(&judged.result.spectrum, &reference.result.spectrum).map(|exceedance| {
                Verdict {
                    subject,
                    curve,
                    exceedance,
                    is_shape_only: matches!(reference.role, Role::Design { design, .. } if design.is_anchored(options)),
                    mismatches: mismatches(judged, reference, options),
                }
            }));
        }
    }
    verdicts
}

fn percentile_words(curve: &Curve) -> Option<String> {
    curve.scenario.as_ref().and_then(Scenario::percentile_words)
}

impl Verdict {
    pub fn is_exceeded(&self) -> bool {
        !self.exceedance.bands_s.is_empty()
    }

    /// The probability of exceeding the reference at a period, if the earthquake happens. It is `None` if the model
    /// gives no σ, or if the reference is anchored to the model.
    pub fn chance(&self, evaluation: &Evaluation, period_s: f64) -> Option<f64> {
        let [subject, reference] = [self.subject, self.curve].map(|index| &evaluation.curves[index]);
        let demand = subject.result.spectrum.at(period_s)?;
        let limit = reference.result.spectrum.at(period_s)?;
        // The subject is drawn at its own ε, so the reference lies ln(limit / demand) / σ above that ε.
        let epsilon =
            subject.scenario.as_ref()?.epsilon() + (limit.psv_cm_s / demand.psv_cm_s).ln() / demand.sigma_ln?;
        (!self.is_shape_only).then(|| chance_above(epsilon))
    }

    /// The short verdict that stands under the reference's name. It holds its own line breaks, because lines do not
    /// wrap there.
    pub fn summary(&self, evaluation: &Evaluation, cursor_s: f64) -> String {
        let level = percentile_words(&evaluation.curves[self.subject]);
        let outcome = self.exceedance.summary();
        if self.is_shape_only {
            return match level.filter(|level| level != "median") {
                Some(level) => format!("shape only:\n{level} {outcome}"),
                None => format!("shape only: {outcome}"),
            };
        }
        let period = short(cursor_s, 3);
        let aside = match self.chance(evaluation, cursor_s) {
            _ if !self.mismatches.is_empty() => "unlike things: see the caution".into(),
            Some(chance) => format!("{} chance of exceeding it at {period} s", chance_words(chance)),
            None if level.is_some() => format!("they do not both reach {period} s"),
            None => "without σ, the chance is not known".into(),
        };
        format!("{} {outcome}\n{aside}", level.unwrap_or("the model".into()))
    }

    /// The verdict in full. Finding the exceedance distance takes many predictions, so call this only for a verdict
    /// that the user is reading.
    pub fn words(&self, evaluation: &Evaluation, cursor_s: f64, context: &Context) -> String {
        let [subject, reference] = [self.subject, self.curve].map(|index| &evaluation.curves[index]);
        let predicate = self.exceedance.words(&name_beside(reference, subject));
        let mut sentences = vec![format!("{} {predicate}.", subject_words(subject, evaluation))];
        sentences.extend(
            evaluation.yielding.map(|yielding| format!("It compares yield strengths, for {}.", yielding.words())),
        );
        if self.is_shape_only {
            sentences.push(
                "It is anchored to the model, so this compares shapes only and is no check of compliance.".into(),
            );
        }
        if !self.mismatches.is_empty() {
            sentences.push("The two are not alike: see the caution.".into());
        }
        sentences.extend(self.chance(evaluation, cursor_s).map(|chance| {
            let period = short(cursor_s, 3);
            let chance = chance_words(chance);
            format!("If this earthquake happens, the chance of exceeding it at {period} s is {chance}.")
        }));
        if let (Role::Model, Role::Design { design, .. }, Some(scenario)) =
            (subject.role, reference.role, &subject.scenario)
            && design.reports_distance
        {
            sentences.extend(distance_sentences(scenario, &reference.result.spectrum, evaluation.yielding, context));
        }
        sentences.join(" ")
    }
}

/// The subject of the verdict's sentence. It is "The median", or "The median of Boore et al. 2014" if other models are
/// on the plot.
fn subject_words(subject: &Curve, evaluation: &Evaluation) -> String {
    let model_of = |curve: &Curve| curve.scenario.as_ref().map(|scenario| scenario.model);
    let is_only_model = evaluation.curves.iter().filter_map(model_of).all(|model| Some(model) == model_of(subject));
    let name = match subject.role {
        Role::Pin => Some(format!("“{}”", subject.name)),
        _ => (!is_only_model).then(|| subject.name.clone()),
    };
    match (percentile_words(subject), name) {
        (Some(level), Some(name)) => format!("The {level} of {name}"),
        (Some(level), None) => format!("The {level}"),
        (None, name) => format!("{}, which gives no σ,", name.unwrap_or("The model".into())),
    }
}

/// A reference's name, with its damping where that is not the subject's.
fn name_beside(reference: &Curve, subject: &Curve) -> String {
    if reference.result.damping == subject.result.damping {
        reference.name.clone()
    } else {
        format!("{} (at {}%)", reference.name, reference.result.damping.percent())
    }
}
