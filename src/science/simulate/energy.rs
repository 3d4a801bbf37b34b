//! Input energy against PSV in suites of synthetic records, laid out as Chapman and Snoke's Figure 5.

use serde::{Deserialize, Serialize};

use super::synthetic::Synthesizer;
use super::{Parameters, Simulation, SimulationError, SiteAmplification};
use crate::base::progress::Progress;
use crate::science::records::{Channel, Extras, response};
use crate::science::spectrum::{Damping, Ordinate};

/// A suite of records for each magnitude at each distance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Suites<'a> {
    pub magnitudes: &'a [f64],
    pub distances_km: &'a [f64],
    /// The number of records for each magnitude and distance.
    pub records: usize,
}

impl Suites<'_> {
    pub const USUAL: Self = Self {
        magnitudes: &[5.5, 6.5, 7.5],
        distances_km: &[10.0, 15.0, 25.0, 40.0, 60.0, 90.0, 135.0, 200.0],
        records: 32,
    };

    /// Computes one curve of EV/PSV against distance for each magnitude. Every suite has the same seeds, which keeps
    /// the curves smoother.
    pub async fn energy_ratios(
        &self,
        parameters: Parameters,
        site: &SiteAmplification,
        period_s: f64,
        damping: Damping,
        progress: &Progress,
    ) -> Result<Vec<EnergyCurve>, SimulationError> {
        let mut curves = Vec::new();
        for (curve, &magnitude) in self.magnitudes.iter().enumerate() {
            let mut points = Vec::new();
            for (point, &distance_km) in self.distances_km.iter().enumerate() {
                let progress = progress.step(curve, self.magnitudes.len()).step(point, self.distances_km.len());
                let simulation = Simulation::new(parameters, site, magnitude, distance_km);
                let ev_over_psv = self.geometric_mean(&simulation, period_s, damping, &progress).await?;
                points.push(EnergyRatio { distance_km, ev_over_psv });
            }
            curves.push(EnergyCurve { magnitude, points });
        }
        Ok(curves)
    }

    /// The geometric mean of EV/PSV over one scenario's suite, whose seeds count from 1.
    async fn geometric_mean(
        &self,
        simulation: &Simulation<'_>,
        period_s: f64,
        damping: Damping,
        progress: &Progress,
    ) -> Result<f64, SimulationError> {
        let records = self.records.max(1);
        let synthesizer = Synthesizer::new(simulation, &progress.step(0, records + 1)).await?;
        let mut ln_sum = 0.0;
        for seed in 1..=records {
            let progress = progress.step(seed, records + 1);
            let channel = synthesizer.record(seed as u64, &progress.step(0, 2)).await?;
            let ratio = ev_over_psv(&channel, period_s, damping, &progress.step(1, 2)).await;
            ln_sum += ratio.ok_or(SimulationError::Period)?.ln();
        }
        Ok((ln_sum / records as f64).exp())
    }
}

/// The velocity equivalent of the input energy over PSV, or `None` for a period that the oscillator refuses.
async fn ev_over_psv(channel: &Channel, period_s: f64, damping: Damping, progress: &Progress) -> Option<f64> {
    let extras = Extras { energy: true, ..Extras::default() };
    let peaks = response(channel, &[period_s], damping, extras, progress).await;
    let peak = peaks.first()?;
    Some(peak.ev_cm_s()? / Ordinate::from_sd(period_s, peak.sd_cm).psv_cm_s)
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EnergyCurve {
    pub magnitude: f64,
    pub points: Vec<EnergyRatio>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct EnergyRatio {
    pub distance_km: f64,
    /// The geometric mean of EV/PSV over the suite.
    pub ev_over_psv: f64,
}
