//! One response column, fitted in one of the four forms.

use super::error::{Cause, FitError};
use super::estimate::Estimate;
use super::flatfile::{Columns, Flatfile, Response};
use super::form::Form;
use super::options::Options;
use super::outcome::{Equation, Fit};
use super::sample::Sample;
use super::{crouse_mcguire, plausibility, selection, two_stage};
use crate::progress::Progress;

pub async fn fit(
    flatfile: &Flatfile,
    columns: &Columns,
    response: &Response,
    options: &Options,
    progress: &Progress,
) -> Result<Fit, FitError> {
    let mut cautions = Vec::from_iter(flatfile.heading_caution());
    let sample = match selection::select(flatfile, columns, response, options, &progress.step(0, 3)).await {
        Ok(sample) => sample,
        Err(cause) => return Err(FitError { cause, cautions, left_out: Vec::new() }),
    };
    cautions
        .extend(columns.magnitude.and_then(|column| plausibility::magnitude_caution(&sample, flatfile.name(column))));
    let estimate = match regress(&sample, options, &progress.step(1, 3)).await {
        Ok(estimate) => estimate,
        Err(cause) => return Err(FitError { cause, cautions, left_out: sample.left_out }),
    };
    let mut fit = Fit::new(options.form, response.clone(), sample, estimate, &progress.step(2, 3)).await;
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
