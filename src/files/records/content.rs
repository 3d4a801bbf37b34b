//! The content of a record's file: either its channels, or samples that lack a unit or a time step.

use serde::{Deserialize, Serialize};

use super::ReadError;
use super::parsed::{ParsedChannel, ParsedRecord};
use crate::base::digits::short;
use crate::base::shared::Bulk;
use crate::files::table::{Choices, Interpreted, Reading, Role};
use crate::science::records::{Channel, ChannelError, check_step, constant_offset, peak, remove_mean};
use crate::science::spectrum::G_CM_S2;

/// A peak above this suggests a wrong unit. The strongest shaking on record is about 4 g.
const SUSPECT_PEAK_G: f64 = 5.0;
/// No ground acceleration reaches this number, even in nm/s².
const LARGEST_VALUE: f64 = 1e20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Content {
    Channels(Vec<Channel>),
    Incomplete(Incomplete),
}

/// A record whose file does not state its unit, its time step or both.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Incomplete {
    pub needs_unit: bool,
    pub dt_s: Option<f64>,
    /// The first channel's samples, in the file's own unit.
    pub values: Bulk<f64>,
}

impl Incomplete {
    pub fn needs_step(&self) -> bool {
        self.dt_s.is_none()
    }

    /// The largest absolute value among the samples.
    pub fn peak(&self) -> f64 {
        peak(&self.values)
    }

    /// The words that complete the sentence "The file does not state its …".
    pub fn missing(&self) -> &'static str {
        match (self.needs_step(), self.needs_unit) {
            (true, true) => "time step or unit",
            (true, false) => "time step",
            (false, _) => "unit",
        }
    }
}

/// Whether the samples are a long series that keeps crossing its mean. No other kind of table does that.
pub(super) fn looks_like_shaking(values: &[f64]) -> bool {
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let crossings = values.windows(2).filter(|pair| (pair[0] < mean) != (pair[1] < mean));
    values.len() >= 100 && crossings.count() >= 10
}

impl Content {
    /// Converts a parsed record to channels, if the file and the user together give the unit and the time step.
    /// Otherwise the record stays incomplete.
    pub(super) fn complete(
        mut parsed: ParsedRecord,
        mut reading: Reading,
        choices: &Choices,
    ) -> Interpreted<Self, ReadError> {
        // Dead channels were left out as they were read.
        if parsed.channels.is_empty() {
            return Interpreted::failed(ChannelError::AllZero.into());
        }
        parsed.fill_in(choices);
        for column in reading.columns.iter_mut().filter(|column| column.role == Role::Acceleration) {
            column.unit = column.unit.or(choices.unit);
        }
        reading.dt_s = parsed.channels[0].dt_s;
        if let Some(Err(limit)) = reading.dt_s.map(check_step) {
            return Interpreted { reading, result: Err(limit.into()), notices: parsed.notices };
        }
        let ParsedRecord { file, mut channels, mut notices } = parsed;
        let result = if channels.iter().all(ParsedChannel::has_unit_and_step) {
            let checked = |channel: ParsedChannel| {
                let mut channel = channel.into_channel(&file)?;
                notices.extend(check_offset_and_peak(&mut channel, choices));
                Ok(channel)
            };
            channels.into_iter().map(checked).collect::<Result<_, ReadError>>().map(Self::Channels)
        } else {
            // A value that is too large in any unit is refused now, since it could not even be previewed.
            if let Some(index) = channels[0].values.iter().position(|value| value.abs() > LARGEST_VALUE) {
                return Interpreted { reading, result: Err(ChannelError::TooLarge(index + 1).into()), notices };
            }
            let needs_unit = channels.iter().any(|channel| channel.unit.is_none());
            let ParsedChannel { dt_s, values, .. } = channels.swap_remove(0);
            let incomplete = Incomplete { needs_unit, dt_s, values: values.into() };
            let missing = incomplete.missing();
            reading.doubts.push(if reading.doubts.is_empty() {
                format!("The file does not state its {missing}.")
            } else {
                format!("Its {missing} must be given.")
            });
            Ok(Self::Incomplete(incomplete))
        };
        Interpreted { reading, result, notices }
    }
}

/// Removes the channel's mean if the user asked for that. Returns notices about the removed mean, a constant offset or
/// an implausible peak.
fn check_offset_and_peak(channel: &mut Channel, choices: &Choices) -> Vec<String> {
    let mut notices = Vec::new();
    if choices.remove_mean {
        let mean_g = remove_mean(channel) / G_CM_S2;
        notices.push(format!("A mean of {} g was removed from {}.", short(mean_g, 3), channel.name));
    } else if let Some(offset_cm_s2) = constant_offset(&channel.acceleration_cm_s2) {
        let offset_g = offset_cm_s2 / G_CM_S2;
        let cause = if (offset_g.abs() - 1.0).abs() < 0.1 { ", which looks like gravity" } else { "" };
        notices.push(format!(
            "{} has a constant offset of {} g{cause}. Its spectrum and peaks include that, unless its mean is removed.",
            channel.name,
            short(offset_g, 3)
        ));
    }
    let pga_g = channel.pga_cm_s2() / G_CM_S2;
    if pga_g > SUSPECT_PEAK_G {
        notices.push(format!("{} peaks at {pga_g:.1} g: check its unit.", channel.name));
    }
    notices
}
