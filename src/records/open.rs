//! From a file's bytes to what it holds.

use super::content::{Content, UserSpectrum};
use super::error::{FileKind, ZipError};
use super::formats::Format;
use super::limits::{MAX_FILE_BYTES, check_channel_count, check_file_size};
use super::{Hints, ReadError, archive, plain};
use crate::progress::Progress;
use crate::text::{NotText, decode};

/// Data centres deliver a zip of one zip a station.
const MOST_NESTED_ZIPS: usize = 3;

/// One file, or one member of a zip.
#[derive(Clone, Debug, PartialEq)]
pub struct Opened {
    pub name: String,
    pub result: Result<Content, ReadError>,
}

/// Recognises the format by content. Gives one result for a file, and one for each member of a zip.
pub async fn read(name: &str, bytes: &[u8], hints: Hints, progress: &Progress) -> Vec<Opened> {
    let mut batch = Batch { hints, opened: Vec::new(), channel_count: 0, unpacked_bytes_left: MAX_FILE_BYTES };
    batch.open(name, bytes, 0, progress).await;
    batch.opened
}

/// For a file that the user says is a spectrum: without headings, it is period in s and PSA in g.
pub async fn read_spectrum(bytes: &[u8], hints: Hints, progress: &Progress) -> Result<UserSpectrum, ReadError> {
    let text = text_of(bytes, &progress.step(0, 2)).await?;
    if Format::of(&text).is_some() {
        return Err(ReadError::WrongKind { what: FileKind::DataCentreFile, instead: "two columns of period and PSA" });
    }
    let grid = plain::read_grid(&text, &progress.step(1, 2)).await?;
    plain::read_spectrum(&grid, hints)
}

/// One file and any zips inside it, which share the limits on channels and unpacked size.
struct Batch {
    hints: Hints,
    opened: Vec<Opened>,
    channel_count: usize,
    unpacked_bytes_left: u64,
}

impl Batch {
    async fn open(&mut self, name: &str, bytes: &[u8], depth: usize, progress: &Progress) {
        if !archive::is_zip(bytes) {
            let content = read_file(name, bytes, self.hints, progress).await;
            let result = content.and_then(|content| self.admit(content));
            self.report(name, result);
        } else if let Err(error) = self.open_members(bytes, depth, progress).await {
            self.report(name, Err(error));
        }
    }

    /// An error is the whole zip's. A member that fails is reported under its own name.
    async fn open_members(&mut self, zip: &[u8], depth: usize, progress: &Progress) -> Result<(), ReadError> {
        check_file_size(zip.len() as u64)?;
        if let Some(document) = NotText::office_document(zip) {
            return Err(document.into());
        }
        if depth == MOST_NESTED_ZIPS {
            return Err(ZipError::NestedTooDeeply.into());
        }
        let members = archive::members(zip, &mut self.unpacked_bytes_left)?;
        for (index, member) in members.iter().enumerate() {
            let progress = progress.step(index, members.len());
            match member.unpack(&progress.step(0, 2)).await {
                // An `async fn` that calls itself must box the call.
                Ok(bytes) => Box::pin(self.open(&member.name, &bytes, depth + 1, &progress.step(1, 2))).await,
                Err(error) => self.report(&member.name, Err(error.into())),
            }
        }
        Ok(())
    }

    /// Counts the content's channels, unless they would pass the limit.
    fn admit(&mut self, content: Content) -> Result<Content, ReadError> {
        let channel_count = self.channel_count + content.channel_count();
        check_channel_count(channel_count)?;
        self.channel_count = channel_count;
        Ok(content)
    }

    fn report(&mut self, name: &str, result: Result<Content, ReadError>) {
        self.opened.push(Opened { name: name.to_owned(), result });
    }
}

async fn text_of(bytes: &[u8], progress: &Progress) -> Result<String, ReadError> {
    check_file_size(bytes.len() as u64)?;
    let text = decode(bytes, progress).await?;
    if text.trim_ascii_start().is_empty() { Err(ReadError::Empty) } else { Ok(text) }
}

async fn read_file(name: &str, bytes: &[u8], hints: Hints, progress: &Progress) -> Result<Content, ReadError> {
    if let Some(parsed) = super::formats::read_binary(name, bytes, progress).await {
        return Content::from_parsed(parsed?, hints);
    }
    let text = text_of(bytes, &progress.step(0, 3)).await?;
    let parsed = if let Some(format) = Format::of(&text) {
        format.read(name, &text, &progress.step(1, 3)).await?
    } else {
        let grid = plain::read_grid(&text, &progress.step(1, 3)).await?;
        if plain::is_headed_as_spectrum(&grid) {
            return plain::read_spectrum(&grid, hints).map(Content::Spectrum);
        }
        if plain::is_shaped_like_spectrum(&grid) {
            return Err(ReadError::UnlabelledSpectrum);
        }
        plain::read_accelerogram(name, grid, &progress.step(2, 3)).await?
    };
    progress.pause(1, 1).await;
    Content::from_parsed(parsed, hints)
}
