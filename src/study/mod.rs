//! The state of a study, its link, and what follows from it.

mod curve;
mod differences;
mod evaluate;
pub mod fields;
mod files;
mod fitting;
mod lessons;
mod link;
mod recorded;
mod references;
mod saved;
mod shared;
mod state;
mod sweep;
mod tables;
mod verdict;

pub use curve::{Curve, Role, describe};
#[cfg(not(target_arch = "wasm32"))]
pub use evaluate::record_curves;
pub use evaluate::{Evaluation, Opened, evaluate};
pub use files::{Files, MOST_OWN_SPECTRA, OwnSpectrum};
pub use fitting::{Attenuation, FitPanel, FitPlan, FitSettings, Fitted, OpenFlatfile};
pub use lessons::{CHAPTERS, Lesson};
pub use recorded::{
    Analysis, Bank, Combination, Energies, Kind, Loaded, MOST_SYNTHETIC, Oscillation, Plan, RecordSettings, Sources,
    Synthetic, envelope, record_periods,
};
pub use references::{Anchor, PeakSource, Reference, References};
pub use saved::{MOST_STUDY_BYTES, STUDY_TOO_LARGE, Saved, is_study, open_study, save_study};
pub use shared::Shared;
pub use state::{
    Abscissa, Display, LONGEST_LABEL, MOST_PINS, Page, Pin, ShapeAnchor, SitePanel, Spacing, State, View, tidy_label,
};
pub use sweep::{Sweep, Swept};
pub use tables::WideTable;
pub use verdict::ratios;

#[cfg(test)]
pub mod tests;
