//! Why a text is not a soil column.

use super::heading::Role;
use crate::simulate::layer::OutOfRange;
use crate::simulate::{ColumnError, MAX_LAYERS};
use crate::text::{NotText, NumberError};

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ColumnTextError {
    #[error(transparent)]
    NotText(#[from] NotText),
    #[error("The text is over 1 MB, far more than the limit of {MAX_LAYERS} layers takes.")]
    TooLarge,
    #[error("Line {line}: {problem}.")]
    Line { line: usize, problem: LineProblem },
    #[error(transparent)]
    Column(#[from] ColumnError),
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum LineProblem {
    #[error("the columns \"{first}\" and \"{second}\" mean the same; remove one")]
    RepeatedColumn { first: String, second: String },
    #[error("the heading has no column {usual_names}")]
    MissingColumn { usual_names: &'static str },
    #[error("without a heading, a row must hold thickness, shear velocity, Q and, optionally, density")]
    NeedsHeading,
    #[error("it has {cells} cells for {columns} columns")]
    Misaligned { cells: usize, columns: usize },
    #[error("for {}, {error}", .role.name())]
    NotANumber { role: Role, error: NumberError },
    #[error("the last row must be the half-space: add one, or write half-space for {cell}")]
    NoHalfSpace { cell: String },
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
