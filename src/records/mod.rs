//! Accelerograms: reading them, and the response of oscillators to them.
//!
//! [`read_text`] hands a file to a reader: one of `formats` for a data centre's file, or `plain` for a table. The
//! reader gives a `ParsedRecord`, still in the file's own unit. That becomes [`Channel`]s in cm/s², or stays
//! [`Incomplete`] if the unit or the time step is not known.

mod channel;
mod content;
mod direction;
mod error;
mod formats;
mod header_text;
mod inelastic;
mod keywords;
mod limits;
mod median;
mod motion;
mod offset;
mod open;
mod pairing;
mod parsed;
mod plain;
mod processing;
mod response;
#[cfg(test)]
pub mod tests;
mod writing;

pub use channel::{Channel, ChannelError, Identity, Integrals};
pub use content::Content;
pub use direction::Direction;
pub use error::ReadError;
pub use inelastic::{Bilinear, Hysteresis, inelastic_response, yielding_history};
pub use limits::{
    LimitError, MAX_CHANNELS, MAX_FILE_BYTES, MAX_SAMPLES, PERIOD_RANGE_S, STEP_RANGE_S, check_channel_count,
    check_file_size,
};
pub use motion::{GroundMotion, ground_motion};
pub use open::{is_agency_format, read_binary, read_text};
pub use pairing::{Pair, angle_between, pairs};
pub use processing::{Processed, Processing, ProcessingError};
pub use response::{
    Extras, History, PairError, Response, check_pair, oscillator_history, response, rotated, rotd_ground_peaks,
};
pub use writing::{Outgoing, RecordFormat};
