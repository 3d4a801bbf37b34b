//! Scales a suite to a target, as chapter 16 of ASCE 7 asks: each pair gets one factor, and their mean has a floor.

use super::statistics::{fitted_scale, geometric_mean, mean};
use super::{Combination, RecordKind, Recording, SpectraRequest, Suite, SuiteSpectra, Treatment};
use crate::base::choice::choices;
use crate::base::digits::rounded;
use crate::base::shared::Shared;
use crate::base::span::Span;
use crate::science::spectrum::{Damping, Ratio, Spectrum, merged};

/// The suite's mean must reach this share of the target at every period of the range.
pub const FLOOR: f64 = 0.9;
/// Factors are rounded to as many digits as anyone would type into another program.
const DIGITS: usize = 4;

choices! {
    /// The spectrum of each recording that is compared with the target.
    SuiteMeasure {
        RotD100 = "rotd100" "RotD100",
        RotD50 = "rotd50" "RotD50",
        Geomean = "geomean" "Geometric mean",
        Channels = "channels" "Single channels",
    }
}

impl SuiteMeasure {
    fn combination(self) -> Option<Combination> {
        match self {
            Self::RotD100 => Some(Combination::RotD100),
            Self::RotD50 => Some(Combination::RotD50),
            Self::Geomean => Some(Combination::Geomean),
            Self::Channels => None,
        }
    }

    /// Requests only the spectra that this measure needs.
    pub fn request(self, suite: Shared<Suite>, damping: Damping) -> SpectraRequest {
        let is_rotated = self.combination().is_some_and(Combination::is_rotated);
        let unrotated = suite.recordings.iter().filter(|recording| !is_rotated || recording.horizontals.len() < 2);
        let channels = unrotated.flat_map(|recording| recording.horizontals.clone()).collect();
        SpectraRequest {
            channels,
            combinations: Vec::from_iter(self.combination()),
            ..SpectraRequest::of_nothing(suite, damping)
        }
    }

    /// A recording's unscaled spectra: the combination of its pair, or else one for each horizontal channel.
    /// Returns `None` if they were not computed.
    pub fn spectra<'a>(self, recording: &Recording, spectra: &'a SuiteSpectra) -> Option<Vec<&'a Spectrum>> {
        let pair = spectra.request.suite.pairs.iter().position(|pair| recording.horizontals.contains(&pair.first));
        let kinds = match pair.zip(self.combination()) {
            Some((index, combination)) => vec![RecordKind::Pair { index, combination }],
            None => recording.horizontals.iter().map(|&index| RecordKind::Channel { index, vertical: false }).collect(),
        };
        let spectrum = |kind| spectra.curves.iter().find(|curve| curve.kind == kind).map(|curve| &curve.spectrum);
        kinds.into_iter().map(spectrum).collect()
    }
}

/// The arithmetic mean of the recordings' spectra, after each is multiplied by its recording's factor.
pub fn suite_mean(recordings: &[Vec<&Spectrum>], factors: &[f64]) -> Spectrum {
    let scaled: Vec<Spectrum> = (recordings.iter().zip(factors))
        .flat_map(|(spectra, &factor)| spectra.iter().map(move |&spectrum| spectrum.clone().scaled(factor)))
        .collect();
    mean(&scaled.iter().collect::<Vec<_>>())
}

/// The lowest ratio of the mean to the target, within the part of `periods_s` that both cover.
pub fn lowest_ratio(mean: &Spectrum, target: &Spectrum, periods_s: Span) -> Option<Ratio> {
    // Both spectra are straight on log axes between their ordinates, so the lowest ratio is at an ordinate or an end.
    let bends_s = mean.periods().chain(target.periods()).filter(|&period_s| periods_s.contains(period_s));
    let ratio = |period_s| Some(Ratio { period_s, value: mean.at(period_s)?.psv_cm_s / target.at(period_s)?.psv_cm_s });
    merged(bends_s.chain(periods_s.ends())).into_iter().filter_map(ratio).min_by(|a, b| a.value.total_cmp(&b.value))
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum ScalingError {
    #[error("no horizontal record counts")]
    NoMembers,
    #[error("the target has no value in that range of periods")]
    NoCommonPeriod,
    #[error("that would take a factor of {0}; is the record’s unit right?")]
    FactorOutOfRange(f64),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Factors {
    /// Each recording's scale factor, in the order in which the recordings were given.
    pub each: Vec<f64>,
    /// The common factor that lifts the mean to the floor. It is included in `each`, and is 1 if no lift was needed.
    pub raised_by: f64,
}

/// Fits each recording to the target, and then raises all together if their mean is anywhere below the floor.
pub fn fitted_factors(
    recordings: &[Vec<&Spectrum>],
    target: &Spectrum,
    periods_s: Span,
) -> Result<Factors, ScalingError> {
    if recordings.is_empty() {
        return Err(ScalingError::NoMembers);
    }
    let fit = |spectra: &Vec<&Spectrum>| fitted_scale(&geometric_mean(spectra), target, periods_s.low, periods_s.high);
    let fitted: Vec<f64> = recordings.iter().map(fit).collect::<Option<_>>().ok_or(ScalingError::NoCommonPeriod)?;
    let fitted_mean = suite_mean(recordings, &fitted);
    let lowest = lowest_ratio(&fitted_mean, target, periods_s).ok_or(ScalingError::NoCommonPeriod)?;
    let raised_by = (FLOOR / lowest.value).max(1.0);
    let each: Vec<f64> = fitted.iter().map(|factor| rounded_up(factor * raised_by)).collect();
    match each.iter().find(|&&factor| !Treatment::FACTORS.limits.contains(factor)) {
        Some(&factor) => Err(ScalingError::FactorOutOfRange(factor)),
        None => Ok(Factors { each, raised_by }),
    }
}

/// A factor is rounded up, because rounding down could leave the mean just under the floor.
fn rounded_up(factor: f64) -> f64 {
    let last_digit = 10f64.powf(factor.log10().floor() + 1.0 - DIGITS as f64);
    rounded((factor / last_digit - 1e-9).ceil() * last_digit, DIGITS)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::base::testing::{assert_close, seeded};
    use crate::science::spectrum::{Ordinate, log_spaced};

    const RANGE_S: Span = Span::new(0.2, 2.0);

    fn spectrum(psv_cm_s: &[f64]) -> Spectrum {
        log_spaced(0.2, 2.0, psv_cm_s.len())
            .into_iter()
            .zip(psv_cm_s)
            .map(|(t, &psv)| Ordinate::from_psv(t, psv))
            .collect()
    }

    #[test]
    fn records_of_the_targets_shape_need_no_raising() {
        let low = spectrum(&[1.0, 2.0]);
        let high = spectrum(&[8.0, 16.0]);
        let found = fitted_factors(&[vec![&low], vec![&high]], &spectrum(&[4.0, 8.0]), RANGE_S).unwrap();
        assert_eq!(found, Factors { each: vec![4.0, 0.5], raised_by: 1.0 });
    }

    #[test]
    fn a_dip_raises_all_together() {
        // A spectrum that rises from 1 to 4 fits a flat target of 2 unscaled, but is only half of it at one end.
        let rising = spectrum(&[1.0, 4.0]);
        let doubled = spectrum(&[2.0, 8.0]);
        let found = fitted_factors(&[vec![&rising], vec![&doubled]], &spectrum(&[2.0, 2.0]), RANGE_S).unwrap();
        assert_eq!(found.each, [1.8, 0.9]);
        assert_close(found.raised_by, 1.8, 1e-12);
    }

    #[test]
    fn what_cannot_be_scaled_says_why() {
        let record = spectrum(&[1.0, 1.0]);
        let faint = spectrum(&[1e-4, 1e-4]);
        assert_eq!(fitted_factors(&[], &record, RANGE_S), Err(ScalingError::NoMembers));
        assert_eq!(fitted_factors(&[vec![&record]], &record, Span::new(3.0, 4.0)), Err(ScalingError::NoCommonPeriod));
        assert_eq!(fitted_factors(&[vec![&faint]], &record, RANGE_S), Err(ScalingError::FactorOutOfRange(10_000.0)));
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn the_mean_ends_on_or_above_the_floor(values in prop::collection::vec(prop::collection::vec(1.0..30.0f64, 9), 2..12)) {
            let spectra: Vec<Spectrum> = values.iter().map(|psv_cm_s| spectrum(psv_cm_s)).collect();
            let recordings: Vec<Vec<&Spectrum>> = spectra[1..].iter().map(|spectrum| vec![spectrum]).collect();
            let found = fitted_factors(&recordings, &spectra[0], RANGE_S).unwrap();
            let lowest = lowest_ratio(&suite_mean(&recordings, &found.each), &spectra[0], RANGE_S).unwrap().value;
            prop_assert!(lowest >= FLOOR - 1e-9 && (found.raised_by == 1.0 || lowest < FLOOR * 1.001));
        }
    }
}
