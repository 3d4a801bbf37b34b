use super::samples::{peer, zip};
use super::*;

fn outcomes(bytes: &[u8]) -> Vec<String> {
    let describe = |opened: Opened| match opened.result {
        Ok(_) => opened.name,
        Err(error) => format!("{}: {error}", opened.name),
    };
    finish(read("all.zip", bytes, Hints::default(), &Progress::default())).into_iter().map(describe).collect()
}

#[test]
fn good_members_load_and_the_others_are_listed() {
    let good = peer(&shaking(50, 1.0), "90");
    let inner = zip(&[("b.AT2", good.as_bytes())]);
    let members =
        [("x/a.AT2", good.as_bytes()), ("__MACOSX/x/._a.AT2", b"\0\x05"), ("inner.zip", &inner), ("c.pdf", b"%PDF-")];
    assert_eq!(outcomes(&zip(&members)), ["x/a.AT2", "b.AT2", "c.pdf: this is a PDF document, not a text file"]);
}

#[test]
fn a_member_larger_than_a_pause_unpacks_whole() {
    let values = shaking(60_000, 1.0);
    assert_samples(&record(zip(&[("a.AT2", peer(&values, "90").as_bytes())])).channels[0], &values);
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

#[test]
fn a_workbook_is_not_unpacked() {
    assert!(refusal(zip(&[("xl/workbook.xml", b"<workbook/>")])).starts_with("this is an Excel workbook"));
}
