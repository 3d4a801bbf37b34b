//! The Vs30 values, in m/s, that translate between site classes and velocities.

/// The Vs30 that stands for a "rock" site.
pub const ROCK_VS30_M_S: f64 = 620.0;
/// The Vs30 that stands for a "soil" site.
pub const SOIL_VS30_M_S: f64 = 310.0;
/// The lowest Vs30 that counts as rock. It lies midway between soil and rock on a log scale.
pub const ROCK_FROM_VS30_M_S: f64 = 438.0;
/// The Vs30 that stands for each of Crouse and McGuire's classes A to D.
pub const CLASS_VS30_M_S: [f64; 4] = [1070.0, 520.0, 250.0, 150.0];
/// The lowest Vs30 of Crouse and McGuire's classes A to C: 2500, 1200 and 600 ft/s.
pub const CLASS_FROM_VS30_M_S: [f64; 3] = [762.0, 365.76, 182.88];
