//! The Records page: the charts of each view, and the words that go with them.

mod buildings;
mod oscillator;
mod playback;
mod processing;
mod spectra;
mod street;
mod suite;
#[cfg(test)]
mod tests;
mod traces;
mod yielding;

pub(super) use traces::in_units;

use super::figure::{Figure, caution_remark};
use super::scene::Scene;
use crate::base::span::Span;
use crate::charts::drawing::Chart;
use crate::study::evaluation::Caution;
use crate::study::settings::RecordsView;

pub(super) fn charts(scene: &Scene, view: RecordsView) -> Vec<Chart> {
    match view {
        _ if scene.suite.channels.is_empty() => {
            vec![Chart {
                remarks: vec!["This page needs records: open some, or simulate a suite.".into()],
                ..suite::chart(scene)
            }]
        }
        RecordsView::Suite => vec![suite::chart(scene)],
        RecordsView::Processing => processing::charts(scene),
        RecordsView::Yielding => yielding::charts(scene),
        RecordsView::Oscillator => oscillator::charts(scene),
        RecordsView::Traces => traces::traces(scene),
        RecordsView::Buildings => buildings::charts(scene),
        RecordsView::Energy => vec![spectra::energy(scene)],
        RecordsView::EnergyRatio => vec![spectra::energy_ratio(scene)],
        RecordsView::Residuals => vec![spectra::residuals(scene)],
        RecordsView::Absolute => vec![spectra::absolute(scene)],
    }
}

pub(super) fn cautions(scene: &Scene, view: RecordsView) -> Vec<Caution> {
    match view {
        RecordsView::Residuals => scene.evaluation.cautions_with_remedies(),
        RecordsView::Suite => scene.evaluation.suite.iter().flat_map(|suite| suite.cautions.clone()).collect(),
        _ => scene.evaluation.cautions_of_records(),
    }
}

/// The view's charts, with their readings at the cursor and their cautions.
pub(super) fn figure(scene: &Scene, view: RecordsView) -> Figure {
    let charts = charts(scene, view);
    let mut remarks = scene.plotted_readings(&charts);
    remarks.extend(scene.records_sentence());
    remarks.extend(cautions(scene, view).iter().map(|caution| caution_remark(&caution.words)));
    let sources = match view {
        RecordsView::Residuals => scene.evaluation.citations(),
        RecordsView::Suite => Vec::from_iter(scene.evaluation.target(scene.state).citation),
        _ => Vec::new(),
    };
    Figure { charts, remarks, sources }
}

impl Scene<'_> {
    /// The times that are played: from just before the strong shaking until just after the last peak. It is `None`
    /// for a view that cannot be played, or whose histories are not computed yet.
    pub fn playback_s(&self) -> Option<Span> {
        let oscillations = match self.state.display.of_records()? {
            RecordsView::Oscillator => std::slice::from_ref(self.oscillation?),
            RecordsView::Buildings => self.buildings,
            _ => return None,
        };
        playback::span_s(self.chosen_channel()?, oscillations)
    }

    /// What the Records page says above its plot.
    pub fn records_sentence(&self) -> Option<String> {
        match self.state.display.of_records()? {
            RecordsView::Suite => self.evaluation.suite.as_ref().map(|suite| suite.verdict.clone()),
            _ => self.record_measures(),
        }
    }
}
