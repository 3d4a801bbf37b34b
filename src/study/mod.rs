//! A study is the settings together with the files that are open. This module holds those files,
//! takes new ones in, and saves the whole as one.

mod adding;
pub mod evaluation;
mod files;
mod fit_data;
mod fit_request;
pub mod lessons;
mod saved;
pub mod settings;
#[cfg(test)]
pub mod tests;
mod treatments;

pub use adding::{Added, expected_on};
pub use files::{Files, Source};
pub use fit_data::FitData;
pub use fit_request::FitRequest;
#[cfg(not(target_arch = "wasm32"))]
pub use saved::MOST_STUDY_BYTES;
pub use saved::{START_BYTES, check_size, is_study, open_study, save_study};

use crate::study::settings::State;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Study {
    pub state: State,
    pub files: Files,
}
