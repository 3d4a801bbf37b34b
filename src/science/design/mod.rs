//! Design spectra. Each file holds a formula and its options. A design spectrum is exact at its corners and at any
//! period that is asked for.

mod asce7;
mod atc3;
mod declaration;
mod ec8;
mod mismatch;
mod newmark_hall;
mod rg160;
#[cfg(test)]
mod tests;
mod two_parameter;
mod uniform_hazard;

pub use declaration::{Basis, Design, DesignSpectrum, Level, NotDrawn};
pub use mismatch::{Mismatch, Remedy};

use crate::base::choice::Choice;
use crate::base::input::{AnyOption, Options};

/// The registry, in the order in which the page lists them.
pub const DESIGN_SPECTRA: &[&DesignSpectrum] = &[
    &rg160::DESIGN,
    &atc3::DESIGN,
    &newmark_hall::DESIGN,
    &asce7::DESIGN,
    &ec8::DESIGN,
    &two_parameter::EQUATION_11,
    &two_parameter::EQUATION_12,
    &two_parameter::EQUATION_12_WEST,
    UNIFORM_HAZARD,
];

pub const UNIFORM_HAZARD: &DesignSpectrum = &uniform_hazard::DESIGN;

/// The design spectra that the first view shows.
pub const FIRST_SHOWN: [&DesignSpectrum; 3] = [&rg160::DESIGN, &atc3::DESIGN, &newmark_hall::DESIGN];

impl Choice for &'static DesignSpectrum {
    const ALL: &'static [Self] = DESIGN_SPECTRA;

    fn id(self) -> &'static str {
        self.id
    }

    fn label(self) -> &'static str {
        self.name
    }
}

impl DesignSpectrum {
    /// The reasons why horizontal records should not be scaled to this spectrum with these options.
    pub fn mismatches_as_target(&'static self, options: &Options) -> Vec<Mismatch> {
        let vertical = rg160::remedy_if_vertical(options).filter(|_| self == &rg160::DESIGN).map(|remedy| Mismatch {
            words: "It is for vertical motion, but the records are scaled by their horizontals.".into(),
            remedy: Some(remedy),
        });
        let reduced = self.reduction(options).map(|(r, remedy)| Mismatch {
            words: format!("It is divided by R = {r}, but records are scaled to an elastic spectrum."),
            remedy: Some(remedy),
        });
        vertical.into_iter().chain(reduced).collect()
    }
}

/// The options of every design spectrum.
pub fn all_options() -> Vec<&'static dyn AnyOption> {
    DESIGN_SPECTRA.iter().flat_map(|design| design.options).copied().collect()
}
