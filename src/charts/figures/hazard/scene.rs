//! What the Hazard page draws from.

use crate::science::hazard::{Controlling, HazardAtPeriod, HazardError, UniformHazard};
use crate::study::jobs::Results;
use crate::study::settings::{HazardView, State};

#[derive(Clone, Copy)]
pub struct HazardScene<'a> {
    pub state: &'a State,
    pub results: &'a Results,
    /// The period at which the spectrum is read: the state's own, or the one under the pointer. It does not change the
    /// hazard curve.
    pub cursor_s: f64,
}

impl<'a> HazardScene<'a> {
    pub fn new(state: &'a State, results: &'a Results) -> Self {
        Self { state, results, cursor_s: state.display.cursor_s }
    }

    pub(super) fn view(&self) -> HazardView {
        self.state.display.hazard_view
    }

    pub fn hazard(&self) -> Option<&'a HazardAtPeriod> {
        self.results.hazard.as_ref()?.as_ref().ok()
    }

    pub fn controlling(&self) -> Option<&'a Controlling> {
        self.hazard()?.controlling.as_ref().ok()
    }

    pub(super) fn uniform(&self) -> Option<&'a UniformHazard> {
        self.results.uniform_hazard.as_ref().filter(|uniform| !uniform.total.spectrum.ordinates.is_empty())
    }

    /// Why some or all of the view is missing.
    pub fn error(&self) -> Option<&'a HazardError> {
        self.results.hazard.as_ref()?.as_ref().map_or_else(Some, |hazard| hazard.controlling.as_ref().err())
    }

    /// The view's numbers as CSV; `None` until they are computed.
    pub fn csv(&self) -> Option<String> {
        match self.view() {
            HazardView::Curve => self.hazard().map(HazardAtPeriod::csv),
            HazardView::Spectrum => self.uniform().map(UniformHazard::csv),
            HazardView::Energy => {
                let controlling = self.controlling()?;
                Some(controlling.deaggregation.csv_beside(controlling.of_energy.as_ref()?))
            }
        }
    }
}
