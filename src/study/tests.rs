use std::f64::consts::TAU;

use proptest::prelude::*;

use super::*;
use crate::base::id::Id;
use crate::base::progress::{Progress, finish};
use crate::base::shared::Shared;
use crate::base::testing::{assert_close, seeded};
use crate::files::flatfile::{BuiltInFlatfile, CodedColumn, Columns, OpenFlatfile, SiteCoding};
use crate::files::opening::{Document, Holding, Opened};
use crate::files::records::Content;
use crate::files::spectra::{Asce722, OwnSpectrum};
use crate::files::table::Choices;
use crate::science::fit::{Form, Unit};
use crate::science::records::{Channel, Direction, Identity, Pair};
use crate::science::simulate::Preset;
use crate::science::spectrum::{Damping, Ordinate, Peak, Spectrum};
use crate::study::evaluation::evaluate;
use crate::study::jobs::{FitRequest, Here, Inputs, Job, ReadTable, Results};
use crate::study::settings::LinkProblem;
use crate::study::settings::tests::state;

/// Saved by the first release. It must open whole in every later one.
const VERSION_1: &str = include_str!("../../tests/fixtures/study-v1.tripartite.json");
/// The same study with a factor on its pair, saved by release e7eb635.
const VERSION_2: &str = include_str!("../../tests/fixtures/study-v2.tripartite.json");
/// The same study with start times on its pair, and with a wild last row outside the marked cells of its flatfile.
const VERSION_3: &str = include_str!("../../tests/fixtures/study-v3.tripartite.json");

/// A minute of a sine of 1 s, which is long enough for a steady resonance.
pub fn sine(name: &str, direction: Direction, amplitude_cm_s2: f64) -> Channel {
    let samples = (0..6001).map(|step| amplitude_cm_s2 * (TAU * f64::from(step) / 100.0).sin()).collect();
    let identity = Identity { name: name.into(), file: "sine.csv".into(), recording: "sine".into(), direction };
    Channel::new(identity, 0.01, samples).unwrap()
}

pub fn three_components() -> Files {
    use Direction::*;
    let mut files = Files::default();
    add(&mut files, vec![sine("N", Horizontal, 30.0), sine("Up", Vertical, 10.0), sine("E", Horizontal, 40.0)])
        .unwrap();
    files
}

pub fn add(files: &mut Files, channels: Vec<Channel>) -> Result<(), String> {
    let opened = Opened::<String> {
        document: Document::new("sine.csv", Vec::new()),
        choices: Default::default(),
        kind: Default::default(),
        is_recognised: true,
        is_agency_format: true,
        reading: Default::default(),
        notices: Vec::new(),
        result: Ok(Holding::Record(Content::Channels(channels))),
    };
    let mut study = Study { files: files.clone(), ..Study::default() };
    let added = study.add(vec![opened]);
    *files = study.files;
    added.refused.first().map_or(Ok(()), |refused| Err(refused.to_string()))
}

pub fn channel_ids(files: &Files) -> Vec<Id> {
    files.channels.iter().map(|open| open.id).collect()
}

pub fn opened(bytes: &[u8]) -> Result<(Study, Vec<LinkProblem>), String> {
    finish(Study::open(bytes.to_vec().into(), &Here, &Progress::default()))
}

pub fn saved(study: &Study) -> String {
    String::from_utf8(finish(study.save(&Here, &Progress::default())).unwrap().to_vec()).unwrap()
}

pub fn reopened(study: &Study) -> Study {
    opened(saved(study).as_bytes()).unwrap().0
}

fn open(bytes: &[u8]) -> Result<(State, Files, Vec<LinkProblem>), String> {
    opened(bytes).map(|(study, problems)| (study.state, study.files, problems))
}

fn save(state: &State, files: &Files) -> String {
    saved(&Study { state: state.clone(), files: files.clone() })
}

#[test]
fn pairs_skip_verticals_and_follow_removals() {
    let mut files = three_components();
    let ids = channel_ids(&files);
    assert_eq!(files.pairs(), [Pair::new(0, 2)]);
    assert!(files.pair(ids[0], Some(ids[1])).is_err());
    files.remove(|id| id == ids[1]);
    assert_eq!(files.pairs(), [Pair::new(0, 1)]);
    files.pair(ids[2], None).unwrap();
    add(&mut files, vec![sine("Up", Direction::Vertical, 1.0)]).unwrap();
    assert_eq!(files.pairs(), []);
}

#[test]
fn a_table_that_is_read_again_keeps_its_factor_its_filter_and_its_row() {
    let samples = (0..200).map(|step| format!("{},{}\n", f64::from(step) / 50.0, step % 7 - 3));
    let table =
        Document::new("log.csv", ("time (s),acc (gal)\n".to_owned() + &samples.collect::<String>()).into_bytes());
    let read = |roles: &str| {
        let choices =
            Choices { columns: roles.split(',').map(|role| role.parse().unwrap()).collect(), ..Choices::default() };
        vec![finish(ReadTable { document: table.clone(), choices }.run(&Progress::default()))]
    };
    let mut study = Study::default();
    study.add(read("time:s,acc:gal"));
    add(&mut study.files, vec![sine("Later", Direction::Vertical, 1.0)]).unwrap();
    study.files.channels[0].treatment.factor = 2.5;
    study.files.channels[0].treatment.processing.highpass_hz = Some(0.2);
    let before = study.files.clone();

    study.add(read("time:s,acc:m/s2"));
    assert_eq!(channel_ids(&study.files), channel_ids(&before));
    assert_eq!(study.files.channels[0].treatment, before.channels[0].treatment);
    assert_close(study.files.channels[0].pga_cm_s2(), 300.0, 1e-12);
}

#[test]
fn a_batch_past_the_limit_adds_nothing() {
    let mut files = three_components();
    let error = add(&mut files, vec![sine("N", Direction::Horizontal, 1.0); 98]).unwrap_err();
    assert!(error.to_string().contains("limit of 100") && files.channels.len() == 3);
}

#[test]
fn a_study_comes_back_bit_for_bit() {
    let saved_state = state("m=7&soil=own&pin=m:6;label:Mine&sim=m:6;d:20;seed:9");
    let mut files = three_components();
    let spectrum = Spectrum {
        pga_g: Some(Peak::exact(0.4)),
        ..[Ordinate::from_psa(0.3, 1.0), Ordinate::from_psa(2.0, 0.1)].into_iter().collect()
    };
    files.spectra.push(open_files::OpenSpectrum::from(OwnSpectrum {
        name: "Site \"A\"".into(),
        spectrum,
        damping: Some(Damping::from_percent(2.0)),
        asce7_22: Some(Asce722::Mcer),
    }));
    files.column = Some(Shared::new(Preset::Upper60m.column()));
    let flatfile = finish(BuiltInFlatfile::Simulated.make(&Progress::default())).unwrap();
    let site = Some(CodedColumn { column: 3, coding: SiteCoding::Vs30 });
    let columns = Some(Columns { site, ..flatfile.columns_for(Form::Bj91) });
    files.flatfile = Some(OpenFlatfile { columns, response: 5, unit: Some(Unit::Inch), ..flatfile });

    let (state, read, problems) = open(save(&saved_state, &files).as_bytes()).unwrap();
    assert_eq!((state, problems, &read.pairs()), (saved_state, Vec::new(), &files.pairs()));
    assert!(read.channels.iter().map(|channel| &**channel).eq(files.channels.iter().map(|channel| &**channel)));
    assert_eq!((&*read.spectra[0].own, read.column.as_deref()), (&*files.spectra[0].own, files.column.as_deref()));
    let before = files.flatfile.unwrap();
    let after = read.flatfile.unwrap();
    assert_eq!(
        (&*after.table, after.columns, after.response, after.unit),
        (&*before.table, columns, 5, Some(Unit::Inch))
    );
}

#[test]
fn a_long_record_is_saved_and_opened_in_pieces_whatever_its_name() {
    let name = r#"{"run":0} "samples": "AAAA""#;
    let long =
        Channel { acceleration_cm_s2: (1..300_002).map(f64::from).collect(), ..sine(name, Direction::Vertical, 1.0) };
    let mut files = Files::default();
    add(&mut files, vec![long]).unwrap();
    let saved = save(&State::default(), &files);
    // Another program may lay it out afresh, and escape the slashes of its base64.
    let laid_out = serde_json::to_string_pretty(&serde_json::from_str::<serde_json::Value>(&saved).unwrap()).unwrap();
    for text in [&saved, &laid_out, &saved.replace('/', "\\/")] {
        assert!(*open(text.as_bytes()).unwrap().1.channels[0] == *files.channels[0]);
    }
}

#[test]
fn a_study_keeps_the_worked_example() {
    let example = finish(BuiltInFlatfile::Example.make(&Progress::default())).unwrap();
    let files = Files { flatfile: Some(OpenFlatfile { response: 6, ..example.clone() }), ..Files::default() };
    let (read_state, read, _) = open(save(&state("model=fit&example=on"), &files).as_bytes()).unwrap();
    let FitData::Open(after) = FitData::of(&read_state, &read) else { panic!("no flatfile is open") };
    assert!(after.is_example() && !read.has_own_files());
    assert_eq!((&*after.table, after.response), (&*example.table, 6));
}

#[test]
fn version_1_opens_whole() {
    let (state, files, problems) = open(VERSION_1.as_bytes()).unwrap();
    assert!(problems.is_empty());
    assert_eq!(
        (state.scenario.magnitude, state.pins[0].label.as_str(), state.records.scale),
        (7.0, "Near, on rock", 2.0)
    );
    assert_eq!((files.channels.len(), &files.pairs()[..]), (2, &[Pair::new(0, 1)][..]));
    assert_close(files.channels[1].pga_cm_s2(), 40.0, 1e-9);
    assert_close(files.spectra[0].own.spectrum.at(1.0).unwrap().psa_g(), 0.5, 1e-9);
    assert_close(files.column.unwrap().vs30_m_s(), 30.0 / (10.0 / 200.0 + 20.0 / 800.0), 1e-9);
    // Its flatfile follows log y = −1 + 0.25 M − log r − 0.002 r exactly, with h = 6 km.
    let fit = finish(FitRequest::new(&files.flatfile.unwrap(), &state.fit).run(&Progress::default())).unwrap();
    assert_close(fit.parameter("beta").unwrap(), 0.25, 1e-4);
    assert_close(fit.parameter("h").unwrap(), 6.0, 1e-3);
}

#[test]
fn version_2_opens_with_its_factors() {
    let (_, files, problems) = open(VERSION_2.as_bytes()).unwrap();
    assert!(problems.is_empty());
    assert_eq!(Vec::from_iter(files.channels.iter().map(|open| open.treatment.factor)), [1.5, 1.5]);
}

#[test]
fn version_3_opens_with_its_start_times_and_its_marked_cells() {
    let (state, files, problems) = open(VERSION_3.as_bytes()).unwrap();
    assert!(problems.is_empty());
    assert_eq!(files.channels[1].samples_after(&files.channels[0]), 2);
    let fit = finish(FitRequest::new(&files.flatfile.unwrap(), &state.fit).run(&Progress::default())).unwrap();
    assert_close(fit.parameter("beta").unwrap(), 0.25, 1e-4);
}

#[test]
fn a_newer_version_is_refused_whatever_it_holds() {
    let why = open(br#"{"format": "tripartite-study", "version": 4, "channels": 7}"#).unwrap_err();
    assert_eq!(why, "it is a version 4 study, saved by a newer Tripartite; this one reads up to version 3");
}

#[test]
fn data_that_end_inside_a_number_or_a_point_are_refused() {
    let points = "AAAAAAAAAACamZmZmZnZP5qZmZmZmck/3KGiZS03P0AAAAAAAADwPymlhV98glNA";
    // Of these 48 bytes, the first cut leaves four numbers and a byte, and the second leaves three numbers.
    for characters in [44, 32] {
        let why = open(VERSION_2.replace(points, &points[..characters]).as_bytes()).unwrap_err();
        assert!(why.contains("some of its data are missing"), "{why}");
    }
}

#[test]
fn a_study_saved_again_by_an_editor_still_opens() {
    let utf16: Vec<u8> =
        format!("\u{feff}{}", VERSION_1.replace('\n', "\r\n")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert!(is_study(&utf16) && !is_study(b"time,acc\n0,0"));
    assert_eq!(open(&utf16).unwrap().0, open(VERSION_1.as_bytes()).unwrap().0);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_damaged_study_is_refused_or_usable(at in any::<prop::sample::Index>(), byte in 32u8..127, cut in prop::bool::weighted(0.1)) {
        let mut bytes = VERSION_1.as_bytes().to_vec();
        let at = at.index(bytes.len());
        bytes[at] = byte;
        bytes.truncate(if cut { at } else { bytes.len() });
        match open(&bytes) {
            Ok((state, files, _)) => {
                let evaluation = evaluate(Inputs::new(&state, &files), &Results::default());
                prop_assert!(!evaluation.csv("", None).contains(",NaN"));
            }
            Err(why) => prop_assert!(why.len() > 10),
        }
    }
}
