//! The library's one error.

use std::path::PathBuf;

use crate::base::input::ValueError;
use crate::files::opening::OpenError;

/// Why there is no result. Its message names the cause, and what would do instead.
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
    NotDrawn { name: &'static str, why: crate::science::design::NotDrawn },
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
