//! The search for the h with the least sum of squares: a coarse grid, then golden sections.

use crate::base::progress::Progress;
use crate::science::fit::least_squares::DependentRegressor;
use crate::science::spectrum::log_spaced;

pub const LEAST_H_KM: f64 = 0.01;
pub const MOST_H_KM: f64 = 100.0;
const GRID_POINTS: usize = 17;
/// This many golden sections narrow h to a part in a million.
const GOLDEN_STEPS: usize = 30;
const TRIALS: usize = GRID_POINTS + GOLDEN_STEPS;
/// The golden section is (3 − √5)/2.
const GOLDEN_SECTION: f64 = 0.381_966;

/// Returns the best h, in km. `sum_of_squares` takes an h in km, and its own share of the progress.
pub async fn minimise(
    sum_of_squares: impl AsyncFn(f64, Progress) -> Result<f64, DependentRegressor>,
    progress: &Progress,
) -> Result<f64, DependentRegressor> {
    let grid_km = log_spaced(LEAST_H_KM, MOST_H_KM, GRID_POINTS);
    let mut best_km = LEAST_H_KM;
    let mut least_sum = f64::INFINITY;
    for (trial, &h_km) in grid_km.iter().enumerate() {
        let sum = sum_of_squares(h_km, progress.step(trial, TRIALS)).await?;
        if sum < least_sum {
            best_km = h_km;
            least_sum = sum;
        }
    }

    // The minimum lies between the best point's neighbours. Each trial goes into the wider side of that
    // bracket, and the worse of the trial and the best point becomes one of its ends.
    let grid_ratio = grid_km[1] / grid_km[0];
    let mut low_km = (best_km / grid_ratio).max(LEAST_H_KM);
    let mut high_km = (best_km * grid_ratio).min(MOST_H_KM);
    for trial in GRID_POINTS..TRIALS {
        let farther_end_km = if best_km - low_km > high_km - best_km { low_km } else { high_km };
        let h_km = best_km + GOLDEN_SECTION * (farther_end_km - best_km);
        let sum = sum_of_squares(h_km, progress.step(trial, TRIALS)).await?;
        let mut worse_km = h_km;
        if sum < least_sum {
            worse_km = best_km;
            best_km = h_km;
            least_sum = sum;
        }
        if worse_km < best_km {
            low_km = worse_km;
        } else if worse_km > best_km {
            high_km = worse_km;
        }
    }
    Ok(best_km)
}
