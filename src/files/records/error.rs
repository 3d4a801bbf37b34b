//! Why a file could not be read. The messages follow the file's name, in the page and on the command line.

use std::fmt;

use crate::files::table::{BadCell, Ragged};
use crate::science::records::{ChannelError, LimitError};

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ReadError {
    #[error(transparent)]
    Limit(#[from] LimitError),
    #[error(transparent)]
    Channel(#[from] ChannelError),
    /// The file is in a known format, but holds no accelerogram that can be read.
    #[error("this is {what}; open {instead} instead")]
    WrongKind { what: FileKind, instead: &'static str },
    #[error(transparent)]
    Cell(#[from] BadCell),
    #[error(transparent)]
    Ragged(#[from] Ragged),
    #[error(transparent)]
    Header(#[from] MissingField),
    #[error("the file is cut short: {expected} values were expected and {found} were found")]
    Truncated { expected: usize, found: usize },
    #[error("{expected} values were expected and {found} were found before line {line}, which reads \"{text}\"")]
    Interrupted { expected: usize, found: usize, line: usize, text: String },
    #[error("the header announces {expected} values, but {found} follow")]
    Surplus { expected: usize, found: usize },
    #[error("line {line}: the time does not advance, from {from_s} s to {to_s} s")]
    TimeOrder { line: usize, from_s: f64, to_s: f64 },
    #[error("no column holds acceleration; the headings name time, velocity, displacement or something else")]
    NoAcceleration,
    #[error("the times are not evenly spaced near {near_s} s; without its header, the table would be resampled")]
    UnevenTimes { near_s: f64 },
    #[error("line {line} should be a row of numbers, but reads \"{text}\"")]
    NotARow { line: usize, text: String },
}

/// What a file holds, when that is not an accelerogram that can be read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FileKind {
    Spectrum,
    DigitiserCounts,
    Uncorrected,
    UncorrectedAndUneven,
    Velocity,
    Displacement,
    UnevenSac,
    AlphanumericSac,
    /// A SAC file of x-y or x-y-z data.
    OtherSac,
    Gse,
    /// Volume 1 of Iran's Building and Housing Research Center.
    BhrcUncorrected,
    /// Volume I of the University of Southern California, and of Caltech before it.
    UscUncorrected,
}

impl fmt::Display for FileKind {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::Spectrum => "a spectrum, not an accelerogram",
            Self::DigitiserCounts => "a raw record in digitiser counts, not an accelerogram",
            Self::Uncorrected => "an uncorrected accelerogram",
            Self::UncorrectedAndUneven => "an uncorrected accelerogram, as unevenly spaced pairs of time and value",
            Self::Velocity => "a velocity record, not an accelerogram",
            Self::Displacement => "a displacement record, not an accelerogram",
            Self::UnevenSac => "a SAC file of unevenly spaced samples",
            Self::AlphanumericSac => "a SAC file in its alphanumeric form",
            Self::OtherSac => "a SAC file that holds no time series",
            Self::Gse => "a GSE waveform in digitiser counts",
            Self::UscUncorrected => "an uncorrected accelerogram (Volume I) in USC's format",
            Self::BhrcUncorrected => "an uncorrected accelerogram (Volume 1) of Iran's BHRC",
        })
    }
}

/// A field that a format requires and a file's header lacks.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("the {format} header does not give {field}")]
pub struct MissingField {
    pub format: &'static str,
    pub field: &'static str,
}
