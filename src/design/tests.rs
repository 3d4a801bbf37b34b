use super::*;
use crate::choice::Choice;
use crate::spectrum::{CM_PER_INCH, Ordinate, Spectrum};
use crate::testing::{assert_close, assert_within, shared_rows};

fn psa(spectrum: &Spectrum, period_s: f64) -> f64 {
    spectrum.at(period_s).unwrap().psa_g()
}

#[test]
fn reg_guide_matches_its_check_values() {
    let guide = RegGuide::Horizontal.spectrum(0.3, Damping::STANDARD, &[]).unwrap();
    for (hertz, expected) in [(0.1, 0.0226), (0.25, 0.1415), (2.5, 0.939), (9.0, 0.783), (33.0, 0.3), (100.0, 0.3)] {
        assert_within(psa(&guide, 1.0 / hertz), expected, 5e-5);
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn reg_guide_passes_through_every_control_point() {
    for row in shared_rows("coefficients/rg160.csv") {
        let damping = Damping::from_percent(row.number("damping_pct"));
        for (guide, prefix, c_hertz) in [(RegGuide::Horizontal, "h", 2.5), (RegGuide::Vertical, "v", 3.5)] {
            let spectrum = guide.spectrum(1.0, damping, &[]).unwrap();
            assert_close(psa(&spectrum, 1.0 / 9.0), row.number(&format!("{prefix}_B_9Hz")), 1e-9);
            assert_close(psa(&spectrum, 1.0 / c_hertz), row.number(&format!("{prefix}_C_{c_hertz}Hz")), 1e-9);
            let inches = spectrum.at(4.0).unwrap().sd_cm() / CM_PER_INCH;
            assert_close(inches, 36.0 * row.number(&format!("{prefix}_D_0.25Hz_disp")), 1e-9);
        }
    }
}

#[test]
fn reg_guide_is_linear_in_damping_and_stops_at_ten_percent() {
    let at = |percent| RegGuide::Horizontal.spectrum(1.0, Damping::from_percent(percent), &[]);
    assert_close(psa(&at(3.5).unwrap(), 0.4), (4.25 + 3.13) / 2.0, 1e-9);
    assert_eq!(at(10.5).unwrap_err().to_string(), "defined for 0.5–10% damping only");
}

#[test]
fn atc3_follows_its_formula_and_both_caps() {
    let code = Atc3::default().spectrum(&[]);
    assert_close(psa(&code, 0.2), 1.0, 1e-9);
    assert_close(psa(&code, 1.0), 0.576, 1e-9);
    assert_within(psa(&code, 2.0), 0.3629, 5e-5);
    let soft = |aa| Atc3 { aa, soil: AtcSoil::S3, r: 2.0, ..Atc3::default() }.spectrum(&[]);
    assert_close(psa(&soft(0.3), 0.1), 0.3, 1e-9);
    assert_close(psa(&soft(0.2), 0.1), 0.25, 1e-9);
    assert_close(psa(&soft(0.3), 1.5), 0.36 / 1.5f64.powf(2.0 / 3.0), 1e-9);
}

#[test]
fn newmark_hall_matches_the_textbook_example() {
    let pgv = typical_pgv_cm_s(1.0, false);
    let spectrum = NewmarkHall::PlusSigma.spectrum(1.0, pgv, Damping::STANDARD, &[33.0, 50.0]).unwrap();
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
    let at = |percent, asked: &[f64]| NewmarkHall::Median.spectrum(0.5, 60.0, Damping::from_percent(percent), asked);
    assert_within(psa(&at(5.0, &[]).unwrap(), 0.2), 0.5 * 2.116, 5e-4);
    for period_s in [0.06, 0.55, 0.62, 0.7, 3.7, 4.2] {
        assert_close(psa(&at(5.0, &[]).unwrap(), period_s), psa(&at(5.0, &[period_s]).unwrap(), period_s), 1e-9);
    }
    assert!(at(21.0, &[]).is_err());
}

#[test]
fn asce7_has_four_branches() {
    let spectrum = Asce7 { sds_g: 1.2, sd1_g: 0.6, tl_s: 6.0 }.spectrum(&[0.04]);
    for (period_s, expected) in [(0.04, 0.768), (0.1, 1.2), (0.5, 1.2), (1.2, 0.5), (6.0, 0.1), (10.0, 0.036)] {
        assert_close(psa(&spectrum, period_s), expected, 1e-9);
    }
    assert_close(spectrum.pga_g.unwrap().value, 0.48, 1e-9);
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn eurocode_has_the_published_shapes_and_ends_at_four_seconds() {
    for row in shared_rows("coefficients/ec8_2004.csv") {
        let (kind, ground) =
            (Ec8Type::from_id(row.text("type")).unwrap(), Ec8Ground::from_id(row.text("ground")).unwrap());
        let [s, tb, tc, td] = ["S", "TB_s", "TC_s", "TD_s"].map(|column| row.number(column));
        let spectrum = Eurocode8 { ag_g: 0.2, kind, ground }.spectrum(Damping::from_percent(10.0), &[tb / 2.0]);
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
    let psv = |two: Option<TwoParameter>, t| two.unwrap().spectrum(&[]).at(t).unwrap().psv_cm_s;
    assert_close(psv(TwoParameter::at_fixed_periods(&peaked), 0.1), 8.0, 1e-9);
    assert_close(psv(TwoParameter::at_fixed_periods(&peaked), 2.0), 37.0, 1e-9);
    assert_close(psv(TwoParameter::at_maxima(&peaked), 0.1), 12.0, 1e-9);
    assert_close(psv(TwoParameter::at_maxima(&peaked), 4.0), 39.0, 1e-9);
}
