//! Decides the role of each column of an accelerogram's table, from its heading and its first values.

use super::grid::Grid;
use super::heading::{ChannelHeading, ColumnQuantity};
use super::time_stamps::{looks_like_time, median};
use crate::files::table::{ColumnReading, Role, StatedUnit, Unit};
use crate::science::records::STEP_RANGE_S;

pub const SAMPLED_ROWS: usize = 20_000;

/// A shorter column may rise by chance, so it is taken for time only if it comes first.
pub const ROWS_THAT_SHOW_TIME: usize = 50;

/// Two columns of time count as the same if their steps are within this fraction of each other.
const SAME_STEP: f64 = 0.05;

/// The best reading of a table's columns.
#[derive(Default)]
pub struct ColumnRoles {
    pub columns: Vec<ColumnReading>,
    pub notices: Vec<String>,
    pub doubts: Vec<String>,
}

/// Where a column stands in its table.
#[derive(Clone, Copy, PartialEq)]
enum ColumnPosition {
    Alone,
    /// The column comes before any time or channel, and is not the last. Times and row numbers usually stand here.
    Leading,
    Later,
}

/// A column of times.
struct TimeColumn {
    column: usize,
    unit: Unit,
    /// Whether the unit was guessed, because neither the heading nor the size of the stamps gives it.
    is_guessed: bool,
    step_s: f64,
    /// The first stamp. The nearer it is to zero, the more digits are left for the steps.
    start: f64,
}

impl ColumnRoles {
    pub fn of(grid: &Grid) -> Self {
        let mut roles = Self::default();
        let mut time_columns = Vec::new();
        let width = grid.width();
        let units = channel_units(grid);
        for (column, heading) in grid.headings.iter().enumerate() {
            let values = grid.sample_of_column(column, SAMPLED_ROWS);
            let position = match width {
                1 => ColumnPosition::Alone,
                _ if column + 1 < width && roles.columns.iter().all(|earlier| earlier.role == Role::Skipped) => {
                    ColumnPosition::Leading
                }
                _ => ColumnPosition::Later,
            };
            let role = roles.role_of(heading, &values, position);
            let unit = match role {
                Role::Time => {
                    let time_column = TimeColumn::of(column, heading, &values);
                    let unit = time_column.unit;
                    time_columns.push(time_column);
                    Some(unit)
                }
                Role::Acceleration => units[column].known(),
                _ => None,
            };
            roles.columns.push(ColumnReading { heading: heading.text.clone(), role, unit });
        }
        roles.keep_one_time_column(&time_columns);
        roles
    }

    fn role_of(&mut self, heading: &ChannelHeading, values: &[f64], position: ColumnPosition) -> Role {
        let is_long = values.len() > ROWS_THAT_SHOW_TIME;
        let may_be_axis = position == ColumnPosition::Leading || is_long;
        let counts_rows = may_be_axis && values.len() > 2 && values.windows(2).all(|pair| pair[1] - pair[0] == 1.0);
        let rises_like_time = || !counts_rows && looks_like_time(values);
        let mut left_out = |why: &str| {
            self.notices.push(format!("The column {} is {why} and was left out.", heading.text));
            Role::Skipped
        };
        match heading.quantity {
            _ if values.is_empty() => Role::Skipped,
            ColumnQuantity::RowNumber => Role::Skipped,
            ColumnQuantity::Other => left_out("not acceleration"),
            _ if position != ColumnPosition::Alone
                && heading.may_be_resultant()
                && values.iter().all(|&value| value >= 0.0) =>
            {
                left_out("the resultant of the others")
            }
            // Above a single column, "time" may be part of a title such as "time history".
            ColumnQuantity::Time if position != ColumnPosition::Alone || looks_like_time(values) => Role::Time,
            // A title such as "Acceleration gal" can pass for the headings of two columns.
            ColumnQuantity::Acceleration if is_long && rises_like_time() => Role::Time,
            ColumnQuantity::Unstated if counts_rows && position != ColumnPosition::Alone => Role::Skipped,
            ColumnQuantity::Unstated if may_be_axis && rises_like_time() => Role::Time,
            _ => Role::Acceleration,
        }
    }

    /// Keeps the best column of time and skips its duplicates. A log may have several clocks, and a table may repeat
    /// the times beside every channel. Columns that disagree all keep their role, and the table is then refused.
    fn keep_one_time_column(&mut self, time_columns: &[TimeColumn]) {
        let is_usable = |time_column: &&TimeColumn| STEP_RANGE_S.contains(&time_column.step_s);
        let by_merit = |a: &&TimeColumn, b: &&TimeColumn| {
            a.is_guessed.cmp(&b.is_guessed).then(a.start.abs().total_cmp(&b.start.abs()))
        };
        let Some(best) = time_columns.iter().filter(is_usable).min_by(by_merit).or(time_columns.first()) else {
            return;
        };
        for other in time_columns.iter().filter(|other| other.column != best.column) {
            if !is_usable(&other) || other.is_guessed || (other.step_s / best.step_s - 1.0).abs() < SAME_STEP {
                self.columns[other.column] =
                    ColumnReading { role: Role::Skipped, unit: None, ..self.columns[other.column].clone() };
            }
        }
        if best.is_guessed {
            self.doubts
                .push("The file does not state the unit of its times, and they are too far apart for seconds.".into());
        }
    }
}

impl TimeColumn {
    fn of(column: usize, heading: &ChannelHeading, stamps: &[f64]) -> Self {
        // Rounded stamps repeat, so the median step is taken over several.
        let stride = (stamps.len() / 20).max(1);
        let steps: Vec<f64> =
            stamps.iter().zip(&stamps[stride..]).map(|(from, to)| (to - from) / stride as f64).collect();
        let step = if steps.is_empty() { 0.0 } else { median(&steps) };
        let stated = heading.time_unit().or_else(|| unit_of_unix_time(stamps[0]));
        // No accelerogram has a step of a second or more, so such stamps count a smaller unit.
        let guessed = [Unit::Millisecond, Unit::Microsecond, Unit::Nanosecond]
            .into_iter()
            .find(|unit| stated.is_none() && step >= 1.0 && STEP_RANGE_S.contains(&(step * unit.size())));
        let unit = stated.or(guessed).unwrap_or(Unit::Second);
        Self { column, unit, is_guessed: guessed.is_some(), step_s: step * unit.size(), start: stamps[0] }
    }
}

/// The unit in which a stamp counts from 1970 to some time between 2001 and 2096.
fn unit_of_unix_time(stamp: f64) -> Option<Unit> {
    Role::Time.units().iter().copied().find(|unit| (1e9..4e9).contains(&(stamp * unit.size())))
}

/// The unit of acceleration that the file states for each column. The preamble's unit applies only if no heading has
/// one, because the preamble includes the headings and one column's unit says nothing about another's.
pub fn channel_units(grid: &Grid) -> Vec<StatedUnit> {
    let has_own_units = grid.headings.iter().any(|heading| heading.unit != StatedUnit::None);
    let common = if has_own_units { StatedUnit::None } else { StatedUnit::in_prose(grid.preamble) };
    grid.headings.iter().map(|heading| heading.unit.clone().or_else(|| common.clone())).collect()
}
