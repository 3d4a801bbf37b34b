use proptest::prelude::*;

use crate::simulate::{Column, Layer, Preset};
use crate::testing::{assert_close, seeded};

fn read(text: &str) -> Result<Column, String> {
    Column::read(text.as_bytes()).map_err(|error| error.to_string())
}

#[test]
fn one_column_is_read_from_its_usual_layouts() {
    let layer = |thickness_m, vs_m_s, q| Layer { thickness_m, vs_m_s, q, density_g_cm3: 2.0 };
    let expected =
        Column::new(vec![layer(0.9, 250.0, 10.0), layer(1.7, 500.0, 25.0), layer(0.0, 1500.0, 50.0)]).unwrap();
    for text in [
        "0.9 250 10\n1.7 500 25\n0 1500 50",
        "```\nh,vs,damping\nm,km/s,%\nClay\n0.9,0.25,5\n1.7,0.5,2\n0,1.5,1\n```",
        "0.9,250,10,2\n1.7,500,25,2\n,1500,50,2\n",
        "\u{feff}Borehole 7\r\n\r\nH (m);Vs (km/s);Qs;Density (kg/m3)\r\n0,9;0,25;10;2000\r\n1,7;0,5;25;2000\r\ninf;1,5;50;2000\r\n",
        "depth_to_top_m,vp,vs,damping (%)\n0,900,250,5\n0.9,1500,500,2\n2.6,3000,1500,1",
        "Depth to base (m)\tVs\tDamping ratio\n0.9\t250\t0.05\n2.6\t500\t0.02\n-\t1500\t0.01",
        "Layer\tDepth to Top (m)\tThickness (m)\tShear Velocity (m/sec)\tQ\tDensity (gm/cm^3)\t4 x Cum. Time (sec)\n\
         1\t0.0\t0.9\t250\t10\t2.0\t0.00\n2\t0.9\t1.7\t500\t25\t2.0\t0.01\n3\t2.6\tHalf-space\t1500\t50\t2.0\t0.03",
    ] {
        assert_eq!(read(text).as_ref(), Ok(&expected), "{text}");
    }
}

#[test]
fn feet_are_converted() {
    let column = read("Thickness (ft),Vs (ft/s),Q,Unit weight (pcf)\n100,1000,10,124.86\n0,2500,50,140").unwrap();
    assert_close(column.depth_m(), 30.48, 1e-12);
    assert_close(column.vs30_m_s(), 304.8, 1e-12);
    assert_close(column.layers()[0].density_g_cm3, 2.0, 1e-4);
}

#[test]
fn presets_read_back_exactly() {
    for preset in super::PRESETS {
        assert_eq!(read(&preset.column().to_csv()), Ok(preset.column()));
    }
}

#[test]
fn refusals_name_the_line_and_the_cause() {
    for (text, message) in [
        ("", "The column is empty"),
        ("h,vs,q\n5,200,10\n7,fast,10\n0,900,50", "Line 3: for the shear velocity, \"fast\" is not a number"),
        ("h,vs,q\n5,200,10\n\n-7,300,10\n0,900,50", "Line 4: the thickness must be from"),
        ("h,vs,q\n5,200,10\n7,300,10", "Line 3: the last row must be the half-space"),
        ("h,vs\n5,200\n0,900", "Line 1: the heading has no column q or damping_pct"),
        ("depth,vs,q\n5,200,10\n9,900,50", "Line 2: depths to the top must start at 0 and increase"),
        ("h,vs,damping\n5,200,5\n0,900,1", "Line 2: the damping must be"),
        ("h,vs,q,density\n5,200,10,1900\n0,900,50,2400", "Line 2: the density must be from 0.5 to 6"),
        ("h,vs,q\n5,200,10\nhalf-space,900,50\n5,1100,60", "Line 3: the half-space must be the last row"),
        ("5 200\n0 900", "Line 1: without a heading"),
        ("5 200 10 2\n900 50 2", "Line 2: it has 3 cells for 4 columns"),
        ("5,200,1.9,10\n0,900,2.4,50", "Line 1: the density must be"),
        (&"1,200,10\n".repeat(600), "the limit is 500"),
    ] {
        let error = read(text).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_column_reads_back_exactly(rows in prop::collection::vec((0.001..1e4, 10.0..1e4, 1.0..1e4, 0.5..6.0, 3..18), 1..12)) {
        let layer = |(thickness_m, vs_m_s, q, density_g_cm3, decimals): (f64, f64, f64, f64, i32)| {
            let round = |value: f64| format!("{value:.0$}", decimals as usize).parse().unwrap();
            Layer { thickness_m: round(thickness_m), vs_m_s: round(vs_m_s), q: round(q), density_g_cm3: round(density_g_cm3) }
        };
        let column = Column::new(rows.into_iter().map(layer).collect()).unwrap();
        prop_assert_eq!(read(&column.to_csv()), Ok(column));
    }

    #[test]
    fn a_damaged_table_is_refused_or_gives_a_usable_column(at in 0..120_usize, damage in "[-0-9eE.,;\t\n \"ρa-z]{0,6}") {
        let mut text = Preset::Upper60m.column().to_csv();
        text.replace_range(at..at + 2, &damage);
        if let Ok(column) = read(&text) {
            prop_assert!(column.vs30_m_s() > 0.0 && column.exact_transfer(&[1.0])[0].is_finite());
        }
    }
}
