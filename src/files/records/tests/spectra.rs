//! Spectra of real records, against other programs'.

use std::f64::consts::TAU;

use super::*;
use crate::base::testing::{Row, assert_close, assert_within, shared_rows};
use crate::files::records::plain::median;
use crate::science::spectrum::{CM_PER_INCH, Damping, G_CM_S2, Ordinate};

const EL_CENTRO_180: &str = "peer/RSN6_IMPVALL.I_I-ELC180.AT2";

fn at(channel: &Channel, period_s: f64, damping_percent: f64) -> Response {
    let damping = Damping::from_percent(damping_percent);
    let wanted = Extras { absolute: true, energy: true };
    finish(response(channel, &[period_s], damping, wanted, &Progress::default()))[0]
}

fn periods(rows: &[Row]) -> Vec<f64> {
    rows.iter().map(|row| row.number("period_s")).collect()
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn psa_matches_peer() {
    let rows = shared_rows("expected/RSN6_psa_5pct.csv");
    for component in ["ELC180", "ELC270"] {
        let channel = shared_channel(&format!("peer/RSN6_IMPVALL.I_I-{component}.AT2"));
        let found =
            finish(response(&channel, &periods(&rows), Damping::STANDARD, Extras::default(), &Progress::default()));
        assert_eq!(found.len(), rows.len());
        for (found, row) in found.iter().zip(&rows) {
            let psa_g = Ordinate::from_sd(found.period_s, found.sd_cm).psa_g();
            assert_close(psa_g, row.number(&format!("{component}_psa_g")), 1e-4);
        }
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn rotd50_matches_peer() {
    let rows = shared_rows("expected/RSN763_rotd50_5pct.csv");
    let [a, b] = ["067", "337"].map(|azimuth| shared_channel(&format!("peer/RSN763_LOMAP_GIL{azimuth}.AT2")));
    let found = finish(rotated(&a, &b, &periods(&rows), Damping::STANDARD, &Progress::default())).unwrap();
    assert_eq!(found.len(), rows.len());
    for (found, row) in found.iter().zip(&rows) {
        assert_close(Ordinate::from_sd(found.period_s, found.rotd50_sd_cm).psa_g(), row.number("rotd50_g"), 1e-4);
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn sd_and_sa_match_cgs_at_five_dampings() {
    for name in ["IV79_Meloland_CHAN15", "SYLMOVFF"] {
        let channel = shared_channel(&format!("csmip/{name}.V2"));
        let mut sd_misfits = Vec::new();
        let mut sa_misfits = Vec::new();
        for row in shared_rows(&format!("expected/{name}_V3_first_channel.csv")) {
            let found = at(&channel, row.number("period_s"), 100.0 * row.number("damping"));
            sd_misfits.push((found.sd_cm / CM_PER_INCH / row.number("sd_in") - 1.0).abs());
            sa_misfits.push((found.sa_cm_s2.unwrap() / G_CM_S2 / row.number("sa_abs_g") - 1.0).abs());
        }
        // The tables have three digits.
        for misfits in [sd_misfits, sa_misfits] {
            assert_within(median(&misfits), 0.0, 0.001);
            assert_within(misfits.into_iter().fold(0.0, f64::max), 0.0, 0.005);
        }
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn sa_matches_esm() {
    let channel = shared_channel("esm/TK.4612..HNE.D.20230206.102449.C.ACC.ASC");
    let table = String::from_utf8(shared_bytes("refuse/TK.4612..HNE.D.20230206.102449.C.SA.ASC")).unwrap();
    let numbers: Vec<f64> =
        table.split_once("USER5:").unwrap().1.split_whitespace().map(|n| n.parse().unwrap()).collect();
    assert_eq!(numbers.len(), 2 * 105);
    for row in numbers.chunks(2) {
        assert_close(at(&channel, row[0], 5.0).sa_cm_s2.unwrap(), row[1], 0.005);
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn sd_matches_chopra() {
    let channel = shared_channel("plain/elcentro_chopra.csv");
    for (period_s, percent, sd_in) in
        [(0.5, 2.0, 2.67), (1.0, 2.0, 5.97), (2.0, 2.0, 7.47), (2.0, 0.0, 9.91), (2.0, 5.0, 5.37)]
    {
        assert_within(at(&channel, period_s, percent).sd_cm / CM_PER_INCH, sd_in, 0.01);
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn input_energy_matches_a_finely_stepped_integration() {
    let channel = shared_channel(EL_CENTRO_180);
    for row in shared_rows("expected/RSN6_ELC180_energy_5pct.csv") {
        let found = at(&channel, row.number("period_s"), 5.0);
        let tolerance = if found.period_s > 0.1 { 0.005 } else { 0.02 };
        assert_close(found.vea_cm_s.unwrap(), row.number("vea_cm_s"), tolerance);
        assert_close(found.ver_cm_s.unwrap(), row.number("ver_cm_s"), tolerance);
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn the_ends_of_the_spectra_tend_to_the_peaks_of_the_ground() {
    let channel = shared_channel(EL_CENTRO_180);
    let motion = finish(ground_motion(&channel, &Progress::default()));
    let stiff = at(&channel, 0.001, 5.0);
    let soft = at(&channel, 100.0, 5.0);
    assert_close(stiff.sd_cm * (TAU / 0.001).powi(2), motion.pga_cm_s2, 0.005);
    assert_close(stiff.vea_cm_s.unwrap(), motion.pgv_cm_s, 0.005);
    assert_close(soft.ver_cm_s.unwrap(), motion.pgv_cm_s, 0.005);
    assert_close(soft.sd_cm, motion.pgd_cm, 0.02);
}
