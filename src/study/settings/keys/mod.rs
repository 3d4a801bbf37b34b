//! Each setting is declared once, with its link key, label, unit and limits. The link and the
//! page's controls are both built from these declarations.

mod comparisons;
mod display;
mod kinds;
mod pages;
mod scenario;

pub use comparisons::*;
pub use display::*;
pub use kinds::{Field, Key};
pub use pages::*;
pub use scenario::*;

use crate::base::input::AnyOption;

/// Every key, in the order in which links are written.
pub fn all() -> impl Iterator<Item = &'static dyn Key> {
    scenario_keys().chain(comparison_keys()).chain(DISPLAY_KEYS.iter().chain(PAGE_KEYS).copied())
}

/// Returns the key of an option. It panics unless a registered model or design spectrum lists that option.
pub fn of_option(option: &dyn AnyOption) -> &'static dyn Key {
    named(option.key()).expect("the registries hold every option")
}

pub fn named(name: &str) -> Option<&'static dyn Key> {
    all().find(|key| key.key() == name)
}
