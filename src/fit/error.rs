//! Why a flatfile cannot be read or fitted.

use std::fmt;

use super::MAX_ROWS;
use crate::text::NotText;

/// A row that took no part.
#[derive(Clone, Debug, PartialEq)]
pub struct LeftOut {
    pub line: usize,
    pub reason: String,
}

impl fmt::Display for LeftOut {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Line {}: {}.", self.line, self.reason)
    }
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum FlatfileError {
    #[error(transparent)]
    NotText(#[from] NotText),
    #[error("The flatfile has no rows of data.")]
    Empty,
    #[error("The flatfile has more than 100,000 rows, which is the limit.")]
    TooManyRows,
    #[error("The flatfile has no column \"{wanted}\". Its columns are {names}.")]
    NoSuchColumn { wanted: String, names: String },
    #[error("The flatfile has more than one column \"{0}\"; rename one.")]
    RepeatedColumn(String),
}

const _: () = assert!(MAX_ROWS == 100_000, "the message names the limit");

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Cause {
    #[error("No column is recognised as the {role}: name one \"{usual_name}\". The columns are {names}.")]
    Unassigned { role: &'static str, usual_name: &'static str, names: String },
    #[error("A fixed k must be from −1 to 1 per km.")]
    FixedK,
    #[error("No row can be used.")]
    NoRows,
    #[error("The data cannot constrain {term}: {need}.")]
    Unconstrained { term: &'static str, need: String },
}

/// A fit that failed. The rows that were left out are often why.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub struct FitError {
    pub cause: Cause,
    pub left_out: Vec<LeftOut>,
}

impl fmt::Display for FitError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", self.cause)?;
        match &self.left_out[..] {
            [] => Ok(()),
            [only] => write!(f, " One row was left out. {only}"),
            [first, ..] => write!(f, " {} rows were left out. {first}", self.left_out.len()),
        }
    }
}
