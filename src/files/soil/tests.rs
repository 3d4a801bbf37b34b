use proptest::prelude::*;

use crate::base::testing::{assert_close, seeded};
use crate::files::opening::{Holding, OpenError};
use crate::files::table::tests::{likelihood_by, read_as};
use crate::files::table::{Choices, ColumnChoice, Interpreted, Likelihood, Role, TableKind, Unit};
use crate::science::simulate::{Column, Layer, Preset};

fn read(text: &str) -> Result<Column, String> {
    interpret(text).result.map_err(|error| error.to_string())
}

fn read_with(text: &str, choices: &Choices) -> Interpreted<Column, OpenError> {
    read_as(
        TableKind::Soil,
        "a",
        text,
        choices,
        |holding| if let Holding::Soil(column) = holding { Some(column) } else { None },
    )
}

fn likelihood(text: &str) -> Likelihood {
    likelihood_by(text, super::likelihood)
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
    for preset in crate::science::simulate::tests::PRESETS {
        assert_eq!(Column::from_csv(&preset.column().to_csv()), Ok(preset.column()));
    }
}

#[test]
fn refusals_name_the_line_and_the_cause() {
    for (text, message) in [
        ("", "the file is empty"),
        ("h,vs,q\n5,200,10\n7,fast,10\n0,900,50", "line 3: for the shear velocity, \"fast\" is not a number"),
        ("h,vs,q\n5,200,10\n\n-7,300,10\n0,900,50", "line 4: the thickness must be from"),
        ("top,vs,q\n5,200,10\n9,900,50", "line 2: depths to the top must start at 0 and increase"),
        ("h,vs,damping\n5,200,55\n0,900,1", "line 2: the damping must be"),
        ("h,vs,q,density\n5,200,10,19\n0,900,50,2400", "line 2: the density must be from 0.5 to 6"),
        ("h,vs,q\n5,200,10\nhalf-space,900,50\n5,1100,60", "line 3: the half-space must be the last row"),
        ("5 200 10 2\n900 50 2", "line 2: the row has fewer values"),
        (&"1,200,10\n".repeat(600), "the limit is 500"),
    ] {
        let error = read(text).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}

const CASES: [&str; 3] = [
    include_str!("../../../tests/fixtures/soil/no_damping.csv"),
    include_str!("../../../tests/fixtures/soil/stress_column.tsv"),
    include_str!("../../../tests/fixtures/soil/five_columns.txt"),
];

fn interpret(text: &str) -> Interpreted<Column, OpenError> {
    read_with(text, &Choices::default())
}

/// Asserts a Vs30 of 300 m/s, and gives the top layer.
#[track_caller]
fn top_layer(read: &Interpreted<Column, OpenError>) -> Layer {
    let column = read.result.as_ref().unwrap();
    assert_close(column.vs30_m_s(), 300.0, 1e-4);
    column.layers()[0]
}

#[test]
fn profiles_as_they_come_open_without_a_question() {
    for (text, q, density_g_cm3, notice) in [
        (CASES[0], 10.0, 1.8, "Q = 10"),
        (CASES[1], 25.0, 2.0, ""),
        (CASES[2], 25.0, 1.8, "There is no heading"),
        ("10 200 15 1.8\n20 400 20 1.9\n0 800 50 2.2", 15.0, 1.8, "There is no heading"),
        ("h,vs,damping ratio,unit weight\n10,200,2,17.652\n20,400,2,19\n0,800,0,", 25.0, 1.8, "The half-space takes"),
        ("Thickness (m)  Vp (m/s)  Vs (m/s)  Qp  Qs\n10 500 200 30 15\n20 900 400 40 20", 15.0, 2.0, "no half-space"),
        ("# thk(km) vp vs rho\n0.01 0.5 0.2 1.8\n0.02 0.9 0.4 1.9\n0 2 0.8 2.2", 10.0, 1.8, "km/s"),
        ("From (m),To (m),Soil,Vs,Vs std,q (MPa)\n0,10,clay,200,20,2\n10,30,sand,400,30,9", 10.0, 2.0, "Q = 10"),
        ("Depth,Vs\n0,200\n10,200\n10,400\n30,400\n30,800", 10.0, 2.0, "Q = 10"),
    ] {
        let read = interpret(text);
        assert_eq!(read.reading.doubts, [""; 0], "{text}");
        assert_close(top_layer(&read).q, q, 1e-9);
        assert_close(top_layer(&read).density_g_cm3, density_g_cm3, 1e-4);
        assert!(read.notices.concat().contains(notice) && read.notices.is_empty() == notice.is_empty(), "{text}");
        assert!(likelihood(text) >= Likelihood::Likely, "{text}");
    }
}

#[test]
fn a_doubt_comes_with_the_best_reading_and_ends_when_that_is_confirmed() {
    for text in [
        "10 200\n20 400\n0 800",
        "10 200 1.8\n20 400 1.9\n0 800 2.2",
        "3\n10 500 200 1800 30 15\n20 900 400 1900 40 20\n0 2000 800 2200 100 50",
        "10 500 200 1.8\n20 900 400 1.9\n0 2000 800 2.2",
        "0.01 0.5 0.2 1.8\n0.02 0.9 0.4 1.9\n0 2 0.8 2.2",
        "depth,vs\n10,200\n30,400",
        "h,Vs low,Vs high\n10,200,250\n20,400,450\n0,800,900",
        "h,vs,damping\n10,200,0.5\n20,400,0.4\n0,800,0.1",
        "h,Vs (ft/s),q\n32.808,656.17,10\n65.617,1312.34,10\n0,2500,50",
    ] {
        let read = interpret(text);
        assert!(!read.reading.doubts.is_empty(), "{text}");
        top_layer(&read);
        let columns = read.reading.columns.iter().map(|column| ColumnChoice { role: column.role, unit: column.unit });
        let confirmed = read_with(text, &Choices { columns: columns.collect(), ..Choices::default() });
        assert_eq!((confirmed.reading.doubts, confirmed.result.ok()), (vec![], read.result.ok()), "{text}");
    }
}

#[test]
fn choices_mend_a_table_that_fails() {
    let text = "Schicht,Tempo,Dicke\nTon,0.2,10\nSand,0.4,20\nFels,0.8,0";
    let failed = interpret(text);
    assert!(!failed.reading.doubts.is_empty());
    assert_eq!((failed.reading.columns.len(), failed.reading.grid[3].cells[0].as_str()), (3, "Fels"));
    let columns = [(Role::Skipped, None), (Role::Vs, Some(Unit::KilometrePerS)), (Role::Thickness, Some(Unit::Metre))];
    let columns = columns.map(|(role, unit)| ColumnChoice { role, unit }).to_vec();
    top_layer(&read_with(text, &Choices { columns, ..Choices::default() }));
}

#[test]
fn other_tables_are_not_likely_profiles() {
    assert_eq!(likelihood(CASES[1]), Likelihood::Stated);
    for text in [
        "",
        "0 400\n0.1 980\n0.5 980\n1 490",
        "0.1 1.0\n0.5 1.0\n1 0.5\n4 0.125",
        "time,z,v\n0,0.1,0.2\n0.01,-0.1,0.3",
        "event,mag,depth,dist,vs,pga\n1,6,10,20,300,0.1",
        &"0.01 200 10\n".repeat(100_000),
    ] {
        assert!(likelihood(text) <= Likelihood::Possible, "{text}");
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
        prop_assert_eq!(Column::from_csv(&column.to_csv()), Ok(column));
    }

    #[test]
    fn a_damaged_table_is_refused_or_gives_a_usable_column(at in 0..120_usize, damage in "[-0-9eE.,;\t\n \"ρa-z]{0,6}") {
        let mut text = Preset::Upper60m.column().to_csv();
        text.replace_range(at..at + 2, &damage);
        if let Ok(column) = read(&text) {
            prop_assert!(column.vs30_m_s() > 0.0 && column.exact_transfer(&[1.0])[0].is_finite());
        }
    }

    #[test]
    fn a_damaged_profile_always_has_a_whole_reading(case in 0..3_usize, at in 0..50_usize, damage in "[-0-9eE.,;#(\t\n \"ρa-z]{0,6}") {
        let mut text = CASES[case].to_owned();
        text.replace_range(at..at + 2, &damage);
        let Interpreted { result, .. } = interpret(&text);
        prop_assert!(result.is_ok() || likelihood(&text) != Likelihood::Likely);
        prop_assert!(result.map_or(true, |column| column.vs30_m_s() > 0.0));
    }
}
