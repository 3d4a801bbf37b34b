//! From a file's bytes to what it holds.

use super::draft::{Content, Draft, UserSpectrum};
use super::formats::{Format, plain, read_grid, user_spectrum};
use super::limits::{MAX_FILE_BYTES, check_channel_count, check_file_size};
use super::{Hints, ReadError, archive};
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
    let mut batch = Batch { hints, opened: Vec::new(), channels: 0, unpacked_bytes_left: MAX_FILE_BYTES };
    batch.open(name, bytes, 0, progress).await;
    batch.opened
}

/// For a file that the user says is a spectrum: without headings, it is period in s and PSA in g.
pub async fn read_spectrum(bytes: &[u8], hints: Hints, progress: &Progress) -> Result<UserSpectrum, ReadError> {
    let text = text_of(bytes, &progress.step(0, 2)).await?;
    if Format::of(&text).is_some() {
        let what = "a data centre's file, not a plain table";
        return Err(ReadError::WrongKind { what, instead: "two columns of period and PSA" });
    }
    user_spectrum::read(&read_grid(&text, &progress.step(1, 2)).await?, hints)
}

struct Batch {
    hints: Hints,
    opened: Vec<Opened>,
    channels: usize,
    unpacked_bytes_left: u64,
}

impl Batch {
    async fn open(&mut self, name: &str, bytes: &[u8], depth: usize, progress: &Progress) {
        let result = if archive::is_zip(bytes) {
            let Err(error) = self.open_members(bytes, depth, progress).await else { return };
            Err(error)
        } else {
            read_file(name, bytes, self.hints, progress).await.and_then(|content| self.count_channels(content))
        };
        self.opened.push(Opened { name: name.to_owned(), result });
    }

    async fn open_members(&mut self, zip: &[u8], depth: usize, progress: &Progress) -> Result<(), ReadError> {
        check_file_size(zip.len() as u64)?;
        if let Some(document) = NotText::office_document(zip) {
            return Err(document.into());
        }
        if depth == MOST_NESTED_ZIPS {
            return Err(ReadError::Zip("lies inside too many other zips; unpack it first"));
        }
        let members = archive::members(zip, &mut self.unpacked_bytes_left)?;
        for (index, member) in members.iter().enumerate() {
            let progress = progress.step(index, members.len());
            match member.unpack(&progress.step(0, 2)).await {
                Ok(bytes) => Box::pin(self.open(&member.name, &bytes, depth + 1, &progress.step(1, 2))).await,
                Err(error) => self.opened.push(Opened { name: member.name.clone(), result: Err(error) }),
            }
        }
        Ok(())
    }

    fn count_channels(&mut self, content: Content) -> Result<Content, ReadError> {
        let added = match &content {
            Content::Record(record) => record.channels.len(),
            Content::Question(question) => question.channel_count(),
            Content::Spectrum(_) => 0,
        };
        check_channel_count(self.channels + added)?;
        self.channels += added;
        Ok(content)
    }
}

async fn text_of(bytes: &[u8], progress: &Progress) -> Result<String, ReadError> {
    check_file_size(bytes.len() as u64)?;
    let text = decode(bytes, progress).await?;
    if text.trim_ascii_start().is_empty() { Err(ReadError::Empty) } else { Ok(text) }
}

async fn read_file(name: &str, bytes: &[u8], hints: Hints, progress: &Progress) -> Result<Content, ReadError> {
    let text = text_of(bytes, &progress.step(0, 3)).await?;
    let mut draft = Draft { file: name.to_owned(), ..Draft::default() };
    if let Some(format) = Format::of(&text) {
        format.read(&text, &mut draft, &progress.step(1, 3)).await?;
    } else {
        let grid = read_grid(&text, &progress.step(1, 3)).await?;
        if user_spectrum::is_labelled(&grid) {
            return user_spectrum::read(&grid, hints).map(Content::Spectrum);
        }
        plain::read(grid, &mut draft, &progress.step(2, 3)).await?;
    }
    progress.pause(1, 1).await;
    draft.complete(hints)
}
