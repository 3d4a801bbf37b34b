//! PEER's verification Set 1 (reports 2010/106 and 2018/03), against USGS's nshmp-haz.

use super::*;
use crate::base::testing::{assert_close, shared_rows};

/// In km east and north of the south end of the fault's top edge.
const FAULT_SITES: [(f64, f64); 7] =
    [(0.0, 12.565), (-9.974, 12.565), (-49.869, 12.343), (0.0, 0.0), (0.0, -10.008), (0.0, 25.019), (9.974, 12.565)];
const AREA_SITES_KM: [f64; 4] = [0.0, 50.0, 100.0, 125.0];

fn link(case: &str, site: usize) -> String {
    let fault = |more: &str| {
        let (east, north) = FAULT_SITES[site - 1];
        format!("type:fault;length:25;top:0;bottom:12;dip:90;slip:2;across:{east};along:{north};{more}")
    };
    let source = match case {
        "1" => fault("m:6.5&truncate=0"),
        "8a" => fault("m:6"),
        "8b" => fault("m:6&truncate=2"),
        "8c" => fault("m:6&truncate=3"),
        _ => {
            format!("type:area;radius:100;depth:5;rate:0.0395;b:0.9;mmin:5;mmax:6.5;offset:{}", AREA_SITES_KM[site - 1])
        }
    };
    format!("model=sadigh97&site=rock&source={source}")
}

/// The largest relative difference in annual probability, down to `rarest`.
fn worst_difference(case: &str, sites: std::ops::RangeInclusive<usize>, rarest: f64) -> f64 {
    let rows = shared_rows("expected/peer2018_set1_usgs.csv");
    let mut differences = Vec::new();
    for site in sites {
        let request = request(&link(case, site));
        let motions = finish(request.motions(&[0.0], &Progress::default())).unwrap();
        for row in rows.iter().filter(|row| row.text("case") == case && row.number("site") == site as f64) {
            let found = -(-motions.annual_rate(0, row.number("pga_g"))).exp_m1();
            let expected = row.number("annual_probability");
            if expected >= rarest {
                differences.push((found / expected - 1.0).abs());
            } else {
                assert!(found < 2.0 * rarest, "case {case}, site {site}: {found}");
            }
        }
    }
    assert!(differences.len() > 10);
    let worst = differences.into_iter().fold(0.0, f64::max);
    println!("case {case}: {:.3}%", 100.0 * worst);
    worst
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn a_whole_fault_without_scatter_matches_case_1() {
    assert!(worst_difference("1", 1..=7, 1e-12) < 0.001);
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn floating_ruptures_match_case_8a() {
    assert!(worst_difference("8a", 1..=7, 1e-6) < 0.015);
}

/// Down to 1% of the curve's first value. Nearer its end only a sliver of the fault counts, and even a converged sum
/// is 3.5% from USGS's.
#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn a_cut_scatter_matches_cases_8b_and_8c() {
    for case in ["8b", "8c"] {
        assert!(worst_difference(case, 1..=7, 1.6e-4) < 0.01);
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn a_disc_matches_case_10() {
    assert!(worst_difference("10", 1..=2, 1e-6) < 0.01);
    assert!(worst_difference("10", 3..=4, 1e-6) < 0.04);
}

#[test]
fn slip_gives_the_rates_of_cases_1_2_4_and_5() {
    for (fault, annual_rate) in [
        ("m:6.5", 0.0028528),
        ("m:6", 0.0160425),
        ("m:6;dip:60;top:1", 0.0169806),
        ("mmin:5;mmax:6.5;b:0.9", 0.0406805),
    ] {
        let sources = state(&format!("source=type:fault;length:25;bottom:12;slip:2;{fault}")).sources;
        assert_close(sources.0[0].annual_rate(), annual_rate, 2e-5);
    }
}
