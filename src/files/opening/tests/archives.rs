use super::*;
use crate::base::testing::fractions_at_pauses;
use crate::files::records::Content;
use crate::files::records::tests::samples::{peer, zip};
use crate::files::records::tests::{assert_samples, shaking};

fn outcomes(bytes: &[u8]) -> Vec<String> {
    let batch = open("all.zip", bytes);
    let names = batch.ready.into_iter().map(|opened| opened.document.name);
    names.chain(batch.failures.iter().map(ToString::to_string)).chain(batch.passed_over).collect()
}

#[test]
fn good_members_load_and_the_others_are_listed() {
    let good = peer(&shaking(50, 1.0), "90");
    let inner = zip(&[("b.AT2", good.as_bytes())]);
    let members =
        [("x/a.AT2", good.as_bytes()), ("__MACOSX/x/._a.AT2", b"\0\x05"), ("inner.zip", &inner), ("c.pdf", b"%PDF-")];
    assert_eq!(
        outcomes(&zip(&members)),
        ["x/a.AT2", "b.AT2", "all.zip: passed over, as holding no corrected accelerogram or usable table: c.pdf."]
    );
    assert_eq!(outcomes(&zip(&[("c.pdf", b"%PDF-")])), ["c.pdf: this is a PDF document, not a text file"]);
}

#[test]
fn a_damaged_record_in_a_zip_is_never_passed_over() {
    let good = peer(&shaking(50, 1.0), "90");
    let listed = outcomes(&zip(&[("a.AT2", good.as_bytes()), ("b.AT2", &good.as_bytes()[..good.len() - 200])]));
    assert!(listed[1].starts_with("b.AT2: the file is cut short"), "{listed:?}");
}

#[test]
fn a_member_larger_than_a_pause_unpacks_whole() {
    let values = shaking(60_000, 1.0);
    let batch = open("a.zip", zip(&[("a.AT2", peer(&values, "90").as_bytes())]));
    let Ok(Holding::Record(Content::Channels(channels))) = &batch.ready[0].result else { panic!("no record") };
    assert_samples(&channels[0], &values);
}

#[test]
fn progress_does_not_fall_between_unpacking_and_reading() {
    let record = peer(&shaking(60_000, 1.0), "90");
    let files = vec![Document::new("a.zip", zip(&[("a.AT2", record.as_bytes()), ("b.AT2", record.as_bytes())]))];
    let instructions = Instructions::default();
    let progress = Progress::default();
    let work = open_files(files, &instructions, &progress);
    let fractions = fractions_at_pauses(work, &progress);
    assert!(fractions.len() > 4 && fractions.is_sorted(), "{fractions:?}");
}

#[test]
fn damage_is_noticed() {
    let good = peer(&shaking(50, 1.0), "90");
    let mut bytes = zip(&[("a", good.as_bytes()), ("b", good.as_bytes())]);
    assert_eq!(outcomes(&bytes[..bytes.len() / 2]), ["all.zip: the zip is damaged or cut short"]);
    let digit = bytes.windows(5).position(|window| window == b".0100").unwrap() + 2;
    bytes[digit] = b'2';
    assert_eq!(outcomes(&bytes), ["a", "b: the zip is damaged or cut short"]);
}

#[test]
fn limits_hold_across_members() {
    let mut bytes = zip(&[("a", b"1"), ("b", b"2")]);
    let entries: Vec<usize> = (0..bytes.len()).filter(|&at| bytes[at..].starts_with(b"PK\x01\x02")).collect();
    for entry in entries {
        // The unpacked size in the central directory.
        bytes[entry + 24..entry + 28].copy_from_slice(&30_000_000_u32.to_le_bytes());
    }
    assert_eq!(outcomes(&bytes), ["all.zip: the zip unpacks to more than the limit of 50 MB"]);

    let sixty = peer(&[1.0, 2.0], "90").repeat(60);
    let listed = outcomes(&zip(&[("a", sixty.as_bytes()), ("b", sixty.as_bytes())]));
    assert_eq!(listed, ["a", "b: that makes more channels than the limit of 100 open at once"]);

    let nested = (0..4).fold(sixty.into_bytes(), |inner, _| zip(&[("z", &inner)]));
    assert!(outcomes(&nested)[0].contains("inside too many other zips"));
}

/// Overwrites a field of the only member's entry in the central directory.
fn with_directory_field(mut zip: Vec<u8>, offset: usize, value: &[u8]) -> Vec<u8> {
    let entry = zip.windows(4).rposition(|window| window == b"PK\x01\x02").unwrap();
    zip[entry + offset..][..value.len()].copy_from_slice(value);
    zip
}

#[test]
fn a_member_must_have_its_declared_size() {
    const UNPACKED_SIZE: usize = 24;
    let bytes = zip(&[("a", &vec![b'0'; 1_000_000])]);
    for declared in [0_u32, 1000, 999_999, 1_000_001] {
        let bytes = with_directory_field(bytes.clone(), UNPACKED_SIZE, &declared.to_le_bytes());
        assert_eq!(outcomes(&bytes), ["a: the zip is damaged or cut short"]);
    }
}

#[test]
fn zips_that_cannot_be_unpacked_say_why() {
    const FLAGS: usize = 8;
    const METHOD: usize = 10;
    const BZIP2: u8 = 12;
    let bytes = zip(&[("a", b"1")]);
    assert!(refusal(with_directory_field(bytes.clone(), FLAGS, &[1])).contains("protected by a password"));
    assert!(refusal(with_directory_field(bytes, METHOD, &[BZIP2])).contains("other than Deflate"));
    assert_eq!(refusal(zip(&[])), "the zip holds no files");

    let names: Vec<String> = (0..=10_000).map(|number| number.to_string()).collect();
    let members: Vec<(&str, &[u8])> = names.iter().map(|name| (name.as_str(), &[][..])).collect();
    assert_eq!(refusal(zip(&members)), "the zip has more than the limit of 10,000 entries");
}

/// Gives a member a name that the writer would refuse, of the same length.
fn renamed(mut zip: Vec<u8>, old: &[u8], new: &[u8]) -> Vec<u8> {
    while let Some(at) = zip.windows(old.len()).position(|window| window == old) {
        zip[at..at + old.len()].copy_from_slice(new);
    }
    zip
}

#[test]
fn members_of_the_same_name_all_open() {
    let good = peer(&[1.0, 2.0], "90");
    let bytes = zip(&[("a.AT2", good.as_bytes()), ("b.AT2", good.as_bytes())]);
    assert_eq!(outcomes(&renamed(bytes, b"b.AT2", b"a.AT2")), ["a.AT2", "a.AT2"]);
}

#[test]
fn a_member_may_be_named_in_shift_jis() {
    let bytes = zip(&[("kobe.AT2", peer(&[1.0, 2.0], "90").as_bytes())]);
    let (name, ..) = encoding_rs::SHIFT_JIS.encode("神戸");
    assert_eq!(outcomes(&renamed(bytes, b"kobe", &name)), ["神戸.AT2"]);
}
