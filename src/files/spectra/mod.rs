//! Response spectra from the user's own files.
//!
//! Whatever its layout, a file becomes a list of [`Part`](part::Part)s, whose columns are periods and spectra. The
//! columns then get their roles and units, from their headings or from the user, and each spectrum is read from two.

mod along_row;
mod asce;
mod blocks;
mod column_units;
mod damping;
mod error;
mod heading;
mod heading_rows;
mod interpret;
mod layout;
mod markup;
mod names;
mod part;
mod period_heading;
mod points;
mod recognise;
mod roles;
mod rows;
#[cfg(test)]
mod tests;

pub use error::SpectrumError;

use serde::{Deserialize, Serialize};

use crate::base::progress::Progress;
use crate::files::table::{Choices, Interpreted, Likelihood, Reading};
use crate::files::text::start_of;
use crate::science::spectrum::{Damping, Spectrum};

/// How many may be open at once.
pub const MOST_SPECTRA: usize = 10;

/// Enough to get past the list of records in PEER's search report.
const SAMPLED_BYTES: usize = 1 << 18;

/// A reference spectrum of the user's own.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OwnSpectrum {
    pub name: String,
    pub spectrum: Spectrum,
    /// Where the file states it.
    pub damping: Option<Damping>,
    /// Where the file is known to be one of ASCE 7-22's.
    pub asce7_22: Option<Asce722>,
}

crate::base::choice::choices! {
    /// ASCE 7-22's spectra, which are all for the direction of largest response.
    Asce722 {
        Design = "design" "ASCE 7-22 multi-period design spectrum",
        Mcer = "mcer" "ASCE 7-22 multi-period MCER spectrum",
        MultiPeriod = "multi_period" "ASCE 7-22 multi-period spectrum, by its layout",
        TwoPeriodDesign = "two_period_design" "ASCE 7-22 two-period design spectrum",
        TwoPeriodMcer = "two_period_mcer" "ASCE 7-22 two-period MCER spectrum",
    }
}

/// How likely a text is to hold response spectra, judged by its start.
pub async fn likelihood(file: &str, text: &str) -> Likelihood {
    let sample = start_of(text, SAMPLED_BYTES);
    if asce::is_json(sample) {
        return if asce::is_usgs_reply(sample) { Likelihood::Stated } else { Likelihood::No };
    }
    let whole_lines = sample.rsplit_once('\n').filter(|_| sample.len() < text.len()).map_or(sample, |(lines, _)| lines);
    let sheet = layout::read_sheet(file, whole_lines, &Progress::default()).await;
    sheet.parts.iter().map(recognise::likelihood).max().unwrap_or(Likelihood::No)
}

/// The spectra in a text from [`decode`](crate::files::text::decode), or in a sheet as tab-separated text.
pub async fn read(
    file: &str,
    text: &str,
    choices: &Choices,
    progress: &Progress,
) -> Interpreted<Vec<OwnSpectrum>, SpectrumError> {
    let sheet = if asce::is_json(text) {
        match asce::read_reply(text) {
            Ok(sheet) => sheet,
            Err(error) => return Interpreted { reading: Reading::default(), result: Err(error), notices: Vec::new() },
        }
    } else {
        layout::read_sheet(file, text, &progress.step(0, 2)).await
    };
    interpret::interpret(file, sheet, choices, &progress.step(1, 2)).await
}
