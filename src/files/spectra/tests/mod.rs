mod cases;
mod layouts;
mod mangled;
mod questions;

use super::*;
use crate::base::testing::assert_close;
use crate::files::opening::{Holding, OpenError};
use crate::files::table::tests::{likelihood_by, read_as};
use crate::files::table::{Choices, ColumnChoice, Interpreted, Likelihood, Role, TableKind, Unit};
use crate::science::spectrum::Damping;

type Read = Interpreted<Vec<OwnSpectrum>, OpenError>;

fn fixture(name: &str) -> String {
    let path = format!("{}/tests/fixtures/spectra/{name}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(path).unwrap().trim_start_matches('\u{FEFF}').to_owned()
}

fn read_with(file: &str, text: &str, choices: &Choices) -> Read {
    read_as(TableKind::Spectrum, file, text, choices, |holding| {
        if let Holding::Spectra(all) = holding { Some(all) } else { None }
    })
}

fn open(text: &str) -> Read {
    read_with("a.csv", text, &Choices::default())
}

fn judge(text: &str) -> Likelihood {
    likelihood_by(text, |tables| likelihood(tables, &Choices::default()))
}

fn choose(columns: &[(Role, Option<Unit>)]) -> Choices {
    Choices { columns: columns.iter().map(|&(role, unit)| ColumnChoice { role, unit }).collect(), ..Choices::default() }
}

#[track_caller]
fn spectra(text: &str) -> Vec<OwnSpectrum> {
    open(text).result.unwrap_or_else(|error| panic!("{error}: {text}"))
}

/// The spectra of a text that says what it is and raises no question.
#[track_caller]
fn clean(text: &str) -> Vec<OwnSpectrum> {
    assert_eq!(open(text).reading.doubts, [""; 0], "{text}");
    assert_eq!(judge(text), Likelihood::Stated, "{text}");
    spectra(text)
}

#[track_caller]
fn refusal(text: &str) -> String {
    open(text).result.expect_err(text).to_string()
}

fn names(spectra: &[OwnSpectrum]) -> Vec<&str> {
    spectra.iter().map(|own| own.name.as_str()).collect()
}

/// Asserts the PSA of each spectrum at one period.
#[track_caller]
fn assert_psa(spectra: &[OwnSpectrum], period_s: f64, expected_g: &[f64]) {
    assert_eq!(spectra.len(), expected_g.len(), "{:?}", names(spectra));
    for (own, &psa_g) in spectra.iter().zip(expected_g) {
        assert_close(own.spectrum.at(period_s).unwrap().psa_g(), psa_g, 1e-5);
    }
}
