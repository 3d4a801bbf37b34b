//! The exact response of a column to vertical SH waves (Haskell 1960), relative to its half-space
//! where that crops out.

use std::f64::consts::TAU;

use super::fft::Complex64;
use super::{Column, Layer};

/// A layer as an SH wave meets it. Both numbers are complex, because the layer's velocity is.
pub struct ShLayer {
    travel_time_s: Complex64,
    /// The layer's impedance over that of the one below.
    impedance_ratio: Complex64,
}

impl ShLayer {
    /// The layers above the half-space, from the surface down.
    pub fn all_of(column: &Column) -> Vec<Self> {
        let impedance = |layer: &Layer| layer.density_g_cm3 * complex_velocity_m_s(layer);
        let with_next = column.rows().iter().zip(&column.rows()[1..]);
        with_next
            .map(|(layer, below)| Self {
                travel_time_s: layer.thickness_m / complex_velocity_m_s(layer),
                impedance_ratio: impedance(layer) / impedance(below),
            })
            .collect()
    }

    /// The factor exp(−iωh/β), which delays and attenuates a wave that crosses the layer once.
    pub fn phase_factor(&self, frequency_hz: f64) -> Complex64 {
        (Complex64::new(0.0, -TAU * frequency_hz) * self.travel_time_s).exp()
    }
}

/// The complex shear velocity β(1 + iζ), for a damping ratio ζ of 1/(2Q).
fn complex_velocity_m_s(layer: &Layer) -> Complex64 {
    layer.vs_m_s * Complex64::new(1.0, 0.5 / layer.q)
}

/// The transfer function at the frequency that gave each layer its phase factor.
///
/// Haskell's recursion runs down from the free surface, where the downgoing and upgoing waves are equal.
/// It carries their ratio, because the amplitudes themselves would overflow in an absorbing column.
pub fn transfer(layers: &[ShLayer], phase_factors: &[Complex64]) -> Complex64 {
    let mut gain = Complex64::ONE;
    let mut down_over_up = Complex64::ONE;
    for (layer, phase) in layers.iter().zip(phase_factors) {
        // These values are at the base of the layer, for an upgoing wave of 1.
        let downgoing = down_over_up * phase * phase;
        let displacement = 1.0 + downgoing;
        let stress = layer.impedance_ratio * (1.0 - downgoing);
        // Displacement and stress are continuous, so the upgoing and downgoing waves just below are (displacement ±
        // stress)/2.
        let per_upgoing = (displacement + stress).inv();
        down_over_up = (displacement - stress) * per_upgoing;
        gain *= 2.0 * phase * per_upgoing;
    }
    gain
}

impl Column {
    /// The modulus of the transfer function at each frequency, with every reverberation.
    pub fn exact_transfer(&self, frequencies_hz: &[f64]) -> Vec<f64> {
        let layers = ShLayer::all_of(self);
        let modulus = |&frequency_hz: &f64| {
            let phase_factors: Vec<Complex64> = layers.iter().map(|layer| layer.phase_factor(frequency_hz)).collect();
            transfer(&layers, &phase_factors).norm()
        };
        frequencies_hz.iter().map(modulus).collect()
    }
}
