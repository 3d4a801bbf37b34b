//! Why a file could not be read. The messages follow the file's name, in the page and on the command line.

use super::{ChannelError, LimitError};
use crate::text::{NotText, NumberError};

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("the {format} header does not give {missing}")]
pub struct HeaderGap {
    pub format: &'static str,
    pub missing: &'static str,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ReadError {
    #[error(transparent)]
    Limit(#[from] LimitError),
    #[error(transparent)]
    NotText(#[from] NotText),
    #[error(transparent)]
    Channel(#[from] ChannelError),
    #[error("the file is empty")]
    Empty,
    #[error("the zip {0}")]
    Zip(&'static str),
    /// A known format that holds something else.
    #[error("this is {what}; open {instead} instead")]
    WrongKind { what: &'static str, instead: &'static str },
    #[error(transparent)]
    Header(#[from] HeaderGap),
    #[error("the file is cut short: {expected} values were expected and {found} were found")]
    Truncated { expected: usize, found: usize },
    #[error("{expected} values were expected and {found} were found before line {line}, which reads \"{text}\"")]
    Interrupted { expected: usize, found: usize, line: usize, text: String },
    #[error("the header announces {expected} values, but {found} follow")]
    Surplus { expected: usize, found: usize },
    #[error("line {line}: {cause}")]
    Number { line: usize, cause: NumberError },
    #[error("line {line} has {found} values where the rows above have {expected}")]
    Ragged { line: usize, expected: usize, found: usize },
    #[error("line {line}: the time does not advance, from {from_s} s to {to_s} s")]
    TimeOrder { line: usize, from_s: f64, to_s: f64 },
    #[error(
        "no rows of numbers were found; a record is a PEER, CSMIP, SMC, COSMOS, ESM or K-NET file, \
         or columns of numbers"
    )]
    NoNumbers,
    #[error("there are several different columns of time; save each record as a file of its own")]
    SeveralTimes,
    #[error("no column holds acceleration, only time, velocity or displacement")]
    NoAcceleration,
    #[error(
        "this looks like a spectrum rather than a record; to overlay it, head its columns period_s,psa_g \
         (or frequency_hz,psa_g)"
    )]
    UnlabelledSpectrum,
    #[error("a spectrum needs {0}")]
    Spectrum(&'static str),
    #[error("line {line}: a spectrum needs {needs}")]
    SpectrumRow { line: usize, needs: &'static str },
}
