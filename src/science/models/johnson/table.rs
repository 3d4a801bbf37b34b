//! Johnson's Tables I and II, by site and magnitude bin.

use crate::base::span::Span;
use crate::science::spectrum::Amplification;

pub const DAMPINGS_PERCENT: [f64; 3] = [0.5, 5.0, 10.0];

/// The median and the mean of one of Table I's ratios, over the records of a bin.
#[derive(Clone, Copy)]
pub struct RatioStatistics {
    pub median: f64,
    pub mean: f64,
}

pub struct MagnitudeBin {
    pub magnitudes: Span,
    /// The ratio v/a, in in/s per g.
    pub v_over_a: RatioStatistics,
    pub ad_over_v2: RatioStatistics,
    /// The amplification factors at each of [`DAMPINGS_PERCENT`].
    pub factors: [Amplification; 3],
}

/// Builds a bin from one row, whose values are in the order in which the tables print them.
const fn bin([low, high]: [f64; 2], v_over_a: [f64; 2], ad_over_v2: [f64; 2], factors: [[f64; 3]; 3]) -> MagnitudeBin {
    const fn statistics([median, mean]: [f64; 2]) -> RatioStatistics {
        RatioStatistics { median, mean }
    }
    const fn amplification([displacement, velocity, acceleration]: [f64; 3]) -> Amplification {
        Amplification { acceleration, velocity, displacement }
    }
    let [light, standard, heavy] = factors;
    MagnitudeBin {
        magnitudes: Span::new(low, high),
        v_over_a: statistics(v_over_a),
        ad_over_v2: statistics(ad_over_v2),
        factors: [amplification(light), amplification(standard), amplification(heavy)],
    }
}

#[rustfmt::skip]
pub static ROCK: [MagnitudeBin; 3] = [
    //   ML          v/a           ad/v²        0.5%: D, V, A       5%                  10%
    bin([4.7, 4.9], [14.0, 14.0], [1.6, 1.7], [[4.57, 0.87, 3.52], [3.81, 0.62, 2.29], [3.35, 0.54, 1.85]]),
    bin([5.4, 5.6], [22.0, 23.0], [3.7, 4.0], [[1.99, 1.82, 3.21], [1.51, 1.22, 2.10], [1.31, 1.02, 1.78]]),
    bin([6.5, 6.5], [31.0, 33.0], [4.0, 4.3], [[2.64, 2.22, 3.79], [2.10, 1.47, 2.12], [1.78, 1.18, 1.68]]),
];

/// Table I has two bins, so Table II's six rows are two for each damping.
#[rustfmt::skip]
pub static THIN_ALLUVIUM: [MagnitudeBin; 2] = [
    bin([4.7, 4.7], [15.0, 15.0], [1.0, 1.1], [[4.04, 0.71, 3.07], [3.57, 0.54, 2.25], [3.26, 0.49, 1.84]]),
    bin([5.5, 5.9], [27.0, 30.0], [4.1, 5.3], [[2.37, 2.26, 3.28], [1.92, 1.43, 2.07], [1.65, 1.14, 1.71]]),
];

#[rustfmt::skip]
pub static DEEP_ALLUVIUM: [MagnitudeBin; 3] = [
    bin([4.7, 5.2], [26.0, 28.0], [3.6, 5.1], [[2.13, 1.51, 3.17], [1.69, 1.04, 2.15], [1.48, 0.87, 1.77]]),
    bin([5.5, 5.9], [34.0, 36.0], [2.7, 3.1], [[1.90, 1.99, 3.23], [1.56, 1.26, 2.08], [1.40, 1.01, 1.74]]),
    bin([6.3, 6.5], [54.0, 57.0], [4.2, 4.6], [[2.57, 2.27, 4.12], [1.90, 1.43, 2.21], [1.55, 1.14, 1.75]]),
];
