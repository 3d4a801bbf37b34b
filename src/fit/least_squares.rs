//! Linear least squares through sums of products, which take one pass and no memory for the rows.

use nalgebra::{Cholesky, DMatrix, DVector};

pub const MOST_COLUMNS: usize = 9;
/// A column is no term of its own if the earlier ones leave less than this share of its sum of squares.
const LEAST_INDEPENDENT: f64 = 1e-11;
/// Keeps a factor real when columns are dependent, far below the level that counts as independent.
const RIDGE: f64 = 1e-13;

/// The weighted sums of products of a table's columns.
#[derive(Clone, Default)]
pub struct Products([[f64; MOST_COLUMNS]; MOST_COLUMNS]);

pub struct Solution {
    /// By column; zero for those that took no part.
    pub coefficients: [f64; MOST_COLUMNS],
    pub residual_sum: f64,
}

/// The first column that the ones before it already explain.
pub struct Dependent(pub usize);

impl Products {
    pub fn add(&mut self, row: &[f64], weight: f64) {
        for (column, (sums, value)) in self.0.iter_mut().zip(row).enumerate() {
            let weighted = weight * value;
            for (sum, other) in sums.iter_mut().zip(&row[..=column]) {
                *sum += weighted * other;
            }
        }
    }

    pub fn of(&self, one: usize, other: usize) -> f64 {
        self.0[one.max(other)][one.min(other)]
    }

    /// As if this column had been zero in every row.
    pub fn without(mut self, column: usize) -> Self {
        self.0[column] = [0.0; MOST_COLUMNS];
        self.0.iter_mut().for_each(|sums| sums[column] = 0.0);
        self
    }

    /// Regresses the column `target` on `columns`.
    pub fn solve(&self, columns: &[usize], target: usize) -> Result<Solution, Dependent> {
        let mut solution = Solution { coefficients: [0.0; MOST_COLUMNS], residual_sum: self.of(target, target) };
        let Some(&first) = columns.first() else { return Ok(solution) };
        let factor = self.factor(columns).ok_or(Dependent(first))?;
        for (index, &column) in columns.iter().enumerate() {
            let whole = self.of(column, column);
            if whole == 0.0 || factor.l_dirty()[(index, index)].powi(2) < LEAST_INDEPENDENT * whole {
                return Err(Dependent(column));
            }
        }
        let mut values = DVector::from_vec(columns.iter().map(|&column| self.of(column, target)).collect());
        factor.solve_mut(&mut values);
        for (&column, &value) in columns.iter().zip(values.as_slice()) {
            solution.coefficients[column] = value;
            solution.residual_sum -= value * self.of(column, target);
        }
        solution.residual_sum = solution.residual_sum.max(0.0);
        Ok(solution)
    }

    /// The Cholesky factor of these columns' products; `None` if they are not finite.
    pub fn factor(&self, columns: &[usize]) -> Option<Cholesky<f64, nalgebra::Dyn>> {
        let entry = |row: usize, column: usize| match self.of(columns[row], columns[column]) {
            product if row == column => (product * (1.0 + RIDGE)).max(1e-100),
            product => product,
        };
        Cholesky::new(DMatrix::from_fn(columns.len(), columns.len(), entry))
    }
}
