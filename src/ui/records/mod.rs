//! Records on the Spectra page: taking them in, listing them, and watching one shake an oscillator.

mod animation;
mod list;
mod question;

pub use animation::animation;
pub use list::{actions, panel, simulate_button};
pub use question::{Asked, dialog as question_dialog};

use leptos::prelude::*;

use super::App;
use super::opening::not_opened;
use crate::records::{Content, ReadError};
use crate::study::{MOST_OWN_SPECTRA, OwnSpectrum, Shared, tidy_label};

/// Takes in what a reader found, and returns what the user should be told.
pub fn accept(app: App, name: &str, content: Result<Content, ReadError>) -> Vec<String> {
    let mut files = app.files.get_untracked();
    let outcome = match content {
        Ok(Content::Record(record)) => {
            files.add_channels(record.channels).map(|()| record.notices).map_err(|error| error.to_string())
        }
        Ok(Content::Spectrum(_)) if files.spectra.len() == MOST_OWN_SPECTRA => {
            Err(format!("at most {MOST_OWN_SPECTRA} spectra of your own can be open"))
        }
        Ok(Content::Spectrum(own)) => {
            files.spectra.push(Shared::new(OwnSpectrum { name: tidy_label(name), spectrum: own.spectrum }));
            Ok(own.notices)
        }
        Ok(Content::Question(question)) => {
            app.questions.write().push(Shared::new(Asked { name: name.into(), question }));
            Ok(Vec::new())
        }
        Err(error) => Err(error.to_string()),
    };
    if files.channels.len() > app.files.read_untracked().channels.len() {
        let scale = app.state.read_untracked().records.scale;
        let scaled = if scale == 1.0 { String::new() } else { format!(", scaled by the present factor of {scale}") };
        app.notices.confirm(&format!("Opened{scaled}. A reload forgets files; Save study keeps them."));
    }
    app.change_files("files", &|current| *current = files.clone());
    outcome.map_or_else(
        |why| vec![not_opened(name, &why)],
        |notices| notices.iter().map(|notice| format!("{name}: {notice}")).collect(),
    )
}
