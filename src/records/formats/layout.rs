//! Which numbers of a plain table are times, and which belong to which channel.

use super::Grid;
use super::heading::{Heading, Quantity};
use super::time_stamps::looks_like_time;
use crate::progress::Progress;
use crate::records::limits::{check_channel_count, check_sample_count};
use crate::records::{MAX_CHANNELS, ReadError};

const SAMPLED_ROWS: usize = 20_000;

/// A shorter column may rise by chance, so it is taken for time only if it comes first.
const ROWS_THAT_SHOW_TIME: usize = 50;

#[derive(Default)]
pub struct Layout {
    pub times_s: Option<Vec<f64>>,
    /// How many of the times a row holds.
    pub times_per_row: usize,
    pub channels: Vec<(Heading, Vec<f64>)>,
    pub notices: Vec<String>,
}

impl Layout {
    pub async fn of(grid: &Grid<'_>, progress: &Progress) -> Result<Self, ReadError> {
        let width = grid.width();
        // A title can have as many words as there are columns, but they will not all name a quantity.
        let named = grid.headings.iter().filter(|heading| heading.quantity != Quantity::Unstated).count();
        let is_headed = named >= if grid.is_spaced { width } else { 1 };
        if width.is_multiple_of(2)
            && width > 2
            && let Some(layout) = Self::of_wrapped_pairs(grid)
        {
            return Ok(layout);
        }
        let is_time = |column| grid.column_head(column, SAMPLED_ROWS).is_ok_and(|values| looks_like_time(&values));
        let has_time = grid.rows.len() > 1 && (is_time(0) || (grid.rows.len() > ROWS_THAT_SHOW_TIME && is_time(1)));
        if width == 1 || (width <= MAX_CHANNELS + 2 && (has_time || is_headed)) {
            return Self::of_columns(grid, progress).await;
        }
        if !runs_along_rows(grid) {
            let mut layout = Self::of_columns(grid, progress).await?;
            layout.notices.push(format!("Each of the {width} columns was read as a channel."));
            return Ok(layout);
        }
        check_sample_count(grid.value_count())?;
        grid.check_widths(false)?;
        let notices = vec![format!("The values were read as one channel, {width} to a row.")];
        Ok(Self { channels: vec![(Heading::default(), grid.flattened()?.to_vec())], notices, ..Self::default() })
    }

    /// Time, value, time, value, … along each row.
    fn of_wrapped_pairs(grid: &Grid) -> Option<Self> {
        let first = &grid.rows[0];
        let cells = [grid.cell(first, 0)?, grid.cell(first, 2)?, grid.cell(grid.rows.get(1)?, 0)?];
        if !cells.is_sorted_by(|a, b| a < b) {
            return None;
        }
        let values = grid.flattened().ok().filter(|all| all.len().is_multiple_of(2))?;
        let every_other = |from: usize| values[from..].iter().step_by(2).copied().collect::<Vec<f64>>();
        let times_s = Some(every_other(0)).filter(|times_s| times_s.windows(2).all(|pair| pair[0] < pair[1]))?;
        Some(Self {
            times_s: Some(times_s),
            times_per_row: first.width / 2,
            channels: vec![(Heading::default(), every_other(1))],
            notices: vec![format!(
                "The values were read as pairs of time and acceleration, {} to a row.",
                first.width / 2
            )],
        })
    }

    async fn of_columns(grid: &Grid<'_>, progress: &Progress) -> Result<Self, ReadError> {
        grid.check_widths(!grid.is_spaced)?;
        let mut layout = Self { times_per_row: 1, ..Self::default() };
        let width = grid.width();
        check_channel_count(width.saturating_sub(2))?;
        for (column, heading) in grid.headings.iter().enumerate() {
            let mut values = grid.column(column, &progress.step(column, width)).await?;
            let is_leading = layout.channels.is_empty() && layout.times_s.is_none() && column + 1 < width;
            let may_be_axis = is_leading || values.len() > ROWS_THAT_SHOW_TIME;
            let counts = may_be_axis && values.len() > 2 && values.windows(2).all(|pair| pair[1] - pair[0] == 1.0);
            let is_time = match heading.quantity {
                Quantity::Time => width > 1 || looks_like_time(&values),
                Quantity::Acceleration => values.len() > ROWS_THAT_SHOW_TIME && !counts && looks_like_time(&values),
                Quantity::Unstated => may_be_axis && !counts && looks_like_time(&values),
                _ => false,
            };
            let is_counter = heading.quantity == Quantity::Counter
                || (counts && heading.quantity == Quantity::Unstated && width > 1);
            if is_time && heading.says("ms msec milliseconds") {
                values.iter_mut().for_each(|time| *time /= 1000.0);
            }
            let repeats_time = layout.times_s.as_ref().is_some_and(|times_s| times_s.starts_with(&values));
            if values.is_empty() || is_counter || repeats_time {
                continue;
            }
            if is_time && layout.times_s.is_none() {
                layout.times_s = Some(values);
            } else if is_time {
                return Err(ReadError::SeveralTimes);
            } else if heading.quantity == Quantity::OtherMotion {
                layout.notices.push(format!("The column {} is not acceleration and was left out.", heading.text));
            } else {
                layout.channels.push((heading.clone(), values));
            }
        }
        if layout.channels.is_empty() { Err(ReadError::NoAcceleration) } else { Ok(layout) }
    }
}

/// Whether samples follow one another along the rows, not down the columns. Neighbours in time are alike,
/// so the right reading is the smoother. Along the rows, that includes the step from one row to the next.
fn runs_along_rows(grid: &Grid) -> bool {
    let width = grid.width();
    if grid.rows.len() == 1 || width > MAX_CHANNELS {
        return true;
    }
    let (mut to_next_row, mut down) = (0.0, 0.0);
    for pair in grid.rows.windows(2).take(SAMPLED_ROWS) {
        let cells = [(0, 0), (0, width - 1), (1, 0)].map(|(row, column)| grid.cell(&pair[row], column));
        if let [Some(first), Some(last), Some(below)] = cells {
            to_next_row += (below - last).abs();
            down += (below - first).abs();
        }
    }
    to_next_row < down
}
