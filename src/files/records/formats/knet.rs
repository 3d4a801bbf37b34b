//! K-NET and KiK-net ASCII: 17 lines of header, then digitiser counts with an offset.

use super::header::{Line, as_count};
use super::scanner::Scanner;
use super::warnings;
use crate::base::progress::Progress;
use crate::files::records::ReadError;
use crate::files::records::error::MissingField;
use crate::files::records::header_text::first_number_in;
use crate::files::records::parsed::{ParsedChannel, channel_name};
use crate::files::table::Unit;
use crate::files::text::seconds_of_day;
use crate::science::records::Direction;

pub fn is_signature(line: &Line) -> bool {
    line.starts_with("duration time(s)")
}

pub async fn read(
    scanner: &mut Scanner<'_>,
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<ParsedChannel, ReadError> {
    let missing = |field| MissingField { format: "K-NET", field };
    let header = scanner.header_through(|line| line.starts_with("memo")).ok_or(missing("its last line, Memo"))?;
    let rate_hz = positive_number(header.after("freq(hz)")).ok_or(missing("the sampling frequency"))?;
    let duration_s = positive_number(header.after("duration time(s)")).ok_or(missing("the duration"))?;
    let points = as_count((duration_s * rate_hz).round()).ok_or(missing("the duration"))?;
    let gal_per_count = scale_factor(header.after("scale factor")).ok_or(missing("the scale factor"))?;
    let counts = scanner.samples(points, progress).await?;
    let offset = counts.iter().sum::<f64>() / counts.len() as f64;

    let Sensor { component, is_in_borehole } = Sensor::parse(header.after("dir."));
    let code = header.after("station code");
    let station = if is_in_borehole { format!("{code} borehole") } else { code.to_owned() };
    let name = channel_name(&station, component);
    notices.extend(warnings::quote_warnings(&name, &header.lines));
    Ok(ParsedChannel {
        name,
        recording: format!("{} {station}", header.after("origin time")),
        direction: Direction::of_component(component),
        dt_s: Some(1.0 / rate_hz),
        // Every K-NET record starts the same 15 s before this time.
        start_s: seconds_of_day(header.after("record time")),
        unit: Some(Unit::CentimetrePerS2),
        values: counts.into_iter().map(|count| (count - offset) * gal_per_count).collect(),
        ..ParsedChannel::default()
    })
}

fn positive_number(text: &str) -> Option<f64> {
    first_number_in(text).filter(|&value| value > 0.0)
}

/// The scale factor in gal per count, from a ratio such as `2000(gal)/8388608`.
fn scale_factor(text: &str) -> Option<f64> {
    let (gal, counts) = text.split_once('/')?;
    Some(positive_number(gal)? / positive_number(counts)?)
}

struct Sensor<'a> {
    component: &'a str,
    is_in_borehole: bool,
}

impl<'a> Sensor<'a> {
    /// K-NET names the component. KiK-net numbers it: three down the borehole, then the same three at the surface.
    fn parse(direction: &'a str) -> Self {
        let number = direction.parse::<u8>();
        let component = match number {
            Ok(1 | 4) => "N-S",
            Ok(2 | 5) => "E-W",
            Ok(3 | 6) => "U-D",
            _ => direction,
        };
        Self { component, is_in_borehole: matches!(number, Ok(1..=3)) }
    }
}
