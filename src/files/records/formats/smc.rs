//! The USGS's SMC: 11 lines of text, 48 integers, 50 reals, comments, then samples in cm/s².

use super::header::{Header, Line, as_count, require_acceleration};
use super::scanner::Scanner;
use super::{orientation, warnings};
use crate::base::progress::Progress;
use crate::files::records::error::{FileKind, MissingField};
use crate::files::records::parsed::{ParsedChannel, channel_name};
use crate::files::records::{ReadError, keywords};
use crate::files::table::Unit;
use crate::science::records::Direction;

const TEXT_LINES_AFTER_FIRST: usize = 10;
const INTEGERS: usize = 48;
const REALS: usize = 50;
/// Comments beyond this many are not searched for warnings.
const MOST_COMMENTS: usize = 1000;

// These are indices into the header's numbers, counted from 0.
const HOUR: usize = 3;
const DEGREES_FROM_UP: usize = 12;
const AZIMUTH: usize = 13;
const POINTS: usize = 16;
const PROBLEM_FLAG: usize = 17;
const SAMPLES_PER_S: usize = INTEGERS + 1;

/// A real that is not known is written as 1.7E+38.
const UNKNOWN_REAL: f64 = 1e38;

/// Simulation programs write this first line, which does not say what the file holds.
const NO_DATA_TYPE: &str = "0 unknown";

/// The first line of any other SMC file is one of these.
const DATA_TYPES: [&str; 6] = [
    "1 uncorrected accelerogram",
    "2 corrected accelerogram",
    "3 velocity",
    "4 displacement",
    "5 response spectra",
    "6 fourier amplitude spectr",
];

pub fn is_signature(line: &Line) -> bool {
    line.text.eq_ignore_ascii_case(NO_DATA_TYPE) || DATA_TYPES.iter().any(|data_type| line.starts_with(data_type))
}

pub async fn read(
    scanner: &mut Scanner<'_>,
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<ParsedChannel, ReadError> {
    let missing = |field| MissingField { format: "SMC", field };
    let data_type = scanner.skip_to(is_signature);
    // The scanner passes over blank lines, so the text may end sooner.
    let text_lines = std::iter::from_fn(|| scanner.next_if(|line| !line.is_row_of_integers()));
    let header = Header { lines: text_lines.take(TEXT_LINES_AFTER_FIRST).collect() };
    let numbers = scanner.numbers(INTEGERS + REALS, progress).await.map_err(|_| missing("its 98 numbers"))?;
    let rate_hz = Some(numbers[SAMPLES_PER_S]).filter(|&rate_hz| rate_hz > 0.0 && rate_hz < UNKNOWN_REAL);
    let instead = "the corrected accelerogram (_a.smc)";
    if data_type.contains("uncorrected") && rate_hz.is_none() {
        return Err(ReadError::WrongKind { what: FileKind::UncorrectedAndUneven, instead });
    }
    require_acceleration(data_type.text, instead)?;
    let is_untyped = data_type.starts_with(NO_DATA_TYPE);
    if is_untyped {
        // A peak such as "pk vel = 12.3" names the quantity that the first line does not.
        let peak = header.after("pk ");
        let quantity = if keywords::starts_with(peak, "vel") {
            "velocity"
        } else if keywords::starts_with(peak, "dis") {
            "displacement"
        } else {
            ""
        };
        require_acceleration(quantity, instead)?;
    }
    let points = as_count(numbers[POINTS]).ok_or(missing("the number of points"))?;
    let dt_s = 1.0 / rate_hz.ok_or(missing("the sampling rate"))?;
    let comments: Vec<Line> = std::iter::from_fn(|| scanner.next_if(is_comment)).take(MOST_COMMENTS).collect();
    while scanner.next_if(is_comment).is_some() {}
    let values = scanner.samples(points, progress).await?;

    // The line reads like "station = Hill component= 90".
    let site = header.line_with("component");
    let station = site.between("=", "component");
    let component = site.after("component").trim_start_matches([' ', '=']);
    // The event's line starts with its year.
    let event = header.line_where(|line| line.starts_with("19") || line.starts_with("20")).text;
    let name = channel_name(station, component);
    if is_untyped {
        notices.push("The SMC header does not say what the file holds. It was read as acceleration in cm/s².".into());
    }
    if numbers[PROBLEM_FLAG] == 1.0 {
        // The comments say what the problem is.
        notices.push(warnings::problem_flag_notice(&name));
        notices.extend(warnings::quote_lines(&name, &comments));
    } else {
        notices.extend(warnings::quote_warnings(&name, header.lines.iter().chain(&comments)));
    }
    let by_angles = Direction::from_angles(numbers[DEGREES_FROM_UP], numbers[AZIMUTH]);
    let direction = orientation::reconcile(&name, component, by_angles, notices);
    Ok(ParsedChannel {
        name,
        recording: format!("{event} {station}"),
        direction,
        dt_s: Some(dt_s),
        start_s: start_s(&numbers[HOUR..]),
        unit: Some(Unit::CentimetrePerS2),
        values,
        ..ParsedChannel::default()
    })
}

/// The time of day, from the header's hour, minute, second and millisecond. A negative number is not known.
fn start_s(numbers: &[f64]) -> Option<f64> {
    let [hour, minute, second, millisecond, ..] = *numbers else { return None };
    (hour.min(minute).min(second) >= 0.0)
        .then(|| (hour * 60.0 + minute) * 60.0 + second + millisecond.max(0.0) / 1000.0)
}

fn is_comment(line: &Line) -> bool {
    line.starts_with("|")
}
