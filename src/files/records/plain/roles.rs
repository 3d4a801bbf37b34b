//! Proposes the role of each column of an accelerogram's table, from its heading and its first values.

use super::time_stamps::{Spacing, looks_like_time, median};
use crate::files::records::content::looks_like_shaking;
use crate::files::table::{
    CellKind, Column, Dimension, Likelihood, Proposal, Quantity, Role, StatedUnit, Table, TableKind, Unit,
    UnstatedUnit, largest,
};
use crate::science::records::{Direction, STEP_RANGE_S};

/// A shorter column may rise, or cross its mean, by chance.
pub const ROWS_THAT_SHOW_SHAPE: usize = 50;
/// Two clocks count as the same if their steps are within this fraction of each other.
const SAME_STEP: f64 = 0.05;
/// A column is the integral of another if its changes are correlated with that one's values at least this much.
const CORRELATION_OF_AN_INTEGRAL: f64 = 0.98;
/// Phones log the resultant acceleration beside the three components.
const RESULTANT_WORDS: &str = "absolute abs total resultant magnitude norm tgf at";

/// Judges how likely the tables are to hold an accelerogram.
pub fn likelihood(tables: &[Table]) -> Likelihood {
    let table = largest(tables);
    let has_time =
        table.numeric_columns().any(|column| column.heading.is_named && column.heading.quantity == Quantity::Time);
    let has_acceleration = table.numeric_columns().any(|column| column.heading.quantity == Quantity::Acceleration);
    let is_shaking = table
        .numeric_columns()
        .take(10)
        .map(Column::sample)
        .any(|values| looks_like_shaking(&values) && values.iter().any(|&value| value < 0.0));
    match (has_time && has_acceleration, is_shaking) {
        (false, false) => Likelihood::Possible,
        (true, true) => Likelihood::Stated,
        _ => Likelihood::Likely,
    }
}

/// Whether a column's numbers rise as times do. A short column counts only if it comes first.
pub fn is_time(column: &Column, is_leading: bool) -> bool {
    (is_leading || column.number_count > ROWS_THAT_SHOW_SHAPE) && looks_like_time(&column.sample())
}

pub fn direction_of(column: &Column) -> Direction {
    Direction::named_in(&column.heading.name)
}

pub fn proposals(table: &Table) -> Vec<Proposal> {
    let is_alone = table.numeric_columns().count() == 1;
    let mut proposals: Vec<Proposal> = Vec::new();
    for (index, column) in table.columns.iter().enumerate() {
        let is_leading = !is_alone
            && proposals.iter().all(|earlier| earlier.role() == Role::Skipped)
            && table.columns[index + 1..].iter().any(Column::is_numeric);
        proposals.push(by_heading_and_shape(column, is_alone, is_leading));
    }
    settle_unnamed(table, &mut proposals);
    keep_one_clock(table, &mut proposals);
    leave_out_conversions(table, &mut proposals);
    proposals
}

/// A column that nothing names is proposed as a guessed acceleration, which [`settle_unnamed`] looks at again.
fn by_heading_and_shape(column: &Column, is_alone: bool, is_leading: bool) -> Proposal {
    let heading = &column.heading;
    let values = column.sample();
    let is_long = values.len() > ROWS_THAT_SHOW_SHAPE;
    let rises = is_time(column, is_leading);
    let quantity = match heading.quantity_in(TableKind::Record) {
        // `T` and `S` may be the transverse and the south component.
        Quantity::Time if !heading.is_named && !rises => Quantity::Unknown,
        quantity => quantity,
    };
    match quantity {
        _ if !column.is_numeric() => Proposal::LeftOut,
        _ if heading.is_logarithm
            || (!is_alone && heading.has(RESULTANT_WORDS) && values.iter().all(|&value| value >= 0.0)) =>
        {
            Proposal::LeftOut
        }
        // Above a single column, "time" may be part of a title such as "time history".
        Quantity::Time if !is_alone || rises => Proposal::Recognised(Role::Time),
        _ if (is_leading || is_long) && !is_alone && column.counts_rows() => Proposal::Ignored,
        // A title such as "Acceleration gal" can pass for the headings of two columns.
        Quantity::Acceleration if is_long && rises => Proposal::Recognised(Role::Time),
        Quantity::Acceleration => Proposal::Recognised(Role::Acceleration),
        Quantity::Unknown if rises && (is_long || matches!(Spacing::of(&values), Spacing::Even { .. })) => {
            Proposal::Recognised(Role::Time)
        }
        Quantity::Unknown | Quantity::Period if rises => Proposal::Guessed(Role::Time),
        Quantity::Velocity | Quantity::Displacement => Proposal::LeftOut,
        Quantity::Unknown | Quantity::Time | Quantity::Pga | Quantity::Sa | Quantity::Top | Quantity::Bottom => {
            Proposal::Guessed(Role::Acceleration)
        }
        _ if is_alone => Proposal::Guessed(Role::Acceleration),
        _ => Proposal::LeftOut,
    }
}

/// Settles the columns that no heading calls acceleration. They are recognised if nothing suggests another quantity,
/// because they open only once the text above or the user has given a unit of acceleration.
fn settle_unnamed(table: &Table, proposals: &mut [Proposal]) {
    let unnamed: Vec<usize> =
        (0..proposals.len()).filter(|&index| proposals[index] == Proposal::Guessed(Role::Acceleration)).collect();
    let has_named = proposals.contains(&Proposal::Recognised(Role::Acceleration));
    let samples: Vec<Vec<f64>> = unnamed.iter().take(12).map(|&index| table.columns[index].sample()).collect();
    let is_integral = |place: usize| {
        samples.get(place).is_some_and(|values| samples.iter().any(|rates| is_integral_of(values, rates)))
    };
    let has_integrals = (0..samples.len()).any(is_integral);
    let has_unit_above = StatedUnit::in_prose(&table.prose, Dimension::Acceleration) != StatedUnit::None;
    let speaks_of_others = table.prose_mentions("veloc* displ*") && (unnamed.len() > 1 || !has_unit_above);
    let is_headed = table.is_headed();
    for (place, &index) in unnamed.iter().enumerate() {
        let column = &table.columns[index];
        let heading = &column.heading;
        let has_direction = direction_of(column) != Direction::Unknown;
        // A column that starts late, or is much shorter than the table, is part of something beside the record.
        let is_stray = !column.cell(0).is_number() || 10 * column.number_count < column.sampled_len();
        let is_beside_channel = has_named && !has_direction;
        let is_steady =
            is_beside_channel && column.len() > 2 * ROWS_THAT_SHOW_SHAPE && !looks_like_shaking(&column.sample());
        // The unit above a table may belong to other columns than one with a name of its own, such as `Force`.
        let has_own_name = is_headed
            && has_unit_above
            && !has_direction
            && !heading.text.is_empty()
            && !heading.has("value* data amplitude sample* ch chan* a");
        let names_other_quantity = heading.is_named && heading.quantity != Quantity::Time;
        proposals[index] =
            if (is_stray && (has_named || unnamed.len() > 1)) || is_steady || (is_integral(place) && !has_direction) {
                Proposal::LeftOut
            } else if is_beside_channel || has_integrals || speaks_of_others || has_own_name || names_other_quantity {
                Proposal::Guessed(Role::Acceleration)
            } else {
                Proposal::Recognised(Role::Acceleration)
            };
    }
}

/// Whether the changes of one series follow the values of another, as a velocity's follow the acceleration.
fn is_integral_of(values: &[f64], rates: &[f64]) -> bool {
    let pairs =
        || values.windows(2).zip(rates.windows(2)).map(|(value, rate)| (value[1] - value[0], rate[0] + rate[1]));
    let sum = |term: fn((f64, f64)) -> f64| pairs().map(term).sum::<f64>();
    values.len() > ROWS_THAT_SHOW_SHAPE
        && sum(|(a, b)| a * b) > CORRELATION_OF_AN_INTEGRAL * (sum(|(a, _)| a * a) * sum(|(_, b)| b * b)).sqrt()
}

/// Leaves out a channel that only repeats the one before it in another unit.
fn leave_out_conversions(table: &Table, proposals: &mut [Proposal]) {
    for (index, pair) in table.columns.windows(2).enumerate() {
        let [before, own] = [&pair[0].heading, &pair[1].heading];
        let are_channels = [before, own]
            .iter()
            .all(|heading| heading.quantity == Quantity::Acceleration && heading.unit.known().is_some());
        if are_channels && before.name == own.name && before.unit != own.unit {
            proposals[index + 1] = Proposal::LeftOut;
        }
    }
}

/// Keeps the best of the clocks that stand side by side, as in a phone's log. A clock that follows a channel starts
/// another record.
fn keep_one_clock(table: &Table, proposals: &mut [Proposal]) {
    let used: Vec<usize> = (0..proposals.len()).filter(|&index| proposals[index].role() != Role::Skipped).collect();
    let runs: Vec<Vec<usize>> = used
        .chunk_by(|&a, &b| proposals[a].role() == proposals[b].role())
        .filter(|run| proposals[run[0]].role() == Role::Time)
        .map(Vec::from)
        .collect();
    for run in runs.into_iter().filter(|run| run.len() > 1) {
        let clocks: Vec<Clock> = run.iter().map(|&index| Clock::of(&table.columns[index])).collect();
        let is_usable = |clock: &Clock| STEP_RANGE_S.contains(&clock.step_s) && !clock.is_guessed;
        // The nearer a clock starts to zero, the more digits are left for its steps.
        let best = (0..run.len())
            .min_by(|&a, &b| {
                is_usable(&clocks[b])
                    .cmp(&is_usable(&clocks[a]))
                    .then(clocks[a].start.abs().total_cmp(&clocks[b].start.abs()))
            })
            .unwrap_or(0);
        for (place, clock) in clocks.iter().enumerate().filter(|&(place, _)| place != best) {
            proposals[run[place]] = Proposal::Ignored;
            if is_usable(clock) && (clock.step_s / clocks[best].step_s - 1.0).abs() >= SAME_STEP {
                proposals[run[best]] = Proposal::Guessed(Role::Time);
            }
        }
    }
}

/// The unit of a column of times whose heading states none.
pub fn unit_of_times(column: &Column) -> UnstatedUnit {
    let clock = Clock::of(column);
    if clock.is_guessed { UnstatedUnit::Guessed(clock.unit) } else { UnstatedUnit::Usual(clock.unit) }
}

/// A column of times.
struct Clock {
    unit: Unit,
    /// Whether the unit was guessed, because neither the heading nor the size of the stamps gives it.
    is_guessed: bool,
    step_s: f64,
    start: f64,
}

impl Clock {
    fn of(column: &Column) -> Self {
        let stamps = column.sample();
        let start = stamps.first().copied().unwrap_or(0.0);
        // Rounded stamps repeat, so the median step is taken over several.
        let stride = (stamps.len() / 20).max(1);
        let steps: Vec<f64> =
            stamps.iter().zip(stamps.iter().skip(stride)).map(|(from, to)| (to - from) / stride as f64).collect();
        let step = if steps.is_empty() { 0.0 } else { median(&steps) };
        let units = || Role::Time.units().iter().copied();
        // Unix time counts from 1970, and this range is from 2001 to 2096.
        let of_unix_time = units().find(|unit| (1e9..4e9).contains(&(start * unit.size())));
        let of_time_of_day = (column.cell(0).kind == CellKind::Clock).then_some(Unit::Second);
        let stated = of_time_of_day.or(column.heading.unit.known()).or(of_unix_time);
        // No accelerogram has a step of a second or more, so such stamps count a smaller unit.
        let guessed =
            units().find(|unit| stated.is_none() && step >= 1.0 && STEP_RANGE_S.contains(&(step * unit.size())));
        let unit = stated.or(guessed).unwrap_or(Unit::Second);
        Self { unit, is_guessed: guessed.is_some(), step_s: step * unit.size(), start }
    }
}
