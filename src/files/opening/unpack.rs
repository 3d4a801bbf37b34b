//! Takes zips and workbooks apart into documents.

use serde::{Deserialize, Serialize};

use super::archive;
use super::error::{Failure, OpenError, ZipError};
use crate::base::progress::Progress;
use crate::base::shared::{Bulk, Shared};
use crate::files::text::{Worksheet, is_workbook, sheets};
use crate::science::records::{LimitError, MAX_FILE_BYTES, check_file_size};

/// Zips may be nested, because data centres deliver a zip that holds one zip for each station.
const MOST_NESTED_ZIPS: usize = 3;

/// A file, a member of a zip, or a workbook's sheet as text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Document {
    pub name: String,
    pub bytes: Shared<Bulk<u8>>,
}

impl Document {
    pub fn new(name: impl Into<String>, bytes: Vec<u8>) -> Self {
        Self { name: name.into(), bytes: Shared::new(bytes.into()) }
    }
}

/// The documents in one file. They share its limit on size, however deeply they are nested.
pub(super) struct Unpacked {
    pub documents: Vec<Result<Document, Failure>>,
    bytes_left: u64,
    only_sheet: Option<String>,
}

impl Unpacked {
    pub async fn of(file: Document, only_sheet: Option<&str>, progress: &Progress) -> Self {
        let mut unpacked =
            Self { documents: Vec::new(), bytes_left: MAX_FILE_BYTES, only_sheet: only_sheet.map(String::from) };
        unpacked.add(file, 0, progress).await;
        unpacked
    }

    async fn add(&mut self, file: Document, depth: usize, progress: &Progress) {
        let outcome = if let Err(too_large) = check_file_size(file.bytes.len() as u64) {
            Err(too_large.into())
        } else if is_workbook(&file.bytes) {
            self.add_sheets(&file, progress).await
        } else if archive::is_zip(&file.bytes) {
            self.add_members(&file.bytes, depth, progress).await
        } else {
            return self.documents.push(Ok(file));
        };
        self.documents.extend(outcome.err().map(|error| Err(Failure::new(&file.name, error))));
    }

    async fn add_sheets(&mut self, workbook: &Document, progress: &Progress) -> Result<(), OpenError> {
        let mut sheets = sheets(&workbook.bytes, self.bytes_left, progress).await?;
        if let Some(wanted) = &self.only_sheet {
            let names = sheets.iter().map(|sheet| sheet.name.clone()).collect();
            sheets.retain(|sheet| sheet.name.eq_ignore_ascii_case(wanted));
            if sheets.is_empty() {
                return Err(OpenError::NoSuchSheet { wanted: wanted.clone(), names });
            }
        }
        let count = sheets.len();
        let bytes = sheets.iter().map(|sheet| sheet.text.len() as u64).sum();
        self.bytes_left = self.bytes_left.checked_sub(bytes).ok_or(LimitError::UnpackedSize)?;
        for Worksheet { name, text } in sheets {
            // The sheet's name goes before the extension, where names of channels and spectra look for it.
            let (stem, extension) = workbook.name.rsplit_once('.').unwrap_or((&workbook.name, "xlsx"));
            let name = if count == 1 { workbook.name.clone() } else { format!("{stem}, {name}.{extension}") };
            self.documents.push(Ok(Document::new(name, text.into_bytes())));
        }
        if count == 0 { Err(OpenError::Empty) } else { Ok(()) }
    }

    /// Adds a zip's members. A returned error is about the whole zip. A member that fails is reported under its own
    /// name.
    async fn add_members(&mut self, zip: &[u8], depth: usize, progress: &Progress) -> Result<(), OpenError> {
        if depth == MOST_NESTED_ZIPS {
            return Err(ZipError::NestedTooDeeply.into());
        }
        let members = archive::members(zip, &mut self.bytes_left)?;
        for (index, member) in members.iter().enumerate() {
            let progress = progress.step(index, members.len());
            match member.unpack(&progress.step(0, 2)).await {
                // An `async fn` that calls itself must box the call.
                Ok(bytes) => {
                    Box::pin(self.add(Document::new(&member.name, bytes), depth + 1, &progress.step(1, 2))).await
                }
                Err(error) => self.documents.push(Err(Failure::new(&member.name, error))),
            }
        }
        Ok(())
    }
}
