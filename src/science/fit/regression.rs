//! Fits one response column in one of the four forms.

use super::ResponseColumn;
use super::error::{FitError, FitFailure};
use super::estimate::Estimate;
use super::form::Form;
use super::outcome::{Equation, Fit};
use super::sample::Sample;
use super::{crouse_mcguire, plausibility, two_stage};
use crate::base::progress::Progress;

/// The form to fit, and the settings of its regression.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FitOptions {
    pub form: Form,
    /// Whether the second stage is weighted as Joyner and Boore (1993) weight it.
    pub weighted: bool,
    pub site_term: bool,
    /// Events with fewer usable records are left out.
    pub min_records: usize,
    /// The value at which `bj91`'s k is held, in 1/km.
    pub fixed_k: Option<f64>,
}

impl Default for FitOptions {
    fn default() -> Self {
        Self { form: Form::default(), weighted: false, site_term: true, min_records: 1, fixed_k: None }
    }
}

impl FitOptions {
    pub fn wants_site_term(&self) -> bool {
        self.site_term && self.form.has_site_term()
    }
}

/// Fits the sample. `cautions` come from reading the sample, and they lead the fit's notices.
pub async fn fit_sample(
    sample: Sample,
    response: &ResponseColumn,
    options: &FitOptions,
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

async fn regress(sample: &Sample, options: &FitOptions, progress: &Progress) -> Result<Estimate<Equation>, FitFailure> {
    if sample.records.is_empty() {
        return Err(FitFailure::NoRows);
    }
    let FitOptions { form, weighted, fixed_k, .. } = *options;
    Ok(match form {
        Form::Jb82 => two_stage::jb82(sample, weighted, progress).await?.map(Equation::TwoStage),
        Form::Bj91 => two_stage::bj91(sample, weighted, fixed_k, progress).await?.map(Equation::TwoStage),
        Form::Bjf93 => two_stage::bjf93(sample, progress).await?.map(Equation::TwoStage),
        Form::Cm94 => crouse_mcguire::cm94(sample, progress).await?.map(Equation::CrouseMcGuire),
    })
}
