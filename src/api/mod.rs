//! The public library. Later releases must keep all of it, so it is a thin layer that exposes no inner type.

mod error;
mod record;
mod scenario;
mod spectrum;

pub use error::Error;
pub use record::{Channel, Record, RecordReader};
pub use scenario::{DesignSpectrum, Scenario};
pub use spectrum::{Ordinate, Spectrum};
