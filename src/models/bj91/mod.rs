//! Boore & Joyner (1991): deep-soil sites in eastern North America.

pub mod table;

use super::{Context, Fact, Input, Model, Prediction, ROCK_FROM_VS30_M_S, Scenario, SiteClass, Sites};
use crate::spectrum::{G_CM_S2, Ordinate, Peak, Quantity, SOIL_VS30_M_S, Spectrum};

/// A point source has no finite motion at zero distance.
pub(super) const NEAREST_KM: f64 = 1.0;
/// Table 6's range ends here, just before its cubic turns down.
const WESTERN_LARGEST: f64 = 7.75;

pub static MODEL: Model = Model {
    id: "bj91",
    name: "Boore & Joyner 1991",
    short_name: "BJ91",
    citation: "Boore & Joyner (1991), BSSA 81(6), Tables 4 and 5",
    equation: "log y = a″ + b(m − 6) + c(m − 6)² + d(m − 6)³ − log r + k r",
    magnitude: "Mw",
    distance: "to the hypocentre",
    sites: Sites::Classes(&[SiteClass { id: "deep", label: "deep soil", vs30_m_s: SOIL_VS30_M_S, from_vs30_m_s: 0.0 }]),
    site_meaning: "deep soil only (more than 60 m; S2 of the 1988 codes); other models take it as soil of 310 m/s",
    component: "random horizontal",
    range: "PGA and 0.05–4 s; Mw 5–8.5 or mN 5.4–7.8; 10–400 km; fitted to simulations for eastern North America; no σ",
    magnitude_slider: (5.0, 8.5),
    distance_slider_km: (5.0, 400.0),
    inputs: &[Input::Scale, Input::DampingRule],
    median,
};

/// Equation 8.
pub fn moment_from_nuttli(nuttli: f64) -> f64 {
    2.689 - 0.252 * nuttli + 0.127 * nuttli * nuttli
}

/// The k, in 1/km, that the authors chose for one of their periods; period 0 is PGA.
pub fn paper_k(period_s: f64) -> Option<f64> {
    let spectral = table::MW_PSV.iter().find(|row| (row[0] - period_s).abs() < 1e-9).map(|row| row[5]);
    spectral.or((period_s == 0.0).then_some(table::MW_PEAKS[0][4]))
}

fn equation_10([a, b, c, d, k]: [f64; 5], magnitude: f64, r_km: f64) -> f64 {
    let m = magnitude - 6.0;
    10f64.powf(a + m * (b + m * (c + m * d)) - r_km.log10() + k * r_km)
}

/// The cubic turns down above "M at max"; the paper holds the motion there.
fn eastern([a, b, c, d, k, magnitude_at_max]: [f64; 6], scenario: &Scenario) -> f64 {
    equation_10([a, b, c, d, k], scenario.magnitude.min(magnitude_at_max), scenario.distance_km.max(NEAREST_KM))
}

/// SAmax in g and SVmax in cm/s, from Table 4 or 5.
pub fn eastern_maxima(scenario: &Scenario) -> (f64, f64) {
    let [_, sv_max, sa_max] = if scenario.is_nuttli() { table::MN_PEAKS } else { table::MW_PEAKS };
    (eastern(sa_max, scenario) / G_CM_S2, eastern(sv_max, scenario))
}

/// SAmax in g and SVmax in cm/s on western soil, from Table 6.
pub fn western_maxima(scenario: &Scenario) -> (f64, f64) {
    let [sv_max, sa_max] = table::WEST_PEAKS.map(|[a, b, c, d, k, h]| {
        equation_10([a, b, c, d, k], scenario.moment_magnitude().min(WESTERN_LARGEST), scenario.distance_km.hypot(h))
    });
    (sa_max / G_CM_S2, sv_max)
}

pub fn western_caution(scenario: &Scenario) -> Option<&'static str> {
    let inside = (5.0..=WESTERN_LARGEST).contains(&scenario.moment_magnitude()) && scenario.distance_km <= 100.0;
    (!inside).then_some("Table 6 is for M 5–7.75 within 100 km; larger magnitudes are held at 7.75.")
}

/// The paper's limits, which hold for its simulations as for the equations fitted to them.
pub(super) fn with_range_cautions(prediction: Prediction, scenario: &Scenario) -> Prediction {
    let (m, r, nuttli) = (scenario.magnitude, scenario.distance_km, scenario.is_nuttli());
    prediction
        .caution_if(!nuttli && !(5.0..=8.5).contains(&m), "The paper covers M 5–8.5 only.")
        .caution_if(nuttli && !(5.4..=7.8).contains(&m), "The paper covers mN 5.4–7.8 only.")
        .caution_if(r < 10.0, "The paper covers 10–400 km: nearer than that, the fault is no longer a point.")
        .caution_if(r < NEAREST_KM, "Distance is held at 1 km, since a point source has no finite motion at 0 km.")
}

fn median(scenario: &Scenario, _: &Context) -> Prediction {
    let (rows, peaks) =
        if scenario.is_nuttli() { (&table::MN_PSV, table::MN_PEAKS) } else { (&table::MW_PSV, table::MW_PEAKS) };
    let mut prediction = Prediction::from(Spectrum {
        ordinates: rows
            .iter()
            .map(|&[period_s, row @ ..]| Ordinate::from_psv(period_s, eastern(row, scenario)))
            .collect(),
        pga_g: Some(Peak::exact(eastern(peaks[0], scenario) / G_CM_S2)),
        pgv_cm_s: None,
    });
    let (sa_max_g, sv_max_cm_s) = eastern_maxima(scenario);
    prediction.facts = vec![
        Fact { name: "SAmax at 5%", quantity: Quantity::Psa, value: sa_max_g },
        Fact { name: "SVmax at 5%", quantity: Quantity::Psv, value: sv_max_cm_s },
    ];
    if scenario.is_nuttli() {
        prediction.notes.push(format!(
            "By equation 8, mN {} is Mw {:.2}.",
            scenario.magnitude,
            scenario.moment_magnitude()
        ));
    }
    let held = rows.iter().any(|row| scenario.magnitude > row[6]);
    with_range_cautions(prediction, scenario)
        .note_if(scenario.site.vs30() >= ROCK_FROM_VS30_M_S, "It is for deep soil only; the chosen site is not used.")
        .note_if(held, "Where its cubic would turn down, magnitude is held at the paper’s “M at max”.")
}

#[cfg(test)]
mod tests {
    use super::super::MagnitudeScale;
    use super::super::testing::{cautions, scenario, spectrum};
    use super::*;
    use crate::choice::Choice;
    use crate::testing::{assert_close, assert_within, shared_rows};

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn matches_the_expected_values() {
        for row in shared_rows("expected/bj91.csv") {
            let scale = MagnitudeScale::from_id(row.text("scale")).unwrap();
            let case = Scenario { scale, ..scenario(&MODEL, row.number("m"), row.number("r_km"), "deep") };
            assert_close(spectrum(case).at(row.number("period_s")).unwrap().psv_cm_s, row.number("psv_cm_s"), 1e-4);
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
            let by_nuttli = Scenario { scale: MagnitudeScale::Nuttli, ..scenario(&MODEL, nuttli, 50.0, "deep") };
            let by_moment = spectrum(scenario(&MODEL, moment_from_nuttli(nuttli), 50.0, "deep"));
            for (a, b) in spectrum(by_nuttli).ordinates.iter().zip(&by_moment.ordinates) {
                assert_within(a.psv_cm_s.log10(), b.psv_cm_s.log10(), 0.011);
            }
        }
    }

    #[test]
    fn peak_values_match_the_tables_worked_by_hand() {
        // At M 7 every power of (m − 6) is 1.
        let case = scenario(&MODEL, 7.0, 100.0, "deep");
        assert_within((spectrum(case).pga_g.unwrap().value * G_CM_S2).log10(), 1.838, 1e-9);
        let (sa_max, sv_max) = eastern_maxima(&case);
        assert_within((sa_max * G_CM_S2).log10(), 2.249, 1e-9);
        assert_within(sv_max.log10(), 1.089, 1e-9);
        let (sa_max, sv_max) = western_maxima(&scenario(&MODEL, 7.0, 0.0, "deep"));
        assert_within((sa_max * G_CM_S2).log10(), 3.24471, 1e-5);
        assert_within(sv_max.log10(), 2.37623, 1e-5);
    }

    #[test]
    fn says_why_it_stops_near_the_source() {
        assert!(cautions(scenario(&MODEL, 7.0, 10.0, "deep")).is_empty());
        assert_eq!(cautions(scenario(&MODEL, 7.0, 0.0, "deep")).len(), 2);
    }
}
