//! The hazard at one period: its curve, and the earthquakes behind the level at the return period.

use serde::{Deserialize, Serialize};

use super::energy::{energy_motions, share_beyond};
use super::motions::{MOSTLY, Outside};
use super::shaking::Shaking;
use super::{Deaggregation, HazardError, HazardRequest};
use crate::base::progress::Progress;
use crate::science::simulate::EnergyCurve;
use crate::science::spectrum::{Spectrum, chance_words, conditional_mean, log_spaced};

/// The levels of a drawn curve, sixteen to a decade.
pub fn drawn_levels_g() -> Vec<f64> {
    log_spaced(1e-5, 10.0, 97)
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HazardAtPeriod {
    pub request: HazardRequest,
    pub period_s: f64,
    /// For each source, the annual rate at which it exceeds each of [`drawn_levels_g`].
    pub rates_by_source: Vec<Vec<f64>>,
    /// The curve stands even if the return period is out of its reach.
    pub controlling: Result<Controlling, HazardError>,
    pub cautions: Vec<String>,
}

/// What governs the level at the return period.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Controlling {
    pub deaggregation: Deaggregation,
    /// Of EV, as an illustration. Its level is that of ω·EV.
    pub of_energy: Option<Deaggregation>,
    pub outside: Outside,
    /// The conditional mean spectrum of the modal earthquake, given that level.
    pub conditional_mean: Spectrum,
    /// The model's, on the modal earthquake.
    pub notes: Vec<String>,
}

impl HazardRequest {
    /// EV is deaggregated too if there are `energy_ratios`, which are for this period.
    pub async fn at_period(
        self,
        period_s: f64,
        energy_ratios: &[EnergyCurve],
        progress: &Progress,
    ) -> Result<HazardAtPeriod, HazardError> {
        let (motions, sources) = (self.motions(&[period_s], &progress.step(0, 2)).await?, self.sources.0.len());
        let (shaking, levels_g) = (motions.at(0), drawn_levels_g());
        let mut rates_by_source = vec![Vec::new(); sources];
        for (index, level_g) in levels_g.iter().enumerate() {
            for (source, rates) in rates_by_source.iter_mut().enumerate() {
                rates.push(shaking.of_source(source).rate_above(level_g.ln()));
            }
            progress.step(1, 2).pause(index, levels_g.len()).await;
        }
        let deaggregate = |shaking| Ok(Deaggregation::of(shaking, motions.ln_level(shaking)?, sources));
        let of_energy = (!energy_ratios.is_empty()).then(|| energy_motions(shaking, energy_ratios));
        let mut cautions = self.caveats();
        let controlling = deaggregate(shaking).and_then(|deaggregation| {
            let outside = motions.outside(0, deaggregation.level_g);
            let modal = self.predict(&deaggregation.mode().earthquake, &[period_s], false);
            cautions.splice(0..0, outside.caution("At this period").into_iter().chain(deaggregation.caveat()));
            let beyond = of_energy.as_ref().map(|_| share_beyond(shaking, deaggregation.level_g.ln(), energy_ratios));
            cautions.extend(beyond.filter(|&share| share > MOSTLY).map(|share| {
                let share = chance_words(share);
                format!("EV/PSV is held beyond its simulations, where {share} of this hazard lies. The shift is then too small.")
            }));
            cautions.extend(modal.caveats.iter().map(|words| format!("{}: {words}", self.scenario.model.name)));
            let epsilon = modal.spectrum.epsilon_of(period_s, deaggregation.level_g);
            Ok(Controlling {
                of_energy: of_energy
                    .as_deref()
                    .map(|motions| deaggregate(Shaking { motions, ..shaking }))
                    .transpose()?,
                conditional_mean: epsilon.map(|at| conditional_mean(&modal.spectrum, period_s, at)).unwrap_or_default(),
                deaggregation,
                outside,
                notes: modal.notes,
            })
        });
        Ok(HazardAtPeriod { request: self, period_s, rates_by_source, controlling, cautions })
    }
}

impl HazardAtPeriod {
    /// Of all the sources together, at each of [`drawn_levels_g`].
    pub fn total_rates(&self) -> Vec<f64> {
        let total = |level: usize| self.rates_by_source.iter().map(|rates| rates[level]).sum();
        (0..self.rates_by_source[0].len()).map(total).collect()
    }
}
