//! The California Geological Survey's Volume 2: for each channel a header, then blocks of acceleration,
//! velocity and displacement.

use super::scanner::{count, line_with};
use super::statements::unit_cm_s2;
use super::{Line, Scanner, refuse_other_motion};
use crate::progress::Progress;
use crate::records::draft::Trace;
use crate::records::error::HeaderGap;
use crate::records::search::{between, find};
use crate::records::{Integrals, ReadError};

pub fn is_telltale(line: &Line) -> bool {
    (line.starts_with("corrected accelerogram") && line.has("chan"))
        || line.starts_with("uncorrected accelerogram data")
        || line.starts_with("response and fourier amplitude spectra")
}

pub async fn read(scanner: &mut Scanner<'_>, progress: &Progress) -> Result<Trace, ReadError> {
    let missing = |missing| HeaderGap { format: "CSMIP", missing };
    let first = scanner.skip_to(&is_telltale);
    refuse_other_motion(first.between("", "chan"), "the .V2 file")?;
    let header = scanner.header(&|line| line.has("points of accel")).unwrap_or_default();
    let announcement = header.last().ok_or(missing("a block of acceleration"))?;
    let points = announcement.number_after("").and_then(count).ok_or(missing("the number of points"))?;
    let dt_s = announcement.number_after("spaced at").ok_or(missing("the time step"))?;
    let values = scanner.samples(points, progress).await?;
    let integrals = Integrals {
        velocity_cm_s: block(scanner, "points of veloc", dt_s, progress).await?,
        displacement_cm: block(scanner, "points of displ", dt_s, progress).await?,
    };
    scanner.next_if(&|line| line.starts_with("/&"));

    let station_at = header.iter().position(|line| line.starts_with("station no"));
    let station = station_at.and_then(|at| header.get(at + 1)).map_or("", |line| line.between("", "   "));
    let location = line_with(&header, "location:").after("location:");
    let is_free_field = location.is_empty() || find(location, "free") == Some(0);
    let place = if is_free_field { station.to_owned() } else { format!("{location}, {station}") };
    let recording = format!("{} {place}", first.between("accelerogram", "chan"));
    let direction = between(first.after("chan"), ":", "from");
    Ok(Trace {
        unit_cm_s2: unit_cm_s2(announcement.after("spaced at"), false),
        integrals,
        ..Trace::new(&place, direction, recording, Some(dt_s), values)
    })
}

/// Empty if the file has no such block. Of one at another step than the acceleration's, only the first value.
async fn block(scanner: &mut Scanner<'_>, key: &str, dt_s: f64, progress: &Progress) -> Result<Vec<f64>, ReadError> {
    let announcement = scanner.next_if(&|line| line.has(key)).unwrap_or_default();
    let Some(points) = announcement.number_after("").and_then(count) else { return Ok(Vec::new()) };
    let mut values = scanner.samples(points, progress).await?;
    if announcement.number_after("spaced at") != Some(dt_s) {
        values.truncate(1);
    }
    Ok(values)
}
