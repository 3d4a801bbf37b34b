//! A flatfile in a study, the settings of its fit, and the fit as a model.

use super::Shared;
use crate::choice::{Choice, choices};
use crate::digits::short;
use crate::fit::{self, Columns, Fault, Fit, FitError, Flatfile, FlatfileError, Form, Options, Response, Unit};
use crate::models::{Mechanism, Prediction, Scenario, bj91};
use crate::progress::Progress;
use crate::simulate::{Parameters, SiteAmplification, motions_csv};

const SIMULATED: &str = "Simulated motions of Boore & Joyner 1991";

choices! {
    Attenuation { Free = "free" "Fitted", Paper = "paper" "Held at the paper’s values", Typed = "typed" "Held at a typed value" }
}

choices! {
    FitPanel {
        Data = "data" "Data",
        Events = "events" "Event terms",
        Residuals = "residuals" "Residuals",
        NearSource = "near" "Near-source test",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct FitSettings {
    pub form: Form,
    pub weighted: bool,
    pub site_term: bool,
    pub min_records: f64,
    pub attenuation: Attenuation,
    pub typed_k: f64,
    /// The flatfile is the simulated one, which a link can bring back.
    pub simulated: bool,
    pub panel: FitPanel,
}

impl Default for FitSettings {
    fn default() -> Self {
        let Options { form, weighted, site_term, min_records, .. } = Options::default();
        let (attenuation, panel) = (Attenuation::default(), FitPanel::default());
        Self {
            form,
            weighted,
            site_term,
            min_records: min_records as f64,
            attenuation,
            typed_k: -0.002,
            simulated: false,
            panel,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct OpenFlatfile {
    pub name: String,
    /// As they were opened, for the study file.
    pub bytes: Shared<Vec<u8>>,
    pub table: Shared<Flatfile>,
    /// The user's assignment, in place of the recognised one.
    pub columns: Option<Columns>,
    /// The response column on show.
    pub response: usize,
    /// For the response columns whose names state none.
    pub unit: Option<Unit>,
}

impl OpenFlatfile {
    pub async fn read(name: String, bytes: Vec<u8>, progress: &Progress) -> Result<Self, FlatfileError> {
        let table = Flatfile::read(&bytes, progress).await?;
        let response =
            table.responses().first().map_or(table.names().len().saturating_sub(1), |response| response.column);
        Ok(Self { name, bytes: Shared::new(bytes), table: Shared::new(table), columns: None, response, unit: None })
    }

    pub async fn simulated(progress: &Progress) -> Result<Self, FlatfileError> {
        let text = motions_csv(Parameters::TABLE_3, &SiteAmplification::Table2, progress).await;
        Self::read(SIMULATED.into(), text.into_bytes(), &Progress::default()).await
    }

    pub fn is_simulated(&self) -> bool {
        self.name == SIMULATED
    }

    pub fn columns_for(&self, form: Form) -> Columns {
        self.columns.unwrap_or_else(|| Columns::recognise(&self.table, form))
    }

    pub fn response_at(&self, column: usize) -> Response {
        let named = Response::new(column, self.table.names().get(column).map_or("", String::as_str));
        Response { unit: named.unit.or(self.unit), ..named }
    }
}

/// All that a fit depends on.
#[derive(Clone, Debug, PartialEq)]
pub struct FitPlan {
    flatfile: OpenFlatfile,
    settings: FitSettings,
}

impl FitPlan {
    pub fn new(flatfile: &OpenFlatfile, settings: &FitSettings) -> Self {
        Self { flatfile: flatfile.clone(), settings: FitSettings { panel: FitPanel::default(), ..settings.clone() } }
    }

    /// The same plan for as long as [`Self::fit_all`] would give the same result.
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
            Attenuation::Paper => response.quantity.and_then(fit::Quantity::period_s).and_then(bj91::paper_k),
            Attenuation::Typed => Some(settings.typed_k),
        };
        let FitSettings { form, weighted, site_term, .. } = *settings;
        let options = Options { form, weighted, site_term, min_records: settings.min_records as usize, fixed_k };
        let mut fit = fit::fit(&self.flatfile.table, columns, &response, &options, progress).await?;
        if form == Form::Bj91 && settings.attenuation == Attenuation::Paper && fixed_k.is_none() {
            fit.notices.push("The paper has no k for this response, so k is fitted.".into());
        }
        Ok(fit)
    }

    /// The response on show.
    pub async fn fit_shown(&self, progress: &Progress) -> Result<Fit, FitError> {
        self.fit_column(&self.flatfile.columns_for(self.settings.form), self.flatfile.response, progress).await
    }

    /// Every recognised response and the one on show, without their rows, which would fill the memory.
    pub async fn fit_all(&self, progress: &Progress) -> Fitted {
        let (columns, table) = (self.flatfile.columns_for(self.settings.form), &self.flatfile.table);
        let mut responses: Vec<usize> = table.responses().iter().map(|response| response.column).collect();
        responses.extend((!responses.contains(&self.flatfile.response)).then_some(self.flatfile.response));
        let mut fitted = Fitted::default();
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

#[derive(Debug, Default)]
pub struct Fitted {
    pub fits: Vec<Fit>,
    /// The responses that could not be fitted.
    pub failed: Vec<String>,
}

impl Fitted {
    /// How many of the fits are points of a spectrum.
    pub fn periods(&self) -> usize {
        self.fits
            .iter()
            .filter(|fit| fit.response.measure().and_then(|measure| measure.quantity.period_s()) > Some(0.0))
            .count()
    }

    pub fn predict(&self, scenario: &Scenario) -> Option<Prediction> {
        let first = self.fits.first()?;
        let (m, d, vs30) = (scenario.magnitude, scenario.distance_km, scenario.site.vs30());
        let fault = if scenario.mechanism == Mechanism::Reverse { Fault::Reverse } else { Fault::Other };
        let spectrum = fit::spectrum(&self.fits, m, d, vs30, fault);
        let (empty, site) = (spectrum.ordinates.is_empty(), first.form.site_label(vs30));
        let outside = |range: &std::ops::RangeInclusive<f64>, what: &str, unit: &str| {
            format!("Its data cover {what}{}–{}{unit} only.", short(*range.start(), 3), short(*range.end(), 3))
        };
        let prediction = Prediction::from(spectrum)
            .caution_if(empty, &format!("It predicts no spectral value for {site} at this distance."))
            .caution_if(!first.magnitudes.contains(&m), &outside(&first.magnitudes, "M ", ""))
            .caution_if(!first.distances_km.contains(&d), &outside(&first.distances_km, "", " km"))
            .note_if(
                true,
                &format!("The form of {}, for {site}. Its data are taken to be for 5% damping.", first.form.label()),
            );
        Some(prediction)
    }
}
