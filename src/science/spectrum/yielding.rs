//! A structure that yields, and Newmark and Hall's (1982) rule for carrying a smooth spectrum to it.

use serde::{Deserialize, Serialize};

use super::{Ordinate, Spectrum, log_spaced};
use crate::base::digits::short;
use crate::base::span::Span;

/// Ta and Tb. A structure stiffer than this gains nothing by yielding; the full reduction applies from its end.
const RAMP_S: Span = Span::new(1.0 / 33.0, 0.125);
/// The velocity plateau is sought up to here.
const LONGEST_PLATEAU_S: f64 = 4.0;
/// Beyond this the rule is not solved for a ductility.
const MOST_DUCTILITY: f64 = 100.0;

/// What is held the same at every period.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Yielding {
    /// μ, the peak displacement over the yield displacement.
    Ductility(f64),
    /// The yield strength over the strength needed to stay elastic: 1/Ry.
    Strength(f64),
}

/// Two spectra of one structure that yields.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Yielded {
    /// Its PSA is the yield strength over the weight, and its SD the yield displacement.
    pub at_yield: Spectrum,
    /// Only its SD has a meaning.
    pub at_peak: Spectrum,
}

/// Ry when the yielding structure's displacement stores the elastic one's energy.
pub fn equal_energy_reduction(ductility: f64) -> f64 {
    (2.0 * ductility - 1.0).sqrt()
}

/// Tc, where lines through the largest PSA and the largest PSV meet.
pub fn corner_period_s(elastic: &Spectrum) -> Option<f64> {
    let ordinates = || elastic.ordinates.iter().filter(|at| at.period_s <= LONGEST_PLATEAU_S);
    let psa_g = ordinates().map(|at| at.psa_g()).reduce(f64::max)?;
    let psv_cm_s = ordinates().map(|at| at.psv_cm_s).reduce(f64::max)?;
    Some(psv_cm_s / Ordinate::from_psa(1.0, psa_g).psv_cm_s)
}

/// Ry: equal energy at short periods, and equal displacement beyond the corner.
fn newmark_hall_reduction(ductility: f64, corner_s: f64, period_s: f64) -> f64 {
    let full = (ductility * period_s / corner_s).max(equal_energy_reduction(ductility)).min(ductility);
    full.powf(((period_s / RAMP_S.low).ln() / (RAMP_S.high / RAMP_S.low).ln()).clamp(0.0, 1.0))
}

impl Yielding {
    /// Reads after "for".
    pub fn words(self) -> String {
        match self {
            Self::Ductility(ductility) => format!("a ductility of {ductility}"),
            Self::Strength(share) => format!("{}% of the elastic strength", short(100.0 * share, 4)),
        }
    }

    /// By Newmark and Hall's rule. The peak is left out where no ductility would make up for the given strength.
    pub fn of_smooth(self, elastic: &Spectrum, corner_s: f64) -> Yielded {
        match self {
            Self::Ductility(ductility) => {
                let bends_s =
                    [RAMP_S.low, RAMP_S.high, corner_s * equal_energy_reduction(ductility) / ductility, corner_s];
                let at_yield = elastic
                    .mapped(bends_s, |at| at.scaled(1.0 / newmark_hall_reduction(ductility, corner_s, at.period_s)));
                Yielded { at_peak: at_yield.ordinates.iter().map(|at| at.scaled(ductility)).collect(), at_yield }
            }
            Self::Strength(share) => {
                let bends_s = log_spaced(RAMP_S.low, RAMP_S.high, 12).into_iter().chain([corner_s]);
                let at_yield = elastic.mapped(bends_s, |at| at.scaled(share));
                let peak = |at: &Ordinate| Some(at.scaled(ductility_for(1.0 / share, corner_s, at.period_s)?));
                Yielded { at_peak: at_yield.ordinates.iter().filter_map(peak).collect(), at_yield }
            }
        }
    }

    /// The rule supposes that the equal-energy stretch ends after the ramp does.
    pub fn suits_corner(self, corner_s: f64) -> bool {
        let ductility = match self {
            Self::Ductility(ductility) => ductility,
            Self::Strength(share) => (share.powi(-2) + 1.0) / 2.0,
        };
        corner_s * equal_energy_reduction(ductility) / ductility >= RAMP_S.high
    }
}

/// The inverse of [`newmark_hall_reduction`], which rises with ductility.
fn ductility_for(reduction: f64, corner_s: f64, period_s: f64) -> Option<f64> {
    let reaches = |ductility: f64| newmark_hall_reduction(ductility, corner_s, period_s) >= reduction;
    let halve = |Span { low, high }: Span, _| {
        let middle = (low * high).sqrt();
        if reaches(middle) { Span::new(low, middle) } else { Span::new(middle, high) }
    };
    reaches(MOST_DUCTILITY).then(|| (0..24).fold(Span::new(1.0, MOST_DUCTILITY), halve).high)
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
