//! Response spectra from the user's own files.

use crate::spectrum::{Damping, Spectrum};

/// A reference spectrum of the user's own.
#[derive(Clone, Debug, PartialEq)]
pub struct OwnSpectrum {
    pub name: String,
    pub spectrum: Spectrum,
    /// Where the file states it.
    pub damping: Option<Damping>,
    /// Where the file is known to be one of ASCE 7-22's.
    pub asce7_22: Option<Asce722>,
}

crate::choice::choices! {
    /// ASCE 7-22's spectra, which are all for the direction of largest response.
    Asce722 {
        Design = "design" "ASCE 7-22 multi-period design spectrum",
        Mcer = "mcer" "ASCE 7-22 multi-period MCER spectrum",
        TwoPeriodDesign = "two_period_design" "ASCE 7-22 two-period design spectrum",
        TwoPeriodMcer = "two_period_mcer" "ASCE 7-22 two-period MCER spectrum",
    }
}
