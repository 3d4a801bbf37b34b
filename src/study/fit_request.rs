//! The fits that the Fit page asks for: of the response on show, and of them all.

use super::settings::{Attenuation, FitPanel, FitSettings};
use crate::base::progress::Progress;
use crate::files::flatfile::{self, Columns, OpenFlatfile};
use crate::science::fit::{Fit, FitError, FittedResponses, Form, Options, Quantity};
use crate::science::models::bj91;

/// All that a fit depends on.
#[derive(Clone, Debug, PartialEq)]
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

    /// The same request for as long as [`Self::fit_all`] would give the same result.
    pub fn for_all(mut self) -> Self {
        if self.flatfile.response_at(self.flatfile.response).quantity.is_some() {
            self.flatfile.response = self.flatfile.table.responses().first().map_or(0, |response| response.column);
        }
        self
    }

    async fn fit_column(&self, columns: &Columns, column: usize, progress: &Progress) -> Result<Fit, FitError> {
        let (settings, response) = (&self.settings, self.flatfile.response_at(column));
        let fixed_k = match settings.attenuation {
            Attenuation::Free => None,
            Attenuation::Paper => response.quantity.and_then(Quantity::period_s).and_then(bj91::paper_k),
            Attenuation::Typed => Some(settings.typed_k),
        };
        let FitSettings { form, weighted, site_term, .. } = *settings;
        let options = Options { form, weighted, site_term, min_records: settings.min_records as usize, fixed_k };
        let mut fit = flatfile::fit(&self.flatfile.table, columns, &response, &options, progress).await?;
        if form == Form::Bj91 && settings.attenuation == Attenuation::Paper && fixed_k.is_none() {
            fit.notices.push("The paper has no k for this response, so k is fitted.".into());
        }
        fit.simulated_data = self.flatfile.built_in().map(|built_in| built_in.name().into());
        Ok(fit)
    }

    /// The response on show.
    pub async fn fit_shown(&self, progress: &Progress) -> Result<Fit, FitError> {
        self.fit_column(&self.flatfile.columns_for(self.settings.form), self.flatfile.response, progress).await
    }

    /// Every recognised response and the one on show, without their rows, which would fill the memory.
    pub async fn fit_all(&self, progress: &Progress) -> FittedResponses {
        let (columns, table) = (self.flatfile.columns_for(self.settings.form), &self.flatfile.table);
        let mut responses: Vec<usize> = table.responses().iter().map(|response| response.column).collect();
        responses.extend((!responses.contains(&self.flatfile.response)).then_some(self.flatfile.response));
        let mut fitted = FittedResponses::default();
        for (step, &column) in responses.iter().enumerate() {
            match self.fit_column(&columns, column, &progress.step(step, responses.len())).await {
                Ok(mut fit) => {
                    (fit.residuals, fit.events, fit.left_out) = Default::default();
                    fitted.fits.push(fit);
                }
                Err(_) => fitted.failed.push(self.flatfile.response_at(column).name),
            }
        }
        fitted
    }
}
