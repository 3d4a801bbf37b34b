//! Accelerograms: reading them, and the response of oscillators to them.

mod channel;
mod limits;
mod order;
mod unit;

pub use channel::{Channel, ChannelError, Orientation, pairs};
pub use limits::{
    LimitError, MAX_CHANNELS, MAX_FILE_BYTES, MAX_SAMPLES, PERIOD_RANGE_S, STEP_RANGE_S,
    check_channel_count, check_file_size,
};
pub use unit::{AccelerationUnit, Hints};
