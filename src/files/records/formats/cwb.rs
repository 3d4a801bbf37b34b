//! Taiwan's Central Weather Bureau (now Administration): `#Key: value` lines, then rows of time and components.

use super::columns::{self, BlockShape};
use super::header::{Header, Line, as_count};
use super::scanner::Scanner;
use super::warnings;
use crate::base::progress::Progress;
use crate::files::records::error::MissingField;
use crate::files::records::header_text::{first_number_in, unit_in_label};
use crate::files::records::parsed::{ParsedChannel, channel_name};
use crate::files::records::{ReadError, keywords};
use crate::science::records::{Direction, check_step};

/// Times are printed to three decimals.
const TIME_ROUNDING_S: f64 = 0.001;

/// Recognises a line such as "#DataSequence: Time U(+); N(+); E(+)". A list that is not understood is left to the
/// reader of plain tables.
pub fn is_signature(line: &Line) -> bool {
    line.contains("datasequence") && keywords::starts_with(line.after(":"), "time") && directions_in(line).is_some()
}

fn directions_in(line: &Line) -> Option<Vec<Direction>> {
    (1..=3).find_map(|count| Direction::listed_in(line.text, count))
}

pub async fn read(
    scanner: &mut Scanner<'_>,
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<Vec<ParsedChannel>, ReadError> {
    let no_sequence = MissingField { format: "CWB", field: "DataSequence" };
    let mut header = scanner.header_through(is_signature).ok_or(no_sequence)?;
    let directions = header.lines.last().and_then(directions_in).ok_or(no_sequence)?;
    header.lines.extend(columns::lines_before_rows(scanner));
    let field = |key| keywords::after(header.after(key), ":");
    let rate_hz = first_number_in(field("samplerate")).filter(|&rate_hz| rate_hz > 0.0);
    rate_hz.map_or(Ok(()), |rate_hz| check_step(1.0 / rate_hz))?;
    let rows = rate_hz
        .zip(first_number_in(field("recordlength")))
        .and_then(|(rate_hz, length_s)| as_count((rate_hz * length_s).round()));
    // The length may be rounded to a second.
    let shape = BlockShape {
        columns: 1 + directions.len(),
        rows,
        most_missing_rows: rate_hz.map_or(0, |rate_hz| rate_hz as usize),
    };
    let mut columns = columns::read(scanner, shape, progress).await?;
    let times_s = columns.remove(0);
    if let Some(stated) = rows.filter(|&stated| times_s.len() < stated) {
        notices.push(format!("The header's length makes {stated} rows, but {} follow.", times_s.len()));
    }
    let dt_s = step_s(&times_s, rate_hz.map(f64::recip), notices)?;

    let code = field("stationcode");
    let station = Some(field("stationname")).filter(|name| !name.is_empty()).unwrap_or(code);
    notices.extend(cautions(station, &header));
    let channel = |(values, direction): (Vec<f64>, Direction)| ParsedChannel {
        name: channel_name(station, &direction.label()),
        recording: [code, field("starttime"), field("instrumentkind")].join(" "),
        direction,
        dt_s,
        // The field reads like "gal. DCoffset(corr)".
        unit: unit_in_label(keywords::before(field("amplitudeunit"), "dcoffset").trim_end_matches(['.', ',', ';'])),
        values,
        ..ParsedChannel::default()
    };
    Ok(columns.into_iter().zip(directions).map(channel).collect())
}

/// The time step. It is the header's step if the times agree with that, and otherwise the mean step of the times.
fn step_s(times_s: &[f64], stated_s: Option<f64>, notices: &mut Vec<String>) -> Result<Option<f64>, ReadError> {
    let [first_s, .., last_s] = *times_s else { return Ok(stated_s) };
    let is_off_grid = |step_s: f64, index: usize| {
        (times_s[index] - first_s - index as f64 * step_s).abs() > TIME_ROUNDING_S + 0.02 * step_s
    };
    let is_even = |step_s: f64| !(0..times_s.len()).any(|index| is_off_grid(step_s, index));
    if stated_s.is_some_and(is_even) {
        return Ok(stated_s);
    }
    let mean_s = (last_s - first_s) / (times_s.len() - 1) as f64;
    if !is_even(mean_s) {
        let deviation_s = |pair: &&[f64]| (pair[1] - pair[0] - mean_s).abs();
        let most_uneven = times_s.windows(2).max_by(|a, b| deviation_s(a).total_cmp(&deviation_s(b)));
        return Err(ReadError::UnevenTimes { near_s: most_uneven.map_or(first_s, |pair| pair[0]) });
    }
    notices.extend(
        stated_s.map(|stated_s| format!("The header gives a step of {stated_s} s, but the times were followed.")),
    );
    Ok(Some(mean_s))
}

/// A notice that quotes the header's warnings, and any line that says the DC offset was not corrected.
fn cautions(station: &str, header: &Header) -> Option<String> {
    let keeps_offset = |line: &Line| line.contains("dcoffset(") && !line.contains("dcoffset(corr");
    warnings::quote_lines(station, header.lines.iter().filter(|line| keeps_offset(line) || warnings::is_warning(line)))
}
