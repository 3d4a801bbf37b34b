//! What curves are called, their colours, and the sentence about the cursor.

use super::evaluated;
use crate::science::spectrum::Units;
use crate::study::evaluation::building_sentence;
use crate::study::settings::tests::state;

#[test]
fn a_pin_is_named_by_what_differs() {
    for (link, names) in [
        ("pin=m:7.5", &["M 7.5"][..]),
        ("pin=m:7.5&pin=site:rock", &["M 7.5, soil", "M 6.5, rock"]),
        ("model=bssa14&vs30=760&pin=model:bssa14;vs30:760;mech:rs", &["reverse fault"]),
        ("pin=model:bj91;site:soil;d:10", &["BJ91, deep soil"]),
        ("pin=m:6.5&pin=m:7&pin=m:7&pin=m:5.5;label:Old", &["Pin 1", "M 7", "Pin 3", "Old"]),
    ] {
        let evaluation = evaluated(link);
        let pins = evaluation.curves.iter().filter(|curve| curve.id.starts_with("pin"));
        assert_eq!(pins.map(|pin| pin.name.as_str()).collect::<Vec<_>>(), names, "{link}");
    }
}

#[test]
fn a_pin_has_the_verdict_that_it_had_as_the_model() {
    let pinned = evaluated("refs=atc3&pin=m:7.5");
    let live = evaluated("refs=atc3&m=7.5");
    assert_eq!(pinned.pin_verdicts[0].exceedance, live.verdicts[0].exceedance);
    assert!(
        super::verdicts::words(&pinned, &pinned.pin_verdicts[0]).starts_with("The median of “M 7.5” exceeds ATC-3")
    );
    assert!(!pinned.verdicts[0].is_exceeded());
}

#[test]
fn no_two_curves_share_a_colour() {
    let pins = "&pin=m:7".repeat(12);
    let evaluation =
        evaluated(&format!("model=bssa14&with=jb82,bj91,cm94,bjf97&refs=rg160,atc3,nh,asce7,ec8,eq11{pins}"));
    let mut hues: Vec<usize> = evaluation.curves.iter().map(|curve| curve.hue).collect();
    hues.sort_unstable();
    hues.dedup();
    assert_eq!(hues.len(), 23);
}

#[test]
fn the_sentence_gives_the_cursors_values_and_what_they_rest_on() {
    let sentence =
        |link, period_s, units| building_sentence(evaluated(link).model(), period_s, units).replace('\u{a0}', " ");
    // 58.1 cm/s at 1 s, from Table 1.
    assert_eq!(
        sentence("", 1.0, Units::Metric),
        "A 1 s building, 10 km from an M 6.5 on soil, sways about 9.2 cm and feels 0.37 g (median)."
    );
    assert_eq!(
        sentence("", 8.0, Units::Metric),
        "Joyner & Boore 1982 gives no value for an 8 s building: it covers 0.1 to 4 s."
    );
    let cautioned = sentence("m=8&damping=2&percentile=84", 1.0, Units::Metric);
    assert!(
        cautioned.contains("with 2% damping") && cautioned.ends_with("(84th percentile; see the caution)."),
        "{cautioned}"
    );
    assert!(sentence("model=bj91&d=100&percentile=84", 1.0, Units::Metric).ends_with(" g."));
}
