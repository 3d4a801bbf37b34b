//! Nonlinear least squares within bounds, which can pause.
//!
//! The library's Levenberg-Marquardt runs to its end in one call, and a pass over a large flatfile is
//! too slow to repeat inside it. So it is shown only points that are already evaluated. When it asks
//! for another, it stops; that point is evaluated, with pauses, and the solver starts over. Starting
//! over is cheap because it sees a square triangular factor with the same products as the real rows.

use std::cell::Cell;

use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt};
use nalgebra::{Const, Owned, SMatrix, SVector};

use super::least_squares::Products;

pub const UNKNOWNS: usize = 6;
/// The column of the residuals, after those of their derivatives.
pub const RESIDUAL: usize = UNKNOWNS;
const ROWS: usize = UNKNOWNS + 1;
pub type Point = [f64; UNKNOWNS];

const MOST_ROUNDS: usize = 40;
/// A round takes at most this many evaluations for each unknown.
const PATIENCE: usize = 5;
const TOLERANCE: f64 = 1e-11;

pub struct Bounds {
    pub lower: Point,
    pub upper: Point,
}

pub struct Minimum {
    pub point: Point,
    pub residual_sum: f64,
    /// The unknowns that rest on a bound.
    pub held: [bool; UNKNOWNS],
    pub converged: bool,
}

/// `evaluate` gives the products of the residuals' derivatives and the residuals at a point. An
/// unknown that meets a bound is held there until the gradient draws it back in.
pub async fn minimise(start: Point, bounds: &Bounds, mut evaluate: impl AsyncFnMut(Point) -> Products) -> Minimum {
    let held = std::array::from_fn(|i| bounds.lower[i] == bounds.upper[i]);
    let mut minimum = Minimum { point: start, residual_sum: f64::INFINITY, held, converged: false };
    for _ in 0..MOST_ROUNDS {
        let mut known: Vec<Evaluation> = Vec::new();
        let mut wanted = minimum.point;
        let (accepted, outside, converged) = loop {
            known.push(Evaluation::new(wanted, evaluate(wanted).await, minimum.held));
            let replay =
                Replay { known: &known, bounds, held: minimum.held, point: minimum.point, accepted: Cell::new(0) };
            let solver = LevenbergMarquardt::new().with_tol(TOLERANCE).with_patience(PATIENCE);
            let (replay, report) = solver.minimize(replay);
            match replay.index() {
                None if replay.point.iter().all(|value| value.is_finite()) => wanted = replay.point,
                Some(index) if bounds.contain(&replay.point) => {
                    break (index, None, report.termination.was_successful());
                }
                Some(_) => break (replay.accepted.get(), Some(replay.point), false),
                None => break (replay.accepted.get(), None, false),
            }
        };
        let Evaluation { point, products, .. } = &known[accepted];
        (minimum.point, minimum.residual_sum) = (*point, products.of(RESIDUAL, RESIDUAL));
        if let Some(outside) = outside {
            let (unknown, point) = bounds.first_met(point, &outside);
            (minimum.point, minimum.held[unknown]) = (point, true);
        } else if converged {
            let drawn_in = |&i: &usize| match products.of(i, RESIDUAL) {
                gradient if gradient < 0.0 => point[i] < bounds.upper[i],
                gradient => gradient > 0.0 && point[i] > bounds.lower[i],
            };
            match (0..UNKNOWNS).filter(|&i| minimum.held[i]).find(drawn_in) {
                Some(unknown) => minimum.held[unknown] = false,
                None => return Minimum { converged, ..minimum },
            }
        }
    }
    minimum
}

impl Bounds {
    fn contain(&self, point: &Point) -> bool {
        (0..UNKNOWNS).all(|i| (self.lower[i]..=self.upper[i]).contains(&point[i]))
    }

    /// The unknown that first meets a bound on the way from `inside` to `outside`, and where.
    fn first_met(&self, inside: &Point, outside: &Point) -> (usize, Point) {
        let bounded = |i: usize, value: f64| value.max(self.lower[i]).min(self.upper[i]);
        let (mut first, mut least_share) = (0, f64::INFINITY);
        for i in (0..UNKNOWNS).filter(|&i| bounded(i, outside[i]) != outside[i]) {
            let share = (bounded(i, outside[i]) - inside[i]) / (outside[i] - inside[i]);
            if share < least_share {
                (first, least_share) = (i, share);
            }
        }
        let along = |i: usize| {
            if i == first { outside[i] } else { inside[i] + least_share * (outside[i] - inside[i]) }
        };
        (first, std::array::from_fn(|i| bounded(i, along(i))))
    }
}

struct Evaluation {
    point: Point,
    products: Products,
    /// The upper triangular factor, column by column; `None` where the residuals are not finite.
    factor: Option<Vec<f64>>,
}

impl Evaluation {
    fn new(point: Point, products: Products, held: [bool; UNKNOWNS]) -> Self {
        let mut free = products.clone();
        for unknown in (0..UNKNOWNS).filter(|&unknown| held[unknown]) {
            // A unit column that nothing depends on; an empty one would magnify rounding into a step.
            free = free.without(unknown);
            free.add(&std::array::from_fn::<_, UNKNOWNS, _>(|i| f64::from(i == unknown)), 1.0);
        }
        let columns: [usize; ROWS] = std::array::from_fn(|column| column);
        let factor = free.factor(&columns).map(|factor| {
            let entry = |row, column| if row <= column { factor.l_dirty()[(column, row)] } else { 0.0 };
            (0..ROWS * ROWS).map(|i| entry(i % ROWS, i / ROWS)).collect()
        });
        Self { point, products, factor }
    }
}

struct Replay<'a> {
    known: &'a [Evaluation],
    bounds: &'a Bounds,
    held: [bool; UNKNOWNS],
    point: Point,
    /// The last point inside the bounds that the solver moved to.
    accepted: Cell<usize>,
}

impl Replay<'_> {
    fn index(&self) -> Option<usize> {
        self.known.iter().position(|evaluation| evaluation.point == self.point)
    }

    /// The derivatives and the residuals at the current point.
    fn columns(&self) -> Option<(&[f64], &[f64])> {
        Some(self.known[self.index()?].factor.as_ref()?.split_at(UNKNOWNS * ROWS))
    }
}

impl LeastSquaresProblem<f64, Const<ROWS>, Const<UNKNOWNS>> for Replay<'_> {
    type ResidualStorage = Owned<f64, Const<ROWS>>;
    type JacobianStorage = Owned<f64, Const<ROWS>, Const<UNKNOWNS>>;
    type ParameterStorage = Owned<f64, Const<UNKNOWNS>>;

    fn set_params(&mut self, point: &SVector<f64, UNKNOWNS>) {
        (0..UNKNOWNS).filter(|&i| !self.held[i]).for_each(|i| self.point[i] = point[i]);
    }

    fn params(&self) -> SVector<f64, UNKNOWNS> {
        self.point.into()
    }

    fn residuals(&self) -> Option<SVector<f64, ROWS>> {
        Some(SVector::from_column_slice(self.columns()?.1))
    }

    /// The solver asks for this only at a point that it has moved to.
    fn jacobian(&self) -> Option<SMatrix<f64, ROWS, UNKNOWNS>> {
        self.accepted.set(self.index().filter(|_| self.bounds.contain(&self.point))?);
        Some(SMatrix::from_column_slice(self.columns()?.0))
    }
}
