//! The Engineering Strong Motion database's ASCII (DYNA 1.2): `KEY: value` lines, then one sample a line.

use super::header::{Line, as_count, require_acceleration};
use super::scanner::Scanner;
use super::warnings;
use crate::base::progress::Progress;
use crate::files::records::error::MissingField;
use crate::files::records::header_text::{first_number_in, unit_in_label};
use crate::files::records::parsed::{ParsedChannel, channel_name};
use crate::files::records::{ReadError, keywords};
use crate::files::text::seconds_of_day;
use crate::science::records::Direction;

const MOST_HEADER_LINES: usize = 200;

pub fn is_signature(line: &Line) -> bool {
    line.starts_with("sampling_interval_s:")
}

pub async fn read(
    scanner: &mut Scanner<'_>,
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<ParsedChannel, ReadError> {
    let missing = |field| MissingField { format: "ESM", field };
    let mut header = scanner.header_through(is_signature).ok_or(missing("SAMPLING_INTERVAL_S"))?;
    while header.lines.len() < MOST_HEADER_LINES
        && let Some(line) = scanner.next_if(|line| line.contains(":"))
    {
        header.lines.push(line);
    }
    let field = |key: &str| header.line_where(|line| line.starts_with(key)).after(":");
    require_acceleration(field("data_type:"), "the .ACC.ASC file")?;
    let points = first_number_in(field("ndata:")).and_then(as_count).ok_or(missing("NDATA"))?;
    let dt_s = first_number_in(field("sampling_interval_s:")).ok_or(missing("SAMPLING_INTERVAL_S"))?;
    let values = scanner.samples(points, progress).await?;

    let station_code = format!("{}.{}", field("network:"), field("station_code:"));
    let station = match field("station_name:") {
        "" => &station_code,
        name => name,
    };
    // The components of one instrument share the first two letters of their SEED codes.
    let seed_code = field("stream:");
    let instrument = seed_code.get(..2).unwrap_or_default();
    let name = channel_name(station, seed_code);
    let cautions = header.lines.iter().filter(|line| is_caution(line) || warnings::is_warning(line));
    notices.extend(warnings::quote_lines(&name, cautions));
    Ok(ParsedChannel {
        name,
        recording: [field("event_id:"), field("event_time"), &station_code, field("location:"), instrument].join(" "),
        direction: Direction::of_component(seed_code),
        dt_s: Some(dt_s),
        start_s: start_s(field("date_time_first_sample_y")),
        unit: unit_in_label(field("units:")),
        values,
        ..ParsedChannel::default()
    })
}

/// The time of day in a field such as `20230206_102433.554`.
fn start_s(field: &str) -> Option<f64> {
    let (_, time) = field.split_once('_')?;
    seconds_of_day(&format!("{}:{}:{}", time.get(..2)?, time.get(2..4)?, time.get(4..)?))
}

/// Whether a field says that the record is unprocessed, or that its start was missed.
fn is_caution(line: &Line) -> bool {
    let value = line.after(":");
    (line.starts_with("processing:") && keywords::starts_with(value, "no"))
        || (line.starts_with("baseline_correction:") && keywords::contains(value, "not"))
        || (line.starts_with("late/normal_triggered:") && value.eq_ignore_ascii_case("lt"))
}
