//! Records on the Spectra page: listing them, and watching one shake an oscillator.

mod animation;
mod list;

pub use animation::animation;
pub use list::{actions, panel, simulate_button};
