//! PEER's AT2: a title, a line that names the quantity and its unit, then the count and the step.

use super::scanner::count;
use super::statements::{numbers_in, unit_cm_s2};
use super::{Line, Scanner, refuse_other_motion};
use crate::progress::Progress;
use crate::records::ReadError;
use crate::records::draft::Trace;
use crate::records::error::HeaderGap;
use crate::records::search::{between, cut, cut_last};

pub fn is_telltale(line: &Line) -> bool {
    let names_motion = ["acceleration", "velocity", "displacement"].iter().any(|motion| line.starts_with(motion));
    names_motion && (line.has("time history in units of") || line.has("time series in units of"))
}

pub async fn read(scanner: &mut Scanner<'_>, progress: &Progress) -> Result<Trace, ReadError> {
    let no_size = HeaderGap { format: "PEER", missing: "NPTS and DT" };
    let header = scanner.header(&is_telltale).unwrap_or_default();
    let (quantity, titles) = header.split_last().ok_or(no_size)?;
    refuse_other_motion(quantity.between("", "time"), "the .AT2 file")?;
    // "NPTS= 4000, DT= .01 SEC" or "4000 0.01 NPTS, DT".
    let size = scanner.next_if(&|line| line.has("npts")).unwrap_or_default();
    let [points, dt_s, ..] = numbers_in(size.text)[..] else { return Err(no_size.into()) };
    let values = scanner.samples(count(points).ok_or(no_size)?, progress).await?;

    // "Event, date, station, direction (remark)"; older files have no comma before the date.
    let title = titles.last().map_or("", |line| line.text);
    let (recording, direction) = cut_last(title, ",").unwrap_or((title, ""));
    let after_date = cut(recording, "/").and_then(|(_, rest)| cut(rest, ","));
    let station = after_date.or(cut_last(recording, ",")).map_or(recording, |(_, station)| station);
    let direction = between(direction, "", "(");
    let trace = Trace::new(station, direction, recording.to_owned(), Some(dt_s), values);
    Ok(Trace { unit_cm_s2: unit_cm_s2(quantity.between("units of", "filter"), true), ..trace })
}
