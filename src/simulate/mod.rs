//! The stochastic model of Boore and Joyner (1991): source, path and soil column, spectra by random
//! vibration, and synthetic records.

mod column;
mod column_text;
mod energy;
mod fft;
mod haskell;
mod motions;
mod presets;
mod random_vibration;
mod scenario;
mod synthetic;
#[cfg(test)]
mod tests;

pub use column::{Column, ColumnError, Layer, MAX_LAYERS};
pub use column_text::ColumnTextError;
pub use energy::{EnergyCurve, Suites};
pub use motions::motions_csv;
pub use presets::Preset;
pub use scenario::{Fourier, Parameters, Scenario, Site, table_2_amplification};
pub use synthetic::SimulationError;
#[cfg(test)]
pub use {synthetic::gaussian, tests::table_4};
