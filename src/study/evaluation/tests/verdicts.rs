//! What a verdict says, and when it warns that it compares unlike things.

use super::*;
use crate::base::testing::{assert_close, assert_within};
use crate::files::spectra::{Asce722, OwnSpectrum};
use crate::science::models::Context;
use crate::science::spectrum::{Damping, Ordinate};

pub(super) fn words(evaluation: &Evaluation, verdict: &Verdict) -> String {
    verdict.words(evaluation, evaluation.cursor_s.unwrap(), &Context::default())
}

fn first_words(link: &str) -> String {
    let evaluation = evaluated(link);
    words(&evaluation, &evaluation.verdicts[0])
}

#[test]
fn a_median_is_not_stated_as_a_certainty() {
    let words = first_words("m=5.7&d=10&refs=atc3");
    assert!(words.starts_with("The median stays below ATC-3"), "{words}");
    assert!(
        words.contains("The median would exceed it at no distance, and the 84th percentile within 9.1 km."),
        "{words}"
    );
    assert!(first_words("refs=atc3&percentile=84").starts_with("The 84th percentile exceeds"));
    assert!(first_words("model=bj91&refs=atc3").starts_with("The model, which gives no σ,"));
}

#[test]
fn the_chance_of_exceedance_is_the_same_at_any_percentile() {
    // 0.576 g lies log(0.576/0.37227)/0.36 = 0.5266 σ above the median, which a normal table puts at 29.9%.
    for link in ["refs=atc3", "refs=atc3&percentile=5"] {
        let evaluation = evaluated(link);
        assert_within(evaluation.verdicts[0].chance(&evaluation, 1.0).unwrap(), 0.2992, 1e-4);
    }
    assert!(first_words("refs=atc3").contains("If this earthquake happens, the chance of exceeding it at 1 s is 30%."));
    assert!(first_words("m=5&d=100&refs=atc3").contains("is under 0.1%."));
    assert!(!first_words("model=bj91&refs=atc3").contains("chance"));
}

#[test]
fn a_distance_outside_the_models_range_carries_its_caution() {
    assert!(evaluated("m=7.5&d=40&refs=atc3").cautions().is_empty());
    assert!(first_words("m=7.5&d=40&refs=atc3").contains("Caution at 20.8 km: Within 25 km and above M 6.6"));
}

#[test]
fn an_anchored_reference_judges_shape_only() {
    let anchored = evaluated("refs=rg160");
    assert!(anchored.verdicts[0].summary(&anchored, 1.0).starts_with("shape only"));
    assert!(
        first_words("refs=rg160").contains("no check of compliance") && !first_words("refs=rg160").contains("chance")
    );
    assert!(!first_words("refs=rg160&anchor=typed").contains("shape") && !first_words("refs=eq12w").contains("shape"));
}

#[test]
fn unlike_things_are_named_and_one_click_makes_them_alike() {
    for (link, words, setting) in [
        ("damping=2&refs=atc3", "for 5% damping and the model for 2%", "damping=5"),
        ("model=johnson&site=deep&damping=20&refs=ec8", "for 20% damping and the model for 10%", "damping=10"),
        ("site=rock&refs=atc3", "soil type S2, but the model’s site (rock, about 620 m/s) is S1", "atc_soil=s1"),
        ("model=bssa14&vs30=900&refs=ec8", "ground type C, but the model’s site (Vs30 900 m/s) is A", "ec8_ground=a"),
        ("model=stochastic&soil=rock&refs=ec8", "is A", "ec8_ground=a"),
        ("model=ngaw2&refs=asce7", "maximum direction, but the model gives RotD50", "direction=max"),
        ("model=ngaw2&direction=max&refs=ec8", "not for the maximum direction", "direction=rotd50"),
        ("model=ngaw2&direction=max&refs=nh", "not for the maximum direction", "direction=rotd50"),
        ("refs=ec8&ec8_type=2", "up to Ms 5.5", "ec8_type=1"),
        ("refs=atc3&atc_r=6", "divided by R = 6", "atc_r=1"),
        ("refs=rg160&rg=vertical", "for vertical motion", "rg=horizontal"),
    ] {
        let caution = evaluated(link).cautions_with_remedies().remove(0);
        assert!(caution.words.contains(words), "{caution:?}");
        let mut mended = state(link);
        mended.remedy(&caution.remedy.unwrap());
        assert_eq!(mended, state(&format!("{link}&{setting}")));
        assert!(evaluated(&mended.link()).verdicts[0].mismatches.is_empty(), "{link}");
    }
}

#[test]
fn like_things_get_no_caution() {
    for link in
        ["", "site=rock&refs=ec8&ec8_ground=a", "site=rock&refs=ec8&ec8_ground=b", "damping=2&refs=rg160,nh,ec8"]
    {
        assert_eq!(evaluated(link).cautions(), Vec::<String>::new(), "{link}");
    }
}

#[test]
fn what_no_click_can_mend_is_still_said() {
    for (link, words) in [
        ("refs=asce7", "gives the larger horizontal"),
        ("vs30=150&refs=ec8&ec8_ground=d", "(soil, about 310 m/s) is C"),
        ("site=rock&refs=eq12w", "for soil"),
        ("refs=atc3&pin=damping:2", "ATC-3 against “2% damping”"),
    ] {
        let caution = evaluated(link).cautions_with_remedies().remove(0);
        assert!(caution.words.contains(words) && caution.remedy.is_none(), "{caution:?}");
    }
}

#[test]
fn an_opened_asce_spectrum_is_for_the_maximum_direction() {
    let spectrum = [Ordinate::from_psa(0.1, 1.0), Ordinate::from_psa(4.0, 0.1)].into_iter().collect();
    let own =
        OwnSpectrum { name: "Site".into(), spectrum, damping: Some(Damping::STANDARD), asce7_22: Some(Asce722::Mcer) };
    let mismatches = |link, own: &OwnSpectrum| {
        let mut files = Files::default();
        files.spectra.push(own.clone().into());
        evaluate(Inputs::new(&state(link), &files), &Results::default()).verdicts[0].mismatches.len()
    };
    assert_eq!(mismatches("model=ngaw2&refs=", &own), 1);
    assert_eq!(mismatches("model=ngaw2&refs=&direction=max", &own), 0);
    assert_eq!(mismatches("model=ngaw2&refs=", &OwnSpectrum { asce7_22: None, ..own }), 0);
}

#[test]
fn the_authors_warnings_and_ours_go_with_the_numbers() {
    for (link, words) in [
        ("model=bj91", "seismogenic rupture"),
        ("model=cm94", "not developed for hazard analysis"),
        ("site=soil", "some soils amplify short periods"),
        ("model=bjf97&vs30=170", "Caution: Boore, Joyner & Fumal 1997: Its data hold no site below"),
        ("model=stochastic&d=100&damping=1.5", "Caution: Stochastic model: Below 2% damping"),
        ("model=stochastic&m=7", "Caution: Stochastic model: Its soil is linear"),
        ("model=bchydro16&event=slab&depth=0", "Caution: BC Hydro 2016: That is too shallow"),
        ("model=sp16&damping=2", "Caution: Shahjouei & Pezeshk 2016: The damping factors are for western motion"),
    ] {
        assert!(evaluated(&format!("{link}&refs=")).csv("", None).contains(words), "{link}");
    }
}

#[test]
fn the_conditional_mean_meets_the_model_at_the_cursor_only() {
    let evaluation = evaluated("model=ngaw2&cms=on&percentile=84&t=1&refs=");
    let median = evaluated("model=ngaw2");
    assert_close(psa(&evaluation, "cms", 1.0), psa(&evaluation, "ngaw2", 1.0), 1e-12);
    // Baker and Jayaram's ρ between 1 and 2 s is 0.749.
    let above_median = |id| (psa(&evaluation, id, 2.0) / psa(&median, "ngaw2", 2.0)).ln();
    assert_within(above_median("cms") / above_median("ngaw2"), 0.749, 5e-4);
    for (link, why) in [("model=bj91&d=100", "no σ"), ("t=8", "no value at the cursor")] {
        assert!(evaluated(&format!("{link}&cms=on&refs=")).cautions()[0].contains(why));
    }
}
