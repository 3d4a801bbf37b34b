//! Flatfiles as people write them, and the table of coefficients.

use proptest::prelude::*;

use super::recovery::{joyner_boore, simulated};
use super::{assert_notice, fit_column, fit_text, flatfile, of_form};
use crate::base::choice::Choice;
use crate::base::progress::{Progress, finish};
use crate::base::testing::{assert_close, seeded};
use crate::files::flatfile::{CodedColumn, Columns, FaultCoding, FlatfileError, SiteCoding, fit};
use crate::files::table::Heading;
use crate::files::writers::coefficients_csv;
use crate::science::fit::{FitOptions, Form, Unit};
use crate::science::fit::{Quantity, ResponseColumn};

fn plain() -> String {
    simulated(4, [0.1, 0.1], joyner_boore(1.0, -0.003))
}

#[test]
fn response_names_give_what_they_state_and_no_more() {
    let psa = |period_s| Some(Quantity::Psa { period_s });
    let psv = |period_s| Some(Quantity::Psv { period_s });
    for (name, quantity, unit) in [
        ("pga_g", Some(Quantity::Pga), Some(Unit::G)),
        ("PGA", Some(Quantity::Pga), None),
        ("PGA (%g)", Some(Quantity::Pga), Some(Unit::PercentG)),
        ("PGA in cm/s²", Some(Quantity::Pga), Some(Unit::Centimetre)),
        ("PGV (cm/sec)", Some(Quantity::Pgv), Some(Unit::Centimetre)),
        ("T0.010S", psa(0.01), Some(Unit::G)),
        ("SA(1.0)", psa(1.0), None),
        ("SA(.2)", psa(0.2), None),
        ("psa_0p2s_m_s2", psa(0.2), Some(Unit::Metre)),
        ("PSA 0,3 s [g]", psa(0.3), Some(Unit::G)),
        ("RotD50 PSA 5% 2 s (cm/s^2)", psa(2.0), Some(Unit::Centimetre)),
        ("psa_5pct_T1_500_g", psa(1.5), Some(Unit::G)),
        ("psa_200ms", psa(0.2), None),
        ("psv_2s_cm_s", psv(2.0), Some(Unit::Centimetre)),
        ("PSV 5 Hz (in/s)", psv(0.2), Some(Unit::Inch)),
        ("psa_02_g", None, Some(Unit::G)),
        ("psa_1_5", None, None),
        ("psa_f5", None, None),
        ("ln_pga", None, None),
        ("station", None, None),
    ] {
        let response = ResponseColumn::new(0, &Heading::new(name));
        assert_eq!((response.quantity, response.unit), (quantity, unit), "{name}");
    }
    assert_eq!(ResponseColumn::new(0, &Heading::new("pgv_g")).measure(), None);
}

#[test]
fn peer_columns_are_recognised_with_each_forms_own_distance() {
    let peer = flatfile(
        "Record Sequence Number,EQID,Earthquake Name,Station Name,Earthquake Magnitude,Rake Angle (deg),\
         Mechanism Based on Rake Angle,EpiD (km),HypD (km),Joyner-Boore Dist. (km),ClstD (km),\
         Preferred NEHRP Based on Vs30,Vs30 (m/s) selected for analysis,PGA (g),PGV (cm/sec),T0.100S\n\
         1,7,Somewhere,\"School, roof\",6.5,90,2,12,15,8,9,C,410.5,0.2,20,0.4",
    );
    let site = Some(CodedColumn { column: 12, coding: SiteCoding::Vs30 });
    let fault = Some(CodedColumn { column: 6, coding: FaultCoding::Nga });
    for (form, distance) in [(Form::Jb82, 9), (Form::Bj91, 8), (Form::Cm94, 10)] {
        let expected = Columns { event: Some(1), magnitude: Some(4), distance: Some(distance), site, fault };
        assert_eq!(Columns::recognise(&peer, form), expected);
    }
    assert_eq!(peer.responses().iter().map(|response| response.column).collect::<Vec<_>>(), [13, 14, 15]);
    assert_eq!(peer.response("pga_g").unwrap().column, 13);
}

#[test]
fn every_way_of_writing_a_site_gives_the_same_fit() {
    let expected = fit_text(&plain(), FitOptions::default()).unwrap().parameters;
    for (name, classes) in [
        ("soil", ["0", "0", "1", "1.0"]),
        ("Rock", ["TRUE", "yes", "0", "no"]),
        ("site", ["Rock", "rock", "SOIL", "soil"]),
        ("NEHRP", ["B", "C", "D", "E"]),
        ("Site class", ["b", "c", "d", "e"]),
        ("Vs30 (m/s)", ["900", "500", "300", "150"]),
        ("Vs30 (ft/s)", ["3000", "1600", "1000", "500"]),
    ] {
        let mut text = plain().replace("site_class", name);
        for (letter, class) in [",A,", ",B,", ",C,", ",D,"].into_iter().zip(classes) {
            text = text.replace(letter, &format!(", {class},"));
        }
        assert_eq!(fit_text(&text, FitOptions::default()).unwrap().parameters, expected, "{name}");
    }
}

#[test]
fn numbered_site_classes_are_not_taken_for_flags() {
    let text = plain().replace(",A,", ",0,").replace(",B,", ",1,").replace(",C,", ",1,").replace(",D,", ",2,");
    assert_notice(&fit_text(&text, FitOptions::default()).unwrap(), "no column is recognised as the site");
}

#[test]
fn a_spreadsheets_export_gives_the_same_fit() {
    let exported = format!("Peak motions\r\n\r\n{}", plain().replace(',', ";").replace('.', ",").replace('\n', "\r\n"));
    let utf16: Vec<u8> = [0xFEFF].into_iter().chain(exported.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let read = super::read(&utf16).unwrap();
    let fit = fit_column(&read, "pga_g", FitOptions::default()).unwrap();
    assert_eq!(fit.parameters, fit_text(&plain(), FitOptions::default()).unwrap().parameters);
    assert_eq!(fit.residuals[0].line, 4);
}

#[test]
fn distances_in_metres_are_converted() {
    let farthest = |text: &str| {
        *fit_text(text, of_form(Form::Bj91)).or(fit_text(text, FitOptions::default())).unwrap().distances_km.end()
    };
    assert_close(farthest(&plain().replace("dist_km", "Distance (m)")), farthest(&plain()) / 1000.0, 1e-12);
}

#[test]
fn a_distances_unit_is_understood_or_its_column_is_not_taken() {
    let farthest = |name: &str| {
        fit_text(&plain().replace("dist_km", name), FitOptions::default()).map(|fit| *fit.distances_km.end())
    };
    for name in ["DistMiles", "Rjb (mi)", "distmi"] {
        assert_close(farthest(name).unwrap(), 1.609_344 * farthest("RjbKm").unwrap(), 1e-12);
    }
    assert!(
        farthest("Distance (leagues)").unwrap_err().to_string().starts_with("No column is recognised as the distance")
    );
}

#[test]
fn a_heading_may_have_its_units_in_a_second_row() {
    let rows = plain().split_once('\n').unwrap().1.to_owned();
    let table = flatfile(&format!("Source,,Path,,,Motion\nevent,mag,dist,site_class,fault,PGA\n,,mi,,,g\n{rows}"));
    let fit = fit_column(&table, "PGA", FitOptions::default()).unwrap();
    assert_eq!((fit.left_out.len(), fit.response.unit), (0, Some(Unit::G)));
    assert_close(
        *fit.distances_km.end(),
        1.609_344 * fit_text(&plain(), FitOptions::default()).unwrap().distances_km.end(),
        1e-12,
    );
}

#[test]
fn unusable_rows_are_listed_with_their_reasons() {
    let bad = [
        ("9,big,10,A,SS,0.1", "in mag, \"big\" is not a number"),
        ("9,6,-999,A,SS,0.1", "dist_km is \"-999\", not a distance from 0 to 20,000 km"),
        ("9,6,10,A,SS,0", "pga_g is \"0\", not above zero"),
        ("9,6,10,A,SS", "pga_g is empty"),
        ("9,6,10,marsh,SS,0.1", "site_class is \"marsh\", not a site"),
        (",6,10,A,SS,0.1", "event is empty"),
        ("Kern, CA,6,10,A,SS,0.1", "it has 7 cells for 6 columns"),
        ("0,4,10,A,SS,0.1", "its magnitude is 4, but event 0 first had"),
    ];
    let fit = fit_text(&(plain() + &bad.map(|(row, _)| row).join("\n")), FitOptions::default()).unwrap();
    assert_eq!((fit.residuals.len(), fit.left_out.len()), (160, bad.len()));
    for (index, (row, (_, reason))) in fit.left_out.iter().zip(bad).enumerate() {
        assert!(row.line == 162 + index && row.reason.to_string().starts_with(reason), "{row}");
    }
}

#[test]
fn refusals_name_the_cause() {
    let read = |text: &str| super::read(text.as_bytes());
    let rows = |count| format!("event,mag,dist,pga_g\n{}", "1,6.5,10,0.1\n".repeat(count));
    assert_eq!(read(&rows(0)), Err(FlatfileError::Empty));
    assert_eq!(read(&rows(100_000)).unwrap().row_count(), 100_000);
    assert_eq!(read(&rows(100_001)), Err(FlatfileError::TooManyRows));
    let message = flatfile(&rows(1)).response("pgv").unwrap_err().to_string();
    assert_eq!(message, "The flatfile has no column \"pgv\". Its columns are event, mag, dist, pga_g.");
    let refusal = |text: &str| fit_text(text, FitOptions::default()).unwrap_err().to_string();
    assert!(refusal(&rows(1).replace("mag", "size")).starts_with("No column is recognised as the magnitude"));
    let message = refusal(&rows(2).replace("0.1", "-1"));
    assert_eq!(message, "No row can be used. 2 rows were left out. Line 2: pga_g is \"-1\", not above zero.");
}

#[test]
fn columns_without_names_can_be_assigned() {
    let nameless = flatfile(plain().split_once('\n').unwrap().1);
    let columns = Columns {
        event: Some(0),
        magnitude: Some(1),
        distance: Some(2),
        site: Some(CodedColumn { column: 3, coding: SiteCoding::Letters }),
        fault: None,
    };
    let response = nameless.response("column 6").unwrap();
    let assigned = finish(fit(&nameless, &columns, &response, &FitOptions::default(), &Progress::default())).unwrap();
    assert_eq!(assigned.parameters, fit_text(&plain(), FitOptions::default()).unwrap().parameters);
}

#[test]
fn the_export_has_six_digits_and_no_formulas() {
    let mut fit = fit_text(&plain(), FitOptions::default()).unwrap();
    fit.response.name = "=SUM(1,\"2\")".into();
    fit.parameters.truncate(3);
    for (parameter, value) in fit.parameters.iter_mut().zip([-0.002546704, -0.0, 1.2345678e-9]) {
        parameter.value = value;
    }
    let rows = ["alpha,-0.0025467", "beta,0", "h,1.23457e-9"].map(|row| format!("\"'=SUM(1,\"\"2\"\")\",{row}\n"));
    assert_eq!(coefficients_csv(&[fit]), format!("response,parameter,value\n{}", rows.concat()));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_damaged_flatfile_accounts_for_every_row(at in 0..400_usize, damage in "[-0-9eE.,;\t\n \"µa-z%]{0,8}", form in 0..4_usize) {
        let mut text = plain();
        text.replace_range(at..at + 3, &damage);
        let damaged = flatfile(&text);
        let columns = Columns::recognise(&damaged, Form::ALL[form]);
        for response in damaged.responses() {
            if let Ok(fit) = finish(fit(&damaged, &columns, &response, &of_form(Form::ALL[form]), &Progress::default())) {
                prop_assert_eq!(fit.residuals.len() + fit.left_out.len(), damaged.row_count());
                prop_assert!(fit.parameters.iter().all(|parameter| parameter.value.is_finite()));
            }
        }
    }

    #[test]
    fn any_name_gives_a_usable_period_or_none(name in "(psa|sv|T)[-_ .,()%p0-9a-zµ]{0,12}") {
        let period_s = ResponseColumn::new(0, &Heading::new(&name)).quantity.and_then(Quantity::period_s);
        prop_assert!(period_s.is_none_or(|period_s| (0.0..=20.0).contains(&period_s)));
    }
}
