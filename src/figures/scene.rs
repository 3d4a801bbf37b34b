//! The Spectra page: what its views draw from, and which chart each view is.

use super::{Figure, adrs, buildings, coefficients, one_building, playback, recorded, relative, spectra, trends};
use crate::digits::short;
use crate::evaluation::{Evaluation, Results, Verdict};
use crate::models::Context;
use crate::plot::Chart;
use crate::settings::{State, View};
use crate::span::Span;
use crate::spectrum::Quantity;
use crate::study::Files;
use crate::suite::{MeasuredChannel, Oscillation, Oscillations, Suite};

#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub state: &'a State,
    pub evaluation: &'a Evaluation,
    pub context: Context<'a>,
    pub suite: &'a Suite,
    /// The Oscillator view's one oscillator.
    pub oscillation: Option<&'a Oscillation>,
    /// The Buildings view's oscillators; empty until they are computed.
    pub buildings: &'a [Oscillation],
    /// The state's own period, or the one under the pointer.
    pub cursor_s: f64,
    /// The moment of the record that is being played; `None` for a still of the peaks.
    pub time_s: Option<f64>,
}

impl<'a> Scene<'a> {
    pub fn new(state: &'a State, files: &'a Files, results: &'a Results, evaluation: &'a Evaluation) -> Self {
        let (oscillation, buildings) = match &results.oscillation {
            Some(Oscillations::AtCursor(oscillation)) => (Some(oscillation), &[][..]),
            Some(Oscillations::Buildings(buildings)) => (None, &buildings[..]),
            None => (None, &[][..]),
        };
        Self {
            state,
            evaluation,
            context: results.context(files),
            suite: &results.suite,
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

    /// The chosen channel's name, and its peaks, Arias intensity and duration.
    pub fn record_measures(&self) -> Option<String> {
        let (measured, records) = (self.chosen_channel()?, &self.state.records);
        let measures = measured.measures.scaled(records.scale).describe(self.state.display.units);
        Some(format!("{}. {}: {measures}.", self.suite.chosen_index(records) + 1, measured.channel.name))
    }

    /// From just before the strong shaking until just after the last peak. `None` for a view that cannot be
    /// played, or whose histories are not computed yet.
    pub fn playback_s(&self) -> Option<Span> {
        let oscillations = match self.state.display.view {
            View::Oscillator => std::slice::from_ref(self.oscillation?),
            View::Buildings => self.buildings,
            _ => return None,
        };
        playback::span_s(self.chosen_channel()?, oscillations)
    }

    /// Views that are tables are illustrated by the tripartite plot.
    pub fn charts(&self) -> Vec<Chart> {
        let view = self.state.display.view;
        if view.needs_records() && self.suite.channels.is_empty() {
            let remarks = vec!["This view needs a record: open one, or simulate one.".into()];
            return vec![Chart { remarks, ..spectra::tripartite(self) }];
        }
        vec![match view {
            View::Traces => return recorded::traces(self),
            View::Oscillator => return one_building::charts(self),
            View::Buildings => return buildings::charts(self),
            View::Residuals => recorded::residuals(self),
            View::Energy => recorded::energy(self),
            View::EnergyRatio => recorded::energy_ratio(self),
            View::Absolute => recorded::absolute(self),
            View::Tripartite | View::Table | View::Factors => spectra::tripartite(self),
            View::Psa => spectra::against_period(self, Quantity::Psa),
            View::Sd => spectra::against_period(self, Quantity::Sd),
            View::Adrs => adrs::chart(self),
            View::Attenuation => trends::attenuation(self),
            View::Scaling => trends::magnitude_scaling(self),
            View::Ratio => relative::ratio(self),
            View::Shape => relative::shape(self),
            View::Coefficients => coefficients::chart(self),
        }]
    }

    pub fn verdict_words(&self, verdict: &Verdict) -> String {
        verdict.words(self.evaluation, self.cursor_s, &self.context)
    }

    /// The view with its readings at the cursor, its verdicts and its cautions.
    pub fn figure(&self) -> Figure {
        let (evaluation, units) = (self.evaluation, self.state.display.units);
        let readings = evaluation.listed().filter_map(|curve| {
            let at = curve.result.spectrum.at(self.cursor_s)?;
            Some(format!(
                "{} at {} s: PSA {}, PSV {}, SD {}.",
                curve.name,
                short(self.cursor_s, 4),
                Quantity::Psa.show(at.psa_g(), units),
                Quantity::Psv.show(at.psv_cm_s, units),
                Quantity::Sd.show(at.sd_cm(), units)
            ))
        });
        let verdicts =
            evaluation.verdicts.iter().chain(&evaluation.pin_verdicts).map(|verdict| self.verdict_words(verdict));
        let cautions = evaluation.cautions().into_iter().map(|caution| format!("Caution. {caution}"));
        let remarks = readings
            .chain(self.record_measures())
            .chain(verdicts)
            .chain(cautions)
            .chain(evaluation.notes())
            .chain(evaluation.rupture.clone())
            .chain(evaluation.remarks.clone());
        let charts = self.charts();
        // The views of spectra plot the PSA, PSV or SD that is listed above.
        let is_listed =
            matches!(self.state.display.view, View::Tripartite | View::Table | View::Factors | View::Psa | View::Sd);
        let plotted = charts
            .iter()
            .filter(|chart| chart.cursor.movable && chart.diagonals.is_none() && !is_listed)
            .flat_map(Chart::legend)
            .filter(|series| !series.reading.is_empty())
            .map(|series| format!("As plotted at {} s, {}: {}.", self.cursor_s, series.name, series.reading));
        let remarks = plotted.chain(remarks).collect();
        Figure { charts, remarks, sources: evaluation.citations() }
    }
}
