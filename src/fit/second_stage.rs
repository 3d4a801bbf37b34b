//! Stage two: a polynomial in magnitude through the event terms.

use super::first_stage::{FirstFit, TARGET};
use super::least_squares::{Dependent, MOST_COLUMNS, Products, Solution};
use super::sample::Event;
use crate::progress::Progress;

/// The polynomial is in M − 6.
pub const PIVOT_MAGNITUDE: f64 = 6.0;
/// A row holds stage one's columns, with the event term as its target, and then the powers of M − 6.
const FIRST_POWER: usize = TARGET + 1;
const BISECTIONS: usize = 40;
/// Exact data have no scatter within events, and would make the weights infinite.
const LEAST_VARIANCE: f64 = 1e-12;

pub struct SecondFit {
    /// From the constant up.
    pub polynomial: [f64; 4],
    pub sigma: f64,
}

/// Fits `terms` powers. Fails with the power that the magnitudes cannot constrain; σ is infinite if no
/// event is left to give one.
pub async fn fit(
    first: &FirstFit,
    events: &[Event],
    terms: usize,
    weighted: bool,
    progress: &Progress,
) -> Result<SecondFit, Dependent> {
    let powers: Vec<usize> = (FIRST_POWER..FIRST_POWER + terms).collect();
    let as_power = |Dependent(column)| Dependent(column.saturating_sub(FIRST_POWER));
    let result = |solution: Solution, sigma| SecondFit {
        polynomial: std::array::from_fn(|power| solution.coefficients[FIRST_POWER + power]),
        sigma,
    };
    let mut solution =
        add_events(Products::default(), first, events, &|_| 1.0).solve(&powers, TARGET).map_err(as_power)?;
    if events.len() <= terms {
        return Ok(result(solution, f64::INFINITY));
    }
    let freedom = (events.len() - terms) as f64;
    let plain_sigma = (solution.residual_sum / freedom).sqrt();
    if !weighted {
        return Ok(result(solution, plain_sigma));
    }

    // Joyner and Boore (1993) weight by the inverse of (the event terms' covariance + σe²·I). That
    // covariance is σ²/n on the diagonal plus what the errors of stage one's coefficients add to all
    // events alike. Solving for those errors too, held back by stage one's own products, gives the same
    // estimate and the same sum of squares without an events × events matrix.
    let columns = [&first.columns[..], &powers].concat();
    let variance = first.sigma.powi(2).max(LEAST_VARIANCE);
    let (mut low, mut high) = (0.0, plain_sigma);
    for step in 0..BISECTIONS {
        progress.pause(step, BISECTIONS).await;
        let sigma_e = (low + high) / 2.0;
        let weight = |event: &Event| 1.0 / (1.0 / event.records as f64 + sigma_e * sigma_e / variance);
        let products = add_events(first.products.clone().without(TARGET), first, events, &weight);
        solution = products.solve(&columns, TARGET).map_err(as_power)?;
        if solution.residual_sum / variance > freedom {
            low = sigma_e;
        } else {
            high = sigma_e;
        }
    }
    Ok(result(solution, low))
}

fn add_events(mut products: Products, first: &FirstFit, events: &[Event], weight: &dyn Fn(&Event) -> f64) -> Products {
    for ((event, means), &term) in events.iter().zip(&first.means).zip(&first.event_terms) {
        let m = event.magnitude - PIVOT_MAGNITUDE;
        let mut row = [0.0; MOST_COLUMNS];
        row[..TARGET].copy_from_slice(&means[..TARGET]);
        row[TARGET..].copy_from_slice(&[term, 1.0, m, m * m, m * m * m]);
        products.add(&row, weight(event));
    }
    products
}
