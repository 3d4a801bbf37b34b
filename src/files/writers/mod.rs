//! Writes results for other programs.

mod fit;
mod hazard;
mod suite;

pub use fit::coefficients_csv;
#[cfg(not(target_arch = "wasm32"))]
pub use hazard::rates_csv;
