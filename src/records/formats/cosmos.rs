//! COSMOS 1.20: lines of text, then integers, reals, comments and samples, each announced with its count.

use super::scanner::{count, line_with};
use super::statements::{numbers_in, unit_cm_s2};
use super::{Line, Scanner, refuse_other_motion};
use crate::progress::Progress;
use crate::records::direction::orientation;
use crate::records::draft::Trace;
use crate::records::error::HeaderGap;
use crate::records::search::cut_last;
use crate::records::{Integrals, Orientation, ReadError};

// Places among the real header values, from 0.
const STEP_MS: usize = 61;
const INITIAL_VELOCITY: usize = 67;
const INITIAL_DISPLACEMENT: usize = 68;

const USUAL_UNKNOWN: f64 = -999.0;

pub fn is_telltale(line: &Line) -> bool {
    line.has("(format v0") && line.has("text lines")
}

pub async fn read(scanner: &mut Scanner<'_>, progress: &Progress) -> Result<Trace, ReadError> {
    let missing = |missing| HeaderGap { format: "COSMOS", missing };
    let kind = scanner.skip_to(&is_telltale);
    let check_kind = || refuse_other_motion(kind.text, "the corrected acceleration (.V2 or .V2c)");
    if kind.has("spectr") && check_kind().is_err() {
        *scanner = Scanner::new("");
        check_kind()?;
    }
    let header = scanner.header(&|line| line.has("real-header values")).unwrap_or_default();
    let reals = header.last().and_then(|line| count(line.number_after("")?)).ok_or(missing("its real values"))?;
    let reals = scanner.values(reals, progress).await.map_err(|_| missing("all its real values"))?;
    let comments = scanner.header(&|line| !line.starts_with("|") && line.has(" pts")).unwrap_or_default();
    let announcement = comments.last().ok_or(missing("the number of points"))?;
    let points = announcement.number_after("").and_then(count).ok_or(missing("the number of points"))?;
    let values = scanner.samples(points, progress).await;
    scanner.next_if(&|line| line.starts_with("end-of-data"));
    check_kind()?;

    let unknown = numbers_in(line_with(&header, "unknown/unspecified").text).pop().unwrap_or(USUAL_UNKNOWN);
    let real = |place: usize| reals.get(place).copied().filter(|&value| value != unknown);
    let site = line_with(&header, "code:");
    let station = cut_last(site.text, "  ").map_or(site.after("code:"), |(_, name)| name);
    let sensor = line_with(&header, "sta chan");
    // Some networks leave the direction open and give a channel code in a comment: BMR.BNZ.AK.
    let stated = sensor.between(":", "(");
    let code = line_with(&comments, "<scnl>").between(".", ".");
    let direction = if orientation(stated) == Orientation::Unknown && !code.is_empty() { code } else { stated };
    let event = header.first().map_or("", |line| line.text);
    let recording = format!("{event} {} {}", site.text, sensor.after("location:"));
    let dt_s = real(STEP_MS).ok_or(missing("the time step"))? / 1000.0;
    Ok(Trace {
        unit_cm_s2: unit_cm_s2(announcement.between("units=", "("), true),
        integrals: Integrals {
            velocity_cm_s: Vec::from_iter(real(INITIAL_VELOCITY)),
            displacement_cm: Vec::from_iter(real(INITIAL_DISPLACEMENT)),
        },
        ..Trace::new(station, direction, recording, Some(dt_s), values?)
    })
}
