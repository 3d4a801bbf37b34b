//! The jobs of the Fit page: making a built-in flatfile, and fitting one response or all of them.

use serde::{Deserialize, Serialize};

use super::job::{Job, Runner};
use super::request::Request;
use crate::base::progress::Progress;
use crate::base::shared::Shared;
use crate::files::flatfile::{self, BuiltInFlatfile, Columns, OpenFlatfile};
use crate::science::fit::{Fit, FitError, FitOptions, FittedResponses, Form, Quantity};
use crate::science::models::bj91;
use crate::study::settings::{Attenuation, FitPanel, FitSettings};

/// Asks for the fit of the response on show.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FitRequest {
    flatfile: OpenFlatfile,
    settings: FitSettings,
}

impl FitRequest {
    pub fn new(flatfile: &OpenFlatfile, settings: &FitSettings) -> Self {
        Self {
            flatfile: flatfile.clone(),
            settings: FitSettings { panel: FitPanel::default(), example: false, ..settings.clone() },
        }
    }

    async fn fit_column(&self, columns: &Columns, column: usize, progress: &Progress) -> Result<Fit, FitError> {
        let settings = &self.settings;
        let response = self.flatfile.response_at(column);
        let fixed_k = match settings.attenuation {
            Attenuation::Free => None,
            Attenuation::Paper => response.quantity.and_then(Quantity::period_s).and_then(bj91::paper_k),
            Attenuation::Typed => Some(settings.typed_k),
        };
        let FitSettings { form, weighted, site_term, .. } = *settings;
        let options = FitOptions { form, weighted, site_term, min_records: settings.min_records as usize, fixed_k };
        let mut fit = flatfile::fit(&self.flatfile.table, columns, &response, &options, progress).await?;
        if form == Form::Bj91 && settings.attenuation == Attenuation::Paper && fixed_k.is_none() {
            fit.notices.push("The paper has no k for this response, so k is fitted.".into());
        }
        fit.simulated_data = self.flatfile.built_in().map(|built_in| built_in.name().into());
        Ok(fit)
    }
}

impl Job for FitRequest {
    type Output = Result<Fit, FitError>;

    async fn run(self, progress: &Progress) -> Self::Output {
        self.fit_column(&self.flatfile.columns_for(self.settings.form), self.flatfile.response, progress).await
    }
}

impl Request for FitRequest {
    const TITLE: &'static str = "Fitting";

    type Answer = Option<<Self as Job>::Output>;

    async fn answer(self, _: &Self::Answer, runner: &impl Runner, progress: &Progress) -> Self::Answer {
        Some(runner.run(self, progress).await)
    }
}

/// Asks for the fits of every recognised response, and of the one on show.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AllFitsRequest {
    fit: FitRequest,
    /// The response on show, if its name does not mark it as one.
    unrecognised: Option<usize>,
}

impl AllFitsRequest {
    /// Showing another of the recognised responses changes none of the fits, so it gives the same request.
    pub fn new(mut fit: FitRequest) -> Self {
        let shown = std::mem::take(&mut fit.flatfile.response);
        Self { unrecognised: fit.flatfile.response_at(shown).quantity.is_none().then_some(shown), fit }
    }
}

impl Job for AllFitsRequest {
    type Output = FittedResponses;

    async fn run(self, progress: &Progress) -> FittedResponses {
        let flatfile = &self.fit.flatfile;
        let columns = flatfile.columns_for(self.fit.settings.form);
        let recognised = flatfile.table.responses().into_iter().map(|response| response.column);
        let responses: Vec<usize> = recognised.chain(self.unrecognised).collect();
        let mut fitted = FittedResponses::default();
        for (step, &column) in responses.iter().enumerate() {
            match self.fit.fit_column(&columns, column, &progress.step(step, responses.len())).await {
                Ok(mut fit) => {
                    // The rows of every fit together would fill the memory.
                    (fit.residuals, fit.events, fit.left_out) = Default::default();
                    fitted.fits.push(fit);
                }
                Err(_) => fitted.failed.push(flatfile.response_at(column).name),
            }
        }
        fitted
    }
}

impl Request for AllFitsRequest {
    const TITLE: &'static str = "Fitting every response";
    /// The Fit page would list the old failures beside the new fit.
    const SHOWS_LAST_ANSWER: bool = false;

    type Answer = Shared<FittedResponses>;

    async fn answer(self, _: &Self::Answer, runner: &impl Runner, progress: &Progress) -> Self::Answer {
        runner.run(self, progress).await.into()
    }
}

impl Job for BuiltInFlatfile {
    type Output = Option<OpenFlatfile>;

    async fn run(self, progress: &Progress) -> Self::Output {
        self.make(progress).await.ok()
    }
}

impl Request for BuiltInFlatfile {
    const TITLE: &'static str = "Simulating motions";

    type Answer = Option<OpenFlatfile>;

    async fn answer(self, _: &Self::Answer, runner: &impl Runner, progress: &Progress) -> Self::Answer {
        runner.run(self, progress).await
    }
}
