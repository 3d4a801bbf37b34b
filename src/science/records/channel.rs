//! One component of ground acceleration.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::Direction;
use super::limits::{LimitError, check_sample_count, check_step};
use crate::base::shared::Bulk;

pub const DAY_S: f64 = 86_400.0;
/// Far beyond any shaking, yet safe to square and sum.
const LARGEST_PEAK_CM_S2: f64 = 1e12;
/// A record that stays below this counts as zero.
const SMALLEST_PEAK_CM_S2: f64 = 1e-30;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Channel {
    /// A short label for a legend.
    pub name: String,
    pub file: String,
    /// The same for all components of one recording.
    pub recording: String,
    pub direction: Direction,
    pub dt_s: f64,
    /// The time of the first sample, if the file states it. It is counted from 1970, from midnight, or as the file's
    /// own times are.
    pub start_s: Option<f64>,
    pub acceleration_cm_s2: Bulk<f64>,
    pub integrals: Integrals,
}

/// What tells one channel from another. [`Channel`] describes each field.
pub struct Identity {
    pub name: String,
    pub file: String,
    pub recording: String,
    pub direction: Direction,
}

/// What a file says about the ground's velocity and displacement: nothing, their first values, or a
/// value for every sample. Agencies filter these separately, so integration does not reproduce them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Integrals {
    pub velocity_cm_s: Bulk<f64>,
    pub displacement_cm: Bulk<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum ChannelError {
    #[error(transparent)]
    Limit(#[from] LimitError),
    #[error("a record needs at least 2 samples, and this has {0}")]
    TooShort(usize),
    #[error("every acceleration is zero")]
    AllZero,
    #[error("sample {0} is far too large to be a ground acceleration")]
    TooLarge(usize),
    #[error("a velocity or displacement is far too large to be a ground motion")]
    IntegralTooLarge,
}

impl Channel {
    /// A channel that starts from rest.
    pub fn new(identity: Identity, dt_s: f64, acceleration_cm_s2: Vec<f64>) -> Result<Self, ChannelError> {
        check_step(dt_s)?;
        check_sample_count(acceleration_cm_s2.len())?;
        if acceleration_cm_s2.len() < 2 {
            return Err(ChannelError::TooShort(acceleration_cm_s2.len()));
        }
        if let Some(index) = acceleration_cm_s2.iter().position(|&value| !is_plausible(value)) {
            return Err(ChannelError::TooLarge(index + 1));
        }
        if acceleration_cm_s2.iter().all(|value| value.abs() < SMALLEST_PEAK_CM_S2) {
            return Err(ChannelError::AllZero);
        }
        let Identity { name, file, recording, direction } = identity;
        Ok(Self {
            name,
            file,
            recording,
            direction,
            dt_s,
            start_s: None,
            acceleration_cm_s2: acceleration_cm_s2.into(),
            integrals: Integrals::default(),
        })
    }

    pub fn with_integrals(self, integrals: Integrals) -> Result<Self, ChannelError> {
        if !integrals.velocity_cm_s.iter().chain(integrals.displacement_cm.iter()).all(|&value| is_plausible(value)) {
            return Err(ChannelError::IntegralTooLarge);
        }
        Ok(Self { integrals, ..self })
    }

    pub fn duration_s(&self) -> f64 {
        self.acceleration_cm_s2.len().saturating_sub(1) as f64 * self.dt_s
    }

    pub fn pga_cm_s2(&self) -> f64 {
        peak(&self.acceleration_cm_s2)
    }

    /// How much later this channel starts than another. It is `None` if either start is not stated, or if the two
    /// channels do not overlap in time.
    pub fn lag_s(&self, other: &Self) -> Option<f64> {
        let (own_s, other_s) = self.start_s.zip(other.start_s)?;
        // Two times of day may lie on either side of midnight.
        let days = if own_s.max(other_s) < DAY_S { ((own_s - other_s) / DAY_S).round() } else { 0.0 };
        Some(own_s - other_s - days * DAY_S).filter(|&lag_s| -self.duration_s() < lag_s && lag_s < other.duration_s())
    }

    /// How many samples after another's start this channel starts, to the nearest one. It is 0 if this one starts
    /// first.
    pub fn samples_after(&self, other: &Self) -> usize {
        let lag_s = self.lag_s(other).filter(|_| self.has_step_of(other));
        lag_s.map_or(0, |lag_s| (lag_s / self.dt_s).round().max(0.0) as usize)
    }

    /// The samples, after some zeros.
    pub fn delayed_by(&self, zeros: usize) -> Cow<'_, [f64]> {
        delayed(&self.acceleration_cm_s2, zeros)
    }

    /// Whether the two channels are components of one recording.
    pub fn is_recorded_with(&self, other: &Self) -> bool {
        self.recording == other.recording && (self.start_s.zip(other.start_s).is_none() || self.lag_s(other).is_some())
    }

    pub fn has_step_of(&self, other: &Self) -> bool {
        (self.dt_s / other.dt_s - 1.0).abs() < 1e-6
    }
}

/// A series after some zeros.
pub(super) fn delayed(values: &[f64], zeros: usize) -> Cow<'_, [f64]> {
    if zeros == 0 { values.into() } else { [&vec![0.0; zeros], values].concat().into() }
}

/// NaN is not.
fn is_plausible(value: f64) -> bool {
    value.abs() <= LARGEST_PEAK_CM_S2
}

/// The largest absolute value.
pub fn peak(values: &[f64]) -> f64 {
    let mut peak = 0.0;
    values.iter().for_each(|&value| raise_peak(&mut peak, value));
    peak
}

/// Raises `peak` to the size of `value`. `f64::max` is several times slower in WebAssembly, where it is a function
/// call.
pub fn raise_peak(peak: &mut f64, value: f64) {
    if value.abs() > *peak {
        *peak = value.abs();
    }
}
