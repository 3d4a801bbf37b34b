//! Made-up files in the layouts of real ones. Their spectra at 0.5 s and 5% are SciPy's.

use super::*;
use crate::base::testing::assert_close;
use crate::files::table::Unit;
use crate::science::records::Direction;
use crate::science::suite::{Periods, SpectraRequest};
use crate::study::Study;
use crate::study::evaluation::{Evaluation, evaluate};
use crate::study::jobs::Here;
use crate::study::tests::{channel_ids, reopened};

const H1_G: f64 = 1.24064;
const ROTD50_G: f64 = 0.964937;
const MEAN_G: f64 = 0.779369;

fn batch(names: &[&str], choices: &Choices) -> FileBatch {
    let files = names.iter().map(|name| fixture(&format!("records/{name}"))).collect();
    finish(open_files(
        files,
        &Instructions { choices: choices.clone(), ..Instructions::default() },
        &Progress::default(),
    ))
}

#[track_caller]
fn study_with(names: &[&str], choices: &Choices) -> (Study, Vec<String>) {
    let batch = batch(names, choices);
    let mut study = Study::default();
    assert!(batch.failures.is_empty() && batch.doubtful.is_empty(), "{:?} {:?}", batch.failures, batch.doubtful);
    let notices = study.add(batch.ready).notices;
    (study, notices)
}

fn study(names: &[&str]) -> Study {
    study_with(names, &Choices::default()).0
}

fn curves(study: &Study) -> Evaluation {
    let mut results = study.results();
    let mut request = SpectraRequest::complete(results.suite(), study.state.record_damping());
    request.combinations = crate::base::choice::Choice::ALL.to_vec();
    results.show_spectra(finish(request.compute(&Periods::listed(&[0.5]), &Here, &Progress::default())));
    evaluate(study.inputs(), &results)
}

#[track_caller]
fn assert_psa(study: &Study, id: &str, expected_g: f64) {
    // The files print four or five digits.
    assert_close(curves(study).find(id).unwrap().result.spectrum.at(0.5).unwrap().psa_g(), expected_g, 5e-4);
}

#[test]
fn a_seed_vertical_stays_out_of_the_pair_in_any_order() {
    let [z, first, second] = ["seed_BHZ00.AT2", "seed_BH100.AT2", "seed_BH200.AT2"];
    for order in [[z, first, second], [first, z, second], [second, first, z], [z, second, first]] {
        assert_psa(&study(&order), "rotd50", ROTD50_G);
        assert_psa(&study(&order), "mean", MEAN_G);
    }
}

#[test]
fn directions_come_from_titles_header_lines_and_azimuths() {
    assert_psa(&study(&["bracket_V.AT2", "bracket_E.AT2", "bracket_N.AT2"]), "rotd50", 1.28914);
    assert_psa(&study(&["vertical_first.dat"]), "rotd50", ROTD50_G);
    assert_psa(&study(&["vertical_first.dat"]), "mean", MEAN_G);
    let azimuths = study(&["azimuth_045.smc", "azimuth_225.smc", "azimuth_135.smc"]);
    assert_psa(&azimuths, "rotd100", 0.1306);
    let ids = channel_ids(&azimuths.files);
    assert!(azimuths.files.clone().pair(ids[0], Some(ids[1])).unwrap_err().to_string().contains("not at right angles"));
}

#[test]
fn an_unknown_direction_is_never_counted_in_silence_and_can_be_set() {
    let text =
        (0..200).map(|step| format!("{},{},{},{}\n", f64::from(step) / 50.0, step % 7 - 3, step % 5 - 2, step % 3 - 1));
    let mut study = Study::default();
    study.add(open("log.csv", "time,a (gal),b (gal),c (gal)\n".to_owned() + &text.collect::<String>()).ready);
    assert!(study.files.pairs().is_empty());
    assert!(curves(&study).notes().iter().any(|note| note.contains("channels 1, 2, 3 are not known")));
    let ids = channel_ids(&study.files);
    study.files.set_direction(ids[0], Direction::Vertical);
    assert_eq!(study.files.partner(ids[1]), Some(ids[2]));
    study.files.set_direction(ids[1], Direction::Azimuth(10.0));
    study.files.set_direction(ids[2], Direction::Azimuth(100.0));
    assert!(!curves(&study).notes().iter().any(|note| note.contains("not known")));
    study.files.set_direction(ids[2], Direction::Azimuth(190.0));
    assert!(study.files.pairs().is_empty());
}

#[test]
fn a_unit_keeps_its_factor_or_is_a_question() {
    for (name, pga_g) in [("percent_g.csv", 0.03597), ("milli_g.csv", 0.003597)] {
        assert_close(study(&[name]).files.channels[0].pga_cm_s2() / 980.665, pga_g, 2e-4);
    }
    let doubtful = open("a.csv", "time (s),acc (g x 100)\n0,1\n0.01,-2\n0.02,1\n").doubtful;
    assert!(doubtful[0].reading.doubts[0].contains("(“acc (g x 100)”) is not understood"));
}

#[test]
fn gravity_in_a_phones_log_is_named_and_can_be_removed() {
    let (phone, notices) = study_with(&["phone_with_gravity.csv"], &Choices::default());
    assert_eq!(phone.files.channels.len(), 3);
    assert_psa(&phone, "mean", MEAN_G / 10.0);
    assert_eq!(notices.iter().filter(|notice| notice.contains("offset of 1 g, which looks like gravity")).count(), 1);
    let (level, _) = study_with(&["phone_with_gravity.csv"], &Choices { remove_mean: true, ..Choices::default() });
    assert_close(level.files.channels[2].pga_cm_s2(), 3.0, 0.01);
}

#[test]
fn of_a_phones_two_clocks_the_one_in_seconds_is_used() {
    let reading = &batch(&["phone_two_clocks.csv"], &Choices::default()).doubtful[0].reading;
    assert_eq!(
        reading.column_choices().iter().map(ToString::to_string).collect::<Vec<_>>(),
        ["skip", "time:s", "acc", "acc", "acc"]
    );
    let (phone, _) =
        study_with(&["phone_two_clocks.csv"], &Choices { unit: Some(Unit::MetrePerS2), ..Choices::default() });
    assert_psa(&phone, "3", H1_G);
    assert_psa(&phone, "rotd50", ROTD50_G);
}

#[test]
fn each_format_gives_the_same_spectrum() {
    for name in ["record.xlsx", "record.sac", "time_increment.acc", "type_0.smc"] {
        assert_psa(&study(&[name]), "1", H1_G);
    }
    for name in ["geonet.V2A", "asa.012"] {
        assert_psa(&study(&[name]), "rotd50", ROTD50_G);
    }
}

#[test]
fn refusals_name_their_cause() {
    for (name, cause) in [
        ("110_channels.csv", "limit of 100"),
        ("cut_short.txt", "400 values were expected and 200 were found"),
        ("pairs.json", "this is JSON"),
    ] {
        assert!(batch(&[name], &Choices::default()).failures[0].to_string().contains(cause), "{name}");
    }
}

#[test]
fn a_zips_workbook_of_notes_is_passed_over() {
    let batch = batch(&["with_xlsx.zip"], &Choices::default());
    assert_eq!((batch.ready.len(), batch.failures.len()), (1, 0));
    assert!(batch.passed_over[0].ends_with("notes.xlsx."));
}

#[test]
fn a_table_can_be_read_again_after_a_study_is_saved() {
    let progress = Progress::default();
    let mut study = reopened(&study(&["seed_BH100.AT2", "percent_g.csv"]));
    let ids = channel_ids(&study.files);
    assert_eq!(study.files.channels[0].direction, Direction::FirstAxis);
    assert!(study.files.table_of(ids[0]).is_none());
    let source = study.files.table_of(ids[1]).unwrap().clone();
    let choices = Choices { columns: vec!["time:s".parse().unwrap(), "acc:gal".parse().unwrap()], ..source.choices };
    study.add(vec![finish(interpret(&source.document, &choices, TableKind::Record, &progress))]);
    assert_eq!(study.files.channels.len(), 2);
    assert_close(study.files.channels[1].pga_cm_s2(), 3.597, 2e-4);
}

#[test]
fn marking_a_block_keeps_the_factor_and_the_filter_and_is_saved() {
    let mut study = Study::default();
    let document = fixture("other/pair.csv");
    study.add(open(&document.name, &**document.bytes).ready);
    for open in &mut study.files.channels {
        open.treatment.factor = 1.5;
        open.treatment.processing.highpass_hz = Some(0.2);
    }
    let before: Vec<_> = study.files.channels.iter().map(|open| open.treatment).collect();
    let choices = Choices { cells: Some("A1:C101".parse().unwrap()), ..Choices::default() };
    study.add(vec![finish(interpret(
        &study.files.tables[0].document,
        &choices,
        TableKind::Record,
        &Progress::default(),
    ))]);
    let study = reopened(&study);
    assert_eq!(study.files.channels.iter().map(|open| open.treatment).collect::<Vec<_>>(), before);
    assert_eq!(
        (study.files.channels[0].acceleration_cm_s2.len(), study.files.tables[0].choices.cells),
        (100, choices.cells)
    );
}

#[test]
fn a_pair_stays_aligned_when_it_is_filtered_or_saved() {
    let aligned = |name: &str| {
        let mut study = study(&["../other/start_E.sac", name]);
        study.files.channels.iter_mut().for_each(|open| open.treatment.processing.highpass_hz = Some(0.2));
        curves(&reopened(&study)).find("rotd100").unwrap().result.spectrum.at(0.5).unwrap().psa_g()
    };
    assert_close(aligned("../other/start_N_early.sac"), aligned("../other/start_N_twin.sac"), 1e-3);
}
