//! The reasons why a file gives no spectrum.

use crate::files::text::NumberError;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum SpectrumError {
    #[error("a spectrum needs a table of numbers, and there is none")]
    NoNumbers,
    #[error("line {line}: the table passes the limit for spectra of 100,000 rows, 10,000 columns or 2,000,000 cells")]
    TooLarge { line: usize },
    #[error("line {line}: {cause}")]
    Number { line: usize, cause: NumberError },
    #[error("line {line}: the rows above have {expected} columns, and this one has {found}")]
    Ragged { line: usize, expected: usize, found: usize },
    #[error("a spectrum needs a column of period or frequency")]
    NoAxis,
    #[error("a spectrum needs a column of PSA, PSV or SD beside its periods")]
    NoOrdinates,
    #[error("column {column} needs its unit: these values are too large for g")]
    TooLargeForG { column: usize },
    #[error("column {column} needs its unit, which the file does not state")]
    NoUnit { column: usize },
    #[error("column {column} needs its unit: \"{words}\" is only partly understood")]
    UnclearUnit { column: usize, words: String },
    #[error("a spectrum needs at least two periods above zero")]
    TooFewPeriods,
    #[error("line {line}: a spectrum needs {quantity} above zero, and of a plausible size")]
    ImplausibleOrdinate { line: usize, quantity: &'static str },
    #[error("line {line}: a spectrum needs periods or frequencies above zero, and of a plausible size")]
    ImplausiblePeriod { line: usize },
    #[error("line {line}: a spectrum needs one value for each period")]
    RepeatedPeriod { line: usize },
    #[error("line {line}: the JSON is damaged or cut short")]
    DamagedJson { line: usize },
    #[error("this is JSON, but no reply of USGS's ASCE 7-22 service; save its periods and PSA as two columns")]
    OtherJson,
    #[error("USGS's service replied with no spectrum: \"{0}\"")]
    UsgsRefusal(String),
    #[error("USGS's reply has no multi-period or two-period spectrum")]
    UsgsWithoutSpectra,
    #[error("line {line}: {key} needs as many ordinates as periods, and all of them numbers")]
    UsgsSpectrum { line: usize, key: &'static str },
}
