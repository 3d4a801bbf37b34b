//! What the parser finds in a heading or a line of text.

use proptest::prelude::*;

use super::*;
use crate::base::testing::seeded;
use crate::files::text::CellRange;

#[test]
fn a_unit_is_read_with_its_factor() {
    for (unit, headings) in [
        (
            Unit::G,
            &[
                "acc (g)",
                "acc_x_g",
                "acc_1_g",
                "Sa 5% (g)",
                "Sa (g, 5% damping)",
                "a [in g]",
                "x1 (g)",
                "max (g)",
                "Sa/g",
                "Sa (2% in 50 years) [g]",
                "N-S (g's)",
            ][..],
        ),
        (Unit::PercentG, &["acc (% g)", "acc (%g)", "acc, percent of g", "acc_pct_g"]),
        (Unit::MilliG, &["acc (milli g)", "acc (mg)", "acc [milli-g]"]),
        (Unit::TenthG, &["g/10", "acc (G / 10)"]),
        (
            Unit::MetrePerS2,
            &[
                "Acceleration x (m/s^2)",
                "a (m s-2)",
                "a_m_s2",
                "acc (m·s⁻²)",
                "acc_mps2",
                "acc (metres per second squared)",
            ],
        ),
        (Unit::NanometrePerS2, &["nm/s/s"]),
        (Unit::Millisecond, &["Period (milliseconds)", "t_ms", "timeMillis"]),
        (Unit::RadianPerS, &["Circular frequency (radians/s)", "ω [rad/sec]"]),
        (Unit::Foot, &["Thickness (foot)", "depth_ft", "Thickness, feet"]),
        (Unit::Inch, &["Thickness (in)", "Thickness (inches)", "SD in inches"]),
        (Unit::Mile, &["DistMiles"]),
        (Unit::MetrePerS, &["vs_ms", "Vs (m/sec)", "V_s [m s-1]"]),
        (Unit::TonnePerM3, &["density_g_cm3", "ρ (t/m³)", "Density (gm/cc)"]),
    ] {
        headings.iter().for_each(|text| assert_eq!(Heading::new(text).unit, StatedUnit::Known(unit), "{text}"));
    }
}

#[test]
fn a_unit_that_is_not_wholly_understood_is_unclear() {
    for text in [
        "acc (g x 100)",
        "acc (g) x1000",
        "acc (10^-3 g)",
        "acc (0.01 g)",
        "acc_1e-3_g",
        "acc (g/100)",
        "acc (counts/g)",
        "acc (milli gal)",
        "acc (scaled g)",
        "acc in hundredths of g",
        "acc (cm/s2*10)",
        "acc (g %)",
        "Thickness (yards)",
        "Period (min)",
        "Frequency (kHz)",
        "Vs (m/min)",
        "Sa x 1000",
    ] {
        assert_eq!(Heading::new(text).unit, StatedUnit::Unclear, "{text}");
    }
}

#[test]
fn a_sentence_gives_only_the_unit_of_the_samples() {
    let unit = |lines: &[&str]| StatedUnit::in_prose(lines, Dimension::Acceleration);
    assert_eq!(unit(&["By G. Housner", "PGA 0.32 g", "Data in cm/s2"]), StatedUnit::Known(Unit::CentimetrePerS2));
    assert_eq!(unit(&["Units: % g"]), StatedUnit::Known(Unit::PercentG));
    assert_eq!(unit(&["Recorded 1989-10-17, in g"]), StatedUnit::Known(Unit::G));
    assert_eq!(unit(&["Scaled to 0.1 g"]), StatedUnit::None);
    assert_eq!(unit(&["In units of 0.001 g"]), StatedUnit::Unclear);
    assert_eq!(unit(&["Values in g", "Values in gal"]), StatedUnit::Unclear);
}

#[test]
fn quantities_that_are_not_used_are_known_by_name() {
    for (quantity, headings) in [
        (Quantity::Velocity, &["Vel./Damp.=5.0%", "Velocity NS (cm/s)", "NS (cm/s)"][..]),
        (Quantity::Displacement, &["Dsp./Damp.=5.0%", "Base displacement", "disp_cm"]),
        (Quantity::Vp, &["Vp (m/s)", "P-wave velocity", "V_p"]),
        (Quantity::Vs, &["S-wave velocity", "Shear Velocity (m/sec)"]),
        (Quantity::Scatter, &["Vs std", "standard_deviation", "σ lnSa", "SD (g)"]),
        (Quantity::Other, &["Vs30", "q (MPa)", "Sa/PGA", "gyroX"]),
    ] {
        headings.iter().for_each(|text| assert_eq!(Heading::new(text).quantity, quantity, "{text}"));
    }
    assert_eq!(Heading::new("No.").quantity_in(TableKind::Spectrum), Quantity::RowNumber);
    assert!(["lnCS(g)", "log10 Sa", "ln_pga"].iter().all(|text| Heading::new(text).is_logarithm));
}

#[test]
fn a_block_is_written_as_spreadsheets_write_it() {
    let block = CellRange { top: 2, bottom: 40, left: 1, right: 27 };
    assert_eq!(["B2:AB40", "$ab$40 : b2"].map(str::parse), [Ok(block), Ok(block)]);
    assert_eq!(
        ["B2:AB40", "B2:D", "A:B"].map(|text| text.parse::<CellRange>().unwrap().to_string()),
        ["B2:AB40", "B2:D", "A1:B"]
    );
    assert!(["B2", "2:4", "B0:C4", "B2:C4x"].iter().all(|text| text.parse::<CellRange>().is_err()));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_heading_is_parsed(text in "(Sa|T|g|in|s|ms|Hz|damp|[-_ .,()\\[%/^=pµξ²İ周0-9]){0,12}") {
        let heading = Heading::new(&text);
        prop_assert!(heading.period.is_none_or(|period| period.period_s.is_finite()));
        prop_assert!(heading.damping.is_none_or(|damping| (0.0..=50.0).contains(&damping.percent())));
    }
}
