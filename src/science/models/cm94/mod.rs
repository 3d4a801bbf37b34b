//! Crouse & McGuire (1994): California spectra for four site classes.

mod equation;
pub mod factors;
mod table;

pub use equation::Class;

use super::{
    Component, Context, DAMPING_RULE, Distance, Group, MECHANISM, MagnitudeScale, Mechanism, Model, PERCENTILE,
    Prediction, Scenario, Sites,
};
use crate::base::span::Span;

pub static MODEL: Model = Model {
    id: "cm94",
    name: "Crouse & McGuire 1994",
    short_name: "CM94",
    group: Group::WesternClassic,
    use_for: "For comparing site classes, not for hazard.",
    citation: "Crouse & McGuire (1994), SMIP94 Seminar Proceedings, Tables 2 and 3",
    equation: "ln Y = a + bM + d ln(R + c₁ exp(c₂M)) + eF, with F = 1 on reverse faults; A = k₁ × B and D = k₂ × C",
    magnitude_scale: |_| MagnitudeScale::SurfaceWave,
    distance: Distance::Rupture,
    sites: Sites::Classes(&[Class::A.site(), Class::B.site(), Class::C.site(), Class::D.site()]),
    site_meaning: "its own A–D, by velocity in the top 100 ft; not today’s NEHRP letters",
    component: Component::GeometricMean,
    range: "PGA and 0.04–4 s; data mostly Ms 6–7.25 at 10–80 km; made for site factors, not for hazard analysis",
    magnitude_slider: Span::new(5.5, 8.0),
    distance_slider_km: Span::new(0.0, 150.0),
    options: &[&DAMPING_RULE, &MECHANISM, &PERCENTILE],
    median,
};

fn median(scenario: &Scenario, _: &Context) -> Prediction {
    let m = scenario.magnitude;
    let r = scenario.distance_km;
    let class = Class::of(scenario.site_used());
    let mechanism = scenario.option(&MECHANISM);
    let unfitted = matches!(mechanism, Mechanism::Normal | Mechanism::Unspecified);
    Prediction::from(class.spectrum(m, r, mechanism))
        .caution_if(m < 6.0, "The data hold no earthquake below Ms 6.")
        .caution_if(m > 7.25, "Most of the data lie below Ms 7.25, and none above 7.7.")
        .caution_if(r < 10.0, "The authors warn that their data are few within 10 km.")
        .caution_if(r > 80.0, "Most of the data lie within 80 km.")
        .note("The authors made it for site factors, and warn that it was not developed for hazard analysis.")
        .note_if(unfitted, "It knows strike-slip and reverse faults only; strike-slip is used.")
        .note_if(class == Class::A, "Class A is class B times a factor, and takes B’s σ.")
        .note_if(class == Class::D, "Class D is class C times a factor from only 16 records, and takes C’s σ.")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::{assert_close, shared_rows};
    use crate::science::models::testing::{acceleration, faulted, scenario};

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn matches_the_expected_values() {
        for row in shared_rows("expected/cm94.csv") {
            let psa = acceleration(&faulted(&MODEL, &row, "r_km", "site"), row.number("period_s"));
            assert_close(psa.value, row.number("psa_g"), 1e-4);
        }
    }

    #[test]
    fn every_row_meets_the_papers_constraint() {
        for [period_s, _, b, _, c2, d, ..] in table::CLASS_B.iter().chain(table::CLASS_C.iter()) {
            assert!(b + d * c2 > -1e-5, "{period_s} s");
        }
    }

    #[test]
    fn other_models_sites_fall_in_its_velocity_ranges() {
        for (site, class) in [("rock", "b"), ("soil", "c"), ("762", "a"), ("760", "b"), ("180", "d")] {
            assert_eq!(scenario(&MODEL, 7.0, 10.0, site).site_used().class.unwrap().id, class);
        }
    }
}
