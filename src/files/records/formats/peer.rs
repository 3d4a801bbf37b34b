//! PEER's AT2: a title, a line that names the quantity and its unit, then the count and the step.

use super::header::{Line, as_count, require_acceleration};
use super::scanner::Scanner;
use super::warnings;
use crate::base::progress::Progress;
use crate::files::records::ReadError;
use crate::files::records::error::MissingField;
use crate::files::records::header_text::{numbers_in, unit_in_label};
use crate::files::records::keywords::before;
use crate::files::records::parsed::{ParsedChannel, channel_name};
use crate::science::records::Direction;

const NO_SIZE: MissingField = MissingField { format: "PEER", field: "NPTS and DT" };

pub fn is_signature(line: &Line) -> bool {
    let names_motion = ["acceleration", "velocity", "displacement"].iter().any(|motion| line.starts_with(motion));
    names_motion && (line.contains("time history in units of") || line.contains("time series in units of"))
}

pub async fn read(
    scanner: &mut Scanner<'_>,
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<ParsedChannel, ReadError> {
    let header = scanner.header_through(is_signature).unwrap_or_default();
    let (quantity, titles) = header.lines.split_last().ok_or(NO_SIZE)?;
    require_acceleration(quantity.before("time"), "the .AT2 file")?;
    // The line reads like "NPTS= 4000, DT= .01 SEC" or "4000 0.01 NPTS, DT".
    let size = scanner.next_if(|line| line.contains("npts")).ok_or(NO_SIZE)?;
    let [points, dt_s, ..] = numbers_in(size.text)[..] else { return Err(NO_SIZE.into()) };
    let values = scanner.samples(as_count(points).ok_or(NO_SIZE)?, progress).await?;

    // The title has the form "Event, date, station, component".
    let title = without_remark(titles.last().map_or("", |line| line.text));
    let (recording, component) = title.rsplit_once(',').unwrap_or((title, ""));
    let component = before(component, "(");
    let name = channel_name(station_in(recording), component);
    notices.extend(warnings::quote_warnings(&name, &header.lines));
    Ok(ParsedChannel {
        name,
        recording: recording.to_owned(),
        direction: Direction::of_component(component),
        dt_s: Some(dt_s),
        unit: unit_in_label(quantity.between("units of", "filter")),
        values,
        ..ParsedChannel::default()
    })
}

/// Removes a remark in brackets from the end of a title. A comma may come before it, as in `TCU076, E, (CWB)`.
fn without_remark(title: &str) -> &str {
    let is_padding = |character: char| matches!(character, ',' | ';' | ' ' | '\t');
    let title = title.trim_end_matches(is_padding);
    let before_remark = title.strip_suffix(')').and_then(|open| open.rsplit_once('('));
    before_remark.map_or(title, |(start, _)| start.trim_end_matches(is_padding))
}

/// The station's name, which is all that follows the date. The name may have commas, and older files have no comma
/// before the date. If there is no date, the name is what follows the last comma.
fn station_in(recording: &str) -> &str {
    let after_date = recording.split_once('/').and_then(|(_, rest)| rest.split_once(','));
    after_date.or(recording.rsplit_once(',')).map_or(recording, |(_, station)| station)
}
