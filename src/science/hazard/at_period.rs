//! The hazard at one period: the hazard curves, and the earthquakes that control the level at the return period.

use serde::{Deserialize, Serialize};

use super::energy::{deaggregate_energy, energy_caution};
use super::integral::HazardIntegral;
use super::motions::{Extrapolation, GroundMotions};
use super::{Deaggregation, HazardError, HazardRequest};
use crate::base::progress::Progress;
use crate::science::simulate::EnergyCurve;
use crate::science::spectrum::{Spectrum, conditional_mean, log_spaced};

/// The levels of PSA at which a hazard curve is drawn, sixteen to a decade.
pub fn drawn_levels_g() -> Vec<f64> {
    log_spaced(1e-5, 10.0, 97)
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HazardAtPeriod {
    pub request: HazardRequest,
    pub period_s: f64,
    /// For each source, the annual rate at which it exceeds each of [`drawn_levels_g`].
    pub rates_by_source: Vec<Vec<f64>>,
    /// This is an error if no level has the return period. The hazard curves are valid even then.
    pub controlling: Result<Controlling, HazardError>,
    pub cautions: Vec<String>,
}

/// The earthquakes that control the level at the return period.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Controlling {
    pub deaggregation: Deaggregation,
    /// The deaggregation of EV, which is an illustration. Its level is that of ω·EV.
    pub of_energy: Option<Deaggregation>,
    pub outside: Extrapolation,
    /// The conditional mean spectrum of the modal earthquake, given the level at the return period.
    pub conditional_mean: Spectrum,
    /// The model's notes on the modal earthquake.
    pub notes: Vec<String>,
}

impl HazardRequest {
    /// Computes the hazard curves at one period, and deaggregates the hazard at the return period. EV is deaggregated
    /// too if there are `energy_ratios`, which must be for this period.
    pub async fn at_period(
        self,
        period_s: f64,
        energy_ratios: &[EnergyCurve],
        progress: &Progress,
    ) -> Result<HazardAtPeriod, HazardError> {
        let motions = self.motions(&[period_s], &progress.step(0, 2)).await?;
        let rates_by_source = hazard_curves(motions.integral(0), self.sources.0.len(), &progress.step(1, 2)).await;
        let (controlling, cautions) = match self.at_return_period(&motions, period_s, energy_ratios) {
            Ok((controlling, cautions)) => (Ok(controlling), cautions),
            Err(error) => (Err(error), self.caveats()),
        };
        Ok(HazardAtPeriod { request: self, period_s, rates_by_source, controlling, cautions })
    }

    /// Finds the earthquakes that control the level at the return period, and all the cautions on that result.
    fn at_return_period(
        &self,
        motions: &GroundMotions,
        period_s: f64,
        energy_ratios: &[EnergyCurve],
    ) -> Result<(Controlling, Vec<String>), HazardError> {
        let integral = motions.integral(0);
        let deaggregation = motions.deaggregate(integral)?;
        let level_g = deaggregation.level_g;
        let of_energy = deaggregate_energy(motions, integral, energy_ratios)?;
        let outside = motions.outside(0, level_g);
        let modal = self.predict(&deaggregation.mode().earthquake, &[period_s], false);
        let conditional_mean = conditional_mean_spectrum(&modal.spectrum, period_s, level_g);

        let mut cautions = Vec::new();
        cautions.extend(outside.caution("At this period"));
        cautions.extend(deaggregation.caveat());
        cautions.extend(self.caveats());
        cautions.extend(energy_caution(integral, level_g, energy_ratios));
        cautions.extend(modal.caveats.iter().map(|caveat| format!("{}: {caveat}", self.scenario.model.name)));
        Ok((Controlling { deaggregation, of_energy, outside, conditional_mean, notes: modal.notes }, cautions))
    }
}

/// Each source's hazard curve: its annual rate of exceedance at each of [`drawn_levels_g`].
async fn hazard_curves(integral: HazardIntegral<'_>, source_count: usize, progress: &Progress) -> Vec<Vec<f64>> {
    let levels_g = drawn_levels_g();
    let mut rates_by_source = vec![Vec::new(); source_count];
    for (index, level_g) in levels_g.iter().enumerate() {
        for (source, rates) in rates_by_source.iter_mut().enumerate() {
            rates.push(integral.of_source(source).exceedance_rate(level_g.ln()));
        }
        progress.pause(index, levels_g.len()).await;
    }
    rates_by_source
}

/// The mean spectrum of an earthquake, given that its PSA at `period_s` is `level_g`. The result is empty if the
/// `median` spectrum has no value or no σ at that period.
fn conditional_mean_spectrum(median: &Spectrum, period_s: f64, level_g: f64) -> Spectrum {
    let epsilon = median.epsilon_of(period_s, level_g);
    epsilon.map(|epsilon| conditional_mean(median, period_s, epsilon)).unwrap_or_default()
}

impl HazardAtPeriod {
    /// The total hazard curve: the annual rate of exceedance at each of [`drawn_levels_g`], summed over the sources.
    pub fn total_rates(&self) -> Vec<f64> {
        let total = |level: usize| self.rates_by_source.iter().map(|rates| rates[level]).sum();
        (0..self.rates_by_source[0].len()).map(total).collect()
    }
}
