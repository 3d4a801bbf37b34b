use std::io::{Cursor, Read, Write};

use proptest::prelude::*;
use proptest::sample::{Index, select};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::*;
use crate::base::progress::finish;
use crate::base::testing::seeded;
use crate::files::table::{Cell, CellKind, Sheet};

const MOST_BYTES: u64 = 10_000_000;
const XLSX: &[u8] = include_bytes!("../../../../tests/fixtures/workbooks/sheets.xlsx");
const XLS: &[u8] = include_bytes!("../../../../tests/fixtures/workbooks/sheets.xls");

fn read(bytes: &[u8]) -> Result<Vec<Worksheet>, WorkbookError> {
    finish(sheets(bytes, MOST_BYTES, &Progress::default()))
}

/// Each row's line and cells, with a number as its value.
fn rows(sheet: &Worksheet) -> Vec<String> {
    let sheet = finish(Sheet::read(&sheet.text, &Progress::default())).unwrap();
    let shown = |cell: Cell| {
        if cell.kind == CellKind::Number { format!("{:?}", cell.number().unwrap()) } else { cell.text.into() }
    };
    let rows = (0..sheet.row_count())
        .map(|row| (sheet.line(row), sheet.row(row).map(shown).collect::<Vec<String>>().join("|")));
    rows.map(|(line, cells)| format!("{line}: {cells}")).collect()
}

fn zip(parts: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        writer.start_file(name.as_str(), SimpleFileOptions::default()).unwrap();
        writer.write_all(content).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

fn parts() -> Vec<(String, Vec<u8>)> {
    let mut archive = ZipArchive::new(Cursor::new(XLSX)).unwrap();
    let part = |index| {
        let mut file = archive.by_index(index).unwrap();
        let mut content = Vec::new();
        file.read_to_end(&mut content).unwrap();
        (String::from_utf8_lossy(file.name_raw()).into_owned(), content)
    };
    (0..ZipArchive::new(Cursor::new(XLSX)).unwrap().len())
        .map(part)
        .filter(|(name, _)| !name.contains("theme"))
        .collect()
}

/// The xls file with the first occurrence of some bytes overwritten.
fn xls_with(old: &[u8], new: &[u8]) -> Vec<u8> {
    let mut bytes = XLS.to_vec();
    let at = XLS.windows(old.len()).position(|window| window == old).unwrap();
    bytes[at..at + new.len()].copy_from_slice(new);
    bytes
}

#[test]
fn both_formats_give_the_same_cells() {
    for bytes in [XLSX, XLS] {
        assert!(is_workbook(bytes));
        let sheets = read(bytes).unwrap();
        assert_eq!(
            sheets.iter().map(|sheet| sheet.name.as_str()).collect::<Vec<_>>(),
            ["Texts", "One column", "Awkward"]
        );
        assert_eq!(
            rows(&sheets[0]),
            [
                "2: |Time (s)|\"a\" (g)|b|c",
                "3: |1.234|0.5|1234.5|1,234: mark unclear",
                "5: |0.1234567890123456|1.234|1234.0|1e-20"
            ]
        );
        assert_eq!(rows(&sheets[1]), ["1: Acceleration in g", "2: 1.0", "3: -2.5", "4: 3.0"]);
        assert_eq!(
            rows(&sheets[2])[..3],
            ["1: #|date|at", "2: #NAME?|1999_08_17|2001-02-03T04:05:06.000", "3: #DIV/0!|1999_08_18|7.0"]
        );
    }
}

#[test]
fn a_record_keeps_its_samples() {
    let sheets = read(include_bytes!("../../../../tests/fixtures/workbooks/record.xlsx")).unwrap();
    let sheet = finish(Sheet::read(&sheets[0].text, &Progress::default())).unwrap();
    let is_sample = |&row: &usize| sheet.row(row).filter(|cell| cell.is_number()).count() > 1;
    assert_eq!((0..sheet.row_count()).filter(is_sample).count(), 200);
}

#[test]
fn the_limit_holds_for_the_unpacked_size_and_for_a_far_cell() {
    let most_bytes = MOST_BYTES;
    let mut padded = parts();
    padded.push(("xl/padding.xml".into(), vec![b' '; MOST_BYTES as usize]));
    assert_eq!(read(&zip(&padded)), Err(WorkbookError::TooLarge { most_bytes }));
    for far in [
        &include_bytes!("../../../../tests/fixtures/workbooks/far_cell.xlsx")[..],
        include_bytes!("../../../../tests/fixtures/workbooks/far_cell.xls"),
    ] {
        assert_eq!(read(far), Err(WorkbookError::TooManyCells { most_bytes }));
    }
}

#[test]
fn other_formats_are_named() {
    let package = |names: &[&str]| zip(&names.iter().map(|&name| (name.into(), Vec::new())).collect::<Vec<_>>());
    // An entry of the directory holds a name in 64 bytes, and then its length.
    let renamed = |name: &str| {
        let wide = |name: &str| name.bytes().flat_map(|letter| [letter, 0]).collect::<Vec<u8>>();
        let mut entry = wide(name);
        entry.resize(64, 0);
        entry.push(2 * name.len() as u8 + 2);
        xls_with(&wide("Workbook"), &entry)
    };
    for (bytes, refusal) in [
        (package(&["xl/workbook.bin"]), WorkbookError::Xlsb),
        (package(&["content.xml", "META-INF/manifest.xml"]), WorkbookError::OpenDocument),
        (package(&["word/document.xml"]), WorkbookError::Word),
        (renamed("WordDocument"), WorkbookError::Word),
        (renamed("EncryptedPackage"), WorkbookError::Password),
        (renamed("Slides"), WorkbookError::OtherOffice),
        // FilePass in place of InterfaceHdr.
        (xls_with(b"\xE1\0\x02\0", b"\x2F"), WorkbookError::Password),
    ] {
        assert!(is_workbook(&bytes));
        assert_eq!(read(&bytes), Err(refusal));
    }
    assert!(!is_workbook(&zip(&[("record.xlsx".into(), XLSX.into())])) && !is_workbook(b"1,2"));
}

#[test]
fn a_wrong_count_of_merged_cells_does_no_harm() {
    // calamine panics on this one.
    assert_eq!(read(&xls_with(b"\xE5\0\x0A\0\x01", b"\xE5\0\x0A\0\x09")), read(XLS));
}

#[test]
fn a_workbook_cut_short_is_read_or_refused() {
    for bytes in [XLSX, XLS] {
        (0..bytes.len()).step_by(7).for_each(|length| _ = read(&bytes[..length]));
    }
}

fn damage() -> impl Strategy<Value = Vec<(Index, u8)>> {
    prop::collection::vec((any::<Index>(), prop_oneof![any::<u8>(), select(&[0, 1, 2, 12, 0x7F, 0xFF][..])]), 1..5)
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn damaged_bytes_are_read_or_refused(file in select(&[XLS, XLS, XLS, XLSX][..]), damage in damage()) {
        let mut bytes = file.to_vec();
        damage.into_iter().for_each(|(at, byte)| *at.get_mut(&mut bytes) = byte);
        _ = read(&bytes);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn damaged_xml_is_read_or_refused(part: Index, at: Index, damage in "[-0-9A-Z<>/\"&#;=\\[é ]{0,3}|9{12}|Z{9}") {
        let mut parts = parts();
        let (_, xml) = part.get_mut(&mut parts);
        let at = at.index(xml.len());
        xml.splice(at..=at, damage.bytes());
        _ = read(&zip(&parts));
    }
}
