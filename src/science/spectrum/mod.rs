//! Response spectra: periods, damping, units, interpolation, and the rules that derive one spectrum from another.

mod bounds;
mod conditional;
mod curve;
mod damping;
mod damping_rule;
mod interpolate;
mod normal;
mod periods;
mod quantity;
mod ratio;
mod rezaeian;
mod units;
mod vs30;
mod yielding;

pub use bounds::{Amplification, GroundPeaks};
pub use conditional::conditional_mean;
pub use curve::{Ordinate, Peak, Spectrum, sampled};
pub use damping::Damping;
pub use damping_rule::{DampingRule, eurocode_factor};
pub use interpolate::{interpolate, interpolate_log_log};
pub use normal::{FARTHEST_EPSILON, chance_above, chance_words, epsilon_of};
pub use periods::{PERIOD_SPAN_S, STANDARD_PERIODS_S, log_spaced, merged};
pub use quantity::Quantity;
pub use ratio::{Ratio, ratios};
pub use units::{CM_PER_INCH, G_CM_S2, Units};
pub use vs30::{CLASS_FROM_VS30_M_S, CLASS_VS30_M_S, ROCK_FROM_VS30_M_S, ROCK_VS30_M_S, SOIL_VS30_M_S};
pub use yielding::{Yielded, Yielding, corner_period_s, equal_energy_reduction};
