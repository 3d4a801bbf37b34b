//! The settings, and the link that holds them.

mod display;
pub mod keys;
mod link;
mod state;
mod sweep;
#[cfg(test)]
pub mod tests;

pub use display::{Abscissa, Display, Measure, Page, ShapeAnchor, SitePanel, Spacing, View};
pub use link::LinkProblem;
pub use state::{LONGEST_LABEL, MOST_PINS, Pin, State, tidy_label};
pub use sweep::{Sweep, Swept};
