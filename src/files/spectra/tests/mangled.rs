//! No input panics, or gives a spectrum that cannot be drawn.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::base::choice::Choice;
use crate::base::testing::seeded;

const FILES: &[&str] = &[
    "along_the_row.csv",
    "by_frequency.ars",
    "markup_in_heading.csv",
    "no_heading.txt",
    "notes_in_first_row.csv",
    "peer_search_results.csv",
    "two_blocks.txt",
    "usgs_asce7-22.json",
];
const PIECES: &[&str] = &[
    "",
    "\n",
    "\n",
    ",",
    ",",
    ";",
    "\t",
    " ",
    "\"",
    "#",
    "(",
    ")",
    "<",
    "-",
    ".",
    "%",
    "0",
    "1",
    "0.5",
    "1e308",
    "1e-320",
    "NaN",
    "PGA",
    "SA(",
    "T",
    "Hz",
    "period",
    "psv (m/s)",
    "ξ=",
    "ₐ",
    "İ",
    "周期",
    "\n1,2\n",
];

fn check(text: &str, choices: &Choices) {
    judge(text);
    let Interpreted { result, .. } = read_with("a", text, choices);
    let Ok(spectra) = result else { return };
    assert!((1..=MOST_SPECTRA).contains(&spectra.len()));
    for (index, own) in spectra.iter().enumerate() {
        assert!(own.spectrum.periods().is_sorted_by(|a, b| a < b));
        assert!(own.spectrum.ordinates.iter().all(|at| at.sd_cm().is_normal() && at.psa_g().is_normal()));
        assert!(own.damping.is_none_or(|damping| damping.percent().is_finite()));
        assert!(!names(&spectra[..index]).contains(&own.name.as_str()));
    }
}

fn any_choices() -> impl Strategy<Value = Choices> {
    let column = (select(crate::files::table::TableKind::Spectrum.roles()), proptest::option::of(select(Unit::ALL)));
    prop_oneof![Just(Choices::default()), proptest::collection::vec(column, 1..6).prop_map(|columns| choose(&columns))]
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn mangled_files_are_read_or_refused(
        file in select(FILES),
        edits in proptest::collection::vec((any::<Index>(), 0..8_usize, select(PIECES)), 1..5),
        choices in any_choices(),
    ) {
        let mut text: Vec<char> = fixture(file).chars().collect();
        for (at, removed, piece) in edits {
            let at = at.index(text.len() + 1);
            text.splice(at..(at + removed).min(text.len()), piece.chars());
        }
        check(&text.into_iter().collect::<String>(), &choices);
    }

    #[test]
    fn jumbles_are_read_or_refused(pieces in proptest::collection::vec(select(PIECES), 0..60), choices in any_choices()) {
        check(&pieces.concat(), &choices);
    }
}

#[test]
fn extreme_shapes_stay_within_the_limits() {
    for text in
        ["1,".repeat(50_000), "a\n1,2\n".repeat(5000), "1 1\n2 1\n3 1\n".repeat(3000), "\n".repeat(500_000) + "1,2"]
    {
        check(&text, &Choices::default());
        assert!(open(&text).reading.columns.len() <= layout::MOST_COLUMNS_OFFERED);
    }
}
