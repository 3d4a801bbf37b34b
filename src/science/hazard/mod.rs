//! Probabilistic hazard at one site, from a few sources of the user's own.
//!
//! A source becomes a list of earthquakes, each with its annual rate. A model gives each a median and a σ. The
//! rate at which a level y is exceeded is then λ(y) = Σ rate · P(Y > y), and all else follows from that sum.
//!
//! | Stage | Where |
//! |---|---|
//! | Sources and their magnitude-frequency distributions | `source`, `recurrence` |
//! | The earthquakes that stand for each source | `grid`, `quadrature`, `earthquake` |
//! | The median and σ of each earthquake | `motions` |
//! | The rate of exceedance, and the level at a given rate | `integral` |
//! | Deaggregation of PSA, and of input energy | `deaggregation`, `energy` |
//! | Hazard curves and the conditional mean spectrum | `at_period` |
//! | The uniform hazard spectrum | `uniform` |

mod at_period;
mod deaggregation;
mod earthquake;
mod energy;
mod error;
mod grid;
mod integral;
mod motions;
mod quadrature;
mod recurrence;
mod request;
pub mod source;
#[cfg(test)]
mod tests;
mod uniform;

pub use at_period::{Controlling, HazardAtPeriod, drawn_levels_g};
pub use deaggregation::{Bin, Deaggregation};
pub use error::HazardError;
pub use request::{HazardRequest, MADE_UP, TRUNCATION, YEARS, chance_in_design_life, truncation_words};
pub use source::{MOST_SOURCES, Source, SourceKind, Sources};
pub use uniform::UniformHazard;
