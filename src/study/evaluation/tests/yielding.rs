//! Smooth curves and their verdicts, for a structure that yields.

use super::verdicts::words;
use super::*;
use crate::base::testing::assert_close;

#[test]
fn a_design_spectrum_is_reduced_about_its_own_corner() {
    // ASCE 7's corner is at SD1/SDS = 0.6 s. With μ = 5, the plateau of 1 g is divided by 3 up to 0.36 s.
    let evaluation = evaluated("refs=asce7,atc3&ductility=5");
    for (period_s, expected_g) in [(0.2, 1.0 / 3.0), (0.48, 0.25), (2.0, 0.06)] {
        assert_close(psa(&evaluation, "asce7", period_s), expected_g, 1e-9);
    }
    let asce7 = evaluation.find("asce7").unwrap();
    assert_close(asce7.at_peak().at(2.0).unwrap().sd_cm(), asce7.elastic().at(2.0).unwrap().sd_cm(), 1e-9);
    // ATC-3's plateau ends at 0.576^1.5 s.
    assert!(evaluation.find("atc3").unwrap().detail.ends_with("(Tc 0.44 s)"));
}

#[test]
fn a_verdict_compares_yield_strengths_on_both_sides() {
    let elastic = evaluated("refs=atc3&t=2");
    let yielding = evaluated("refs=atc3&t=2&ductility=4");
    let chance = |evaluation: &Evaluation| evaluation.verdicts[0].chance(evaluation, 2.0).unwrap();
    assert_close(chance(&yielding), chance(&elastic), 1e-9);
    let said = words(&yielding, &yielding.verdicts[0]);
    assert!(
        said.contains("It compares yield strengths, for a ductility of 4.") && said.contains("within 8.0 km"),
        "{said}"
    );
    let is_exceeded = |d: f64| evaluated(&format!("refs=atc3&ductility=4&d={d}")).verdicts[0].is_exceeded();
    assert!(is_exceeded(7.9) && !is_exceeded(8.1));
}

#[test]
fn a_spectrum_that_is_divided_by_r_is_not_reduced_twice() {
    let evaluation = evaluated("refs=atc3&atc_r=4&ductility=4");
    assert_close(psa(&evaluation, "atc3", 1.0), 0.144, 1e-9);
    assert!(evaluation.verdicts[0].mismatches.is_empty() && evaluation.cautions()[0].contains("not reduced again"));
}

#[test]
fn the_csv_keeps_its_elastic_columns_and_adds_two() {
    let row = |link| evaluated(link).csv("", Some(&[1.0])).lines().rev().take(2).collect::<Vec<_>>().join("\n");
    let elastic = row("refs=");
    let yielding = row("refs=&ductility=4");
    let (values, heading) = elastic.split_once('\n').unwrap();
    assert_eq!(yielding, format!("{values},0.0930681,4\n{heading},fy_g,ductility"));
    assert_eq!(row("refs=&ductility=4&view=attenuation"), elastic);
}
