//! GeoNet's V2A: for each component 16 lines of text, 40 integers and 60 reals, then its acceleration, velocity and
//! displacement in millimetres.

use super::header::{Header, Line, as_count};
use super::scanner::Scanner;
use super::warnings;
use crate::base::progress::Progress;
use crate::files::records::error::{FileKind, MissingField};
use crate::files::records::parsed::{ParsedChannel, channel_name};
use crate::files::records::{ReadError, keywords};
use crate::files::table::Unit;
use crate::science::records::{Direction, Integrals, check_sample_count};

const MOST_TEXT_LINES: usize = 200;
const INTEGERS: usize = 40;
const REALS: usize = 60;
const FIELD_WIDTH: usize = 8;

// These are indices into the header's numbers, counted from 0.
const ACCELERATION_POINTS: usize = 33;
const VELOCITY_POINTS: usize = 34;
const DISPLACEMENT_POINTS: usize = 35;
const STEP_S: usize = INTEGERS + 25;

/// Recognises V2A, and also V1A so that it can be refused by name. The institute has had several names.
pub fn is_signature(line: &Line) -> bool {
    (is_title(line) && keywords::contains_any(line.text, &["gns", "nuclear sci"]))
        || line.starts_with("instrument corrected data at")
        || line.starts_with("raw readings in units of")
}

fn is_title(line: &Line) -> bool {
    line.starts_with("corrected accelerogram") || line.starts_with("uncorrected accelerogram")
}

pub async fn read(
    scanner: &mut Scanner<'_>,
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<ParsedChannel, ReadError> {
    let missing = |field| MissingField { format: "GeoNet", field };
    let text_lines = std::iter::from_fn(|| scanner.next_if(|line| !line.is_row_of_integers()));
    let header = Header { lines: text_lines.take(MOST_TEXT_LINES).collect() };
    if header.lines.iter().any(|line| line.starts_with("uncorrected") || line.starts_with("raw readings")) {
        return Err(ReadError::WrongKind { what: FileKind::Uncorrected, instead: "the .V2A file" });
    }
    scanner.set_field_width(FIELD_WIDTH);
    let numbers = scanner.numbers(INTEGERS + REALS, progress).await.map_err(|_| missing("its 100 numbers"))?;
    let count = |place: usize| as_count(numbers[place]).ok_or(missing("the number of points"));
    let counts = [count(ACCELERATION_POINTS)?, count(VELOCITY_POINTS)?, count(DISPLACEMENT_POINTS)?];
    counts.into_iter().try_for_each(check_sample_count)?;
    let step_in_text = || header.line_with("data at").number_after("data at");
    let dt_s =
        Some(numbers[STEP_S]).filter(|&dt_s| dt_s > 0.0).or_else(step_in_text).ok_or(missing("the time step"))?;
    // Nothing stands between the blocks, so only the last can show a surplus.
    let values = scanner.numbers(counts[0], progress).await?;
    let velocity_mm_s = scanner.numbers(counts[1], progress).await?;
    let displacement_mm = scanner.samples(counts[2], progress).await?;

    let site = header.lines.iter().position(|line| line.starts_with("site"));
    let station = site.and_then(|site| header.lines.get(site + 1)).map_or("", |line| line.before("   "));
    // The line reads like "Component S16W  Longitudinal Accelerometer Axis".
    let orientation = header.line_where(|line| line.starts_with("component")).after("component");
    let name = channel_name(station, orientation.split_whitespace().next().unwrap_or_default());
    notices.extend(warnings::quote_warnings(&name, &header.lines));
    let record_id = header.line_where(is_title).after("accelerogram").split_whitespace().next().unwrap_or_default();
    Ok(ParsedChannel {
        name,
        recording: format!("{record_id} {station}"),
        direction: Direction::of_component(orientation),
        dt_s: Some(dt_s),
        start_s: None,
        unit: Some(Unit::MillimetrePerS2),
        integrals: Integrals {
            velocity_cm_s: integral_in_cm(velocity_mm_s, values.len()).into(),
            displacement_cm: integral_in_cm(displacement_mm, values.len()).into(),
        },
        values,
    })
}

/// Converts a block of velocity or displacement from mm to cm. The result is empty if the block is all zeros, or does
/// not have a value for each sample.
fn integral_in_cm(block_mm: Vec<f64>, samples: usize) -> Vec<f64> {
    let is_usable = block_mm.len() == samples && block_mm.iter().any(|&value| value != 0.0);
    if is_usable { block_mm.into_iter().map(|value| value * Unit::Millimetre.size()).collect() } else { Vec::new() }
}
