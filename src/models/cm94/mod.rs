//! Crouse & McGuire (1994): California spectra for four site classes.

mod factors;
mod table;

pub use factors::{LEVELS_G, PUBLISHED, site_factor};

use super::{Context, Input, Mechanism, Model, Prediction, Scenario, SiteClass, Sites};
use crate::spectrum::{CLASS_FROM_VS30_M_S, CLASS_VS30_M_S, Ordinate, Peak, Spectrum};

const fn class(index: usize, id: &'static str, label: &'static str) -> SiteClass {
    let from_vs30_m_s = if index < CLASS_FROM_VS30_M_S.len() { CLASS_FROM_VS30_M_S[index] } else { 0.0 };
    SiteClass { id, label, vs30_m_s: CLASS_VS30_M_S[index], from_vs30_m_s }
}

pub static CLASSES: [SiteClass; 4] = [
    class(0, "a", "A, rock (above 762 m/s)"),
    class(1, "b", "B, stiff (366–762 m/s)"),
    class(2, "c", "C, medium (183–366 m/s)"),
    class(3, "d", "D, soft (below 183 m/s)"),
];

pub static MODEL: Model = Model {
    id: "cm94",
    name: "Crouse & McGuire 1994",
    short_name: "CM94",
    citation: "Crouse & McGuire (1994), SMIP94 Seminar Proceedings, Tables 2 and 3",
    equation: "ln Y = a + bM + d ln(R + c₁ exp(c₂M)) + eF, with F = 1 on reverse faults; A = k₁ × B and D = k₂ × C",
    magnitude: "Ms",
    distance: "to the rupture",
    sites: Sites::Classes(&CLASSES),
    site_meaning: "its own A–D, by velocity in the top 100 ft; not today’s NEHRP letters",
    component: "geometric mean",
    range: "PGA and 0.04–4 s; data mostly Ms 6–7.25 at 10–80 km; made for site factors, not for hazard analysis",
    magnitude_slider: (5.5, 8.0),
    distance_slider_km: (0.0, 150.0),
    inputs: &[Input::Mechanism, Input::Percentile, Input::DampingRule],
    median,
};

/// `class` counts from 0 for A; `reverse` is the paper's F.
fn class_spectrum(class: usize, magnitude: f64, distance_km: f64, reverse: f64) -> Spectrum {
    let rows = if class < 2 { &table::CLASS_B } else { &table::CLASS_C };
    let mut spectrum = Spectrum::default();
    for (&[period_s, a, b, c1, c2, d, e, sigma], &[_, k1, k2]) in rows.iter().zip(table::K.iter()) {
        let ln_y = a + b * magnitude + d * (distance_km + c1 * (c2 * magnitude).exp()).ln() + e * reverse;
        let y = ln_y.exp() * [k1, 1.0, 1.0, k2][class];
        if period_s == 0.0 {
            spectrum.pga_g = Some(Peak::scattered(y, sigma));
        } else {
            spectrum.ordinates.push(Ordinate::from_psv(period_s, y).with_sigma_ln(sigma));
        }
    }
    spectrum
}

fn median(scenario: &Scenario, _: &Context) -> Prediction {
    let (m, r, class) = (scenario.magnitude, scenario.distance_km, scenario.site.index_in(&CLASSES));
    let reverse = f64::from(scenario.mechanism == Mechanism::Reverse);
    let unfitted = matches!(scenario.mechanism, Mechanism::Normal | Mechanism::Unspecified);
    Prediction::from(class_spectrum(class, m, r, reverse))
        .caution_if(m < 6.0, "The data hold no earthquake below Ms 6.")
        .caution_if(m > 7.25, "Most of the data lie below Ms 7.25, and none above 7.7.")
        .caution_if(r < 10.0, "The authors warn that their data are few within 10 km.")
        .caution_if(r > 80.0, "Most of the data lie within 80 km.")
        .note_if(unfitted, "It knows strike-slip and reverse faults only; strike-slip is used.")
        .note_if(class == 0, "Class A is class B times a factor, and takes B’s σ.")
        .note_if(class == 3, "Class D is class C times a factor from only 16 records, and takes C’s σ.")
}

#[cfg(test)]
mod tests {
    use super::super::testing::{acceleration, faulted, scenario};
    use super::*;
    use crate::testing::{assert_close, shared_rows};

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn matches_the_expected_values() {
        for row in shared_rows("expected/cm94.csv") {
            let (psa_g, _) = acceleration(faulted(&MODEL, &row, "r_km", "site"), row.number("period_s"));
            assert_close(psa_g, row.number("psa_g"), 1e-4);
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
