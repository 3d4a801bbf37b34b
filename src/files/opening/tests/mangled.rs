//! Whatever a damaged file is taken for, it gives a message or a reading, never a panic.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::base::choice::Choice;
use crate::base::testing::seeded;
use crate::files::records::tests::samples::{csv, peer, zip};

const SPLINTERS: [&str; 12] = ["", "\n", " ", ",", "\"", "-", ".", "0", "e308", "NaN", "é", "\0"];

fn files() -> Vec<Vec<u8>> {
    let values = [1.0, -20.0, 30.0, -4.0, 5.0];
    let tables = [csv(&values), "period;psa (g)\n0;0,4\n0,2;1\n2;0,25\n".into(), "h,vs,q\n5,200,10\n0,900,50\n".into()];
    let archive = zip(&[("a", peer(&values, "90").as_bytes()), ("b", tables[1].as_bytes())]);
    let workbook = fixture("workbooks/sheets.xlsx").bytes.to_vec();
    tables.into_iter().map(String::into_bytes).chain([archive, workbook]).collect()
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_mangled_file_is_opened_or_asked_about_or_refused(
        mut file in select(files()),
        edits in prop::collection::vec((any::<Index>(), 0..12_usize, select(&SPLINTERS[..])), 1..4),
        expected in select(TableKind::ALL),
    ) {
        for (place, length, splinter) in edits {
            let start = place.index(file.len() + 1);
            file.splice(start..file.len().min(start + length), splinter.bytes());
        }
        let batch = open_as("test", &file, &Choices::default(), expected);
        prop_assert!(batch.ready.len() + batch.doubtful.len() + batch.failures.len() > 0);
        prop_assert!(batch.ready.iter().all(|opened| opened.result.is_ok() && opened.reading.doubts.is_empty()));
    }
}
