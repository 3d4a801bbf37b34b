//! Scaling a suite, processing its records, and writing them out.

use super::*;
use crate::base::choice::Choice;
use crate::base::progress::{Progress, finish};
use crate::base::testing::assert_close;
use crate::files::opening::{Document, Instructions, open_files};
use crate::files::records::RecordFormat;
use crate::science::records::{Channel, Direction, Processing};
use crate::science::suite::{SuiteInputs, SuiteMeasure, Treatment};
use crate::study::Study;
use crate::study::jobs::Here;
use crate::study::tests::{add, opened, saved, sine, three_components};

/// At 1 s these resonate tenfold. The first pair's motion is 50 cm/s² along a line, and the second's 130.
fn two_pairs(link: &str) -> Study {
    let mut files = three_components();
    let other = |name, direction, cm_s2| Channel { recording: "other".into(), ..sine(name, direction, cm_s2) };
    add(
        &mut files,
        vec![other("Far, 0°", Direction::Azimuth(0.0), 50.0), other("Far, 90°", Direction::Azimuth(90.0), 120.0)],
    )
    .unwrap();
    Study { state: state(&format!("page=records&scale_from=1&scale_to=1&refs=atc3&{link}")), files }
}

fn shown(study: &Study) -> (Results, Evaluation) {
    let results = study.results();
    let evaluation = evaluate(study.inputs(), &results);
    (results, evaluation)
}

fn scale(study: &mut Study) -> Vec<f64> {
    let (results, evaluation) = shown(study);
    let target = evaluation.target(&study.state).elastic();
    finish(study.scale_to(target, &results.suite, &Here, &Progress::default())).unwrap().each
}

fn treat(study: &mut Study, place: usize, change: impl FnOnce(&mut Treatment)) {
    let suite = study.results().suite();
    study.treat(&suite, &suite.recordings[place], change);
}

fn cautions(study: &Study) -> String {
    shown(study).1.suite.unwrap().cautions.iter().map(|caution| caution.words.clone() + "\n").collect()
}

#[test]
fn each_pair_gets_its_own_factor_and_fitting_again_changes_nothing() {
    // ATC-3 is 0.576 g, or 564.9 cm/s², at 1 s.
    let mut study = two_pairs("record_scale=3");
    let factors = scale(&mut study);
    assert_close(factors[0], 564.86 / 500.0, 2e-3);
    assert_close(factors[1], 564.86 / 1300.0, 2e-3);
    assert_eq!((scale(&mut study), study.state.records.scale), (factors.clone(), 1.0));
    // The vertical goes with its pair.
    assert_eq!(study.files.channels[1].treatment.factor, factors[0]);
    let suite = shown(&study).1.suite.unwrap();
    assert!(
        suite.verdict.contains("is nowhere below 90% of ATC-3. It is lowest at 1 s, with 100%"),
        "{}",
        suite.verdict
    );
}

#[test]
fn each_measure_gives_its_own_factor() {
    for (measure, cm_s2) in [("rotd100", 500.0), ("rotd50", 353.55), ("geomean", 346.41), ("channels", 346.41)] {
        assert_close(scale(&mut two_pairs(&format!("suite_measure={measure}")))[0], 564.86 / cm_s2, 2e-3);
    }
    assert_eq!(SuiteMeasure::ALL.len(), 4);
}

#[test]
fn a_recording_that_does_not_count_is_neither_scaled_nor_averaged() {
    let mut study = two_pairs("");
    treat(&mut study, 0, |treatment| treatment.counts = false);
    assert_close(shown(&study).1.suite.unwrap().mean.elastic().at(1.0).unwrap().psa_g(), 1300.0 / 980.665, 1e-3);
    assert_eq!((scale(&mut study).len(), study.files.channels[0].treatment.factor), (1, 1.0));
}

#[test]
fn a_factor_stays_with_its_recording_when_another_goes() {
    let mut study = two_pairs("");
    let factors = scale(&mut study);
    let suite = study.results().suite();
    study.remove(&suite.record_ids(&suite.recordings[0]));
    assert_eq!(study.files.treatments_of(&suite, &study.state.records).by_recording[1].factor, factors[1]);
    assert_eq!(study.files.channels[0].treatment.factor, factors[1]);
}

#[test]
fn what_a_reviewer_would_ask_about_is_said() {
    let mut study = two_pairs("damping=2&refs=asce7&suite_measure=rotd50&sds=5&sd1=5");
    scale(&mut study);
    treat(&mut study, 1, |treatment| treatment.processing.highpass_hz = Some(0.9));
    let said = cautions(&study);
    for words in [
        "for 5% damping and the records for 2%",
        "fitted by RotD50 come out high",
        "has 2 pairs",
        "0.25–4 for recording 1",
        "unusable in recording 2",
    ] {
        assert!(said.contains(words), "{words}: {said}");
    }
    assert!(cautions(&two_pairs("model=ngaw2&target=ngaw2")).contains("fitted by RotD100 come out low"));
    assert!(cautions(&two_pairs("target=jb82&scale_to=6")).contains("covers only 1 to 4 s"));
}

#[test]
fn a_target_or_a_range_that_does_not_suit_is_named() {
    for (link, words) in [
        ("refs=rg160&target=rg160&rg=vertical", "for vertical motion"),
        ("atc_r=8", "divided by R = 8"),
        ("target=jb82&suite_measure=geomean", "larger horizontal, so factors fitted by"),
    ] {
        assert!(cautions(&two_pairs(link)).contains(words), "{link}");
    }
    assert_eq!(cautions(&two_pairs("rg=vertical")), "The suite has 2 pairs; ASCE 7 asks for at least 11.\n");
    let mut study = two_pairs("t=8");
    study.state.records.fit_to_s = None;
    assert!(cautions(&study).contains("stops short of 2 T, which is 16 s"));
}

#[test]
fn a_record_that_ends_during_the_swing_is_cautioned_on_if_it_yields() {
    // A pulse of 0.2 s leaves a structure of 5 s moving, and only a quarter period later at its peak.
    let said = |zeros: usize, link: &str| {
        let mut study = Study { state: state(link), ..Study::default() };
        let pulse = sine("Pulse", Direction::Horizontal, 100.0);
        let samples = [vec![100.0; (0.2 / pulse.dt_s) as usize], vec![0.0; zeros]].concat();
        add(&mut study.files, vec![Channel { acceleration_cm_s2: samples.into(), ..pulse }]).unwrap();
        shown(&study).1.cautions().concat()
    };
    assert!(said(1, "ductility=4").contains("to 5 s have reached their peak"));
    assert!(!(said(1000, "ductility=4") + &said(1, "")).contains("their peak"));
}

#[test]
fn a_simulated_suite_has_eleven_pairs_and_keeps_its_factors_in_the_link() {
    let mut study = Study { state: state("page=records&m=6&d=20"), ..Study::default() };
    study.state.records.simulate_suite(&study.state.scenario);
    let factors = scale(&mut study);
    let reopened = Study { state: state(&study.state.link()), ..Study::default() };
    let (results, evaluation) = shown(&reopened);
    assert_eq!((factors.len(), results.suite.pairs.len(), &reopened), (11, 11, &study));
    assert_ne!(
        results.suite.channels[0].channel.acceleration_cm_s2,
        results.suite.channels[1].channel.acceleration_cm_s2
    );
    assert!(!evaluation.suite.unwrap().falls_short() && cautions(&reopened).contains("synthetic in every recording"));
}

#[test]
fn a_filter_keeps_the_original_and_repeats_only_its_own_work() {
    let mut study = two_pairs("page=spectra&channels=on");
    let before = study.results().suite();
    study.treat(&before, &before.recordings[1], |treatment| {
        treatment.processing = Processing { remove_mean: true, highpass_hz: Some(1.0) }
    });
    let after = finish(SuiteInputs::of(&study.state, &study.files).load(&before, &Progress::default()));
    assert!(after.originals == before.channels && after.channels[..3] == before.channels[..3]);
    let evaluation = shown(&study).1;
    // At its corner the filter halves a sine.
    assert_close(psa(&evaluation, "5", 1.0) * 980.665, 600.0, 5e-3);
    let csv = evaluation.csv("", None);
    assert!(
        csv.contains("mean removed, zero-phase Butterworth high-pass at 1 Hz")
            && csv.contains("periods above 0.8 s unusable")
    );
}

#[test]
fn a_study_keeps_factors_and_processing() {
    let mut study = two_pairs("");
    assert!(saved(&study).contains("\"version\":1"));
    scale(&mut study);
    treat(&mut study, 0, |treatment| {
        treatment.counts = false;
        treatment.processing.highpass_hz = Some(0.2);
    });
    let json = saved(&study);
    let treatments = |study: &Study| study.files.channels.iter().map(|open| open.treatment).collect::<Vec<_>>();
    assert!(json.contains("\"version\":2"));
    assert_eq!(treatments(&opened(json.as_bytes()).unwrap().0), treatments(&study));
    let damaged = opened(json.replace(":0.2}", ":0}").as_bytes());
    assert!(damaged.unwrap_err().contains("impossible factor or filter"));
}

#[test]
fn both_kinds_of_zip_read_back_as_they_were_written() {
    let mut study = two_pairs("");
    let progress = Progress::default();
    let factors = scale(&mut study);
    treat(&mut study, 1, |treatment| treatment.processing.highpass_hz = Some(0.2));
    let (results, evaluation) = shown(&study);
    let treatments = study.files.treatments_of(&results.suite, &study.state.records);
    assert!(
        evaluation
            .factors_csv(&treatments)
            .ends_with(&format!("pair,factor\nN and E,{}\nFar,{}\n", factors[0], factors[1]))
    );
    for &format in RecordFormat::ALL {
        let zip = finish(treatments.zip(format, &evaluation.suite_summary(), &progress)).unwrap();
        assert!(
            String::from_utf8_lossy(&zip).contains("high-pass at 0.2 Hz (order 4 each way; pads kept), scaled by 0.43")
        );
        let batch = finish(open_files(vec![Document::new("suite.zip", zip)], &Instructions::default(), &progress));
        assert!(batch.doubtful.is_empty() && batch.failures.is_empty());
        let mut reopened = Study::default();
        reopened.add(batch.ready);
        assert_eq!((reopened.files.channels.len(), reopened.files.pairs().len()), (5, 2));
        // The first recording's horizontals are written before its vertical.
        for (read, index) in reopened.files.channels.iter().zip([0, 2, 1, 3, 4]) {
            let written = &results.suite.channels[index].channel;
            let factor = treatments.of_channel(index).factor;
            assert_eq!((read.dt_s, read.acceleration_cm_s2.len()), (written.dt_s, written.acceleration_cm_s2.len()));
            // PEER's format has seven digits, and the plain one has eight.
            assert_close(
                read.pga_cm_s2(),
                written.pga_cm_s2() * factor,
                if format == RecordFormat::At2 { 5e-7 } else { 1e-7 },
            );
        }
    }
}

#[test]
fn an_exported_at2_has_peers_columns_and_keeps_its_name_and_its_alignment() {
    let channel = |name, direction, start_s| Channel {
        recording: "Duzce, 11/12/1999, Düzce".into(),
        start_s: Some(start_s),
        acceleration_cm_s2: [0.0009984852, -0.25, 0.0].map(|g| g * 980.665).to_vec().into(),
        ..sine(name, direction, 1.0)
    };
    let mut study = Study::default();
    add(
        &mut study.files,
        vec![
            channel("Düzce 神戸, N", Direction::Azimuth(0.0), 5.0),
            channel("Düzce 神戸, E", Direction::Azimuth(90.0), 5.01),
        ],
    )
    .unwrap();
    let results = study.results();
    let treatments = study.files.treatments_of(&results.suite, &study.state.records);
    let zip = finish(treatments.zip(RecordFormat::At2, &[], &Progress::default())).unwrap();
    let expected = [
        "PEER NGA STRONG MOTION DATABASE RECORD",
        "Duzce (scaled by 1), 11/12/1999, 01-Düzce-神戸, 090",
        "ACCELERATION TIME SERIES IN UNITS OF G",
        "NPTS=      4, DT=   .0100 SEC,                                             ",
        "   .0000000E+00   .9984852E-03  -.2500000E+00   .0000000E+00",
    ];
    let text = String::from_utf8_lossy(&zip);
    assert!(text.contains(&expected.join("\n")) && text.contains("01-Düzce-神戸_090.AT2"), "{text}");
}

#[test]
fn released_links_to_views_of_records_open_them() {
    for view in ["traces", "oscillator", "residuals", "energy", "energy_ratio", "sa", "buildings"] {
        assert_eq!(state(&format!("view={view}")).display.of_records().map(Choice::id), Some(view));
    }
    assert_eq!(state("view=traces&page=site").display.of_records(), None);
}
