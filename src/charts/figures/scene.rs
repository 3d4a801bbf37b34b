//! What the Spectra and Records pages draw from.

use crate::charts::drawing::{Chart, Mark};
use crate::science::models::Context;
use crate::science::suite::{Comparison, MeasuredChannel, Oscillation, Oscillations, RecordKind, Suite, Treatments};
use crate::study::Files;
use crate::study::evaluation::{Curve, Evaluation, Role};
use crate::study::jobs::Results;
use crate::study::settings::State;

#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub state: &'a State,
    pub evaluation: &'a Evaluation,
    pub context: Context<'a>,
    pub files: &'a Files,
    pub suite: &'a Suite,
    pub comparison: Option<&'a Comparison>,
    /// The Oscillator view's one oscillator.
    pub oscillation: Option<&'a Oscillation>,
    /// The Buildings view's oscillators; empty until they are computed.
    pub buildings: &'a [Oscillation],
    /// The period at which lines are read: the state's own, or the one under the pointer.
    pub cursor_s: f64,
    /// The moment of the record that is being played; `None` for a still of the peaks.
    pub time_s: Option<f64>,
}

impl<'a> Scene<'a> {
    pub fn new(state: &'a State, files: &'a Files, results: &'a Results, evaluation: &'a Evaluation) -> Self {
        let (oscillation, buildings) = match &*results.oscillation {
            Some(Oscillations::AtCursor(oscillation)) => (Some(&**oscillation), &[][..]),
            Some(Oscillations::Buildings(buildings)) => (None, &buildings[..]),
            None => (None, &[][..]),
        };
        Self {
            state,
            evaluation,
            context: results.context(files),
            files,
            suite: &results.suite,
            comparison: results.comparison.as_ref(),
            oscillation,
            buildings,
            cursor_s: state.display.cursor_s,
            time_s: None,
        }
    }

    /// The channel that the single-record views show.
    pub(super) fn chosen_channel(&self) -> Option<&MeasuredChannel> {
        self.suite.chosen(&self.state.records)
    }

    pub fn treatments(&self) -> Treatments<'a> {
        self.files.treatments_of(self.suite, &self.state.records)
    }

    pub(super) fn chosen_factor(&self) -> f64 {
        self.treatments().of_channel(self.suite.chosen_index(&self.state.records)).factor
    }

    /// The chosen channel's curve; `None` until its spectrum is computed.
    pub(super) fn chosen_curve(&self) -> Option<&'a Curve> {
        let chosen = self.suite.chosen_index(&self.state.records);
        let is_chosen =
            |curve: &&Curve| matches!(curve.role, Role::Record(RecordKind::Channel { index, .. }) if index == chosen);
        self.evaluation.curves.iter().find(is_chosen)
    }

    /// The chosen channel's name, and its peaks, Arias intensity and duration.
    pub(super) fn record_measures(&self) -> Option<String> {
        let measured = self.chosen_channel()?;
        let records = &self.state.records;
        let measures = measured.measures.scaled(self.chosen_factor()).describe(self.state.display.units);
        Some(format!("{}. {}: {measures}.", self.suite.chosen_index(records) + 1, measured.channel.name))
    }

    /// One sentence for each line that the cursor reads on these charts.
    pub(super) fn plotted_readings(&self, charts: &[Chart]) -> Vec<String> {
        charts
            .iter()
            .filter(|chart| chart.cursor.movable)
            .flat_map(Chart::legend)
            .filter(|series| !series.reading.is_empty() && !matches!(series.mark, Mark::Area { .. }))
            .map(|series| format!("As plotted at {} s, {}: {}.", self.cursor_s, series.name, series.reading))
            .collect()
    }
}
