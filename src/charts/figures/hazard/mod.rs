//! The Hazard page: which charts each view has, and what it says about them.

mod curve;
mod deaggregation;
mod plan;
mod scene;
mod sources;
mod spectrum;
mod words;

pub use plan::Plan;
pub use scene::HazardScene;
pub use sources::source_look;

use super::figure::{Figure, caution_remark};
use crate::charts::drawing::{Chart, Point};
use crate::science::design::UNIFORM_HAZARD;
use crate::science::hazard::Bin;
use crate::study::settings::HazardView;

impl<'a> HazardScene<'a> {
    /// The view's charts. There are none until the hazard is computed, or if it cannot be.
    pub fn charts(&self) -> Vec<Chart> {
        let mut charts = match (self.view(), self.hazard(), self.controlling()) {
            (HazardView::Spectrum, ..) => Vec::from_iter(self.uniform().map(|uniform| spectrum::chart(self, uniform))),
            (HazardView::Curve, Some(hazard), None) => vec![curve::chart(hazard)],
            (HazardView::Curve, Some(hazard), Some(controlling)) => {
                vec![curve::chart(hazard), deaggregation::of_psa(hazard, controlling)]
            }
            (HazardView::Energy, Some(hazard), Some(controlling)) => deaggregation::beside_energy(hazard, controlling),
            _ => Vec::new(),
        };
        if let Some(last) = charts.last_mut() {
            last.remarks.extend(self.remark());
        }
        charts
    }

    /// The cell of a deaggregation that lies under a point of the view's chart at `index`.
    pub fn cell_at(&self, index: usize, point: Point) -> Option<&'a Bin> {
        let controlling = self.controlling()?;
        let shown = match (self.view(), index) {
            (HazardView::Energy, 1) => controlling.of_energy.as_ref()?,
            _ => &controlling.deaggregation,
        };
        deaggregation::drawn_cells(shown)
            .find(|cell| cell.distances_km.contains(point.x) && cell.magnitudes.contains(point.y))
    }

    pub fn figure(&self) -> Option<Figure> {
        let charts = self.charts();
        let scenario = &self.state.scenario;
        let cautions = self.cautions().into_iter().map(|words| caution_remark(&words));
        let inputs = self.inputs().into_iter().filter(|_| self.view() == HazardView::Energy);
        let remarks = self.sentence().into_iter().chain(inputs).chain(cautions).chain(self.notes()).collect();
        let sources =
            [scenario.model.citation].into_iter().chain(scenario.factor_citations()).chain([UNIFORM_HAZARD.citation]);
        (!charts.is_empty()).then(|| Figure { charts, remarks, sources: sources.collect() })
    }
}
