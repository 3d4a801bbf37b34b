//! Finds a stream in the container of an xls file (MS-CFB), so that it can be checked before calamine reads it.

use std::ops::Range;

const HEADER_BYTES: usize = 512;
const ENTRY_BYTES: usize = 128;
const MINI_SECTOR_BYTES: usize = 64;
/// A shorter stream is kept in mini sectors, inside the root's stream.
const MINI_STREAM_CUTOFF: usize = 4096;
/// Sector numbers from here up are marks, such as the end of a chain.
const FIRST_MARK: usize = 0xFFFF_FFFA;
/// The limit on streams of one name, which are a workbook's own and those of the workbooks that it embeds.
const MOST_STREAMS: usize = 64;

// Offsets in the header.
const SECTOR_SHIFT: usize = 30;
const FIRST_DIRECTORY_SECTOR: usize = 48;
const FIRST_MINI_FAT_SECTOR: usize = 60;
const FIRST_DIFAT_SECTOR: usize = 68;
const HEADER_DIFAT: usize = 76;

// Offsets in an entry of the directory.
const NAME_LENGTH: usize = 64;
const ENTRY_TYPE: usize = 66;
const FIRST_SECTOR: usize = 116;
const STREAM_SIZE: usize = 120;
const STREAM_TYPE: u8 = 2;

pub fn has_signature(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\xD0\xCF\x11\xE0")
}

pub struct CompoundFile<'a> {
    bytes: &'a [u8],
    sector_bytes: usize,
    /// The file allocation table, which gives the sector that follows each sector.
    fat: Vec<usize>,
    directory: Vec<u8>,
}

/// The parts of the file that hold a stream, in order.
pub struct Stream(Vec<Range<usize>>);

impl<'a> CompoundFile<'a> {
    pub fn open(bytes: &'a [u8]) -> Option<Self> {
        let header = bytes.get(..HEADER_BYTES)?;
        let sector_bytes = 1 << Some(header[SECTOR_SHIFT]).filter(|shift| matches!(shift, 9 | 12))?;
        let mut file = Self { bytes, sector_bytes, fat: Vec::new(), directory: Vec::new() };
        let sector_count = bytes.len() / sector_bytes;

        let mut fat_sectors = u32_values(&header[HEADER_DIFAT..]);
        let mut next = u32_at(header, FIRST_DIFAT_SECTOR)?;
        while next < FIRST_MARK && fat_sectors.len() < sector_count {
            fat_sectors.extend(u32_values(&bytes[file.sector(next)?]));
            next = fat_sectors.pop()?;
        }
        for sector in fat_sectors.into_iter().take_while(|&sector| sector < FIRST_MARK).take(sector_count) {
            file.fat.extend(u32_values(&bytes[file.sector(sector)?]));
        }
        file.directory = file.whole_sectors(u32_at(header, FIRST_DIRECTORY_SECTOR)?)?.read(bytes);
        Some(file)
    }

    pub fn has(&self, name: &str) -> bool {
        self.entries(name).next().is_some()
    }

    /// The streams of this name. `None` stands for a stream that is damaged.
    pub fn streams(&self, name: &str) -> impl Iterator<Item = Option<Stream>> {
        self.entries(name).take(MOST_STREAMS).map(|entry| self.stream(entry))
    }

    fn entries(&self, name: &str) -> impl Iterator<Item = &[u8]> {
        let utf16: Vec<u8> = name.bytes().flat_map(|letter| [letter, 0]).collect();
        let is_named = move |entry: &&[u8]| entry[..utf16.len()].eq_ignore_ascii_case(&utf16);
        let name_bytes = 2 * (name.len() + 1);
        let is_stream =
            move |entry: &&[u8]| entry[ENTRY_TYPE] == STREAM_TYPE && usize::from(entry[NAME_LENGTH]) == name_bytes;
        self.directory.chunks_exact(ENTRY_BYTES).filter(is_stream).filter(is_named)
    }

    fn stream(&self, entry: &[u8]) -> Option<Stream> {
        let first = u32_at(entry, FIRST_SECTOR)?;
        let mut bytes_left = u32_at(entry, STREAM_SIZE)?;
        let mut stream =
            if bytes_left < MINI_STREAM_CUTOFF { self.mini_sectors(first)? } else { self.whole_sectors(first)? };
        for part in &mut stream.0 {
            part.end = part.start + part.len().min(bytes_left);
            bytes_left -= part.len();
        }
        (bytes_left == 0).then_some(stream)
    }

    fn whole_sectors(&self, first: usize) -> Option<Stream> {
        let sectors = chain(&self.fat, first, self.bytes.len() / self.sector_bytes)?;
        sectors.into_iter().map(|sector| self.sector(sector)).collect::<Option<_>>().map(Stream)
    }

    fn mini_sectors(&self, first: usize) -> Option<Stream> {
        let mini_fat = u32_values(&self.whole_sectors(u32_at(self.bytes, FIRST_MINI_FAT_SECTOR)?)?.read(self.bytes));
        let root = self.whole_sectors(u32_at(&self.directory, FIRST_SECTOR)?)?;
        let per_sector = self.sector_bytes / MINI_SECTOR_BYTES;
        let place = |mini: usize| {
            let start = root.0.get(mini / per_sector)?.start + mini % per_sector * MINI_SECTOR_BYTES;
            self.within_file(start, MINI_SECTOR_BYTES)
        };
        chain(&mini_fat, first, mini_fat.len())?.into_iter().map(place).collect::<Option<_>>().map(Stream)
    }

    fn sector(&self, sector: usize) -> Option<Range<usize>> {
        self.within_file(sector.checked_add(1)?.checked_mul(self.sector_bytes)?, self.sector_bytes)
    }

    /// A range of bytes, cut at the end of the file, since some programs do not fill the last sector.
    fn within_file(&self, start: usize, length: usize) -> Option<Range<usize>> {
        Some(start..start + length.min(self.bytes.len().checked_sub(start)?))
    }
}

impl Stream {
    pub fn read(&self, file: &[u8]) -> Vec<u8> {
        self.0.iter().map(|part| &file[part.clone()]).collect::<Vec<_>>().concat()
    }

    /// Writes the stream back into the file. `content` must be as long as what was read.
    pub fn write(&self, mut content: &[u8], file: &mut [u8]) {
        for part in &self.0 {
            let (start, rest) = content.split_at(part.len());
            file[part.clone()].copy_from_slice(start);
            content = rest;
        }
    }
}

/// The chain of sectors that starts at `sector`. Returns `None` if the chain leaves the table or runs in a circle.
fn chain(table: &[usize], mut sector: usize, most_sectors: usize) -> Option<Vec<usize>> {
    let mut sectors = Vec::new();
    while sector < FIRST_MARK {
        sectors.push(sector);
        sector = *table.get(sector).filter(|_| sectors.len() <= most_sectors)?;
    }
    Some(sectors)
}

pub fn u32_at(bytes: &[u8], at: usize) -> Option<usize> {
    Some(u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?) as usize)
}

fn u32_values(bytes: &[u8]) -> Vec<usize> {
    bytes.chunks(4).filter_map(|number| u32_at(number, 0)).collect()
}
