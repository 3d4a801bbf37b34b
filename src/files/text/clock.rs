//! Reads a time of day.

/// The seconds since midnight, from a time of day as phones and data loggers write it: `14:03:07.250`, `14:03:07:250`
/// or `2024-05-01T14:03:07.250+02:00`.
pub fn seconds_of_day(cell: &str) -> Option<f64> {
    let colon = cell.find(':')?;
    let hours_at = cell[..colon].trim_end_matches(|c: char| c.is_ascii_digit()).len();
    let time = cell[hours_at..].split(|c: char| !c.is_ascii_digit() && !":.,".contains(c)).next()?;
    let mut fields = time.splitn(3, ':');
    let hours: u8 = fields.next()?.parse().ok()?;
    let minutes: u8 = fields.next()?.parse().ok()?;
    let seconds: f64 = fields.next()?.replace([':', ','], ".").parse().ok()?;
    (hours < 24 && minutes < 60 && seconds < 61.0)
        .then(|| f64::from(hours) * 3600.0 + f64::from(minutes) * 60.0 + seconds)
}
