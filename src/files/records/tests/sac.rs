//! Binary SAC, on generated files.

use super::samples::sac;
use super::*;

const VALUES: [f64; 3] = [10.0, -20.0, 5.0];

fn integer(place: usize, value: i32) -> (usize, [u8; 4]) {
    (place, value.to_le_bytes())
}

fn real(place: usize, value: f32) -> (usize, [u8; 4]) {
    (place, value.to_le_bytes())
}

#[test]
fn both_byte_orders_and_versions_are_read() {
    let little_endian = sac(&VALUES, "HNE", &[]);
    let mut big_endian = little_endian.clone();
    let words = big_endian.chunks_mut(4).enumerate();
    words.filter(|(place, _)| !(110..158).contains(place)).for_each(|(_, word)| word.reverse());
    let version_7 = [sac(&VALUES, "HNE", &[integer(76, 7)]), vec![1; 176]].concat();
    for bytes in [little_endian, big_endian, version_7] {
        let Record { channels, notices } = record(bytes);
        assert_samples(&channels[0], &VALUES);
        assert_eq!((channels[0].name.as_str(), channels[0].dt_s), ("Hill, HNE", 0.01));
        assert!(notices[0].contains("nm/s²"));
    }
}

#[test]
fn a_doubtful_unit_is_asked_for() {
    let weak = sac(&VALUES.map(|value| value * 1e-7), "HNE", &[]);
    let doubtful = [integer(86, 5), integer(86, 50), real(3, 4e5)].map(|change| sac(&VALUES, "HNE", &[change]));
    for bytes in doubtful.into_iter().chain([weak]) {
        assert!(matches!(open_with(bytes, Choices::default()), Ok(Content::Incomplete(_))));
    }
}

#[test]
fn angles_refine_the_label_unless_they_contradict_it() {
    let read = |component, azimuth, from_up| record(sac(&VALUES, component, &[real(57, azimuth), real(58, from_up)]));
    let channels = [read("HN1", 30.0, 90.0), read("HN3", 0.0, 0.0), read("HN2", 120.0, 90.0)]
        .map(|mut read| read.channels.remove(0));
    assert_eq!((channels[0].direction, channels[1].direction), (Direction::Azimuth(30.0), Direction::Vertical));
    assert_eq!(pairs(&channels), [Pair::new(0, 2)]);

    let Record { channels, notices } = read("HNE", 90.0, 0.0);
    assert_eq!(channels[0].direction, Direction::Azimuth(90.0));
    assert!(notices[1].contains("two directions"));
}

#[test]
fn each_refusal_names_its_cause() {
    let causes = [
        (integer(86, 7), "a velocity record"),
        (integer(86, 6), "a displacement record"),
        (integer(105, 0), "unevenly spaced"),
        (integer(85, 3), "a spectrum"),
        (integer(79, 4), "4 values were expected and 3 were found"),
        (integer(79, 2), "announces 2 values, but 3 follow"),
        (integer(79, 2_000_001), "limit of 2,000,000"),
        (real(0, 1.0), "1 s is outside the limits"),
    ];
    for (change, cause) in causes {
        assert!(refusal(sac(&VALUES, "HNE", &[change])).contains(cause), "{cause}");
    }
}
