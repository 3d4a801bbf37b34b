//! Plain text and CSV: time and acceleration, several channels, one column, or several values a row.

use super::layout::Layout;
use super::time_stamps::{Spacing, resampled};
use super::{Grid, statements, user_spectrum};
use crate::progress::Progress;
use crate::records::direction::named_in;
use crate::records::draft::{Draft, Trace};
use crate::records::search::{cut_last, has_any};
use crate::records::{ChannelError, ReadError, STEP_RANGE_S};
use crate::text::NumberError;

pub async fn read(mut grid: Grid<'_>, draft: &mut Draft, progress: &Progress) -> Result<(), ReadError> {
    if user_spectrum::is_likely(&grid) {
        return Err(ReadError::UnlabelledSpectrum);
    }
    draft.notices.append(&mut grid.notices);
    let mut dt_s = take_size_row(&mut grid, &mut draft.notices).or(statements::step_s(grid.preamble));
    let mut layout = Layout::of(&grid, progress).await?;
    draft.notices.append(&mut layout.notices);
    check_preamble(grid.preamble, layout.channels[0].1.len(), &mut draft.notices)?;
    if let Some(times_s) = layout.times_s.take() {
        let found_s = even_out(&grid, &times_s, &mut layout, &mut draft.notices, progress).await?;
        if let Some(stated_s) = dt_s.replace(found_s).filter(|stated_s| (stated_s / found_s - 1.0).abs() > 1e-3) {
            draft.notices.push(format!("The header gives a step of {stated_s} s, but the times were followed."));
        }
    }

    let file = draft.file.clone();
    let base = cut_last(&file, "/").or(cut_last(&file, "\\")).map_or(&*file, |(_, base)| base);
    let stem = cut_last(base, ".").map_or(base, |(stem, _)| stem);
    let is_alone = layout.channels.len() == 1;
    // One column's unit says nothing about another's.
    let has_own_units = layout.channels.iter().any(|(heading, _)| heading.unit_cm_s2.is_some());
    let common_unit = statements::unit_cm_s2(grid.preamble, false).filter(|_| !has_own_units);
    for (index, (heading, values)) in layout.channels.into_iter().enumerate() {
        let column = match heading.name() {
            _ if is_alone => String::new(),
            "" => format!("channel {}", index + 1),
            name => name.to_owned(),
        };
        let label = if is_alone { format!("{stem} {}", heading.name()) } else { column.clone() };
        draft.add(Trace {
            orientation: named_in(&label),
            unit_cm_s2: heading.unit_cm_s2.or(common_unit),
            ..Trace::new(stem, &column, file.clone(), dt_s, values)
        })?;
    }
    Ok(())
}

/// Removes a first row that holds the number of samples and perhaps the step, and returns that step.
fn take_size_row(grid: &mut Grid, notices: &mut Vec<String>) -> Option<f64> {
    let first = grid.rows[0];
    let dt_s = grid.cell(&first, 1).filter(|dt_s| STEP_RANGE_S.contains(dt_s));
    let counts = [grid.rows.len() - 1, grid.value_count() - first.width];
    let is_count = counts.iter().any(|&count| count > 9 && grid.cell(&first, 0) == Some(count as f64));
    if !is_count || first.width != 1 + usize::from(dt_s.is_some()) {
        return None;
    }
    let what = if dt_s.is_some() { " and the time step" } else { "" };
    notices.push(format!("Line {} was read as the number of samples{what}.", first.line));
    grid.rows.remove(0);
    grid.headings.truncate(grid.width());
    dt_s
}

fn check_preamble(preamble: &str, found: usize, notices: &mut Vec<String>) -> Result<(), ReadError> {
    match statements::sample_count(preamble) {
        // Counting steps for samples is a common slip.
        Some(expected) if expected > found + 1 => {
            return Err(ReadError::Truncated { expected, found });
        }
        Some(expected) if expected != found => {
            notices.push(format!("The header counts {expected} points, but all {found} in the file were read."));
        }
        _ => {}
    }

    if has_any(preamble, "velocity displacement") && !has_any(preamble, "acc") {
        notices.push("The header speaks of velocity or displacement, but the values were read as acceleration.".into());
    }
    Ok(())
}

/// The time step, after resampling the channels if they need it.
async fn even_out(
    grid: &Grid<'_>,
    times_s: &[f64],
    layout: &mut Layout,
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<f64, ReadError> {
    if times_s.len() < 2 {
        return Err(ChannelError::TooShort(times_s.len()).into());
    }
    let line_of = |index: usize| grid.rows[(index / layout.times_per_row).min(grid.rows.len() - 1)].line;
    for (_, values) in &layout.channels {
        if values.len() > times_s.len() {
            return Err(ReadError::Number { line: line_of(times_s.len()), cause: NumberError::Empty });
        }
        if values.len() < times_s.len() {
            notices.push(format!("A column has no values from line {} on.", line_of(values.len())));
        }
    }
    progress.pause(1, 1).await;
    match Spacing::of(times_s) {
        Spacing::Even { dt_s } => Ok(dt_s),
        Spacing::Stalls(at) => {
            Err(ReadError::TimeOrder { line: line_of(at), from_s: times_s[at - 1], to_s: times_s[at] })
        }
        Spacing::Uneven { dt_s, shortest_s, longest_s } => {
            for (_, values) in &mut layout.channels {
                *values = resampled(times_s, values, dt_s, progress).await?;
            }
            notices.push(format!(
                "The time steps are uneven, from {shortest_s} to {longest_s} s; the record was resampled at {dt_s} s."
            ));
            Ok(dt_s)
        }
    }
}
