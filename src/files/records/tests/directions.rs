//! Directions from labels, and the pairs that follow from them.

use super::*;
use crate::science::records::Direction::*;
use crate::science::records::angle_between;

#[test]
fn a_label_gives_the_most_that_it_tells() {
    let labels: [(&[&str], Direction); 11] = [
        (&["BHZ00", "UD2", "SHZ", "CNZ", "XTZ", "U-D", "UP", "dwn", "+V", "v", "z", "Up  Vertical Axis"], Vertical),
        (&["NS", "NS1", "N-S", "N", "360", "000", "N00E", "N00W", "HNN", "N00E;+L"], Azimuth(0.0)),
        (&["E-W", "EW2", "E", "90 Deg", "090", "N90E", "ENE", "HNE10"], Azimuth(90.0)),
        (&["S16W", "S16W  Longitudinal Accelerometer Axis"], Azimuth(196.0)),
        (&["N45E", "N 45 E", "NE", "45°"], Azimuth(45.0)),
        (&["N22.5W", "337.5", "NNW"], Azimuth(337.5)),
        (&["S74E"], Azimuth(106.0)),
        (&["N90O", "W"], Azimuth(270.0)),
        (&["HN1", "BH100", "x", "L", "FN", "H1", "LONG"], FirstAxis),
        (&["HN2", "BH200", "Y", "t", "FP", "TRAN"], SecondAxis),
        (&["", "Other", "1", "3", "HN3", "CH1", "361", "N95E", "nan", "Sun"], Unknown),
    ];
    for (labels, direction) in labels {
        labels.iter().for_each(|label| assert_eq!(Direction::of_component(label), direction, "{label}"));
    }
}

#[test]
fn ordinary_words_and_units_are_no_directions() {
    let texts: [(&[&str], Direction); 5] = [
        (
            &["north_palm_springs", "E. Grand Ave", "record_long", "one", "ch1", "she", "time_s", "a(t)", "acc (V)"],
            Unknown,
        ),
        (
            &["scaled_up", "run 180", "s01e02", "quake_v2", "acc m s-2", "Cañas", "Viñas", "Absolute", "what we saw"],
            Unknown,
        ),
        (&["GIL-UP", "accZ", "gFz", "acc (Z)", "Linear Acceleration z (m/s^2)", "CI.ABC..HNZ.2019", "上下"], Vertical),
        (&["elcentro_NS_1940", "North-South", "NS horizontal", "north acc (g)", "0 deg"], Azimuth(0.0)),
        (&["x", "X axis", "acc_x", "ax", "fault normal"], FirstAxis),
    ];
    for (texts, direction) in texts {
        texts.iter().for_each(|text| assert_eq!(Direction::named_in(text), direction, "{text}"));
    }
}

#[test]
fn a_header_lists_the_components() {
    let north = Azimuth(0.0);
    let east = Azimuth(90.0);
    assert_eq!(Direction::listed_in("a\n#DataSequence: Time U(+); N(+); E(+)", 3), Some(vec![Vertical, north, east]));
    assert_eq!(Direction::listed_in("Components: N/S E-W UD", 3), Some(vec![north, east, Vertical]));
    assert_eq!(Direction::listed_in("Orientation      : NS", 1), Some(vec![north]));
    assert_eq!(Direction::listed_in("% component = 90 deg", 1), Some(vec![east]));
    for line in ["Components: NS EW UD", "Channels: 12", "Rupture direction: north", "Station: E", "Component: 1"] {
        assert_eq!(Direction::listed_in(line, 1), None, "{line}");
    }
}

#[test]
fn what_is_written_reads_back() {
    for direction in [Unknown, Vertical, Horizontal, FirstAxis, SecondAxis, Azimuth(0.0), Azimuth(2.0), Azimuth(22.5)] {
        assert_eq!(direction.to_string().parse(), Ok(direction));
        assert_eq!(direction.label().parse(), Ok(direction));
    }
    assert_eq!([Azimuth(0.0), Azimuth(135.0), Unknown].map(Direction::label), ["north", "135°", "not known"]);
    assert!("sideways".parse::<Direction>().is_err());
}

#[test]
fn angles_are_between_lines() {
    assert_eq!(angle_between(Azimuth(45.0), Azimuth(225.0)), Some(0.0));
    assert_eq!(angle_between(Azimuth(350.0), Azimuth(100.0)), Some(70.0));
    assert_eq!(angle_between(SecondAxis, FirstAxis), Some(90.0));
    assert_eq!(angle_between(Azimuth(0.0), FirstAxis), None);
    assert_eq!(angle_between(Horizontal, Horizontal), None);
}

/// The pairs among channels of one recording, which must be the same in every rotation and its reverse.
#[track_caller]
fn assert_pairs(labels: &[&str], expected: &[[&str; 2]]) {
    let labelled = |label: &&str| Channel {
        name: format!("Hill, {label}"),
        direction: Direction::of_component(label),
        ..channel(0.01, vec![1.0, 2.0])
    };
    let mut channels: Vec<Channel> = labels.iter().map(labelled).collect();
    for turn in 0..2 * labels.len() {
        channels.rotate_left(1);
        if turn == labels.len() {
            channels.reverse();
        }
        let names = |pair: Pair| {
            let [a, b] = [pair.first, pair.second].map(|index| &channels[index].name["Hill, ".len()..]);
            [a.min(b), a.max(b)]
        };
        let mut found: Vec<_> = pairs(&channels).into_iter().map(names).collect();
        found.sort();
        assert_eq!(found, expected);
    }
}

#[test]
fn only_channels_at_right_angles_pair() {
    assert_pairs(&["45", "225"], &[]);
    assert_pairs(&["0", "60", "UP"], &[]);
    assert_pairs(&["45", "135", "225"], &[["135", "45"]]);
    assert_pairs(&["10", "97"], &[["10", "97"]]);
    assert_pairs(&["x", "y", "z", "Absolute"], &[["x", "y"]]);
}

#[test]
fn an_unknown_angle_pairs_only_the_only_two() {
    assert_pairs(&["first", "second", "UP"], &[["first", "second"]]);
    assert_pairs(&["first", "second", "third"], &[]);
    assert_pairs(&["N", "roof horizontal", "base horizontal"], &[]);
}

#[test]
fn each_sensor_keeps_its_own_pair() {
    assert_pairs(&["NS1", "EW2", "NS2", "EW1", "UD1"], &[["EW1", "NS1"], ["EW2", "NS2"]]);
    assert_pairs(&["roof x", "base y", "base x", "roof y"], &[["base x", "base y"], ["roof x", "roof y"]]);
    assert_pairs(&["HNE", "HHN"], &[]);
    assert_pairs(&["BH100", "BH210"], &[]);
}
