//! Chooses the reader for a file, and turns its result into channels.

use super::content::Content;
use super::formats::{self, AgencyFormat};
use super::parsed::ParsedRecord;
use super::writing::complete_from_name;
use super::{ReadError, plain};
use crate::base::progress::Progress;
use crate::files::table::{Choices, ColumnReading, Interpreted, PREVIEW_ROWS, Reading, Role};

pub type ReadRecord = Interpreted<Content, ReadError>;

/// Whether the text is in one of the data centres' formats, as opposed to a plain table.
pub fn is_agency_format(text: &str) -> bool {
    AgencyFormat::of(text).is_some()
}

/// Reads a record in a binary format. Returns `None` if the bytes are in no binary format that we know.
pub async fn read_binary(name: &str, bytes: &[u8], choices: &Choices, progress: &Progress) -> Option<ReadRecord> {
    Some(from_agency(formats::read_binary(name, bytes, progress).await?, choices))
}

/// Reads a record from decoded text. The format is recognised from the content.
pub async fn read_text(name: &str, text: &str, choices: &Choices, progress: &Progress) -> ReadRecord {
    if let Some(format) = AgencyFormat::of(text) {
        return from_agency(format.read(name, text, progress).await, choices);
    }
    let grid = match plain::read_grid(text, &progress.step(0, 2)).await {
        Ok(grid) => grid,
        Err(error) => return Interpreted::failed(error),
    };
    let (reading, parsed) = plain::read_accelerogram(name, grid, choices, &progress.step(1, 2)).await;
    progress.pause(1, 1).await;
    match parsed {
        Ok(mut parsed) => {
            if let [only] = parsed.channels.as_mut_slice() {
                complete_from_name(only, name);
            }
            Content::complete(parsed, reading, choices)
        }
        // No choice of columns would mend these errors, so the user is offered no reading to change.
        Err(error @ (ReadError::Truncated { .. } | ReadError::Ragged { .. } | ReadError::Number { .. }))
            if choices.columns.is_empty() =>
        {
            Interpreted::failed(error)
        }
        Err(error) => Interpreted { reading, result: Err(error), notices: Vec::new() },
    }
}

/// Applies the user's choices to a record in a data centre's format. Each channel counts as a column, so that the user
/// can give its unit where the header does not.
fn from_agency(parsed: Result<ParsedRecord, ReadError>, choices: &Choices) -> ReadRecord {
    let mut parsed = match parsed {
        Ok(parsed) => parsed,
        Err(error) => return Interpreted::failed(error),
    };
    let mut reading = Reading::default();
    for row in 0..PREVIEW_ROWS {
        let cells =
            parsed.channels.iter().map(|channel| channel.values.get(row).map(f64::to_string).unwrap_or_default());
        reading.first_rows.push(cells.collect());
    }
    for (index, channel) in parsed.channels.iter_mut().enumerate() {
        let choice = choices.column(index);
        channel.unit = choice.and_then(|choice| choice.unit).or(channel.unit);
        let role = choice.map_or(Role::Acceleration, |choice| choice.role);
        reading.columns.push(ColumnReading { heading: channel.name.clone(), role, unit: channel.unit });
    }
    let mut roles = reading.columns.iter().map(|column| column.role);
    parsed.channels.retain(|_| roles.next() == Some(Role::Acceleration));
    if parsed.channels.is_empty() && !reading.columns.is_empty() {
        return Interpreted { reading, result: Err(ReadError::NoAcceleration), notices: Vec::new() };
    }
    Content::complete(parsed, reading, choices)
}
