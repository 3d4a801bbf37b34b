//! A spectrum from the user's own file, and its short, distinct name.

use serde::{Deserialize, Serialize};

use crate::base::choice::choices;
use crate::files::text::{file_stem, start_of};
use crate::science::spectrum::{Damping, Spectrum};

/// The most spectra of the user's own that may be open at once.
pub const MOST_SPECTRA: usize = 10;

const LONGEST_STEM_BYTES: usize = 60;
const LONGEST_LABEL_BYTES: usize = 40;

/// A reference spectrum of the user's own.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OwnSpectrum {
    pub name: String,
    pub spectrum: Spectrum,
    /// The damping, if the file states it.
    pub damping: Option<Damping>,
    /// Which of ASCE 7-22's spectra this is, if the file is known to hold one.
    pub asce7_22: Option<Asce722>,
}

choices! {
    /// ASCE 7-22's spectra, which are all for the direction of largest response.
    Asce722 {
        Design = "design" "ASCE 7-22 multi-period design spectrum",
        Mcer = "mcer" "ASCE 7-22 multi-period MCER spectrum",
        MultiPeriod = "multi_period" "ASCE 7-22 multi-period spectrum, by its layout",
        TwoPeriodDesign = "two_period_design" "ASCE 7-22 two-period design spectrum",
        TwoPeriodMcer = "two_period_mcer" "ASCE 7-22 two-period MCER spectrum",
    }
}

/// Names a spectrum by its file's stem, followed by the labels that tell it from the file's other spectra.
pub fn spectrum_name(file: &str, labels: &[String]) -> String {
    let stem = file_stem(file);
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

/// Adds a number to each name that an earlier spectrum already has.
pub fn make_names_distinct(spectra: &mut [OwnSpectrum]) {
    for index in 1..spectra.len() {
        let name = spectra[index].name.clone();
        let mut count = 1;
        while spectra[..index].iter().any(|earlier| earlier.name == spectra[index].name) {
            count += 1;
            spectra[index].name = format!("{name} ({count})");
        }
    }
}
