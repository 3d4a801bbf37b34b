//! The standard normal distribution, which ln Y follows about its median.

use std::f64::consts::{SQRT_2, TAU};

use crate::base::digits::short;

/// The largest plausible ε: few records lie farther from their median. This limit is our own choice.
pub const FARTHEST_EPSILON: f64 = 3.5;

/// The probability that a standard normal variable exceeds ε, which is 1 − Φ(ε).
pub fn chance_above(epsilon: f64) -> f64 {
    0.5 * libm::erfc(epsilon / SQRT_2)
}

/// The inverse of Φ, for a `probability` from 1% to 99%.
pub fn epsilon_of(probability: f64) -> f64 {
    // Newton's method on Φ(ε) = p converges from 0, where Φ is steepest.
    (0..12).fold(0.0, |epsilon: f64, _| {
        let density = (-0.5 * epsilon * epsilon).exp() / TAU.sqrt();
        epsilon - (chance_above(-epsilon) - probability) / density
    })
}

/// Writes a probability as a percentage. It is never rounded to 0% or 100%.
pub fn chance_words(probability: f64) -> String {
    match 100.0 * probability {
        ..0.1 => "under 0.1%".into(),
        percent @ ..=99.0 => format!("{}%", short(percent, 2)),
        _ => "over 99%".into(),
    }
}
