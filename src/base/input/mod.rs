//! Inputs that a user can set: the values that each allows, and the options that models and design spectra declare.

mod domain;
mod option;

pub use domain::{Domain, NumberRange, ValueError, parse_choice};
pub use option::{AnyOption, ChoiceOption, NumberOption, OptionalNumber, Options, TypedOption};
