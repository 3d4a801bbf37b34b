//! Makes the records of an xls workbook (MS-XLS) safe for calamine.
//!
//! calamine trusts the lengths inside some records, and a panic would abort the page. The records that we need are
//! checked. The others are hidden from calamine.

use std::ops::Range;

use super::compound_file::u32_at;
use super::error::WorkbookError::{self, Damaged};

pub const FORMULA: usize = 0x0006;
const FILE_PASS: usize = 0x002F;
const CONTINUE: usize = 0x003C;
pub const BOUND_SHEET: usize = 0x0085;
pub const MUL_RK: usize = 0x00BD;
const SST: usize = 0x00FC;
const LABEL_SST: usize = 0x00FD;
pub const BOF: usize = 0x0809;
pub const MERGE_CELLS: usize = 0x00E5;
/// These records hold no value: ExternSheet, Lbl, MergeCells, Dimensions, Array and ShrFmla.
const NOT_NEEDED: [usize; 6] = [0x0017, 0x0018, MERGE_CELLS, 0x0200, 0x0221, 0x04BC];

/// The length of a record's header, which holds its kind and its length.
const HEADER_BYTES: usize = 4;
/// The bytes in which a formula gives the length of its expression, after its value.
const EXPRESSION_LENGTH: Range<usize> = 20..22;

pub struct BiffRecord {
    pub kind: usize,
    pub start: usize,
    pub data: Range<usize>,
}

pub fn make_safe(stream: &mut [u8], most_bytes: u64) -> Result<(), WorkbookError> {
    let mut sheet_starts = Vec::new();
    let mut substream_starts = Vec::new();
    let mut string_lengths = Vec::new();
    let mut copied_bytes = 0;
    let mut next = 0;
    while let Some(record) = record_at(stream, next) {
        next = record.data.end;
        let data = &mut stream[record.data.clone()];
        match record.kind {
            FILE_PASS => return Err(WorkbookError::Password),
            BOF => substream_starts.push(record.start),
            BOUND_SHEET => sheet_starts.push(u32_at(data, 0).ok_or(Damaged)?),
            FORMULA => data.get_mut(EXPRESSION_LENGTH).ok_or(Damaged)?.fill(0),
            MUL_RK => check_columns(data).ok_or(Damaged)?,
            SST => {
                string_lengths = SharedStrings::new(stream, &record).and_then(SharedStrings::lengths).ok_or(Damaged)?
            }
            // Each cell gets its own copy of a shared string.
            LABEL_SST => {
                copied_bytes += *u32_at(data, 6).and_then(|index| string_lengths.get(index)).ok_or(Damaged)? as u64
            }
            kind if NOT_NEEDED.contains(&kind) => stream[record.start..][..2].fill(0),
            _ => {}
        }
    }
    if copied_bytes > most_bytes {
        return Err(WorkbookError::TooLarge { most_bytes });
    }
    // From any other start, calamine would see records that were not checked.
    sheet_starts.iter().all(|start| substream_starts.binary_search(start).is_ok()).then_some(()).ok_or(Damaged)
}

pub fn record_at(stream: &[u8], start: usize) -> Option<BiffRecord> {
    let data = start + HEADER_BYTES..start + HEADER_BYTES + u16_at(stream, start + 2)?;
    (data.end <= stream.len()).then_some(BiffRecord { kind: u16_at(stream, start)?, start, data })
}

pub fn u16_at(bytes: &[u8], at: usize) -> Option<usize> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?).into())
}

/// Checks the length of a MulRk record, which has six bytes for each column from its first to its last.
fn check_columns(run: &[u8]) -> Option<()> {
    let columns = u16_at(run, run.len().checked_sub(2)?)?.checked_sub(u16_at(run, 2)?)? + 1;
    (run.len() == 6 + 6 * columns).then_some(())
}

/// The table of shared strings, which runs on through Continue records.
struct SharedStrings<'a> {
    stream: &'a [u8],
    /// The unread part of the current record.
    rest: &'a [u8],
    next_record: usize,
}

impl<'a> SharedStrings<'a> {
    const IS_WIDE: u8 = 1;
    const HAS_PHONETICS: u8 = 4;
    const HAS_FORMAT_RUNS: u8 = 8;

    fn new(stream: &'a [u8], record: &BiffRecord) -> Option<Self> {
        // Two counts come first.
        Some(Self { stream, rest: stream[record.data.clone()].get(8..)?, next_record: record.data.end })
    }

    /// The length of each string, in characters. Returns `None` if a string is cut short.
    fn lengths(mut self) -> Option<Vec<usize>> {
        let mut lengths = Vec::new();
        while !self.rest.is_empty() || self.advance().is_some() {
            lengths.push(if self.rest.is_empty() { 0 } else { self.skip_string()? });
        }
        Some(lengths)
    }

    fn skip_string(&mut self) -> Option<usize> {
        let length = u16_at(self.take(2)?, 0)?;
        let mut flags = self.take(1)?[0];
        let format_runs = if flags & Self::HAS_FORMAT_RUNS == 0 { 0 } else { u16_at(self.take(2)?, 0)? };
        let phonetic_bytes = if flags & Self::HAS_PHONETICS == 0 { 0 } else { u32_at(self.take(4)?, 0)? };
        let mut characters_left = length;
        loop {
            let width = if flags & Self::IS_WIDE == 0 { 1 } else { 2 };
            let here = characters_left.min(self.rest.len() / width);
            self.take(here * width)?;
            characters_left -= here;
            if characters_left == 0 {
                break;
            }
            self.advance()?;
            flags = self.take(1)?[0];
        }
        let mut bytes_left = phonetic_bytes.checked_add(4 * format_runs)?;
        while bytes_left > self.rest.len() {
            bytes_left -= self.rest.len();
            self.advance()?;
        }
        self.take(bytes_left).map(|_| length)
    }

    fn take(&mut self, count: usize) -> Option<&'a [u8]> {
        self.rest.split_off(..count)
    }

    fn advance(&mut self) -> Option<()> {
        let record = record_at(self.stream, self.next_record).filter(|record| record.kind == CONTINUE)?;
        self.next_record = record.data.end;
        self.rest = &self.stream[record.data];
        Some(())
    }
}
