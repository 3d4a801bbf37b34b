//! What an exported figure says in words.

use super::Scene;
use crate::digits::short;
use crate::plot::{Chart, Sheet};
use crate::spectrum::Quantity;

const DISCLAIMER: &str = "Scenario estimates, not a site-specific hazard study.";

#[derive(Default)]
pub struct Figure {
    pub charts: Vec<Chart>,
    pub remarks: Vec<String>,
    pub sources: Vec<&'static str>,
}

impl Figure {
    pub fn sheet(&self, link: &str) -> Sheet<'_> {
        let sources = (!self.sources.is_empty()).then(|| format!("Sources: {}.", self.sources.join(". ")));
        let small_print: Vec<String> =
            sources.into_iter().chain([DISCLAIMER.into(), format!("Tripartite: {link}")]).collect();
        Sheet::new(&self.charts, &self.remarks, &small_print)
    }
}

impl Scene<'_> {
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
        let verdicts = evaluation.verdicts.iter().map(|verdict| verdict.words.clone());
        let cautions = evaluation.cautions().into_iter().map(|caution| format!("Caution. {caution}"));
        let remarks = readings
            .chain(self.record_measures())
            .chain(verdicts)
            .chain(cautions)
            .chain(evaluation.notes())
            .chain(evaluation.remarks.clone());
        let charts = self.charts();
        let plotted = charts
            .iter()
            .flat_map(|chart| &chart.cursor.readings)
            .map(|reading| format!("As plotted at {} s, {reading}.", self.cursor_s));
        let remarks = plotted.chain(remarks).collect();
        Figure { charts, remarks, sources: evaluation.sources() }
    }
}
