//! The reasons why a fit fails.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::estimate::plain_symbol;
use super::left_out::LeftOut;
use crate::base::wire::{Literal, literal};

/// A fit that failed. The rows that were left out often explain the failure.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub struct FitError {
    pub cause: FitFailure,
    /// Signs that a column has the wrong role.
    pub cautions: Vec<String>,
    pub left_out: Vec<LeftOut>,
}

impl fmt::Display for FitError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", self.cause)?;
        self.cautions.iter().try_for_each(|caution| write!(f, " {caution}"))?;
        match &self.left_out[..] {
            [] => Ok(()),
            [only] => write!(f, " One row was left out. {only}"),
            [first, ..] => write!(f, " {} rows were left out. {first}", self.left_out.len()),
        }
    }
}

#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum FitFailure {
    #[error("No column is recognised as the {role}: name one \"{usual_name}\". The columns are {names}.")]
    Unassigned {
        #[serde(deserialize_with = "literal")]
        role: Literal,
        #[serde(deserialize_with = "literal")]
        usual_name: Literal,
        names: String,
    },
    #[error("A fixed k must be from −1 to 1 per km.")]
    FixedK,
    #[error("No row can be used.")]
    NoRows,
    /// `term` is the name of a parameter. The message writes it as its paper does.
    #[error("The data cannot constrain {}: {need}.", plain_symbol(term))]
    Unconstrained {
        #[serde(deserialize_with = "literal")]
        term: Literal,
        need: DataNeeded,
    },
}

/// The data that would be needed to constrain a term.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum DataNeeded {
    #[error("it needs events that were each recorded at several distances")]
    DistancesWithinEvents,
    #[error("it needs more records of each event")]
    RecordsWithinEvents,
    #[error("the form needs events of at least {at_least} different magnitudes")]
    Magnitudes { at_least: usize },
    #[error("the form needs more than {more_than} events")]
    Events { more_than: usize },
    #[error("it needs records of several magnitudes, each at several distances")]
    MagnitudesAndDistances,
    #[error("it needs more than {more_than} records")]
    Records { more_than: usize },
}
