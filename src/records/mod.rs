//! Accelerograms: reading them, and the response of oscillators to them.

mod archive;
mod channel;
mod direction;
mod draft;
mod error;
mod formats;
mod limits;
mod motion;
mod open;
mod order;
mod response;
mod search;
mod suite;
#[cfg(test)]
mod tests;
mod unit;

pub use channel::{Channel, ChannelError, Integrals, Orientation, pairs};
pub use draft::{Content, Question};
pub use error::ReadError;
pub use limits::{
    LimitError, MAX_CHANNELS, MAX_FILE_BYTES, MAX_SAMPLES, PERIOD_RANGE_S, STEP_RANGE_S, check_channel_count,
    check_file_size,
};
pub use motion::{GroundMotion, ground_motion};
pub use open::{read, read_spectrum};
pub use response::{
    History, PairError, Response, Wanted, check_pair, oscillator_history, response, rotated, rotated_peaks,
};
pub use suite::{fitted_scale, geometric_mean, larger, mean, residuals};
pub use unit::{AccelerationUnit, Hints, UnknownUnit};
