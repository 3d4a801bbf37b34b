//! From an evaluation to the chart of each view.

mod adrs;
mod buildings;
mod coefficients;
mod cross_section;
mod figure;
mod fitted_curves;
mod hazard;
mod inelastic;
mod look;
mod one_building;
mod period_axis;
mod playback;
mod points;
mod preview;
mod processing;
mod recorded;
mod regression;
mod relative;
mod scene;
mod site_response;
mod source;
mod spectra;
mod street;
mod suite;
#[cfg(test)]
mod tests;
mod traces;
mod trends;

pub use cross_section::cross_section;
pub use figure::Figure;
pub use hazard::{HazardScene, Plan, source_look};
pub use look::Look;
pub use period_axis::period_at;
pub use points::plotted_points;
pub use preview::preview;
pub use relative::STRIKE_SLIP_BASE;
pub use scene::Scene;
pub use source::{Fact, SiteScene};

use crate::charts::drawing::limit_charts;
use crate::study::Files;
use crate::study::evaluation::Evaluation;
use crate::study::jobs::Results;
use crate::study::settings::{Page, State};

/// The figure of the page that the state shows. The Hazard and Fit pages have none until they have a result.
pub fn page_figure(state: &State, files: &Files, results: &Results, evaluation: &Evaluation) -> Option<Figure> {
    let mut figure = match state.display.page {
        Page::Spectra | Page::Records => Scene::new(state, files, results, evaluation).figure(),
        Page::Hazard => HazardScene::new(state, results).figure()?,
        Page::Site => SiteScene::new(state, files.column.as_deref()).figure(results.energy_ratios()),
        Page::Fit => regression::fit_figure(results.shown_fit.as_ref()?.as_ref().ok()?, state.fit.panel),
    };
    limit_charts(&mut figure.charts, state.display.limits);
    Some(figure)
}
