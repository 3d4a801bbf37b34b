//! The spectra of a suite at one damping.

use serde::{Deserialize, Serialize};

use super::statistics::{geometric_mean, larger, mean};
use super::{Combination, MeasuredChannel, RecordCurve, RecordKind, Suite, Treatments};
use crate::base::progress::Progress;
use crate::base::shared::Shared;
use crate::base::span::Span;
use crate::science::records::{Bilinear, Channel, Extras, inelastic_response, response, rotated, rotd_ground_peaks};
use crate::science::spectrum::{
    Damping, G_CM_S2, Ordinate, PERIOD_SPAN_S, Peak, STANDARD_PERIODS_S, Spectrum, Yielded, log_spaced, merged,
};

/// Inelastic spectra cost far more than elastic ones, most of all at short periods, so the page limits their range.
pub const INELASTIC_PERIODS_S: Span = Span::new(0.05, 5.0);

/// Spaces periods evenly on a log axis, and then moves the nearest one onto each standard period.
fn spaced_periods(span_s: Span, count: usize) -> Vec<f64> {
    let mut periods_s = log_spaced(span_s.low, span_s.high, count);
    for standard_s in STANDARD_PERIODS_S.into_iter().filter(|&period_s| span_s.contains(period_s)) {
        let share = (standard_s / span_s.low).ln() / (span_s.high / span_s.low).ln();
        periods_s[(share * (count - 1) as f64).round() as usize] = standard_s;
    }
    periods_s
}

/// The periods at which a record's elastic spectrum is computed, unless others are listed.
pub fn record_periods() -> Vec<f64> {
    spaced_periods(PERIOD_SPAN_S, 200)
}

/// Everything that [`SuiteSpectra`] depend on, except their periods.
#[derive(Clone, Debug, PartialEq)]
pub struct SpectraRequest {
    pub suite: Shared<Suite>,
    pub damping: Damping,
    pub extras: Extras,
    pub combinations: Vec<Combination>,
    /// The indices of the channels whose own spectra are wanted. Every combination except RotD50 and RotD100 is made
    /// from these spectra.
    pub channels: Vec<usize>,
    pub yielding: Option<Bilinear>,
}

#[derive(Clone, Debug)]
pub struct SuiteSpectra {
    pub request: SpectraRequest,
    /// The channels' curves, followed by the combinations of each pair.
    pub curves: Vec<RecordCurve>,
}

#[derive(Default)]
struct RotatedSpectra {
    rotd50: Spectrum,
    rotd100: Spectrum,
}

/// The periods at which spectra are computed, in rising order.
#[derive(Clone, Serialize, Deserialize)]
pub struct Periods {
    elastic_s: Vec<f64>,
    inelastic_s: Vec<f64>,
    /// Whether RotD50 and RotD100 get their PGA and PGV. Rotating the ground motion takes time, and is needed only once.
    rotates_ground: bool,
}

impl Periods {
    pub fn listed(periods_s: &[f64]) -> Self {
        let periods_s = merged(periods_s.iter().copied());
        Self { elastic_s: periods_s.clone(), inelastic_s: periods_s, rotates_ground: true }
    }

    pub fn for_plot() -> Self {
        let inelastic_s = spaced_periods(INELASTIC_PERIODS_S, 100);
        Self { elastic_s: record_periods(), inelastic_s, rotates_ground: true }
    }

    /// One period to add to those [for the plot](Self::for_plot). Returns `None` if they have it already.
    pub fn besides_plot(period_s: f64) -> Option<Self> {
        (!STANDARD_PERIODS_S.contains(&period_s)).then(|| Self {
            elastic_s: vec![period_s],
            inelastic_s: Vec::from_iter(INELASTIC_PERIODS_S.contains(period_s).then_some(period_s)),
            rotates_ground: false,
        })
    }
}

impl SpectraRequest {
    /// A request for no spectra, which the caller then fills in.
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

    /// Requests every elastic spectrum that the CSV holds. The mean is left out if there is only one pair, since it
    /// would add nothing to that pair's combinations.
    pub fn complete(suite: Shared<Suite>, damping: Damping) -> Self {
        let channels_of_one_pair = if suite.pairs.is_empty() { 0 } else { 2 };
        let mut combinations =
            vec![Combination::Geomean, Combination::Larger, Combination::RotD50, Combination::RotD100];
        combinations.extend((suite.horizontals().len() > channels_of_one_pair).then_some(Combination::Mean));
        let channels = (0..suite.channels.len()).collect();
        let extras = Extras { absolute: true, energy: true };
        Self { extras, combinations, channels, ..Self::of_nothing(suite, damping) }
    }

    /// Divides the work into one part for each pair, and one for each other channel.
    pub fn parts(&self, periods: &Periods) -> Vec<RecordingRequest> {
        let suite = &self.suite;
        let part = |indices: Vec<usize>, pair| RecordingRequest {
            channels: indices.into_iter().map(|index| (index, suite.channels[index].clone())).collect(),
            pair,
            damping: self.damping,
            extras: self.extras,
            combinations: self.combinations.clone(),
            yielding: self.yielding,
            periods: periods.clone(),
        };
        let mut parts = Vec::new();
        let mut unpaired = self.channels.clone();
        for (index, pair) in suite.pairs.iter().enumerate().filter(|_| !self.combinations.is_empty()) {
            let wanted = unpaired.extract_if(.., |&mut channel| pair.contains(channel)).collect();
            let both = [pair.first, pair.second].map(|channel| suite.channels[channel].channel.clone());
            parts.push(part(wanted, Some((index, both))));
        }
        parts.extend(unpaired.into_iter().map(|index| part(vec![index], None)));
        parts
    }

    /// Joins the curves that the [parts](Self::parts) have given.
    pub fn assemble(self, parts: Vec<Vec<RecordCurve>>) -> SuiteSpectra {
        let mut curves: Vec<RecordCurve> = parts.into_iter().flatten().collect();
        // The sort is stable, so the pairs' curves stay in their order, after the channels'.
        curves.sort_by_key(|curve| match curve.kind {
            RecordKind::Channel { index, .. } => self.channels.iter().position(|&wanted| wanted == index),
            _ => Some(usize::MAX),
        });
        SuiteSpectra { request: self, curves }
    }
}

/// One part of a [`SpectraRequest`]. It holds only its own channels, so a worker needs no more than its share.
#[derive(Serialize, Deserialize)]
pub struct RecordingRequest {
    /// The channels whose own spectra are wanted, each with its index in the suite.
    channels: Vec<(usize, Shared<MeasuredChannel>)>,
    /// The pair's index in the suite, and its two channels.
    pair: Option<(usize, [Shared<Channel>; 2])>,
    damping: Damping,
    extras: Extras,
    combinations: Vec<Combination>,
    yielding: Option<Bilinear>,
    periods: Periods,
}

impl RecordingRequest {
    /// Computes the channels' curves, and then the pair's combinations.
    pub async fn curves(&self, progress: &Progress) -> Vec<RecordCurve> {
        let rotates = self.pair.is_some() && self.combinations.iter().any(|combination| combination.is_rotated());
        let steps = self.channels.len() + usize::from(rotates);
        let mut curves = Vec::new();
        for (index, measured) in &self.channels {
            curves.push(self.channel_curve(*index, measured, &progress.step(curves.len(), steps)).await);
        }
        let Some((index, [a, b])) = &self.pair else { return curves };
        let share = progress.step(curves.len(), steps);
        let rotations = if rotates { self.rotated_spectra(a, b, &share).await } else { RotatedSpectra::default() };
        for &combination in &self.combinations {
            let kind = RecordKind::Pair { index: *index, combination };
            let members: Vec<&RecordCurve> = curves[..self.channels.len()].iter().collect();
            curves.push(match combination {
                Combination::RotD50 => RecordCurve::elastic_only(kind, rotations.rotd50.clone()),
                Combination::RotD100 => RecordCurve::elastic_only(kind, rotations.rotd100.clone()),
                Combination::Geomean => RecordCurve::combined(kind, &members, geometric_mean),
                Combination::Larger => RecordCurve::combined(kind, &members, larger),
                Combination::Mean => continue,
            });
        }
        curves
    }

    async fn channel_curve(&self, index: usize, measured: &MeasuredChannel, progress: &Progress) -> RecordCurve {
        // The elastic spectrum takes only a small share of the time if there is an inelastic one too.
        let elastic_share = progress.step(0, if self.yielding.is_some() { 100 } else { 1 });
        let responses =
            response(&measured.channel, &self.periods.elastic_s, self.damping, self.extras, &elastic_share).await;
        let mut curve = RecordCurve::of_channel(index, measured, &responses);
        if let Some(structure) = self.yielding {
            let responses = inelastic_response(&measured.channel, &self.periods.inelastic_s, structure, progress).await;
            curve.yielded = Yielded {
                at_yield: responses.iter().map(|at| Ordinate::from_sd(at.period_s, at.yield_cm)).collect(),
                at_peak: responses.iter().map(|at| Ordinate::from_sd(at.period_s, at.peak_cm)).collect(),
            };
            curve.cut_short_s = Span::around(responses.iter().filter(|at| at.is_cut_short).map(|at| at.period_s));
        }
        curve
    }

    /// Computes RotD50 and RotD100. Channels are paired only if they can be rotated, so no failure is expected here.
    /// A failure would give empty spectra.
    async fn rotated_spectra(&self, a: &Channel, b: &Channel, progress: &Progress) -> RotatedSpectra {
        let responses = rotated(a, b, &self.periods.elastic_s, self.damping, progress).await.unwrap_or_default();
        let mut rotd50: Spectrum = responses.iter().map(|at| Ordinate::from_sd(at.period_s, at.rotd50_sd_cm)).collect();
        let mut rotd100: Spectrum =
            responses.iter().map(|at| Ordinate::from_sd(at.period_s, at.rotd100_sd_cm)).collect();
        if self.periods.rotates_ground
            && let Ok(ground) = rotd_ground_peaks(a, b, &Progress::default()).await
        {
            rotd50.pga_g = Some(Peak::exact(ground.pga_cm_s2.rotd50 / G_CM_S2));
            rotd50.pgv_cm_s = Some(Peak::exact(ground.pgv_cm_s.rotd50));
            rotd100.pga_g = Some(Peak::exact(ground.pga_cm_s2.rotd100 / G_CM_S2));
            rotd100.pgv_cm_s = Some(Peak::exact(ground.pgv_cm_s.rotd100));
        }
        RotatedSpectra { rotd50, rotd100 }
    }
}

impl SuiteSpectra {
    /// Returns these spectra with the ordinates that the same request has given at other periods.
    pub fn joined(&self, other: &Self) -> Self {
        let curves = self.curves.iter().zip(&other.curves).map(|(curve, other)| curve.joined(other)).collect();
        Self { request: self.request.clone(), curves }
    }

    /// Multiplies each curve by its recording's factor. If the mean was requested, it is added last. The mean is taken
    /// over the horizontal channels that count as members of the suite.
    pub fn scaled(&self, treatments: &Treatments) -> Vec<RecordCurve> {
        let mut curves: Vec<RecordCurve> =
            self.curves.iter().map(|curve| curve.scaled(treatments.factor_of(curve.kind))).collect();
        let is_member = |curve: &&RecordCurve| match curve.kind {
            RecordKind::Channel { index, vertical: false } => treatments.of_channel(index).counts,
            _ => false,
        };
        let members: Vec<&RecordCurve> = curves.iter().filter(is_member).collect();
        if members.len() > 1 && self.request.combinations.contains(&Combination::Mean) {
            curves.push(RecordCurve::combined(RecordKind::Mean { channels: members.len() }, &members, mean));
        }
        curves
    }
}
