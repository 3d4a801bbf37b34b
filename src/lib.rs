//! Earthquake response spectra: predicted for a scenario, prescribed by a code, or computed from a record.
//!
//! This is the core of the Tripartite explorer, and gives the same numbers as its page and its command.
//!
//! ```
//! use tripartite::Scenario;
//!
//! let scenario = Scenario::new("bssa14", 7.0, 10.0).vs30_m_s(760.0);
//! for ordinate in scenario.spectrum(&[0.2, 1.0])?.ordinates {
//!     println!("{} s: {:.3} g", ordinate.period_s, ordinate.psa_g);
//! }
//! # Ok::<(), tripartite::Error>(())
//! ```
//!
//! | To get | Start from |
//! |---|---|
//! | The spectrum of an earthquake at a site | [`Scenario`] |
//! | A design spectrum | [`DesignSpectrum`] |
//! | An accelerogram, and its response spectrum | [`Record`] |
//!
//! Every name carries its unit. Read a [`Spectrum`]'s cautions: outside its data a model still computes.

// The command, the page and the worker each use only part of the core. The wasm32 build with both features finds dead code.
#![cfg_attr(not(all(target_arch = "wasm32", feature = "page", feature = "worker")), allow(dead_code, unused_imports))]
#![warn(missing_docs)]

mod api;
mod base;
mod charts;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
mod files;
mod science;
mod study;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
mod ui;
#[cfg(all(target_arch = "wasm32", feature = "worker"))]
mod worker;

pub use api::{Channel, DesignSpectrum, Error, Ordinate, Record, RecordReader, Scenario, Spectrum};
#[cfg(not(target_arch = "wasm32"))]
pub use cli::run;
#[cfg(all(target_arch = "wasm32", feature = "page"))]
pub use ui::run;
#[cfg(all(target_arch = "wasm32", feature = "worker"))]
#[doc(hidden)]
pub use worker::run_worker;
