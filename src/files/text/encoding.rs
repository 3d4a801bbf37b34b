//! Decodes bytes to text, whatever their encoding.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::clean::CleanText;
use super::{NotText, east_asian_encoding};
use crate::base::progress::Progress;

/// This is a multiple of four, so that no character of UTF-32 is cut.
const BYTES_PER_PAUSE: usize = 1 << 18;
const SAMPLED_BYTES: usize = 4096;

/// Decodes a file. The text has `\n` line ends and no byte-order marks. Ctrl-Z, NUL and no-break spaces become spaces.
pub async fn decode(bytes: &[u8], progress: &Progress) -> Result<String, NotText> {
    if let Some(kind) = NotText::from_signature(bytes) {
        return Err(kind);
    }
    let mut decoder = Decoder::detect(bytes);
    let mut text = CleanText::with_capacity(bytes.len());
    let mut rest = bytes;
    while !rest.is_empty() {
        let (piece, after) = rest.split_at(decoder.piece_length(rest));
        decoder.decode(piece, &mut text);
        if text.looks_binary() {
            return Err(NotText::Binary);
        }
        rest = after;
        progress.pause(bytes.len() - rest.len(), bytes.len()).await;
    }
    Ok(text.finish())
}

enum Decoder {
    /// UTF-8, and Windows-1252 for any byte that is not. A file edited in two programs can hold both.
    Utf8OrWindows1252,
    /// UTF-16, Shift-JIS, GBK or Big5, which `encoding_rs` decodes.
    Library(encoding_rs::Decoder),
    /// UTF-32, which `encoding_rs` does not decode.
    Utf32 { code_point: fn([u8; 4]) -> u32 },
}

impl Decoder {
    const UTF_32LE: Self = Self::Utf32 { code_point: u32::from_le_bytes };
    const UTF_32BE: Self = Self::Utf32 { code_point: u32::from_be_bytes };

    fn detect(bytes: &[u8]) -> Self {
        Self::from_byte_order_mark(bytes)
            .or_else(|| Self::from_zero_bytes(bytes))
            .or_else(|| east_asian_encoding(bytes).map(Self::library))
            .unwrap_or(Self::Utf8OrWindows1252)
    }

    fn library(encoding: &'static Encoding) -> Self {
        Self::Library(encoding.new_decoder_without_bom_handling())
    }

    fn from_byte_order_mark(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [0xEF, 0xBB, 0xBF, ..] => Some(Self::Utf8OrWindows1252),
            [0xFF, 0xFE, 0, 0, ..] => Some(Self::UTF_32LE),
            [0, 0, 0xFE, 0xFF, ..] => Some(Self::UTF_32BE),
            [0xFF, 0xFE, ..] => Some(Self::library(UTF_16LE)),
            [0xFE, 0xFF, ..] => Some(Self::library(UTF_16BE)),
            _ => None,
        }
    }

    /// UTF-16 and UTF-32 pad each ASCII character with zeros, so a file of numbers has them in a pattern.
    fn from_zero_bytes(bytes: &[u8]) -> Option<Self> {
        let (groups, _) = bytes[..bytes.len().min(SAMPLED_BYTES)].as_chunks::<4>();
        let is_mostly_zero = |place: usize| 2 * groups.iter().filter(|group| group[place] == 0).count() > groups.len();
        match [0, 1, 2, 3].map(is_mostly_zero) {
            [false, true, true, true] => Some(Self::UTF_32LE),
            [true, true, true, false] => Some(Self::UTF_32BE),
            [false, true, false, true] => Some(Self::library(UTF_16LE)),
            [true, false, true, false] => Some(Self::library(UTF_16BE)),
            _ => None,
        }
    }

    /// How many bytes to decode before the next pause.
    fn piece_length(&self, bytes: &[u8]) -> usize {
        let length = bytes.len().min(BYTES_PER_PAUSE);
        match self {
            // Half a UTF-8 character would be taken for Windows-1252, so the piece runs on to its end.
            Self::Utf8OrWindows1252 => {
                let continues_character = |byte: &&u8| matches!(byte, 0x80..=0xBF);
                length + bytes[length..].iter().take(3).take_while(continues_character).count()
            }
            Self::Library(_) | Self::Utf32 { .. } => length,
        }
    }

    fn decode(&mut self, piece: &[u8], text: &mut CleanText) {
        match self {
            Self::Utf8OrWindows1252 => {
                for chunk in piece.utf8_chunks() {
                    text.push_str(chunk.valid());
                    let (western, _) = WINDOWS_1252.decode_without_bom_handling(chunk.invalid());
                    // The five bytes that Windows-1252 leaves unassigned decode to control characters.
                    for character in western.chars() {
                        text.push(if character.is_control() { ' ' } else { character });
                    }
                }
            }
            Self::Library(decoder) => {
                let room = decoder.max_utf8_buffer_length(piece.len()).expect("a piece is far too short to overflow");
                let mut decoded = String::with_capacity(room);
                // No piece is marked as the last, so a stray byte at the end, such as Ctrl-Z, is dropped.
                let _ = decoder.decode_to_string(piece, &mut decoded, false);
                text.push_str(&decoded);
            }
            Self::Utf32 { code_point } => {
                let (characters, _) = piece.as_chunks();
                for &bytes in characters {
                    text.push(char::from_u32(code_point(bytes)).unwrap_or(char::REPLACEMENT_CHARACTER));
                }
            }
        }
    }
}
