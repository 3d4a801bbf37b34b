//! GeoNet, ASA and CWB on generated files, and the formats that are only named.

use super::samples::{asa, cosmos, csmip, cwb, esm, geonet};
use super::*;

const TRIPLET: [&str; 3] = ["V", "N00E", "N90E"];

fn values() -> Vec<f64> {
    shaking(300, 1.0).into_iter().map(f64::round).collect()
}

fn files() -> [String; 3] {
    [geonet(&values(), "Up"), asa(&values(), &TRIPLET), cwb(&values())]
}

#[test]
fn each_gives_back_what_was_written_however_it_is_saved() {
    for text in files() {
        for saved in
            [text.to_lowercase(), text.to_uppercase(), text.replace('\n', "\r\n\r\n"), format!("My copy\n{text}\x1A")]
        {
            let Record { channels, notices } = record(saved);
            channels.iter().for_each(|channel| assert_samples(channel, &values()));
            assert_eq!((channels[0].dt_s, channels[0].direction, notices), (0.01, Direction::Vertical, vec![]));
        }
    }
}

#[test]
fn fields_that_touch_are_parted() {
    let strong = [-1102.4, -1500.0, 3.0, -1000.1];
    let channel = record(geonet(&strong, "N28W")).channels.remove(0);
    assert_samples(&channel, &strong);
    crate::base::testing::assert_within(channel.integrals.velocity_cm_s[1], -150.0, 1e-9);
}

#[test]
fn a_cut_or_damaged_file_is_refused() {
    for text in files() {
        for cut in [&text[..text.len() / 2], &text[..text.len() - 2]] {
            assert!(refusal(cut).starts_with("the file is cut short: 300 values"), "{}", refusal(cut));
        }
        let mut lines: Vec<&str> = text.lines().collect();
        let near_end = lines.len() - 3;
        lines[near_end] = "NaN NaN";
        assert!(refusal(lines.join("\n")).contains("NaN NaN"));
    }
}

#[test]
fn the_limits_hold() {
    let [geonet, asa_text, cwb] = files();
    let too_long = [
        geonet.replace("     300", " 2000001"),
        asa_text.replace("/300", "/2000001"),
        cwb.replace("(sec): 3", "(sec): 20001"),
    ];
    too_long.iter().for_each(|text| assert!(refusal(text).contains("limit of 2,000,000")));
    for text in
        [geonet.replace("0.0100", "0.2500"), asa_text.replace("/0.01", "/0.25"), cwb.replace("(Hz): 100", "(Hz): 4")]
    {
        assert!(refusal(text).contains("0.25 s is outside the limits"));
    }
    for text in [geonet.repeat(101), asa_text.repeat(34), cwb.repeat(34)] {
        assert!(refusal(text).contains("limit of 100"));
    }
}

#[test]
fn each_sensor_of_an_asa_file_has_its_own_pair() {
    let channels = record(asa(&values(), &["N00E", "V", "N90E", "N90E", "V", "N00E"])).channels;
    assert_eq!(pairs(&channels), [Pair::new(0, 2), Pair::new(3, 5)]);
}

#[test]
fn cwb_times_are_checked_against_the_rate() {
    let Record { channels, notices } = record(cwb(&values()).replace("(Hz): 100", "(Hz): 50"));
    crate::base::testing::assert_close(channels[0].dt_s, 0.01, 1e-9);
    assert!(notices[0].contains("the times were followed"));
    assert!(refusal(cwb(&values()).replace("\n     2.990", "\n     3.500")).contains("not evenly spaced near 2.98 s"));
}

#[test]
fn a_warning_in_any_header_is_passed_on() {
    let values = values();
    let warned = [
        (asa(&values, &TRIPLET).replace("COMENTARIOS:", "COMENTARIOS:\nRegistro incompleto"), "Registro incompleto"),
        (cwb(&values).replace("(corr)", "(uncorr)"), "DCoffset(uncorr)"),
        (geonet(&values, "Up").replace("Component", "Record is clipped\nComponent"), "Record is clipped"),
        (csmip(&values, "Up").replace("Hill\n", "Hill\nCaution: spikes\n"), "Caution: spikes"),
        (cosmos(&values, "Up").replace("follow\n", "follow\n| Sensor malfunction\n"), "Sensor malfunction"),
        (esm(&values, "HNE").replace("USER5: ", "LATE/NORMAL_TRIGGERED: LT"), "TRIGGERED: LT"),
    ];
    for (text, warning) in warned {
        assert!(record(text).notices.iter().any(|notice| notice.contains(warning)), "{warning}");
    }
}

#[test]
fn what_is_not_read_is_named() {
    let binary = |start: &[u8]| [start, &[0; 512]].concat();
    let files = [
        (binary(b"000001D HILL   HNZXX\x07\xD3\0\x02\x03\x04"), "a miniSEED waveform"),
        (binary(b"MS\x03"), "a miniSEED waveform"),
        (binary(b"000001V 0100093 2.412"), "a SEED volume"),
        (binary(b"K\x01\x01\x14\0\0\0\x01\x07\xF8\0\0\0\0\0\0KMI"), "a Kinemetrics EVT"),
        ("BEGIN GSE2.0\nWID2 2003/01/02 03:04:00.000 HILL HNZ CM6 3 100.0\nDAT2\nVkF\n".into(), "a GSE waveform"),
        (
            ("0.01 -1.0 1.0 -12345.00 -12345.00\n".to_owned() + &" -12345.00".repeat(5)).into(),
            "a SAC file in its alphanumeric",
        ),
        (
            geonet(&values(), "Up").replace("Corrected", "Uncorrected").into(),
            "an uncorrected accelerogram; open the .V2A",
        ),
        (cosmos(&values(), "Up").replace("Corrected", "Uncorrected").into(), "an uncorrected accelerogram"),
        ("Uncorrected Accelerogram Data   Processed: 01/03/03\n1 2\n".into(), "an uncorrected accelerogram"),
    ];
    for (bytes, name) in files {
        let error = open_with(bytes, Choices::default()).map(|_| ()).expect_err(name);
        assert!(matches!(error, OpenError::Record(ReadError::WrongKind { .. }) | OpenError::NotText(_)), "{error}");
        assert!(error.to_string().starts_with(&format!("this is {name}")), "{error}");
    }
}
