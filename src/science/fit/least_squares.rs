//! Linear least squares by the normal equations, which take one pass and no memory for the rows.

use nalgebra::{Cholesky, DMatrix, DVector, Dyn};

/// A regressor is dependent if the earlier ones leave less than this share of its sum of squares.
const LEAST_INDEPENDENT_SHARE: f64 = 1e-11;
/// The diagonal is raised by this share, so that dependent regressors still have a Cholesky factor. It is
/// far below the share that counts as independent.
const RIDGE: f64 = 1e-13;
/// The diagonal is at least this, so that a regressor that is zero in every row still has a Cholesky factor.
const LEAST_DIAGONAL: f64 = 1e-100;

/// The sums XᵀWX, XᵀWy and yᵀWy, for `N` regressors X, a target y and weights W. A regressor is identified by its
/// column in X.
#[derive(Clone)]
pub struct NormalEquations<const N: usize> {
    /// Only the lower triangle is filled.
    xx: [[f64; N]; N],
    xy: [f64; N],
    yy: f64,
}

pub struct Solution<const N: usize> {
    /// The coefficients, by column. They are zero for the regressors that took no part.
    pub coefficients: [f64; N],
    /// The weighted sum of the squared residuals.
    pub sum_of_squares: f64,
}

/// The covariance of a regression's coefficients, by column.
#[derive(Clone, Copy)]
pub struct Covariance<const N: usize>([[f64; N]; N]);

impl<const N: usize> Covariance<N> {
    /// The standard error of one coefficient, or `None` for a regressor that took no part.
    pub fn error(&self, column: usize) -> Option<f64> {
        Some(self.0[column][column]).filter(|&variance| variance > 0.0).map(f64::sqrt)
    }

    /// The standard error of a function of the coefficients that has this gradient g: √(gᵀCg).
    pub fn error_along(&self, gradient: [f64; N]) -> f64 {
        let term = |i: usize, j: usize| gradient[i] * self.0[i][j] * gradient[j];
        (0..N).flat_map(|i| (0..N).map(move |j| term(i, j))).sum::<f64>().sqrt()
    }
}

/// The standard error of a σ that was estimated from normal residuals.
pub fn error_of_sigma(sigma: f64, degrees_of_freedom: f64) -> f64 {
    sigma / (2.0 * degrees_of_freedom).sqrt()
}

/// The first regressor that the ones before it already explain.
pub struct DependentRegressor {
    pub column: usize,
}

impl<const N: usize> NormalEquations<N> {
    pub fn empty() -> Self {
        Self { xx: [[0.0; N]; N], xy: [0.0; N], yy: 0.0 }
    }

    /// Starts equations that hold the first `K` coefficients towards zero, as firmly as `earlier` determined its own.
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
    pub fn solve(&self, columns: &[usize]) -> Result<Solution<N>, DependentRegressor> {
        let mut solution = Solution { coefficients: [0.0; N], sum_of_squares: self.yy };
        let Some(&first) = columns.first() else { return Ok(solution) };
        let size = columns.len();
        let xx = DMatrix::from_fn(size, size, |i, j| self.xx(columns[i], columns[j]));
        let cholesky = ridged_cholesky(xx).ok_or(DependentRegressor { column: first })?;

        // The square of a pivot is the sum of squares that the earlier regressors leave unexplained.
        for (&column, pivot) in columns.iter().zip(&cholesky.l_dirty().diagonal()) {
            let whole = self.xx(column, column);
            if whole == 0.0 || pivot.powi(2) < LEAST_INDEPENDENT_SHARE * whole {
                return Err(DependentRegressor { column });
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

    /// The covariance σ²(XᵀWX)⁻¹ for a regression on these columns alone, or `None` if they are dependent.
    pub fn covariance(&self, columns: &[usize], sigma: f64) -> Option<Covariance<N>> {
        let mut covariance = [[0.0; N]; N];
        for &column in columns {
            // With σ² times a unit vector in place of XᵀWy, the solution is one row of the covariance.
            let xy = std::array::from_fn(|i| if i == column { sigma * sigma } else { 0.0 });
            covariance[column] = Self { xy, ..*self }.solve(columns).ok()?.coefficients;
        }
        Some(Covariance(covariance))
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

    /// A square, upper triangular [X y] that has these normal equations with weights of 1. It can stand in for all the
    /// rows. The result is `None` if the sums are not finite.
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
