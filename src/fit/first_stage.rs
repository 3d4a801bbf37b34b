//! Stage one: distance and site terms, with a free term for each event.
//!
//! Subtracting each event's means from its rows takes the event terms out of the regression, so the
//! cost grows only with the number of rows.

use std::f64::consts::LN_10;

use super::least_squares::{Dependent, MOST_COLUMNS, Products};
use super::sample::Sample;
use crate::progress::Progress;
use crate::spectrum::log_spaced;

/// The columns of a row: indicators of site classes 1 and 2, then these.
pub const DISTANCE: usize = 2;
/// The prediction's derivative by h, through which the uncertainty of h reaches the event terms.
pub const DEPTH: usize = 3;
pub const TARGET: usize = 4;
type Row = [f64; TARGET + 1];

pub const LEAST_H_KM: f64 = 0.01;
pub const MOST_H_KM: f64 = 100.0;
const GRID_POINTS: usize = 17;
/// Narrows h to a part in a million.
const GOLDEN_STEPS: usize = 30;
const ROWS_PER_PAUSE: usize = 20_000;

/// How the motion falls with distance.
#[derive(Clone, Copy, PartialEq)]
pub enum Decay {
    /// −log r + b·r, with b free.
    Anelastic,
    /// −log r + b·r, with this b.
    Fixed(f64),
    /// A free multiple of log r.
    Geometric,
}

pub struct FirstStage<'a> {
    pub sample: &'a Sample,
    /// Each record's site class.
    pub classes: &'a [usize],
    /// The indicator columns in use.
    pub site_columns: Vec<usize>,
    pub decay: Decay,
}

pub struct FirstFit {
    pub h_km: f64,
    /// The coefficients of log r and of r.
    pub per_log_r: f64,
    pub per_km: f64,
    /// The terms of site classes 1 and 2.
    pub site: [f64; 2],
    pub sigma: f64,
    pub event_terms: Vec<f64>,
    /// What the event terms' covariance is made of: the columns that were estimated, their
    /// products within events, and each event's means.
    pub columns: Vec<usize>,
    pub products: Products,
    pub means: Vec<Row>,
}

impl FirstStage<'_> {
    /// Drops the site columns that do not vary within any event, and returns them.
    pub async fn drop_dependent_sites(&mut self, progress: &Progress) -> Vec<usize> {
        let (products, _) = self.within_events(1.0, 0.0, progress).await;
        let mut dropped = Vec::new();
        while let Err(Dependent(column)) = products.solve(&self.site_columns, TARGET) {
            self.site_columns.retain(|&kept| kept != column);
            dropped.push(column);
        }
        dropped
    }

    /// The h with the least sum of squares: a coarse grid, then golden sections around its best point.
    pub async fn search_h(&self, progress: &Progress) -> Result<f64, Dependent> {
        let grid = log_spaced(LEAST_H_KM, MOST_H_KM, GRID_POINTS);
        let ratio = grid[1] / grid[0];
        let (mut best_km, mut least) = (LEAST_H_KM, f64::INFINITY);
        let (mut low_km, mut high_km) = (LEAST_H_KM, MOST_H_KM);
        for trial in 0..GRID_POINTS + GOLDEN_STEPS {
            if trial == GRID_POINTS {
                (low_km, high_km) = ((best_km / ratio).max(LEAST_H_KM), (best_km * ratio).min(MOST_H_KM));
            }
            let farther_km = if best_km - low_km > high_km - best_km { low_km } else { high_km };
            let h_km = grid.get(trial).copied().unwrap_or(best_km + 0.381_966 * (farther_km - best_km));
            let share = progress.step(trial, GRID_POINTS + GOLDEN_STEPS);
            let (products, _) = self.within_events(h_km, 0.0, &share).await;
            let sum = products.solve(&self.linear_columns(), TARGET)?.residual_sum;
            let worse_km = if sum < least { std::mem::replace(&mut best_km, h_km) } else { h_km };
            least = least.min(sum);
            if worse_km < best_km {
                low_km = worse_km;
            } else if worse_km > best_km {
                high_km = worse_km;
            }
        }
        Ok(best_km)
    }

    /// The fit at one h; zero stands for a form without h. Its σ is infinite if no row is left to give one.
    pub async fn fit(&self, h_km: f64, progress: &Progress) -> Result<FirstFit, Dependent> {
        let mut columns = self.linear_columns();
        let (products, _) = self.within_events(h_km, 0.0, &progress.step(0, 2)).await;
        let solution = products.solve(&columns, TARGET)?;
        let slope = solution.coefficients[DISTANCE];
        let (per_log_r, per_km) = match self.decay {
            Decay::Anelastic => (-1.0, slope),
            Decay::Fixed(per_km) => (-1.0, per_km),
            Decay::Geometric => (slope, 0.0),
        };
        let (products, means) = self.within_events(h_km, per_km, &progress.step(1, 2)).await;
        if h_km > 0.0 {
            columns.push(DEPTH);
            products.solve(&columns, TARGET)?;
        }
        let unknowns = means.len() + columns.len();
        let sigma = match self.sample.records.len().saturating_sub(unknowns) {
            0 => f64::INFINITY,
            freedom => (solution.residual_sum / freedom as f64).sqrt(),
        };
        let event_terms = means.iter().map(|mean| unexplained(mean, &solution.coefficients)).collect();
        let site = [solution.coefficients[0], solution.coefficients[1]];
        Ok(FirstFit { h_km, per_log_r, per_km, site, sigma, event_terms, columns, products, means })
    }

    fn linear_columns(&self) -> Vec<usize> {
        let mut columns = self.site_columns.clone();
        if !matches!(self.decay, Decay::Fixed(_)) {
            columns.push(DISTANCE);
        }
        columns
    }

    /// The products of the rows' differences from their event's means, and those means.
    async fn within_events(&self, h_km: f64, per_km: f64, progress: &Progress) -> (Products, Vec<Row>) {
        let mut products = Products::default();
        let mut means = vec![Row::default(); self.sample.events.len()];
        let mut counts = vec![0.0; means.len()];
        for (index, (record, &class)) in self.sample.records.iter().zip(self.classes).enumerate() {
            if index % ROWS_PER_PAUSE == 0 {
                progress.pause(index, self.classes.len()).await;
            }
            let r = (record.distance_km.powi(2) + h_km * h_km).sqrt();
            let (log_r, log_y) = (r.log10(), record.ln_observed / LN_10);
            let (distance, target) = match self.decay {
                Decay::Anelastic => (r, log_y + log_r),
                Decay::Fixed(per_km) => (r, log_y + log_r - per_km * r),
                Decay::Geometric => (log_r, log_y),
            };
            let depth = (per_km - 1.0 / (r * LN_10)) * h_km / r;
            let mut row = [f64::from(class == 1), f64::from(class == 2), distance, depth, target];
            // Welford's update: one pass, and a column that is constant within an event gives exactly zero.
            let count = &mut counts[record.event];
            *count += 1.0;
            let share = 1.0 / *count;
            for (value, mean) in row.iter_mut().zip(&mut means[record.event]) {
                *value -= *mean;
                *mean += *value * share;
            }
            products.add(&row, 1.0 - share);
        }
        (products, means)
    }
}

fn unexplained(row: &Row, coefficients: &[f64; MOST_COLUMNS]) -> f64 {
    row[TARGET] - row.iter().zip(coefficients).map(|(value, coefficient)| value * coefficient).sum::<f64>()
}
