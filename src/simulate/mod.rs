//! The stochastic model of Boore and Joyner (1991): source, path and soil column, spectra by random
//! vibration, and synthetic records.

mod column;
mod fft;
mod haskell;
mod presets;
mod random_vibration;
mod scenario;

pub use column::{Column, ColumnError, Layer, MAX_LAYERS};
pub use haskell::ImpulseResponse;
pub use presets::Preset;
pub use scenario::{Corners, Fourier, Parameters, Scenario, Site, table_2_amplification};
