//! The response of damped oscillators to a record.

mod history;
mod lanes;
mod oscillator;
mod outline;
mod peaks;
mod rotated;
mod sweep;
#[cfg(test)]
mod tests;

pub use history::{History, oscillator_history};
pub use peaks::{Response, Wanted, response};
pub use rotated::{PairError, check_pair, rotated, rotated_peaks};
