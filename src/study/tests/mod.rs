mod comparisons;
mod links;
mod properties;
mod records;
mod saved;
mod tables;

pub use properties::any_state;

use super::*;
use crate::models::Context;

pub fn state(link: &str) -> State {
    let (state, problems) = State::from_link(link);
    assert_eq!(problems, Vec::<String>::new(), "{link}");
    state
}

pub fn evaluated(link: &str) -> Evaluation {
    evaluate(&state(link), &Context::default(), Opened::default())
}

fn psa(evaluation: &Evaluation, id: &str, period_s: f64) -> f64 {
    evaluation.find(id).unwrap().result.spectrum.at(period_s).unwrap().psa_g()
}
