//! A record as a reader found it: in the file's own unit, and perhaps without a unit or a time step.

use super::ReadError;
use super::direction::azimuth_degrees;
use crate::base::choice::Choice;
use crate::files::table::{Choices, Unit};
use crate::files::text::start_of;
use crate::science::records::{Channel, ChannelError, Direction, Identity, Integrals, check_channel_count};

/// The limit on each of the two parts of a channel's name, the station and the component.
const LONGEST_NAME_BYTES: usize = 60;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct ParsedChannel {
    /// The channel's name, which is empty if the file gives none.
    pub name: String,
    /// A key that all components of one recording share.
    pub recording: String,
    pub direction: Direction,
    pub dt_s: Option<f64>,
    /// The time of the first sample, as [`Channel::start_s`] has it.
    pub start_s: Option<f64>,
    /// The unit of `values`.
    pub unit: Option<Unit>,
    pub values: Vec<f64>,
    pub integrals: Integrals,
}

impl ParsedChannel {
    pub fn has_unit_and_step(&self) -> bool {
        self.unit.is_some() && self.dt_s.is_some()
    }

    /// Converts the samples to cm/s². Panics unless the channel [has its unit and step](Self::has_unit_and_step).
    pub fn into_channel(self, file: &str) -> Result<Channel, ChannelError> {
        let (unit, dt_s) = self.unit.zip(self.dt_s).expect("the unit and the step are known");
        let acceleration_cm_s2 = self.values.into_iter().map(|value| value * unit.size()).collect();
        let name = if self.name.is_empty() { file.to_owned() } else { self.name };
        let identity = Identity { name, file: file.to_owned(), recording: self.recording, direction: self.direction };
        let channel = Channel::new(identity, dt_s, acceleration_cm_s2)?.with_integrals(self.integrals)?;
        Ok(Channel { start_s: self.start_s.filter(|start_s| start_s.is_finite()), ..channel })
    }
}

/// A channel's name, such as `El Centro Array #9, 180°`. The station or the component may be empty.
pub(super) fn channel_name(station: &str, component: &str) -> String {
    let shortened = |text: &str| start_of(text.trim(), LONGEST_NAME_BYTES).to_owned();
    let station = shortened(station);
    let component = azimuth_degrees(component).map_or_else(|| shortened(component), |degrees| format!("{degrees}°"));
    let separator = if station.is_empty() || component.is_empty() { "" } else { ", " };
    format!("{station}{separator}{component}")
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct ParsedRecord {
    pub file: String,
    pub channels: Vec<ParsedChannel>,
    pub notices: Vec<String>,
}

impl ParsedRecord {
    pub fn new(file: &str) -> Self {
        Self { file: file.to_owned(), channels: Vec::new(), notices: Vec::new() }
    }

    /// Adds a channel. A dead channel, which is zero throughout, is left out with a notice so that the others still
    /// open.
    pub fn add(&mut self, channel: ParsedChannel) -> Result<(), ReadError> {
        check_channel_count(self.channels.len() + 1)?;
        if channel.values.len() < 2 {
            return Err(ChannelError::TooShort(channel.values.len()).into());
        }
        if channel.values.iter().all(|&value| value == 0.0) {
            self.notices.push(format!("{} is zero throughout and was left out.", channel.name));
        } else {
            self.channels.push(channel);
        }
        Ok(())
    }

    /// Takes the user's time step and unit where the file gives none. Where the file disagrees with the user, a notice
    /// says that the file was followed.
    pub fn fill_in(&mut self, choices: &Choices) {
        if let Some(dt_s) = choices.dt_s {
            self.fill_in_step(dt_s);
        }
        if let Some(unit) = choices.unit {
            self.fill_in_unit(unit);
        }
    }

    fn fill_in_step(&mut self, dt_s: f64) {
        let differs = |stated_s: &f64| (stated_s / dt_s - 1.0).abs() > 1e-6;
        if let Some(stated_s) = self.channels.iter().filter_map(|channel| channel.dt_s).find(differs) {
            self.notices.push(format!("The file's own time step of {stated_s} s was used, not {dt_s} s."));
        }
        for channel in &mut self.channels {
            channel.dt_s.get_or_insert(dt_s);
        }
    }

    fn fill_in_unit(&mut self, unit: Unit) {
        // A stated unit conflicts with the user's only if no other channel needs the user's unit.
        let is_needed = self.channels.iter().any(|channel| channel.unit.is_none());
        if !is_needed && self.channels.iter().any(|channel| channel.unit != Some(unit)) {
            self.notices.push(format!("The file's own unit was used, not {}.", unit.label()));
        }
        for channel in &mut self.channels {
            channel.unit.get_or_insert(unit);
        }
    }
}
