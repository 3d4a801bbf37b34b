//! The Vs30, in m/s, through which one description of a site stands for another.

pub const ROCK_VS30_M_S: f64 = 620.0;
pub const SOIL_VS30_M_S: f64 = 310.0;
/// Where a Vs30 has to be read as rock or soil: midway between the two, on a log scale.
pub const ROCK_FROM_VS30_M_S: f64 = 438.0;
/// Crouse and McGuire's classes A to D.
pub const CLASS_VS30_M_S: [f64; 4] = [1070.0, 520.0, 250.0, 150.0];
/// Where their classes A to C begin: 2500, 1200 and 600 ft/s.
pub const CLASS_FROM_VS30_M_S: [f64; 3] = [762.0, 365.76, 182.88];
