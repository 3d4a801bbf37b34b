//! Accelerograms: reading them, and the response of oscillators to them.
//!
//! [`read`] unpacks a zip, decodes each file and hands it to a reader: one of `formats` for a data centre's file, or
//! `plain` for a table. The reader gives a `ParsedRecord`, still in the file's own unit. That becomes [`Channel`]s in
//! cm/s², or a [`Question`] if the unit or the time step is not known.

mod archive;
mod channel;
mod content;
mod direction;
mod error;
mod formats;
mod header_text;
mod keywords;
mod limits;
mod median;
mod motion;
mod open;
mod pairing;
mod parsed;
mod plain;
mod response;
#[cfg(test)]
mod tests;
mod unit;

pub use channel::{Channel, ChannelError, Identity, Integrals};
pub use content::{Content, Question};
pub use direction::Direction;
pub use error::ReadError;
pub use limits::{
    LimitError, MAX_CHANNELS, MAX_FILE_BYTES, MAX_SAMPLES, PERIOD_RANGE_S, STEP_RANGE_S, check_channel_count,
    check_file_size,
};
pub use motion::{GroundMotion, ground_motion};
pub use open::{read, read_spectrum};
pub use pairing::{Pair, pairs};
pub use parsed::Hints;
pub use response::{
    Extras, History, PairError, Response, check_pair, oscillator_history, response, rotated, rotd_ground_peaks,
};
pub use unit::{AccelerationUnit, UnknownUnit};
