//! The parameters of the source, the path and the site that a user can change.

use serde::{Deserialize, Serialize};

/// Every parameter is positive, except that κ₀ and the exponent of Q may be zero.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Parameters {
    /// The stress parameter, Δσ.
    pub stress_bar: f64,
    /// κ₀, the whole attenuation at the site: a soil column adds none of its own.
    pub kappa_s: f64,
    /// The path's Q is `q0 · f^q_exponent`.
    pub q0: f64,
    pub q_exponent: f64,
    /// Above this magnitude the rupture grows only in length, and the upper corner stops falling.
    pub critical_magnitude: f64,
    /// The upper corner frequency over the lower one, up to the critical magnitude.
    pub lambda: f64,
}

impl Parameters {
    pub const MOST_KAPPA_S: f64 = 0.2;

    pub const TABLE_3: Self =
        Self { stress_bar: 100.0, kappa_s: 0.02, q0: 1100.0, q_exponent: 0.17, critical_magnitude: 7.5, lambda: 4.0 };
}
