//! The stochastic model of Boore and Joyner (1991): source, path and soil column, spectra by random
//! vibration, and synthetic records. Numbers of equations, tables and figures are that paper's.
//!
//! Start at `simulation`, which multiplies `source`, the path and `site` into a Fourier spectrum.
//! `random_vibration` turns that into a response spectrum, and `synthetic` into an accelerogram.

mod column;
mod energy;
mod fft;
mod haskell;
mod impulse;
mod layer;
mod parameters;
mod presets;
mod random_vibration;
mod simulation;
mod site;
mod source;
mod synthetic;
#[cfg(test)]
pub mod tests;

pub use column::{Column, ColumnError, MAX_LAYERS};
#[cfg(test)]
pub use energy::EnergyRatio;
pub use energy::{EnergyCurve, Suites};
pub use fft::RealFft;
pub use layer::{Layer, OutOfRange, Property};
pub use parameters::Parameters;
pub use presets::Preset;
pub use simulation::{Fourier, Simulation};
pub use site::{SiteAmplification, table_2_amplification};
pub use synthetic::{SimulationError, gaussian};
#[cfg(test)]
pub use tests::table_4;
