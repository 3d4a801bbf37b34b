//! The reasons why a table gives no soil column.

use crate::files::table::{Ragged, Role};
use crate::files::text::NumberError;
use crate::science::simulate::{ColumnError, OutOfRange};

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ColumnTextError {
    #[error("{first} and {second} cannot both be {}", .role.noun())]
    RepeatedColumn { first: String, second: String, role: Role },
    #[error("no column is {}", .0.noun())]
    Unassigned(Role),
    #[error("the unit of {0} is needed")]
    NoUnit(String),
    #[error(transparent)]
    Ragged(#[from] Ragged),
    #[error("line {line}: {problem}")]
    Line { line: usize, problem: LineProblem },
    #[error(transparent)]
    Column(#[from] ColumnError),
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum LineProblem {
    #[error("the row has fewer values than those above it")]
    Short,
    #[error("for {}, {error}", .role.noun())]
    NotANumber { role: Role, error: NumberError },
    #[error("the half-space must be the last row")]
    EarlyHalfSpace,
    #[error("depths to the top must start at 0 and increase")]
    DepthsOutOfOrder,
    #[error("the damping must be above 0 and at most 50%; a heading with % marks percent")]
    DampingOutOfRange,
    #[error(transparent)]
    OutOfRange(OutOfRange),
}

impl LineProblem {
    pub fn at(self, line: usize) -> ColumnTextError {
        ColumnTextError::Line { line, problem: self }
    }
}
