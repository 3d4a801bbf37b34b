//! The most that is read or computed. Each refusal names its limit.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

/// For a file, and for the unpacked content of a zip.
pub const MAX_FILE_BYTES: u64 = 50_000_000;
pub const MAX_SAMPLES: usize = 2_000_000;
pub const MAX_CHANNELS: usize = 100;
pub const STEP_RANGE_S: RangeInclusive<f64> = 0.0001..=0.2;
pub const PERIOD_RANGE_S: RangeInclusive<f64> = 0.001..=100.0;

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum LimitError {
    #[error("the file is larger than the limit of 50 MB")]
    FileSize,
    #[error("the zip unpacks to more than the limit of 50 MB")]
    UnpackedSize,
    #[error("a channel has more samples than the limit of 2,000,000")]
    Samples,
    #[error("that makes more channels than the limit of 100 open at once")]
    Channels,
    #[error("the time step of {0} s is outside the limits of 0.0001 to 0.2 s")]
    Step(f64),
}

/// Call it with a file's size before reading the file.
pub fn check_file_size(bytes: u64) -> Result<(), LimitError> {
    if bytes > MAX_FILE_BYTES { Err(LimitError::FileSize) } else { Ok(()) }
}

pub fn check_channel_count(count: usize) -> Result<(), LimitError> {
    if count > MAX_CHANNELS { Err(LimitError::Channels) } else { Ok(()) }
}

pub fn check_sample_count(count: usize) -> Result<(), LimitError> {
    if count > MAX_SAMPLES { Err(LimitError::Samples) } else { Ok(()) }
}

pub fn check_step(dt_s: f64) -> Result<(), LimitError> {
    if STEP_RANGE_S.contains(&dt_s) { Ok(()) } else { Err(LimitError::Step(dt_s)) }
}
