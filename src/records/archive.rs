//! The members of a zip archive.

use crc::{CRC_32_ISO_HDLC, Crc};
use miniz_oxide::inflate::TINFLStatus;
use miniz_oxide::inflate::core::inflate_flags::TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF;
use miniz_oxide::inflate::core::{DecompressorOxide, decompress_with_limit};
use rawzip::{CompressionMethod, ZipArchive};

use super::search::{cut_last, has_any};
use super::{LimitError, ReadError};
use crate::progress::Progress;

const BYTES_PER_PAUSE: usize = 1 << 18;
const MOST_ENTRIES: usize = 10_000;
const DAMAGED: ReadError = ReadError::Zip("is damaged or cut short");

/// Its table is a sixteenth the size of the one in `rawzip`.
static CHECKSUM: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

pub(super) fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

pub(super) struct Member<'a> {
    /// With its folders, which may be all that tells two members apart.
    pub name: String,
    packed: Option<&'a [u8]>,
    method: CompressionMethod,
    is_encrypted: bool,
    size: usize,
    checksum: u32,
}

/// The files, without folders and the notes that operating systems leave. Their sizes come off `bytes_left`.
pub(super) fn members<'a>(zip: &'a [u8], bytes_left: &mut u64) -> Result<Vec<Member<'a>>, ReadError> {
    let archive = ZipArchive::from_slice(zip).map_err(|_| DAMAGED)?;
    let mut members = Vec::new();
    let mut left = *bytes_left;
    for (index, entry) in archive.entries().enumerate() {
        if index == MOST_ENTRIES {
            return Err(ReadError::Zip("has more than the limit of 10,000 entries"));
        }
        let entry = entry.map_err(|_| DAMAGED)?;
        let name = String::from_utf8_lossy(entry.file_path().as_ref()).replace('\\', "/");
        let file = cut_last(&name, "/").map_or(&*name, |(_, file)| file);
        if has_any(&name, "__MACOSX/") || file.starts_with("._") || ["", ".DS_Store", "Thumbs.db"].contains(&file) {
            continue;
        }
        left = left.checked_sub(entry.uncompressed_size_hint()).ok_or(LimitError::UnpackedSize)?;
        let range = archive.get_entry(entry.wayfinder()).ok().map(|local| local.compressed_data_range());
        members.push(Member {
            name,
            packed: range.and_then(|(start, end)| zip.get(start as usize..end as usize)),
            method: entry.compression_method(),
            is_encrypted: entry.flags().is_encrypted(),
            size: entry.uncompressed_size_hint() as usize,
            checksum: entry.crc32(),
        });
    }
    *bytes_left = left;
    if members.is_empty() { Err(ReadError::Zip("holds no files")) } else { Ok(members) }
}

impl Member<'_> {
    /// Never writes more than the size that the archive declares.
    pub async fn unpack(&self, progress: &Progress) -> Result<Vec<u8>, ReadError> {
        if self.is_encrypted {
            return Err(ReadError::Zip("is protected by a password; unpack it first"));
        }
        let packed = self.packed.ok_or(DAMAGED)?;
        let bytes = match self.method {
            CompressionMethod::STORE if packed.len() == self.size => packed.to_vec(),
            CompressionMethod::STORE => return Err(DAMAGED),
            CompressionMethod::DEFLATE => inflate(packed, self.size, &progress.step(0, 2)).await?,
            _ => {
                return Err(ReadError::Zip("is compressed by a method other than Deflate; unpack it first"));
            }
        };
        let mut digest = CHECKSUM.digest();
        for (index, chunk) in bytes.chunks(BYTES_PER_PAUSE).enumerate() {
            digest.update(chunk);
            progress.step(1, 2).pause(index * BYTES_PER_PAUSE, bytes.len()).await;
        }
        if digest.finalize() == self.checksum { Ok(bytes) } else { Err(DAMAGED) }
    }
}

async fn inflate(mut packed: &[u8], size: usize, progress: &Progress) -> Result<Vec<u8>, ReadError> {
    let mut state = Box::<DecompressorOxide>::default();
    // The spare byte shows a member that is longer than declared.
    let mut bytes = vec![0; size + 1];
    let mut filled = 0;
    loop {
        let flags = TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF;
        let (status, read, written) =
            decompress_with_limit(&mut state, packed, &mut bytes, filled, BYTES_PER_PAUSE, flags);
        (packed, filled) = (&packed[read..], filled + written);
        match status {
            TINFLStatus::Done if filled == size => break,
            TINFLStatus::HasMoreOutput if filled <= size && written > 0 => progress.pause(filled, size).await,
            _ => return Err(DAMAGED),
        }
    }
    bytes.truncate(size);
    Ok(bytes)
}
