//! The response of bilinear oscillators to a record.
//!
//! | Module | Job |
//! |---|---|
//! | `step` | Newmark's step, taken by many oscillators at once |
//! | `run` | The loop over a record, which skips what the elastic response already tells |
//! | `spectra` | Constant strength, and the search for constant ductility |
//! | `hysteresis` | One oscillator's displacement and force in time |

mod hysteresis;
mod run;
mod spectra;
mod step;
#[cfg(test)]
mod tests;

pub use hysteresis::{Hysteresis, yielding_history};
pub use spectra::inelastic_response;

use serde::{Deserialize, Serialize};

use crate::science::spectrum::{Damping, Yielding};

/// A structure of any period, with kinematic hardening and constant viscous damping.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bilinear {
    pub yielding: Yielding,
    pub damping: Damping,
    /// α, the stiffness after yield over that before it.
    pub hardening: f64,
}
