//! Amplification between the rock at the source and the surface.

use serde::{Deserialize, Serialize};

use super::Column;
use super::source::CRUST_VS_KM_S;

/// The amplification of the motion on its way from the source's rock to the surface.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum SiteAmplification {
    #[default]
    Table2,
    Column(Column),
}

impl SiteAmplification {
    /// The amplification without attenuation (equation 1), relative to the rock at the source.
    pub fn at(&self, frequency_hz: f64) -> f64 {
        match self {
            Self::Table2 => table_2_amplification(frequency_hz),
            Self::Column(column) => column.quarter_wavelength(frequency_hz) * column.contrast_to_source(),
        }
    }
}

impl Column {
    /// The amplification from the source's rock up to the half-space. The paper ignores the change in density.
    pub fn contrast_to_source(&self) -> f64 {
        (1000.0 * CRUST_VS_KM_S / self.half_space().vs_m_s).sqrt()
    }
}

/// The paper's line segments through the amplification of its deep-soil column. Equation 3 is
/// log A = log Aᵢ + Sᵢ log f.
pub fn table_2_amplification(frequency_hz: f64) -> f64 {
    let segment = |log_a: f64, slope: f64| 10f64.powf(log_a) * frequency_hz.powf(slope);
    match frequency_hz {
        ..=0.01 => segment(0.01, 0.0),
        ..=0.11 => segment(0.15, 0.07),
        ..=0.20 => segment(0.38, 0.32),
        ..=0.35 => segment(0.64, 0.69),
        ..=20.0 => segment(0.38, 0.11),
        _ => segment(0.53, 0.0),
    }
}
