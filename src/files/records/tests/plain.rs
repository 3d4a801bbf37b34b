//! Plain text: layouts, what a header states, and time stamps.

use super::samples::{csv, rows};
use super::*;
use crate::files::records::content::Incomplete;
use crate::files::table::Role;
use crate::science::spectrum::G_CM_S2;

const IN_GAL: Choices = with_unit(Unit::CentimetrePerS2);

fn table(header: &str, row: impl Fn(f64, f64, f64) -> String) -> String {
    let a = shaking(203, 1.0);
    let b = shaking(203, 2.0);
    header.to_owned() + &(0..a.len()).map(|i| row(i as f64 / 100.0, a[i], b[i]) + "\n").collect::<String>()
}

fn incomplete(text: &str, choices: Choices) -> Incomplete {
    let Ok(Content::Incomplete(samples)) = open_with(text, choices) else { panic!("nothing is missing") };
    samples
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
        let channels = record_with(text, Choices { dt_s: Some(0.01), ..IN_GAL }).channels;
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
fn each_channel_takes_the_times_to_its_left_and_cells_may_state_the_unit() {
    let channels = record_with(table("", |t, a, b| format!("{t} {a} {} {b}", 2.0 * t)), IN_GAL).channels;
    assert_eq!((channels[0].dt_s, channels[1].dt_s, pairs(&channels).len()), (0.01, 0.02, 0));
    assert_samples(&record("0,1 g\n0.01,-1 g\n").channels[0], &[G_CM_S2, -G_CM_S2]);
}

#[test]
fn what_is_not_stated_is_asked() {
    let text = "PGA = 0.3 g\n0\n-3\n2\n";
    let asked = incomplete(text, Choices::default());
    assert_eq!(
        (asked.needs_unit, asked.needs_step(), &asked.values[..], asked.peak()),
        (true, true, &[0.0, -3.0, 2.0][..], 3.0)
    );
    assert_eq!(incomplete(text, IN_GAL).missing(), "time step");
    assert!(open_with(text, Choices { dt_s: Some(-1.0), ..IN_GAL }).is_err());
    assert_samples(&record_with(text, Choices { dt_s: Some(0.02), ..IN_GAL }).channels[0], &[0.0, -3.0, 2.0]);

    assert_eq!(incomplete("0,1\n0.02,-1\n0.04,0.5\n", Choices::default()).dt_s, Some(0.02));
    assert!(incomplete("time,acc (0.001 g)\n0,1\n0.02,-1\n", Choices::default()).needs_unit);
}

#[test]
fn units_parse_from_their_flags_and_labels() {
    for (unit, flags) in [
        (Unit::G, ["G", "g"]),
        (Unit::MetrePerS2, ["m/s2", "m/s²"]),
        (Unit::CentimetrePerS2, ["cm/s2", "gal"]),
        (Unit::InchPerS2, ["in/s2", "in/sec^2"]),
    ] {
        assert_eq!(flags.map(|flag| Role::Acceleration.parse_unit(flag)), [Ok(unit), Ok(unit)]);
    }
    assert!(Role::Acceleration.parse_unit("cm/s").unwrap_err().to_string().contains("m/s2, cm/s2"));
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
    assert!(refusal(table("", |t, _, _| format!("{t}"))).starts_with("no column holds acceleration"));

    assert!(refusal("Dear colleague,\nsee attached.").starts_with("no rows of numbers"));
    assert!(refusal("1\n-1\n".repeat(1_000_001)).contains("limit of 2,000,000"));
}

#[test]
fn clocks_of_every_kind_give_the_step() {
    let of_day = |t: f64| format!("14:03:{:06.3}", 7.0 + t);
    let files = [
        table("timestamp,acc (gal)\n", |t, a, _| format!("{:.0},{a}", 1.7e12 + t * 1e3)),
        table("timestamp,acc (gal)\n", |t, a, _| format!("{:.3},{a}", 1.7e9 + t)),
        table("time (µs),acc (gal)\n", |t, a, _| format!("{:.0},{a}", t * 1e6)),
        table("time,acc (gal)\n", |t, a, _| format!("{},{a}", of_day(t))),
        table("loggingTime(txt),sinceReboot(s),acc (gal),gyroX\n", |t, a, b| {
            format!("2024-05-01T{}+02:00,{:.2},{a},{b}", of_day(t), 81.0 + t)
        }),
        table("date,time,acc (gal)\n", |t, a, _| format!("2024-05-01,{},{a}", of_day(t).replace('.', ":"))),
    ];
    for text in files {
        let channels = record(&text).channels;
        assert_eq!((channels.len(), channels[0].dt_s), (1, 0.01), "{text:.90}");
        assert_samples(&channels[0], &shaking(203, 1.0));
    }
    let unitless = read_with(table("time,acc (gal)\n", |t, a, _| format!("{:.0},{a}", t * 1e3)), &Choices::default());
    assert!(unitless.reading.doubts[0].ends_with("It may be ms.") && unitless.reading.dt_s == Some(0.01));
}

#[test]
fn the_users_columns_override_the_headings() {
    let text = table("time,acc (g),velocity\n", |t, a, b| format!("{t},{a},{b}"));
    let columns = ["skip", "skip", "acc:cm/s2"].map(|column| column.parse().unwrap()).into();
    let channels = record_with(text, Choices { columns, dt_s: Some(0.05), ..Choices::default() }).channels;
    assert_eq!((channels.len(), channels[0].dt_s), (1, 0.05));
    assert_samples(&channels[0], &shaking(203, 2.0));
}

#[test]
fn only_a_steady_mean_is_an_offset() {
    let notices = |offset: f64| {
        record(table("time,acc (gal)\n", |t, _, _| format!("{t},{}", offset + 50.0 * (25.0 * t).sin()))).notices
    };
    assert!(notices(0.0).is_empty());
    assert!(notices(-9.0)[0].contains("constant offset of -0.009"));
}
