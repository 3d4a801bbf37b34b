//! A whole study as one versioned JSON file. Version 1 is described in docs/formats.md.

mod entries;
mod error;

use entries::{SavedChannel, SavedFlatfile, SavedSource, SavedSpectrum};
use error::{Damage, StudyError};
use serde::{Deserialize, Serialize};

use super::{Files, Study};
use crate::own_spectra::MOST_SPECTRA;
use crate::progress::Progress;
use crate::records::{check_channel_count, check_file_size};
use crate::settings::{LinkProblem, State};
use crate::shared::Shared;
use crate::simulate::Column;
use crate::text::decode;

const FORMAT: &str = "tripartite-study";
const VERSION: u32 = 1;
/// Enough of a file to tell whether it is a study.
pub const START_BYTES: usize = 4096;
pub const MOST_STUDY_BYTES: usize = 300_000_000;

/// The one key that every version has. A newer file need not parse as this version's.
#[derive(Deserialize)]
struct Versioned {
    version: Option<u32>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Saved {
    format: String,
    version: u32,
    link: String,
    channels: Vec<SavedChannel>,
    spectra: Vec<SavedSpectrum>,
    column_csv: String,
    flatfile: Option<SavedFlatfile>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    sources: Vec<SavedSource>,
}

/// A study may be larger than any other file. `start` is at least its first [`START_BYTES`].
pub fn check_size(bytes: u64, start: &[u8]) -> Result<(), StudyError> {
    match is_study(start) {
        true if bytes > MOST_STUDY_BYTES as u64 => Err(StudyError::TooLarge),
        true => Ok(()),
        false => Ok(check_file_size(bytes)?),
    }
}

pub fn is_study(bytes: &[u8]) -> bool {
    // An editor may have saved it as UTF-16, or sorted its keys.
    let ends = bytes.iter().take(START_BYTES).chain(&bytes[bytes.len().saturating_sub(START_BYTES)..]);
    let text: String = ends.filter(|byte| byte.is_ascii_graphic()).map(|&byte| char::from(byte)).collect();
    text.starts_with('{') && text.contains(FORMAT)
}

pub async fn save_study(Study { state, files }: &Study, progress: &Progress) -> Result<String, StudyError> {
    let mut saved = Saved { format: FORMAT.into(), version: VERSION, link: state.link(), ..Saved::default() };
    let mut size = 0;
    for (index, channel) in files.channels.iter().enumerate() {
        let entry = SavedChannel::of(channel, files.partner(index).filter(|&partner| partner < index));
        size += entry.size_in_bytes();
        if size > MOST_STUDY_BYTES {
            return Err(StudyError::TooLarge);
        }
        saved.channels.push(entry);
        progress.pause(index, files.channels.len()).await;
    }
    saved.spectra = files.spectra.iter().map(|own| SavedSpectrum::of(own)).collect();
    saved.column_csv = files.column.as_ref().map(|column| column.to_csv()).unwrap_or_default();
    saved.flatfile = files.flatfile.as_ref().map(SavedFlatfile::of);
    // The tables serve only to be read another way, so they give way to what came of them.
    let table_bytes: usize = files.sources.iter().map(|source| source.document.bytes.len()).sum();
    if size + 2 * table_bytes < MOST_STUDY_BYTES {
        saved.sources = files.sources.iter().map(|source| SavedSource::of(source, files)).collect();
    }
    let json = serde_json::to_string(&saved).map_err(Damage::Layout)?;
    if json.len() <= MOST_STUDY_BYTES { Ok(json) } else { Err(StudyError::TooLarge) }
}

/// The study, and what is wrong with its link, if anything.
pub async fn open_study(bytes: &[u8], progress: &Progress) -> Result<(Study, Vec<LinkProblem>), StudyError> {
    let saved = parse(&decode(bytes, progress).await?)?;
    check_channel_count(saved.channels.len())?;
    let (state, problems) = State::from_link(&saved.link);
    Ok((Study { state, files: saved.files(progress).await? }, problems))
}

fn parse(json: &str) -> Result<Saved, StudyError> {
    let saved = serde_json::from_str::<Saved>(json);
    let version = match &saved {
        Ok(saved) => Some(saved.version),
        Err(_) => serde_json::from_str::<Versioned>(json).map_err(Damage::from)?.version,
    };
    match version {
        Some(VERSION) => Ok(saved.map_err(Damage::from)?),
        Some(newer) if newer > VERSION => Err(StudyError::Newer { found: newer, readable: VERSION }),
        _ => Err(Damage::NoVersion.into()),
    }
}

impl Saved {
    async fn files(self, progress: &Progress) -> Result<Files, Damage> {
        let mut files = Files::default();
        for (index, entry) in self.channels.into_iter().enumerate() {
            let partner = entry.partner.map(|partner| partner as usize);
            files.channels.push(Shared::new(entry.channel()?));
            files.pair(index, partner)?;
            progress.pause(1, 1).await;
        }
        if self.spectra.len() > MOST_SPECTRA {
            return Err(Damage::TooManySpectra);
        }
        for entry in self.spectra {
            files.spectra.push(Shared::new(entry.spectrum()?));
        }
        if !self.column_csv.is_empty() {
            files.column = Some(Shared::new(Column::read(self.column_csv.as_bytes())?));
        }
        if let Some(entry) = self.flatfile {
            files.flatfile = Some(entry.flatfile(progress).await?);
        }
        files.sources = self.sources.into_iter().map(|entry| entry.source(&files)).collect::<Result<_, _>>()?;
        files.forget_unused_sources();
        Ok(files)
    }
}
