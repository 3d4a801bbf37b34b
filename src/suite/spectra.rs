//! The spectra of a suite at one damping.

use super::statistics::{geometric_mean, larger, mean};
use super::{Combination, RecordCurve, RecordKind, Suite};
use crate::progress::Progress;
use crate::records::{Extras, Pair, response, rotated, rotd_ground_peaks};
use crate::shared::Shared;
use crate::spectrum::{
    Damping, G_CM_S2, Ordinate, PERIOD_SPAN_S, Peak, STANDARD_PERIODS_S, Spectrum, log_spaced, merged,
};

const PERIODS: usize = 200;

/// 200 periods in equal ratios, of which the nearest to each standard period is moved onto it.
pub fn record_periods() -> Vec<f64> {
    let mut periods_s = log_spaced(PERIOD_SPAN_S.low, PERIOD_SPAN_S.high, PERIODS);
    for standard_s in STANDARD_PERIODS_S {
        let share = (standard_s / PERIOD_SPAN_S.low).ln() / (PERIOD_SPAN_S.high / PERIOD_SPAN_S.low).ln();
        periods_s[(share * (PERIODS - 1) as f64).round() as usize] = standard_s;
    }
    periods_s
}

/// All that [`SuiteSpectra`] depend on, besides their periods.
#[derive(Clone, Debug, PartialEq)]
pub struct SpectraRequest {
    pub suite: Shared<Suite>,
    pub damping: Damping,
    pub extras: Extras,
    pub combinations: Vec<Combination>,
    /// RotD50 and RotD100 do not need the channels' own spectra.
    pub needs_channels: bool,
}

#[derive(Clone, Debug)]
pub struct SuiteSpectra {
    pub request: SpectraRequest,
    /// The channels, the combinations of each pair, and the mean.
    pub curves: Vec<RecordCurve>,
}

#[derive(Default)]
struct Rotations {
    rotd50: Spectrum,
    rotd100: Spectrum,
}

/// Rotating the ground motion itself takes time, and its peaks are needed only once.
#[derive(Clone, Copy, PartialEq)]
enum GroundPeaks {
    Rotate,
    Skip,
}

impl SpectraRequest {
    /// Everything that the CSV holds. One pair's mean would add nothing to its other combinations.
    pub fn complete(suite: Shared<Suite>, damping: Damping) -> Self {
        let channels_of_one_pair = if suite.pairs.is_empty() { 0 } else { 2 };
        let mut combinations =
            vec![Combination::Geomean, Combination::Larger, Combination::RotD50, Combination::RotD100];
        combinations.extend((suite.horizontals().len() > channels_of_one_pair).then_some(Combination::Mean));
        Self { suite, damping, extras: Extras { absolute: true, energy: true }, combinations, needs_channels: true }
    }

    pub async fn compute(self, periods_s: &[f64], progress: &Progress) -> SuiteSpectra {
        let curves = self.curves(&merged(periods_s.iter().copied()), GroundPeaks::Rotate, progress).await;
        SuiteSpectra { request: self, curves }
    }

    async fn curves(&self, periods_s: &[f64], peaks: GroundPeaks, progress: &Progress) -> Vec<RecordCurve> {
        let suite = &*self.suite;
        let rotates = self.combinations.iter().any(|combination| combination.is_rotated());
        let steps = suite.channels.len() + if rotates { suite.pairs.len() } else { 0 };
        let mut curves = Vec::new();
        for (index, measured) in suite.channels.iter().enumerate() {
            let periods_s = if self.needs_channels { periods_s } else { &[] };
            let responses =
                response(&measured.channel, periods_s, self.damping, self.extras, &progress.step(index, steps)).await;
            curves.push(RecordCurve::of_channel(index, measured, &responses));
        }
        for (index, &pair) in suite.pairs.iter().enumerate() {
            let share = progress.step(suite.channels.len() + index, steps);
            let rotations =
                if rotates { self.rotations(pair, periods_s, peaks, &share).await } else { Rotations::default() };
            for &combination in &self.combinations {
                let kind = RecordKind::Pair { index, combination };
                let members = [&curves[pair.first], &curves[pair.second]];
                curves.push(match combination {
                    Combination::RotD50 => RecordCurve::without_energies(kind, rotations.rotd50.clone()),
                    Combination::RotD100 => RecordCurve::without_energies(kind, rotations.rotd100.clone()),
                    Combination::Geomean => RecordCurve::combined(kind, &members, geometric_mean),
                    Combination::Larger => RecordCurve::combined(kind, &members, larger),
                    Combination::Mean => continue,
                });
            }
        }
        let members: Vec<&RecordCurve> = suite.horizontals().into_iter().map(|index| &curves[index]).collect();
        if members.len() > 1 && self.combinations.contains(&Combination::Mean) {
            curves.push(RecordCurve::combined(RecordKind::Mean { channels: members.len() }, &members, mean));
        }
        curves
    }

    /// Channels are paired only if they can be rotated, so a refusal here gives empty spectra.
    async fn rotations(&self, pair: Pair, periods_s: &[f64], peaks: GroundPeaks, progress: &Progress) -> Rotations {
        let (a, b) = (&self.suite.channels[pair.first].channel, &self.suite.channels[pair.second].channel);
        let responses = rotated(a, b, periods_s, self.damping, progress).await.unwrap_or_default();
        let mut rotd50: Spectrum = responses.iter().map(|at| Ordinate::from_sd(at.period_s, at.rotd50_sd_cm)).collect();
        let mut rotd100: Spectrum =
            responses.iter().map(|at| Ordinate::from_sd(at.period_s, at.rotd100_sd_cm)).collect();
        if peaks == GroundPeaks::Rotate
            && let Ok(ground) = rotd_ground_peaks(a, b, &Progress::default()).await
        {
            rotd50.pga_g = Some(Peak::exact(ground.pga_cm_s2.rotd50 / G_CM_S2));
            rotd50.pgv_cm_s = Some(Peak::exact(ground.pgv_cm_s.rotd50));
            rotd100.pga_g = Some(Peak::exact(ground.pga_cm_s2.rotd100 / G_CM_S2));
            rotd100.pgv_cm_s = Some(Peak::exact(ground.pgv_cm_s.rotd100));
        }
        Rotations { rotd50, rotd100 }
    }
}

impl SuiteSpectra {
    /// A copy that is also exact at one more period: a record's spectrum is too jagged to interpolate.
    pub async fn with_period(&self, period_s: f64, progress: &Progress) -> Self {
        if STANDARD_PERIODS_S.contains(&period_s) {
            return self.clone();
        }
        let extra = self.request.curves(&[period_s], GroundPeaks::Skip, progress).await;
        let curves = self.curves.iter().zip(&extra).map(|(curve, extra)| curve.joined(extra)).collect();
        Self { request: self.request.clone(), curves }
    }
}
