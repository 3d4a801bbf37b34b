//! Each setting is declared once, with its link key, label, unit and limits. The link and the
//! page's controls are both built from these declarations.

mod display;
mod kinds;
mod pages;
mod references;
mod scenario;

pub use display::*;
pub use kinds::{Checklist, Key, Number, Select, Toggle, parse_within};
pub use pages::*;
pub use references::*;
pub use scenario::*;

/// Every key, in the order in which links are written.
pub fn all() -> impl Iterator<Item = &'static dyn Key> {
    SCENARIO_KEYS.iter().chain(REFERENCE_KEYS).chain(DISPLAY_KEYS).chain(PAGE_KEYS).copied()
}
