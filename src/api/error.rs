//! The library's error type, and the checks on a caller's numbers.

use std::path::PathBuf;

use crate::base::input::{NumberRange, ValueError};
use crate::files::opening::OpenError;
use crate::science::design::NotDrawn;

const PERIODS: NumberRange = NumberRange::new(0.001, 100.0, "s");

/// The reason why there is no result. The message names the cause, and says what would be accepted.
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
pub struct Error(Box<Cause>);

#[derive(Debug, thiserror::Error)]
pub(super) enum Cause {
    #[error("{key} cannot be “{value}”: {why}")]
    Value { key: String, value: String, why: ValueError },
    #[error("{owner} has no option “{key}”; it has {}", if known.is_empty() { "none".into() } else { known.join(", ") })]
    NoSuchOption { owner: &'static str, key: String, known: Vec<&'static str> },
    #[error("{0} is anchored to a model; give it a scenario, or type its level")]
    NeedsScenario(&'static str),
    #[error("{name} is not drawn: {why}")]
    NotDrawn { name: &'static str, why: NotDrawn },
    #[error("{}: {why}", path.display())]
    File { path: PathBuf, why: std::io::Error },
    #[error("{name}: {why}")]
    Open { name: String, why: OpenError },
    #[error("{name}: {} A RecordReader can supply a unit and a time step.", doubts.join(" "))]
    Doubtful { name: String, doubts: Vec<String> },
    #[error("{name} is {kind}, not an accelerogram")]
    NotARecord { name: String, kind: &'static str },
}

impl Cause {
    pub(super) fn value(key: &str, value: &str, why: ValueError) -> Self {
        Self::Value { key: key.into(), value: value.into(), why }
    }

    pub(super) fn into_error(self) -> Error {
        Error(Box::new(self))
    }
}

pub(super) fn check_range(name: &str, value: f64, range: NumberRange) -> Result<f64, Error> {
    if range.limits.contains(value) {
        Ok(value)
    } else {
        Err(Cause::value(name, &value.to_string(), ValueError::NotInRange(range)).into_error())
    }
}

pub(super) fn check_periods(periods_s: &[f64]) -> Result<(), Error> {
    periods_s.iter().try_for_each(|&period_s| check_range("a period", period_s, PERIODS).map(drop))
}
