//! The reasons why a file was not opened. Each message is written to follow the file's name.

use crate::files::flatfile::FlatfileError;
use crate::files::records::ReadError;
use crate::files::soil::ColumnTextError;
use crate::files::spectra::SpectrumError;
use crate::files::table::SheetError;
use crate::files::text::{CellRange, NotText, WorkbookError};
use crate::science::records::{ChannelError, LimitError};

#[derive(Debug, thiserror::Error)]
pub enum OpenError {
    #[error("the file is empty")]
    Empty,
    #[error(transparent)]
    Limit(#[from] LimitError),
    #[error(transparent)]
    NotText(#[from] NotText),
    #[error(
        "this is JSON, and the only JSON that is read is a Tripartite study or USGS's ASCE 7-22 reply; export its numbers as CSV"
    )]
    OtherJson,
    #[error("this is XML or a web page; export its numbers as CSV, or copy its table and paste that")]
    Markup,
    #[error("this is a DEEPSOIL profile; save its thicknesses, velocities, dampings and unit weights as a table")]
    Deepsoil,
    #[error("this is a hazard curve, which gives rates of exceedance; open a uniform hazard spectrum instead")]
    HazardCurve,
    #[error("no rows of numbers were found; the file is neither a table nor a record in a format that is read")]
    NoNumbers,
    /// A workbook's numbers are all hidden, or are formulas without values.
    #[error("the sheet shows no numbers. {0}")]
    NoNumbersShown(String),
    #[error("there are no rows of numbers in {0}")]
    NoNumbersIn(CellRange),
    #[error(transparent)]
    Sheet(#[from] SheetError),
    #[error("it has no sheet “{wanted}”, only {}", names.join(", "))]
    NoSuchSheet { wanted: String, names: Vec<String> },
    #[error(transparent)]
    Zip(#[from] ZipError),
    #[error(transparent)]
    Workbook(#[from] WorkbookError),
    #[error(transparent)]
    Record(#[from] ReadError),
    #[error(transparent)]
    Spectrum(#[from] SpectrumError),
    #[error(transparent)]
    Soil(#[from] ColumnTextError),
    #[error(transparent)]
    Flatfile(#[from] FlatfileError),
}

impl OpenError {
    pub(super) fn is_past_limit(&self) -> bool {
        match self {
            // A step outside its limits may only be a wrong unit of time.
            Self::Record(ReadError::Limit(limit) | ReadError::Channel(ChannelError::Limit(limit))) => {
                !matches!(limit, LimitError::Step(_))
            }
            Self::Spectrum(error) => matches!(error, SpectrumError::TooLarge { .. }),
            other => matches!(other, Self::Limit(_) | Self::Sheet(_) | Self::Flatfile(FlatfileError::TooManyRows)),
        }
    }

    /// Whether the file is simply something else, as opposed to data with a fault in them.
    fn is_of_other_kind(&self) -> bool {
        matches!(
            self,
            Self::Empty
                | Self::NotText(_)
                | Self::OtherJson
                | Self::Markup
                | Self::Deepsoil
                | Self::HazardCurve
                | Self::NoNumbers
                | Self::Record(ReadError::WrongKind { .. })
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum ZipError {
    #[error("the zip is damaged or cut short")]
    Damaged,
    #[error("the zip holds no files")]
    Empty,
    #[error("the zip has more than the limit of 10,000 entries")]
    TooManyEntries,
    #[error("the zip lies inside too many other zips; unpack it first")]
    NestedTooDeeply,
    #[error("the zip is protected by a password; unpack it first")]
    Encrypted,
    #[error("the zip is compressed by a method other than Deflate; unpack it first")]
    UnknownCompression,
}

#[derive(Debug, thiserror::Error)]
#[error("{name}: {error}")]
pub struct Failure {
    pub name: String,
    pub error: OpenError,
    /// Whether the file is in a data centre's format.
    pub is_agency_format: bool,
}

impl Failure {
    pub(super) fn new(name: &str, error: impl Into<OpenError>) -> Self {
        Self { name: name.into(), error: error.into(), is_agency_format: false }
    }

    /// Whether this member of a zip or sheet of a workbook can be passed over, given that others are usable.
    pub(super) fn can_be_passed_over(&self, is_from_agency: bool) -> bool {
        let may_be_a_record =
            self.is_agency_format || self.error.is_past_limit() || matches!(self.error, OpenError::Zip(_));
        self.error.is_of_other_kind() || (is_from_agency && !may_be_a_record)
    }
}
