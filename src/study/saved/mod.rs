//! Saves and opens a whole study as one versioned JSON file, which docs/formats.md describes.

mod base64_runs;
mod entries;
mod error;

use base64_runs::{IncomingRuns, OutgoingRuns};
use entries::{SavedChannel, SavedFlatfile, SavedSpectrum, SavedTable};
use error::{Damage, StudyError};
use serde::{Deserialize, Serialize};

use super::open_files::{Files, OpenChannel};
use crate::base::progress::Progress;
use crate::base::shared::Shared;
use crate::files::flatfile::OpenFlatfile;
use crate::files::spectra::MOST_SPECTRA;
use crate::files::table::Layout;
use crate::files::text::decode;
use crate::science::records::Pair;
use crate::science::records::{check_channel_count, check_file_size};
use crate::science::simulate::Column;
use crate::science::suite::Treatment;

const FORMAT: &str = "tripartite-study";
/// Version 2 adds the channels' treatments. Version 3 adds their starts, and marked cells.
const VERSION: u32 = 3;
/// This many bytes from the start of a file are enough to tell whether it is a study.
pub const START_BYTES: usize = 4096;
pub const MOST_STUDY_BYTES: usize = 300_000_000;

/// The one key that every version has. It is read alone when the whole file does not parse, as a newer one may not.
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
    sources: Vec<SavedTable>,
}

/// Checks a file's size against its limit, which is higher for a study than for any other file. `start` holds at least
/// the file's first [`START_BYTES`].
pub fn check_size(bytes: u64, start: &[u8]) -> Result<(), StudyError> {
    match is_study(start) {
        true if bytes > MOST_STUDY_BYTES as u64 => Err(StudyError::TooLarge),
        true => Ok(()),
        false => Ok(check_file_size(bytes)?),
    }
}

pub fn is_study(bytes: &[u8]) -> bool {
    // An editor may have saved the file as UTF-16 or sorted its keys, so both ends are searched for ASCII text.
    let ends = bytes.iter().take(START_BYTES).chain(&bytes[bytes.len().saturating_sub(START_BYTES)..]);
    let text: String = ends.filter(|byte| byte.is_ascii_graphic()).map(|&byte| char::from(byte)).collect();
    text.starts_with('{') && text.contains(FORMAT)
}

pub async fn save_study(link: String, files: &Files, progress: &Progress) -> Result<String, StudyError> {
    let mut runs = OutgoingRuns::default();
    let channels: Vec<_> = (0..files.channels.len()).map(|index| SavedChannel::of(files, index, &mut runs)).collect();
    let mut saved = Saved {
        format: FORMAT.into(),
        version: version_needed(files),
        link,
        channels,
        spectra: files.spectra.iter().map(|open| SavedSpectrum::of(&open.own)).collect(),
        column_csv: files.column.as_ref().map(|column| column.to_csv()).unwrap_or_default(),
        flatfile: files.flatfile.as_ref().map(|open| SavedFlatfile::of(open, &mut runs)),
        sources: Vec::new(),
    };
    // The original tables are needed only to read them again with other choices, so a study that is nearly too large
    // leaves them out. The records and spectra that came from them are always saved.
    let table_bytes: usize = files.tables.iter().map(|table| table.document.bytes.len()).sum();
    if runs.encoded_length() + 2 * table_bytes < MOST_STUDY_BYTES {
        saved.sources = files.tables.iter().map(|table| SavedTable::of(table, files, &mut runs)).collect();
    }
    let outline = serde_json::to_string(&saved).map_err(Damage::Layout)?;
    if outline.len() + runs.encoded_length() > MOST_STUDY_BYTES {
        return Err(StudyError::TooLarge);
    }
    Ok(runs.fill(&outline, progress).await)
}

/// The oldest version whose readers get the same results from these files, so that as many releases as possible open
/// it.
fn version_needed(files: &Files) -> u32 {
    let is_aligned = |pair: &Pair| {
        let [a, b] = [pair.first, pair.second].map(|index| &files.channels[index]);
        a.samples_after(b) + b.samples_after(a) > 0
    };
    let mut choices = files
        .tables
        .iter()
        .map(|table| table.choices.clone())
        .chain(files.flatfile.as_ref().map(OpenFlatfile::choices));
    if files.pairs().iter().any(is_aligned)
        || choices.any(|choices| choices.cells.is_some() || choices.layout == Some(Layout::Across))
    {
        VERSION
    } else if files.channels.iter().any(|open| open.treatment != Treatment::default()) {
        2
    } else {
        1
    }
}

/// Returns the study's link and its files.
pub async fn open_study(bytes: &[u8], progress: &Progress) -> Result<(String, Files), StudyError> {
    let json = decode(bytes, progress).await?;
    let (outline, runs) = IncomingRuns::cut_from(&json, progress).await;
    let saved = parse(&outline)?;
    check_channel_count(saved.channels.len())?;
    Ok((saved.link.clone(), saved.files(&runs, progress).await?))
}

fn parse(json: &str) -> Result<Saved, StudyError> {
    let saved = serde_json::from_str::<Saved>(json);
    let version = match &saved {
        Ok(saved) => Some(saved.version),
        Err(_) => serde_json::from_str::<Versioned>(json).map_err(Damage::from)?.version,
    };
    match version {
        Some(1..=VERSION) => Ok(saved.map_err(Damage::from)?),
        Some(newer) if newer > VERSION => Err(StudyError::Newer { found: newer, readable: VERSION }),
        _ => Err(Damage::NoVersion.into()),
    }
}

impl Saved {
    async fn files(self, runs: &IncomingRuns<'_>, progress: &Progress) -> Result<Files, Damage> {
        let mut files = Files::default();
        for entry in self.channels {
            let partner = entry.partner.map(|partner| partner as usize);
            let treatment = entry.treatment.map(|saved| saved.treatment()).transpose()?;
            let open = OpenChannel { treatment: treatment.unwrap_or_default(), ..entry.channel(runs).await?.into() };
            let id = open.id;
            files.channels.push(open);
            files.pair(id, partner.and_then(|index| files.channels.get(index)).map(|other| other.id))?;
            progress.pause(1, 1).await;
        }
        if self.spectra.len() > MOST_SPECTRA {
            return Err(Damage::TooManySpectra);
        }
        for entry in self.spectra {
            files.spectra.push(entry.spectrum(runs).await?.into());
        }
        if !self.column_csv.is_empty() {
            files.column = Some(Shared::new(Column::from_csv(&self.column_csv)?));
        }
        if let Some(entry) = self.flatfile {
            files.flatfile = Some(entry.flatfile(runs, progress).await?);
        }
        for entry in self.sources {
            files.tables.push(entry.table(&files, runs).await?);
        }
        files.drop_loose_ends();
        Ok(files)
    }
}
