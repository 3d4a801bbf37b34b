//! From a study to its curves, verdicts and cautions. The page, the exports and the command line
//! all show this one result.

mod caution;
mod conditional;
mod curve;
mod differences;
mod evaluate;
mod exceedance;
mod exceedance_distance;
mod hazard;
mod hues;
mod mismatches;
mod pin_names;
mod records;
mod results;
mod scaled_suite;
mod sentence;
mod tables;
#[cfg(test)]
pub mod tests;
mod verdict;
mod yielding;

pub use caution::Caution;
pub use curve::{Curve, Role};
pub use evaluate::{Evaluation, evaluate};
pub use hazard::{CurveRequest, UniformRequest};
pub use results::{EnergyRequest, OscillationRequest, Results};
pub use scaled_suite::ScaledSuite;
pub use sentence::building_sentence;
pub use tables::{WideRow, WideTable, csv_comment};
pub use verdict::Verdict;
