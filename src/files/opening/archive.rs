//! Lists and unpacks the members of a zip archive.

use std::io::{Cursor, Read};

use zip::read::{Config, OwnedZipFileEntry};
// `ZipArchive` would keep only one of two members of the same name, and would index every entry before their
// number could be checked.
use zip::unstable::read::ZipIterable;
use zip::{CompressionMethod, ZipReadOptions};

use super::error::{OpenError, ZipError};
use crate::base::progress::Progress;
use crate::files::text::east_asian_encoding;
use crate::science::records::LimitError;

const BYTES_PER_PAUSE: u64 = 1 << 18;
const MOST_ENTRIES: usize = 10_000;

/// Whether the bytes are a zip. A zip starts with a member or, if it is empty, with the end of its directory.
pub(super) fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

pub(super) struct ZipMember<'a> {
    /// The member's path. Its folders may be all that tells two members apart.
    pub name: String,
    entry: OwnedZipFileEntry,
    zip: &'a [u8],
}

/// Lists a zip's files, without folders and the notes that operating systems leave. Their declared sizes are subtracted
/// from `bytes_left`, so a zip bomb is refused before any of it is unpacked.
pub(super) fn members<'a>(zip: &'a [u8], bytes_left: &mut u64) -> Result<Vec<ZipMember<'a>>, OpenError> {
    let mut archive = ZipIterable::try_new(Cursor::new(zip), Config::default()).map_err(|_| ZipError::Damaged)?;
    if archive.len() > MOST_ENTRIES {
        return Err(ZipError::TooManyEntries.into());
    }
    let mut members = Vec::new();
    for entry in archive.files().map_err(|_| ZipError::Damaged)? {
        let entry = OwnedZipFileEntry::from(entry.map_err(|_| ZipError::Damaged)?);
        let name = name_of(&entry)?;
        if !is_folder_or_system_file(&name) {
            members.push(ZipMember { name, entry, zip });
        }
    }
    if members.is_empty() {
        return Err(ZipError::Empty.into());
    }
    let unpacked_bytes = members.iter().map(|member| member.entry.size()).fold(0, u64::saturating_add);
    *bytes_left = bytes_left.checked_sub(unpacked_bytes).ok_or(LimitError::UnpackedSize)?;
    Ok(members)
}

fn name_of(entry: &OwnedZipFileEntry) -> Result<String, ZipError> {
    // Windows writes names in its own code page, and does not say which.
    let name = match east_asian_encoding(entry.name_raw()) {
        Some(encoding) => encoding.decode_without_bom_handling(entry.name_raw()).0,
        None => entry.name().map_err(|_| ZipError::Damaged)?,
    };
    Ok(name.replace('\\', "/"))
}

fn is_folder_or_system_file(path: &str) -> bool {
    let file = path.rsplit_once('/').map_or(path, |(_, file)| file);
    let is_from_macos =
        path.to_ascii_lowercase().contains("__macosx/") || file.starts_with("._") || file == ".DS_Store";
    file.is_empty() || is_from_macos || file == "Thumbs.db"
}

impl ZipMember<'_> {
    /// Unpacks the member. The `zip` crate checks the checksum, and fails rather than give more than the declared size.
    pub async fn unpack(&self, progress: &Progress) -> Result<Vec<u8>, ZipError> {
        if self.entry.encrypted() {
            return Err(ZipError::Encrypted);
        }
        if !matches!(self.entry.compression(), CompressionMethod::Stored | CompressionMethod::Deflated) {
            return Err(ZipError::UnknownCompression);
        }
        let mut zip = Cursor::new(self.zip);
        let mut file =
            self.entry.as_ref().with_reader(&mut zip, ZipReadOptions::new()).map_err(|_| ZipError::Damaged)?;
        let size = self.entry.size() as usize;
        let mut bytes = Vec::with_capacity(size);
        while file.by_ref().take(BYTES_PER_PAUSE).read_to_end(&mut bytes).map_err(|_| ZipError::Damaged)? > 0 {
            progress.pause(bytes.len(), size).await;
        }
        if bytes.len() == size { Ok(bytes) } else { Err(ZipError::Damaged) }
    }
}
