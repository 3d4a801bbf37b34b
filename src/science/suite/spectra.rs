//! The spectra of a suite at one damping.

use super::statistics::{geometric_mean, larger, mean};
use super::{Combination, RecordCurve, RecordKind, Suite, Treatments};
use crate::base::progress::Progress;
use crate::base::shared::Shared;
use crate::base::span::Span;
use crate::science::records::{Bilinear, Extras, Pair, inelastic_response, response, rotated, rotd_ground_peaks};
use crate::science::spectrum::{
    Damping, G_CM_S2, Ordinate, PERIOD_SPAN_S, Peak, STANDARD_PERIODS_S, Spectrum, Yielded, log_spaced, merged,
};

/// Yielding costs far more, and most at the shortest periods, so the page computes it over fewer.
pub const INELASTIC_PERIODS_S: Span = Span::new(0.05, 5.0);

/// Periods in equal ratios, of which the nearest to each standard period is moved onto it.
fn spaced_periods(span_s: Span, count: usize) -> Vec<f64> {
    let mut periods_s = log_spaced(span_s.low, span_s.high, count);
    for standard_s in STANDARD_PERIODS_S.into_iter().filter(|&period_s| span_s.contains(period_s)) {
        let share = (standard_s / span_s.low).ln() / (span_s.high / span_s.low).ln();
        periods_s[(share * (count - 1) as f64).round() as usize] = standard_s;
    }
    periods_s
}

pub fn record_periods() -> Vec<f64> {
    spaced_periods(PERIOD_SPAN_S, 200)
}

/// All that [`SuiteSpectra`] depend on, besides their periods.
#[derive(Clone, Debug, PartialEq)]
pub struct SpectraRequest {
    pub suite: Shared<Suite>,
    pub damping: Damping,
    pub extras: Extras,
    pub combinations: Vec<Combination>,
    /// The places of those whose own spectra are wanted. All but RotD50 and RotD100 are made of them.
    pub channels: Vec<usize>,
    pub yielding: Option<Bilinear>,
}

#[derive(Clone, Debug)]
pub struct SuiteSpectra {
    pub request: SpectraRequest,
    /// The channels, and the combinations of each pair.
    pub curves: Vec<RecordCurve>,
}

#[derive(Default)]
struct Rotations {
    rotd50: Spectrum,
    rotd100: Spectrum,
}

/// What one pass over the suite computes. Periods rise.
#[derive(Clone, Copy)]
struct Pass<'a> {
    periods_s: &'a [f64],
    inelastic_periods_s: &'a [f64],
    /// Rotating the ground motion itself takes time, and its peaks are needed only once.
    rotates_ground: bool,
}

impl SpectraRequest {
    pub fn of_nothing(suite: Shared<Suite>, damping: Damping) -> Self {
        Self {
            suite,
            damping,
            extras: Extras::default(),
            combinations: Vec::new(),
            channels: Vec::new(),
            yielding: None,
        }
    }

    /// Everything elastic that the CSV holds. One pair's mean would add nothing to its other combinations.
    pub fn complete(suite: Shared<Suite>, damping: Damping) -> Self {
        let channels_of_one_pair = if suite.pairs.is_empty() { 0 } else { 2 };
        let mut combinations =
            vec![Combination::Geomean, Combination::Larger, Combination::RotD50, Combination::RotD100];
        combinations.extend((suite.horizontals().len() > channels_of_one_pair).then_some(Combination::Mean));
        let (channels, extras) = ((0..suite.channels.len()).collect(), Extras { absolute: true, energy: true });
        Self { extras, combinations, channels, ..Self::of_nothing(suite, damping) }
    }

    pub async fn compute(self, periods_s: &[f64], progress: &Progress) -> SuiteSpectra {
        let periods_s = &merged(periods_s.iter().copied());
        let curves =
            self.curves(Pass { periods_s, inelastic_periods_s: periods_s, rotates_ground: true }, progress).await;
        SuiteSpectra { request: self, curves }
    }

    /// At the periods that a plot needs.
    pub async fn compute_for_plot(self, progress: &Progress) -> SuiteSpectra {
        let (periods_s, inelastic_periods_s) = (&record_periods(), &spaced_periods(INELASTIC_PERIODS_S, 100));
        let curves = self.curves(Pass { periods_s, inelastic_periods_s, rotates_ground: true }, progress).await;
        SuiteSpectra { request: self, curves }
    }

    async fn curves(&self, pass: Pass<'_>, progress: &Progress) -> Vec<RecordCurve> {
        let rotates = self.combinations.iter().any(|combination| combination.is_rotated());
        let steps = self.channels.len() + if rotates { self.suite.pairs.len() } else { 0 };
        let mut curves = Vec::new();
        for &index in &self.channels {
            curves.push(self.channel_curve(index, pass, &progress.step(curves.len(), steps)).await);
        }
        for (index, &pair) in self.suite.pairs.iter().enumerate() {
            let share = progress.step(self.channels.len() + index, steps);
            let rotations = if rotates { self.rotations(pair, pass, &share).await } else { Rotations::default() };
            for &combination in &self.combinations {
                let kind = RecordKind::Pair { index, combination };
                let members = self.channels.iter().zip(&curves).filter(|(channel, _)| pair.contains(**channel));
                let members: Vec<&RecordCurve> = members.map(|(_, curve)| curve).collect();
                curves.push(match combination {
                    Combination::RotD50 => RecordCurve::elastic_only(kind, rotations.rotd50.clone()),
                    Combination::RotD100 => RecordCurve::elastic_only(kind, rotations.rotd100.clone()),
                    Combination::Geomean => RecordCurve::combined(kind, &members, geometric_mean),
                    Combination::Larger => RecordCurve::combined(kind, &members, larger),
                    Combination::Mean => continue,
                });
            }
        }
        curves
    }

    async fn channel_curve(&self, index: usize, pass: Pass<'_>, progress: &Progress) -> RecordCurve {
        let measured = &self.suite.channels[index];
        // The elastic part is much the quicker.
        let elastic_share = progress.step(0, if self.yielding.is_some() { 100 } else { 1 });
        let responses = response(&measured.channel, pass.periods_s, self.damping, self.extras, &elastic_share).await;
        let mut curve = RecordCurve::of_channel(index, measured, &responses);
        if let Some(structure) = self.yielding {
            let responses = inelastic_response(&measured.channel, pass.inelastic_periods_s, structure, progress).await;
            curve.yielded = Yielded {
                at_yield: responses.iter().map(|at| Ordinate::from_sd(at.period_s, at.yield_cm)).collect(),
                at_peak: responses.iter().map(|at| Ordinate::from_sd(at.period_s, at.peak_cm)).collect(),
            };
            curve.cut_short_s = Span::around(responses.iter().filter(|at| at.is_cut_short).map(|at| at.period_s));
        }
        curve
    }

    /// Channels are paired only if they can be rotated, so a refusal here gives empty spectra.
    async fn rotations(&self, pair: Pair, pass: Pass<'_>, progress: &Progress) -> Rotations {
        let (a, b) = (&self.suite.channels[pair.first].channel, &self.suite.channels[pair.second].channel);
        let responses = rotated(a, b, pass.periods_s, self.damping, progress).await.unwrap_or_default();
        let mut rotd50: Spectrum = responses.iter().map(|at| Ordinate::from_sd(at.period_s, at.rotd50_sd_cm)).collect();
        let mut rotd100: Spectrum =
            responses.iter().map(|at| Ordinate::from_sd(at.period_s, at.rotd100_sd_cm)).collect();
        if pass.rotates_ground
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
    pub async fn with_period(&self, period_s: Option<f64>, progress: &Progress) -> Self {
        let Some(period_s) = period_s.filter(|period_s| !STANDARD_PERIODS_S.contains(period_s)) else {
            return self.clone();
        };
        let periods_s = &[period_s];
        let inelastic_periods_s = if INELASTIC_PERIODS_S.contains(period_s) { &periods_s[..] } else { &[] };
        let extra = self.request.curves(Pass { periods_s, inelastic_periods_s, rotates_ground: false }, progress).await;
        let curves = self.curves.iter().zip(&extra).map(|(curve, extra)| curve.joined(extra)).collect();
        Self { request: self.request.clone(), curves }
    }

    /// Each curve with its recording's factor, and then, if it was asked for, the mean of the horizontal channels that count.
    pub fn scaled(&self, treatments: &Treatments) -> Vec<RecordCurve> {
        let mut curves: Vec<RecordCurve> =
            self.curves.iter().map(|curve| curve.scaled(treatments.factor_of(curve.kind))).collect();
        let counts = |curve: &&RecordCurve| matches!(curve.kind, RecordKind::Channel { index, vertical: false } if treatments.of_channel(index).counts);
        let members: Vec<&RecordCurve> = curves.iter().filter(counts).collect();
        if members.len() > 1 && self.request.combinations.contains(&Combination::Mean) {
            curves.push(RecordCurve::combined(RecordKind::Mean { channels: members.len() }, &members, mean));
        }
        curves
    }
}
