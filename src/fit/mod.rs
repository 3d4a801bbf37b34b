//! Flatfiles, and the regressions that turn them into ground-motion equations.

mod bounded;
mod coding;
mod columns;
mod error;
mod export;
mod first_stage;
mod flatfile;
mod least_squares;
mod options;
mod outcome;
mod response;
mod sample;
mod saturating;
mod second_stage;
mod site_groups;
#[cfg(test)]
mod tests;
mod two_stage;

pub use coding::{Fault, FaultCoding, SiteCoding};
pub use columns::Columns;
pub use error::{Cause, FitError, FlatfileError, LeftOut};
pub use export::{coefficients_csv, spectrum};
pub use flatfile::{Flatfile, MAX_ROWS};
pub use options::{Form, Options};
pub use outcome::{Fit, NEAR_SOURCE_KM, Parameter, Residual};
pub use response::{Quantity, Response, Unit};

use crate::progress::Progress;
use sample::Sample;

/// Fits one response column.
pub async fn fit(
    flatfile: &Flatfile,
    columns: &Columns,
    response: &Response,
    options: &Options,
    progress: &Progress,
) -> Result<Fit, FitError> {
    let sample = Sample::select(flatfile, columns, response, options, &progress.step(0, 3))
        .await
        .map_err(|cause| FitError { cause, left_out: Vec::new() })?;
    let estimate = match options.form {
        _ if sample.records.is_empty() => Err(Cause::NoRows),
        Form::Bj91 if options.fixed_k.is_some_and(|k| !(-1.0..=1.0).contains(&k)) => Err(Cause::FixedK),
        Form::Cm94 => site_groups::estimate(&sample, &progress.step(1, 3)).await,
        _ => two_stage::estimate(&sample, options, &progress.step(1, 3)).await,
    };
    match estimate {
        Ok(estimate) => Ok(Fit::new(options.form, response.clone(), sample, estimate, &progress.step(2, 3)).await),
        Err(cause) => Err(FitError { cause, left_out: sample.left_out }),
    }
}
