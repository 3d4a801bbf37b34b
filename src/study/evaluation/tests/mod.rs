mod comparisons;
mod naming;
mod outside_figures;
mod properties;
mod records;
mod suites;
mod tables;
mod verdicts;
mod yielding;

use super::*;
use crate::study::Files;
use crate::study::jobs::{Inputs, Results};
use crate::study::settings::State;
use crate::study::settings::tests::state;

/// Evaluates settings that need no files and no long computation.
pub fn evaluation_of(state: &State) -> Evaluation {
    evaluate(Inputs::new(state, &Files::default()), &Results::default())
}

pub fn evaluated(link: &str) -> Evaluation {
    evaluation_of(&state(link))
}

fn psa(evaluation: &Evaluation, id: &str, period_s: f64) -> f64 {
    evaluation.find(id).unwrap().result.spectrum.at(period_s).unwrap().psa_g()
}
