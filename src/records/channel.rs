//! One component of ground acceleration, and which components belong together.

use super::limits::{LimitError, check_sample_count, check_step};

/// Far beyond any shaking, yet safe to square and sum.
const LARGEST_PEAK_CM_S2: f64 = 1e12;
const SMALLEST_PEAK_CM_S2: f64 = 1e-30;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Orientation {
    Horizontal,
    Vertical,
    Unknown,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Channel {
    /// A short label for a legend.
    pub name: String,
    pub file: String,
    /// The same for all components of one recording.
    pub recording: String,
    pub orientation: Orientation,
    pub dt_s: f64,
    pub acceleration_cm_s2: Vec<f64>,
    /// Zero unless the file says that the ground was already moving at the first sample.
    pub initial_velocity_cm_s: f64,
    pub initial_displacement_cm: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum ChannelError {
    #[error(transparent)]
    Limit(#[from] LimitError),
    #[error("a record needs at least 2 samples, and this has {0}")]
    TooShort(usize),
    #[error("every acceleration is zero")]
    AllZero,
    #[error("sample {0} is far too large to be a ground acceleration")]
    TooLarge(usize),
    #[error("the initial velocity or displacement is far too large to be a ground motion")]
    StartTooLarge,
}

impl Channel {
    /// A channel that starts from rest.
    pub fn new(
        name: String,
        file: String,
        recording: String,
        orientation: Orientation,
        dt_s: f64,
        acceleration_cm_s2: Vec<f64>,
    ) -> Result<Self, ChannelError> {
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
        let (initial_velocity_cm_s, initial_displacement_cm) = (0.0, 0.0);
        Ok(Self {
            name,
            file,
            recording,
            orientation,
            dt_s,
            acceleration_cm_s2,
            initial_velocity_cm_s,
            initial_displacement_cm,
        })
    }

    pub fn starting_from(
        self,
        velocity_cm_s: f64,
        displacement_cm: f64,
    ) -> Result<Self, ChannelError> {
        if !(is_plausible(velocity_cm_s) && is_plausible(displacement_cm)) {
            return Err(ChannelError::StartTooLarge);
        }
        Ok(Self {
            initial_velocity_cm_s: velocity_cm_s,
            initial_displacement_cm: displacement_cm,
            ..self
        })
    }

    pub fn duration_s(&self) -> f64 {
        self.acceleration_cm_s2.len().saturating_sub(1) as f64 * self.dt_s
    }

    pub fn pga_cm_s2(&self) -> f64 {
        peak(&self.acceleration_cm_s2)
    }

    pub(super) fn has_step_of(&self, other: &Self) -> bool {
        (self.dt_s / other.dt_s - 1.0).abs() < 1e-6
    }
}

fn is_plausible(value: f64) -> bool {
    value.abs() <= LARGEST_PEAK_CM_S2
}

/// The largest absolute value.
pub(super) fn peak(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |peak, value| if value.abs() > peak { value.abs() } else { peak })
}

/// The default pairs, as indices: horizontals of one recording, in their order. Channels of unknown
/// orientation pair only where a recording has just two that could be horizontal.
pub fn pairs<'a>(channels: impl IntoIterator<Item = &'a Channel>) -> Vec<(usize, usize)> {
    let channels: Vec<&Channel> = channels.into_iter().collect();
    let can_pair = |channel: &Channel| match channel.orientation {
        Orientation::Horizontal => true,
        Orientation::Vertical => false,
        Orientation::Unknown => {
            let siblings = channels.iter().filter(|other| other.recording == channel.recording);
            siblings.filter(|other| other.orientation != Orientation::Vertical).count() == 2
        }
    };
    let mut free: Vec<bool> = channels.iter().map(|channel| can_pair(channel)).collect();
    let mut pairs = Vec::new();
    for (first, a) in channels.iter().enumerate() {
        let matches =
            |b: &Channel| a.recording == b.recording && a.name != b.name && a.has_step_of(b);
        let partner = (first + 1..channels.len())
            .find(|&second| free[first] && free[second] && matches(channels[second]));
        if let Some(second) = partner {
            free[second] = false;
            pairs.push((first, second));
        }
    }
    pairs
}
