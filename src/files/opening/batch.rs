//! Opens several files together, and sorts the results.

use serde::{Deserialize, Serialize};

use super::error::Failure;
use super::interpret::{Holding, Opened, interpret};
use super::unpack::{Document, Unpacked};
use crate::base::progress::Progress;
use crate::files::records::Content;
use crate::files::table::{Choices, TableKind};
use crate::science::records::check_channel_count;

/// A line about the documents that were passed over names at most this many.
const MOST_NAMED: usize = 4;

#[derive(Debug, Default)]
pub struct FileBatch {
    pub ready: Vec<Opened>,
    /// These documents wait for the user to confirm or change their reading.
    pub doubtful: Vec<Opened>,
    pub failures: Vec<Failure>,
    /// One line for each zip or workbook, which names its documents that hold nothing to open.
    pub passed_over: Vec<String>,
    channel_count: usize,
}

/// What the user has said about how files are to be read.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Instructions {
    /// The one sheet to read of a workbook. Without it, every sheet is read.
    pub sheet: Option<String>,
    pub choices: Choices,
    /// The choices for particular documents, by their names. They take the place of `choices`.
    pub by_name: Vec<(String, Choices)>,
    /// The kind that the page or the command is for. It counts only where a table does not tell.
    pub expected: TableKind,
}

pub async fn open_files(files: Vec<Document>, instructions: &Instructions, progress: &Progress) -> FileBatch {
    let Instructions { sheet, choices, by_name, expected } = instructions;
    let mut batch = FileBatch::default();
    let count = files.len();
    for (index, file) in files.into_iter().enumerate() {
        let name = file.name.clone();
        let progress = progress.step(index, count);
        let documents = Unpacked::of(file, sheet.as_deref(), &progress.step(0, 4)).await.documents;
        let progress = progress.remainder();
        let mut read = Vec::new();
        let count = documents.len();
        for (index, unpacked) in documents.into_iter().enumerate() {
            read.push(match unpacked {
                Ok(document) => {
                    let choices =
                        by_name.iter().find(|(name, _)| *name == document.name).map_or(choices, |(_, own)| own);
                    batch.within_limits(interpret(&document, choices, *expected, &progress.step(index, count)).await)
                }
                Err(failure) => Err(failure),
            });
        }
        batch.add_file(&name, read);
    }
    batch
}

impl FileBatch {
    /// Fails a document that no choice can mend. Channels are counted as they come, so that a zip of
    /// thousands is not held in memory only to be refused.
    fn within_limits(&mut self, opened: Opened) -> Result<Opened, Failure> {
        let failure =
            |error| Failure { name: opened.document.name.clone(), error, is_agency_format: opened.is_agency_format };
        match opened.result {
            Ok(Holding::Record(Content::Channels(ref channels))) => {
                check_channel_count(self.channel_count + channels.len()).map_err(|limit| failure(limit.into()))?;
                self.channel_count += channels.len();
            }
            Err(error)
                if (opened.reading.columns.is_empty() && opened.reading.grid.is_empty()) || error.is_past_limit() =>
            {
                return Err(failure(error));
            }
            _ => {}
        }
        Ok(opened)
    }

    /// Sorts the documents of one file. Beside usable documents, a zip or a workbook usually has plots, notes and other
    /// stages of the same record. Those are passed over, and do not count as failures.
    fn add_file(&mut self, name: &str, outcomes: Vec<Result<Opened, Failure>>) {
        let has_usable = outcomes.iter().any(Result::is_ok);
        // A data centre's own tables and notes are not worth a question.
        let is_from_agency = outcomes.iter().flatten().any(|opened| opened.is_agency_format);
        let has_recognised = outcomes.iter().flatten().any(|opened| opened.is_recognised);
        let mut passed_over = Vec::new();
        for outcome in outcomes {
            match outcome {
                Ok(opened)
                    if has_recognised
                        && !opened.is_recognised
                        && (opened.kind == TableKind::Flatfile || !opened.is_ready()) =>
                {
                    passed_over.push(opened.document.name)
                }
                Ok(mut opened) if opened.is_ready() => {
                    opened.reading.grid = Vec::new();
                    self.ready.push(opened);
                }
                Ok(opened) if is_from_agency && !opened.is_agency_format => passed_over.push(opened.document.name),
                Ok(opened) => self.doubtful.push(opened),
                Err(failure) if has_usable && failure.can_be_passed_over(is_from_agency) => {
                    passed_over.push(failure.name)
                }
                Err(failure) => self.failures.push(failure),
            }
        }
        if !passed_over.is_empty() {
            self.passed_over.push(passed_over_line(name, &passed_over));
        }
    }
}

fn passed_over_line(file: &str, names: &[String]) -> String {
    let mut listed = names[..names.len().min(MOST_NAMED)].join(", ");
    if names.len() > MOST_NAMED {
        listed += &format!(" and {} more", names.len() - MOST_NAMED);
    }
    format!("{file}: passed over, as holding no corrected accelerogram or usable table: {listed}.")
}
