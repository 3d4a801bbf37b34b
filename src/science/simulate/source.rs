//! The point source: its moment, its two corner frequencies and its spectrum.

use std::f64::consts::{PI, TAU};

use super::Parameters;

// These constants are from Table 3.
const DENSITY_G_CM3: f64 = 2.7;
/// β₀, the shear velocity of the rock around the source and along the path.
pub const CRUST_VS_KM_S: f64 = 3.5;
const RADIATION_COEFFICIENT: f64 = 0.55;
/// The share of the motion that falls on one horizontal component.
const PARTITION_FACTOR: f64 = 0.71;
const FREE_SURFACE_FACTOR: f64 = 2.0;

/// This factor converts dyne·cm over (g/cm³ · (km/s)³ · km) to cm·s.
const TO_CM_S: f64 = 1e-20;
/// Brune's constant for a corner in Hz from km/s, bar and dyne·cm.
const BRUNE: f64 = 4.906e6;

/// The lower and upper corner frequencies of the source spectrum.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Corners {
    pub fa_hz: f64,
    pub fb_hz: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PointSource {
    moment_dyne_cm: f64,
    pub corners: Corners,
}

impl PointSource {
    /// The corners are those of Joyner and Boore (1988), equation 24. With K = 4.906·10⁶ β₀ Δσ^⅓, and M₀c the
    /// moment at the critical magnitude:
    ///
    /// ```text
    /// M₀ ≤ M₀c:  fa = K λ^−¼ M₀^−⅓               fb = K λ^¾ M₀^−⅓
    /// M₀ > M₀c:  fa = K λ^−¼ M₀c^−⅓ √(M₀c/M₀)    fb = K λ^¾ M₀c^−⅓
    /// ```
    pub fn new(parameters: Parameters, magnitude: f64) -> Self {
        let Parameters { stress_bar, critical_magnitude, lambda, .. } = parameters;
        let moment_dyne_cm = seismic_moment_dyne_cm(magnitude);
        // With the lesser of M₀ and M₀c in place of M₀c, the second line covers the first.
        let capped_moment = moment_dyne_cm.min(seismic_moment_dyne_cm(critical_magnitude));
        let brune_corner_hz = BRUNE * CRUST_VS_KM_S * (stress_bar / capped_moment).powf(1.0 / 3.0);
        let corners = Corners {
            fa_hz: brune_corner_hz * lambda.powf(-0.25) * (capped_moment / moment_dyne_cm).sqrt(),
            fb_hz: brune_corner_hz * lambda.powf(0.75),
        };
        Self { moment_dyne_cm, corners }
    }

    pub fn duration_s(&self) -> f64 {
        1.0 / self.corners.fa_hz
    }

    /// The Fourier amplitude of acceleration 1 km away, without attenuation.
    pub fn acceleration_cm_s(&self, frequency_hz: f64) -> f64 {
        let scale = TO_CM_S * RADIATION_COEFFICIENT * PARTITION_FACTOR * FREE_SURFACE_FACTOR
            / (4.0 * PI * DENSITY_G_CM3 * CRUST_VS_KM_S.powi(3));
        let displacement_cm_s = scale * self.moment_dyne_cm * self.shape(frequency_hz);
        displacement_cm_s * (TAU * frequency_hz).powi(2)
    }

    /// Equations 5 and 6: Sa·Sb = (1 + (f/fa)²)^−¾ (1 + (f/fb)²)^−¼.
    fn shape(&self, frequency_hz: f64) -> f64 {
        let lower = 1.0 + (frequency_hz / self.corners.fa_hz).powi(2);
        let upper = 1.0 + (frequency_hz / self.corners.fb_hz).powi(2);
        // Two square roots are much faster than a fractional power.
        1.0 / (lower.powi(3) * upper).sqrt().sqrt()
    }
}

/// The definition of moment magnitude, log M₀ = 1.5 M + 16.05.
fn seismic_moment_dyne_cm(magnitude: f64) -> f64 {
    10f64.powf(1.5 * magnitude + 16.05)
}
