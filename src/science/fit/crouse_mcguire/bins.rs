//! The weights that keep a well-recorded earthquake or distance from dominating the regression.

use crate::science::fit::sample::FitRecord;

const MAGNITUDE_BIN_WIDTH: f64 = 0.5;
/// The bins run from M 0 to 10, which is all that a sample accepts.
const MAGNITUDE_BINS: usize = 21;
const DISTANCE_EDGES_KM: [f64; 7] = [5.0, 10.0, 20.0, 40.0, 80.0, 160.0, 320.0];
const DISTANCE_BINS: usize = DISTANCE_EDGES_KM.len() + 1;

struct Bin {
    magnitude: usize,
    distance: usize,
}

impl Bin {
    fn of(record: &FitRecord) -> Self {
        Self {
            magnitude: ((record.magnitude / MAGNITUDE_BIN_WIDTH) as usize).min(MAGNITUDE_BINS - 1),
            distance: DISTANCE_EDGES_KM.partition_point(|&edge_km| edge_km <= record.distance_km),
        }
    }
}

/// The records' weights, which average 1 and give every occupied magnitude-distance bin the same total.
pub fn weights(records: &[&FitRecord]) -> Vec<f64> {
    let bins: Vec<Bin> = records.iter().map(|record| Bin::of(record)).collect();
    let mut counts = [[0.0; DISTANCE_BINS]; MAGNITUDE_BINS];
    for bin in &bins {
        counts[bin.magnitude][bin.distance] += 1.0;
    }
    let occupied_bins = counts.iter().flatten().filter(|&&count| count > 0.0).count();
    let weight_per_bin = records.len() as f64 / occupied_bins as f64;
    bins.iter().map(|bin| weight_per_bin / counts[bin.magnitude][bin.distance]).collect()
}
