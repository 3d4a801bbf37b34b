//! What a user can set: the values that an input allows, and the options that models and design
//! spectra declare for themselves.

mod domain;
mod option;

pub use domain::{Domain, NumberRange, ValueError, parse_choice};
pub use option::{AnyOption, ChoiceOption, NumberOption, OptionalNumber, Options, TypedOption};
