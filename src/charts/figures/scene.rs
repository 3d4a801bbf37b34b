//! The Spectra and Records pages: what their views draw from, and which chart each view is.

use super::{
    Figure, adrs, buildings, coefficients, inelastic, one_building, playback, processing, recorded, relative, spectra,
    suite, traces, trends,
};
use crate::base::choice::Choice;
use crate::base::digits::{short, significant};
use crate::base::span::Span;
use crate::charts::drawing::{Chart, Mark};
use crate::science::models::Context;
use crate::science::spectrum::Quantity;
use crate::science::suite::{Comparison, MeasuredChannel, Oscillation, Oscillations, RecordKind, Suite, Treatments};
use crate::study::Files;
use crate::study::evaluation::{Caution, Curve, Evaluation, Role, Verdict};
use crate::study::jobs::Results;
use crate::study::settings::{RecordsView, State, View};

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
    /// The state's own period, or the one under the pointer.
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

    /// `None` until it is computed.
    pub(super) fn chosen_curve(&self) -> Option<&'a Curve> {
        let chosen = self.suite.chosen_index(&self.state.records);
        let is_chosen =
            |curve: &&Curve| matches!(curve.role, Role::Record(RecordKind::Channel { index, .. }) if index == chosen);
        self.evaluation.curves.iter().find(is_chosen)
    }

    /// The chosen channel's name, and its peaks, Arias intensity and duration.
    fn record_measures(&self) -> Option<String> {
        let (measured, records) = (self.chosen_channel()?, &self.state.records);
        let measures = measured.measures.scaled(self.chosen_factor()).describe(self.state.display.units);
        Some(format!("{}. {}: {measures}.", self.suite.chosen_index(records) + 1, measured.channel.name))
    }

    /// From just before the strong shaking until just after the last peak. `None` for a view that cannot be
    /// played, or whose histories are not computed yet.
    pub fn playback_s(&self) -> Option<Span> {
        let oscillations = match self.state.display.of_records()? {
            RecordsView::Oscillator => std::slice::from_ref(self.oscillation?),
            RecordsView::Buildings => self.buildings,
            _ => return None,
        };
        playback::span_s(self.chosen_channel()?, oscillations)
    }

    /// Views that are tables are illustrated by the tripartite plot.
    pub fn charts(&self) -> Vec<Chart> {
        match self.state.display.of_records() {
            Some(view) => self.charts_of_records(view),
            None => vec![self.chart_of_spectra()],
        }
    }

    fn charts_of_records(&self, view: RecordsView) -> Vec<Chart> {
        match view {
            _ if self.suite.channels.is_empty() => {
                vec![Chart {
                    remarks: vec!["This page needs records: open some, or simulate a suite.".into()],
                    ..suite::chart(self)
                }]
            }
            RecordsView::Suite => vec![suite::chart(self)],
            RecordsView::Processing => processing::charts(self),
            RecordsView::Yielding => inelastic::charts(self),
            RecordsView::Oscillator => one_building::charts(self),
            RecordsView::Traces => traces::traces(self),
            RecordsView::Buildings => buildings::charts(self),
            RecordsView::Energy => vec![recorded::energy(self)],
            RecordsView::EnergyRatio => vec![recorded::energy_ratio(self)],
            RecordsView::Residuals => vec![recorded::residuals(self)],
            RecordsView::Absolute => vec![recorded::absolute(self)],
        }
    }

    fn chart_of_spectra(&self) -> Chart {
        let mut chart = match self.state.display.view {
            View::Tripartite | View::Table | View::Factors => spectra::tripartite(self),
            View::Psa => spectra::against_period(self, Quantity::Psa),
            View::Sd => spectra::against_period(self, Quantity::Sd),
            View::Adrs => adrs::chart(self),
            View::Attenuation => trends::attenuation(self),
            View::Scaling => trends::magnitude_scaling(self),
            View::Ratio => relative::ratio(self),
            View::Shape => relative::shape(self),
            View::Coefficients => coefficients::chart(self),
        };
        if self.state.structure.yielding().is_some() && self.evaluation.yielding.is_none() {
            chart.remarks.push("This view is elastic.".into());
        }
        chart
    }

    /// Those of what the view draws.
    pub fn cautions(&self) -> Vec<Caution> {
        match self.state.display.of_records() {
            None | Some(RecordsView::Residuals) => self.evaluation.cautions_with_remedies(),
            Some(RecordsView::Suite) => self.evaluation.suite.iter().flat_map(|suite| suite.cautions.clone()).collect(),
            Some(_) => self.evaluation.cautions_of_records(),
        }
    }

    /// What the Records page says above its plot.
    pub fn records_sentence(&self) -> Option<String> {
        match self.state.display.of_records()? {
            RecordsView::Suite => self.evaluation.suite.as_ref().map(|suite| suite.verdict.clone()),
            _ => self.record_measures(),
        }
    }

    pub fn verdict_words(&self, verdict: &Verdict) -> String {
        verdict.words(self.evaluation, self.cursor_s, &self.context)
    }

    /// The view with its readings at the cursor, its verdicts and its cautions.
    pub fn figure(&self) -> Figure {
        let (evaluation, display, charts) = (self.evaluation, &self.state.display, self.charts());
        // The views of spectra plot the PSA, PSV or SD that is listed for every curve.
        let is_listed = display.of_records().is_none()
            && matches!(display.view, View::Tripartite | View::Table | View::Factors | View::Psa | View::Sd);
        let mut remarks: Vec<String> = charts
            .iter()
            .filter(|chart| chart.cursor.movable && !is_listed)
            .flat_map(Chart::legend)
            .filter(|series| !series.reading.is_empty() && !matches!(series.mark, Mark::Area { .. }))
            .map(|series| format!("As plotted at {} s, {}: {}.", self.cursor_s, series.name, series.reading))
            .collect();
        let cautions = self.cautions().into_iter().map(|caution| format!("Caution. {}", caution.words));
        let sources = match display.of_records() {
            None | Some(RecordsView::Residuals) => evaluation.citations(),
            Some(RecordsView::Suite) => Vec::from_iter(evaluation.target(self.state).citation),
            Some(_) => Vec::new(),
        };
        if display.of_records().is_some() {
            remarks.extend(self.records_sentence().into_iter().chain(cautions));
            return Figure { charts, remarks, sources };
        }
        remarks.extend(evaluation.listed().filter_map(|curve| {
            Some(format!("{} at {} s: {}.", curve.name, short(self.cursor_s, 4), self.values(curve)?))
        }));
        remarks.extend(self.record_measures());
        remarks.extend(
            evaluation.verdicts.iter().chain(&evaluation.pin_verdicts).map(|verdict| self.verdict_words(verdict)),
        );
        remarks.extend(
            cautions.chain(evaluation.notes()).chain(evaluation.rupture.clone()).chain(evaluation.remarks.clone()),
        );
        Figure { charts, remarks, sources }
    }

    /// Every reading of a curve at the cursor, each with its name and unit.
    pub fn values(&self, curve: &Curve) -> Option<String> {
        let (at, units) = (curve.result.spectrum.at(self.cursor_s)?, self.state.display.units);
        let value = |name: &str, quantity: Quantity, at| {
            format!("{name} {} {}", significant(quantity.of(at, units), 3), quantity.unit(units))
        };
        let own = Quantity::ALL.iter().map(|&quantity| value(self.evaluation.quantity_name(quantity), quantity, at));
        let peak = curve.inelastic.as_ref().and_then(|inelastic| inelastic.at_peak.at(self.cursor_s));
        Some(own.chain(peak.map(|peak| value("peak displacement", Quantity::Sd, peak))).collect::<Vec<_>>().join(", "))
    }
}
