//! The figures, in one folder a page: `spectra`, `records`, `hazard`, `site` and `fit`.
//!
//! No page imports another. What they share lies beside them.

mod figure;
mod fit;
mod hazard;
mod look;
mod period_axis;
mod preview;
mod ratios;
mod records;
mod scene;
mod site;
mod spectra;
#[cfg(test)]
pub mod tests;

pub use figure::{Figure, plotted_points};
pub use hazard::{HazardScene, Plan, source_look};
pub use look::Look;
pub use period_axis::period_at;
pub use preview::preview;
pub use scene::Scene;
pub use site::{Fact, SiteScene};
pub use spectra::{STRIKE_SLIP_BASE, cross_section};

use crate::charts::drawing::{Chart, limit_charts};
use crate::study::Files;
use crate::study::evaluation::{Caution, Evaluation};
use crate::study::jobs::Results;
use crate::study::settings::{Page, State};

/// The figure of the page that the state shows. The Hazard and Fit pages have none until they have a result.
pub fn page_figure(state: &State, files: &Files, results: &Results, evaluation: &Evaluation) -> Option<Figure> {
    let mut figure = match state.display.page {
        Page::Spectra | Page::Records => Scene::new(state, files, results, evaluation).figure(),
        Page::Hazard => HazardScene::new(state, results).figure()?,
        Page::Site => SiteScene::new(state, files.column.as_deref()).figure(results.energy_ratios()),
        Page::Fit => fit::figure(results.shown_fit.as_ref()?.as_ref().ok()?, state.fit.panel),
    };
    limit_charts(&mut figure.charts, state.display.limits);
    Some(figure)
}

/// A scene serves two pages, so these methods ask the one that is on show.
impl Scene<'_> {
    pub fn charts(&self) -> Vec<Chart> {
        match self.state.display.of_records() {
            Some(view) => records::charts(self, view),
            None => vec![spectra::chart(self)],
        }
    }

    /// The cautions about the curves that the view draws.
    pub fn cautions(&self) -> Vec<Caution> {
        match self.state.display.of_records() {
            Some(view) => records::cautions(self, view),
            None => self.evaluation.cautions_with_remedies(),
        }
    }

    pub fn figure(&self) -> Figure {
        match self.state.display.of_records() {
            Some(view) => records::figure(self, view),
            None => spectra::figure(self),
        }
    }
}
