use encoding_rs::{BIG5, Encoding, GBK, SHIFT_JIS, WINDOWS_1252};
use proptest::prelude::*;

use super::*;
use crate::base::progress::{Progress, finish};
use crate::base::testing::seeded;
use crate::files::table::Sheet;

fn decoded(bytes: &[u8]) -> Result<String, NotText> {
    finish(decode(bytes, &Progress::default()))
}

fn sheet(text: &str) -> Sheet<'_> {
    finish(Sheet::read(text, &Progress::default())).unwrap()
}

/// The rows that hold only numbers.
fn numbers(text: &str) -> Vec<Vec<f64>> {
    let sheet = sheet(text);
    (0..sheet.row_count()).filter_map(|row| sheet.row(row).map(|cell| cell.number().ok()).collect()).collect()
}

#[test]
fn every_encoding_gives_the_same_text() {
    // Long enough to cross a pause in the middle of a character.
    let text = "Türkiye, 5 cm/s² 🌍\n".repeat(30_000);
    for marked in [text.clone(), format!("\u{FEFF}{text}")] {
        let encodings: [Vec<u8>; 5] = [
            marked.bytes().collect(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
            marked.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
        ];
        for bytes in encodings {
            assert!(decoded(&bytes).unwrap() == text);
        }
    }
    assert_eq!(decoded("（−０．５）".as_bytes()).unwrap(), "(-0.5)");
    assert_eq!(decoded(b"\x80 \x96 cm/s\xB2 \x9F").unwrap(), "€ – cm/s² Ÿ");
}

/// Each name, as the only text outside ASCII in a file, reads back as it was written.
#[track_caller]
fn assert_names_survive(encoding: &'static Encoding, names: &str) {
    let mut misread = Vec::new();
    for name in names.split(", ") {
        for text in [format!("Station: {name}\ntime,acc\n0,1\n"), format!("0,1\n0.01,2,{name}")] {
            let (bytes, _, is_lossy) = encoding.encode(&text);
            assert!(!is_lossy, "{name} is not in {}", encoding.name());
            if decoded(&bytes).as_ref() != Ok(&text) {
                misread.push(name);
            }
        }
    }
    assert!(misread.is_empty(), "{misread:?}");
}

#[test]
fn short_names_are_read_in_shift_jis() {
    assert_names_survive(
        SHIFT_JIS,
        "東京, 神戸, 仙台, 築館, 熊本, 益城, 小千谷, 輪島, 珠洲, 釧路, 八戸, 十勝, 宮古, 長岡, 柏崎, 鷹取, 石巻, 志賀, 穴水, \
         つくば, いわき, ポートアイランド, 神戸海洋気象台, K-NET築館, 東京NS, 加速度(gal)",
    );
}

#[test]
fn short_names_are_read_in_gbk() {
    assert_names_survive(
        GBK,
        "北京, 唐山, 汶川, 卧龙, 成都, 天津, 什邡八角, 绵竹清平, 鲁甸, 玉树, 昆明, 兰州, 宝兴, 江油, 茂县, 大理, 丽江, 海城, \
         九寨沟, 泸定, 门源, 迁安, 宁河, 051卧龙EW, 加速度(gal)",
    );
}

#[test]
fn short_names_are_read_in_big5() {
    assert_names_survive(
        BIG5,
        "台北, 臺北, 花蓮, 集集, 南投, 台中, 嘉義, 高雄, 宜蘭, 新竹, 美濃, 日月潭, 石岡, 霧峰, 埔里, 玉里, 池上, 羅東, 蘇澳, \
         恆春, 草嶺, 豐原, 名間國小, 台北EW, 加速度(gal)",
    );
}

#[test]
fn western_text_stays_windows_1252() {
    assert_names_survive(
        WINDOWS_1252,
        "°, ², é, ñ, ü, 90°, 20°C, 45°N 12°E, 45°N12°E, cm/s², [cm/s²], [m·s²], µm·s-2, ±2g, Nº1, Düzce, Gölcük, Ñuñoa, \
         Viña del Mar, Cañón, Concepción, México, Michoacán, Accélération, Générale, Éléments, ESTAÇÃO, estações, \
         Größe, Zürich, Äänekoski, Hveragerði, Þjórsárbrú, L’Aquila, “Kobe”, ‘g’, N–S E–W, Ávéra, Šašov, ÁLVÁN, «Béziers»",
    );
}

#[test]
fn a_name_is_found_far_into_a_file() {
    // The name also lies across a pause.
    let text = format!("{}\n 神戸\n", "0".repeat((1 << 18) - 3));
    assert!(decoded(&SHIFT_JIS.encode(&text).0).unwrap() == text);
}

#[test]
fn a_file_may_mix_utf_8_and_windows_1252() {
    let bytes = ["Düzce 神戸 ".as_bytes(), b"90\xB0 cm/s\xB2\x81"].concat();
    assert_eq!(decoded(&bytes).unwrap(), "Düzce 神戸 90° cm/s² ");
}

#[test]
fn line_ends_and_padding_bytes_are_cleaned() {
    assert_eq!(decoded(b"a\r\nb\rc\r\r\nd\r\re\n\x1A\0").unwrap(), "a\nb\nc\nd\n\ne\n  ");
}

#[test]
fn binary_files_are_named() {
    let message = |bytes: &[u8]| decoded(bytes).unwrap_err().to_string();
    assert_eq!(message(b"%PDF-1.7"), "this is a PDF document, not a text file");
    assert!(message(&(0..=255).collect::<Vec<u8>>()).contains("binary data"));
}

#[test]
fn numbers_are_read_in_every_spelling() {
    let spellings = [
        (".108E 00", 0.108),
        ("1.5D+02", 150.0),
        ("−0,25", -0.25),
        (" +3 ", 3.0),
        ("-6,00E-05", -6e-5),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1 234,5", 1234.5),
        ("1,234,567", 1_234_567.0),
        ("0,123", 0.123),
        ("1.234", 1.234),
    ];
    for (text, value) in spellings {
        assert_eq!(parse_number(text, DecimalMark::Unstated), Ok(value), "{text}");
    }
    for text in ["NaN", "inf", "1e999", "1.2.3", "1,2,3", "12 34", "5 g", "-", "1,"] {
        assert_eq!(parse_number(text, DecimalMark::Point), Err(NumberError::Malformed(text.into())));
    }
}

#[test]
fn an_ambiguous_number_is_settled_by_its_file_or_refused() {
    assert_eq!(numbers("1,234;0,5\n"), [[1.234, 0.5]]);
    assert_eq!(numbers("\"1,234\",0.5\n"), [[1234.0, 0.5]]);
    assert_eq!(numbers("1.234;0,5\n"), [[1234.0, 0.5]]);
    for (text, cell) in [("1,234\t5\n", "1,234"), ("1.234;5\n", "1.234")] {
        assert_eq!(parse_number(cell, sheet(text).dialect.mark), Err(NumberError::Ambiguous(cell.into())));
    }
}

#[test]
fn every_dialect_gives_the_same_numbers() {
    let dialects = [
        "t,a\n0,-1.5\n0.02,2.25\n",
        "0,\t-1.5\n0.02,\t2.25\n",
        "t;a\n0;-1,5\n0,02;2,25",
        "sep=|\nt|a\n0|-1.5\n0.02|2.25\n",
        "Station 9, 1940\n\nt\ta\t\n0 \t -1,5\t\n\t\t\n0,02\t2,25\t\n",
        "# a note, with \"commas\n  t   a\n  0  -1,5\n 0,02 \t2,25 # peak\n",
        "\"t\",\"a\"\n\"0\", \"-1,5\"\n\"0,02\",\"2,25\"",
        "Title,,\n,,\ntime , acc,\n0 , -1.5,\n0.02 , 2.25,\n",
        " .000E 00 -.150E 01\n .200E-01  .225E 01\n",
    ];
    for text in dialects {
        assert_eq!(numbers(text), [[0.0, -1.5], [0.02, 2.25]], "{text}");
    }
}

#[test]
fn a_decimal_comma_is_told_from_two_whole_numbers() {
    assert_eq!(numbers("0\n-0,014\n1,5\n"), [[0.0], [-0.014], [1.5]]);
    assert_eq!(numbers("10,200\n20,350\n"), [[10.0, 200.0], [20.0, 350.0]]);
}

#[test]
fn rows_keep_their_lines_and_empty_cells() {
    let sheet = sheet("name,m,d\n\n\"Loma\nPrieta, \"\"CA\"\"\",,9\n# note\nArray 9,6.9,6\n");
    let cells = |row| sheet.row(row).map(|cell| cell.text).collect::<Vec<_>>().join("|");
    let rows: Vec<_> =
        (0..sheet.row_count()).filter(|&row| !sheet.is_comment(row)).map(|row| (sheet.line(row), cells(row))).collect();
    let expected = [(1, "name|m|d"), (3, "Loma\nPrieta, \"CA\"||9"), (6, "Array 9|6.9|6")];
    assert_eq!(rows, expected.map(|(line, cells)| (line, cells.to_owned())));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_text_gives_finite_numbers_or_errors(text in "[-0-9eE.,;|\t \n\"#aé]{0,80}") {
        prop_assert!(numbers(&text).concat().iter().all(|number| number.is_finite()));
    }

    #[test]
    fn any_bytes_give_clean_text_or_an_error(bytes in prop::collection::vec(any::<u8>(), 0..40)) {
        prop_assert!(!decoded(&bytes).unwrap_or_default().contains(['\r', '\0']));
    }
}
