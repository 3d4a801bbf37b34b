//! Scaling the suite to a target, which needs the records' spectra whatever the view shows.

use super::job::Runner;
use crate::base::progress::Progress;
use crate::base::shared::Shared;
use crate::science::spectrum::Spectrum;
use crate::science::suite::{Factors, Periods, ScalingError, Suite, fitted_factors};
use crate::study::Study;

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
}
