use super::*;
use crate::science::spectrum::{Quantity, Units};

fn rows(csv: &str) -> Vec<&str> {
    csv.lines().filter(|line| !line.starts_with('#')).collect()
}

#[test]
fn the_csv_has_pga_at_period_zero_and_no_row_outside_a_range() {
    let csv = evaluated("refs=atc3").csv("#link", Some(&[0.0, 0.05, 1.0]));
    let rows = rows(&csv);
    assert_eq!(rows[0], "curve,period_s,damping_pct,psa_g,psv_cm_s,sd_cm,sigma_ln");
    assert!(rows[1].starts_with("jb82,0,5,0.29") && rows[1].ends_with(",,,0.598672"), "{}", rows[1]);
    assert!(rows[2].starts_with("jb82,1,5,0.372") && rows[2].ends_with(",0.828931"), "{}", rows[2]);
    assert_eq!(rows[3..], ["atc3,0.05,5,1,7.80388,0.0621013,", "atc3,1,5,0.576,89.9007,14.3081,"]);
}

#[test]
fn the_csv_carries_its_link_sources_and_cautions() {
    let csv = evaluated("m=7&damping=2").csv("#m=7", None);
    for expected in [
        "# Tripartite: #m=7\n",
        "# Source: Damping factors of Rezaeian",
        "# Caution: Joyner & Boore 1982: Within 25 km",
    ] {
        assert!(csv.contains(expected), "{expected}");
    }
}

#[test]
fn the_csv_lists_a_tabulated_model_at_the_cursor() {
    assert!(evaluated("t=1.2").csv("", None).contains("\njb82,1.2,5,"));
}

#[test]
fn a_label_cannot_become_a_formula() {
    let evaluation = evaluated("refs=&pin=label:%3D1%2B1,%3DA1%0A@x");
    assert!(evaluation.csv("", None).contains("# pin1: =1+1,'=A1 @x ("));
    assert!(evaluation.wide_table(Quantity::Psa, Units::Metric).text().contains("\t'=1+1,"));
}

#[test]
fn the_wide_table_has_a_column_for_each_curve() {
    let text = evaluated("refs=atc3&t=1.2").wide_table(Quantity::Sd, Units::Inch).text();
    assert!(text.starts_with("Period (s)\tJoyner & Boore 1982, SD (in)\tATC-3, SD (in)\n0.01\t\t"));
    assert!(text.contains("\n1.2\t"));
}

#[test]
fn the_two_column_file_never_joins_pga_across_a_gap() {
    let evaluation = evaluated("refs=asce7");
    assert!(evaluation.model().two_columns().starts_with("0.1\t0.716"));
    assert!(evaluation.curves[1].two_columns().starts_with("0\t0.4\n0.01\t0.45\n"));
}
