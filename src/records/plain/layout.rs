//! Which numbers of a plain table are times, and which belong to which channel.

use super::grid::Grid;
use super::heading::{Heading, Quantity};
use super::time_stamps::looks_like_time;
use crate::progress::Progress;
use crate::records::limits::{check_channel_count, check_sample_count};
use crate::records::{MAX_CHANNELS, ReadError};

const SAMPLED_ROWS: usize = 20_000;

/// A shorter column may rise by chance, so it is taken for time only if it comes first.
const ROWS_THAT_SHOW_TIME: usize = 50;

/// A row number and a time may stand beside the channels.
const MOST_OTHER_COLUMNS: usize = 2;

#[derive(Default)]
pub struct Layout {
    pub times: Option<Times>,
    /// At least one.
    pub channels: Vec<Series>,
    pub notices: Vec<String>,
}

pub struct Times {
    pub stamps_s: Vec<f64>,
    /// How many of them a row holds.
    pub per_row: usize,
}

/// One channel's values, in the file's unit.
pub struct Series {
    pub heading: Heading,
    pub values: Vec<f64>,
}

impl Series {
    fn without_heading(values: Vec<f64>) -> Self {
        Self { heading: Heading::default(), values }
    }
}

impl Layout {
    pub async fn of(grid: &Grid<'_>, progress: &Progress) -> Result<Self, ReadError> {
        let width = grid.width();
        if let Some(layout) = Self::of_pairs_along_rows(grid) {
            return Ok(layout);
        }
        let may_be_columns = width <= MAX_CHANNELS + MOST_OTHER_COLUMNS;
        if width == 1 || (may_be_columns && (is_headed(grid) || has_time_column(grid))) {
            return Self::of_columns(grid, progress).await;
        }
        // Nothing states the layout, so a notice says which was chosen.
        if runs_along_rows(grid) {
            return Self::of_values_along_rows(grid);
        }
        let mut layout = Self::of_columns(grid, progress).await?;
        layout.notices.push(format!("Each of the {width} columns was read as a channel."));
        Ok(layout)
    }

    /// Time, value, time, value, … along each row, if the table is laid out so.
    fn of_pairs_along_rows(grid: &Grid) -> Option<Self> {
        let [first, second, ..] = grid.rows.as_slice() else { return None };
        if grid.width() <= 2 || !grid.width().is_multiple_of(2) {
            return None;
        }
        // Three cells rule out most tables, before any is copied.
        let early_times = [grid.cell(first, 0)?, grid.cell(first, 2)?, grid.cell(second, 0)?];
        if !early_times.is_sorted_by(|a, b| a < b) {
            return None;
        }
        let (pairs, []) = grid.along_rows().ok()?.as_chunks() else { return None };
        let stamps_s: Vec<f64> = pairs.iter().map(|&[time_s, _]| time_s).collect();
        if !stamps_s.is_sorted_by(|a, b| a < b) {
            return None;
        }
        let per_row = first.width / 2;
        Some(Self {
            times: Some(Times { stamps_s, per_row }),
            channels: vec![Series::without_heading(pairs.iter().map(|&[_, value]| value).collect())],
            notices: vec![format!("The values were read as pairs of time and acceleration, {per_row} to a row.")],
        })
    }

    fn of_values_along_rows(grid: &Grid) -> Result<Self, ReadError> {
        check_sample_count(grid.cell_count())?;
        grid.check_rows_are_full()?;
        Ok(Self {
            times: None,
            channels: vec![Series::without_heading(grid.along_rows()?.to_vec())],
            notices: vec![format!("The values were read as one channel, {} to a row.", grid.width())],
        })
    }

    async fn of_columns(grid: &Grid<'_>, progress: &Progress) -> Result<Self, ReadError> {
        grid.check_columns_line_up()?;
        let width = grid.width();
        check_channel_count(width.saturating_sub(MOST_OTHER_COLUMNS))?;
        let mut layout = Self::default();
        for (column, heading) in grid.headings.iter().enumerate() {
            let values = grid.column(column, &progress.step(column, width)).await?;
            let is_first_used = layout.channels.is_empty() && layout.times.is_none();
            let place = match width {
                1 => Place::Alone,
                _ if is_first_used && column + 1 < width => Place::Leading,
                _ => Place::Later,
            };
            layout.add_column(Role::of(heading, &values, place), heading, values)?;
        }
        if layout.channels.is_empty() { Err(ReadError::NoAcceleration) } else { Ok(layout) }
    }

    fn add_column(&mut self, role: Role, heading: &Heading, mut values: Vec<f64>) -> Result<(), ReadError> {
        if role == Role::Time && heading.has_any_word(&["ms", "msec", "milliseconds"]) {
            values.iter_mut().for_each(|time| *time /= 1000.0);
        }
        // Some tables have the same times again beside every channel.
        let repeats_times = self.times.as_ref().is_some_and(|times| times.stamps_s.starts_with(&values));
        if values.is_empty() || repeats_times {
            return Ok(());
        }
        match role {
            Role::RowNumber => {}
            Role::Time if self.times.is_some() => return Err(ReadError::SeveralTimes),
            Role::Time => self.times = Some(Times { stamps_s: values, per_row: 1 }),
            Role::Acceleration => self.channels.push(Series { heading: heading.clone(), values }),
            Role::VelocityOrDisplacement => {
                self.notices.push(format!("The column {} is not acceleration and was left out.", heading.text));
            }
        }
        Ok(())
    }
}

/// Where a column stands in its table.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Alone,
    /// Before any time or channel, and not last: where times and row numbers usually are.
    Leading,
    Later,
}

/// What a column is used as, going by its heading and its values.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Time,
    RowNumber,
    Acceleration,
    VelocityOrDisplacement,
}

impl Role {
    fn of(heading: &Heading, values: &[f64], place: Place) -> Self {
        let is_long = values.len() > ROWS_THAT_SHOW_TIME;
        let may_be_axis = place == Place::Leading || is_long;
        let counts_rows = may_be_axis && values.len() > 2 && values.windows(2).all(|pair| pair[1] - pair[0] == 1.0);
        let rises_like_time = || !counts_rows && looks_like_time(values);
        match heading.quantity {
            Quantity::RowNumber => Self::RowNumber,
            Quantity::VelocityOrDisplacement => Self::VelocityOrDisplacement,
            // Above a single column, "time" may be part of a title such as "time history".
            Quantity::Time if place != Place::Alone || looks_like_time(values) => Self::Time,
            // A title such as "Acceleration gal" can pass for the headings of two columns.
            Quantity::Acceleration if is_long && rises_like_time() => Self::Time,
            Quantity::Unstated if counts_rows && place != Place::Alone => Self::RowNumber,
            Quantity::Unstated if may_be_axis && rises_like_time() => Self::Time,
            _ => Self::Acceleration,
        }
    }
}

/// Between spaces a title can have as many words as there are columns, but they will not all name a quantity.
fn is_headed(grid: &Grid) -> bool {
    let named = grid.headings.iter().filter(|heading| heading.quantity != Quantity::Unstated).count();
    if grid.is_spaced { named >= grid.width() } else { named > 0 }
}

/// Whether the first column or the second rises as time does.
fn has_time_column(grid: &Grid) -> bool {
    let is_time = |column| grid.top_of_column(column, SAMPLED_ROWS).is_ok_and(|values| looks_like_time(&values));
    is_time(0) || (grid.rows.len() > ROWS_THAT_SHOW_TIME && is_time(1))
}

/// Whether samples follow one another along the rows, not down the columns. Neighbours in time are alike, so this
/// asks whether a row's first value is nearer to the end of the row above or to its start.
fn runs_along_rows(grid: &Grid) -> bool {
    let width = grid.width();
    if grid.rows.len() == 1 || width > MAX_CHANNELS {
        return true;
    }
    let (mut change_along, mut change_down) = (0.0, 0.0);
    for (above, row) in grid.rows.iter().zip(&grid.rows[1..]).take(SAMPLED_ROWS) {
        if let Some(value) = grid.cell(row, 0)
            && let Some(start_above) = grid.cell(above, 0)
            && let Some(end_above) = grid.cell(above, width - 1)
        {
            change_along += (value - end_above).abs();
            change_down += (value - start_above).abs();
        }
    }
    change_along < change_down
}
