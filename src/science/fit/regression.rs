//! One response column, fitted in one of the four forms.

use super::Response;
use super::error::{Cause, FitError};
use super::estimate::Estimate;
use super::form::Form;
use super::options::Options;
use super::outcome::{Equation, Fit};
use super::sample::Sample;
use super::{crouse_mcguire, plausibility, two_stage};
use crate::base::progress::Progress;

/// Fits the sample. `cautions` are those that reading it gave, and they lead the fit's notices.
pub async fn fit_sample(
    sample: Sample,
    response: &Response,
    options: &Options,
    mut cautions: Vec<String>,
    progress: &Progress,
) -> Result<Fit, FitError> {
    let estimate = match regress(&sample, options, &progress.step(0, 2)).await {
        Ok(estimate) => estimate,
        Err(cause) => return Err(FitError { cause, cautions, left_out: sample.left_out }),
    };
    let mut fit = Fit::new(options.form, response.clone(), sample, estimate, &progress.step(1, 2)).await;
    cautions.extend(plausibility::trend_cautions(&fit));
    fit.notices.splice(..0, cautions);
    Ok(fit)
}

async fn regress(sample: &Sample, options: &Options, progress: &Progress) -> Result<Estimate<Equation>, Cause> {
    if sample.records.is_empty() {
        return Err(Cause::NoRows);
    }
    let Options { form, weighted, fixed_k, .. } = *options;
    Ok(match form {
        Form::Jb82 => two_stage::jb82(sample, weighted, progress).await?.map(Equation::TwoStage),
        Form::Bj91 => two_stage::bj91(sample, weighted, fixed_k, progress).await?.map(Equation::TwoStage),
        Form::Bjf93 => two_stage::bjf93(sample, progress).await?.map(Equation::TwoStage),
        Form::Cm94 => crouse_mcguire::cm94(sample, progress).await?.map(Equation::CrouseMcGuire),
    })
}
