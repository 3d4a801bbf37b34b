//! Crouse and McGuire's equation for one group of sites: ln Y = a + bM + d ln(R + c₁ exp(c₂M)) + eF.
//!
//! It is fitted as level + slope·m + d·(ln(R + s·exp(c₂m)) − c₂m) + eF, where m is the magnitude less the
//! middle one. Then `slope` is b + d·c₂, and the paper's constraint that Y rise with M even at R = 0 is
//! a plain bound on it.

use super::Fault;
use super::bounded::{Bounds, Point, RESIDUAL, UNKNOWNS, minimise};
use super::error::Cause;
use super::least_squares::{Dependent, Products};
use super::sample::{Record, range_of};
use crate::progress::Progress;

const LEVEL: usize = 0;
const SLOPE: usize = 1;
const FAULT: usize = 5;
/// The paper's name for what each unknown decides.
const TERMS: [&str; UNKNOWNS] = ["a", "b", "d", "c1", "c2", "e"];
/// Level, slope, d, ln s, c₂, e. The bounds keep s from about 0.01 to 400 km, and are far wider than the paper's values.
const START: Point = [0.0, 0.2, -1.3, 2.5, 0.6, 0.0];
const LOWER: Point = [f64::NEG_INFINITY, 0.0, -20.0, -4.6, 0.0, f64::NEG_INFINITY];
const UPPER: Point = [f64::INFINITY, f64::INFINITY, -0.01, 6.0, 3.0, f64::INFINITY];

const BIN_MAGNITUDE: f64 = 0.5;
/// Distance bins end here, and at each doubling of it.
const FIRST_BIN_KM: f64 = 5.0;
const DISTANCE_BINS: usize = 8;
const MAGNITUDE_BINS: usize = 21;
const ROWS_PER_PAUSE: usize = 10_000;
/// About as many evaluations as a fit takes.
const USUAL_EVALUATIONS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Saturating {
    pub a: f64,
    pub b: f64,
    pub c1: f64,
    pub c2: f64,
    pub d: f64,
    /// `None` if the data have one fault type.
    pub e: Option<f64>,
    pub sigma: f64,
}

impl Saturating {
    pub fn ln_motion(&self, magnitude: f64, distance_km: f64, fault: Fault) -> f64 {
        let fault_term = self.e.filter(|_| fault == Fault::Reverse).unwrap_or(0.0);
        self.a + self.b * magnitude + self.d * (distance_km + self.c1 * (self.c2 * magnitude).exp()).ln() + fault_term
    }

    /// Fits one group. Notices name its terms with `suffix` added.
    pub async fn fit(
        records: &[&Record],
        suffix: &str,
        notices: &mut Vec<String>,
        progress: &Progress,
    ) -> Result<Self, Cause> {
        let magnitudes = range_of(&mut records.iter().map(|record| record.magnitude));
        let middle = (magnitudes.start() + magnitudes.end()) / 2.0;
        let weights = bin_weights(records);
        let mut evaluations = 0;
        let mut evaluate = async |point: Point| {
            // The count is unknown beforehand, so the share done only approaches the whole.
            evaluations += 1;
            let mut products = Products::default();
            for (index, (record, &weight)) in records.iter().zip(&weights).enumerate() {
                if index % ROWS_PER_PAUSE == 0 {
                    progress.pause(evaluations, evaluations + USUAL_EVALUATIONS).await;
                }
                products.add(&derivatives_and_residual(point, record, middle), weight);
            }
            products
        };

        let (mut start, mut bounds) = (START, Bounds { lower: LOWER, upper: UPPER });
        let products = evaluate(start).await;
        let has_fault_term = match products.solve(&[0, 1, 2, 3, 4, 5], RESIDUAL) {
            Ok(_) => true,
            Err(Dependent(FAULT)) => false,
            Err(Dependent(unknown)) => {
                let need = "it needs records of several magnitudes, each at several distances".into();
                return Err(Cause::Unconstrained { term: TERMS[unknown], need });
            }
        };
        let unknowns = UNKNOWNS - usize::from(!has_fault_term);
        if records.len() <= unknowns {
            return Err(Cause::Unconstrained { term: "sigma", need: format!("it needs more than {unknowns} records") });
        }
        if !has_fault_term {
            (bounds.lower[FAULT], bounds.upper[FAULT]) = (0.0, 0.0);
            notices.push(format!(
                "The fault term e{suffix} is held at 0: the data cannot compare reverse faults with others."
            ));
        }
        start[LEVEL] -= products.of(LEVEL, RESIDUAL) / products.of(LEVEL, LEVEL);

        let minimum = minimise(start, &bounds, evaluate).await;
        for unknown in (SLOPE..FAULT).filter(|&unknown| minimum.held[unknown]) {
            notices.push(match unknown {
                SLOPE => {
                    format!("b{suffix} is held at −d·c2, so that the motion rises with magnitude at every distance.")
                }
                _ => {
                    format!("The data do not constrain {}{suffix}: it rests at a limit of the search.", TERMS[unknown])
                }
            });
        }
        if !minimum.converged {
            notices
                .push(format!("The search for c1{suffix} and c2{suffix} did not settle; these are its best values."));
        }
        let [level, slope, d, ln_s, c2, e] = minimum.point;
        let b = slope - d * c2;
        Ok(Self {
            a: level - b * middle,
            b,
            c1: (ln_s - c2 * middle).exp(),
            c2,
            d,
            e: has_fault_term.then_some(e),
            sigma: (minimum.residual_sum / (records.len() - unknowns) as f64).sqrt(),
        })
    }
}

fn derivatives_and_residual(point: Point, record: &Record, middle_magnitude: f64) -> [f64; UNKNOWNS + 1] {
    let [level, slope, d, ln_s, c2, e] = point;
    let m = record.magnitude - middle_magnitude;
    // A trial step may go far outside the bounds.
    let near_km = (ln_s + c2 * m).clamp(-50.0, 50.0).exp();
    let near_share = near_km / (record.distance_km + near_km);
    let decay = (record.distance_km + near_km).ln() - c2 * m;
    let reverse = f64::from(record.fault == Fault::Reverse);
    let residual = level + slope * m + d * decay + e * reverse - record.ln_observed;
    [1.0, m, decay, d * near_share, d * m * (near_share - 1.0), reverse, residual]
}

/// Weights that average 1, and give every occupied magnitude-distance bin the same total.
pub fn bin_weights(records: &[&Record]) -> Vec<f64> {
    let bin = |record: &Record| {
        let by_magnitude = ((record.magnitude / BIN_MAGNITUDE) as usize).min(MAGNITUDE_BINS - 1);
        let by_distance =
            ((record.distance_km / FIRST_BIN_KM) as u32).checked_ilog2().map_or(0, |doublings| doublings + 1);
        by_magnitude * DISTANCE_BINS + (by_distance as usize).min(DISTANCE_BINS - 1)
    };
    let mut counts = [0.0; MAGNITUDE_BINS * DISTANCE_BINS];
    records.iter().for_each(|record| counts[bin(record)] += 1.0);
    let per_bin = records.len() as f64 / counts.iter().filter(|&&count| count > 0.0).count() as f64;
    records.iter().map(|record| per_bin / counts[bin(record)]).collect()
}
