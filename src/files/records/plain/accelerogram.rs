//! Reads a plain table as a record. The table may hold time and acceleration, several channels, one column, or several
//! values a row.

use super::grid::Grid;
use super::heading::split_camel_case;
use super::layout::{ChannelSamples, TableSamples, TimeStamps, reading_of};
use super::roles::channel_units;
use super::time_stamps::{Spacing, resampled};
use crate::base::progress::Progress;
use crate::files::records::keywords::{contains, contains_any};
use crate::files::records::parsed::{ParsedChannel, ParsedRecord, channel_name};
use crate::files::records::{ReadError, header_text};
use crate::files::table::{Choices, Reading, Role, StatedUnit};
use crate::science::records::{ChannelError, Direction, Integrals, STEP_RANGE_S};

/// A smaller first value may equal the number of samples by chance.
const SMALLEST_STATED_COUNT: usize = 10;

/// A header's time step is often rounded, so it may differ from the step of the times by this fraction without a
/// notice.
const STEP_TOLERANCE: f64 = 1e-3;

/// Interprets a grid as a record. The reading is returned even if the record fails, so that the user can change it.
pub async fn read_accelerogram(
    file: &str,
    mut grid: Grid<'_>,
    choices: &Choices,
    progress: &Progress,
) -> (Reading, Result<ParsedRecord, ReadError>) {
    let mut record = ParsedRecord::new(file);
    record.notices.append(&mut grid.notices);
    let stated_dt_s = take_size_row(&mut grid, &mut record.notices).or_else(|| header_text::step_s(grid.preamble));
    // A user who has chosen the columns overrides the file's step too.
    let stated_dt_s = choices.dt_s.filter(|_| !choices.columns.is_empty()).or(stated_dt_s);
    let mut reading = match reading_of(&grid, choices, &mut record.notices) {
        Ok(reading) => reading,
        Err(limit) => return (Reading::default(), Err(limit.into())),
    };
    if choices.unit.is_none() {
        reading.doubts.extend(unclear_unit(&grid, &reading));
    }
    let outcome = add_samples(&mut record, &grid, &reading, stated_dt_s, progress).await;
    (reading, outcome.map(|()| record))
}

fn unclear_unit(grid: &Grid, reading: &Reading) -> Option<String> {
    let lacking = reading.columns.iter().map(|column| column.role == Role::Acceleration && column.unit.is_none());
    channel_units(grid).into_iter().zip(lacking).find_map(|(stated, lacks_unit)| match stated {
        StatedUnit::Unclear(words) if lacks_unit => Some(format!("The unit in “{words}” is only partly understood.")),
        _ => None,
    })
}

async fn add_samples(
    record: &mut ParsedRecord,
    grid: &Grid<'_>,
    reading: &Reading,
    stated_dt_s: Option<f64>,
    progress: &Progress,
) -> Result<(), ReadError> {
    let notices = &mut record.notices;
    let mut samples = TableSamples::of(grid, reading, progress).await?;
    check_stated_count(grid.preamble, samples.channels[0].values.len(), notices)?;
    if contains_any(grid.preamble, &["scale factor", "scaling factor", "multiply", "multiplied"]) {
        notices.push("The header speaks of a scale factor, but none was applied to the values.".into());
    }
    if contains_any(grid.preamble, &["velocity", "displacement"]) && !contains(grid.preamble, "acc") {
        notices.push("The header speaks of velocity or displacement, but the values were read as acceleration.".into());
    }

    let timed_dt_s = match samples.times {
        Some(times) => Some(make_steps_even(grid, &times, &mut samples.channels, notices, progress).await?),
        None => None,
    };
    if let (Some(stated_s), Some(timed_s)) = (stated_dt_s, timed_dt_s)
        && (stated_s / timed_s - 1.0).abs() > STEP_TOLERANCE
    {
        notices.push(format!("The header gives a step of {stated_s} s, but the times were followed."));
    }
    add_channels(record, samples.channels, timed_dt_s.or(stated_dt_s), grid.preamble)
}

/// Names the channels after the file and, if there are several, after their columns.
fn add_channels(
    record: &mut ParsedRecord,
    channels: Vec<ChannelSamples>,
    dt_s: Option<f64>,
    preamble: &str,
) -> Result<(), ReadError> {
    let stem = file_stem(&record.file).to_owned();
    let is_alone = channels.len() == 1;
    let listed = Direction::listed_in(preamble, channels.len()).unwrap_or_default();
    for (index, ChannelSamples { heading, unit, values }) in channels.into_iter().enumerate() {
        let component = match heading.name() {
            _ if is_alone => String::new(),
            "" => format!("channel {}", index + 1),
            name => name.to_owned(),
        };
        // A file of one channel often has the direction in its name.
        let heading_words = split_camel_case(heading.name());
        let direction_text = if is_alone { format!("{stem} {heading_words}") } else { heading_words };
        record.add(ParsedChannel {
            name: channel_name(&stem, &component),
            recording: record.file.clone(),
            direction: match Direction::named_in(&direction_text) {
                Direction::Unknown => listed.get(index).copied().unwrap_or(Direction::Unknown),
                named => named,
            },
            dt_s,
            unit,
            values,
            integrals: Integrals::default(),
        })?;
    }
    Ok(())
}

/// A file's name without its folders and extension. `std::path` would follow the rules of this system, not of the
/// system that the file came from.
fn file_stem(path: &str) -> &str {
    let name = path.rsplit_once('/').or(path.rsplit_once('\\')).map_or(path, |(_, name)| name);
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

/// Removes a first row that holds the number of samples and perhaps the step, and returns that step.
fn take_size_row(grid: &mut Grid, notices: &mut Vec<String>) -> Option<f64> {
    let first = grid.rows[0];
    let dt_s = grid.cell(&first, 1).filter(|dt_s| STEP_RANGE_S.contains(dt_s));
    let states = |count: usize| count >= SMALLEST_STATED_COUNT && grid.cell(&first, 0) == Some(count as f64);
    let rows_below = grid.rows.len() - 1;
    let values_below = grid.cell_count() - first.width;
    let holds_nothing_else = first.width == if dt_s.is_some() { 2 } else { 1 };
    if !(holds_nothing_else && (states(rows_below) || states(values_below))) {
        return None;
    }
    let and_step = if dt_s.is_some() { " and the time step" } else { "" };
    notices.push(format!("Line {} was read as the number of samples{and_step}.", first.line));
    grid.rows.remove(0);
    grid.headings.truncate(grid.width());
    dt_s
}

fn check_stated_count(preamble: &str, found: usize, notices: &mut Vec<String>) -> Result<(), ReadError> {
    let Some(expected) = header_text::sample_count(preamble) else { return Ok(()) };
    // One missing sample is allowed, since headers often confuse the counts of steps and samples.
    if expected > found + 1 {
        return Err(ReadError::Truncated { expected, found });
    }
    if expected != found {
        notices.push(format!("The header counts {expected} points, but all {found} in the file were read."));
    }
    Ok(())
}

/// Resamples the channels if they need it, and returns the time step.
async fn make_steps_even(
    grid: &Grid<'_>,
    times: &TimeStamps,
    channels: &mut [ChannelSamples],
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<f64, ReadError> {
    let times_s = &times.stamps_s;
    if times_s.len() < 2 {
        return Err(ChannelError::TooShort(times_s.len()).into());
    }
    let line_of = |sample: usize| grid.rows[(sample / times.per_row).min(grid.rows.len() - 1)].line;
    for ChannelSamples { values, .. } in channels.iter() {
        if values.len() > times_s.len() {
            return Err(ReadError::missing_number(line_of(times_s.len())));
        }
        if values.len() < times_s.len() {
            notices.push(format!("A column has no values from line {} on.", line_of(values.len())));
        }
    }
    progress.pause(1, 1).await;
    match Spacing::of(times_s) {
        Spacing::Even { dt_s } => Ok(dt_s),
        Spacing::OutOfOrder { index } => {
            Err(ReadError::TimeOrder { line: line_of(index), from_s: times_s[index - 1], to_s: times_s[index] })
        }
        Spacing::Uneven { dt_s, shortest_s, longest_s } => {
            for ChannelSamples { values, .. } in channels {
                *values = resampled(times_s, values, dt_s, progress).await?;
            }
            notices.push(format!(
                "The time steps are uneven, from {shortest_s} to {longest_s} s; the record was resampled at {dt_s} s."
            ));
            Ok(dt_s)
        }
    }
}
