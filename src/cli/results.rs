//! The page's slow results, computed all at once.

use crate::base::progress::Progress;
use crate::base::shared::Shared;
use crate::science::simulate::SimulationError;
use crate::science::suite::{ComparisonRequest, SpectraRequest, Suite, SuiteInputs};
use crate::study::FitRequest;
use crate::study::evaluation::{CurveRequest, EnergyRequest, OscillationRequest, Results, UniformRequest};
use crate::study::{FitData, Study};

impl Results {
    /// The suite, the fits and the uniform hazard, which are what a study's curves need besides the records' spectra.
    /// The hazard is exact at `periods_s`.
    pub async fn of_inputs(Study { state, files }: &Study, periods_s: &[f64], progress: &Progress) -> Self {
        let suite = Shared::new(SuiteInputs::of(state, files).load(&Suite::default(), progress).await);
        let flatfile = match FitData::of(state, files) {
            FitData::Nothing => None,
            FitData::Open(open) => Some(open.clone()),
            FitData::ToMake(built_in) => built_in.make(progress).await.ok(),
        };
        let mut results = Self { suite, ..Self::default() };
        if let Some(flatfile) = flatfile {
            let request = FitRequest::new(&flatfile, &state.fit);
            results.shown_fit = Some(request.fit_shown(progress).await);
            results.fitted = request.fit_all(progress).await.into();
        }
        if let Some(request) = UniformRequest::of(state, &results, periods_s) {
            results.uniform_hazard = Some(request.compute(progress).await);
        }
        results
    }

    /// All that the study's own view shows.
    pub async fn of_view(study: &Study, progress: &Progress) -> Result<Self, SimulationError> {
        let (state, mut results) = (&study.state, Self::of_inputs(study, &[], progress).await);
        let spectra = SpectraRequest::for_view(results.suite.clone(), state).compute_for_plot(progress).await;
        results.spectra =
            Some(spectra.with_period(state.exact_record_period_s(state.display.cursor_s), progress).await);
        if let Some(request) = ComparisonRequest::of(&results.suite, state) {
            results.comparison = Some(request.compute(progress).await);
        }
        if let Some(request) = OscillationRequest::of(&results.suite, state, state.display.cursor_s) {
            results.oscillation = request.compute(progress).await;
        }
        if let Some(request) = EnergyRequest::of(state, &study.files) {
            results.energy_ratios = request.compute(progress).await?;
        }
        if let Some(request) = CurveRequest::of(state, &results) {
            results.hazard = Some(request.compute(progress).await);
        }
        Ok(results)
    }
}
