//! Ways to carry a 5% spectrum to another damping.

use super::rezaeian::{self, Rezaeian};
use super::{Damping, Ordinate, Spectrum, merged};
use crate::choice::choices;

choices! {
    DampingRule { Rezaeian = "rezaeian" "Rezaeian et al. 2014", Eurocode8 = "ec8" "Eurocode 8", Asce41 = "asce41" "ASCE 41" }
}

/// Eurocode 8's η.
pub fn eurocode_factor(damping: Damping) -> f64 {
    (10.0 / (5.0 + damping.percent())).sqrt().max(0.55)
}

impl DampingRule {
    /// Peak ground motions have no damping and stay as they are.
    pub fn apply(self, standard: &Spectrum, damping: Damping, magnitude: f64, distance_km: f64) -> Spectrum {
        // The fitted formulas miss 1 by up to 1% at 5%, where the model needs no correction.
        let Some(span_s) = standard.period_span_s().filter(|_| damping != Damping::STANDARD) else {
            return standard.clone();
        };
        let ordinates = match self {
            Self::Eurocode8 => standard.clone().scaled(eurocode_factor(damping)).ordinates,
            Self::Asce41 => standard.clone().scaled((5.6 - damping.percent().ln()) / 4.0).ordinates,
            Self::Rezaeian => {
                let factors = Rezaeian::new(damping, magnitude, distance_km);
                let bends = Rezaeian::periods().filter(|&period_s| span_s.contains(period_s));
                let scale = |o: Ordinate| Ordinate {
                    psv_cm_s: o.psv_cm_s * factors.factor(o.period_s),
                    sigma_ln: o.sigma_ln.map(|sigma| factors.sigma_ln(o.period_s, sigma)),
                    ..o
                };
                merged(standard.periods().chain(bends)).into_iter().filter_map(|t| standard.at(t)).map(scale).collect()
            }
        };
        Spectrum { ordinates, ..*standard }
    }

    pub fn citation(self) -> &'static str {
        match self {
            Self::Rezaeian => "Damping factors of Rezaeian et al. (2014), Earthquake Spectra 30(2)",
            Self::Eurocode8 => "Damping factor η of EN 1998-1:2004",
            Self::Asce41 => "Damping factor B1 of ASCE 41",
        }
    }

    pub fn caution(self, damping: Damping, magnitude: f64, distance_km: f64) -> Option<String> {
        let outside = !rezaeian::MAGNITUDES.contains(magnitude) || distance_km > rezaeian::FARTHEST_KM;
        (self == Self::Rezaeian && damping != Damping::STANDARD && outside).then(|| {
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
    use crate::choice::Choice;
    use crate::spectrum::Peak;
    use crate::testing::assert_within;

    fn flat() -> Spectrum {
        let ordinates = vec![Ordinate::from_psv(0.1, 1.0), Ordinate::from_psv(4.0, 1.0)];
        Spectrum { ordinates, pga_g: Some(Peak::exact(0.3)), pgv_cm_s: None }
    }

    #[test]
    fn five_percent_changes_nothing() {
        for rule in DampingRule::ALL {
            assert_eq!(rule.apply(&flat(), Damping::STANDARD, 7.0, 10.0), flat());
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
