//! Rules that scale a 5%-damped spectrum to another damping.

use super::rezaeian::{self, ScalingFactors};
use super::{Damping, Spectrum, interpolate_log_log};
use crate::base::choice::choices;
use crate::base::span::Span;

/// The periods over which a code's factor fades to 1, because a rigid structure moves with the ground whatever its
/// damping. Both codes fade their factor to 1 at period 0. This ramp, for a model's spectrum, is our own choice.
const RAMP_S: Span = Span::new(0.03, 0.1);

choices! {
    DampingRule { Rezaeian = "rezaeian" "Rezaeian et al. 2014", Eurocode8 = "ec8" "Eurocode 8", Asce41 = "asce41" "ASCE 41" }
}

/// Eurocode 8's damping correction factor, η.
pub fn eurocode_factor(damping: Damping) -> f64 {
    (10.0 / (5.0 + damping.percent())).sqrt().max(0.55)
}

/// Scales a spectrum by `factor` at periods above the ramp, and leaves it unchanged below the ramp.
fn faded_in(standard: &Spectrum, factor: f64) -> Spectrum {
    let ramp = [(RAMP_S.low, 1.0), (RAMP_S.high, factor)];
    standard.mapped(RAMP_S.ends(), |at| at.scaled(interpolate_log_log(ramp, at.period_s)))
}

impl DampingRule {
    /// Scales the 5% spectrum `standard` to `damping`. PGA and PGV do not depend on damping, so they are unchanged.
    pub fn apply(self, standard: &Spectrum, damping: Damping, magnitude: f64, distance_km: f64) -> Spectrum {
        // The fitted formulas miss 1 by up to 1% at 5%, where the model needs no correction.
        if damping == Damping::STANDARD {
            return standard.clone();
        }
        match self {
            Self::Eurocode8 => faded_in(standard, eurocode_factor(damping)),
            Self::Asce41 => faded_in(standard, (5.6 - damping.percent().ln()) / 4.0),
            Self::Rezaeian => {
                let factors = ScalingFactors::new(damping, magnitude, distance_km);
                standard.mapped(ScalingFactors::periods(), |at| factors.apply(at))
            }
        }
    }

    pub fn citation(self) -> &'static str {
        match self {
            Self::Rezaeian => "Damping factors of Rezaeian et al. (2014), Earthquake Spectra 30(2)",
            Self::Eurocode8 => "Damping factor η of EN 1998-1:2004, faded out by us below 0.1 s",
            Self::Asce41 => "Damping factor B1 of ASCE 41, faded out by us below 0.1 s",
        }
    }

    /// A caution if the factors of Rezaeian et al. are used outside the range of their data.
    pub fn caution(self, damping: Damping, magnitude: f64, distance_km: f64) -> Option<String> {
        let is_outside_data = !rezaeian::MAGNITUDES.contains(magnitude) || distance_km > rezaeian::FARTHEST_KM;
        (self == Self::Rezaeian && damping != Damping::STANDARD && is_outside_data).then(|| {
            format!(
                "The damping factors of Rezaeian et al. were fitted to M {} within {} km.",
                rezaeian::MAGNITUDES,
                rezaeian::FARTHEST_KM
            )
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::choice::Choice;
    use crate::base::testing::assert_within;
    use crate::science::spectrum::{Ordinate, Peak};

    fn flat() -> Spectrum {
        let ordinates = vec![Ordinate::from_psv(0.01, 1.0), Ordinate::from_psv(4.0, 1.0)];
        Spectrum { ordinates, pga_g: Some(Peak::exact(0.3)), pgv_cm_s: None }
    }

    #[test]
    fn five_percent_changes_nothing() {
        for rule in DampingRule::ALL {
            assert_eq!(rule.apply(&flat(), Damping::STANDARD, 7.0, 10.0), flat());
        }
    }

    #[test]
    fn a_codes_factor_fades_out_at_rigid_periods() {
        let damped = DampingRule::Eurocode8.apply(&flat(), Damping::from_percent(20.0), 7.0, 10.0);
        // η = √0.4, and halfway along the ramp its root applies.
        for (period_s, expected) in [(0.01, 1.0), (0.03, 1.0), (0.003f64.sqrt(), 0.79527), (0.1, 0.63246)] {
            assert_within(damped.at(period_s).unwrap().psv_cm_s, expected, 1e-5);
        }
    }

    #[test]
    fn each_rule_gives_its_own_factor_and_leaves_pga() {
        use DampingRule::*;
        for (rule, percent, expected) in
            [(Eurocode8, 2.0, 1.195), (Eurocode8, 30.0, 0.55), (Asce41, 20.0, 0.651), (Rezaeian, 2.0, 1.281)]
        {
            let damped = rule.apply(&flat(), Damping::from_percent(percent), 7.0, 10.0);
            assert_within(damped.at(1.0).unwrap().psv_cm_s, expected, 5e-4);
            assert_eq!(damped.pga_g, flat().pga_g);
        }
    }
}
