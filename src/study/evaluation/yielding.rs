//! Converts elastic curves to inelastic spectra, for a structure that yields.

use super::curve::{Curve, Inelastic, Role};
use crate::base::digits::short;
use crate::base::input::Options;
use crate::science::records::Bilinear;
use crate::science::spectrum::{Ordinate, Spectrum, Yielded, Yielding, corner_period_s};
use crate::science::suite::{Combination, RecordKind};

pub(super) const CITATION: &str =
    "Inelastic spectra of smooth curves by Newmark & Hall (1982), Earthquake Spectra and Design";

/// Returns a smooth spectrum's yield spectrum, or the elastic one if the structure does not yield or the spectrum has
/// no corner period. The search for an exceedance distance uses it.
pub(super) fn at_yield(elastic: Spectrum, yielding: Option<Yielding>) -> Spectrum {
    match yielding.zip(corner_period_s(&elastic)) {
        Some((yielding, corner_s)) => yielding.of_smooth(&elastic, corner_s).at_yield,
        None => elastic,
    }
}

/// The period at which a code spectrum's constant-acceleration plateau ends. A plateau needs at least two ordinates.
fn plateau_end_s(spectrum: &Spectrum) -> Option<f64> {
    let highest_g = spectrum.ordinates.iter().map(|at| at.psa_g()).reduce(f64::max)?;
    let plateau: Vec<&Ordinate> =
        spectrum.ordinates.iter().filter(|at| at.psa_g() > highest_g * (1.0 - 1e-9)).collect();
    plateau.get(1..)?.last().map(|at| at.period_s)
}

impl Curve {
    /// Replaces the curve's spectrum with the yield spectrum, keeps the elastic one, and adds `words` to the detail.
    fn with_yielded(mut self, Yielded { at_yield, at_peak }: Yielded, words: &str) -> Self {
        let at_yield = Spectrum { ordinates: at_yield.ordinates, ..self.result.spectrum };
        let elastic = std::mem::replace(&mut self.result.spectrum, at_yield);
        Self { inelastic: Some(Inelastic { elastic, at_peak }), detail: format!("{}, {words}", self.detail), ..self }
    }

    /// Gives a record's curve the inelastic spectra that were computed with the bilinear oscillator.
    pub(super) fn with_yielded_record(self, yielded: Yielded, structure: Bilinear) -> Self {
        let combination = match self.role {
            Role::Record(RecordKind::Pair { combination, .. }) => Some(combination),
            _ => None,
        };
        let is_rotated = combination.is_some_and(Combination::is_rotated);
        let mixes_channels =
            combination == Some(Combination::Larger) && matches!(structure.yielding, Yielding::Strength(_));
        let words = format!("{}, {}% hardening", structure.yielding.words(), short(100.0 * structure.hardening, 4));
        let curve = self.with_yielded(yielded, &words);
        let rotated_note = "Rotation is for elastic oscillators, so it has no yield spectrum.";
        let mixed_note =
            "Its ductility is the larger peak over the larger yield displacement, which may be the other channel’s.";
        let result = curve.result.note_if(is_rotated, rotated_note).note_if(mixes_channels, mixed_note);
        Self { result, ..curve }
    }

    /// Makes the curve inelastic. A smooth curve is reduced by Newmark and Hall's rule. `options` are the design
    /// spectra's options.
    pub(super) fn into_inelastic(mut self, yielding: Yielding, options: &Options) -> Self {
        let elastic = &self.result.spectrum;
        let corner_s = match self.role {
            _ if self.inelastic.is_some() => return self,
            // The record's yield spectrum is still being computed.
            Role::Record(_) => return self.with_yielded(Yielded::default(), &yielding.words()),
            Role::Design { design, .. } if design.reduction(options).is_some() => {
                let at_yield = std::mem::take(&mut self.result.spectrum);
                self.result.caveats.push(
                    "It is divided by R already, and is not reduced again. R allows for overstrength as well as ductility.".into(),
                );
                return self.with_yielded(Yielded { at_yield, ..Yielded::default() }, "a design strength");
            }
            Role::Design { .. } => plateau_end_s(elastic).or_else(|| corner_period_s(elastic)),
            _ => corner_period_s(elastic),
        };
        let Some(corner_s) = corner_s else { return self.with_yielded(Yielded::default(), &yielding.words()) };
        let yielded = yielding.of_smooth(elastic, corner_s);
        if !yielding.suits_corner(corner_s) {
            self.result
                .caveats
                .push("Its corner is too short for Newmark and Hall’s rule, whose stretches then overlap.".into());
        }
        self.with_yielded(yielded, &format!("{} (Tc {} s)", yielding.words(), short(corner_s, 2)))
    }

    pub fn elastic(&self) -> &Spectrum {
        self.inelastic.as_ref().map_or(&self.result.spectrum, |inelastic| &inelastic.elastic)
    }

    /// The spectrum whose SD is the peak displacement, whether or not the structure yields.
    pub fn at_peak(&self) -> &Spectrum {
        self.inelastic.as_ref().map_or(&self.result.spectrum, |inelastic| &inelastic.at_peak)
    }

    /// The ductility demand, which is the peak displacement over the yield displacement. An elastic curve has none.
    pub fn ductility(&self, period_s: f64) -> Option<f64> {
        Some(self.inelastic.as_ref()?.at_peak.at(period_s)?.psv_cm_s / self.result.spectrum.at(period_s)?.psv_cm_s)
    }
}
