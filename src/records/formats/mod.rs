//! The formats of data centres, one file each.
//!
//! A format has `is_signature`, which recognises a line that only it has, and `read`, which reads one channel.

mod cosmos;
mod csmip;
mod esm;
mod header;
mod knet;
mod peer;
mod scanner;
mod smc;

use header::Line;
use scanner::Scanner;

use super::ReadError;
use super::parsed::{ParsedChannel, ParsedRecord};
use crate::progress::Progress;

/// How far down a format's signature may be.
const LINES_SEARCHED: usize = 100;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Format {
    Cosmos,
    Smc,
    Csmip,
    Esm,
    Knet,
    Peer,
}

impl Format {
    const ALL: [Self; 6] = [Self::Cosmos, Self::Smc, Self::Csmip, Self::Esm, Self::Knet, Self::Peer];

    /// The format whose signature comes first.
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
        }
    }

    async fn read_channel(self, scanner: &mut Scanner<'_>, progress: &Progress) -> Result<ParsedChannel, ReadError> {
        match self {
            Self::Cosmos => cosmos::read(scanner, progress).await,
            Self::Smc => smc::read(scanner, progress).await,
            Self::Csmip => csmip::read(scanner, progress).await,
            Self::Esm => esm::read(scanner, progress).await,
            Self::Knet => knet::read(scanner, progress).await,
            Self::Peer => peer::read(scanner, progress).await,
        }
    }

    /// Reads channel after channel, since files of one channel are often joined into one.
    pub async fn read(self, file: &str, text: &str, progress: &Progress) -> Result<ParsedRecord, ReadError> {
        let mut record = ParsedRecord::new(file);
        let mut scanner = Scanner::new(text);
        let mut passed_over = None;
        loop {
            match self.read_channel(&mut scanner, progress).await {
                Ok(channel) => record.add(channel)?,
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
