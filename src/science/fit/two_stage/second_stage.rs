//! Stage two: a polynomial in magnitude through the event terms.

use super::first_stage::{self, FirstStageFit};
use crate::base::progress::Progress;
use crate::science::fit::error::{DataNeeded, FitFailure};
use crate::science::fit::estimate::Parameter;
use crate::science::fit::least_squares::{Covariance, DependentRegressor, NormalEquations, Solution, error_of_sigma};
use crate::science::fit::sample::Event;

/// The polynomial is in M − 6.
pub const REFERENCE_MAGNITUDE: f64 = 6.0;
pub const MOST_POWERS: usize = 4;
/// An event's regressors are its means of stage one's, which only the weighted fit uses, and then the powers.
const FIRST_POWER_COLUMN: usize = first_stage::REGRESSORS;
const REGRESSORS: usize = FIRST_POWER_COLUMN + MOST_POWERS;

const MEANINGS: [&str; MOST_POWERS] =
    ["level at M 6", "magnitude slope at M 6", "magnitude curvature", "cubic magnitude term"];

const BISECTIONS: usize = 40;
/// The variance within events is at least this. Exact data have none, which would make the weights infinite.
const LEAST_VARIANCE: f64 = 1e-12;

pub struct SecondStageFit {
    /// The coefficients, from the constant up. They are zero for the powers that the form lacks.
    pub polynomial: [f64; MOST_POWERS],
    /// The scatter between events.
    pub sigma: f64,
    /// The standard error of σ. It is `None` for the weighted fit, whose σ is not a mean square.
    pub sigma_error: Option<f64>,
    covariance: Option<Covariance<REGRESSORS>>,
}

impl SecondStageFit {
    fn new(solution: &Solution<REGRESSORS>, sigma: f64, covariance: Option<Covariance<REGRESSORS>>) -> Self {
        let polynomial = std::array::from_fn(|power| solution.coefficients[FIRST_POWER_COLUMN + power]);
        Self { polynomial, sigma, sigma_error: None, covariance }
    }

    /// The standard error of the coefficient of this power.
    pub fn error(&self, power: usize) -> Option<f64> {
        self.covariance?.error(FIRST_POWER_COLUMN + power)
    }

    /// The standard error of the polynomial's value.
    pub fn error_at(&self, magnitude: f64) -> Option<f64> {
        Some(self.covariance?.error_along(regressors([0.0; first_stage::REGRESSORS], magnitude)))
    }

    pub fn parameters(&self, terms: &[&str]) -> Vec<Parameter> {
        let parameter = |power: usize| {
            Parameter::new(terms[power], MEANINGS[power], self.polynomial[power]).with_error(self.error(power))
        };
        (0..terms.len()).map(parameter).collect()
    }
}

fn regressors([site_1, site_2, distance, by_h]: [f64; first_stage::REGRESSORS], magnitude: f64) -> [f64; REGRESSORS] {
    let m = magnitude - REFERENCE_MAGNITUDE;
    [site_1, site_2, distance, by_h, 1.0, m, m * m, m * m * m]
}

/// Fits stage two. `terms` are the form's names for the coefficients of its polynomial, from the constant up.
pub async fn fit(
    first: &FirstStageFit,
    events: &[Event],
    terms: &[&'static str],
    weighted: bool,
    progress: &Progress,
) -> Result<SecondStageFit, FitFailure> {
    let unconstrained = |DependentRegressor { column }| FitFailure::Unconstrained {
        term: terms[column.saturating_sub(FIRST_POWER_COLUMN)],
        need: DataNeeded::Magnitudes { at_least: terms.len() },
    };
    let stage = SecondStage { first, events, powers: terms.len() };
    let mut equations = NormalEquations::empty();
    stage.add_events(&mut equations, |_| 1.0);
    let solution = equations.solve(&stage.power_columns()).map_err(unconstrained)?;
    if events.len() <= terms.len() {
        return Err(FitFailure::Unconstrained { term: "sigma_a", need: DataNeeded::Events { more_than: terms.len() } });
    }
    let sigma = (solution.sum_of_squares / stage.degrees_of_freedom()).sqrt();
    let unweighted = SecondStageFit {
        sigma_error: Some(error_of_sigma(sigma, stage.degrees_of_freedom())),
        ..SecondStageFit::new(&solution, sigma, equations.covariance(&stage.power_columns(), sigma))
    };
    if weighted { stage.fit_weighted(unweighted, progress).await.map_err(unconstrained) } else { Ok(unweighted) }
}

struct SecondStage<'a> {
    first: &'a FirstStageFit,
    events: &'a [Event],
    powers: usize,
}

impl SecondStage<'_> {
    /// Joyner and Boore (1993) weight by the inverse of (the event terms' covariance + σe²·I), and choose σe
    /// so that the weighted sum of squares equals its degrees of freedom. The sum falls as σe rises, and σe
    /// cannot exceed the unweighted σ, so bisection finds it.
    async fn fit_weighted(
        &self,
        unweighted: SecondStageFit,
        progress: &Progress,
    ) -> Result<SecondStageFit, DependentRegressor> {
        let within_variance = self.first.sigma.powi(2).max(LEAST_VARIANCE);
        let mut low = 0.0;
        let mut high = unweighted.sigma;
        let columns = [self.first.columns.as_slice(), &self.power_columns()].concat();
        for step in 0..BISECTIONS {
            progress.pause(step, BISECTIONS).await;
            let sigma_e = (low + high) / 2.0;
            let solution = self.weighted_equations(sigma_e * sigma_e / within_variance).solve(&columns)?;
            if solution.sum_of_squares / within_variance > self.degrees_of_freedom() {
                low = sigma_e;
            } else {
                high = sigma_e;
            }
        }
        // The lower end is exactly zero where stage one's errors explain all the scatter.
        let equations = self.weighted_equations(low * low / within_variance);
        Ok(SecondStageFit::new(
            &equations.solve(&columns)?,
            low,
            equations.covariance(&columns, within_variance.sqrt()),
        ))
    }

    /// Generalised least squares for one `variance_ratio`, σe²/σ², where σ is stage one's. The sum of squares
    /// is σ² times the weighted one.
    ///
    /// The event terms' covariance is σ²/n on the diagonal, for an event of n records, plus what the errors of
    /// stage one's coefficients add to all events together. Taking those errors as further unknowns, with stage
    /// one's normal equations as their prior, gives the same answer without an events × events matrix.
    fn weighted_equations(&self, variance_ratio: f64) -> NormalEquations<REGRESSORS> {
        let mut equations = NormalEquations::with_prior(&self.first.within_events.equations);
        self.add_events(&mut equations, |event| 1.0 / (1.0 / event.records as f64 + variance_ratio));
        equations
    }

    fn add_events(&self, equations: &mut NormalEquations<REGRESSORS>, weight: impl Fn(&Event) -> f64) {
        for (index, event) in self.events.iter().enumerate() {
            let regressors = regressors(self.first.within_events.means[index].regressors, event.magnitude);
            equations.add_row(&regressors, self.first.event_terms[index], weight(event));
        }
    }

    fn power_columns(&self) -> Vec<usize> {
        (FIRST_POWER_COLUMN..FIRST_POWER_COLUMN + self.powers).collect()
    }

    fn degrees_of_freedom(&self) -> f64 {
        (self.events.len() - self.powers) as f64
    }
}
