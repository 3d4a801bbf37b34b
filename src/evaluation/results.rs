//! What takes too long to derive on every change: records' spectra, simulations and fits.
//!
//! Each part has a request, which is all that it depends on. The page computes a part again when
//! its request changes; the command line computes them all once.

use crate::fit::{Fit, FitError, FittedResponses};
use crate::models::Context;
use crate::models::stochastic::SourceAndSite;
use crate::progress::Progress;
use crate::records::Extras;
use crate::settings::{Page, SitePanel, State, View};
use crate::shared::Shared;
use crate::simulate::{EnergyCurve, SimulationError, Suites};
use crate::spectrum::Damping;
use crate::study::Files;
use crate::suite::{BUILDING_PERIODS_S, Oscillation, Oscillations, SpectraRequest, Suite, SuiteInputs, SuiteSpectra};

#[derive(Default)]
pub struct Results {
    pub suite: Shared<Suite>,
    /// At the fixed periods and at the cursor's.
    pub spectra: Option<SuiteSpectra>,
    pub oscillation: Option<Oscillations>,
    pub energy_ratios: Vec<EnergyCurve>,
    /// The fit of the response that the Fit page shows.
    pub shown_fit: Option<Result<Fit, FitError>>,
    pub fitted: FittedResponses,
}

impl Results {
    /// What the models need besides a scenario.
    pub fn context<'a>(&'a self, files: &'a Files) -> Context<'a> {
        Context { column: files.column.as_deref(), fitted: Some(&self.fitted), ..Context::default() }
    }
}

impl SuiteInputs {
    pub fn of(state: &State, files: &Files) -> Self {
        let synthetic = state.records.synthetic.clone();
        let column = files.column.clone().filter(|_| !synthetic.is_empty());
        Self { channels: files.channels.clone(), pairs: files.pairs.clone(), synthetic, column }
    }
}

impl SpectraRequest {
    /// Only what the state's view shows. Magnitude and distance have no part in it.
    pub fn for_view(suite: Shared<Suite>, state: &State) -> Self {
        let view = state.display.view;
        let extras =
            Extras { absolute: view == View::Absolute, energy: matches!(view, View::Energy | View::EnergyRatio) };
        let combinations = state.records.combinations.clone();
        let needs_channels = state.records.show_channels || !combinations.iter().all(|each| each.is_rotated());
        Self { suite, damping: state.record_damping(), extras, combinations, needs_channels }
    }
}

/// The oscillators that a view follows in time, on one channel.
#[derive(Clone, PartialEq)]
pub struct OscillationRequest {
    suite: Shared<Suite>,
    channel: usize,
    periods: Periods,
    damping: Damping,
}

#[derive(Clone, Copy, PartialEq)]
enum Periods {
    Cursor { period_s: f64 },
    Buildings,
}

impl OscillationRequest {
    /// `None` unless an oscillator is on show. `period_s` is the cursor's, which the buildings do not follow.
    pub fn of(suite: &Shared<Suite>, state: &State, period_s: f64) -> Option<Self> {
        let periods = match state.display.view {
            View::Oscillator => Periods::Cursor { period_s },
            View::Buildings => Periods::Buildings,
            _ => return None,
        };
        (!suite.channels.is_empty()).then(|| Self {
            suite: suite.clone(),
            channel: suite.chosen_index(&state.records),
            periods,
            damping: state.record_damping(),
        })
    }

    pub async fn compute(self, progress: &Progress) -> Option<Oscillations> {
        let measured = &self.suite.channels[self.channel];
        match self.periods {
            Periods::Cursor { period_s } => {
                Oscillation::of(measured, period_s, self.damping, progress).await.map(Oscillations::AtCursor)
            }
            Periods::Buildings => {
                let mut buildings = Vec::new();
                for (index, period_s) in BUILDING_PERIODS_S.into_iter().enumerate() {
                    let share = progress.step(index, BUILDING_PERIODS_S.len());
                    buildings.push(Oscillation::of(measured, period_s, self.damping, &share).await?);
                }
                Some(Oscillations::Buildings(buildings))
            }
        }
    }
}

/// EV/PSV of simulated records, by magnitude and distance.
#[derive(Clone, PartialEq)]
pub struct EnergyRequest {
    model: SourceAndSite,
    period_s: f64,
    damping: Damping,
}

impl EnergyRequest {
    /// `None` unless those ratios are on show.
    pub fn of(state: &State, files: &Files) -> Option<Self> {
        (state.display.page == Page::Site && state.display.site_panel == SitePanel::Energy).then(|| Self {
            model: SourceAndSite::new(&state.scenario.options, files.column.as_deref()),
            period_s: state.display.cursor_s,
            damping: state.scenario.damping,
        })
    }

    pub async fn compute(self, progress: &Progress) -> Result<Vec<EnergyCurve>, SimulationError> {
        let Self { model, period_s, damping } = self;
        Suites::USUAL.energy_ratios(model.parameters, &model.site, period_s, damping, progress).await
    }
}
