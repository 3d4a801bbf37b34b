//! The jobs on hazard, and the simulated energy ratios that its Energy view rests on.

use serde::{Deserialize, Serialize};

use super::job::{Job, Runner};
use super::request::{Inputs, Request};
use crate::base::progress::Progress;
use crate::science::hazard::{HazardAtPeriod, HazardError, HazardRequest, UniformHazard};
use crate::science::models::stochastic::SourceAndSite;
use crate::science::simulate::{EnergyCurve, SimulationError, Suites};
use crate::science::spectrum::Damping;
use crate::study::settings::{HazardView, Page, SitePanel};

/// Asks for EV/PSV of simulated records, by magnitude and distance.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct EnergyRequest {
    model: SourceAndSite,
    period_s: f64,
    damping: Damping,
}

impl EnergyRequest {
    /// Returns `None` unless those ratios are on show.
    pub fn of(Inputs { state, files, .. }: Inputs) -> Option<Self> {
        let is_of_site = state.display.page == Page::Site && state.display.site_panel == SitePanel::Energy;
        (is_of_site || state.display.of_hazard() == Some(HazardView::Energy)).then(|| Self {
            model: SourceAndSite::new(&state.scenario.options, files.column.as_deref()),
            period_s: state.display.cursor_s,
            damping: state.scenario.damping,
        })
    }
}

impl Job for EnergyRequest {
    type Output = Result<Vec<EnergyCurve>, SimulationError>;

    async fn run(self, progress: &Progress) -> Self::Output {
        let Self { model, period_s, damping } = self;
        Suites::USUAL.energy_ratios(model.parameters, &model.site, period_s, damping, progress).await
    }
}

impl Request for EnergyRequest {
    const TITLE: &'static str = "Simulating suites";
    /// The chart's axis names the new period and damping at once, so the old curves have to go.
    const SHOWS_LAST_ANSWER: bool = false;

    type Answer = Option<<Self as Job>::Output>;

    async fn answer(self, _: &Self::Answer, runner: &impl Runner, progress: &Progress) -> Self::Answer {
        Some(runner.run(self, progress).await)
    }
}

/// Asks for the hazard curve and its deaggregation, at the cursor's period.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CurveRequest {
    hazard: HazardRequest,
    period_s: f64,
    energy_ratios: Vec<EnergyCurve>,
}

impl CurveRequest {
    pub fn new(hazard: HazardRequest, period_s: f64) -> Self {
        Self { hazard, period_s, energy_ratios: Vec::new() }
    }

    /// Returns `None` unless the Hazard page is showing.
    pub fn of(inputs: Inputs, hazard: impl FnOnce() -> HazardRequest, energy_ratios: &[EnergyCurve]) -> Option<Self> {
        let display = &inputs.state.display;
        (display.page == Page::Hazard)
            .then(|| Self { energy_ratios: energy_ratios.to_vec(), ..Self::new(hazard(), display.cursor_s) })
    }
}

impl Job for CurveRequest {
    type Output = Result<HazardAtPeriod, HazardError>;

    async fn run(self, progress: &Progress) -> Self::Output {
        self.hazard.at_period(self.period_s, &self.energy_ratios, progress).await
    }
}

impl Request for CurveRequest {
    const TITLE: &'static str = "Summing the hazard";

    type Answer = Option<<Self as Job>::Output>;

    async fn answer(self, _: &Self::Answer, runner: &impl Runner, progress: &Progress) -> Self::Answer {
        Some(runner.run(self, progress).await)
    }
}

/// Asks for the uniform hazard spectrum.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct UniformRequest {
    hazard: HazardRequest,
    exact_periods_s: Vec<f64>,
}

impl UniformRequest {
    /// Returns `None` unless some curve needs the spectrum.
    pub fn of(Inputs { state, exact_periods_s, .. }: Inputs, hazard: impl FnOnce() -> HazardRequest) -> Option<Self> {
        let is_needed = state.display.of_hazard() == Some(HazardView::Spectrum) || state.uses_uniform_hazard();
        is_needed
            .then(|| Self { hazard: hazard(), exact_periods_s: [exact_periods_s, &[state.display.cursor_s]].concat() })
    }
}

impl Job for UniformRequest {
    /// A spectrum that cannot be drawn is empty, and says why.
    type Output = UniformHazard;

    async fn run(self, progress: &Progress) -> UniformHazard {
        let found = self.hazard.clone().uniform(&self.exact_periods_s, progress).await;
        found.unwrap_or_else(|error| UniformHazard::refused(self.hazard, &error))
    }
}

impl Request for UniformRequest {
    const TITLE: &'static str = "Solving for uniform hazard";

    type Answer = Option<UniformHazard>;

    async fn answer(self, _: &Self::Answer, runner: &impl Runner, progress: &Progress) -> Self::Answer {
        Some(runner.run(self, progress).await)
    }
}
