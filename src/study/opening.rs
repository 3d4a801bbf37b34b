//! Taking a file into a study. The page and the command line both open files through this.

use super::files::MOST_OWN_SPECTRA;
use super::{MOST_STUDY_BYTES, OwnSpectrum, Study, StudyError, is_study, open_study};
use crate::fit::{Columns, Flatfile, FlatfileError, Form, OpenFlatfile};
use crate::models::stochastic::ColumnChoice;
use crate::progress::Progress;
use crate::records::{self, Content, Hints, LimitError, Question, ReadError, check_file_size};
use crate::settings::{LinkProblem, Page, tidy_label};
use crate::shared::Shared;
use crate::simulate::{Column, ColumnTextError};

/// Enough of a file's start to tell what kind it is.
pub const START_BYTES: usize = 4096;

/// What the user takes a file to be. A study is recognised whatever is expected.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FileKind {
    Records,
    Spectrum,
    Column,
    Flatfile,
    Study,
}

impl FileKind {
    pub fn expected_on(page: Page) -> Self {
        match page {
            Page::Spectra => Self::Records,
            Page::Site => Self::Column,
            Page::Fit => Self::Flatfile,
        }
    }
}

#[derive(Debug, thiserror::Error)]
pub enum OpenError {
    #[error(transparent)]
    Read(#[from] ReadError),
    #[error(transparent)]
    Limit(#[from] LimitError),
    #[error(transparent)]
    Column(#[from] ColumnTextError),
    #[error(transparent)]
    Flatfile(#[from] FlatfileError),
    #[error(transparent)]
    Study(#[from] StudyError),
    #[error("it is not a Tripartite study")]
    NotAStudy,
    #[error("it looks like a flatfile; open it on the Fit page")]
    FlatfileAsRecord,
    #[error("at most {MOST_OWN_SPECTRA} spectra of your own can be open")]
    TooManySpectra,
}

/// A study may be larger than any other file. `start` is at least its first [`START_BYTES`].
pub fn check_size(bytes: u64, start: &[u8]) -> Result<(), OpenError> {
    match is_study(start) {
        true if bytes > MOST_STUDY_BYTES as u64 => Err(StudyError::TooLarge.into()),
        true => Ok(()),
        false => Ok(check_file_size(bytes)?),
    }
}

/// A record that waits for its unit or its time step.
#[derive(Debug)]
pub struct PendingQuestion {
    pub name: String,
    pub question: Question,
}

/// What one file, or one member of a zip, turned out to hold.
pub enum Opening {
    Content(Content),
    Column(Column),
    Flatfile(OpenFlatfile),
    Study(Box<Study>, Vec<LinkProblem>),
}

/// A file, or one member of a zip, that has been read but not yet added to a study.
pub struct ReadFile {
    pub name: String,
    pub result: Result<Opening, OpenError>,
}

/// What adding a file leaves to be said or asked.
#[derive(Debug, Default)]
pub struct Added {
    pub notices: Vec<String>,
    pub question: Option<PendingQuestion>,
}

/// Gives one result for a file, and one for each member of a zip.
pub async fn read_file(
    name: &str,
    bytes: Vec<u8>,
    expected: FileKind,
    hints: Hints,
    progress: &Progress,
) -> Vec<ReadFile> {
    let result = match expected {
        _ if is_study(&bytes) => open_study(&bytes, progress)
            .await
            .map(|(study, problems)| Opening::Study(study.into(), problems))
            .map_err(Into::into),
        FileKind::Records => return read_records(name, &bytes, hints, progress).await,
        FileKind::Spectrum => {
            let spectrum = records::read_spectrum(&bytes, hints, progress).await;
            spectrum.map(|spectrum| Opening::Content(Content::Spectrum(spectrum))).map_err(Into::into)
        }
        FileKind::Column => Column::read(&bytes).map(Opening::Column).map_err(Into::into),
        FileKind::Flatfile => {
            OpenFlatfile::read(name.into(), bytes, progress).await.map(Opening::Flatfile).map_err(Into::into)
        }
        FileKind::Study => Err(OpenError::NotAStudy),
    };
    vec![ReadFile { name: name.into(), result }]
}

async fn read_records(name: &str, bytes: &[u8], hints: Hints, progress: &Progress) -> Vec<ReadFile> {
    let mut files = Vec::new();
    for opened in records::read(name, bytes, hints, progress).await {
        let is_doubtful = opened.name == name && !matches!(opened.result, Ok(Content::Record(_)));
        let result = if is_doubtful && is_flatfile(bytes).await {
            Err(OpenError::FlatfileAsRecord)
        } else {
            opened.result.map(Opening::Content).map_err(Into::into)
        };
        files.push(ReadFile { name: opened.name, result });
    }
    files
}

async fn is_flatfile(bytes: &[u8]) -> bool {
    let table = Flatfile::read(&bytes[..bytes.len().min(START_BYTES)], &Progress::default()).await;
    let columns = table.map(|table| Columns::recognise(&table, Form::default()));
    columns.is_ok_and(|columns| columns.magnitude.is_some() && columns.distance.is_some())
}

impl Study {
    /// On failure the study is as it was.
    pub fn add(&mut self, name: &str, opening: Opening) -> Result<Added, OpenError> {
        let named = |notices: Vec<String>| notices.iter().map(|notice| format!("{name}: {notice}")).collect();
        let mut added = Added::default();
        match opening {
            Opening::Content(Content::Record(record)) => {
                self.files.add_channels(record.channels)?;
                added.notices = named(record.notices);
            }
            Opening::Content(Content::Spectrum(_)) if self.files.spectra.len() == MOST_OWN_SPECTRA => {
                return Err(OpenError::TooManySpectra);
            }
            Opening::Content(Content::Spectrum(own)) => {
                self.files.spectra.push(Shared::new(OwnSpectrum { name: tidy_label(name), spectrum: own.spectrum }));
                added.notices = named(own.notices);
            }
            Opening::Content(Content::Question(question)) => {
                added.question = Some(PendingQuestion { name: name.into(), question });
            }
            Opening::Column(column) => self.use_column(column),
            Opening::Flatfile(flatfile) => {
                self.files.flatfile = Some(flatfile);
                self.state.fit.simulated = false;
                self.state.display.page = Page::Fit;
            }
            Opening::Study(study, link_problems) => {
                *self = *study;
                added.notices = link_problems.iter().map(ToString::to_string).collect();
            }
        }
        Ok(added)
    }

    pub fn use_column(&mut self, column: Column) {
        self.files.column = Some(Shared::new(column));
        ColumnChoice::Own.choose(&mut self.state.scenario.options);
    }
}
