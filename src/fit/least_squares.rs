//! Linear least squares by the normal equations, which take one pass and no memory for the rows.

use nalgebra::{Cholesky, DMatrix, DVector, Dyn};

/// A regressor is dependent if the earlier ones leave less than this share of its sum of squares.
const LEAST_INDEPENDENT_SHARE: f64 = 1e-11;
/// The diagonal is raised by this share, so that dependent regressors still have a Cholesky factor. It is
/// far below the share that counts as independent.
const RIDGE: f64 = 1e-13;
/// Does the same for a regressor that is zero in every row.
const LEAST_DIAGONAL: f64 = 1e-100;

/// XᵀWX, XᵀWy and yᵀWy, for `N` regressors X, a target y and weights W. A regressor goes by its column in X.
#[derive(Clone)]
pub struct NormalEquations<const N: usize> {
    /// Only the lower triangle is filled.
    xx: [[f64; N]; N],
    xy: [f64; N],
    yy: f64,
}

pub struct Solution<const N: usize> {
    /// By column; zero for the regressors that took no part.
    pub coefficients: [f64; N],
    /// The weighted sum of the squared residuals.
    pub sum_of_squares: f64,
}

/// The first regressor that the ones before it already explain.
pub struct Dependent {
    pub column: usize,
}

impl<const N: usize> NormalEquations<N> {
    pub fn empty() -> Self {
        Self { xx: [[0.0; N]; N], xy: [0.0; N], yy: 0.0 }
    }

    /// Equations that hold the first `K` coefficients towards zero, as firmly as `earlier` determined its own.
    pub fn with_prior<const K: usize>(earlier: &NormalEquations<K>) -> Self {
        let mut equations = Self::empty();
        for (sums, earlier_sums) in equations.xx.iter_mut().zip(&earlier.xx) {
            sums[..K].copy_from_slice(earlier_sums);
        }
        equations
    }

    pub fn add_row(&mut self, regressors: &[f64; N], target: f64, weight: f64) {
        let weighted_target = weight * target;
        for i in 0..N {
            let weighted = weight * regressors[i];
            for (sum, regressor) in self.xx[i][..=i].iter_mut().zip(regressors) {
                *sum += weighted * regressor;
            }
            self.xy[i] += weighted_target * regressors[i];
        }
        self.yy += weighted_target * target;
    }

    pub fn xx(&self, i: usize, j: usize) -> f64 {
        self.xx[i.max(j)][i.min(j)]
    }

    pub fn xy(&self, i: usize) -> f64 {
        self.xy[i]
    }

    pub fn yy(&self) -> f64 {
        self.yy
    }

    /// Regresses the target on these columns alone.
    pub fn solve(&self, columns: &[usize]) -> Result<Solution<N>, Dependent> {
        let mut solution = Solution { coefficients: [0.0; N], sum_of_squares: self.yy };
        let Some(&first) = columns.first() else { return Ok(solution) };
        let size = columns.len();
        let xx = DMatrix::from_fn(size, size, |i, j| self.xx(columns[i], columns[j]));
        let cholesky = ridged_cholesky(xx).ok_or(Dependent { column: first })?;

        // The square of a pivot is the sum of squares that the earlier regressors leave unexplained.
        for (&column, pivot) in columns.iter().zip(&cholesky.l_dirty().diagonal()) {
            let whole = self.xx(column, column);
            if whole == 0.0 || pivot.powi(2) < LEAST_INDEPENDENT_SHARE * whole {
                return Err(Dependent { column });
            }
        }

        let coefficients = cholesky.solve(&DVector::from_fn(size, |i, _| self.xy[columns[i]]));
        for (&column, &coefficient) in columns.iter().zip(&coefficients) {
            solution.coefficients[column] = coefficient;
            solution.sum_of_squares -= coefficient * self.xy[column];
        }
        // Rounding can take an exact fit below zero.
        solution.sum_of_squares = solution.sum_of_squares.max(0.0);
        Ok(solution)
    }

    /// Makes this coefficient come out as zero, and leaves the others as if its regressor were absent. The
    /// regressor becomes a unit vector, orthogonal to all else; a zero one would magnify rounding.
    pub fn hold_at_zero(&mut self, column: usize) {
        for sums in &mut self.xx {
            sums[column] = 0.0;
        }
        self.xx[column] = [0.0; N];
        self.xx[column][column] = 1.0;
        self.xy[column] = 0.0;
    }

    /// A square, upper triangular [X y] that has these normal equations with weights of 1. It can stand in
    /// for all the rows. `None` if the sums are not finite.
    pub fn equivalent_rows(&self) -> Option<DMatrix<f64>> {
        let sums = DMatrix::from_fn(N + 1, N + 1, |i, j| match (i < N, j < N) {
            (true, true) => self.xx(i, j),
            (true, false) => self.xy[i],
            (false, true) => self.xy[j],
            (false, false) => self.yy,
        });
        Some(ridged_cholesky(sums)?.unpack().transpose())
    }
}

fn ridged_cholesky(mut sums: DMatrix<f64>) -> Option<Cholesky<f64, Dyn>> {
    sums.set_diagonal(&sums.map_diagonal(|sum| (sum * (1.0 + RIDGE)).max(LEAST_DIAGONAL)));
    sums.cholesky()
}
