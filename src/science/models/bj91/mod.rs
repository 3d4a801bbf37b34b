//! Boore & Joyner (1991): deep-soil sites in eastern North America.

pub mod table;

use super::{
    Component, Context, DAMPING_RULE, Distance, Group, MagnitudeScale, Model, Prediction, Scenario, SiteClass, Sites,
    SummaryValue,
};
use crate::base::choice::choices;
use crate::base::input::ChoiceOption;
use crate::base::span::Span;
use crate::science::spectrum::{G_CM_S2, Ordinate, Peak, Quantity, ROCK_FROM_VS30_M_S, SOIL_VS30_M_S, Spectrum};

/// The distance is held at this minimum, because a point source has no finite motion at zero distance.
const NEAREST_KM: f64 = 1.0;
/// The largest magnitude of Table 6's range, which ends just before the cubic turns down.
const WESTERN_MAX_MAGNITUDE: f64 = 7.75;

static DEEP_SOIL: SiteClass = SiteClass { id: "deep", label: "deep soil", vs30_m_s: SOIL_VS30_M_S, from_vs30_m_s: 0.0 };

choices! {
    /// Table 4 is by moment magnitude, and Table 5 by Nuttli's.
    Scale { Moment = "mw" "Moment, Mw", Nuttli = "mn" "Nuttli, mN" }
}

/// This option adds nothing to a legend, because the legend already gives the magnitude's symbol.
static SCALE: ChoiceOption<Scale> = ChoiceOption::new("scale", "Scale of magnitude").described_as(|_| String::new());

pub static MODEL: Model = Model {
    id: "bj91",
    name: "Boore & Joyner 1991",
    short_name: "BJ91",
    group: Group::EasternNorthAmerica,
    use_for: "A classic for deep soil in the east.",
    citation: "Boore & Joyner (1991), BSSA 81(6), Tables 4 and 5",
    equation: "log y = a″ + b(m − 6) + c(m − 6)² + d(m − 6)³ − log r + k r",
    magnitude_scale: |options| match options.get(&SCALE) {
        Scale::Moment => MagnitudeScale::Moment,
        Scale::Nuttli => MagnitudeScale::Nuttli,
    },
    distance: Distance::Hypocentre,
    sites: Sites::Classes(&[&DEEP_SOIL]),
    site_meaning: "deep soil only (more than 60 m; S2 of the 1988 codes); other models take it as soil of 310 m/s",
    component: Component::Random,
    range: "PGA and 0.05–4 s; Mw 5–8.5 or mN 5.4–7.8; 10–400 km; fitted to simulations for eastern North America; no σ",
    magnitude_slider: Span::new(5.0, 8.5),
    distance_slider_km: Span::new(5.0, 400.0),
    options: &[&DAMPING_RULE, &SCALE],
    median,
};

/// The largest PSA and PSV of a 5% spectrum, which the paper fits separately as SAmax and SVmax.
pub struct SpectralMaxima {
    pub psa_g: f64,
    pub psv_cm_s: f64,
}

fn is_nuttli(scenario: &Scenario) -> bool {
    scenario.magnitude_scale() == MagnitudeScale::Nuttli
}

/// The attenuation coefficient k, in 1/km, that the authors chose for one of their periods. Period 0 is PGA.
pub fn paper_k(period_s: f64) -> Option<f64> {
    if period_s == 0.0 {
        let [[.., k, _], _, _] = table::MW_PEAKS;
        return Some(k);
    }
    table::MW_PSV.iter().find_map(|&[tabled_s, .., k, _]| ((tabled_s - period_s).abs() < 1e-9).then_some(k))
}

fn equation_10([a, b, c, d, k]: [f64; 5], magnitude: f64, r_km: f64) -> f64 {
    let m = magnitude - 6.0;
    10f64.powf(a + m * (b + m * (c + m * d)) - r_km.log10() + k * r_km)
}

/// Evaluates one row of Table 4 or 5. The cubic turns down above "M at max", so the paper holds the motion there.
fn eastern_motion([a, b, c, d, k, magnitude_at_max]: [f64; 6], scenario: &Scenario) -> f64 {
    equation_10([a, b, c, d, k], scenario.magnitude.min(magnitude_at_max), scenario.distance_km.max(NEAREST_KM))
}

/// SAmax and SVmax on eastern deep soil, from Table 4 or 5.
pub fn eastern_maxima(scenario: &Scenario) -> SpectralMaxima {
    let [_, sv_max, sa_max] = if is_nuttli(scenario) { table::MN_PEAKS } else { table::MW_PEAKS };
    SpectralMaxima { psa_g: eastern_motion(sa_max, scenario) / G_CM_S2, psv_cm_s: eastern_motion(sv_max, scenario) }
}

/// SAmax and SVmax on western soil, from Table 6.
pub fn western_maxima(scenario: &Scenario) -> SpectralMaxima {
    let [sv_max, sa_max] = table::WEST_PEAKS.map(|[a, b, c, d, k, h]| {
        equation_10(
            [a, b, c, d, k],
            scenario.moment_magnitude().min(WESTERN_MAX_MAGNITUDE),
            scenario.distance_km.hypot(h),
        )
    });
    SpectralMaxima { psa_g: sa_max / G_CM_S2, psv_cm_s: sv_max }
}

pub fn western_caution(scenario: &Scenario) -> Option<&'static str> {
    let inside = (5.0..=WESTERN_MAX_MAGNITUDE).contains(&scenario.moment_magnitude()) && scenario.distance_km <= 100.0;
    (!inside).then_some("Table 6 is for M 5–7.75 within 100 km; larger magnitudes are held at 7.75.")
}

/// Adds cautions for the paper's limits. They hold both for its simulations and for the equations fitted to them.
pub(super) fn with_range_cautions(prediction: Prediction, scenario: &Scenario) -> Prediction {
    let m = scenario.magnitude;
    let r = scenario.distance_km;
    let nuttli = is_nuttli(scenario);
    prediction
        .caution_if(!nuttli && !(5.0..=8.5).contains(&m), "The paper covers M 5–8.5 only.")
        .caution_if(nuttli && !(5.4..=7.8).contains(&m), "The paper covers mN 5.4–7.8 only.")
        .caution_if(r < 10.0, "The paper covers 10–400 km: nearer than that, the fault is no longer a point.")
        .caution_if(r > 400.0, "The paper covers 10–400 km only.")
        .caution_if(r < NEAREST_KM, "Distance is held at 1 km, since a point source has no finite motion at 0 km.")
}

fn median(scenario: &Scenario, _: &Context) -> Prediction {
    let (rows, [pga, _, _]) =
        if is_nuttli(scenario) { (&table::MN_PSV, table::MN_PEAKS) } else { (&table::MW_PSV, table::MW_PEAKS) };
    let mut prediction = Prediction::from(Spectrum {
        ordinates: rows
            .iter()
            .map(|&[period_s, row @ ..]| Ordinate::from_psv(period_s, eastern_motion(row, scenario)))
            .collect(),
        pga_g: Some(Peak::exact(eastern_motion(pga, scenario) / G_CM_S2)),
        pgv_cm_s: None,
    });
    let maxima = eastern_maxima(scenario);
    prediction.summary_values = vec![
        SummaryValue { name: "SAmax at 5%", quantity: Quantity::Psa, value: maxima.psa_g },
        SummaryValue { name: "SVmax at 5%", quantity: Quantity::Psv, value: maxima.psv_cm_s },
    ];
    if is_nuttli(scenario) {
        prediction.notes.push(format!(
            "By equation 8, mN {} is Mw {:.2}.",
            scenario.magnitude,
            scenario.moment_magnitude()
        ));
    }
    let is_magnitude_held = rows.iter().any(|&[.., magnitude_at_max]| scenario.magnitude > magnitude_at_max);
    with_range_cautions(prediction, scenario)
        .with_linear_soil(true)
        .note("Near a long fault, the authors suggest the distance to the seismogenic rupture instead (Table 4).")
        .note_if(scenario.site.vs30() >= ROCK_FROM_VS30_M_S, "It is for deep soil only; the chosen site is not used.")
        .note_if(is_magnitude_held, "Where its cubic would turn down, magnitude is held at the paper’s “M at max”.")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::choice::Choice;
    use crate::base::testing::{assert_close, assert_within, shared_rows};
    use crate::science::models::testing::{cautions, caveats, scenario, spectrum};

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn matches_the_expected_values() {
        for row in shared_rows("expected/bj91.csv") {
            let scale = Scale::from_id(row.text("scale")).unwrap();
            let case = scenario(&MODEL, row.number("m"), row.number("r_km"), "deep").with(&SCALE, scale);
            assert_close(spectrum(&case).at(row.number("period_s")).unwrap().psv_cm_s, row.number("psv_cm_s"), 1e-4);
        }
    }

    #[test]
    fn each_cubic_peaks_at_its_printed_magnitude() {
        let spectral = table::MW_PSV.iter().chain(&table::MN_PSV).map(|&[_, row @ ..]| row);
        for [_, b, c, d, _, printed] in spectral.chain(table::MW_PEAKS).chain(table::MN_PEAKS) {
            assert_within(6.0 + b / ((c * c - 3.0 * b * d).sqrt() - c), printed, 0.01);
        }
    }

    #[test]
    fn the_two_tables_agree_through_equation_8() {
        for nuttli in [5.5, 6.0, 6.5, 7.0, 7.5] {
            let by_nuttli = scenario(&MODEL, nuttli, 50.0, "deep").with(&SCALE, Scale::Nuttli);
            let by_moment = spectrum(&scenario(&MODEL, by_nuttli.moment_magnitude(), 50.0, "deep"));
            for (a, b) in spectrum(&by_nuttli).ordinates.iter().zip(&by_moment.ordinates) {
                assert_within(a.psv_cm_s.log10(), b.psv_cm_s.log10(), 0.011);
            }
        }
    }

    #[test]
    fn peak_values_match_the_tables_worked_by_hand() {
        // At M 7 every power of (m − 6) is 1.
        let case = scenario(&MODEL, 7.0, 100.0, "deep");
        assert_within((spectrum(&case).pga_g.unwrap().value * G_CM_S2).log10(), 1.838, 1e-9);
        let SpectralMaxima { psa_g: sa_max, psv_cm_s: sv_max } = eastern_maxima(&case);
        assert_within((sa_max * G_CM_S2).log10(), 2.249, 1e-9);
        assert_within(sv_max.log10(), 1.089, 1e-9);
        let SpectralMaxima { psa_g: sa_max, psv_cm_s: sv_max } = western_maxima(&scenario(&MODEL, 7.0, 0.0, "deep"));
        assert_within((sa_max * G_CM_S2).log10(), 3.24471, 1e-5);
        assert_within(sv_max.log10(), 2.37623, 1e-5);
    }

    #[test]
    fn warns_of_linear_soil_and_of_western_damping_factors() {
        assert_eq!(caveats(&scenario(&MODEL, 6.0, 100.0, "deep")), Vec::<String>::new());
        assert!(caveats(&scenario(&MODEL, 7.0, 15.0, "deep"))[0].contains("Its soil is linear"));
        let damping = crate::science::spectrum::Damping::from_percent(2.0);
        assert!(caveats(&Scenario { damping, ..scenario(&MODEL, 6.0, 100.0, "deep") })[0].contains("western"));
    }

    #[test]
    fn says_why_it_stops_near_the_source() {
        assert!(cautions(&scenario(&MODEL, 7.0, 10.0, "deep")).is_empty());
        assert_eq!(cautions(&scenario(&MODEL, 7.0, 0.0, "deep")).len(), 2);
    }
}
