//! Scaling the suite to a target, which needs the records' spectra whatever the view shows.

use super::job::Runner;
use crate::base::progress::Progress;
use crate::base::shared::Shared;
use crate::science::spectrum::Spectrum;
use crate::science::suite::{Factors, Periods, ScalingError, Suite, fitted_factors};
use crate::study::Study;
use crate::study::settings::{Display, State};

impl Study {
    /// Sets the factors of the recordings that count. `target` is an elastic spectrum.
    pub async fn scale_to(
        &mut self,
        target: &Spectrum,
        suite: &Shared<Suite>,
        runner: &impl Runner,
        progress: &Progress,
    ) -> Result<Factors, ScalingError> {
        let measure = self.state.records.measure;
        let request = measure.request(suite.clone(), self.state.record_damping());
        let spectra = request.compute(&Periods::for_plot(), runner, progress).await;
        let counting = self.files.treatments_of(suite, &self.state.records).counting();
        let recordings: Vec<_> =
            counting.iter().filter_map(|&place| measure.spectra(&suite.recordings[place], &spectra)).collect();
        let factors = fitted_factors(&recordings, target, self.state.scaling_periods_s())?;
        self.set_factors(suite, &counting, &factors.each);
        Ok(factors)
    }

    /// Whether the two studies are the same but for the page, its view and the limits of its axes. Factors that were
    /// fitted for one then hold for the other.
    pub fn differs_only_in_view_from(&self, other: &Self) -> bool {
        let Display { page, view, records_view, limits, .. } = other.state.display;
        let display = Display { page, view, records_view, limits, ..self.state.display.clone() };
        self.files == other.files && State { display, ..self.state.clone() } == other.state
    }
}
