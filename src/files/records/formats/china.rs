//! The China Strong Motion Networks Center: about 15 lines of header, then eight samples a line.

use super::columns::lines_before_rows;
use super::header::{Line, as_count};
use super::scanner::Scanner;
use super::warnings;
use crate::base::progress::Progress;
use crate::files::records::ReadError;
use crate::files::records::error::{FileKind, MissingField};
use crate::files::records::header_text::unit_in_label;
use crate::files::records::parsed::{ParsedChannel, channel_name};
use crate::files::text::seconds_of_day;
use crate::science::records::Direction;

pub fn is_signature(line: &Line) -> bool {
    line.starts_with("no. of points") && line.contains("equally spaced intervals")
}

pub async fn read(
    scanner: &mut Scanner<'_>,
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<ParsedChannel, ReadError> {
    let missing = |field| MissingField { format: "CSMNC", field };
    let mut header = scanner.header_through(is_signature).unwrap_or_default();
    header.lines.extend(lines_before_rows(scanner));
    // The line reads like "UNCORRECTED ACCELERATION  UNIT: CM/SEC/SEC".
    let quantity = header.line_with("unit:");
    let instead = "the file of acceleration";
    for (word, what) in [("veloc", FileKind::Velocity), ("displ", FileKind::Displacement)] {
        if quantity.contains(word) {
            return Err(ReadError::WrongKind { what, instead });
        }
    }
    let size = header.line_where(is_signature);
    let points = size.number_after("points").and_then(as_count).ok_or(missing("the number of points"))?;
    let dt_s = size.number_after("intervals of").ok_or(missing("the time step"))?;
    let values = scanner.samples(points, progress).await?;

    let site = header.line_where(|line| line.starts_with("station")).after(":");
    // The station's coordinates end its line.
    let is_coordinate = |word: &&str| word.contains('.') && word.ends_with(['N', 'S', 'E', 'W']);
    let station = site.split_whitespace().take_while(|word| !is_coordinate(word)).collect::<Vec<&str>>().join(" ");
    let component =
        header.line_where(|line| line.starts_with("comp")).after("comp").trim_start_matches(['.', ':', ' ']);
    let name = channel_name(&station, component);
    if quantity.contains("uncorrected") {
        notices.push(format!(
            "{} says that the record is uncorrected. Its long periods may need a filter.",
            warnings::header_of(&name)
        ));
    }
    notices.extend(warnings::quote_warnings(&name, &header.lines));
    // The second line gives the event's number and time.
    let event = header.lines.get(1).map_or("", |line| line.text);
    Ok(ParsedChannel {
        name,
        recording: [event, site, header.after("observing point:")].join(" "),
        direction: Direction::of_component(component),
        dt_s: Some(dt_s),
        start_s: seconds_of_day(header.after("recorder time:")),
        unit: unit_in_label(quantity.after("unit:")),
        values,
        ..ParsedChannel::default()
    })
}
