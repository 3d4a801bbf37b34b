//! A study is the settings together with the files that are open. This module goes from a study to all that it shows.
//!
//! | Module | Job |
//! |---|---|
//! | `settings`, `lessons` | What the link holds, and the links that teach |
//! | `open_files`, `adding`, `records`, `fit_data` | What the link cannot hold |
//! | `numbering` | Removing curves without disturbing the settings that name others |
//! | `saved` | The study as one file |
//! | `jobs` | The long computations, and their results |
//! | `evaluation` | Curves, verdicts, cautions and CSV |

mod adding;
pub mod evaluation;
mod fit_data;
pub mod jobs;
pub mod lessons;
mod numbering;
mod open_files;
mod records;
mod saved;
pub mod settings;
#[cfg(test)]
pub mod tests;

pub use adding::{Refused, expected_on};
pub use fit_data::FitData;
pub use numbering::CurveKey;
pub use open_files::{Files, OpenTable};
#[cfg(not(target_arch = "wasm32"))]
pub use saved::MOST_STUDY_BYTES;
pub use saved::{START_BYTES, check_size, is_study};
use settings::State;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Study {
    pub state: State,
    pub files: Files,
}
