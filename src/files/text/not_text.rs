//! Recognises files that are not text, so that a refusal can say what they are.

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("this is {}, not a text file", self.description())]
pub enum NotText {
    Pdf,
    Png,
    Jpeg,
    Gif,
    Tiff,
    RichText,
    Zip,
    Gzip,
    SevenZip,
    Rar,
    Hdf5,
    Matlab,
    NumPy,
    /// A miniSEED file of version 2 or 3.
    MiniSeed,
    /// A full or dataless SEED volume.
    Seed,
    KinemetricsEvt,
    /// A file with no known signature, but too many control characters for text.
    Binary,
}

/// The length of a SEED record's fixed header.
const WAVEFORM_HEADER_BYTES: usize = 48;

impl NotText {
    /// The kind of file that starts with these bytes, if it is one that we know.
    pub(super) fn from_signature(bytes: &[u8]) -> Option<Self> {
        let starts = |signature: &[u8]| bytes.starts_with(signature);
        let signatures: [(&[u8], Self); _] = [
            (b"PK\x03\x04", Self::Zip),
            (b"%PDF-", Self::Pdf),
            (b"\x89PNG", Self::Png),
            (b"\xFF\xD8\xFF", Self::Jpeg),
            (b"GIF8", Self::Gif),
            (b"II*\0", Self::Tiff),
            (b"{\\rtf", Self::RichText),
            (b"\x1F\x8B", Self::Gzip),
            (b"7z\xBC\xAF", Self::SevenZip),
            (b"Rar!", Self::Rar),
            (b"\x89HDF", Self::Hdf5),
            (b"MATLAB 5", Self::Matlab),
            (b"\x93NUMPY", Self::NumPy),
            (b"MS\x03", Self::MiniSeed),
        ];
        signatures
            .into_iter()
            .find_map(|(signature, kind)| starts(signature).then_some(kind))
            .or_else(|| Self::waveform(bytes))
    }

    /// Recognises the formats of recorders and networks that start with no fixed signature.
    fn waveform(bytes: &[u8]) -> Option<Self> {
        let header = bytes.get(..WAVEFORM_HEADER_BYTES)?;
        // A SEED record starts with its number and its type. A data record also has a binary time, with the hour at
        // byte 24.
        let is_numbered = header[..6].iter().all(|byte| matches!(byte, b'0'..=b'9' | b' ')) || header[..6] == [0; 6];
        match header[6..] {
            [b'D' | b'R' | b'Q' | b'M', b' ' | 0, ..] if is_numbered && header[24] < 24 && header[8..].contains(&0) => {
                Some(Self::MiniSeed)
            }
            [b'V', b' ', b'0', b'0' | b'1', b'0'..=b'9', ..] if is_numbered => Some(Self::Seed),
            _ => (matches!(header, [b'K', 0 | 1, ..]) && &header[16..19] == b"KMI").then_some(Self::KinemetricsEvt),
        }
    }

    fn description(self) -> &'static str {
        match self {
            Self::Pdf => "a PDF document",
            Self::Png => "a PNG image",
            Self::Jpeg => "a JPEG image",
            Self::Gif => "a GIF image",
            Self::Tiff => "a TIFF image",
            Self::RichText => "a rich-text document (save it as plain text)",
            Self::Zip => "a zip archive",
            Self::Gzip => "a gzip archive (unpack it first)",
            Self::SevenZip => "a 7-Zip archive (unpack it first)",
            Self::Rar => "a RAR archive (unpack it first)",
            Self::Hdf5 => "an HDF5 file",
            Self::Matlab => "a MATLAB file",
            Self::NumPy => "a NumPy array",
            Self::MiniSeed => "a miniSEED waveform (convert it to acceleration with ObsPy, and save it as SAC or CSV)",
            Self::Seed => "a SEED volume (convert its waveforms to acceleration, and save them as SAC or CSV)",
            Self::KinemetricsEvt => "a Kinemetrics EVT recording (export its acceleration as text or SAC)",
            Self::Binary => "binary data",
        }
    }
}
