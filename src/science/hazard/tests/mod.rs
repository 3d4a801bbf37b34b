mod behaviour;
mod peer;
mod properties;

use super::*;
use crate::base::progress::{Progress, finish};
use crate::study::jobs::Results;
use crate::study::settings::tests::state;

fn request(link: &str) -> HazardRequest {
    HazardRequest::of(&state(link), &Results::default())
}

fn at_period(request: HazardRequest, period_s: f64) -> Result<HazardAtPeriod, HazardError> {
    finish(request.at_period(period_s, &[], &Progress::default()))
}

fn controlling(link: &str, period_s: f64) -> Controlling {
    at_period(request(link), period_s).unwrap().controlling.unwrap()
}

fn uniform(request: HazardRequest) -> UniformHazard {
    finish(request.uniform(&[], &Progress::default())).unwrap()
}
