//! The Site and source page. "The paper" is Boore and Joyner (1991), whose stochastic model the page explores.

mod scene;
mod soil;
mod source;

pub use scene::{Fact, SiteScene};
pub(super) use soil::profile;

use super::figure::Figure;
use crate::charts::drawing::Chart;
use crate::science::models::stochastic;
use crate::science::simulate::EnergyCurve;
use crate::study::settings::SitePanel;

impl SiteScene<'_> {
    /// `energy_ratios` are empty until they have been simulated.
    pub fn chart(&self, energy_ratios: &[EnergyCurve]) -> Chart {
        match self.state.display.site_panel {
            SitePanel::Response => source::response(self),
            SitePanel::Fourier => source::fourier(self),
            SitePanel::Profile => soil::profile(&self.column),
            SitePanel::Amplification => soil::amplification(self),
            SitePanel::Impulse => soil::impulse(self),
            SitePanel::Reverberations => soil::reverberations(self),
            SitePanel::Filters => soil::filters(self),
            SitePanel::Misfit => source::misfit(self),
            SitePanel::Energy => source::energy(self, energy_ratios),
        }
    }

    pub fn figure(&self, energy_ratios: &[EnergyCurve]) -> Figure {
        let sentence = |facts: Vec<Fact>| {
            facts.iter().map(|fact| format!("{} {}", fact.name, fact.value)).collect::<Vec<_>>().join("; ") + "."
        };
        let facts = [self.earthquake_facts(), self.column_facts()].map(sentence);
        let remarks = [self.scenario.describe() + "."].into_iter().chain(facts).chain(self.cautions());
        Figure {
            charts: vec![self.chart(energy_ratios)],
            remarks: remarks.collect(),
            sources: vec![stochastic::MODEL.citation],
        }
    }
}
