//! Any file, on any page, goes where it belongs.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::base::choice::Choice;
use crate::base::testing::{seeded, shared};
use crate::study::Study;

const CLEAN: [(&str, TableKind); 10] = [
    ("records/percent_g.csv", TableKind::Record),
    ("records/phone_with_gravity.csv", TableKind::Record),
    ("records/record.xlsx", TableKind::Record),
    ("records/geonet.V2A", TableKind::Record),
    ("spectra/peer_search_results.csv", TableKind::Spectrum),
    ("spectra/along_the_row.csv", TableKind::Spectrum),
    ("spectra/usgs_asce7-22.json", TableKind::Spectrum),
    ("soil/five_columns.txt", TableKind::Soil),
    ("soil/no_damping.csv", TableKind::Soil),
    ("flatfiles/esm.csv", TableKind::Flatfile),
];

fn open_on(path: &str, expected: TableKind) -> FileBatch {
    let file = fixture(path);
    open_as(&file.name, &**file.bytes, &Choices::default(), expected)
}

#[test]
fn a_clean_file_opens_as_what_it_is_with_no_question() {
    for (path, kind) in CLEAN {
        for &expected in TableKind::ALL {
            assert_eq!(
                open_on(path, expected).ready.iter().map(|opened| opened.kind).collect::<Vec<_>>(),
                [kind],
                "{path}"
            );
        }
    }
}

#[test]
fn a_spectrum_without_headings_is_a_question_and_never_an_accelerogram() {
    let long: String = (0..=10_000)
        .map(|step| f64::from(step) / 1000.0)
        .map(|t| format!("{t} {}\n", (0.4 + 6.0 * t).min(1.0).min(0.5 / t)))
        .collect();
    let in_g = Choices { unit: Some(crate::files::table::Unit::G), ..Choices::default() };
    for text in [long.as_str(), "0\t0.4\n0.1\t1\n0.5\t1\n1\t0.5\n"] {
        for choices in [&Choices::default(), &in_g] {
            assert_eq!(open_as("a.txt", text, choices, TableKind::Record).doubtful[0].kind, TableKind::Spectrum);
        }
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn real_plain_records_stay_records_on_every_page() {
    for entry in std::fs::read_dir(shared("records/plain")).unwrap() {
        let bytes = std::fs::read(entry.unwrap().path()).unwrap();
        for &expected in TableKind::ALL {
            let batch = open_as("a", &bytes, &Choices::default(), expected);
            assert_eq!(batch.ready.iter().chain(&batch.doubtful).next().unwrap().kind, TableKind::Record);
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_mangled_file_opens_is_asked_about_or_is_refused(
        (path, _) in select(&CLEAN[..]),
        kind in prop::option::of(select(TableKind::ALL)),
        edits in prop::collection::vec((any::<Index>(), 0..40_usize, "[-0-9.,;\n\t e\"(]{0,4}"), 0..4),
    ) {
        let mut bytes = fixture(path).bytes.to_vec();
        for (place, length, splinter) in edits {
            let start = place.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + length), splinter.bytes());
        }
        let batch = open_as(path, bytes, &Choices { kind, ..Choices::default() }, TableKind::Record);
        prop_assert!(batch.ready.len() + batch.doubtful.len() + batch.failures.len() > 0);
        for holding in batch.ready.iter().chain(&batch.doubtful).filter_map(|opened| opened.result.as_ref().ok()) {
            let svg = crate::charts::figures::preview(holding).map(|chart| crate::charts::drawing::Sheet::new("", &[chart], &[], &[]).to_svg());
            prop_assert!(!svg.unwrap_or_default().contains("NaN"));
        }
        Study::default().add(batch.ready);
    }
}

#[test]
fn a_file_that_is_too_large_or_empty_is_refused() {
    assert_eq!(refusal(vec![b' '; 50_000_001]), "the file is larger than the limit of 50 MB");
    assert_eq!(refusal(" \n"), "the file is empty");
}
