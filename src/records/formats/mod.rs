//! One file a format, and what they have in common.

mod cosmos;
mod csmip;
mod esm;
mod grid;
mod grid_reader;
mod heading;
mod knet;
mod layout;
mod peer;
pub(super) mod plain;
mod scanner;
mod smc;
mod statements;
mod time_stamps;
pub(super) mod user_spectrum;

use grid::Grid;
pub(super) use grid_reader::read_grid;
use scanner::{Line, Scanner};

use super::ReadError;
use super::draft::Draft;
use super::search::has_any;
use crate::progress::Progress;

/// How far down a format's telltale line may be.
const SNIFFED_LINES: usize = 100;

/// The formats of data centres. Anything else is tried as plain text.
#[derive(Clone, Copy)]
pub(super) enum Format {
    Cosmos,
    Smc,
    Csmip,
    Esm,
    Knet,
    Peer,
}

impl Format {
    pub fn of(text: &str) -> Option<Self> {
        type Test = fn(&Line) -> bool;
        let tests: [(Self, Test); 6] = [
            (Self::Cosmos, cosmos::is_telltale),
            (Self::Smc, smc::is_telltale),
            (Self::Csmip, csmip::is_telltale),
            (Self::Esm, esm::is_telltale),
            (Self::Knet, knet::is_telltale),
            (Self::Peer, peer::is_telltale),
        ];
        let mut lines = Scanner::new(text).take(SNIFFED_LINES);
        lines.find_map(|line| tests.iter().find(|(_, is_telltale)| is_telltale(&line)).map(|(format, _)| *format))
    }

    /// Reads section after section, since files of one channel are often joined into one.
    pub async fn read(self, text: &str, draft: &mut Draft, progress: &Progress) -> Result<(), ReadError> {
        let scanner = &mut Scanner::new(text);
        let mut refusal = None;
        let mut sections = 0;
        while sections == 0 || Self::of(scanner.rest()).is_some() {
            let section = match self {
                Self::Cosmos => cosmos::read(scanner, progress).await,
                Self::Smc => smc::read(scanner, progress).await,
                Self::Csmip => csmip::read(scanner, progress).await,
                Self::Esm => esm::read(scanner, progress).await,
                Self::Knet => knet::read(scanner, progress).await,
                Self::Peer => peer::read(scanner, progress).await,
            };
            match section {
                Ok(trace) => draft.add(trace)?,
                // Velocity and displacement sections may come with the acceleration.
                Err(error @ ReadError::WrongKind { .. }) if matches!(self, Self::Cosmos) => refusal = Some(error),
                Err(error) => return Err(error),
            }
            sections += 1;
            scanner.pause(progress).await;
        }
        if let Some(line) = scanner.next() {
            draft.notices.push(format!("Line {} and what follows it were not read.", line.number));
        }
        refusal.filter(|_| draft.traces.is_empty()).map_or(Ok(()), Err)
    }
}

/// The error for a section that is not acceleration, going by the words that describe it.
fn refuse_other_motion(description: &str, instead: &'static str) -> Result<(), ReadError> {
    let kinds = [
        ("spectr", "a spectrum, not an accelerogram"),
        ("count", "a raw record in digitiser counts, not an accelerogram"),
        ("uncorrected", "an uncorrected accelerogram"),
        ("veloc", "a velocity record, not an accelerogram"),
        ("displ", "a displacement record, not an accelerogram"),
    ];

    let kind = kinds.iter().find(|(word, _)| has_any(description, word));
    kind.map_or(Ok(()), |&(_, what)| Err(ReadError::WrongKind { what, instead }))
}
