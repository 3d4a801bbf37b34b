//! The jobs that read and write files. Their errors come back as messages.

use serde::{Deserialize, Serialize};

use super::job::{Job, Runner};
use crate::base::progress::Progress;
use crate::base::shared::{Bulk, Shared};
use crate::files::opening::{Document, Instructions, Opened, interpret, open_files};
use crate::files::records::RecordFormat;
use crate::files::table::{Choices, TableKind};
use crate::science::suite::{Suite, Treatment, Treatments};
use crate::study::saved::{open_study, save_study};
use crate::study::settings::{LinkProblem, State};
use crate::study::{Files, Refused, Study};

/// Unpacks and reads files of any kind but a study.
#[derive(Serialize, Deserialize)]
pub struct OpenFiles {
    pub files: Vec<Document>,
    pub instructions: Instructions,
}

#[derive(Serialize, Deserialize)]
pub struct OpenedFiles {
    pub ready: Vec<Opened<String>>,
    /// These tables wait for the user to confirm or change their reading.
    pub doubtful: Vec<Opened<String>>,
    pub refused: Vec<Refused>,
    /// One line for each zip or workbook, on its parts that hold nothing to open.
    pub passed_over: Vec<String>,
}

impl Job for OpenFiles {
    type Output = OpenedFiles;

    async fn run(self, progress: &Progress) -> OpenedFiles {
        let batch = open_files(self.files, &self.instructions, progress).await;
        let refused =
            batch.failures.into_iter().map(|failure| Refused { name: failure.name, why: failure.error.to_string() });
        OpenedFiles {
            ready: batch.ready.into_iter().map(Opened::with_message).collect(),
            doubtful: batch.doubtful.into_iter().map(Opened::with_message).collect(),
            refused: refused.collect(),
            passed_over: batch.passed_over,
        }
    }
}

/// Reads one table as the user has chosen.
#[derive(Serialize, Deserialize)]
pub struct ReadTable {
    pub document: Document,
    pub choices: Choices,
}

impl Job for ReadTable {
    type Output = Opened<String>;

    async fn run(self, progress: &Progress) -> Self::Output {
        interpret(&self.document, &self.choices, TableKind::Record, progress).await.with_message()
    }
}

#[derive(Serialize, Deserialize)]
pub struct OpenStudy(Bulk<u8>);

impl Job for OpenStudy {
    /// The study's link, and its files.
    type Output = Result<(String, Files), String>;

    async fn run(self, progress: &Progress) -> Self::Output {
        open_study(&self.0, progress).await.map_err(|error| error.to_string())
    }
}

#[derive(Serialize, Deserialize)]
pub struct SaveStudy {
    link: String,
    files: Files,
}

impl Job for SaveStudy {
    type Output = Result<Bulk<u8>, String>;

    async fn run(self, progress: &Progress) -> Self::Output {
        let json = save_study(self.link, &self.files, progress).await.map_err(|error| error.to_string())?;
        Ok(json.into_bytes().into())
    }
}

impl Study {
    /// Opens a study file. Returns the study, and what is wrong with its link.
    pub async fn open(
        bytes: Bulk<u8>,
        runner: &impl Runner,
        progress: &Progress,
    ) -> Result<(Self, Vec<LinkProblem>), String> {
        let (link, files) = runner.run(OpenStudy(bytes), progress).await?;
        let (state, problems) = State::from_link(&link);
        Ok((Self { state, files }, problems))
    }

    /// Returns the bytes of the study's file.
    pub async fn save(&self, runner: &impl Runner, progress: &Progress) -> Result<Bulk<u8>, String> {
        runner.run(SaveStudy { link: self.state.link(), files: self.files.clone() }, progress).await
    }
}

/// Writes the scaled and processed records of a suite as a zip.
#[derive(Serialize, Deserialize)]
pub struct ZipSuite {
    pub suite: Shared<Suite>,
    /// The treatment of each recording.
    pub treatments: Vec<Treatment>,
    pub format: RecordFormat,
    /// The lines that head the zip's README.
    pub summary: Vec<String>,
}

impl Job for ZipSuite {
    type Output = Result<Bulk<u8>, String>;

    async fn run(self, progress: &Progress) -> Self::Output {
        let treatments = Treatments { suite: &self.suite, by_recording: self.treatments };
        let zip = treatments.zip(self.format, &self.summary, progress).await;
        zip.map(Bulk::from).map_err(|error| error.to_string())
    }
}
