//! Which parts of the hazard a study needs.

use super::Results;
use crate::base::progress::Progress;
use crate::science::hazard::{HazardAtPeriod, HazardError, HazardRequest, UniformHazard};
use crate::science::simulate::EnergyCurve;
use crate::study::settings::{HazardView, State};

impl HazardRequest {
    pub fn of(state: &State, results: &Results) -> Self {
        Self::new(&state.scenario, &state.sources, &state.references.options, &results.fitted)
    }
}

/// The hazard at the cursor's period.
#[derive(Clone, PartialEq)]
pub struct CurveRequest {
    hazard: HazardRequest,
    period_s: f64,
    energy_ratios: Vec<EnergyCurve>,
}

impl CurveRequest {
    /// `None` unless the Hazard page is showing.
    pub fn of(state: &State, results: &Results) -> Option<Self> {
        state.display.of_hazard().map(|_| Self {
            hazard: HazardRequest::of(state, results),
            period_s: state.display.cursor_s,
            energy_ratios: results.energy_ratios.clone(),
        })
    }

    pub async fn compute(self, progress: &Progress) -> Result<HazardAtPeriod, HazardError> {
        self.hazard.at_period(self.period_s, &self.energy_ratios, progress).await
    }
}

#[derive(Clone, PartialEq)]
pub struct UniformRequest {
    hazard: HazardRequest,
    exact_periods_s: Vec<f64>,
}

impl UniformRequest {
    /// `None` unless some curve needs the spectrum. It is exact at the cursor's period, and at `periods_s`.
    pub fn of(state: &State, results: &Results, periods_s: &[f64]) -> Option<Self> {
        (state.display.of_hazard() == Some(HazardView::Spectrum) || state.uses_uniform_hazard()).then(|| Self {
            hazard: HazardRequest::of(state, results),
            exact_periods_s: [periods_s, &[state.display.cursor_s]].concat(),
        })
    }

    /// One that cannot be drawn is empty, and says why.
    pub async fn compute(self, progress: &Progress) -> UniformHazard {
        let found = self.hazard.clone().uniform(&self.exact_periods_s, progress).await;
        found.unwrap_or_else(|error| UniformHazard::refused(self.hazard, &error))
    }
}
