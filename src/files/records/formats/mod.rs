//! The formats of data centres, one file each.
//!
//! Each text format has two functions. `is_signature` recognises a line that only this format has. `read` reads one
//! channel, or one table of channels, and adds the header's own warnings to the notices.

mod asa;
mod china;
mod columns;
mod cosmos;
mod csmip;
mod cwb;
mod esm;
mod geonet;
mod header;
mod knet;
mod orientation;
mod peer;
mod sac;
mod sac_header;
mod scanner;
mod smc;
mod unsupported;
mod warnings;

use header::Line;
use scanner::Scanner;

use super::ReadError;
use super::parsed::{ParsedChannel, ParsedRecord};
use crate::base::progress::Progress;

/// A format's signature must be within this many lines of the start, not counting blank lines.
const LINES_SEARCHED: usize = 100;

/// Reads a binary format, or returns `None` if the bytes are in none that we read. Call this before the bytes are
/// decoded as text.
pub(super) async fn read_binary(
    file: &str,
    bytes: &[u8],
    progress: &Progress,
) -> Option<Result<ParsedRecord, ReadError>> {
    let header = sac_header::SacHeader::of(bytes)?;
    Some(sac::read(file, header, progress).await)
}

/// A data centre's text format.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum AgencyFormat {
    GeoNet,
    Cosmos,
    Smc,
    Csmip,
    Esm,
    Knet,
    Peer,
    Asa,
    Cwb,
    China,
    /// A format that is recognised only so that the refusal can name it.
    Unsupported,
}

impl AgencyFormat {
    const ALL: [Self; 11] = [
        Self::GeoNet,
        Self::Cosmos,
        Self::Smc,
        Self::Csmip,
        Self::Esm,
        Self::Knet,
        Self::Peer,
        Self::Asa,
        Self::Cwb,
        Self::China,
        Self::Unsupported,
    ];

    /// The format whose signature comes first in the text.
    pub fn of(text: &str) -> Option<Self> {
        let mut lines = Scanner::new(text).take(LINES_SEARCHED);
        lines.find_map(|line| Self::ALL.into_iter().find(|format| format.is_signature(&line)))
    }

    fn is_signature(self, line: &Line) -> bool {
        match self {
            Self::Cosmos => cosmos::is_signature(line),
            Self::Smc => smc::is_signature(line),
            Self::Csmip => csmip::is_signature(line),
            Self::Esm => esm::is_signature(line),
            Self::Knet => knet::is_signature(line),
            Self::Peer => peer::is_signature(line),
            Self::GeoNet => geonet::is_signature(line),
            Self::Asa => asa::is_signature(line),
            Self::Cwb => cwb::is_signature(line),
            Self::China => china::is_signature(line),
            Self::Unsupported => unsupported::refusal_for(line).is_some(),
        }
    }

    async fn read_section(
        self,
        scanner: &mut Scanner<'_>,
        notices: &mut Vec<String>,
        progress: &Progress,
    ) -> Result<Vec<ParsedChannel>, ReadError> {
        Ok(match self {
            Self::Cosmos => vec![cosmos::read(scanner, notices, progress).await?],
            Self::Smc => vec![smc::read(scanner, notices, progress).await?],
            Self::Csmip => vec![csmip::read(scanner, notices, progress).await?],
            Self::Esm => vec![esm::read(scanner, notices, progress).await?],
            Self::Knet => vec![knet::read(scanner, notices, progress).await?],
            Self::Peer => vec![peer::read(scanner, notices, progress).await?],
            Self::GeoNet => vec![geonet::read(scanner, notices, progress).await?],
            Self::China => vec![china::read(scanner, notices, progress).await?],
            Self::Asa => asa::read(scanner, notices, progress).await?,
            Self::Cwb => cwb::read(scanner, notices, progress).await?,
            Self::Unsupported => {
                return Err(scanner
                    .find_map(|line| unsupported::refusal_for(&line))
                    .expect("a line has the signature"));
            }
        })
    }

    /// Reads every section of the file, since files of one channel are often joined into one.
    pub async fn read(self, file: &str, text: &str, progress: &Progress) -> Result<ParsedRecord, ReadError> {
        let mut record = ParsedRecord::new(file);
        let mut scanner = Scanner::new(text);
        let mut passed_over = None;
        loop {
            match self.read_section(&mut scanner, &mut record.notices, progress).await {
                Ok(channels) => channels.into_iter().try_for_each(|channel| record.add(channel))?,
                // COSMOS may have velocity and displacement in the same file as the acceleration.
                Err(error @ ReadError::WrongKind { .. }) if self == Self::Cosmos => passed_over = Some(error),
                Err(error) => return Err(error),
            }
            scanner.pause(progress).await;
            if Self::of(scanner.rest()).is_none() {
                break;
            }
        }
        if let Some(line) = scanner.next() {
            record.notices.push(format!("Line {} and what follows it were not read.", line.number));
        }
        match passed_over {
            Some(error) if record.channels.is_empty() => Err(error),
            _ => Ok(record),
        }
    }
}
