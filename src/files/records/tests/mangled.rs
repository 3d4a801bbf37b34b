//! Damaged files give a message or usable numbers, never a panic or a NaN.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::samples::{asa, cosmos, csmip, csv, cwb, esm, geonet, knet, peer, rows, sac, smc};
use super::*;
use crate::base::testing::seeded;
use crate::science::spectrum::Damping;

const SPLINTERS: [&str; 16] =
    ["", "\n", " ", ",", ";", "\"", "-", ".", "0", "99999999999", "e308", "e-320", "NaN", "é", "\0", "("];

fn files() -> Vec<Vec<u8>> {
    let values = shaking(100, 1.0);
    let few = &values[40..52];
    let texts = [
        peer(few, "90"),
        csmip(few, "Up"),
        smc(few, "90"),
        cosmos(few, "Up"),
        esm(few, "HNE"),
        knet(&values, "3"),
        csv(few),
        "12 points, dt 0.01 s\n".to_owned() + &rows(few, 4, |value| format!("{value:8.3}")),
        geonet(few, "S16W"),
        asa(few, &["V", "N00E", "N90E"]),
        cwb(few),
        smc(few, "90").replace("2 CORRECTED ACCELEROGRAM", "0 UNKNOWN"),
    ];
    texts.into_iter().map(String::into_bytes).chain([sac(few, "HNE", &[])]).collect()
}

fn assert_usable_or_refused(bytes: &[u8]) {
    let progress = Progress::default();
    match open_with(bytes, Choices { dt_s: Some(0.01), ..IN_G }) {
        Ok(Content::Channels(channels)) => {
            for channel in &channels {
                let extras = Extras { absolute: true, energy: true };
                let at = finish(response(channel, &[1.0], Damping::STANDARD, extras, &progress))[0];
                let motion = finish(ground_motion(channel, &progress));
                assert!((at.sd_cm + at.ev_cm_s().unwrap() + motion.pgd_cm + motion.duration_5_95_s()).is_finite());
            }
        }
        Ok(Content::Incomplete(_)) => panic!("the choices answer every question"),
        Err(error) => assert!(!error.to_string().is_empty()),
    }
}

#[test]
fn a_file_cut_anywhere_is_usable_or_refused() {
    for file in files() {
        (0..file.len()).for_each(|length| assert_usable_or_refused(&file[..length]));
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_mangled_file_is_usable_or_refused(
        mut file in select(files()),
        edits in prop::collection::vec((any::<Index>(), 0..12_usize, select(&SPLINTERS[..])), 1..5),
    ) {
        for (place, length, splinter) in edits {
            let start = place.index(file.len() + 1);
            file.splice(start..file.len().min(start + length), splinter.bytes());
        }
        assert_usable_or_refused(&file);
    }

    #[test]
    fn sac_with_any_words_in_its_header_is_usable_or_refused(
        changes in prop::collection::vec((select(&[0_usize, 3, 5, 57, 58, 71, 76, 79, 85, 86, 93, 105][..]), any::<[u8; 4]>()), 1..3),
    ) {
        assert_usable_or_refused(&sac(&shaking(12, 1.0), "HNE", &changes));
    }

    #[test]
    fn any_label_has_a_direction_that_reads_back(label in "[NSEWHZnsewo0-9 .,:(°ñ東/-]{0,8}") {
        for direction in [Direction::of_component(&label), Direction::named_in(&label)] {
            prop_assert_eq!(direction.to_string().parse(), Ok(direction));
        }
    }

    #[test]
    fn any_small_table_is_usable_or_refused(text in "((time|acc|psa|freq|dt|-?[0-9]{1,2}|0\\.0[0-9])?[ ,\n\n]){0,30}") {
        assert_usable_or_refused(text.as_bytes());
    }
}
