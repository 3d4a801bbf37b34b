//! Flatfiles, and the regressions that turn them into ground-motion equations.
//!
//! `flatfile` reads a table and recognises its columns. `selection` takes the usable rows as a `sample`.
//! `two_stage` or `crouse_mcguire` estimates an equation from that, and `outcome` adds the residuals.
//! Each of these imports only from those before it.

mod crouse_mcguire;
mod error;
mod estimate;
mod export;
mod flatfile;
mod form;
mod least_squares;
mod left_out;
mod near_source;
mod options;
mod outcome;
mod sample;
mod selection;
mod site_class;
#[cfg(test)]
mod tests;
mod two_stage;

pub use error::FitError;
pub use estimate::Parameter;
pub use export::{coefficients_csv, spectrum};
pub use flatfile::{
    CodedColumn, Columns, Fault, FaultCoding, Flatfile, FlatfileError, Quantity, Response, SiteCoding, Unit,
};
pub use form::Form;
pub use near_source::NEAR_SOURCE_KM;
pub use options::Options;
pub use outcome::{Fit, Residual};

use crate::progress::Progress;
use error::Cause;
use estimate::Estimate;
use outcome::Equation;
use sample::Sample;

/// Fits one response column.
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
