//! Joyner & Boore (1982): response spectra in western North America.

mod table;

use std::f64::consts::LN_10;

use super::{
    Component, Context, DAMPING_RULE, Distance, Group, MagnitudeScale, Model, PERCENTILE, Prediction, Scenario,
    SiteClass, Sites, jb81,
};
use crate::base::choice::{Choice, choices};
use crate::base::input::ChoiceOption;
use crate::base::span::Span;
use crate::science::spectrum::{Ordinate, ROCK_FROM_VS30_M_S, ROCK_VS30_M_S, SOIL_VS30_M_S, Spectrum};

pub(super) static ROCK: SiteClass =
    SiteClass { id: "rock", label: "rock", vs30_m_s: ROCK_VS30_M_S, from_vs30_m_s: ROCK_FROM_VS30_M_S };
pub(super) static SOIL: SiteClass =
    SiteClass { id: "soil", label: "soil", vs30_m_s: SOIL_VS30_M_S, from_vs30_m_s: 0.0 };

choices! {
    /// The two halves of Table 1, which give the smoothed and the raw coefficients.
    Coefficients { Smoothed = "smoothed" "Smoothed", Raw = "raw" "Raw" }
}

static COEFFICIENTS: ChoiceOption<Coefficients> = ChoiceOption::new("coeffs", "Coefficients")
    .described_as(|half: Coefficients| format!("{} coefficients", half.label().to_lowercase()));

pub static MODEL: Model = Model {
    id: "jb82",
    name: "Joyner & Boore 1982",
    short_name: "JB82",
    group: Group::WesternClassic,
    use_for: "A classic, for teaching and comparing.",
    citation: "Joyner & Boore (1982), USGS Open-File Report 82-881; PGA and PGV from Joyner & Boore (1981), BSSA 71(6)",
    equation: "log PSV = α + βM − p log r + b r + c S, with r² = d² + h² and S = 1 on soil",
    magnitude_scale: |_| MagnitudeScale::Moment,
    distance: Distance::SurfaceProjection,
    sites: Sites::Classes(&[&ROCK, &SOIL]),
    site_meaning: "rock or soil, by geology",
    component: Component::Larger,
    range: "0.1–4 s; to Mw 7.7 (we also warn below 5.3 and beyond 100 km); 64 records of 12 earthquakes in western North America",
    magnitude_slider: Span::new(5.0, 8.0),
    distance_slider_km: Span::new(0.0, 150.0),
    options: &[&DAMPING_RULE, &PERCENTILE, &COEFFICIENTS],
    median,
};

fn rows(coefficients: Coefficients) -> &'static [[f64; 8]] {
    match coefficients {
        Coefficients::Smoothed => &table::SMOOTHED,
        Coefficients::Raw => &table::RAW,
    }
}

fn median(scenario: &Scenario, _: &Context) -> Prediction {
    let m = scenario.magnitude;
    let d = scenario.distance_km;
    let on_soil = scenario.site_used().class == Some(&SOIL);
    let soil = f64::from(on_soil);
    let equation_3 = |&[period_s, alpha, beta, h, p, b, c, sigma]: &[f64; 8]| {
        let r = d.hypot(h);
        let log_psv = alpha + beta * m - p * r.log10() + b * r + c * soil;
        Ordinate::from_psv(period_s, 10f64.powf(log_psv)).with_sigma_ln(sigma * LN_10)
    };
    Prediction::from(Spectrum {
        ordinates: rows(scenario.option(&COEFFICIENTS)).iter().map(equation_3).collect(),
        pga_g: Some(jb81::pga_g(m, d)),
        pgv_cm_s: Some(jb81::pgv_cm_s(m, d, soil)),
    })
    .caution_if(
        !on_soil && d < 8.0 && m > 6.0,
        "The data hold no rock record within 8 km of an earthquake above M 6.0.",
    )
    .caution_if(d < 25.0 && m > 6.6, "Within 25 km and above M 6.6, no data constrain the equations.")
    .caution_if(m > 7.7, "The authors do not propose use beyond M 7.7, the limit of their data.")
    .caution_if(m < 5.3, "The paper gives no least magnitude, but its companion equation for PGV starts at M 5.3.")
    .caution_if(
        d > 100.0,
        "The paper gives no limit on distance, but in 1991 its authors limited equations derived from it to 100 km.",
    )
    .note_if(on_soil, "The authors warn that some soils amplify short periods too, which these equations do not.")
    .note_if(!jb81::PGV_MAGNITUDES.contains(m), "Its PGV is extrapolated: that equation covers M 5.3–7.4.")
}

choices! {
    /// The columns of Table 1 that the paper's Figure 8 plots.
    Parameter {
        Beta = "beta" "β, magnitude slope",
        Alpha = "alpha" "α, constant (log cm/s)",
        H = "h" "h, depth term (km)",
        B = "b" "b, anelastic term (1/km)",
        C = "c" "c, soil term (log units)",
        Sigma = "sigma" "σ, scatter (log units)",
    }
}

impl Parameter {
    /// This coefficient's value at each period of the table, as (period, value) pairs.
    pub fn by_period(self, coefficients: Coefficients) -> impl Iterator<Item = (f64, f64)> {
        rows(coefficients).iter().map(move |&[period_s, alpha, beta, h, _, b, c, sigma]| {
            let value = match self {
                Self::Beta => beta,
                Self::Alpha => alpha,
                Self::H => h,
                Self::B => b,
                Self::C => c,
                Self::Sigma => sigma,
            };
            (period_s, value)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::{assert_close, assert_within, shared_rows};
    use crate::science::models::testing::{cautions, scenario, spectrum};

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn matches_the_expected_values() {
        for row in shared_rows("expected/jb82.csv") {
            let coefficients = Coefficients::from_id(row.text("coeffs")).unwrap();
            let case = scenario(&MODEL, row.number("m"), row.number("d_km"), row.text("site"))
                .with(&COEFFICIENTS, coefficients);
            assert_close(spectrum(&case).at(row.number("period_s")).unwrap().psv_cm_s, row.number("psv_cm_s"), 1e-4);
        }
    }

    #[test]
    fn matches_the_check_values() {
        let [rock, soil] = ["rock", "soil"].map(|site| spectrum(&scenario(&MODEL, 6.5, 10.0, site)));
        assert_within(soil.at(0.1).unwrap().psv_cm_s, 11.18, 0.005);
        assert_within(soil.at(1.0).unwrap().psv_cm_s, 58.10, 0.005);
        let ratios = soil.ordinates.iter().zip(&rock.ordinates).map(|(s, r)| (s.period_s, s.psv_cm_s / r.psv_cm_s));
        let (period_s, ratio) = ratios.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
        assert_eq!(period_s, 2.0);
        assert_within(ratio, 2.09, 0.005);
    }

    #[test]
    fn peak_motions_match_the_1981_equations_worked_by_hand() {
        // r = 12.381 km gives log PGA = −0.5258; r = 10.770 km gives log PGV = 1.6187 on soil.
        let soil = spectrum(&scenario(&MODEL, 6.5, 10.0, "soil"));
        assert_within(soil.pga_g.unwrap().value.log10(), -0.5258, 1e-4);
        assert_within(soil.pgv_cm_s.unwrap().value.log10(), 1.6187, 1e-4);
    }

    #[test]
    fn the_84th_percentile_is_one_log10_sigma_up() {
        let case = scenario(&MODEL, 6.5, 10.0, "soil");
        let high = spectrum(&case.with(&PERCENTILE, 84.1345));
        assert_close(high.at(1.0).unwrap().psv_cm_s, 58.10 * 10f64.powf(0.36), 1e-4);
    }

    #[test]
    fn is_never_extrapolated_in_period() {
        let soil = spectrum(&scenario(&MODEL, 6.5, 10.0, "soil"));
        assert_eq!((soil.at(0.099), soil.at(4.01)), (None, None));
    }

    #[test]
    fn each_caution_starts_at_the_papers_limit() {
        for (m, d, site) in [(6.0, 0.0, "rock"), (6.5, 8.0, "rock"), (6.6, 0.0, "soil"), (7.7, 25.0, "soil")] {
            assert_eq!(cautions(&scenario(&MODEL, m, d, site)), Vec::<String>::new());
        }
        for (m, d, site, words) in [
            (6.1, 7.9, "rock", "8 km"),
            (6.7, 24.9, "soil", "25 km"),
            (7.8, 50.0, "soil", "7.7"),
            (5.2, 10.0, "soil", "5.3"),
        ] {
            let found = cautions(&scenario(&MODEL, m, d, site));
            assert!(found.len() == 1 && found[0].contains(words), "{found:?}");
        }
    }
}
