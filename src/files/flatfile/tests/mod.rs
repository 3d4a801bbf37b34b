mod databases;
mod errors;
mod example;
mod published;
mod reading;
mod recovery;
mod unconstrained;

use super::{Columns, Flatfile, FlatfileError, OpenFlatfile, fit};
use crate::base::progress::{Progress, finish};
use crate::base::testing::assert_within;
use crate::files::table::tests::likelihood_by;
use crate::files::table::{Choices, Likelihood};
use crate::science::fit::{Fit, FitError, FitOptions, Form};

fn read(bytes: &[u8]) -> Result<Flatfile, FlatfileError> {
    let open = finish(OpenFlatfile::read("a".into(), bytes.into(), &Choices::default(), &Progress::default()))?;
    Ok((*open.table).clone())
}

fn flatfile(text: &str) -> Flatfile {
    read(text.as_bytes()).unwrap()
}

fn likelihood(text: &str) -> Likelihood {
    likelihood_by(text, |tables| finish(super::likelihood(tables)))
}

fn fit_column(flatfile: &Flatfile, response: &str, options: FitOptions) -> Result<Fit, FitError> {
    let columns = Columns::recognise(flatfile, options.form);
    finish(fit(flatfile, &columns, &flatfile.response(response).unwrap(), &options, &Progress::default()))
}

fn fit_text(text: &str, options: FitOptions) -> Result<Fit, FitError> {
    fit_column(&flatfile(text), "pga_g", options)
}

fn of_form(form: Form) -> FitOptions {
    FitOptions { form, ..FitOptions::default() }
}

/// Each parameter's name, expected value and tolerance.
#[track_caller]
fn assert_parameters(fit: &Fit, expected: &[(&str, f64, f64)]) {
    for &(name, value, tolerance) in expected {
        assert_within(fit.parameter(name).unwrap(), value, tolerance);
    }
}

#[track_caller]
fn assert_notice(fit: &Fit, words: &str) {
    assert!(fit.notices.iter().any(|notice| notice.contains(words)), "{:?}", fit.notices);
}
