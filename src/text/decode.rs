//! Bytes to text, whatever the encoding and the line ends.

use crate::progress::Progress;

/// A file that holds something other than text; the field says what.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("this is {0}, not a text file")]
pub struct NotText(&'static str);

const BYTES_PER_PAUSE: usize = 1 << 18;
const SNIFFED_BYTES: usize = 4096;

const SIGNATURES: [(&[u8], &str); 13] = [
    (b"%PDF-", "a PDF document"),
    (b"\x89PNG", "a PNG image"),
    (b"\xFF\xD8\xFF", "a JPEG image"),
    (b"GIF8", "a GIF image"),
    (b"II*\0", "a TIFF image"),
    (b"\xD0\xCF\x11\xE0", "an Excel or Word file (save the sheet as CSV)"),
    (b"{\\rtf", "a rich-text document (save it as plain text)"),
    (b"\x1F\x8B", "a gzip archive (unpack it first)"),
    (b"7z\xBC\xAF", "a 7-Zip archive (unpack it first)"),
    (b"Rar!", "a RAR archive (unpack it first)"),
    (b"\x89HDF", "an HDF5 file"),
    (b"MATLAB 5", "a MATLAB file"),
    (b"\x93NUMPY", "a NumPy array"),
];

/// Windows-1252 from 0x80 to 0x9F; the rest of it coincides with Unicode.
const WINDOWS_1252: &str = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

#[derive(Clone, Copy)]
enum Encoding {
    /// UTF-8, and Windows-1252 for any byte that is not.
    Bytes,
    /// UTF-16 or UTF-32.
    Wide { width: usize, big_endian: bool },
}

/// Text with `\n` line ends, no byte-order marks, and spaces for Ctrl-Z, NUL and no-break spaces.
pub async fn decode(bytes: &[u8], progress: &Progress) -> Result<String, NotText> {
    NotText::check_signature(bytes)?;
    let encoding = Encoding::of(bytes);
    let mut text = Cleaner { text: String::with_capacity(bytes.len()), returns: 0, controls: 0 };
    let mut rest = bytes;
    while !rest.is_empty() {
        rest = &rest[encoding.decode_some(rest, &mut text)..];
        if text.controls > 2 + text.text.len() / 100 {
            return Err(NotText("binary data"));
        }
        progress.pause(bytes.len() - rest.len(), bytes.len()).await;
    }
    text.end_lines();
    Ok(text.text)
}

impl NotText {
    fn check_signature(bytes: &[u8]) -> Result<(), Self> {
        if bytes.starts_with(b"PK\x03\x04") {
            return Err(Self::office_document(bytes).unwrap_or(Self("a zip archive")));
        }
        SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)).map_or(Ok(()), |(_, kind)| Err(Self(kind)))
    }

    /// Tells an office document, which is a zip archive inside, from an archive of files.
    pub fn office_document(zip: &[u8]) -> Option<Self> {
        let directory = &zip[zip.len().saturating_sub(SNIFFED_BYTES)..];
        let lists = |name: &[u8]| directory.windows(name.len()).any(|window| window == name);
        if lists(b"xl/workbook.") {
            Some(Self("an Excel workbook (save the sheet as CSV, or paste its cells)"))
        } else if lists(b"word/document.xml") || lists(b"META-INF/manifest.xml") {
            Some(Self("an office document (save it as CSV or plain text)"))
        } else {
            None
        }
    }
}

impl Encoding {
    fn of(bytes: &[u8]) -> Self {
        let wide = |width, big_endian| Self::Wide { width, big_endian };
        let head = &bytes[..bytes.len().min(SNIFFED_BYTES)];
        // Without a byte-order mark, wide encodings show in the zero bytes of their ASCII characters.
        let mostly_zero = |place: usize| {
            let zeros = head.chunks_exact(4).filter(|four| four[place] == 0).count();
            2 * zeros > head.len() / 4
        };
        match (head, [0, 1, 2, 3].map(mostly_zero)) {
            ([0xFF, 0xFE, 0, 0, ..], _) => wide(4, false),
            ([0, 0, 0xFE, 0xFF, ..], _) => wide(4, true),
            ([0xFF, 0xFE, ..], _) => wide(2, false),
            ([0xFE, 0xFF, ..], _) => wide(2, true),
            (_, [false, true, true, true]) => wide(4, false),
            (_, [true, true, true, false]) => wide(4, true),
            (_, [false, true, false, true]) => wide(2, false),
            (_, [true, false, true, false]) => wide(2, true),
            _ => Self::Bytes,
        }
    }

    /// Decodes whole characters from the start of `bytes` and returns how many bytes they took.
    fn decode_some(self, bytes: &[u8], text: &mut Cleaner) -> usize {
        let mut end = bytes.len().min(BYTES_PER_PAUSE);
        match self {
            Self::Bytes => {
                end += bytes[end..].iter().take(3).take_while(|&&byte| byte & 0xC0 == 0x80).count();
                for chunk in bytes[..end].utf8_chunks() {
                    text.push_str(chunk.valid());
                    for &byte in chunk.invalid() {
                        let special = WINDOWS_1252.chars().nth(usize::from(byte.wrapping_sub(0x80)));
                        text.push(special.unwrap_or(char::from(byte)));
                    }
                }
            }
            Self::Wide { width, big_endian } => {
                let unit = |bytes: &[u8]| {
                    let append = |unit: u32, byte: &u8| unit << 8 | u32::from(*byte);
                    if big_endian { bytes.iter().fold(0, append) } else { bytes.iter().rev().fold(0, append) }
                };
                let splits_pair = bytes.get(end..end + 2).is_some_and(|next| unit(next) & 0xFC00 == 0xDC00);
                end += if width == 2 && splits_pair { 2 } else { 0 };
                let units = bytes[..end].chunks_exact(width).map(unit);
                if width == 2 {
                    char::decode_utf16(units.map(|unit| unit as u16)).for_each(|c| text.push(c.unwrap_or('\u{FFFD}')));
                } else {
                    units.for_each(|unit| text.push(char::from_u32(unit).unwrap_or('\u{FFFD}')));
                }
            }
        }
        end
    }
}

struct Cleaner {
    text: String,
    /// Carriage returns not yet written: any number of them before a line feed is one line end.
    returns: usize,
    /// Characters that no text file has.
    controls: usize,
}

impl Cleaner {
    fn push_str(&mut self, mut rest: &str) {
        while !rest.is_empty() {
            let plain = rest.bytes().position(|byte| !matches!(byte, b' '..=b'~' | b'\t')).unwrap_or(rest.len());
            if plain > 0 {
                self.end_lines();
                self.text.push_str(&rest[..plain]);
            }
            let mut others = rest[plain..].chars();
            others.next().into_iter().for_each(|other| self.push(other));
            rest = others.as_str();
        }
    }

    fn push(&mut self, character: char) {
        let clean = match character {
            '\r' => return self.returns += 1,
            '\u{FEFF}' | '\u{200B}'..='\u{200F}' => return,
            '\n' | '\u{85}' | '\u{2028}' | '\u{2029}' => {
                self.returns = 0;
                '\n'
            }
            '\0' | '\u{B}' | '\u{C}' | '\u{1A}' | '\u{A0}' | '\u{2002}'..='\u{200A}' | '\u{202F}' | '\u{3000}' => ' ',
            '\u{2212}' => '-',
            // The full-width forms that East Asian keyboards type.
            '\u{FF01}'..='\u{FF5E}' => char::from((u32::from(character) - 0xFEE0) as u8),
            '\u{1}'..='\u{8}' | '\u{E}'..='\u{1F}' | '\u{FFFD}' => {
                self.controls += 1;
                '\u{FFFD}'
            }
            other => other,
        };
        self.end_lines();
        self.text.push(clean);
    }

    fn end_lines(&mut self) {
        for _ in 0..std::mem::take(&mut self.returns) {
            self.text.push('\n');
        }
    }
}
