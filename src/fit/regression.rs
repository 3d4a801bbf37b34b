//! One response column, fitted in one of the four forms.

use super::error::{Cause, FitError};
use super::estimate::Estimate;
use super::flatfile::{Columns, Flatfile, Response};
use super::form::Form;
use super::options::Options;
use super::outcome::{Equation, Fit};
use super::sample::Sample;
use super::{crouse_mcguire, selection, two_stage};
use crate::progress::Progress;

pub async fn fit(
    flatfile: &Flatfile,
    columns: &Columns,
    response: &Response,
    options: &Options,
    progress: &Progress,
) -> Result<Fit, FitError> {
    let sample = selection::select(flatfile, columns, response, options, &progress.step(0, 3))
        .await
        .map_err(|cause| FitError { cause, left_out: Vec::new() })?;
    match regress(&sample, options, &progress.step(1, 3)).await {
        Ok(estimate) => Ok(Fit::new(options.form, response.clone(), sample, estimate, &progress.step(2, 3)).await),
        Err(cause) => Err(FitError { cause, left_out: sample.left_out }),
    }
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
