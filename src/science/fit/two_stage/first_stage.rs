//! Stage one: distance and site terms, with a free term for each event.
//!
//! Subtracting each event's means from its rows takes the event terms out of the regression, so the
//! cost grows only with the number of rows.

use std::collections::BTreeMap;
use std::f64::consts::LN_10;

use super::h_search::{self, LEAST_H_KM, MOST_H_KM};
use crate::base::progress::Progress;
use crate::science::fit::error::{DataNeeded, FitFailure};
use crate::science::fit::least_squares::{Covariance, DependentRegressor, NormalEquations};
use crate::science::fit::sample::{FitRecord, Sample};
use crate::science::fit::site_class::FitSiteClass;

/// The regressors are two site indicators, the distance term and the derivative by h, in that order.
pub const REGRESSORS: usize = 4;
const DISTANCE_COLUMN: usize = 2;
/// h is found by a search. Its column serves to show whether the data constrain it, and to carry its
/// uncertainty into the event terms.
const H_COLUMN: usize = 3;

const ROWS_PER_PAUSE: usize = 20_000;

/// The way that log y falls with distance r, and the coefficient that is fitted.
#[derive(Clone, Copy)]
pub enum DistanceScaling {
    /// The distance term is −log r + b·r, with b free.
    FitAnelastic,
    /// The distance term is −p log r, with p free.
    FitGeometric,
    /// The distance term is −log r + b·r, with b held at `per_km`.
    Fixed { per_km: f64 },
}

#[derive(Clone, Copy)]
pub struct FirstStage<'a> {
    pub sample: &'a Sample,
    /// The classes that get a site term. There are two at most.
    pub site_classes: &'a [FitSiteClass],
    pub attenuation: DistanceScaling,
}

pub struct FirstStageFit {
    /// The depth term h, which is zero for a form without one.
    pub h_km: f64,
    /// The coefficient of log r.
    pub per_log_r: f64,
    /// The coefficient of r.
    pub per_km: f64,
    pub site_terms: BTreeMap<FitSiteClass, f64>,
    /// The scatter within events.
    pub sigma: f64,
    pub degrees_of_freedom: f64,
    /// The event terms, in the order of the sample's events.
    pub event_terms: Vec<f64>,
    /// The columns that were estimated. With `within_events`, they give the covariance of the event terms.
    pub columns: Vec<usize>,
    pub within_events: WithinEvents,
}

impl FirstStageFit {
    fn h_is_inside(&self) -> bool {
        (1.001 * LEAST_H_KM..0.999 * MOST_H_KM).contains(&self.h_km)
    }

    pub fn h_limit_notice(&self) -> Option<String> {
        (!self.h_is_inside())
            .then(|| format!("The data do not constrain h: its search ended at the limit of {:.2} km.", self.h_km))
    }

    /// The covariance of the coefficients. An h at a limit of its search counts as held.
    fn covariance(&self) -> Option<Covariance<REGRESSORS>> {
        let mut columns = self.columns.clone();
        columns.retain(|&column| column != H_COLUMN || self.h_is_inside());
        self.within_events.equations.covariance(&columns, self.sigma)
    }

    /// The standard error of whichever of `per_km` and `per_log_r` was fitted.
    pub fn distance_error(&self) -> Option<f64> {
        self.covariance()?.error(DISTANCE_COLUMN)
    }

    /// The standard error of h. The true derivative by h is p times its column, so the error is divided by p.
    pub fn h_error_km(&self) -> Option<f64> {
        Some(self.covariance()?.error(H_COLUMN)? / self.per_log_r.abs())
    }

    /// The standard error of a site term. `index` counts the classes that have a site term.
    pub fn site_error(&self, index: usize) -> Option<f64> {
        self.covariance()?.error(index)
    }
}

/// Finds the classes whose site terms can be separated from the event terms. That takes events which were recorded on
/// more than one class.
pub async fn separable_classes(sample: &Sample, classes: &[FitSiteClass], progress: &Progress) -> Vec<FitSiteClass> {
    if classes.is_empty() {
        return Vec::new();
    }
    // Only the site columns are solved for, so any attenuation and any h will do.
    let stage = FirstStage { sample, site_classes: classes, attenuation: DistanceScaling::FitGeometric };
    let equations = stage.within_events(1.0, 0.0, progress).await.equations;
    let mut columns = stage.site_columns();
    while let Err(dependent) = equations.solve(&columns) {
        columns.retain(|&column| column != dependent.column);
    }
    columns.into_iter().map(|column| classes[column]).collect()
}

impl FirstStage<'_> {
    /// Searches for h, and fits the stage at the best value. `distance_term` is the form's name for the fitted
    /// coefficient, which an error message needs.
    pub async fn fit_with_h(
        &self,
        distance_term: &'static str,
        progress: &Progress,
    ) -> Result<FirstStageFit, FitFailure> {
        let sum_of_squares = async |h_km: f64, progress: Progress| {
            let equations = self.within_events(h_km, 0.0, &progress).await.equations;
            equations.solve(&self.linear_columns()).map(|solution| solution.sum_of_squares)
        };
        let h_km = h_search::minimise(sum_of_squares, &progress.step(0, 2))
            .await
            .map_err(|dependent| unconstrained(dependent, distance_term))?;
        self.fit_at(h_km, distance_term, &progress.step(1, 2)).await
    }

    pub async fn fit_without_h(
        &self,
        distance_term: &'static str,
        progress: &Progress,
    ) -> Result<FirstStageFit, FitFailure> {
        self.fit_at(0.0, distance_term, progress).await
    }

    async fn fit_at(
        &self,
        h_km: f64,
        distance_term: &'static str,
        progress: &Progress,
    ) -> Result<FirstStageFit, FitFailure> {
        let unconstrained = |dependent| unconstrained(dependent, distance_term);
        let mut columns = self.linear_columns();
        let equations = self.within_events(h_km, 0.0, &progress.step(0, 2)).await.equations;
        let solution = equations.solve(&columns).map_err(unconstrained)?;
        let distance_coefficient = solution.coefficients[DISTANCE_COLUMN];
        let (per_log_r, per_km) = match self.attenuation {
            DistanceScaling::FitAnelastic => (-1.0, distance_coefficient),
            DistanceScaling::FitGeometric => (distance_coefficient, 0.0),
            DistanceScaling::Fixed { per_km } => (-1.0, per_km),
        };

        // The derivative by h depends on the coefficient of r, which is only now known.
        let within_events = self.within_events(h_km, per_km, &progress.step(1, 2)).await;
        if h_km > 0.0 {
            columns.push(H_COLUMN);
            within_events.equations.solve(&columns).map_err(unconstrained)?;
        }

        let unknowns = self.sample.events.len() + columns.len();
        if self.sample.records.len() <= unknowns {
            return Err(FitFailure::Unconstrained { term: "sigma_s", need: DataNeeded::RecordsWithinEvents });
        }
        let degrees_of_freedom = (self.sample.records.len() - unknowns) as f64;
        Ok(FirstStageFit {
            h_km,
            per_log_r,
            per_km,
            site_terms: self.site_classes.iter().copied().zip(solution.coefficients).collect(),
            sigma: (solution.sum_of_squares / degrees_of_freedom).sqrt(),
            degrees_of_freedom,
            event_terms: within_events.means.iter().map(|mean| mean.residual(&solution.coefficients)).collect(),
            columns,
            within_events,
        })
    }

    fn site_columns(&self) -> Vec<usize> {
        (0..self.site_classes.len()).collect()
    }

    /// The columns whose coefficients a linear regression gives, once h is chosen.
    fn linear_columns(&self) -> Vec<usize> {
        let mut columns = self.site_columns();
        if !matches!(self.attenuation, DistanceScaling::Fixed { .. }) {
            columns.push(DISTANCE_COLUMN);
        }
        columns
    }

    /// Builds the within-event normal equations in one pass over the records. `per_km` affects only the derivative by
    /// h.
    async fn within_events(&self, h_km: f64, per_km: f64, progress: &Progress) -> WithinEvents {
        let Sample { records, events, .. } = self.sample;
        let mut within_events = WithinEvents::new(events.len());
        for (chunk, chunk_records) in records.chunks(ROWS_PER_PAUSE).enumerate() {
            progress.pause(chunk * ROWS_PER_PAUSE, records.len()).await;
            for record in chunk_records {
                within_events.add(record.event, self.observation(record, h_km, per_km));
            }
        }
        within_events
    }

    fn observation(&self, record: &FitRecord, h_km: f64, per_km: f64) -> Observation {
        let r = (record.distance_km.powi(2) + h_km * h_km).sqrt();
        let log_r = r.log10();
        let log_y = record.ln_observed / LN_10;
        // Terms whose coefficients are known move to the left-hand side.
        let (distance, target) = match self.attenuation {
            DistanceScaling::FitAnelastic => (r, log_y + log_r),
            DistanceScaling::FitGeometric => (log_r, log_y),
            DistanceScaling::Fixed { per_km } => (r, log_y + log_r - per_km * r),
        };
        // The derivative by h is ∂(−log r + b·r)/∂h. With p free, the true derivative is p times this.
        let by_h = (per_km - 1.0 / (r * LN_10)) * h_km / r;
        let indicator = |column: usize| f64::from(self.site_classes.get(column) == Some(&record.site_class));
        Observation { regressors: [indicator(0), indicator(1), distance, by_h], target }
    }
}

fn unconstrained(dependent: DependentRegressor, distance_term: &'static str) -> FitFailure {
    let term = if dependent.column == H_COLUMN { "h" } else { distance_term };
    FitFailure::Unconstrained { term, need: DataNeeded::DistancesWithinEvents }
}

/// The regressors and the target of one record, or their means over an event.
#[derive(Clone, Copy, Default)]
pub struct Observation {
    pub regressors: [f64; REGRESSORS],
    target: f64,
}

impl Observation {
    fn residual(&self, coefficients: &[f64; REGRESSORS]) -> f64 {
        let explained: f64 = self.regressors.iter().zip(coefficients).map(|(x, coefficient)| x * coefficient).sum();
        self.target - explained
    }
}

/// The normal equations of the rows' deviations from their event's means, and those means.
pub struct WithinEvents {
    pub equations: NormalEquations<REGRESSORS>,
    pub means: Vec<Observation>,
    counts: Vec<f64>,
}

impl WithinEvents {
    fn new(events: usize) -> Self {
        Self {
            equations: NormalEquations::empty(),
            means: vec![Observation::default(); events],
            counts: vec![0.0; events],
        }
    }

    /// Welford's update: the nth row of an event adds its deviation from the mean so far, with a weight of
    /// (n − 1)/n. It takes one pass, and a regressor that is constant within each event gives exactly zero.
    fn add(&mut self, event: usize, observation: Observation) {
        self.counts[event] += 1.0;
        let share = 1.0 / self.counts[event];
        let mean = &mut self.means[event];
        let mut deviation = observation;
        for (deviation, mean) in deviation.regressors.iter_mut().zip(&mut mean.regressors) {
            *deviation -= *mean;
            *mean += *deviation * share;
        }
        deviation.target -= mean.target;
        mean.target += deviation.target * share;
        self.equations.add_row(&deviation.regressors, deviation.target, 1.0 - share);
    }
}
