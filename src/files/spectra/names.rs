//! Short, distinct names for a file's spectra.

use super::OwnSpectrum;
use crate::files::text::start_of;

const LONGEST_STEM_BYTES: usize = 60;
const LONGEST_LABEL_BYTES: usize = 40;

/// The file's stem, and then whatever tells this spectrum from the file's others.
pub fn name(file: &str, labels: &[String]) -> String {
    let base = file.rsplit(['/', '\\']).next().unwrap_or(file);
    let is_extension =
        |end: &str| end.len() <= 4 && end.starts_with(char::is_alphabetic) && end.chars().all(char::is_alphanumeric);
    let stem = base.rsplit_once('.').filter(|(_, end)| is_extension(end)).map_or(base, |(stem, _)| stem);
    let stem = if stem.is_empty() { "Spectrum" } else { start_of(stem, LONGEST_STEM_BYTES) };
    let labels: Vec<&str> = labels
        .iter()
        .map(|label| start_of(label, LONGEST_LABEL_BYTES).trim())
        .filter(|label| !label.is_empty())
        .collect();
    if labels.is_empty() {
        stem.to_owned()
    } else {
        format!("{stem}: {}", labels.join(", ")).replace(['\t', '\n'], " ")
    }
}

/// Numbers each name that an earlier spectrum has.
pub fn make_distinct(spectra: &mut [OwnSpectrum]) {
    for index in 1..spectra.len() {
        let (name, mut count) = (spectra[index].name.clone(), 1);
        while spectra[..index].iter().any(|earlier| earlier.name == spectra[index].name) {
            count += 1;
            spectra[index].name = format!("{name} ({count})");
        }
    }
}
