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
use crate::science::models::Context;
use crate::study::Files;
use crate::study::settings::State;
use crate::study::settings::tests::state;

pub fn evaluated(link: &str) -> Evaluation {
    evaluate(&state(link), &Context::default(), None, &Files::default())
}

fn psa(evaluation: &Evaluation, id: &str, period_s: f64) -> f64 {
    evaluation.find(id).unwrap().result.spectrum.at(period_s).unwrap().psa_g()
}
