//! The weighted nonlinear regression of ln Y = a + bM + d ln(R + c₁ exp(c₂M)) + eF.
//!
//! The search uses other unknowns than the paper's. With m the magnitude less the middle one of the data,
//!
//! ```text
//! ln Y = level + slope·m + d·(ln(R + s·exp(c₂m)) − c₂m) + eF
//! ```
//!
//! Here `slope` is b + d·c₂, the slope of ln Y against M at R = 0. The paper's constraint, that Y rise with M at
//! every distance, is then a plain bound on one unknown.

use super::bins;
use super::bounded::{self, Bounds, Minimum, UNKNOWNS};
use super::equation::ClassEquation;
use crate::base::progress::Progress;
use crate::science::fit::Fault;
use crate::science::fit::error::{DataNeeded, FitFailure};
use crate::science::fit::estimate::{Estimate, Parameter, plain_symbol};
use crate::science::fit::least_squares::{Covariance, DependentRegressor, NormalEquations};
use crate::science::fit::sample::{FitRecord, range_of};

/// One value for each unknown of the search.
#[derive(Clone, Copy)]
struct Unknowns<T = f64> {
    level: T,
    slope: T,
    d: T,
    /// s is c₁ exp(c₂M) at the middle magnitude, in km.
    ln_s: T,
    c2: T,
    e: T,
}

impl<T> Unknowns<T> {
    fn from_array([level, slope, d, ln_s, c2, e]: [T; UNKNOWNS]) -> Self {
        Self { level, slope, d, ln_s, c2, e }
    }

    fn into_array(self) -> [T; UNKNOWNS] {
        [self.level, self.slope, self.d, self.ln_s, self.c2, self.e]
    }
}

/// The index of each unknown in the solver's arrays.
const COLUMN: Unknowns<usize> = Unknowns { level: 0, slope: 1, d: 2, ln_s: 3, c2: 4, e: 5 };
/// The paper's term that each unknown decides.
const TERM: Unknowns<&str> = Unknowns { level: "a", slope: "b", d: "d", ln_s: "c1", c2: "c2", e: "e" };

const START: Unknowns = Unknowns { level: 0.0, slope: 0.2, d: -1.3, ln_s: 2.5, c2: 0.6, e: 0.0 };
// The bounds keep s from about 0.01 to 400 km, and are far wider than the paper's values.
const LOWER: Unknowns = Unknowns { level: -NO_BOUND, slope: 0.0, d: -20.0, ln_s: -4.6, c2: 0.0, e: -NO_BOUND };
const UPPER: Unknowns = Unknowns { level: NO_BOUND, slope: NO_BOUND, d: -0.01, ln_s: 6.0, c2: 3.0, e: NO_BOUND };
const NO_BOUND: f64 = f64::INFINITY;

const ROWS_PER_PAUSE: usize = 10_000;
/// A fit takes about this many passes over the records.
const USUAL_PASSES: usize = 40;

/// Fits one equation to all of `records`. The names of its parameters end in `suffix`.
pub async fn fit(
    records: &[&FitRecord],
    suffix: &str,
    progress: &Progress,
) -> Result<Estimate<ClassEquation>, FitFailure> {
    let mut problem = Problem::new(records, progress);
    let at_start = problem.linearise(START).await;
    let has_fault_term = match at_start.solve(&COLUMN.into_array()) {
        Ok(_) => true,
        Err(DependentRegressor { column }) if column == COLUMN.e => false,
        Err(DependentRegressor { column }) => {
            return Err(FitFailure::Unconstrained {
                term: TERM.into_array()[column],
                need: DataNeeded::MagnitudesAndDistances,
            });
        }
    };
    let unknowns = if has_fault_term { UNKNOWNS } else { UNKNOWNS - 1 };
    if records.len() <= unknowns {
        return Err(FitFailure::Unconstrained { term: "sigma", need: DataNeeded::Records { more_than: unknowns } });
    }

    let mut notices = Vec::new();
    let mut lower = LOWER;
    let mut upper = UPPER;
    if !has_fault_term {
        lower.e = 0.0;
        upper.e = 0.0;
        notices.push(format!(
            "The fault term {} is held at 0: the data cannot compare reverse faults with others.",
            symbol(TERM.e, suffix)
        ));
    }
    // The level depends on the response and its unit, so it starts where the mean misfit is zero.
    let mean_misfit = at_start.xy(COLUMN.level) / at_start.xx(COLUMN.level, COLUMN.level);
    let start = Unknowns { level: START.level - mean_misfit, ..START };
    let bounds = Bounds { lower: lower.into_array(), upper: upper.into_array() };
    let linearise = async |point| problem.linearise(Unknowns::from_array(point)).await;
    let minimum = bounded::minimise(start.into_array(), &bounds, linearise).await;
    notices.extend(search_notices(&minimum, suffix));

    let sigma = (minimum.sum_of_squares / (records.len() - unknowns) as f64).sqrt();
    let equation = problem.in_papers_terms(Unknowns::from_array(minimum.point), sigma);
    // The linearised covariance assumes a free minimum, so it is not given if an unknown rests on a bound.
    let free: Vec<usize> = (0..UNKNOWNS).filter(|&column| !minimum.held[column]).collect();
    let at_minimum = problem.linearise(Unknowns::from_array(minimum.point)).await;
    let covariance = at_minimum.covariance(&free, sigma).filter(|_| minimum.converged && free.len() == unknowns);
    let parameters = parameters(&equation, covariance, problem.middle_magnitude, has_fault_term, suffix);
    Ok(Estimate { equation, parameters, notices })
}

/// Lists the paper's terms. Each takes its standard error from its gradient with respect to the unknowns of the search.
fn parameters(
    equation: &ClassEquation,
    covariance: Option<Covariance<UNKNOWNS>>,
    middle_magnitude: f64,
    has_fault_term: bool,
    suffix: &str,
) -> Vec<Parameter> {
    let ClassEquation { a, b, c1, c2, d, e, sigma, .. } = *equation;
    let term = |name: &str, meaning, value: f64, gradient: Unknowns| {
        let error = covariance.map(|covariance| covariance.error_along(gradient.into_array()));
        Parameter::new(format!("{name}{suffix}"), meaning, value).with_error(error)
    };
    let m = middle_magnitude;
    let zero = Unknowns::from_array([0.0; UNKNOWNS]);
    vec![
        term("a", "constant", a, Unknowns { level: 1.0, slope: -m, d: m * c2, c2: m * d, ..zero }),
        term("b", "magnitude slope", b, Unknowns { slope: 1.0, d: -c2, c2: -d, ..zero }),
        term("c1", "saturation distance", c1, Unknowns { ln_s: c1, c2: -m * c1, ..zero }).in_unit("km"),
        term("c2", "growth of saturation with M", c2, Unknowns { c2: 1.0, ..zero }),
        term("d", "distance slope", d, Unknowns { d: 1.0, ..zero }),
        term("e", "reverse-fault term", e, Unknowns { e: 1.0, ..zero }).held_if(!has_fault_term),
        Parameter::new(format!("sigma{suffix}"), "total scatter", sigma).in_unit("ln"),
    ]
}

fn symbol(term: &str, suffix: &str) -> String {
    plain_symbol(&format!("{term}{suffix}"))
}

/// Says which unknowns ended on a bound, and whether the search gave up.
fn search_notices(minimum: &Minimum, suffix: &str) -> Vec<String> {
    let held = Unknowns::from_array(minimum.held);
    let at_limit =
        |term: &str| format!("The data do not constrain {}: it rests at a limit of the search.", symbol(term, suffix));
    let mut notices = Vec::new();
    if held.slope {
        let b = symbol(TERM.slope, suffix);
        notices.push(format!("{b} is held at −d·c₂, so that the motion rises with magnitude at every distance."));
    }
    notices.extend(held.d.then(|| at_limit(TERM.d)));
    notices.extend(held.ln_s.then(|| at_limit(TERM.ln_s)));
    notices.extend(held.c2.then(|| at_limit(TERM.c2)));
    if !minimum.converged {
        let c2 = symbol(TERM.c2, suffix);
        notices.push(format!("The search for c₁ and {c2} did not settle; these are its best values."));
    }
    notices
}

struct Problem<'a> {
    records: &'a [&'a FitRecord],
    weights: Vec<f64>,
    middle_magnitude: f64,
    progress: &'a Progress,
    passes: usize,
}

impl<'a> Problem<'a> {
    fn new(records: &'a [&'a FitRecord], progress: &'a Progress) -> Self {
        let magnitudes = range_of(records.iter().map(|record| record.magnitude));
        let middle_magnitude = (magnitudes.start() + magnitudes.end()) / 2.0;
        Self { records, weights: bins::weights(records), middle_magnitude, progress, passes: 0 }
    }

    /// Builds the normal equations of the misfits on their derivatives, in one pass over the records.
    async fn linearise(&mut self, at: Unknowns) -> NormalEquations<UNKNOWNS> {
        self.passes += 1;
        let mut equations = NormalEquations::empty();
        for (records, weights) in self.records.chunks(ROWS_PER_PAUSE).zip(self.weights.chunks(ROWS_PER_PAUSE)) {
            // The count of passes is unknown beforehand, so the share done only approaches the whole.
            self.progress.pause(self.passes, self.passes + USUAL_PASSES).await;
            for (record, &weight) in records.iter().zip(weights) {
                let misfit = self.misfit(record, at);
                equations.add_row(&misfit.derivatives.into_array(), misfit.value, weight);
            }
        }
        equations
    }

    fn misfit(&self, record: &FitRecord, at: Unknowns) -> Misfit {
        let Unknowns { level, slope, d, ln_s, c2, e } = at;
        let m = record.magnitude - self.middle_magnitude;
        // A trial step may go far outside the bounds, and must not overflow.
        let saturation_km = (ln_s + c2 * m).clamp(-50.0, 50.0).exp();
        let saturation_share = saturation_km / (record.distance_km + saturation_km);
        let distance_term = (record.distance_km + saturation_km).ln() - c2 * m;
        let f = f64::from(record.fault == Fault::Reverse);
        Misfit {
            value: level + slope * m + d * distance_term + e * f - record.ln_observed,
            derivatives: Unknowns {
                level: 1.0,
                slope: m,
                d: distance_term,
                ln_s: d * saturation_share,
                c2: d * m * (saturation_share - 1.0),
                e: f,
            },
        }
    }

    fn in_papers_terms(&self, Unknowns { level, slope, d, ln_s, c2, e }: Unknowns, sigma: f64) -> ClassEquation {
        let b = slope - d * c2;
        let a = level - b * self.middle_magnitude;
        let c1 = (ln_s - c2 * self.middle_magnitude).exp();
        ClassEquation { a, b, c1, c2, d, e, ln_k: 0.0, sigma }
    }
}

/// One record's predicted less observed ln Y, and the derivative of that by each unknown.
struct Misfit {
    value: f64,
    derivatives: Unknowns,
}
