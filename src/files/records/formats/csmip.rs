//! The California Geological Survey's Volume 2: for each channel a header, then blocks of acceleration,
//! velocity and displacement.

use super::header::{Header, Line, require_acceleration};
use super::scanner::Scanner;
use super::warnings;
use crate::base::progress::Progress;
use crate::files::records::error::MissingField;
use crate::files::records::parsed::{ParsedChannel, channel_name};
use crate::files::records::{ReadError, keywords};
use crate::files::table::{Dimension, StatedUnit};
use crate::files::text::seconds_of_day;
use crate::science::records::{Direction, Integrals};

/// Recognises Volume 2, and also Volumes 1 and 3 so that they can be refused by name.
pub fn is_signature(line: &Line) -> bool {
    (line.starts_with("corrected accelerogram") && line.contains("chan"))
        || line.starts_with("uncorrected accelerogram data")
        || line.starts_with("response and fourier amplitude spectra")
}

pub async fn read(
    scanner: &mut Scanner<'_>,
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<ParsedChannel, ReadError> {
    let missing = |field| MissingField { format: "CSMIP", field };
    // The title reads like "Corrected accelerogram  12345-S0001-03002.01  Chan 1: 90 Deg  from".
    let title = scanner.skip_to(is_signature);
    require_acceleration(title.before("chan"), "the .V2 file")?;
    let header = scanner.header_through(|line| line.contains("points of accel")).unwrap_or_default();
    // The line reads like "2000 points of accel data equally spaced at .020 sec, in cm/sec2".
    let announcement = header.lines.last().ok_or(missing("a block of acceleration"))?;
    let points = announcement.announced_count().ok_or(missing("the number of points"))?;
    let dt_s = announcement.number_after("spaced at").ok_or(missing("the time step"))?;
    let values = scanner.samples(points, progress).await?;
    let integrals = Integrals {
        velocity_cm_s: read_integral(scanner, "points of veloc", dt_s, progress).await?.into(),
        displacement_cm: read_integral(scanner, "points of displ", dt_s, progress).await?.into(),
    };
    // A line that starts with `/&` ends the channel.
    scanner.next_if(|line| line.starts_with("/&"));

    let place = sensor_place(&header);
    let record_id = title.between("accelerogram", "chan");
    let component = keywords::before(keywords::after(title.after("chan"), ":"), "from");
    let name = channel_name(&place, component);
    notices.extend(warnings::quote_warnings(&name, &header.lines));
    Ok(ParsedChannel {
        name,
        recording: format!("{record_id} {place}"),
        direction: Direction::of_component(component),
        dt_s: Some(dt_s),
        start_s: seconds_of_day(header.after("start time:")).or_else(|| seconds_of_day(header.after("trigger time:"))),
        unit: StatedUnit::in_prose(&[announcement.after("spaced at")], Dimension::Acceleration).known(),
        values,
        integrals,
    })
}

/// The station's name and, for a sensor in a structure, its location there.
fn sensor_place(header: &Header) -> String {
    let name_line = header.lines.iter().skip_while(|line| !line.starts_with("station no")).nth(1);
    let station = name_line.map_or("", |line| line.before("   "));
    let location = header.after("location:");
    let is_free_field = location.is_empty() || keywords::starts_with(location, "free");
    if is_free_field { station.to_owned() } else { format!("{location}, {station}") }
}

/// Reads a block of velocity or displacement. The result is empty if the file has no such block. If the block's time
/// step differs from the acceleration's, only its first value is kept.
async fn read_integral(
    scanner: &mut Scanner<'_>,
    keyword: &str,
    dt_s: f64,
    progress: &Progress,
) -> Result<Vec<f64>, ReadError> {
    let announcement = scanner.next_if(|line| line.contains(keyword)).unwrap_or_default();
    let Some(points) = announcement.announced_count() else { return Ok(Vec::new()) };
    let mut values = scanner.samples(points, progress).await?;
    if announcement.number_after("spaced at") != Some(dt_s) {
        values.truncate(1);
    }
    Ok(values)
}
