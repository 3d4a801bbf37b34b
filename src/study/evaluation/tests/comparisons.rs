use super::super::exceedance::Exceedance;
use super::super::exceedance_distance::ExceedanceDistance;
use super::verdicts::words;
use super::*;
use crate::base::testing::{assert_close, assert_within};
use crate::science::models::Context;
use crate::science::spectrum::{Ordinate, Spectrum};
use crate::study::settings::{Sweep, Swept};

#[test]
fn atc3_is_exceeded_within_about_5_and_20_km() {
    let distance = |link: &str| {
        let atc3 = evaluated(&format!("{link}&refs=atc3")).curves.remove(1).result.spectrum;
        ExceedanceDistance::of(&state(link).scenario, &atc3, None, &Context::default())
    };
    for (link, expected_km) in [("m=6.5", 6.29), ("m=6.5&d=2", 6.29), ("m=7.5", 20.80), ("m=7.5&d=900", 20.80)] {
        let ExceedanceDistance::WithinKm(found) = distance(link) else { panic!() };
        assert_within(found, expected_km, 0.005);
    }
    assert_eq!(distance("m=5"), ExceedanceDistance::Nowhere);
    assert_eq!(distance("model=bj91&m=8&aa=0.01&av=0.01"), ExceedanceDistance::Everywhere);
}

#[test]
fn reg_guide_is_exceeded_as_the_paper_found() {
    let cases = [(6.5, 0, 1.553), (6.5, 10, 1.0), (6.5, 40, 1.0), (7.5, 0, 3.161), (7.5, 10, 1.766), (7.5, 40, 1.654)];
    for (magnitude, distance, expected) in cases {
        let found = &evaluated(&format!("m={magnitude}&d={distance}&refs=rg160")).verdicts[0].exceedance;
        assert_within(found.largest.value, expected, 5e-4);
        assert_eq!(found.bands_s.is_empty(), expected == 1.0);
    }
}

#[test]
fn reg_guide_keeps_its_five_percent_anchor_at_other_dampings() {
    let pga = |link| evaluated(link).find("rg160").unwrap().result.spectrum.pga_g.unwrap().value;
    assert_eq!(pga("damping=2"), pga("damping=5"));
    assert_close(pga("anchor=pga"), 10f64.powf(-0.5258), 2e-4);
    assert_eq!(pga("anchor=typed&pga=0.25"), 0.25);
}

#[test]
fn a_verdict_names_where_and_by_how_much() {
    let line = |points: &[(f64, f64)]| points.iter().map(|&(t, v)| Ordinate::from_psv(t, v)).collect::<Spectrum>();
    let words = |points| Exceedance::of(&line(points), &line(&[(0.1, 10.0), (4.0, 10.0)])).unwrap().words("ATC-3");
    // A ratio that runs from 1/2 to 2 crosses 1 at the geometric mean of its two periods.
    assert_eq!(words(&[(0.1, 5.0), (0.9, 20.0), (3.6, 5.0)]), "exceeds ATC-3 from 0.3 to 1.8 s, at most 2.0× at 0.9 s");
    assert_eq!(words(&[(0.1, 5.0), (2.0, 8.0)]), "stays below ATC-3, at most 0.80× at 2 s");
    assert_eq!(Exceedance::of(&line(&[(5.0, 1.0), (6.0, 1.0)]), &line(&[(0.1, 1.0), (4.0, 1.0)])), None);
}

#[test]
fn each_reference_says_how_it_treats_damping() {
    let evaluation = evaluated("damping=25&refs=rg160,atc3,nh,ec8");
    assert_eq!(
        evaluation.cautions(),
        [
            "ATC-3: It is for 5% damping and the model for 25%, which can reverse the verdict.",
            "Reg Guide 1.60: Not drawn: defined for 0.5–10% damping only.",
            "Newmark-Hall: Not drawn: defined for 0.5–20% damping only."
        ]
    );
    assert_eq!(evaluation.notes()[1], "ATC-3: It has no rule for other dampings and stays at 5%.");
    assert_close(psa(&evaluation, "atc3", 1.0), 0.576, 1e-9);
    assert!(words(&evaluation, &evaluation.verdicts[0]).contains("ATC-3 (at 5%)"));
}

#[test]
fn newmark_hall_takes_the_models_median_pgv() {
    // 1.65 × 41.56 cm/s
    for link in ["refs=nh", "refs=nh&percentile=84"] {
        assert_close(evaluated(link).curves[1].result.spectrum.at(1.5).unwrap().psv_cm_s, 68.58, 1e-3);
    }
    assert!(evaluated("model=bjf97&vs30=760&refs=nh").notes()[0].contains("36 in/s"));
}

#[test]
fn scaling_by_pga_errs_by_two_at_magnitude_7_5_and_newmark_hall_does_not() {
    let drift = |id| {
        let [large, moderate] = [7.5, 6.5].map(|m| evaluated(&format!("m={m}&d=25&anchor=pga")));
        psa(&large, "jb82", 2.0) / psa(&large, id, 2.0) / (psa(&moderate, "jb82", 2.0) / psa(&moderate, id, 2.0))
    };
    // The magnitude slopes are 0.574 at 2 s, 0.249 for PGA and 0.489 for PGV.
    assert_close(drift("rg160"), 10f64.powf(0.574 - 0.249), 1e-9);
    assert_close(drift("nh"), 10f64.powf(0.574 - 0.489), 1e-9);
}

#[test]
fn companions_show_the_class_that_stands_in_and_how_they_differ() {
    let evaluation = evaluated("site=rock&with=cm94,bssa14,jb82&refs=");
    let details: Vec<&str> = evaluation.curves.iter().map(|curve| curve.detail.as_str()).collect();
    assert_eq!(
        details,
        [
            "Mw 6.5, 10 km, rock, 5% damping",
            "Ms 6.5, 10 km, B, stiff (366–762 m/s), 5% damping",
            "Mw 6.5, 10 km, Vs30 620 m/s (NEHRP C), 5% damping"
        ]
    );
    assert!(evaluation.remarks[0].contains("Ms (Crouse & McGuire 1994)"));
    assert!(evaluated("sweep=m").remarks.is_empty());
}

#[test]
fn a_pin_holds_still_and_a_sweep_follows() {
    let mut pinned = state("m=7&refs=");
    pinned.pin();
    pinned.scenario.magnitude = 6.0;
    pinned.sweep = Sweep::with_values(Swept::Distance, "0, 40").unwrap();
    let evaluation = evaluation_of(&pinned);
    assert_eq!(psa(&evaluation, "pin1", 1.0), psa(&evaluated("m=7"), "jb82", 1.0));
    assert_eq!(psa(&evaluation, "jb82_d_40", 1.0), psa(&evaluated("m=6&d=40"), "jb82", 1.0));
}
