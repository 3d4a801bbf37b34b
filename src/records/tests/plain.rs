//! Plain text: layouts, what a header states, time stamps, and the user's own spectra.

use super::samples::{csv, rows};
use super::*;
use crate::spectrum::{G_CM_S2, Spectrum};
use crate::testing::{assert_close, assert_within};

const IN_GAL: Hints = Hints { dt_s: None, unit: Some(AccelerationUnit::CentimetresPerS2) };

fn table(header: &str, row: impl Fn(f64, f64, f64) -> String) -> String {
    let (a, b) = (shaking(203, 1.0), shaking(203, 2.0));
    header.to_owned() + &(0..a.len()).map(|i| row(i as f64 / 100.0, a[i], b[i]) + "\n").collect::<String>()
}

fn question(text: &str) -> Question {
    let Ok(Content::Question(question)) = open_with(text, Hints::default()) else { panic!("no question") };
    question
}

#[test]
fn one_channel_is_read_from_every_layout() {
    let values = shaking(203, 1.0);
    let pairs: Vec<f64> = values.iter().enumerate().flat_map(|(i, &value)| [i as f64 / 100.0, value]).collect();
    let files = [
        csv(&values),
        csv(&values).replace(',', ";").replace('.', ","),
        csv(&values) + "End of record\n",
        table("Site 12, 1999\n\nTime\tNS\ns\tgal\n", |t, a, _| format!("{t}\t{a}")),
        table("# Time (s)   Acc (m/s^2)\n", |t, a, _| format!("{t:.4e}  {:.7e}", a / 100.0)),
        table(",,\n,t_ms,acc_cm_s2\n", |t, a, _| format!(",{:.0},{a}", t * 1e3)),
        table(",time,acc [gal]\n", |t, a, _| format!("{:.0},{t},{a}", t * 100.0)),
        table("station,time,acc (gal),remark\n", |t, a, _| format!("ELC9,{t},{a},checked")),
        table("time,acc (gal),unused\n", |t, a, _| format!("{t},{a},")),
        table("unit,gal\nfrequency,100\n", |t, a, _| format!("{t},{a}")),
        table("Values in gal\n", |t, a, _| format!("{a} {t}")),
        table("Acceleration gal\n", |t, a, _| format!("{t} {a}")),
        "dt 0.01\nGround acceleration in gal\n".to_owned() + &rows(&values, 4, |value| format!(" {value}")),
        table("acc (gal),time\n", |t, a, _| format!("{a},{t}")),
        table("time,acc (gal),vel (cm/s)\n", |t, a, b| format!("{t},{a},{b}")),
        table("1999\nUnits: mm/s/s, sampling frequency 100 Hz\n", |_, a, _| format!("{:.2}", a * 10.0)),
        table("Δt = 10 ms; PGA 0.3 g; values in gal\n", |_, a, _| format!("{a}").replace('.', ",")),
        table("cm/sec/sec\n203 0.01\n", |_, a, _| format!("{a}")),
        "dt=0.01 s, in gal\n".to_owned() + &rows(&values, 7, |value| format!("{value:8.3}")),
        "dt=0.01 s, in gal\n".to_owned() + &rows(&values, 1000, |value| format!("{value},")),
        "in gal\n".to_owned() + &rows(&pairs, 6, |value| format!(" {value}")),
    ];
    for text in files {
        let channels = record(&text).channels;
        assert_eq!((channels.len(), channels[0].dt_s), (1, 0.01), "{text:.90}");
        assert_samples(&channels[0], &values);
    }
}

#[test]
fn columns_are_channels_with_or_without_time_and_headings() {
    let files = [
        table("time,NS,EW\n", |t, a, b| format!("{t},{a},{b}")),
        table("", |t, a, b| format!("{t} {a} {t} {b}")),
        table("", |_, a, b| format!("{a}\t{b}")),
    ];
    for text in files {
        let channels = record_with(text, Hints { dt_s: Some(0.01), ..IN_GAL }).channels;
        assert_samples(&channels[0], &shaking(203, 1.0));
        assert_samples(&channels[1], &shaking(203, 2.0));
        assert_eq!(pairs(&channels), [Pair::new(0, 1)]);
    }
}

#[test]
fn columns_may_differ_in_length_unit_and_direction() {
    let channels = record("t,N (g),U-D (m/s2),E (gal)\n0,0.1,1,-5\n0.01,-0.2,-2,6\n0.02,,3,7\n").channels;
    assert_samples(&channels[0], &[0.1 * G_CM_S2, -0.2 * G_CM_S2]);
    assert_samples(&channels[1], &[100.0, -200.0, 300.0]);
    assert_eq!((channels[1].name.as_str(), pairs(&channels)), ("test, U-D", vec![Pair::new(0, 2)]));
}

#[test]
fn what_is_not_stated_is_asked() {
    let asked = question("PGA = 0.3 g\n0\n-3\n2\n");
    assert_eq!(
        (asked.needs_unit(), asked.needs_step(), asked.values(), asked.peak()),
        (true, true, &[0.0, -3.0, 2.0][..], 3.0)
    );
    let Ok(Content::Question(asked)) = asked.answer(IN_GAL) else { panic!("the step is still missing") };
    assert_eq!((asked.needs_unit(), asked.needs_step()), (false, true));
    assert!(asked.answer(Hints { dt_s: Some(-1.0), unit: None }).is_err());
    let Ok(Content::Record(record)) = asked.answer(Hints { dt_s: Some(0.02), unit: None }) else { panic!("no record") };
    assert_samples(&record.channels[0], &[0.0, -3.0, 2.0]);

    assert_eq!(question("0,1\n0.02,-1\n0.04,0.5\n").dt_s(), Some(0.02));
    assert!(question("time,acc (0.001 g)\n0,1\n0.02,-1\n").needs_unit());
}

#[test]
fn units_parse_from_their_flags_and_labels() {
    for (unit, flag) in AccelerationUnit::ALL.into_iter().zip(["G", "m/s2", "cm/s2", "in/s2"]) {
        assert_eq!((flag.parse(), unit.label().parse()), (Ok(unit), Ok(unit)));
    }
    assert!("cm/s".parse::<AccelerationUnit>().unwrap_err().to_string().contains("use g, m/s2, cm/s2 or in/s2"));
}

#[test]
fn an_unlikely_peak_gets_a_notice() {
    assert_eq!(record_with("0 300\n0.01 -2\n", IN_G).notices, ["test peaks at 300.0 g: check its unit."]);
}

#[test]
fn rounded_stamps_are_not_uneven_steps() {
    for (dt_s, decimals) in [(1.0 / 128.0, 3), (0.005, 2), (1.0 / 60.0, 2), (0.0125, 3), (1.0 / 256.0, 5)] {
        let values = shaking(2000, 1.0);
        let row = |(index, value): (usize, &f64)| format!("{:.decimals$} {value}\n", index as f64 * dt_s);
        let read = record_with(values.iter().enumerate().map(row).collect::<String>(), IN_GAL);
        assert_eq!((read.channels[0].dt_s, read.notices.len()), (dt_s, 0));
        assert_samples(&read.channels[0], &values);
    }
}

#[test]
fn uneven_steps_are_resampled_with_a_notice() {
    let read = record_with("0 0\n0.01 1\n0.02 2\n0.05 -1\n0.06 0\n", IN_GAL);
    assert_samples(&read.channels[0], &[0.0, 1.0, 2.0, 1.0, 0.0, -1.0, 0.0]);
    assert_eq!(read.notices, ["The time steps are uneven, from 0.01 to 0.03 s; the record was resampled at 0.01 s."]);

    let whole = csv(&shaking(203, 1.0));
    let read = record(whole.lines().filter(|line| !line.starts_with("1.00,")).collect::<Vec<_>>().join("\n"));
    assert_eq!((read.channels[0].dt_s, read.channels[0].acceleration_cm_s2.len(), read.notices.len()), (0.01, 203, 1));
}

#[test]
fn mistakes_in_a_table_are_named() {
    let start = "time,acc (g)\n0,0\n0.01,-1\n0.02,1\n0.03,1\n";
    let cases = [
        ("0.04,NaN\n0.05,1\n", "line 6: \"NaN\" is not a number"),
        ("0.04,oops\n0.05,1\n", "line 6: \"oops\" is not a number"),
        ("0.04,1.2.3\n", "line 6: \"1.2.3\" is not a number"),
        ("0.04,\n0.05,1\n", "line 6: a number is missing"),
        ("0.04,1,2\n", "line 6 has 3 values where the rows above have 2"),
        ("0.01,1\n", "line 6: the time does not advance, from 0.03 s to 0.01 s"),
    ];
    for (rest, message) in cases {
        assert_eq!(refusal(format!("{start}{rest}")), message);
    }
    assert_eq!(refusal("time,acc\n0,1\n0.01,oops\n0.02,-1\n0.03,1\n"), "line 3: \"oops\" is not a number");
    assert_eq!(refusal("9 points\n1\n-2\n"), "the file is cut short: 9 values were expected and 2 were found");
    assert!(refusal("time,displacement (cm)\n0,1\n0.01,-1\n").starts_with("no column holds acceleration"));
    assert_eq!(refusal("1\n-2\noops\n3\n"), "line 3: \"oops\" is not a number");
    assert_eq!(refusal("time,acc\nabout 0,1\n0.01,-1\n0.02,1\n"), "line 2: \"about 0\" is not a number");
    assert_eq!(refusal("0,1 g\n0.01,-1 g\n"), "line 1: \"1 g\" is not a number");
    assert!(refusal(table("", |t, _, _| format!("{t}"))).starts_with("no column holds acceleration"));
    assert!(
        refusal(table("", |t, a, b| format!("{t} {a} {} {b}", 2.0 * t))).contains("several different columns of time")
    );
    assert!(refusal("Dear colleague,\nsee attached.").starts_with("no rows of numbers"));
    assert!(refusal("1\n-1\n".repeat(1_000_001)).contains("limit of 2,000,000"));
}

fn spectrum(text: &str) -> Spectrum {
    let Ok(Content::Spectrum(read)) = open_with(text, Hints::default()) else { panic!("not a spectrum: {text}") };
    read.spectrum
}

#[test]
fn a_spectrum_is_recognised_by_its_headings() {
    let files = [
        "period_s,psa_g\n0,0.4\n0.2,1\n2,0.25\n",
        "T (s);Sa (g)\n2;0,25\n0,2;1\n0,2;1\n",
        "Frequency (Hz)\tPSA (cm/s²)\n0.5\t245.16625\n5\t980.665\n",
        "f PSA\n0.5 0.25\n5 1\n",
    ];
    for text in files {
        let read = spectrum(text);
        assert_eq!(read.periods().collect::<Vec<_>>(), [0.2, 2.0]);
        assert_close(read.ordinates[0].psa_g(), 1.0, 1e-12);
        assert_close(read.ordinates[1].psa_g(), 0.25, 1e-12);
    }
    assert_within(spectrum(files[0]).pga_g.unwrap().value, 0.4, 1e-12);
}

#[test]
fn a_spectrum_without_headings_needs_the_user_to_say_so() {
    let text = "0.1 0.8\n0.2 1\n2 0.25\n";
    assert!(refusal(text).starts_with("this looks like a spectrum"));
    let read = finish(read_spectrum(text.as_bytes(), Hints::default(), &Progress::default())).unwrap();
    assert_close(read.spectrum.at(2.0).unwrap().psa_g(), 0.25, 1e-12);
    assert_eq!(read.notices.len(), 2);
}

#[test]
fn a_bad_spectrum_is_refused() {
    assert_eq!(refusal("period,psa\n1,1\n1,2\n"), "line 3: a spectrum needs one value for each period");
    assert!(refusal("period,psa\n1,1\n2,-2\n").starts_with("line 3: a spectrum needs PSA above zero"));
    assert!(
        refusal("freq,psa\n0,1\n2,2\n3,1\n").starts_with("line 2: a spectrum needs periods or frequencies above zero")
    );
    assert!(refusal("period,psv (cm/s)\n1,1\n2,2\n").contains("not PSV or SD"));
    assert!(refusal("period,psa\n1,400\n2,200\n").contains("too large for g"));
}
