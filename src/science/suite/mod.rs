//! The suite: every record that is open or simulated, and their spectra.
//!
//! The work comes in two stages, so that a change of damping repeats only the second:
//! [`SuiteInputs::load`] gives a [`Suite`], and the parts of a [`SpectraRequest`] give its [`SuiteSpectra`].
//! Scale factors are applied after both stages.
//!
//! | Subject | Where |
//! |---|---|
//! | Loading and processing the channels | `channels`, `recording`, `measured` |
//! | Response spectra, and their combinations | `spectra`, `curves`, `statistics` |
//! | Scale factors | `treatment`, `scaling` |
//! | One channel in detail | `comparison`, `oscillation` |

mod channels;
mod comparison;
mod curves;
mod measured;
mod oscillation;
mod recording;
mod scaling;
mod spectra;
mod statistics;
mod treatment;

pub use channels::{ChannelId, ChannelInput, Origin, Suite, SuiteInputs, Synthetic};
pub use comparison::{Comparison, ComparisonRequest, FourierAmplitude};
pub use curves::{Combination, CurveLabels, Energies, RecordCurve, RecordKind};
pub use measured::{MeasuredChannel, Measures, TracePoint, envelope_from};
pub use oscillation::{BUILDING_PERIODS_S, Oscillation, Oscillations, Sway};
pub use recording::Recording;
pub use scaling::{FLOOR, Factors, ScalingError, SuiteMeasure, fitted_factors, lowest_ratio, suite_mean};
pub use spectra::{INELASTIC_PERIODS_S, Periods, RecordingRequest, SpectraRequest, SuiteSpectra, record_periods};
pub use statistics::{fitted_scale, residuals};
pub use treatment::{Treatment, Treatments};
