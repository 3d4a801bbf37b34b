//! The USGS's SMC: 11 lines of text, 48 integers, 50 reals, comments, then samples in cm/s².

use super::scanner::{count, line_with};
use super::{Line, Scanner, refuse_other_motion};
use crate::progress::Progress;
use crate::records::draft::Trace;
use crate::records::error::HeaderGap;
use crate::records::{Orientation, ReadError};

const INTEGERS: usize = 48;
const REALS: usize = 50;

// Places among the header's numbers, from 0.
const DEGREES_FROM_UP: usize = 12;
const POINTS: usize = 16;
const SAMPLES_PER_S: usize = INTEGERS + 1;

/// A real that is not known is written as 1.7E+38.
const UNKNOWN_REAL: f64 = 1e38;

const KINDS: [&str; 6] = [
    "1 uncorrected accelerogram",
    "2 corrected accelerogram",
    "3 velocity",
    "4 displacement",
    "5 response spectra",
    "6 fourier amplitude spectr",
];

pub fn is_telltale(line: &Line) -> bool {
    KINDS.iter().any(|kind| line.starts_with(kind))
}

pub async fn read(scanner: &mut Scanner<'_>, progress: &Progress) -> Result<Trace, ReadError> {
    let missing = |missing| HeaderGap { format: "SMC", missing };
    let kind = scanner.skip_to(&is_telltale);
    let mut header = Vec::new();
    let is_integers =
        |line: &Line| line.text.len() > 15 && line.text.bytes().all(|byte| b"-0123456789 \t".contains(&byte));
    while let Some(line) = scanner.next_if(&|line| header.len() < 10 && !is_integers(line)) {
        header.push(line);
    }
    let numbers = scanner.values(INTEGERS + REALS, progress).await.map_err(|_| missing("its 98 numbers"))?;
    let rate_hz = Some(numbers[SAMPLES_PER_S]).filter(|&rate_hz| rate_hz > 0.0 && rate_hz < UNKNOWN_REAL);
    let instead = "the corrected accelerogram (_a.smc)";
    if kind.has("uncorrected") && rate_hz.is_none() {
        let what = "an uncorrected accelerogram, as unevenly spaced pairs of time and value";
        return Err(ReadError::WrongKind { what, instead });
    }
    refuse_other_motion(kind.text, instead)?;
    let points = count(numbers[POINTS]).ok_or(missing("the number of points"))?;
    let dt_s = 1.0 / rate_hz.ok_or(missing("the sampling rate"))?;
    while scanner.next_if(&|line| line.starts_with("|")).is_some() {}
    let values = scanner.samples(points, progress).await?;

    let site = line_with(&header, "component");
    let station = site.between("=", "component");
    // The event's line starts with its year.
    let event =
        header.iter().find(|line| line.starts_with("19") || line.starts_with("20")).map_or("", |line| line.text);
    let direction = site.after("component").trim_start_matches([' ', '=']);
    let trace = Trace::new(station, direction, format!("{event} {station}"), Some(dt_s), values);
    let is_vertical = [0.0, 180.0].contains(&numbers[DEGREES_FROM_UP]);
    Ok(Trace { orientation: if is_vertical { Orientation::Vertical } else { trace.orientation }, ..trace })
}
