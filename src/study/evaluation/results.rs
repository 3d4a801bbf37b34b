//! What takes too long to derive on every change: records' spectra, simulations, fits and hazard.
//!
//! Each part has a request, which is all that it depends on. The page computes a part again when
//! its request changes; the command line computes them all once.

use crate::base::progress::Progress;
use crate::base::shared::Shared;
use crate::science::fit::{Fit, FitError, FittedResponses};
use crate::science::hazard::{HazardAtPeriod, HazardError, UniformHazard};
use crate::science::models::Context;
use crate::science::models::stochastic::SourceAndSite;
use crate::science::records::{Bilinear, Extras};
use crate::science::simulate::{EnergyCurve, SimulationError, Suites};
use crate::science::spectrum::Damping;
use crate::science::suite::{
    BUILDING_PERIODS_S, Comparison, ComparisonRequest, Oscillation, Oscillations, SpectraRequest, Suite, SuiteInputs,
    SuiteSpectra,
};
use crate::study::Files;
use crate::study::settings::{HazardView, Page, RecordsView, SitePanel, State};

#[derive(Default)]
pub struct Results {
    pub suite: Shared<Suite>,
    /// At the fixed periods and at the cursor's.
    pub spectra: Option<SuiteSpectra>,
    pub oscillation: Option<Oscillations>,
    pub comparison: Option<Comparison>,
    pub energy_ratios: Vec<EnergyCurve>,
    /// The fit of the response that the Fit page shows.
    pub shown_fit: Option<Result<Fit, FitError>>,
    pub fitted: Shared<FittedResponses>,
    /// At the cursor's period.
    pub hazard: Option<Result<HazardAtPeriod, HazardError>>,
    pub uniform_hazard: Option<UniformHazard>,
}

impl Results {
    /// What the models need besides a scenario.
    pub fn context<'a>(&'a self, files: &'a Files) -> Context<'a> {
        Context {
            column: files.column.as_deref(),
            fitted: Some(&*self.fitted),
            uniform_hazard: self.uniform_hazard.as_ref().map(|uniform| &uniform.total),
            ..Context::default()
        }
    }
}

impl SuiteInputs {
    pub fn of(state: &State, files: &Files) -> Self {
        let synthetic: Vec<_> =
            state.records.synthetic.iter().map(|(each, own)| (each.clone(), own.processing)).collect();
        Self {
            channels: files.channels.clone(),
            processing: (0..files.channels.len()).map(|index| files.treatment(index).processing).collect(),
            pairs: files.pairs.clone(),
            column: files.column.clone().filter(|_| !synthetic.is_empty()),
            synthetic,
        }
    }
}

impl SpectraRequest {
    /// Only what the state's view shows. Magnitude, distance and scale factors have no part in it.
    pub fn for_view(suite: Shared<Suite>, state: &State) -> Self {
        let (view, settings) = (state.display.of_records(), &state.records);
        let needs_channels = settings.show_channels || !settings.combinations.iter().all(|each| each.is_rotated());
        let (channels, combinations) = match view {
            Some(RecordsView::Suite) => return settings.measure.request(suite, state.record_damping()),
            Some(view) if view.shows_one_channel() => {
                (Vec::from_iter(suite.chosen(settings).map(|_| suite.chosen_index(settings))), Vec::new())
            }
            _ => ((0..suite.channels.len()).filter(|_| needs_channels).collect(), settings.combinations.clone()),
        };
        let extras = Extras {
            absolute: view == Some(RecordsView::Absolute),
            energy: matches!(view, Some(RecordsView::Energy | RecordsView::EnergyRatio)),
        };
        // The Oscillator view draws a loop in the place of a spectrum that yields.
        let yielding = state.bilinear().filter(|_| view != Some(RecordsView::Oscillator));
        Self { suite, damping: state.record_damping(), extras, combinations, channels, yielding }
    }

    /// Everything that the state's CSV holds.
    pub fn for_csv(suite: Shared<Suite>, state: &State) -> Self {
        Self { yielding: state.bilinear(), ..Self::complete(suite, state.record_damping()) }
    }
}

impl State {
    /// Where the records' spectra are also to be exact. A suite is judged at fixed periods, so that pointing changes nothing.
    pub fn exact_record_period_s(&self, cursor_s: f64) -> Option<f64> {
        (self.display.of_records() != Some(RecordsView::Suite)).then_some(cursor_s)
    }
}

impl ComparisonRequest {
    /// `None` unless processing is on show.
    pub fn of(suite: &Suite, state: &State) -> Option<Self> {
        let index = suite.chosen_index(&state.records);
        let processed =
            suite.channels.get(index).filter(|_| state.display.of_records() == Some(RecordsView::Processing))?;
        Some(Self {
            original: suite.originals[index].clone(),
            processed: processed.clone(),
            damping: state.record_damping(),
        })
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
    Cursor { period_s: f64, yielding: Option<Bilinear> },
    Buildings,
}

impl OscillationRequest {
    /// `None` unless an oscillator is on show. `period_s` is the cursor's, which the buildings do not follow.
    pub fn of(suite: &Shared<Suite>, state: &State, period_s: f64) -> Option<Self> {
        let periods = match state.display.of_records()? {
            RecordsView::Oscillator => Periods::Cursor { period_s, yielding: state.bilinear() },
            RecordsView::Buildings => Periods::Buildings,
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
            Periods::Cursor { period_s, yielding } => {
                let oscillation = Oscillation::of(measured, period_s, self.damping, yielding, progress).await?;
                Some(Oscillations::AtCursor(Box::new(oscillation)))
            }
            Periods::Buildings => {
                let mut buildings = Vec::new();
                for (index, period_s) in BUILDING_PERIODS_S.into_iter().enumerate() {
                    let share = progress.step(index, BUILDING_PERIODS_S.len());
                    buildings.push(Oscillation::of(measured, period_s, self.damping, None, &share).await?);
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
        let is_of_site = state.display.page == Page::Site && state.display.site_panel == SitePanel::Energy;
        (is_of_site || state.display.of_hazard() == Some(HazardView::Energy)).then(|| Self {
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
