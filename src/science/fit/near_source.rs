//! Joyner and Boore's (1982) test of whether the shape of the attenuation depends on magnitude.

use super::least_squares::NormalEquations;
use super::outcome::Fit;

/// The test takes the stations within this distance.
pub const NEAR_SOURCE_KM: f64 = 10.0;

/// The least-squares line through the near stations' total residuals against magnitude.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NearSourceTest {
    pub records: usize,
    pub intercept: f64,
    pub slope: f64,
    /// The standard error of the slope.
    pub slope_error: f64,
}

impl Fit {
    /// Runs the test. Returns `None` unless there are three near records, with two magnitudes among them.
    pub fn near_source_test(&self) -> Option<NearSourceTest> {
        let near: Vec<_> = self.residuals.iter().filter(|residual| residual.distance_km <= NEAR_SOURCE_KM).collect();
        let records = near.len();
        if records < 3 {
            return None;
        }
        let mut equations = NormalEquations::empty();
        for residual in &near {
            equations.add_row(&[1.0, residual.magnitude], residual.total, 1.0);
        }
        let line = equations.solve(&[0, 1]).ok()?;
        let [intercept, slope] = line.coefficients;

        // The variance of the slope is σ²/Σ(M − M̄)².
        let variance = line.sum_of_squares / (records - 2) as f64;
        let mean_magnitude = near.iter().map(|residual| residual.magnitude).sum::<f64>() / records as f64;
        let spread: f64 = near.iter().map(|residual| (residual.magnitude - mean_magnitude).powi(2)).sum();
        Some(NearSourceTest { records, intercept, slope, slope_error: (variance / spread).sqrt() })
    }
}
