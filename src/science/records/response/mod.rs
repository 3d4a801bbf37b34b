//! The response of damped oscillators to a record.
//!
//! | Module | Job |
//! |---|---|
//! | `oscillator` | The exact solution over one time step |
//! | `batch` | That step, taken by oscillators of several periods at once |
//! | `ground` | The ground acceleration at every step |
//! | `stepping` | The choice of time step, and the loop over a record |
//! | `peaks`, `energy` | SD, SA and input energy |
//! | `rotated`, `orbit` | RotD50 and RotD100 |
//! | `history` | One oscillator's displacement in time |

mod batch;
mod energy;
mod excitation;
mod history;
mod orbit;
mod oscillator;
mod peaks;
mod rotated;
mod stepping;
#[cfg(test)]
mod tests;

pub use history::{History, oscillator_history};
pub use peaks::{Extras, Response, response};
pub use rotated::{PairError, check_pair, rotated, rotd_ground_peaks};
