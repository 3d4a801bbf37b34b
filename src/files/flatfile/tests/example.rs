//! The worked example.

use crate::base::choice::Choice;
use crate::base::progress::{Progress, finish};
use crate::base::testing::assert_within;
use crate::files::flatfile::BuiltInFlatfile;
use crate::science::fit::{Fit, Form};
use crate::study::jobs::{AllFitsRequest, FitRequest, Job};
use crate::study::settings::FitSettings;

fn request(form: Form) -> FitRequest {
    let example = finish(BuiltInFlatfile::Example.make(&Progress::default())).unwrap();
    FitRequest::new(&example, &FitSettings { form, ..FitSettings::default() })
}

fn shown(form: Form) -> Fit {
    finish(request(form).run(&Progress::default())).unwrap()
}

#[test]
fn the_example_fits_without_a_notice() {
    let fit = shown(Form::Jb82);
    assert_eq!((fit.events.len(), fit.left_out.len()), (20, 0));
    assert!((200..=300).contains(&fit.residuals.len()));
    let all = finish(AllFitsRequest::new(request(Form::Jb82)).run(&Progress::default()));
    assert_eq!((all.fits.len(), all.periods(), all.failed.len()), (11, 10, 0));
    for fit in &all.fits {
        assert!(fit.notices.is_empty(), "{}: {:?}", fit.response.name, fit.notices);
    }
}

#[test]
fn the_example_gives_back_table_1_within_its_errors() {
    let fit = shown(Form::Jb82);
    for (symbol, published) in [("α", -0.80), ("β", 0.523), ("h", 4.4), ("b", -0.00429), ("c", 0.25), ("σ_y", 0.36)]
    {
        let parameter = fit.parameters.iter().find(|parameter| parameter.symbol == symbol).unwrap();
        assert_within(parameter.value, published, 2.5 * parameter.standard_error.unwrap());
    }
}

#[test]
fn every_form_fits_the_example_in_the_symbols_of_its_equation() {
    for &form in Form::ALL {
        for parameter in shown(form).parameters.iter().filter(|parameter| !parameter.symbol.starts_with('σ')) {
            let letter = parameter.symbol.split('_').next().unwrap();
            assert!(form.equation().contains(letter), "{letter}");
        }
    }
}
