//! Reads a file in a data centre's format, and turns the result into channels.

use super::ReadError;
use super::content::Content;
use super::formats::{self, AgencyFormat};
use super::parsed::ParsedRecord;
use crate::base::digits::short;
use crate::base::progress::Progress;
use crate::files::table::{Choices, ColumnReading, Interpreted, Reading, Role};

pub type ReadRecord = Interpreted<Content, ReadError>;

/// Reads a record in a binary format. Returns `None` if the bytes are in no binary format that we know.
pub async fn read_binary(name: &str, bytes: &[u8], choices: &Choices, progress: &Progress) -> Option<ReadRecord> {
    Some(from_agency(formats::read_binary(name, bytes, progress).await?, choices))
}

/// Reads a record in a data centre's format of text. Returns `None` if the text is in none that we know.
pub async fn read_text(name: &str, text: &str, choices: &Choices, progress: &Progress) -> Option<ReadRecord> {
    Some(from_agency(AgencyFormat::of(text)?.read(name, text, progress).await, choices))
}

/// Applies the user's choices to a record in a data centre's format. Each channel counts as a column, so that the user
/// can give its unit where the header does not.
fn from_agency(parsed: Result<ParsedRecord, ReadError>, choices: &Choices) -> ReadRecord {
    let mut parsed = match parsed {
        Ok(parsed) => parsed,
        Err(error) => return Interpreted::failed(error),
    };
    let mut reading = Reading::default();
    for (index, channel) in parsed.channels.iter_mut().enumerate() {
        let choice = choices.column(index);
        channel.unit = choice.and_then(|choice| choice.unit).or(channel.unit);
        let role = choice.map_or(Role::Acceleration, |choice| choice.role);
        let sample: Vec<String> = channel.values.iter().take(3).map(|&value| short(value, 4)).collect();
        reading.columns.push(ColumnReading {
            place: format!("channel {}", index + 1),
            heading: channel.name.clone(),
            sample: sample.join("  "),
            role,
            unit: channel.unit,
        });
    }
    let mut roles = reading.columns.iter().map(|column| column.role);
    parsed.channels.retain(|_| roles.next() == Some(Role::Acceleration));
    if parsed.channels.is_empty() && !reading.columns.is_empty() {
        return Interpreted { reading, result: Err(ReadError::NoAcceleration), notices: Vec::new() };
    }
    Content::complete(parsed, reading, choices)
}
