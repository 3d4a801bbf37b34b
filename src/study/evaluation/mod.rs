//! Turns a study into its curves, verdicts and cautions. The page, the exports and the command line all show this one
//! result.

mod caution;
mod curve;
mod differences;
mod evaluate;
mod exceedance;
mod exceedance_distance;
mod hues;
mod kinds;
mod mismatches;
mod scaled_suite;
mod sentence;
mod tables;
#[cfg(test)]
pub mod tests;
mod verdict;
mod yielding;

pub use caution::Caution;
pub use curve::{Action, Curve, Role};
pub use evaluate::{Evaluation, evaluate, offers};
pub use kinds::{CONDITIONAL_MEAN_ID, Offer, Section, is_offered};
pub use scaled_suite::ScaledSuite;
pub use sentence::building_sentence;
pub use tables::{WideRow, WideTable, csv_comment};
pub use verdict::Verdict;
