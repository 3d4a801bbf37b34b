//! The errors, doubts and notices that come from reading a soil column.

use crate::files::table::Role;
use crate::files::text::{NotText, NumberError};
use crate::science::simulate::{ColumnError, MAX_LAYERS, OutOfRange};

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ColumnTextError {
    #[error(transparent)]
    NotText(#[from] NotText),
    #[error("The text is over 1 MB, far more than the limit of {MAX_LAYERS} layers takes.")]
    TooLarge,
    /// The reading has a doubt, and the caller cannot ask the user.
    #[error("{0} Give each column a heading with its unit, such as thickness_m, vs_m_s, q and density_g_cm3.")]
    Unclear(String),
    #[error("Line {line}: {problem}.")]
    Line { line: usize, problem: LineProblem },
    #[error(transparent)]
    Column(#[from] ColumnError),
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum LineProblem {
    #[error("{first} and {second} cannot both be {}", name_of(*.role))]
    RepeatedColumn { first: String, second: String, role: Role },
    #[error("the heading has no column {usual_names}")]
    MissingColumn { usual_names: &'static str },
    #[error("no column is {}", name_of(*.0))]
    Unassigned(Role),
    #[error("without a heading, a row must hold thickness, shear velocity, Q and, optionally, density")]
    NeedsHeading,
    #[error("it has {cells} cells for {columns} columns")]
    Misaligned { cells: usize, columns: usize },
    #[error("for {}, {error}", name_of(*.role))]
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

/// A role's name, as it is written within a sentence.
pub fn name_of(role: Role) -> &'static str {
    match role {
        Role::Thickness => "the thickness",
        Role::Top => "the depth to the top",
        Role::Bottom => "the depth to the base",
        Role::Vs => "the shear velocity",
        Role::Q => "Q",
        Role::Damping => "the damping",
        Role::Density => "the density",
        _ => "not used",
    }
}

/// The doubts and notices that a reading has for the user.
#[derive(Default)]
pub struct Remarks {
    pub doubts: Vec<String>,
    pub notices: Vec<String>,
    /// The error for a caller that cannot pass the remarks on, and so must not use the result.
    pub refusal: Option<ColumnTextError>,
}

impl Remarks {
    pub fn doubt(&mut self, doubt: String) {
        self.refusal.get_or_insert_with(|| ColumnTextError::Unclear(doubt.clone()));
        self.doubts.push(doubt);
    }

    /// Notes that a default or a neighbour's value stands in for something that the table lacks.
    pub fn supplied(&mut self, notice: String, lack: ColumnTextError) {
        self.refusal.get_or_insert(lack);
        self.notices.push(notice);
    }
}
