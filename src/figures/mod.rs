//! From an evaluation to the chart of each view. No seismology and no browser.

mod adrs;
mod coefficients;
mod figure;
mod look;
mod period_axis;
mod points;
mod relative;
mod spectra;
mod trends;

pub use figure::Figure;
pub use look::look;
pub use period_axis::period_at;
pub use points::plotted_points;
pub use relative::STRIKE_SLIP_BASE;

use crate::models::Context;
use crate::plot::Chart;
use crate::study::{Evaluation, State, View};

/// What every view draws from.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub state: &'a State,
    pub evaluation: &'a Evaluation,
    pub context: Context<'a>,
    /// The state's own period, or the one under the pointer.
    pub cursor_s: f64,
}

impl Scene<'_> {
    pub fn charts(&self) -> Vec<Chart> {
        vec![self.chart()]
    }

    /// Views that are tables are illustrated by the tripartite plot.
    pub fn chart(&self) -> Chart {
        match self.state.display.view {
            View::Tripartite | View::Table | View::Factors => spectra::tripartite(self),
            View::Psa => spectra::against_period(self, crate::spectrum::Quantity::Psa),
            View::Sd => spectra::against_period(self, crate::spectrum::Quantity::Sd),
            View::Adrs => adrs::chart(self),
            View::Attenuation => trends::attenuation(self),
            View::Scaling => trends::magnitude_scaling(self),
            View::Ratio => relative::ratio(self),
            View::Shape => relative::shape(self),
            View::Coefficients => coefficients::chart(self),
        }
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
