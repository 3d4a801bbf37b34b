//! Reads response spectra from the user's own files.
//!
//! Whatever its layout, a file becomes a list of column groups, whose columns hold periods and spectra (`layout`, or
//! `asce` for JSON). `interpret` then gives each column its role and its unit, from its heading or from the user.
//! `points` reads each spectrum from one column of periods and one column of ordinates.

mod along_row;
mod asce;
mod blocks;
mod column_group;
mod column_units;
mod damping;
mod error;
mod heading;
mod heading_rows;
mod interpret;
mod layout;
mod markup;
mod own_spectrum;
mod period_heading;
mod points;
mod recognise;
mod roles;
mod rows;
#[cfg(test)]
mod tests;
mod words;

pub use error::SpectrumError;
pub use own_spectrum::{Asce722, MOST_SPECTRA, OwnSpectrum};

use crate::base::progress::Progress;
use crate::files::table::{Choices, Interpreted, Likelihood};
use crate::files::text::start_of;

/// [`likelihood`] reads this much of a text, which gets past the list of records in PEER's search report.
const SAMPLED_BYTES: usize = 1 << 18;

/// Judges from the start of a text how likely it is to hold response spectra.
pub async fn likelihood(file: &str, text: &str) -> Likelihood {
    let sample = start_of(text, SAMPLED_BYTES);
    if asce::is_json(sample) {
        return if asce::is_usgs_reply(sample) { Likelihood::Stated } else { Likelihood::No };
    }
    let whole_lines = sample.rsplit_once('\n').filter(|_| sample.len() < text.len()).map_or(sample, |(lines, _)| lines);
    let contents = layout::read_table(file, whole_lines, &Progress::default()).await;
    contents.groups.iter().map(recognise::likelihood).max().unwrap_or(Likelihood::No)
}

/// Reads the spectra in a text from [`decode`](crate::files::text::decode), or in a workbook's sheet as tab-separated
/// text.
pub async fn read(
    file: &str,
    text: &str,
    choices: &Choices,
    progress: &Progress,
) -> Interpreted<Vec<OwnSpectrum>, SpectrumError> {
    let contents = if asce::is_json(text) {
        match asce::read_reply(text) {
            Ok(contents) => contents,
            Err(error) => return Interpreted::failed(error),
        }
    } else {
        layout::read_table(file, text, &progress.step(0, 2)).await
    };
    interpret::interpret(file, contents, choices, &progress.step(1, 2)).await
}
