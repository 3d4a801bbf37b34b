//! The reasons why a file gives no spectrum.

use crate::files::table::{BadCell, Ragged};

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum SpectrumError {
    #[error("line {line}: the table passes the limit for spectra of 100,000 rows")]
    TooLarge { line: usize },
    #[error(transparent)]
    Cell(#[from] BadCell),
    #[error(transparent)]
    Ragged(#[from] Ragged),
    #[error("the unit of {0} is needed")]
    NoUnit(String),
    #[error("a spectrum needs a column of period or frequency")]
    NoAxis,
    #[error("a spectrum needs a column of PSA, PSV or SD beside its periods")]
    NoOrdinates,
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
    #[error("USGS's service replied with no spectrum: \"{0}\"")]
    UsgsRefusal(String),
    #[error("USGS's reply has no multi-period or two-period spectrum")]
    UsgsWithoutSpectra,
    #[error("{key} needs as many ordinates as periods, and all of them numbers")]
    UsgsSpectrum { key: &'static str },
}
