//! The settings, and the link that holds them.

mod display;
mod fit;
mod from_hazard;
pub mod keys;
mod link;
mod link_parts;
mod records;
mod round_periods;
mod state;
mod sweep;
#[cfg(test)]
pub mod tests;

pub use display::{Abscissa, Display, HazardView, Measure, Page, RecordsView, ShapeAnchor, SitePanel, Spacing, View};
pub use fit::{Attenuation, FitPanel, FitSettings};
pub use link::LinkProblem;
pub use records::{MOST_SYNTHETIC, RecordSettings, SimulatedRecord};
pub use round_periods::{ROUND_PERIODS_S, nearest_round_period_s, stepped_period_s};
pub use state::{Condition, LONGEST_LABEL, MOST_PINS, Pin, State, tidy_label};
pub use sweep::{Sweep, Swept};
