//! Accelerograms, their processing, and the response of oscillators to them.

mod channel;
mod direction;
mod inelastic;
mod limits;
mod motion;
mod offset;
mod pairing;
mod processing;
mod response;

pub use channel::{Channel, ChannelError, DAY_S, Identity, Integrals, peak};
pub use direction::Direction;
pub use inelastic::{Bilinear, Hysteresis, inelastic_response, yielding_history};
pub use limits::{
    LimitError, MAX_CHANNELS, MAX_FILE_BYTES, MAX_SAMPLES, PERIOD_RANGE_S, STEP_RANGE_S, check_channel_count,
    check_file_size, check_sample_count, check_step,
};
pub use motion::{GroundMotion, SAMPLES_PER_PAUSE, ground_motion};
pub use offset::{constant_offset, remove_mean};
pub use pairing::{Pair, angle_between, is_right_angle};
pub use processing::{Processed, Processing, ProcessingError};
pub use response::{
    Extras, History, PairError, Response, check_pair, oscillator_history, response, rotated, rotd_ground_peaks,
};
