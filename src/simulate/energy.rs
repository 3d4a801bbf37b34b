//! Input energy against PSV in suites of synthetic records, laid out as Chapman and Snoke's Figure 5.

use super::synthetic::Synthesizer;
use super::{Parameters, Scenario, SimulationError, Site};
use crate::progress::Progress;
use crate::records::{Wanted, response};
use crate::spectrum::{Damping, Ordinate};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Suites<'a> {
    pub magnitudes: &'a [f64],
    pub distances_km: &'a [f64],
    /// How many records each magnitude and distance gets.
    pub records: usize,
}

impl Suites<'_> {
    pub const USUAL: Self = Self {
        magnitudes: &[5.5, 6.5, 7.5],
        distances_km: &[10.0, 15.0, 25.0, 40.0, 60.0, 90.0, 135.0, 200.0],
        records: 32,
    };

    /// One curve a magnitude. Every suite has the same seeds, which keeps the curves smoother.
    pub async fn energy_ratios(
        &self,
        parameters: Parameters,
        site: &Site,
        period_s: f64,
        damping: Damping,
        progress: &Progress,
    ) -> Result<Vec<EnergyCurve>, SimulationError> {
        let records = self.records.max(1);
        let mut curves = Vec::new();
        for (row, &magnitude) in self.magnitudes.iter().enumerate() {
            let mut points = Vec::new();
            for (column, &distance_km) in self.distances_km.iter().enumerate() {
                let suite = progress.step(row, self.magnitudes.len()).step(column, self.distances_km.len());
                let scenario = Scenario::new(parameters, site, magnitude, distance_km);
                let synthesizer = Synthesizer::new(&scenario, &suite.step(0, records + 1)).await?;
                let mut ln_sum = 0.0;
                for seed in 1..=records {
                    let share = suite.step(seed, records + 1);
                    let channel = synthesizer.record(seed as u64, &share.step(0, 2)).await?;
                    let wanted = Wanted { energy: true, ..Wanted::default() };
                    let peaks = response(&channel, &[period_s], damping, wanted, &share.step(1, 2)).await;
                    let (ev_cm_s, sd_cm) = peaks
                        .first()
                        .and_then(|peak| Some((peak.ev_cm_s()?, peak.sd_cm)))
                        .ok_or(SimulationError::Period)?;
                    ln_sum += (ev_cm_s / Ordinate::from_sd(period_s, sd_cm).psv_cm_s).ln();
                }
                points.push((distance_km, (ln_sum / records as f64).exp()));
            }
            curves.push(EnergyCurve { magnitude, points });
        }
        Ok(curves)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct EnergyCurve {
    pub magnitude: f64,
    /// Distance in km, and the suite's geometric mean of EV/PSV.
    pub points: Vec<(f64, f64)>,
}
