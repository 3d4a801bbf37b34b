//! The data centres' formats, on generated files.

use super::samples::{cosmos, csmip, esm, knet, peer, smc};
use super::*;

type Writer = fn(&[f64], &str) -> String;

/// Each with two horizontal directions and a vertical.
const FORMATS: [(Writer, [&str; 3]); 6] = [
    (peer, ["90", "360", "UP"]),
    (csmip, ["90 Deg", "360 Deg", "Up"]),
    (smc, ["90", "360", "up"]),
    (cosmos, ["90 Deg", "360 Deg", "Up"]),
    (esm, ["HNE", "HNN", "HNZ"]),
    (knet, ["E-W", "N-S", "U-D"]),
];

/// With a mean of zero, since K-NET's is removed.
fn values() -> Vec<f64> {
    let half = shaking(100, 1.0);
    half.iter().copied().chain(half.iter().map(|value| -value)).collect()
}

#[test]
fn every_format_gives_back_what_was_written_however_it_is_saved() {
    for (write, [direction, ..]) in FORMATS {
        let text = write(&values(), direction);
        let saved: [Vec<u8>; 7] = [
            text.clone().into(),
            text.to_lowercase().into(),
            text.to_uppercase().into(),
            text.replace('\n', "\r").into(),
            text.replace('\n', "\r\n\r\n").into(),
            format!("My copy\n{text}\x1A\x1A").into(),
            format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        ];
        for bytes in saved {
            let Record { channels, notices } = record(bytes);
            assert_samples(&channels[0], &values());
            assert_eq!((channels.len(), channels[0].dt_s, notices.len()), (1, 0.01, 0), "{text}");
            assert!(channels[0].name.to_lowercase().starts_with("hill, "), "{}", channels[0].name);
        }
    }
}

#[test]
fn a_station_keeps_its_name_in_a_legacy_encoding() {
    use encoding_rs::{BIG5, GBK, SHIFT_JIS, WINDOWS_1252};
    for (encoding, station) in [(SHIFT_JIS, "築館"), (GBK, "卧龙"), (BIG5, "花蓮"), (WINDOWS_1252, "Viña")] {
        for (write, [direction, ..]) in FORMATS {
            let text = write(&values(), direction).replace("Hill", station);
            let (bytes, ..) = encoding.encode(&text);
            let channel = record(bytes).channels.remove(0);
            assert!(channel.name.starts_with(&format!("{station}, ")), "{}", channel.name);
        }
    }
}

#[test]
fn joined_files_give_their_channels_and_the_horizontals_pair() {
    for (write, [east, north, up]) in FORMATS {
        let channels = record([east, up, north].map(|direction| write(&values(), direction)).concat()).channels;
        let orientations: Vec<_> = channels.iter().map(|channel| channel.direction).collect();
        assert_eq!(orientations, [Direction::Azimuth(90.0), Direction::Vertical, Direction::Azimuth(0.0)]);
        assert_eq!(pairs(&channels), [Pair::new(0, 2)]);
    }
}

#[test]
fn a_channel_pairs_neither_with_its_copy_nor_with_another_station() {
    let text = peer(&values(), "90");
    let other = peer(&values(), "0").replace("Hill", "Dale");
    assert_eq!(pairs(&record([&*text, &text, &other].concat()).channels), []);
}

#[test]
fn a_truncated_file_gives_both_counts() {
    for (write, [direction, ..]) in FORMATS {
        let text = write(&values(), direction);
        let lines: Vec<&str> = text.lines().collect();
        let message = refusal(lines[..lines.len() - 4].join("\n") + "\n");
        assert!(message.starts_with("the file is cut short: 200 values were expected and 1"), "{message}");
    }
    let text = esm(&values(), "HNE");
    assert_eq!(refusal(&text[..text.len() - 6]), "the file is cut short: 200 values were expected and 199 were found");
}

#[test]
fn a_bad_value_or_a_wrong_count_is_refused() {
    assert_eq!(
        refusal(esm(&[1.0, f64::NAN, 3.0], "HNE")),
        "3 values were expected and 1 were found before line 13, which reads \"NaN\""
    );
    assert_eq!(refusal(esm(&[1.0, 2.0], "HNE") + "3.0\n"), "the header announces 2 values, but 3 follow");
    assert_samples(&record(esm(&[1.0, 2.0], "HNE") + "0.0\n").channels[0], &[1.0, 2.0]);
}

#[test]
fn old_fortran_exponents_and_touching_fields_are_read() {
    let text =
        "ACCELERATION TIME HISTORY IN UNITS OF CM/SEC/SEC\n4 0.02 NPTS, DT\n .108E 00-.250E 01-.300E-01  .1D+02\n";
    assert_samples(&record(text).channels[0], &[0.108, -2.5, -0.03, 10.0]);
}

#[test]
fn cosmos_velocity_is_passed_over_beside_acceleration_and_refused_alone() {
    let acceleration = cosmos(&values(), "Up");
    let velocity = acceleration.replace("Corrected acceleration", "Velocity data");
    assert_eq!(record(acceleration + &velocity).channels.len(), 1);
    assert!(refusal(velocity).starts_with("this is a velocity record"));
}

#[test]
fn choices_of_step_and_unit_do_not_override_the_file() {
    let choices = Choices { dt_s: Some(0.02), ..with_unit(Unit::MetrePerS2) };
    let Record { channels, notices } = record_with(peer(&values(), "90"), choices);
    assert_samples(&channels[0], &values());
    let expected =
        ["The file's own time step of 0.01 s was used, not 0.02 s.", "The file's own unit was used, not m/s²."];
    assert_eq!(notices, expected);
}

#[test]
fn limits_are_named() {
    let text = peer(&[1.0, 2.0], "90");
    assert!(refusal(text.replace("      2,", "2000001,")).contains("limit of 2,000,000"));
    assert_eq!(
        refusal(text.replace(".0100", ".2500")),
        "the time step of 0.25 s is outside the limits of 0.0001 to 0.2 s"
    );
    assert_eq!(record(text.repeat(100)).channels.len(), 100);
    assert!(refusal(text.repeat(101)).contains("limit of 100"));
    assert_eq!(check_file_size(50_000_000), Ok(()));
    assert_eq!(refusal(peer(&[0.0, 0.0], "90")), "every acceleration is zero");
    assert_eq!(refusal(peer(&[1.0, 1e200], "90")), "sample 2 is far too large to be a ground acceleration");
}
