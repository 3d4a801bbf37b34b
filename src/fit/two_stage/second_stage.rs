//! Stage two: a polynomial in magnitude through the event terms.

use super::first_stage::{self, FirstFit};
use crate::fit::error::{Cause, Need};
use crate::fit::estimate::Parameter;
use crate::fit::least_squares::{Dependent, NormalEquations, Solution};
use crate::fit::sample::Event;
use crate::progress::Progress;

/// The polynomial is in M − 6.
pub const REFERENCE_MAGNITUDE: f64 = 6.0;
pub const MOST_POWERS: usize = 4;
/// An event's regressors are its means of stage one's, which only the weighted fit uses, and then the powers.
const FIRST_POWER_COLUMN: usize = first_stage::REGRESSORS;
const REGRESSORS: usize = FIRST_POWER_COLUMN + MOST_POWERS;

const BISECTIONS: usize = 40;
/// Exact data have no scatter within events, and would make the weights infinite.
const LEAST_VARIANCE: f64 = 1e-12;

pub struct SecondFit {
    /// From the constant up; zero for the powers that the form lacks.
    pub polynomial: [f64; MOST_POWERS],
    /// The scatter between events.
    pub sigma: f64,
}

impl SecondFit {
    fn new(solution: &Solution<REGRESSORS>, sigma: f64) -> Self {
        Self { polynomial: std::array::from_fn(|power| solution.coefficients[FIRST_POWER_COLUMN + power]), sigma }
    }

    pub fn parameters(&self, terms: &[&str]) -> Vec<Parameter> {
        terms.iter().zip(self.polynomial).map(|(&name, value)| Parameter::new(name, value)).collect()
    }
}

/// `terms` are the form's names for the coefficients of its polynomial, from the constant up.
pub async fn fit(
    first: &FirstFit,
    events: &[Event],
    terms: &[&'static str],
    weighted: bool,
    progress: &Progress,
) -> Result<SecondFit, Cause> {
    let unconstrained = |Dependent { column }| Cause::Unconstrained {
        term: terms[column.saturating_sub(FIRST_POWER_COLUMN)],
        need: Need::Magnitudes { at_least: terms.len() },
    };
    let stage = SecondStage { first, events, powers: terms.len() };
    let mut equations = NormalEquations::empty();
    stage.add_events(&mut equations, |_| 1.0);
    let solution = equations.solve(&stage.power_columns()).map_err(unconstrained)?;
    if events.len() <= terms.len() {
        return Err(Cause::Unconstrained { term: "sigma_a", need: Need::Events { more_than: terms.len() } });
    }
    let unweighted = SecondFit::new(&solution, (solution.sum_of_squares / stage.degrees_of_freedom()).sqrt());
    if weighted { stage.fit_weighted(unweighted, progress).await.map_err(unconstrained) } else { Ok(unweighted) }
}

struct SecondStage<'a> {
    first: &'a FirstFit,
    events: &'a [Event],
    powers: usize,
}

impl SecondStage<'_> {
    /// Joyner and Boore (1993) weight by the inverse of (the event terms' covariance + σe²·I), and choose σe
    /// so that the weighted sum of squares equals its degrees of freedom. The sum falls as σe rises, and σe
    /// cannot exceed the unweighted σ, so bisection finds it.
    async fn fit_weighted(&self, unweighted: SecondFit, progress: &Progress) -> Result<SecondFit, Dependent> {
        let within_variance = self.first.sigma.powi(2).max(LEAST_VARIANCE);
        let (mut low, mut high) = (0.0, unweighted.sigma);
        let mut fit = unweighted;
        for step in 0..BISECTIONS {
            progress.pause(step, BISECTIONS).await;
            let sigma_e = (low + high) / 2.0;
            let solution = self.solve_weighted(sigma_e * sigma_e / within_variance)?;
            if solution.sum_of_squares / within_variance > self.degrees_of_freedom() {
                low = sigma_e;
            } else {
                high = sigma_e;
            }
            // The lower end is exactly zero where stage one's errors explain all the scatter.
            fit = SecondFit::new(&solution, low);
        }
        Ok(fit)
    }

    /// Generalised least squares for one `variance_ratio`, σe²/σ², where σ is stage one's. The sum of squares
    /// is σ² times the weighted one.
    ///
    /// The event terms' covariance is σ²/n on the diagonal, for an event of n records, plus what the errors of
    /// stage one's coefficients add to all events together. Taking those errors as further unknowns, with stage
    /// one's normal equations as their prior, gives the same answer without an events × events matrix.
    fn solve_weighted(&self, variance_ratio: f64) -> Result<Solution<REGRESSORS>, Dependent> {
        let mut equations = NormalEquations::with_prior(&self.first.within_events.equations);
        self.add_events(&mut equations, |event| 1.0 / (1.0 / event.records as f64 + variance_ratio));
        equations.solve(&[self.first.columns.as_slice(), &self.power_columns()].concat())
    }

    fn add_events(&self, equations: &mut NormalEquations<REGRESSORS>, weight: impl Fn(&Event) -> f64) {
        for (index, event) in self.events.iter().enumerate() {
            let [site_1, site_2, distance, by_h] = self.first.within_events.means[index].regressors;
            let m = event.magnitude - REFERENCE_MAGNITUDE;
            let regressors = [site_1, site_2, distance, by_h, 1.0, m, m * m, m * m * m];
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
