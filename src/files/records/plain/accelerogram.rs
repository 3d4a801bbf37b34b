//! Reads a plain table as a record. The table may hold time and acceleration, several channels or records side by side,
//! one column, or several values a row.

use super::layout::{cells_along_rows, check_rest, check_rows_are_full, layout_of};
use super::roles::{direction_of, proposals, unit_of_times};
use super::time_stamps::{Spacing, in_seconds, resampled};
use crate::base::progress::Progress;
use crate::files::records::parsed::{ParsedChannel, ParsedRecord, channel_name};
use crate::files::records::writing::complete_from_name;
use crate::files::records::{Content, ReadError, header_text};
use crate::files::table::{
    BadCell, Cell, Choices, Column, ColumnReading, Dimension, Interpreted, Layout, Reading, Role, StatedUnit, Table,
    Unit, UnstatedUnit, axis_of, largest, settle,
};
use crate::files::text::{NumberError, file_stem};
use crate::science::records::{ChannelError, Direction, SAMPLES_PER_PAUSE, check_channel_count, check_sample_count};

/// A header's time step is often rounded, so it may differ from the step of the times by this fraction without a
/// notice.
const STEP_TOLERANCE: f64 = 1e-3;

/// Reads the longest of the tables. The reading is returned even if the record fails, so that the user can change it.
pub async fn read_tables(
    file: &str,
    tables: &[Table<'_>],
    choices: &Choices,
    progress: &Progress,
) -> Interpreted<Content, ReadError> {
    let table = largest(tables);
    let header = table.prose.iter().rev().map(String::as_str).collect::<Vec<_>>().join("\n");
    let mut doubts = Vec::new();
    let mut record = ParsedRecord::new(file);
    let layout = layout_of(table, choices, &header, &mut doubts, &mut record.notices);
    let (mut reading, notices) = match layout {
        Layout::Columns | Layout::Across => {
            let unstated = |index: usize, columns: &[ColumnReading]| match columns[index].role {
                Role::Time => unit_of_times(&table.columns[index]),
                _ => UnstatedUnit::Unknown,
            };
            let proposals = proposals(table);
            let channel_count = proposals.iter().filter(|proposal| proposal.role() == Role::Acceleration).count();
            if let Err(limit) = check_channel_count(channel_count)
                && choices.columns.is_empty()
            {
                return Interpreted::failed(limit.into());
            }
            settle(std::slice::from_ref(table), &proposals, choices, unstated)
        }
        Layout::Rows | Layout::Pairs => (reading_along_rows(table, layout, choices), table.notices.clone()),
    };
    record.notices.extend(notices);
    let is_whole = if table.is_marked { Ok(()) } else { check_rest(table, tables, &mut doubts, &mut record.notices) };
    doubts.extend(
        header_text::has_scale_factor(&header)
            .then(|| "The header speaks of a scale factor, but none was applied to the values.".into()),
    );
    // Choosing the columns confirms the reading, and what was in doubt is then only noted.
    if choices.columns.is_empty() {
        reading.doubts.extend(doubts)
    } else {
        record.notices.extend(doubts)
    }

    // A user who has chosen the columns overrides the file's step too.
    let stated_dt_s = choices
        .dt_s
        .filter(|_| !choices.columns.is_empty())
        .or(table.stated_step_s)
        .or_else(|| header_text::step_s(&header));
    let reader = ChannelReader { table, reading: &reading, header: &header, stated_dt_s, progress };
    let outcome = match is_whole {
        Ok(()) => reader.add_channels(&mut record).await,
        Err(error) => Err(error.into()),
    };
    match outcome {
        Ok(()) => {
            if let [only] = record.channels.as_mut_slice() {
                complete_from_name(only, file);
            }
            Content::complete(record, reading, choices)
        }
        // No choice of cells would mend a file that has been cut short.
        Err(error @ ReadError::Truncated { .. }) if *choices == Choices::default() => Interpreted::failed(error),
        Err(error) => Interpreted { reading, result: Err(error), notices: Vec::new() },
    }
}

/// The reading of samples that run row after row. One column stands for all the values, and one for any times.
fn reading_along_rows(table: &Table, layout: Layout, choices: &Choices) -> Reading {
    let stated = StatedUnit::in_prose(&table.prose, Dimension::Acceleration);
    let column = |role, unit| ColumnReading { role, unit, ..ColumnReading::default() };
    let times = (layout == Layout::Pairs).then(|| column(Role::Time, Some(Unit::Second)));
    let mut columns: Vec<ColumnReading> =
        times.into_iter().chain([column(Role::Acceleration, stated.known())]).collect();
    for (column, choice) in
        columns.iter_mut().zip(&choices.columns).filter(|(column, choice)| column.role == choice.role)
    {
        column.unit = choice.unit.or(column.unit);
    }
    let is_unclear =
        stated == StatedUnit::Unclear && choices.unit.is_none() && columns.iter().any(|column| column.unit.is_none());
    Reading {
        columns,
        blocks: vec![table.range()],
        layout: Some(layout),
        doubts: Vec::from_iter(
            is_unclear.then(|| "The text above the numbers states a unit that is only partly understood.".into()),
        ),
        ..Reading::default()
    }
}

struct ChannelReader<'a> {
    table: &'a Table<'a>,
    reading: &'a Reading,
    /// The text above the table.
    header: &'a str,
    stated_dt_s: Option<f64>,
    progress: &'a Progress,
}

/// A column of times, in seconds.
struct Times {
    start_s: f64,
    stamps_s: Vec<f64>,
    spacing: Spacing,
}

impl ChannelReader<'_> {
    async fn add_channels(&self, record: &mut ParsedRecord) -> Result<(), ReadError> {
        let channels = match self.reading.layout.unwrap_or_default() {
            Layout::Columns | Layout::Across => self.channels_of_columns(&record.file, &mut record.notices).await?,
            layout => vec![self.channel_along_rows(layout, &record.file, &mut record.notices).await?],
        };
        record.notices.dedup();
        let listed = Direction::listed_in(self.header, channels.len()).unwrap_or_default();
        for (index, mut channel) in channels.into_iter().enumerate() {
            if channel.direction == Direction::Unknown {
                channel.direction = listed.get(index).copied().unwrap_or(Direction::Unknown);
            }
            record.add(channel)?;
        }
        Ok(())
    }

    async fn channel_along_rows(
        &self,
        layout: Layout,
        file: &str,
        notices: &mut Vec<String>,
    ) -> Result<ParsedChannel, ReadError> {
        check_rows_are_full(self.table)?;
        if self.table.prose_mentions("veloc* displ*") && !self.table.prose_mentions("acc*") {
            notices.push(
                "The header speaks of velocity or displacement, but the values were read as acceleration.".into(),
            );
        }
        let columns = &self.reading.columns;
        let cells = |first: usize| cells_along_rows(self.table).skip(first).step_by(columns.len());
        let unit = columns[columns.len() - 1].unit;
        let values = self.numbers(cells(columns.len() - 1), unit).await?;
        let times = match layout {
            Layout::Pairs => Some(self.times(|| cells(0).take(values.len()), columns[0].unit).await?),
            _ => None,
        };
        let channel = ParsedChannel {
            name: channel_name(file_stem(file), ""),
            recording: file.into(),
            direction: Direction::named_in(file_stem(file)),
            unit,
            values,
            ..ParsedChannel::default()
        };
        self.check_count(channel.values.len(), notices)?;
        self.timed(channel, times.as_ref(), notices).await
    }

    /// Reads each column of acceleration with the nearest column of times to its left, or else to its right.
    async fn channels_of_columns(
        &self,
        file: &str,
        notices: &mut Vec<String>,
    ) -> Result<Vec<ParsedChannel>, ReadError> {
        let Self { table, reading, .. } = self;
        let indices: Vec<usize> =
            (0..reading.columns.len()).filter(|&index| reading.columns[index].role == Role::Acceleration).collect();
        check_channel_count(indices.len())?;
        table.check_rows()?;
        let mut channels = Vec::new();
        let mut times: Option<(usize, Times)> = None;
        for (place, &index) in indices.iter().enumerate() {
            let column = &table.columns[index];
            let clock = axis_of(index, &reading.columns, |role| role == Role::Time);
            if let Some(clock) = clock.filter(|&clock| times.as_ref().is_none_or(|(read, _)| *read != clock)) {
                let stamps = || table.columns[clock].cells().take(table.columns[clock].filled_len());
                times = Some((clock, self.times(stamps, reading.columns[clock].unit).await?));
            }
            let unit = reading.columns[index].unit;
            let values = self.numbers(column.cells().take(column.filled_len()), unit).await?;
            let timed_len = times.as_ref().map_or(column.len(), |(_, times)| times.stamps_s.len());
            if values.len() > timed_len {
                return Err(BadCell { line: column.cell(timed_len).line, cause: NumberError::Empty }.into());
            } else if values.len() < timed_len && !table.is_across {
                notices.push(format!(
                    "There are no values in {} from line {} on.",
                    column.mention(),
                    column.cell(values.len()).line
                ));
            }
            if place == 0 {
                self.check_count(values.len(), notices)?;
            }
            let own_clock = clock
                .filter(|_| reading.columns.iter().filter(|column| column.role == Role::Time).count() > 1)
                .map(|clock| &table.columns[clock]);
            let channel = ParsedChannel {
                unit,
                values,
                ..identify(file, column, own_clock, (indices.len() > 1).then_some(place + 1))
            };
            channels.push(self.timed(channel, times.as_ref().map(|(_, times)| times), notices).await?);
        }
        if channels.is_empty() { Err(ReadError::NoAcceleration) } else { Ok(channels) }
    }

    async fn numbers(&self, cells: impl Iterator<Item = Cell<'_>>, unit: Option<Unit>) -> Result<Vec<f64>, ReadError> {
        let mut values = Vec::new();
        for cell in cells {
            values.push(cell.number_in(unit)?);
            if values.len() % SAMPLES_PER_PAUSE == 0 {
                check_sample_count(values.len())?;
                self.progress.pause(values.len(), self.table.rows.len()).await;
            }
        }
        check_sample_count(values.len())?;
        Ok(values)
    }

    async fn times<'c, I: Iterator<Item = Cell<'c>>>(
        &self,
        cells: impl Fn() -> I,
        unit: Option<Unit>,
    ) -> Result<Times, ReadError> {
        let stamps = self.numbers(cells(), unit).await?;
        let Some(first) = cells().next().filter(|_| stamps.len() > 1) else {
            return Err(ChannelError::TooShort(stamps.len()).into());
        };
        let (start_s, stamps_s) = in_seconds(stamps, unit.unwrap_or(Unit::Second), first.kind);
        self.progress.pause(1, 1).await;
        match Spacing::of(&stamps_s) {
            Spacing::OutOfOrder { index } => {
                let line = cells().nth(index).map_or(0, |cell| cell.line);
                Err(ReadError::TimeOrder { line, from_s: stamps_s[index - 1], to_s: stamps_s[index] })
            }
            spacing => Ok(Times { start_s, stamps_s, spacing }),
        }
    }

    /// Gives a channel its time step and its start, and resamples it if its times are uneven.
    async fn timed(
        &self,
        mut channel: ParsedChannel,
        times: Option<&Times>,
        notices: &mut Vec<String>,
    ) -> Result<ParsedChannel, ReadError> {
        let Some(times) = times else { return Ok(ParsedChannel { dt_s: self.stated_dt_s, ..channel }) };
        match times.spacing {
            Spacing::Even { dt_s } => channel.dt_s = Some(dt_s),
            Spacing::Uneven { dt_s, shortest_s, longest_s } => {
                channel.values = resampled(&times.stamps_s, &channel.values, dt_s, self.progress).await?;
                channel.dt_s = Some(dt_s);
                notices.push(format!(
                    "The time steps are uneven, from {shortest_s} to {longest_s} s; \
                     the record was resampled at {dt_s} s."
                ));
            }
            Spacing::OutOfOrder { .. } => {}
        }
        if let Some((stated_s, _)) = self
            .stated_dt_s
            .zip(channel.dt_s)
            .filter(|(stated_s, timed_s)| (stated_s / timed_s - 1.0).abs() > STEP_TOLERANCE)
        {
            notices.push(format!("The times were followed, and not the stated step of {stated_s} s."));
        }
        Ok(ParsedChannel { start_s: Some(times.start_s), ..channel })
    }

    /// Checks the number of samples against the header's. A block that the user has marked may be shorter.
    fn check_count(&self, found: usize, notices: &mut Vec<String>) -> Result<(), ReadError> {
        let Some(expected) = header_text::sample_count(self.header).filter(|&expected| expected != found) else {
            return Ok(());
        };
        // One missing sample is allowed, since headers often confuse the counts of steps and samples.
        if expected > found + 1 && !self.table.is_marked {
            return Err(ReadError::Truncated { expected, found });
        }
        notices.push(format!("The header counts {expected} points, but {found} were read."));
        Ok(())
    }
}

/// Names a channel after its file and, if it has a `number` among several, after its column. `own_clock` is its column
/// of times in a table that has several, whose heading may name the record.
fn identify(file: &str, column: &Column, own_clock: Option<&Column>, number: Option<usize>) -> ParsedChannel {
    let stem = file_stem(file);
    let of_clock = own_clock.map_or("", |clock| if clock.heading.is_axis() { "" } else { &clock.heading.name });
    let own_name = if column.heading.name.is_empty() { of_clock } else { &column.heading.name };
    let component =
        number.map(|number| if own_name.is_empty() { format!("channel {number}") } else { own_name.into() });
    let direction = match number {
        // A file of one channel often has the direction in its name.
        None => Direction::named_in(&format!("{stem} {own_name}")),
        Some(_) if column.heading.name.is_empty() => Direction::named_in(own_name),
        Some(_) => direction_of(column),
    };
    // Records side by side are of one recording only if they have directions, or if nothing tells them apart.
    let recording = match own_clock.filter(|_| direction == Direction::Unknown) {
        Some(clock) => format!(
            "{file} {of_clock} {} {}",
            column.heading.label.replace(|c: char| c.is_ascii_digit(), ""),
            clock.filled_len()
        ),
        None => file.into(),
    };
    ParsedChannel {
        name: channel_name(stem, &component.unwrap_or_default()),
        recording,
        direction,
        ..ParsedChannel::default()
    }
}
