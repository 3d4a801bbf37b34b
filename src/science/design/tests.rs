use super::*;
use crate::base::input::Options;
use crate::base::testing::{assert_close, assert_within, shared_rows};
use crate::science::models::Scenario;
use crate::science::spectrum::{CM_PER_INCH, Damping, Ordinate, Peak, Spectrum, Units};

/// Draws a design spectrum. `settings` are link keys with their values. `model` is the 5% spectrum that the design
/// spectrum may be anchored to.
fn drawn_beside(model: Spectrum, id: &str, settings: &str, percent: f64, exact: &[f64]) -> Result<Spectrum, NotDrawn> {
    let design = <&DesignSpectrum>::from_id(id).unwrap();
    let mut options = Options::default();
    for (key, value) in form_urlencoded::parse(settings.as_bytes()) {
        design.options.iter().find(|option| option.key() == key).unwrap().read(&mut options, &value).unwrap();
    }
    let scenario = Scenario { damping: Damping::from_percent(percent), ..Scenario::default() };
    let basis = Basis {
        scenario: &scenario,
        at_five_percent: model,
        exact_periods_s: exact,
        uniform_hazard: None,
        units: Units::Metric,
    };
    design.draw(&options, &basis).map(|(prediction, _)| prediction.spectrum)
}

fn drawn(id: &str, settings: &str, percent: f64, exact: &[f64]) -> Result<Spectrum, NotDrawn> {
    drawn_beside(Spectrum::default(), id, settings, percent, exact)
}

fn psa(spectrum: &Spectrum, period_s: f64) -> f64 {
    spectrum.at(period_s).unwrap().psa_g()
}

#[test]
fn reg_guide_matches_its_check_values() {
    let guide = drawn("rg160", "anchor=typed&pga=0.3", 5.0, &[]).unwrap();
    for (hertz, expected) in [(0.1, 0.0226), (0.25, 0.1415), (2.5, 0.939), (9.0, 0.783), (33.0, 0.3), (100.0, 0.3)] {
        assert_within(psa(&guide, 1.0 / hertz), expected, 5e-5);
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn reg_guide_passes_through_every_control_point() {
    for row in shared_rows("coefficients/rg160.csv") {
        for (component, prefix, c_hertz) in [("horizontal", "h", 2.5), ("vertical", "v", 3.5)] {
            let spectrum =
                drawn("rg160", &format!("anchor=typed&pga=1&rg={component}"), row.number("damping_pct"), &[]).unwrap();
            assert_close(psa(&spectrum, 1.0 / 9.0), row.number(&format!("{prefix}_B_9Hz")), 1e-9);
            assert_close(psa(&spectrum, 1.0 / c_hertz), row.number(&format!("{prefix}_C_{c_hertz}Hz")), 1e-9);
            let inches = spectrum.at(4.0).unwrap().sd_cm() / CM_PER_INCH;
            assert_close(inches, 36.0 * row.number(&format!("{prefix}_D_0.25Hz_disp")), 1e-9);
        }
    }
}

#[test]
fn reg_guide_is_linear_in_damping_and_stops_at_ten_percent() {
    let at = |percent| drawn("rg160", "anchor=typed&pga=1", percent, &[]);
    assert_close(psa(&at(3.5).unwrap(), 0.4), (4.25 + 3.13) / 2.0, 1e-9);
    assert_eq!(at(10.5).unwrap_err().to_string(), "defined for 0.5–10% damping only");
}

#[test]
fn atc3_follows_its_formula_and_both_caps() {
    let code = drawn("atc3", "", 5.0, &[]).unwrap();
    assert_close(psa(&code, 0.2), 1.0, 1e-9);
    assert_close(psa(&code, 1.0), 0.576, 1e-9);
    assert_within(psa(&code, 2.0), 0.3629, 5e-5);
    let soft = |aa: f64| drawn("atc3", &format!("aa={aa}&atc_soil=s3&atc_r=2"), 5.0, &[]).unwrap();
    assert_close(psa(&soft(0.3), 0.1), 0.3, 1e-9);
    assert_close(psa(&soft(0.2), 0.1), 0.25, 1e-9);
    assert_close(psa(&soft(0.3), 1.5), 0.36 / 1.5f64.powf(2.0 / 3.0), 1e-9);
}

#[test]
fn newmark_hall_matches_the_textbook_example() {
    let one_g = Spectrum { pga_g: Some(Peak::exact(1.0)), ..Spectrum::default() };
    let spectrum = drawn_beside(one_g, "nh", "nh=84", 5.0, &[33.0, 50.0]).unwrap();
    // The example rounds its factors to two decimals, and 35.8 in of ground displacement to 36.
    let pgd_in = 6.0 * 48.0 * 48.0 / 386.089;
    assert_within(psa(&spectrum, 0.3), 2.71, 0.005);
    assert_within(spectrum.at(1.0).unwrap().psv_cm_s / CM_PER_INCH, 110.4, 0.005 * 48.0);
    assert_within(spectrum.at(7.5).unwrap().sd_cm() / CM_PER_INCH / pgd_in, 72.4 / 36.0, 0.006);
    assert_close(psa(&spectrum, 0.02), 1.0, 1e-9);
    assert_close(spectrum.at(50.0).unwrap().sd_cm() / CM_PER_INCH, pgd_in, 1e-5);
}

#[test]
fn newmark_hall_median_has_sharp_corners_and_stops_at_twenty_percent() {
    let at = |percent, exact: &[f64]| drawn("nh", "nh_peaks=typed&nh_pga=0.5&nh_pgv=60", percent, exact);
    assert_within(psa(&at(5.0, &[]).unwrap(), 0.2), 0.5 * 2.116, 5e-4);
    for period_s in [0.06, 0.55, 0.62, 0.7, 3.7, 4.2] {
        assert_close(psa(&at(5.0, &[]).unwrap(), period_s), psa(&at(5.0, &[period_s]).unwrap(), period_s), 1e-9);
    }
    assert!(at(21.0, &[]).is_err());
}

#[test]
fn asce7_has_four_branches() {
    let spectrum = drawn("asce7", "sds=1.2&sd1=0.6&tl=6", 5.0, &[0.04]).unwrap();
    for (period_s, expected) in [(0.04, 0.768), (0.1, 1.2), (0.5, 1.2), (1.2, 0.5), (6.0, 0.1), (10.0, 0.036)] {
        assert_close(psa(&spectrum, period_s), expected, 1e-9);
    }
    assert_close(spectrum.pga_g.unwrap().value, 0.48, 1e-9);
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn eurocode_has_the_published_shapes_and_ends_at_four_seconds() {
    for row in shared_rows("coefficients/ec8_2004.csv") {
        let settings = format!("ag=0.2&ec8_type={}&ec8_ground={}", row.text("type"), row.text("ground"));
        let [s, tb, tc, td] = ["S", "TB_s", "TC_s", "TD_s"].map(|column| row.number(column));
        let spectrum = drawn("ec8", &settings, 10.0, &[tb / 2.0]).unwrap();
        let plateau = 2.5 * 0.816_497;
        assert_close(psa(&spectrum, tb / 2.0), 0.2 * s * (1.0 + plateau) / 2.0, 1e-6);
        assert_close(psa(&spectrum, tc), 0.2 * s * plateau, 1e-6);
        assert_close(psa(&spectrum, 4.0), 0.2 * s * plateau * tc * td / 16.0, 1e-6);
        assert_eq!(spectrum.at(4.1), None);
    }
}

#[test]
fn equation_12_envelops_what_equation_11_cuts_through() {
    let peaked: Spectrum = [(0.05, 9.0), (0.1, 12.0), (0.3, 24.0), (1.0, 37.0), (2.0, 39.0), (4.0, 27.0)]
        .map(|(t, v)| Ordinate::from_psv(t, v))
        .into_iter()
        .collect();
    let psv = |id, t| drawn_beside(peaked.clone(), id, "", 5.0, &[]).unwrap().at(t).unwrap().psv_cm_s;
    assert_close(psv("eq11", 0.1), 8.0, 1e-9);
    assert_close(psv("eq11", 2.0), 37.0, 1e-9);
    assert_close(psv("eq12", 0.1), 12.0, 1e-9);
    assert_close(psv("eq12", 4.0), 39.0, 1e-9);
}
