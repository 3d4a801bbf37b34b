//! Tripartite, an earthquake response-spectrum explorer.
//!
//! The interface is the page and the `tripartite` command. This library only holds their shared core.

// The page uses parts of the core that the command line does not; the wasm32 build finds dead code.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod choice;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
mod design;
mod digits;
mod figures;
mod fit;
mod models;
mod plot;
mod progress;
mod records;
mod simulate;
mod spectrum;
mod study;
#[cfg(test)]
mod testing;
mod text;
#[cfg(target_arch = "wasm32")]
mod ui;

#[cfg(not(target_arch = "wasm32"))]
pub use cli::run;
#[cfg(target_arch = "wasm32")]
pub use ui::run;
