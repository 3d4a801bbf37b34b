//! K-NET and KiK-net ASCII: 17 lines of header, then digitiser counts with an offset.

use super::scanner::{count, line_with};
use super::statements::numbers_in;
use super::{Line, Scanner};
use crate::progress::Progress;
use crate::records::ReadError;
use crate::records::draft::Trace;
use crate::records::error::HeaderGap;
use crate::records::search::cut;

/// KiK-net numbers its channels: three down the borehole, then the same three at the surface.
const KIK_DIRECTIONS: [&str; 3] = ["N-S", "E-W", "U-D"];

pub fn is_telltale(line: &Line) -> bool {
    line.starts_with("duration time(s)")
}

pub async fn read(scanner: &mut Scanner<'_>, progress: &Progress) -> Result<Trace, ReadError> {
    let missing = |missing| HeaderGap { format: "K-NET", missing };
    let header = scanner.header(&|line| line.starts_with("memo")).ok_or(missing("its last line, Memo"))?;
    let field = |key: &str| line_with(&header, key).after(key);
    let positive = |text: &str| numbers_in(text).first().copied().filter(|&value| value > 0.0);
    let rate_hz = positive(field("freq(hz)")).ok_or(missing("the sampling frequency"))?;
    let duration_s = positive(field("duration time(s)"));
    let points = duration_s.and_then(|s| count((s * rate_hz).round())).ok_or(missing("the duration"))?;
    let scale = cut(field("scale factor"), "/").and_then(|(gal, counts)| Some(positive(gal)? / positive(counts)?));
    let gal_per_count = scale.ok_or(missing("the scale factor"))?;
    let mut values = scanner.samples(points, progress).await?;
    let offset = values.iter().sum::<f64>() / values.len() as f64;
    values.iter_mut().for_each(|value| *value = (*value - offset) * gal_per_count);

    let (depth, direction) = match field("dir.").parse::<usize>() {
        Ok(number @ 1..=6) => (if number <= 3 { " borehole" } else { "" }, KIK_DIRECTIONS[(number - 1) % 3]),
        _ => ("", field("dir.")),
    };
    let station = format!("{}{depth}", field("station code"));
    Ok(Trace::new(&station, direction, format!("{} {station}", field("origin time")), Some(1.0 / rate_hz), values))
}
