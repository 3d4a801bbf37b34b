//! The suite: every record that is open or simulated, and their spectra.
//!
//! The work comes in two stages, so that a change of damping repeats only the second:
//! [`SuiteInputs::load`] gives a [`Suite`], and [`SpectraRequest::compute`] its [`SuiteSpectra`].

mod channels;
mod curves;
mod measured;
mod oscillation;
mod settings;
mod spectra;
mod statistics;

pub use channels::{Suite, SuiteInputs};
pub use curves::{CurveLabels, Energies, RecordCurve, RecordKind};
pub use measured::{MeasuredChannel, Measures, Sample, envelope};
pub use oscillation::{BUILDING_PERIODS_S, Oscillation, Oscillations, Sway};
pub use settings::{Combination, MOST_SYNTHETIC, RecordSettings, Synthetic};
pub use spectra::{SpectraRequest, SuiteSpectra, record_periods};
pub use statistics::{fitted_scale, residuals};
