//! From an evaluation to the chart of each view. No seismology and no browser.

mod adrs;
mod coefficients;
mod figure;
mod look;
mod period_axis;
mod points;
mod recorded;
mod regression;
mod relative;
mod site_response;
mod sketch;
mod source;
mod spectra;
mod trends;

pub use figure::Figure;
pub use look::look;
pub use period_axis::period_at;
pub use points::plotted_points;
pub use regression::fit_figure;
pub use relative::STRIKE_SLIP_BASE;
pub use sketch::{oscillator_sketch, preview};
pub use source::SiteScene;

use crate::models::Context;
use crate::plot::Chart;
use crate::study::{Bank, Evaluation, Oscillation, State, View};

/// What every view draws from.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub state: &'a State,
    pub evaluation: &'a Evaluation,
    pub context: Context<'a>,
    pub bank: &'a Bank,
    pub oscillation: Option<&'a Oscillation>,
    /// The state's own period, or the one under the pointer.
    pub cursor_s: f64,
}

impl Scene<'_> {
    /// Views that are tables are illustrated by the tripartite plot.
    pub fn charts(&self) -> Vec<Chart> {
        let view = self.state.display.view;
        if view.needs_records() && self.bank.loaded.is_empty() {
            let remarks = vec!["This view needs a record: open one, or simulate one.".into()];
            return vec![Chart { remarks, ..spectra::tripartite(self) }];
        }
        vec![match view {
            View::Traces => return recorded::traces(self),
            View::Oscillator => return recorded::oscillator(self),
            View::Residuals => recorded::residuals(self),
            View::Energy => recorded::energy(self),
            View::EnergyRatio => recorded::energy_ratio(self),
            View::Absolute => recorded::absolute(self),
            View::Tripartite | View::Table | View::Factors => spectra::tripartite(self),
            View::Psa => spectra::against_period(self, crate::spectrum::Quantity::Psa),
            View::Sd => spectra::against_period(self, crate::spectrum::Quantity::Sd),
            View::Adrs => adrs::chart(self),
            View::Attenuation => trends::attenuation(self),
            View::Scaling => trends::magnitude_scaling(self),
            View::Ratio => relative::ratio(self),
            View::Shape => relative::shape(self),
            View::Coefficients => coefficients::chart(self),
        }]
    }
}

#[cfg(test)]
mod tests;
