//! The Spectra page: the chart of each view, and the words that go with it.

mod adrs;
mod coefficients;
mod cross_section;
mod relative;
mod response;
mod trends;

pub use cross_section::cross_section;
pub use relative::STRIKE_SLIP_BASE;

use super::figure::{Figure, caution_remark};
use super::scene::Scene;
use crate::base::choice::Choice;
use crate::base::digits::{short, significant};
use crate::charts::drawing::Chart;
use crate::science::spectrum::Quantity;
use crate::study::evaluation::{Curve, Verdict};
use crate::study::settings::View;

/// A view that is a table is illustrated by the tripartite plot.
pub(super) fn chart(scene: &Scene) -> Chart {
    let mut chart = match scene.state.display.view {
        View::Tripartite | View::Table | View::Factors => response::tripartite(scene),
        View::Psa => response::against_period(scene, Quantity::Psa),
        View::Sd => response::against_period(scene, Quantity::Sd),
        View::Adrs => adrs::chart(scene),
        View::Attenuation => trends::attenuation(scene),
        View::Scaling => trends::magnitude_scaling(scene),
        View::Ratio => relative::ratio(scene),
        View::Shape => relative::shape(scene),
        View::Coefficients => coefficients::chart(scene),
    };
    if scene.state.structure.yielding().is_some() && scene.evaluation.yielding.is_none() {
        chart.remarks.push("This view is elastic.".into());
    }
    chart
}

/// The view's chart, with its readings at the cursor, its verdicts and its cautions.
pub(super) fn figure(scene: &Scene) -> Figure {
    let evaluation = scene.evaluation;
    let charts = vec![chart(scene)];
    // These views plot PSA, PSV or SD, which the remarks below already give for every curve.
    let plots_spectra =
        matches!(scene.state.display.view, View::Tripartite | View::Table | View::Factors | View::Psa | View::Sd);
    let mut remarks = if plots_spectra { Vec::new() } else { scene.plotted_readings(&charts) };
    remarks.extend(evaluation.listed().filter_map(|curve| {
        Some(format!("{} at {} s: {}.", curve.name, short(scene.cursor_s, 4), scene.values(curve)?))
    }));
    remarks.extend(scene.record_measures());
    let verdicts = evaluation.verdicts.iter().chain(&evaluation.pin_verdicts);
    remarks.extend(verdicts.map(|verdict| scene.verdict_words(verdict)));
    remarks.extend(evaluation.cautions_with_remedies().iter().map(|caution| caution_remark(&caution.words)));
    remarks.extend(evaluation.notes());
    remarks.extend(evaluation.rupture.clone());
    remarks.extend(evaluation.remarks.clone());
    Figure { charts, remarks, sources: evaluation.citations() }
}

impl Scene<'_> {
    pub fn verdict_words(&self, verdict: &Verdict) -> String {
        verdict.words(self.evaluation, self.cursor_s, &self.context)
    }

    /// Every reading of a curve at the cursor, each with its name and unit.
    pub fn values(&self, curve: &Curve) -> Option<String> {
        let at = curve.result.spectrum.at(self.cursor_s)?;
        let units = self.state.display.units;
        let value = |name: &str, quantity: Quantity, at| {
            format!("{name} {} {}", significant(quantity.of(at, units), 3), quantity.unit(units))
        };
        let own = Quantity::ALL.iter().map(|&quantity| value(self.evaluation.quantity_name(quantity), quantity, at));
        let peak = curve.inelastic.as_ref().and_then(|inelastic| inelastic.at_peak.at(self.cursor_s));
        Some(own.chain(peak.map(|peak| value("peak displacement", Quantity::Sd, peak))).collect::<Vec<_>>().join(", "))
    }
}
