//! Nonlinear least squares within bounds, which can pause.
//!
//! The `levenberg_marquardt` crate has no bounds, so they are added by an active set: an unknown that meets
//! a bound is held there until the gradient draws it back in.
//!
//! The crate also runs to its end in one call, and many passes over a large flatfile would freeze the page.
//! So it is shown only points that are already evaluated. When it asks for another, it stops; that point is
//! evaluated, with pauses, and the solver starts over and retraces its steps. Starting over is cheap because
//! it sees seven rows with the same normal equations as the real ones.

use std::cell::Cell;

use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt};
use nalgebra::{Const, DMatrix, Owned, SMatrix, SVector};

use crate::science::fit::least_squares::NormalEquations;

pub const UNKNOWNS: usize = 6;
const EQUIVALENT_ROWS: usize = UNKNOWNS + 1;
pub type Point = [f64; UNKNOWNS];

/// The search stops after this many descents. Each descent has its own set of held unknowns.
const MOST_DESCENTS: usize = 40;
/// A descent takes at most about this many evaluations for each unknown.
const PATIENCE: usize = 5;
const TOLERANCE: f64 = 1e-11;

pub struct Minimum {
    pub point: Point,
    pub sum_of_squares: f64,
    /// The unknowns that rest on a bound.
    pub held: [bool; UNKNOWNS],
    pub converged: bool,
}

/// Minimises the sum of squares within the bounds. `linearise` gives the normal equations at a point: the residuals are
/// their target, and the residuals' derivatives are their regressors.
pub async fn minimise(
    start: Point,
    bounds: &Bounds,
    mut linearise: impl AsyncFnMut(Point) -> NormalEquations<UNKNOWNS>,
) -> Minimum {
    let held = std::array::from_fn(|i| bounds.lower[i] == bounds.upper[i]);
    let mut minimum = Minimum { point: start, sum_of_squares: f64::INFINITY, held, converged: false };
    for _ in 0..MOST_DESCENTS {
        let Descent { reached, ending } = descend(minimum.point, minimum.held, bounds, &mut linearise).await;
        minimum.point = reached.point;
        minimum.sum_of_squares = reached.equations.yy();
        match ending {
            Ending::LeftBounds { outside } => {
                let crossing = bounds.first_crossing(&reached.point, &outside);
                minimum.point = crossing.point;
                minimum.held[crossing.unknown] = true;
            }
            Ending::Converged => match (0..UNKNOWNS).find(|&i| minimum.held[i] && reached.is_drawn_inside(i, bounds)) {
                Some(unknown) => minimum.held[unknown] = false,
                None => return Minimum { converged: true, ..minimum },
            },
            Ending::Unfinished => {}
        }
    }
    minimum
}

/// One run of Levenberg-Marquardt over the unknowns that are not held.
struct Descent {
    /// The point that the descent reached, which is always within the bounds.
    reached: Evaluation,
    ending: Ending,
}

enum Ending {
    Converged,
    LeftBounds {
        outside: Point,
    },
    /// The solver ran out of patience, or met numbers that are not finite.
    Unfinished,
}

async fn descend(
    start: Point,
    held: [bool; UNKNOWNS],
    bounds: &Bounds,
    linearise: &mut impl AsyncFnMut(Point) -> NormalEquations<UNKNOWNS>,
) -> Descent {
    let solver = LevenbergMarquardt::new().with_tol(TOLERANCE).with_patience(PATIENCE);
    let mut evaluations = Vec::new();
    let mut next = start;
    loop {
        evaluations.push(Evaluation::new(next, linearise(next).await, held));
        let replay = Replay { evaluations: &evaluations, bounds, held, point: start, last_accepted: Cell::new(0) };
        let (replay, report) = solver.minimize(replay);
        let (reached, ending) = match replay.current_index() {
            None if replay.point.iter().all(|value| value.is_finite()) => {
                next = replay.point;
                continue;
            }
            None => (replay.last_accepted.get(), Ending::Unfinished),
            Some(_) if !bounds.contain(&replay.point) => {
                (replay.last_accepted.get(), Ending::LeftBounds { outside: replay.point })
            }
            Some(index) if report.termination.was_successful() => (index, Ending::Converged),
            Some(index) => (index, Ending::Unfinished),
        };
        return Descent { reached: evaluations.swap_remove(reached), ending };
    }
}

/// The bounds of the search. An unknown whose two bounds are equal is held throughout.
pub struct Bounds {
    pub lower: Point,
    pub upper: Point,
}

/// The point at which a straight path leaves the bounds, and the unknown whose bound it meets there.
struct Crossing {
    point: Point,
    unknown: usize,
}

impl Bounds {
    fn contain(&self, point: &Point) -> bool {
        (0..UNKNOWNS).all(|i| (self.lower[i]..=self.upper[i]).contains(&point[i]))
    }

    fn clamp(&self, point: &Point) -> Point {
        std::array::from_fn(|i| point[i].clamp(self.lower[i], self.upper[i]))
    }

    fn first_crossing(&self, inside: &Point, outside: &Point) -> Crossing {
        let clamped = self.clamp(outside);
        let share_of_path = |i: usize| (clamped[i] - inside[i]) / (outside[i] - inside[i]);
        let out_of_bounds = (0..UNKNOWNS).filter(|&i| clamped[i] != outside[i]);
        // Taking the absolute value keeps −0 from sorting before 0.
        let unknown =
            out_of_bounds.min_by(|&i, &j| share_of_path(i).abs().total_cmp(&share_of_path(j).abs())).unwrap_or(0);

        let share = share_of_path(unknown);
        let mut point = self.clamp(&std::array::from_fn(|i| inside[i] + share * (outside[i] - inside[i])));
        // The unknown must lie exactly on its bound, whatever the rounding.
        point[unknown] = clamped[unknown];
        Crossing { point, unknown }
    }
}

struct Evaluation {
    point: Point,
    equations: NormalEquations<UNKNOWNS>,
    /// The Jacobian as the solver sees it, with the residuals as a last column. It is `None` if they are not finite.
    equivalent_rows: Option<DMatrix<f64>>,
}

impl Evaluation {
    fn new(point: Point, equations: NormalEquations<UNKNOWNS>, held: [bool; UNKNOWNS]) -> Self {
        let mut step_equations = equations.clone();
        for unknown in (0..UNKNOWNS).filter(|&unknown| held[unknown]) {
            step_equations.hold_at_zero(unknown);
        }
        Self { point, equations, equivalent_rows: step_equations.equivalent_rows() }
    }

    /// Whether the sum of squares falls as this unknown moves in a direction that its bounds allow.
    fn is_drawn_inside(&self, unknown: usize, bounds: &Bounds) -> bool {
        let value = self.point[unknown];
        let gradient = self.equations.xy(unknown);
        (gradient < 0.0 && value < bounds.upper[unknown]) || (gradient > 0.0 && value > bounds.lower[unknown])
    }
}

/// The problem as the solver sees it. An answer of `None` stops the solver at its current point.
struct Replay<'a> {
    evaluations: &'a [Evaluation],
    bounds: &'a Bounds,
    held: [bool; UNKNOWNS],
    point: Point,
    /// The index of the last point inside the bounds that the solver moved to.
    last_accepted: Cell<usize>,
}

impl Replay<'_> {
    /// The index of the current point's evaluation, or `None` if the point has not been evaluated.
    fn current_index(&self) -> Option<usize> {
        self.evaluations.iter().position(|evaluation| evaluation.point == self.point)
    }

    fn current_rows(&self) -> Option<&DMatrix<f64>> {
        self.evaluations[self.current_index()?].equivalent_rows.as_ref()
    }
}

impl LeastSquaresProblem<f64, Const<EQUIVALENT_ROWS>, Const<UNKNOWNS>> for Replay<'_> {
    type ResidualStorage = Owned<f64, Const<EQUIVALENT_ROWS>>;
    type JacobianStorage = Owned<f64, Const<EQUIVALENT_ROWS>, Const<UNKNOWNS>>;
    type ParameterStorage = Owned<f64, Const<UNKNOWNS>>;

    fn set_params(&mut self, point: &SVector<f64, UNKNOWNS>) {
        for unknown in (0..UNKNOWNS).filter(|&unknown| !self.held[unknown]) {
            self.point[unknown] = point[unknown];
        }
    }

    fn params(&self) -> SVector<f64, UNKNOWNS> {
        self.point.into()
    }

    fn residuals(&self) -> Option<SVector<f64, EQUIVALENT_ROWS>> {
        Some(self.current_rows()?.fixed_view::<EQUIVALENT_ROWS, 1>(0, UNKNOWNS).into_owned())
    }

    /// The solver asks for the Jacobian only at a point that it has moved to, so the bounds are checked here.
    fn jacobian(&self) -> Option<SMatrix<f64, EQUIVALENT_ROWS, UNKNOWNS>> {
        if !self.bounds.contain(&self.point) {
            return None;
        }
        self.last_accepted.set(self.current_index()?);
        Some(self.current_rows()?.fixed_view::<EQUIVALENT_ROWS, UNKNOWNS>(0, 0).into_owned())
    }
}
