//! The state of a study, its link, and what follows from it.

mod curve;
mod differences;
mod evaluate;
pub mod fields;
mod lessons;
mod link;
mod references;
mod state;
mod sweep;
mod tables;
mod verdict;

pub use curve::{Curve, Role, describe};
pub use evaluate::{Evaluation, Verdict, evaluate};
pub use lessons::{CHAPTERS, Lesson};
pub use references::{Anchor, PeakSource, Reference, References};
pub use state::{Abscissa, Display, LONGEST_LABEL, MOST_PINS, Pin, ShapeAnchor, Spacing, State, View, tidy_label};
pub use sweep::{Sweep, Swept};
pub use tables::WideTable;
pub use verdict::ratios;

#[cfg(all(test, not(target_arch = "wasm32")))]
pub mod tests;
