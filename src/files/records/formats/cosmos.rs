//! COSMOS 1.20: lines of text, then integers, reals, comments and samples, each announced with its count.

use super::header::{Header, Line, require_acceleration};
use super::scanner::Scanner;
use super::{orientation, warnings};
use crate::base::progress::Progress;
use crate::files::records::ReadError;
use crate::files::records::error::MissingField;
use crate::files::records::header_text::{numbers_in, unit_in_label};
use crate::files::records::parsed::{ParsedChannel, channel_name};
use crate::files::text::seconds_of_day;
use crate::science::records::{Direction, Integrals};

// These are indices into the header's integers, counted from 0.
const AZIMUTH: usize = 53;
const PROBLEM: usize = 75;

const UNCORRECTED_PROBLEM: f64 = 2.0;

// These are indices into the header's reals, counted from 0.
const STEP_MS: usize = 61;
const INITIAL_VELOCITY: usize = 67;
const INITIAL_DISPLACEMENT: usize = 68;

/// This number stands for an unknown value, unless the header names another.
const USUAL_UNKNOWN: f64 = -999.0;

pub fn is_signature(line: &Line) -> bool {
    line.contains("(format v0") && line.contains("text lines")
}

/// Reads one channel. A section that is not acceleration is refused, and the scanner is left past it so that the next
/// section can be read.
pub async fn read(
    scanner: &mut Scanner<'_>,
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<ParsedChannel, ReadError> {
    let missing = |field| MissingField { format: "COSMOS", field };
    let description = scanner.skip_to(is_signature);
    let check_kind = || require_acceleration(description.text, "the corrected acceleration (.V2 or .V2c)");
    // Spectra are laid out differently, so the end of their section cannot be found.
    if description.contains("spectr") {
        scanner.skip_to_end();
        check_kind()?;
    }
    let header = scanner.header_through(|line| line.contains("real-header values")).unwrap_or_default();
    let real_count = header.lines.last().and_then(Line::announced_count).ok_or(missing("its real values"))?;
    let reals = scanner.numbers(real_count, progress).await.map_err(|_| missing("all its real values"))?;
    let comments = scanner.header_through(announces_samples).unwrap_or_default();
    let announcement = comments.lines.last().ok_or(missing("the number of points"))?;
    let points = announcement.announced_count().ok_or(missing("the number of points"))?;
    let values = scanner.samples(points, progress).await;
    scanner.next_if(|line| line.starts_with("end-of-data"));
    check_kind()?;

    let unknown = numbers_in(header.line_with("unknown/unspecified").text).pop().unwrap_or(USUAL_UNKNOWN);
    let real = |place: usize| reals.get(place).copied().filter(|&value| value != unknown);
    let dt_s = real(STEP_MS).ok_or(missing("the time step"))? / 1000.0;
    let event = header.lines.first().map_or("", |line| line.text);
    let site = header.line_with("code:");
    let sensor = header.line_with("sta chan");
    // The station's name ends its line, after a gap.
    let station = site.text.rsplit_once("  ").map_or(site.after("code:"), |(_, name)| name);
    let component = component_of(&sensor, &comments);
    let name = channel_name(station, component);
    let integers = integers_in(&header);
    if integers.get(PROBLEM) == Some(&UNCORRECTED_PROBLEM) {
        notices.push(warnings::problem_flag_notice(&name));
    }
    notices.extend(warnings::quote_warnings(&name, header.lines.iter().chain(&comments.lines)));
    let direction = orientation::reconcile(&name, component, coded_direction(&integers), notices);
    Ok(ParsedChannel {
        name,
        recording: format!("{event} {} {}", site.text, sensor.after("location:")),
        direction,
        dt_s: Some(dt_s),
        start_s: seconds_of_day(header.after("start time:")),
        unit: unit_in_label(announcement.between("units=", "(")),
        values: values?,
        integrals: Integrals {
            velocity_cm_s: Vec::from_iter(real(INITIAL_VELOCITY)).into(),
            displacement_cm: Vec::from_iter(real(INITIAL_DISPLACEMENT)).into(),
        },
    })
}

fn integers_in(header: &Header) -> Vec<f64> {
    let rows = header.lines.iter().skip_while(|line| !line.contains("integer-header")).skip(1);
    rows.take_while(|line| line.is_row_of_integers()).flat_map(|line| numbers_in(line.text)).collect()
}

/// The direction in the header's azimuth code. North is 360, since some networks write 0 for "not known". The codes 400
/// to 402 are up, down and vertical.
fn coded_direction(integers: &[f64]) -> Direction {
    match integers.get(AZIMUTH) {
        Some(&degrees @ 1.0..=360.0) => Direction::from_angles(90.0, degrees),
        Some(400.0..=402.0) => Direction::Vertical,
        _ => Direction::Unknown,
    }
}

/// Whether the line announces the block of samples. A comment, which starts with a bar, may mention points too.
fn announces_samples(line: &Line) -> bool {
    !line.starts_with("|") && line.contains(" pts")
}

/// The component's label. Some networks state no direction, and give a SEED code in a comment instead, as in
/// `<SCNL>BMR.BNZ.AK`.
fn component_of<'a>(sensor: &Line<'a>, comments: &Header<'a>) -> &'a str {
    let stated = sensor.between(":", "(");
    let seed_code = comments.line_with("<scnl>").between(".", ".");
    let is_open = Direction::of_component(stated) == Direction::Unknown;
    if is_open && !seed_code.is_empty() { seed_code } else { stated }
}
