//! Crouse and McGuire's equation for one class of site.

use serde::{Deserialize, Serialize};

use crate::science::fit::Fault;

/// ln Y = a + bM + d ln(R + c₁ exp(c₂M)) + eF + ln k.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ClassEquation {
    pub a: f64,
    pub b: f64,
    pub c1: f64,
    pub c2: f64,
    pub d: f64,
    pub e: f64,
    /// The logarithm of k₁ or k₂, for a class that is scaled from another. It is zero for a regressed class.
    pub ln_k: f64,
    pub sigma: f64,
}

impl ClassEquation {
    pub fn ln_motion(&self, magnitude: f64, distance_km: f64, fault: Fault) -> f64 {
        let Self { a, b, c1, c2, d, e, ln_k, .. } = *self;
        let saturation_km = c1 * (c2 * magnitude).exp();
        let fault_term = if fault == Fault::Reverse { e } else { 0.0 };
        a + b * magnitude + d * (distance_km + saturation_km).ln() + fault_term + ln_k
    }
}
