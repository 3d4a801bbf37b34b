//! The jobs on records: loading the suite, its spectra, and the views of one channel.

use serde::{Deserialize, Serialize};

use super::job::{Job, Runner};
use super::request::{Inputs, Request};
use crate::base::progress::Progress;
use crate::base::shared::Shared;
use crate::science::records::{Bilinear, Extras};
use crate::science::spectrum::Damping;
use crate::science::suite::{
    BUILDING_PERIODS_S, Comparison, ComparisonRequest, MeasuredChannel, Oscillation, Oscillations, Periods,
    RecordCurve, RecordingRequest, SpectraRequest, Suite, SuiteInputs, SuiteSpectra,
};
use crate::study::settings::{RecordsView, State};

#[derive(Serialize, Deserialize)]
pub struct LoadSuite {
    inputs: SuiteInputs,
    last: Shared<Suite>,
}

impl Job for LoadSuite {
    type Output = Suite;

    async fn run(self, progress: &Progress) -> Suite {
        self.inputs.load(&self.last, progress).await
    }
}

impl Request for SuiteInputs {
    const TITLE: &'static str = "Integrating records";

    type Answer = Shared<Suite>;

    async fn answer(self, last: &Self::Answer, runner: &impl Runner, progress: &Progress) -> Self::Answer {
        runner.run(LoadSuite { inputs: self, last: last.clone() }, progress).await.into()
    }
}

impl Job for RecordingRequest {
    type Output = Vec<RecordCurve>;

    async fn run(self, progress: &Progress) -> Self::Output {
        self.curves(progress).await
    }
}

impl SpectraRequest {
    /// Asks only for what the state's view shows. Magnitude, distance and scale factors have no part in it.
    pub fn for_view(suite: Shared<Suite>, state: &State) -> Self {
        let view = state.display.of_records();
        let settings = &state.records;
        let request = Self::of_nothing(suite.clone(), state.record_damping());
        let request = match view {
            Some(RecordsView::Suite) => return settings.measure.request(suite, request.damping),
            Some(view) if view.shows_one_channel() => Self {
                channels: Vec::from_iter(suite.chosen(settings).map(|_| suite.chosen_index(settings))),
                ..request
            },
            _ => {
                let needs_channels =
                    settings.show_channels || !settings.combinations.iter().all(|each| each.is_rotated());
                let channels = (0..suite.channels.len()).filter(|_| needs_channels).collect();
                Self { channels, combinations: settings.combinations.clone(), ..request }
            }
        };
        let extras = Extras {
            absolute: view == Some(RecordsView::Absolute),
            energy: matches!(view, Some(RecordsView::Energy | RecordsView::EnergyRatio)),
        };
        // The Oscillator view draws a hysteresis loop in the place of an inelastic spectrum.
        let yielding = state.bilinear().filter(|_| view != Some(RecordsView::Oscillator));
        Self { extras, yielding, ..request }
    }

    /// Computes the spectra as one job for each recording, so that several workers can share them.
    pub async fn compute(self, periods: &Periods, runner: &impl Runner, progress: &Progress) -> SuiteSpectra {
        let parts = runner.run_all(self.parts(periods), progress).await;
        self.assemble(parts)
    }
}

impl Request for SpectraRequest {
    const TITLE: &'static str = "Computing spectra";

    type Answer = Option<Shared<SuiteSpectra>>;

    async fn answer(self, _: &Self::Answer, runner: &impl Runner, progress: &Progress) -> Self::Answer {
        Some(self.compute(&Periods::for_plot(), runner, progress).await.into())
    }
}

/// Asks for drawn spectra at one more period, since a record's spectrum is too jagged to interpolate.
#[derive(Clone, PartialEq)]
pub struct CursorRequest {
    drawn: Shared<SuiteSpectra>,
    period_s: Option<f64>,
}

impl CursorRequest {
    pub fn of(drawn: Shared<SuiteSpectra>, inputs: Inputs) -> Self {
        // A suite is judged at fixed periods, so that pointing changes nothing.
        let is_suite = inputs.state.display.of_records() == Some(RecordsView::Suite);
        Self { drawn, period_s: (!is_suite).then_some(inputs.reading_s) }
    }

    pub fn unchanged(drawn: Shared<SuiteSpectra>) -> Self {
        Self { drawn, period_s: None }
    }
}

impl Request for CursorRequest {
    const TITLE: &'static str = "Reading the cursor";

    type Answer = Option<Shared<SuiteSpectra>>;

    async fn answer(self, _: &Self::Answer, runner: &impl Runner, progress: &Progress) -> Self::Answer {
        let Some(periods) = self.period_s.and_then(Periods::besides_plot) else { return Some(self.drawn) };
        let at_cursor = self.drawn.request.clone().compute(&periods, runner, progress).await;
        Some(self.drawn.joined(&at_cursor).into())
    }
}

impl ComparisonRequest {
    /// Returns `None` unless the Processing view is showing a channel.
    pub fn of(suite: &Suite, state: &State) -> Option<Self> {
        let is_shown = state.display.of_records() == Some(RecordsView::Processing);
        let index = suite.chosen_index(&state.records);
        let processed = suite.channels.get(index).filter(|_| is_shown)?.clone();
        Some(Self { original: suite.originals[index].clone(), processed, damping: state.record_damping() })
    }
}

impl Job for ComparisonRequest {
    type Output = Comparison;

    async fn run(self, progress: &Progress) -> Comparison {
        self.compute(progress).await
    }
}

impl Request for ComparisonRequest {
    const TITLE: &'static str = "Comparing with the original";

    type Answer = Option<Comparison>;

    async fn answer(self, _: &Self::Answer, runner: &impl Runner, progress: &Progress) -> Self::Answer {
        Some(runner.run(self, progress).await)
    }
}

/// Asks for the oscillators that a view follows in time, on one channel.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct OscillationRequest {
    channel: Shared<MeasuredChannel>,
    oscillators: Oscillators,
    damping: Damping,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
enum Oscillators {
    AtCursor { period_s: f64, yielding: Option<Bilinear> },
    Buildings,
}

impl OscillationRequest {
    /// Returns `None` unless an oscillator is on show.
    pub fn of(suite: &Suite, Inputs { state, reading_s, .. }: Inputs) -> Option<Self> {
        let oscillators = match state.display.of_records()? {
            RecordsView::Oscillator => Oscillators::AtCursor { period_s: reading_s, yielding: state.bilinear() },
            RecordsView::Buildings => Oscillators::Buildings,
            _ => return None,
        };
        let channel = suite.channels.get(suite.chosen_index(&state.records))?.clone();
        Some(Self { channel, oscillators, damping: state.record_damping() })
    }
}

impl Job for OscillationRequest {
    type Output = Option<Oscillations>;

    async fn run(self, progress: &Progress) -> Self::Output {
        match self.oscillators {
            Oscillators::AtCursor { period_s, yielding } => {
                let oscillation = Oscillation::of(&self.channel, period_s, self.damping, yielding, progress).await?;
                Some(Oscillations::AtCursor(Box::new(oscillation)))
            }
            Oscillators::Buildings => {
                let mut buildings = Vec::new();
                for (index, period_s) in BUILDING_PERIODS_S.into_iter().enumerate() {
                    let share = progress.step(index, BUILDING_PERIODS_S.len());
                    buildings.push(Oscillation::of(&self.channel, period_s, self.damping, None, &share).await?);
                }
                Some(Oscillations::Buildings(buildings))
            }
        }
    }
}

impl Request for OscillationRequest {
    const TITLE: &'static str = "Shaking the oscillator";

    type Answer = Option<Oscillations>;

    async fn answer(self, _: &Self::Answer, runner: &impl Runner, progress: &Progress) -> Self::Answer {
        runner.run(self, progress).await
    }
}
