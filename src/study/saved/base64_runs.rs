//! Long runs of bytes, which a study holds as base64 text.
//!
//! The JSON library cannot pause while it reads or writes a document. So it is given only an outline, in which each run
//! is a numbered placeholder. The runs themselves are encoded and decoded here, a piece at a time.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};

use super::error::Damage;
use crate::base::progress::Progress;

/// The size of a piece is a multiple of 3 and of 8, so that it splits neither a base64 group nor a double.
const PIECE_BYTES: usize = 3 << 18;
const PIECE_CHARACTERS: usize = PIECE_BYTES / 3 * 4;
/// The start of a placeholder. No JSON string can contain this text, because its quotes would be escaped.
const PLACEHOLDER: &str = "{\"run\":";
/// Base64 text that is shorter than this is left in the outline.
const SHORTEST_RUN_BYTES: usize = 4096;
/// The keys whose values are [`Base64`], each with its closing quote.
const BASE64_KEYS: [&str; 5] = ["samples\"", "velocity_cm_s\"", "displacement_cm\"", "points\"", "bytes\""];

#[derive(Serialize, Deserialize)]
#[serde(untagged, expecting = "base64 text")]
pub enum Base64 {
    Text(String),
    Placeholder { run: usize },
}

enum Run<'a> {
    Bytes(&'a [u8]),
    /// An optional first value and then the rest, all written as little-endian doubles.
    Doubles(Option<f64>, &'a [f64]),
}

/// The runs of a study that is being saved.
#[derive(Default)]
pub struct OutgoingRuns<'a>(Vec<Run<'a>>);

impl<'a> OutgoingRuns<'a> {
    fn add(&mut self, run: Run<'a>) -> Base64 {
        self.0.push(run);
        Base64::Placeholder { run: self.0.len() - 1 }
    }

    pub fn bytes(&mut self, bytes: &'a [u8]) -> Base64 {
        self.add(Run::Bytes(bytes))
    }

    pub fn doubles(&mut self, first: Option<f64>, rest: &'a [f64]) -> Base64 {
        self.add(Run::Doubles(first, rest))
    }

    /// The total length of the runs as base64 text.
    pub fn encoded_length(&self) -> usize {
        let bytes = |run: &Run| match run {
            Run::Bytes(bytes) => bytes.len(),
            Run::Doubles(first, rest) => 8 * (first.iter().len() + rest.len()),
        };
        self.0.iter().map(|run| bytes(run).div_ceil(3) * 4).sum()
    }

    /// Returns the whole document, which is the outline with each placeholder replaced by its run.
    pub async fn fill(&self, outline: &str, progress: &Progress) -> String {
        let mut json = String::with_capacity(outline.len() + self.encoded_length());
        let mut parts = outline.split(PLACEHOLDER);
        json.extend(parts.next());
        for (number, after) in parts.filter_map(|part| part.split_once('}')) {
            json.push('"');
            let mut write = async |piece: &[u8]| {
                BASE64_STANDARD.encode_string(piece, &mut json);
                progress.pause(json.len(), json.capacity()).await;
            };
            match self.0[number.parse::<usize>().expect("a placeholder holds its number")] {
                Run::Bytes(bytes) => {
                    for piece in bytes.chunks(PIECE_BYTES) {
                        write(piece).await;
                    }
                }
                Run::Doubles(first, rest) => {
                    let mut values = first.iter().chain(rest).peekable();
                    while values.peek().is_some() {
                        write(&bytes_of(values.by_ref().take(PIECE_BYTES / 8))).await;
                    }
                }
            }
            json.push('"');
            json.push_str(after);
        }
        json
    }
}

fn bytes_of<'a>(values: impl Iterator<Item = &'a f64>) -> Vec<u8> {
    values.flat_map(|value| value.to_le_bytes()).collect()
}

impl Base64 {
    /// Encodes a short array at once, with no placeholder and no pauses.
    pub fn of_doubles(values: &[f64]) -> Self {
        Self::Text(BASE64_STANDARD.encode(bytes_of(values.iter())))
    }
}

/// The runs of a study that is being opened.
pub struct IncomingRuns<'a> {
    runs: Vec<&'a str>,
    progress: &'a Progress,
}

impl<'a> IncomingRuns<'a> {
    /// Cuts the runs out of a document, and returns its outline and those runs.
    pub async fn cut_from(json: &'a str, progress: &'a Progress) -> (String, Self) {
        let mut outline = String::new();
        let mut runs = Vec::new();
        let mut rest = json;
        while let Some(quote) = rest.find('"') {
            let before = &rest[..quote];
            let after = &rest[quote + 1..];
            outline.push_str(before);
            let is_base64_value = before.trim() == ":"
                && BASE64_KEYS.iter().any(|key| outline.trim_end_matches([':', ' ']).ends_with(key));
            let length = if is_base64_value { base64_length(after, progress).await } else { 0 };
            if length >= SHORTEST_RUN_BYTES && after[length..].starts_with('"') {
                outline += &format!("{PLACEHOLDER}{}}}", runs.len());
                runs.push(&after[..length]);
                rest = &after[length + 1..];
            } else {
                outline.push('"');
                rest = after;
            }
        }
        (outline + rest, Self { runs, progress })
    }

    async fn decode_pieces(&self, encoded: &Base64, mut take: impl FnMut(&[u8])) -> Result<(), Damage> {
        let text = match encoded {
            Base64::Text(text) => text.as_str(),
            Base64::Placeholder { run } => self.runs.get(*run).ok_or(Damage::NoData)?,
        };
        for piece in text.as_bytes().chunks(PIECE_CHARACTERS) {
            take(&BASE64_STANDARD.decode(piece)?);
            self.progress.pause(1, 1).await;
        }
        Ok(())
    }

    pub async fn bytes(&self, encoded: &Base64) -> Result<Vec<u8>, Damage> {
        let mut bytes = Vec::new();
        self.decode_pieces(encoded, |piece| bytes.extend_from_slice(piece)).await?;
        Ok(bytes)
    }

    pub async fn doubles(&self, encoded: &Base64) -> Result<Vec<f64>, Damage> {
        let mut values = Vec::new();
        let mut is_whole = true;
        let take = |piece: &[u8]| {
            let (doubles, left_over) = piece.as_chunks();
            values.extend(doubles.iter().copied().map(f64::from_le_bytes));
            is_whole &= left_over.is_empty();
        };
        self.decode_pieces(encoded, take).await?;
        if is_whole { Ok(values) } else { Err(Damage::NoData) }
    }
}

/// Returns the length of the text up to its first quote, backslash, space, `!`, control or non-ASCII character. The
/// decoder refuses any other character that is not base64.
async fn base64_length(text: &str, progress: &Progress) -> usize {
    for (index, piece) in text.as_bytes().chunks(PIECE_CHARACTERS).enumerate() {
        if let Some(end) = piece.iter().position(|&byte| matches!(byte, 0..=b'"' | b'\\' | 0x7f..=0xff)) {
            return index * PIECE_CHARACTERS + end;
        }
        progress.pause(1, 1).await;
    }
    text.len()
}
