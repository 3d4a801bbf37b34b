//! Flatfiles in the layouts of ESM and NGA. The fixtures come from log PGA(g) = −1 + 0.25 M − log r − 0.0025 r.

use proptest::prelude::*;

use super::{assert_notice, assert_parameters, fit_column, flatfile, likelihood, of_form};
use crate::base::progress::{Progress, finish};
use crate::base::testing::{assert_close, seeded};
use crate::files::flatfile::{ColumnRole, Columns, OpenFlatfile, SiteCoding};
use crate::files::table::{Choices, Heading, Likelihood};
use crate::science::fit::{Fault, Quantity, ResponseColumn};
use crate::science::fit::{FitOptions, Form, Unit, spectrum_of_fits};
use crate::study::jobs::{AllFitsRequest, FitRequest, Job};
use crate::study::settings::FitSettings;

const ESM: &str = include_str!("../../../../tests/fixtures/flatfiles/esm.csv");
const SIGNED: &str = include_str!("../../../../tests/fixtures/flatfiles/signed_peaks.csv");
const RICHTER: &str = include_str!("../../../../tests/fixtures/flatfiles/richter.csv");
const COMMA: &str = include_str!("../../../../tests/fixtures/flatfiles/comma_in_heading.csv");

fn fitted(text: &str, response: &str) -> crate::science::fit::Fit {
    fit_column(&flatfile(text), response, FitOptions::default()).unwrap()
}

/// The text with one column of its rows rewritten.
fn with_column(text: &str, delimiter: &str, column: usize, change: impl Fn(f64) -> f64) -> String {
    let row = |line: &str| {
        let mut cells: Vec<String> = line.split(delimiter).map(String::from).collect();
        cells[column] = cells[column].parse().map_or(cells[column].clone(), |number| change(number).to_string());
        cells.join(delimiter) + "\n"
    };
    text.lines().map(row).collect()
}

#[test]
fn each_case_gives_its_equation_from_every_row() {
    for (text, response, notice) in [
        (ESM, "rotD50_pga", "\"JB_dist\" is empty, so the distance is taken from \"epi_dist\""),
        (SIGNED, "U_pga", "taken by their size"),
        (RICHTER, "accel", "no site term"),
        (COMMA, "PGA (g)", "\"Latitude (deg, north)\" has a comma"),
    ] {
        let fit = fitted(text, response);
        assert_parameters(&fit, &[("beta", 0.25, 0.02), ("h", 7.0, 1.0), ("b", -0.0025, 0.0005)]);
        assert_eq!((fit.residuals.len(), fit.left_out.len()), (36, 0));
        assert_notice(&fit, notice);
        assert!(!fit.notices.concat().contains("Check"), "{:?}", fit.notices);
        assert_eq!(likelihood(text), Likelihood::Stated);
    }
    assert_eq!(likelihood("period,psa_g\n0.1,1\n1,0.5"), Likelihood::No);
}

#[test]
fn names_of_periods_are_known() {
    let measure =
        |text: &str| flatfile(text).response("rotD50_T1_000").map(|response| (response.quantity, response.unit));
    assert_eq!(measure(ESM), Ok((Some(Quantity::Psa { period_s: 1.0 }), Some(Unit::Centimetre))));
    let displacements = with_column(ESM, ";", 7, |psa| psa / 987.0);
    assert_eq!(measure(&displacements), Ok((Some(Quantity::Sd { period_s: 1.0 }), Some(Unit::Centimetre))));
    assert_eq!(flatfile("event,mag,rjb,rotD50_pga\n1,6,10,0.2").responses()[0].unit, None);
    for (name, period_s) in [
        ("T0pt010S", Some(0.01)),
        ("w_t10_000", Some(10.0)),
        ("psa_h1_0.2s", Some(0.2)),
        ("U_T90", None),
        ("V_T5", None),
    ] {
        assert_eq!(
            ResponseColumn::new(0, &Heading::new(name)).quantity,
            period_s.map(|period_s| Quantity::Psa { period_s }),
            "{name}"
        );
    }
}

#[test]
fn minus_999_is_missing_even_among_signed_peaks() {
    assert_eq!(fitted(&SIGNED.replacen("-119.965", "-999", 1), "U_pga").left_out.len(), 1);
    assert_notice(&fitted(&ESM.replace(";;;", ";-999;-999.0;"), "U_pga"), "taken from \"epi_dist\"");
}

#[test]
fn a_spectrum_is_of_one_component() {
    let text = with_column(&ESM.replace("rotD50_T0_200", "W_T0_200"), ";", 5, |pga| pga * 10.0);
    let open =
        finish(OpenFlatfile::read("esm".into(), text.into_bytes(), &Choices::default(), &Progress::default())).unwrap();
    assert_eq!(open.response_at(open.response).name, "rotD50_pga");
    let all = finish(AllFitsRequest::new(FitRequest::new(&open, &FitSettings::default())).run(&Progress::default()));
    let spectrum = spectrum_of_fits(&all.fits, 6.0, 24.0, 620.0, Fault::Other);
    assert_eq!((all.periods(), spectrum.ordinates.len(), spectrum.ordinates[0].period_s), (1, 1, 1.0));
    assert_close(spectrum.pga_g.unwrap().value, 10_f64.powf(0.5 - 0.0625) / 25.0, 0.05);
}

#[test]
fn nonsense_is_reported() {
    let shifted = fitted(&COMMA.replace("(deg, north)", "deg, north"), "PGA (g)");
    assert_notice(&shifted, "If a name has a comma");
    assert_notice(&shifted, "Check that \"Magnitude\" holds the magnitude");
    assert_notice(&shifted, "for a unit of magnitude");
    let inverse = flatfile(&with_column(RICHTER, ",", 3, f64::recip));
    assert_notice(&fit_column(&inverse, "accel", of_form(Form::Bjf93)).unwrap(), "grows with distance");
    let refusal = fit_column(&flatfile(&with_column(RICHTER, ",", 1, |m| m * 10.0)), "accel", FitOptions::default());
    assert!(refusal.unwrap_err().to_string().contains("Check that \"Richter\""));
}

#[test]
fn a_k_that_was_fixed_is_not_to_be_fixed_again() {
    let options = FitOptions { fixed_k: Some(0.001), ..of_form(Form::Bj91) };
    let fit = fit_column(&flatfile(RICHTER), "accel", options).unwrap();
    assert_notice(&fit, "negative attenuation");
    assert!(!fit.notices.concat().contains("consider"));
}

#[test]
fn columns_are_assigned_by_name_with_their_coding() {
    let table = flatfile("id,size,far,ground\nx,6,10,400\ny,5,20,700");
    let mut columns = Columns::default();
    columns.assign(&table, ColumnRole::Magnitude, "Size").unwrap();
    columns.assign(&table, ColumnRole::Site, "ground").unwrap();
    assert_eq!((columns.magnitude, columns.site.map(|site| site.coding)), (Some(1), Some(SiteCoding::Vs30)));
    assert!(columns.assign(&table, ColumnRole::Fault, "id").is_err());
    assert!(columns.assign(&table, ColumnRole::Event, "quake").is_err());
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_damaged_database_accounts_for_every_row(case in 0..3_usize, at in 0..200_usize, damage in "[-0-9eE.,;()_\n \"µa-z]{0,8}") {
        let mut text = [ESM, SIGNED, COMMA][case].to_owned();
        text.replace_range(at..at + 3, &damage);
        likelihood(&text);
        let damaged = flatfile(&text);
        let columns = Columns::recognise(&damaged, Form::default());
let options = FitOptions::default();
        for response in damaged.responses() {
            if let Ok(fit) = finish(crate::files::flatfile::fit(&damaged, &columns, &response, &options, &Progress::default())) {
                prop_assert_eq!(fit.residuals.len() + fit.left_out.len(), damaged.row_count());
            }
        }
    }
}
