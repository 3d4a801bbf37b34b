//! Inelastic spectra, and Newmark and Hall's (1982) rule for deriving them from a smooth elastic spectrum.

use serde::{Deserialize, Serialize};

use super::{Ordinate, Spectrum, log_spaced};
use crate::base::digits::short;
use crate::base::span::Span;

/// The periods Ta and Tb. Below Ta, yielding does not reduce the strength that a structure needs. The full reduction
/// applies from Tb.
const RAMP_S: Span = Span::new(1.0 / 33.0, 0.125);
/// The longest period at which the velocity plateau is sought.
const LONGEST_PLATEAU_S: f64 = 4.0;
/// The largest ductility for which the rule is solved.
const MAX_DUCTILITY: f64 = 100.0;

/// The property of a yielding structure that is held constant across periods.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Yielding {
    /// The ductility μ, which is the peak displacement over the yield displacement.
    Ductility(f64),
    /// The normalised strength 1/Ry, which is the yield strength over the strength needed to stay elastic.
    Strength(f64),
}

/// The yield spectrum and the peak-displacement spectrum of a yielding structure.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Yielded {
    /// The yield spectrum. Its PSA is the yield strength over the weight, and its SD is the yield displacement.
    pub at_yield: Spectrum,
    /// The spectrum whose SD is the peak displacement. Its PSA and PSV have no meaning.
    pub at_peak: Spectrum,
}

/// The reduction factor Ry for which the yielding structure absorbs the same energy as the elastic one.
pub fn equal_energy_reduction(ductility: f64) -> f64 {
    (2.0 * ductility - 1.0).sqrt()
}

/// The corner period Tc, where lines through the largest PSA and the largest PSV meet.
pub fn corner_period_s(elastic: &Spectrum) -> Option<f64> {
    let ordinates = || elastic.ordinates.iter().filter(|at| at.period_s <= LONGEST_PLATEAU_S);
    let psa_g = ordinates().map(|at| at.psa_g()).reduce(f64::max)?;
    let psv_cm_s = ordinates().map(|at| at.psv_cm_s).reduce(f64::max)?;
    Some(psv_cm_s / Ordinate::from_psa(1.0, psa_g).psv_cm_s)
}

/// The reduction factor Ry. It follows the equal-energy rule at short periods, and the equal-displacement rule beyond
/// the corner.
fn newmark_hall_reduction(ductility: f64, corner_s: f64, period_s: f64) -> f64 {
    let full = (ductility * period_s / corner_s).max(equal_energy_reduction(ductility)).min(ductility);
    full.powf(((period_s / RAMP_S.low).ln() / (RAMP_S.high / RAMP_S.low).ln()).clamp(0.0, 1.0))
}

impl Yielding {
    /// A phrase for this ductility or strength, written to follow "for".
    pub fn words(self) -> String {
        match self {
            Self::Ductility(ductility) => format!("a ductility of {ductility}"),
            Self::Strength(strength_ratio) => format!("{}% of the elastic strength", short(100.0 * strength_ratio, 4)),
        }
    }

    /// Derives the inelastic spectra from a smooth elastic one by Newmark and Hall's rule. The peak displacement is
    /// left out at periods where no ductility makes up for the given strength.
    pub fn of_smooth(self, elastic: &Spectrum, corner_s: f64) -> Yielded {
        match self {
            Self::Ductility(ductility) => {
                let bends_s =
                    [RAMP_S.low, RAMP_S.high, corner_s * equal_energy_reduction(ductility) / ductility, corner_s];
                let at_yield = elastic
                    .mapped(bends_s, |at| at.scaled(1.0 / newmark_hall_reduction(ductility, corner_s, at.period_s)));
                Yielded { at_peak: at_yield.ordinates.iter().map(|at| at.scaled(ductility)).collect(), at_yield }
            }
            Self::Strength(strength_ratio) => {
                let bends_s = log_spaced(RAMP_S.low, RAMP_S.high, 12).into_iter().chain([corner_s]);
                let at_yield = elastic.mapped(bends_s, |at| at.scaled(strength_ratio));
                let peak = |at: &Ordinate| Some(at.scaled(ductility_for(1.0 / strength_ratio, corner_s, at.period_s)?));
                Yielded { at_peak: at_yield.ordinates.iter().filter_map(peak).collect(), at_yield }
            }
        }
    }

    /// Whether the rule holds for this corner period. It assumes that the equal-energy segment ends after the ramp
    /// does.
    pub fn suits_corner(self, corner_s: f64) -> bool {
        let ductility = match self {
            Self::Ductility(ductility) => ductility,
            Self::Strength(strength_ratio) => (strength_ratio.powi(-2) + 1.0) / 2.0,
        };
        corner_s * equal_energy_reduction(ductility) / ductility >= RAMP_S.high
    }
}

/// Inverts [`newmark_hall_reduction`] by bisection, which works because the reduction rises with ductility.
fn ductility_for(reduction: f64, corner_s: f64, period_s: f64) -> Option<f64> {
    let reaches = |ductility: f64| newmark_hall_reduction(ductility, corner_s, period_s) >= reduction;
    let halve = |Span { low, high }: Span, _| {
        let middle = (low * high).sqrt();
        if reaches(middle) { Span::new(low, middle) } else { Span::new(middle, high) }
    };
    reaches(MAX_DUCTILITY).then(|| (0..24).fold(Span::new(1.0, MAX_DUCTILITY), halve).high)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::assert_close;

    #[test]
    fn the_reduction_follows_the_published_table() {
        // With μ = 5 and Tc = 0.5 s, √(2μ − 1) is 3 and Tc′ is 0.3 s.
        let halfway_s = (RAMP_S.low * RAMP_S.high).sqrt();
        for (period_s, expected) in
            [(0.02, 1.0), (halfway_s, 3f64.sqrt()), (0.125, 3.0), (0.3, 3.0), (0.4, 4.0), (2.0, 5.0)]
        {
            assert_close(newmark_hall_reduction(5.0, 0.5, period_s), expected, 1e-12);
        }
    }

    #[test]
    fn a_strength_gives_back_its_ductility() {
        let elastic: Spectrum =
            [Ordinate::from_psa(0.01, 1.0), Ordinate::from_psa(0.5, 1.0), Ordinate::from_psa(4.0, 0.125)]
                .into_iter()
                .collect();
        assert_close(corner_period_s(&elastic).unwrap(), 0.5, 1e-12);
        let yielded = Yielding::Strength(1.0 / 3.0).of_smooth(&elastic, 0.5);
        let ductility = |t| Some(yielded.at_peak.at(t)?.psv_cm_s / yielded.at_yield.at(t)?.psv_cm_s);
        assert_close(ductility(0.125).unwrap(), 5.0, 1e-6);
        assert_close(ductility(2.0).unwrap(), 3.0, 1e-6);
        assert_eq!(ductility(0.02), None);
    }
}
