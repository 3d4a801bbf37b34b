//! One component of ground acceleration.

use serde::{Deserialize, Serialize};

use super::Direction;
use super::limits::{LimitError, check_sample_count, check_step};
use crate::base::shared::Bulk;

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

    pub fn has_step_of(&self, other: &Self) -> bool {
        (self.dt_s / other.dt_s - 1.0).abs() < 1e-6
    }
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

/// Raises `peak` to the size of `value`. `f64::max` is several times slower in WebAssembly, where it is a function call.
pub fn raise_peak(peak: &mut f64, value: f64) {
    if value.abs() > *peak {
        *peak = value.abs();
    }
}
