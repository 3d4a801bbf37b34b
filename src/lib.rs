//! Earthquake response spectra: ground-motion models, design spectra, records and regressions.

// The page uses parts of the core that the command line does not; the wasm32 build finds dead code.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod fit;
mod progress;
mod records;
mod simulate;
mod spectrum;
#[cfg(test)]
#[cfg(not(target_arch = "wasm32"))]
mod testing;
mod text;
