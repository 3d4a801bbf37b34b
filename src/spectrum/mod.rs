//! Units, damping, a spectrum and its interpolation.

mod curve;
mod damping;
mod interpolate;
mod units;

pub use curve::{Ordinate, Peak, Spectrum};
pub use damping::Damping;
pub use interpolate::{interpolate, interpolate_log_log, log_spaced};
pub use units::{CM_PER_INCH, G_CM_S2};
