//! The Engineering Strong Motion database's ASCII (DYNA 1.2): `KEY: value` lines, then one sample a line.

use super::scanner::count;
use super::statements::{numbers_in, unit_cm_s2};
use super::{Line, Scanner, refuse_other_motion};
use crate::progress::Progress;
use crate::records::ReadError;
use crate::records::draft::Trace;
use crate::records::error::HeaderGap;

const MOST_HEADER_LINES: usize = 200;

pub fn is_telltale(line: &Line) -> bool {
    line.starts_with("sampling_interval_s:")
}

pub async fn read(scanner: &mut Scanner<'_>, progress: &Progress) -> Result<Trace, ReadError> {
    let missing = |missing| HeaderGap { format: "ESM", missing };
    let mut header = scanner.header(&is_telltale).ok_or(missing("SAMPLING_INTERVAL_S"))?;
    while let Some(line) = scanner.next_if(&|line| header.len() < MOST_HEADER_LINES && line.has(":")) {
        header.push(line);
    }
    let field = |key: &str| header.iter().find(|line| line.starts_with(key)).map_or("", |line| line.after(":"));
    let number = |key: &str| numbers_in(field(key)).first().copied();
    refuse_other_motion(field("data_type:"), "the .ACC.ASC file")?;
    let points = number("ndata:").and_then(count).ok_or(missing("NDATA"))?;
    let dt_s = number("sampling_interval_s:").ok_or(missing("SAMPLING_INTERVAL_S"))?;
    let values = scanner.samples(points, progress).await?;

    let code = format!("{}.{}", field("network:"), field("station_code:"));
    let station = Some(field("station_name:")).filter(|name| !name.is_empty()).unwrap_or(&code);
    let instrument = field("stream:").get(..2).unwrap_or_default();
    let recording = [field("event_id:"), field("event_time"), &code, field("location:"), instrument].join(" ");
    let trace = Trace::new(station, field("stream:"), recording, Some(dt_s), values);
    Ok(Trace { unit_cm_s2: unit_cm_s2(field("units:"), true), ..trace })
}
