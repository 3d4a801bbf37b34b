//! A few figures from papers and other programs for everything in the two registries. They need no ../shared.

use super::*;
use crate::base::testing::rows_of;
use crate::science::design::DESIGN_SPECTRA;
use crate::science::models::MODELS;
use crate::study::Study;

const FIGURES: &str = include_str!("../../../../tests/fixtures/outside_figures.csv");

#[test]
fn every_curve_matches_its_outside_figures() {
    for row in rows_of(FIGURES) {
        let study = Study { state: state(row.text("link")), ..Study::default() };
        let period_s = row.number("period_s");
        let evaluation = evaluate(Inputs { exact_periods_s: &[period_s], ..study.inputs() }, &study.results());
        let found_g = match period_s {
            0.0 => evaluation.find(row.text("curve")).unwrap().result.spectrum.pga_g.unwrap().value,
            _ => psa(&evaluation, row.text("curve"), period_s),
        };
        let misfit = (found_g / row.number("psa_g") - 1.0).abs();
        assert!(misfit <= row.number("tolerance"), "{} at {period_s} s gives {found_g} g", row.text("link"));
    }
}

#[test]
fn every_model_and_design_spectrum_has_three_with_their_sources() {
    let rows = rows_of(FIGURES);
    for id in MODELS.iter().map(|model| model.id).chain(DESIGN_SPECTRA.iter().map(|design| design.id)) {
        let sourced = rows.iter().filter(|row| row.text("curve") == id && !row.text("source").is_empty());
        assert!(sourced.count() >= 3, "add figures for {id} to outside_figures.csv");
    }
}
