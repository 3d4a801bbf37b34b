//! A study is the settings together with the files that are open. This module holds those files,
//! opens them, and saves the whole as one.

mod files;
mod opening;
mod saved;
#[cfg(test)]
pub mod tests;

pub use files::{Files, OwnSpectrum};
pub use opening::{FileKind, Opening, PendingQuestion, ReadFile, START_BYTES, check_size, read_file};
pub use saved::{MOST_STUDY_BYTES, StudyError, is_study, open_study, save_study};

use crate::settings::State;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Study {
    pub state: State,
    pub files: Files,
}
