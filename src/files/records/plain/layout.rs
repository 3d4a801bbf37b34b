//! Decides which numbers of a plain table are times, and which belong to each channel.

use super::grid::Grid;
use super::heading::{ChannelHeading, ColumnQuantity};
use super::roles::{ColumnRoles, ROWS_THAT_SHOW_TIME, SAMPLED_ROWS};
use super::time_stamps::looks_like_time;
use crate::base::progress::Progress;
use crate::files::records::ReadError;
use crate::files::table::{Choices, ColumnReading, Layout, Reading, Role, StatedUnit, Unit};
use crate::science::records::{LimitError, MAX_CHANNELS, check_channel_count, check_sample_count};

/// A row number and a time may stand beside the channels.
const MOST_OTHER_COLUMNS: usize = 2;

/// A table's numbers, sorted into time stamps and channels.
#[derive(Default)]
pub struct TableSamples {
    pub times: Option<TimeStamps>,
    /// The channels, of which there is at least one.
    pub channels: Vec<ChannelSamples>,
}

pub struct TimeStamps {
    pub stamps_s: Vec<f64>,
    /// The number of stamps in each row.
    pub per_row: usize,
}

/// One channel's values, in the file's unit.
pub struct ChannelSamples {
    pub heading: ChannelHeading,
    pub unit: Option<Unit>,
    pub values: Vec<f64>,
}

/// How to read the grid: as the user chose, or else by our best guess. Where nothing states the layout, a notice says
/// which one was taken.
pub fn reading_of(grid: &Grid, choices: &Choices, notices: &mut Vec<String>) -> Result<Reading, LimitError> {
    let width = grid.width();
    let is_in_columns = || width == 1 || is_headed(grid) || has_time_column(grid);
    let layout = match choices.layout {
        Some(layout) => layout,
        None if !choices.columns.is_empty() => Layout::Columns,
        None if has_pairs_along_rows(grid) => {
            notices.push(format!("The values were read as pairs of time and acceleration, {} to a row.", width / 2));
            Layout::Pairs
        }
        None if is_in_columns() => Layout::Columns,
        None if runs_along_rows(grid) => {
            notices.push(format!("The values were read as one channel, {width} to a row."));
            Layout::Rows
        }
        None => {
            notices.push(format!("Each of the {width} columns was read as a channel."));
            Layout::Columns
        }
    };
    let column = |role, unit| ColumnReading { heading: String::new(), role, unit };
    let acceleration = || column(Role::Acceleration, StatedUnit::in_prose(grid.preamble).known());
    let mut roles = match layout {
        Layout::Columns => {
            check_channel_count(width.saturating_sub(MOST_OTHER_COLUMNS))?;
            ColumnRoles::of(grid)
        }
        Layout::Rows => ColumnRoles { columns: vec![acceleration()], ..ColumnRoles::default() },
        Layout::Pairs => ColumnRoles {
            columns: vec![column(Role::Time, Some(Unit::Second)), acceleration()],
            ..ColumnRoles::default()
        },
    };
    let mut reading = Reading { layout: Some(layout), first_rows: grid.first_rows(), ..Reading::default() };
    if choices.columns.is_empty() {
        notices.append(&mut roles.notices);
        reading.doubts = roles.doubts;
    }
    reading.columns = roles.columns;
    for (index, column) in reading.columns.iter_mut().enumerate() {
        if let Some(choice) = choices.column(index) {
            let stated = column.unit.filter(|_| choice.role == column.role).or(grid.headings[index].unit.known());
            column.role = choice.role;
            column.unit = choice.unit.or(stated).filter(|unit| choice.role.units().contains(unit));
        }
    }
    Ok(reading)
}

impl TableSamples {
    pub async fn of(grid: &Grid<'_>, reading: &Reading, progress: &Progress) -> Result<Self, ReadError> {
        let unit_of = |role| reading.columns.iter().find(|column| column.role == role).and_then(|column| column.unit);
        let series = |values| {
            vec![ChannelSamples { heading: ChannelHeading::default(), unit: unit_of(Role::Acceleration), values }]
        };
        match reading.layout.unwrap_or_default() {
            Layout::Columns => Self::of_columns(grid, &reading.columns, progress).await,
            Layout::Rows => {
                check_sample_count(grid.cell_count())?;
                grid.check_rows_are_full()?;
                Ok(Self { times: None, channels: series(grid.along_rows()?.to_vec()) })
            }
            Layout::Pairs => {
                let (pairs, _) = grid.along_rows()?.as_chunks();
                let stamps_s = in_seconds(pairs.iter().map(|&[time, _]| time).collect(), unit_of(Role::Time));
                let times = Some(TimeStamps { stamps_s, per_row: (grid.width() / 2).max(1) });
                Ok(Self { times, channels: series(pairs.iter().map(|&[_, value]| value).collect()) })
            }
        }
    }

    async fn of_columns(grid: &Grid<'_>, columns: &[ColumnReading], progress: &Progress) -> Result<Self, ReadError> {
        grid.check_columns_line_up()?;
        let mut samples = Self::default();
        for (index, column) in columns.iter().enumerate().filter(|(_, column)| column.role != Role::Skipped) {
            let values = grid.column(index, &progress.step(index, columns.len())).await?;
            match column.role {
                Role::Time if samples.times.is_some() => return Err(ReadError::SeveralTimes),
                Role::Time => {
                    samples.times = Some(TimeStamps { stamps_s: in_seconds(values, column.unit), per_row: 1 })
                }
                Role::Acceleration => {
                    samples.channels.push(ChannelSamples {
                        heading: grid.headings[index].clone(),
                        unit: column.unit,
                        values,
                    });
                }
                _ => {}
            }
        }
        if samples.channels.is_empty() { Err(ReadError::NoAcceleration) } else { Ok(samples) }
    }
}

/// Converts stamps to seconds. If the first is later than 10,000 s, as on a clock that has run for years, they are
/// counted from it so that the steps keep their digits.
fn in_seconds(mut stamps: Vec<f64>, unit: Option<Unit>) -> Vec<f64> {
    let per_second = (1.0 / unit.unwrap_or(Unit::Second).size()).round();
    let origin = stamps.first().copied().filter(|first| first / per_second > 1e4).unwrap_or(0.0);
    stamps.iter_mut().for_each(|stamp| *stamp = (*stamp - origin) / per_second);
    stamps
}

/// Whether the table runs time, value, time, value, … along each row.
fn has_pairs_along_rows(grid: &Grid) -> bool {
    let [first, second, ..] = grid.rows.as_slice() else { return false };
    let early_times = [grid.cell(first, 0), grid.cell(first, 2), grid.cell(second, 0)];
    // Three cells rule out most tables, before the rest are looked at.
    let may_be =
        grid.width() > 2 && grid.width().is_multiple_of(2) && early_times.is_sorted_by(|a, b| a.is_some() && a < b);
    may_be
        && grid
            .along_rows()
            .is_ok_and(|values| values.len().is_multiple_of(2) && values.iter().step_by(2).is_sorted_by(|a, b| a < b))
}

/// Whether the columns have headings. In a table separated by spaces, a title can have as many words as there are
/// columns, but the words will not all name a quantity.
fn is_headed(grid: &Grid) -> bool {
    let named = grid.headings.iter().filter(|heading| heading.quantity != ColumnQuantity::Unstated).count();
    if grid.is_spaced { named >= grid.headings.len() } else { named > 0 }
}

/// Whether the first column or the second rises as time does.
fn has_time_column(grid: &Grid) -> bool {
    let is_time = |column| looks_like_time(&grid.sample_of_column(column, SAMPLED_ROWS));
    let is_long = grid.rows.len() > ROWS_THAT_SHOW_TIME;
    // A few very long rows are one channel's values, whose first may rise by chance.
    let may_be_columns = is_long || grid.width() <= MAX_CHANNELS + MOST_OTHER_COLUMNS;
    may_be_columns && (is_time(0) || (is_long && is_time(1)))
}

/// Whether samples follow one another along the rows, not down the columns. Neighbours in time are alike, so this
/// asks whether a row's first value is nearer to the end of the row above or to its start.
fn runs_along_rows(grid: &Grid) -> bool {
    let width = grid.width();
    if grid.rows.len() == 1 || width > MAX_CHANNELS {
        return true;
    }
    let mut change_along = 0.0;
    let mut change_down = 0.0;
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
