//! From a study to its curves, verdicts and cautions. The page, the exports and the command line
//! all show this one result.

mod curve;
mod differences;
mod evaluate;
mod hues;
mod pin_names;
mod results;
mod sentence;
mod tables;
#[cfg(test)]
pub mod tests;
mod verdict;

pub use curve::{Curve, Role};
pub use evaluate::{Evaluation, evaluate};
pub use results::{EnergyRequest, OscillationRequest, Results};
pub use sentence::building_sentence;
pub use tables::{WideRow, WideTable};
pub use verdict::Verdict;
