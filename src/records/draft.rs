//! What a reader found in a file, and how it becomes channels or a question to the user.

use super::channel::peak;
use super::limits::check_channel_count;
use super::{Channel, ChannelError, Hints, Integrals, Orientation, ReadError};
use crate::spectrum::{G_CM_S2, Spectrum};

/// The strongest shaking on record is about 4 g.
const SUSPECT_PEAK_G: f64 = 5.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Record(Record),
    /// A spectrum of the user's own.
    Spectrum(UserSpectrum),
    Question(Question),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    pub channels: Vec<Channel>,
    pub notices: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct UserSpectrum {
    pub spectrum: Spectrum,
    pub notices: Vec<String>,
}

/// A record whose file does not state its unit, its time step or either.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    draft: Draft,
}

impl Question {
    pub fn needs_unit(&self) -> bool {
        self.draft.traces.iter().any(|trace| trace.unit_cm_s2.is_none())
    }

    pub fn needs_step(&self) -> bool {
        self.dt_s().is_none()
    }

    pub fn dt_s(&self) -> Option<f64> {
        self.draft.traces[0].dt_s
    }

    pub fn channel_count(&self) -> usize {
        self.draft.traces.len()
    }

    /// The first channel, as the file has it.
    pub fn values(&self) -> &[f64] {
        &self.draft.traces[0].values
    }

    /// The largest absolute value of [`Self::values`].
    pub fn peak(&self) -> f64 {
        peak(self.values())
    }

    /// A record, or the question that remains. The file is not read again.
    pub fn answer(&self, hints: Hints) -> Result<Content, ReadError> {
        self.draft.clone().complete(hints)
    }
}

/// A channel in the file's own unit.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Trace {
    pub name: String,
    pub recording: String,
    pub orientation: Orientation,
    pub dt_s: Option<f64>,
    pub unit_cm_s2: Option<f64>,
    pub values: Vec<f64>,
    pub integrals: Integrals,
}

impl Trace {
    /// In cm/s², from rest, and named after its station and its direction.
    pub fn new(station: &str, direction: &str, recording: String, dt_s: Option<f64>, values: Vec<f64>) -> Self {
        Self {
            name: super::direction::label(station, direction),
            recording,
            orientation: super::direction::orientation(direction),
            dt_s,
            unit_cm_s2: Some(1.0),
            values,
            integrals: Integrals::default(),
        }
    }

    fn into_channel(mut self, file: &str, dt_s: f64, unit_cm_s2: f64) -> Result<Channel, ChannelError> {
        self.values.iter_mut().for_each(|value| *value *= unit_cm_s2);
        let name = if self.name.is_empty() { file.to_owned() } else { self.name };
        Channel::new(name, file.to_owned(), self.recording, self.orientation, dt_s, self.values)?
            .with_integrals(self.integrals)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Draft {
    pub file: String,
    pub traces: Vec<Trace>,
    pub notices: Vec<String>,
}

impl Draft {
    pub fn add(&mut self, trace: Trace) -> Result<(), ReadError> {
        check_channel_count(self.traces.len() + 1)?;
        if trace.values.len() < 2 {
            return Err(ChannelError::TooShort(trace.values.len()).into());
        }
        if trace.values.iter().all(|&value| value == 0.0) {
            self.notices.push(format!("{} is zero throughout and was left out.", trace.name));
        } else {
            self.traces.push(trace);
        }
        Ok(())
    }

    pub fn complete(mut self, hints: Hints) -> Result<Content, ReadError> {
        if self.traces.is_empty() {
            return Err(ChannelError::AllZero.into());
        }
        self.fill_in(hints);
        if self.traces.iter().any(|trace| trace.dt_s.is_none() || trace.unit_cm_s2.is_none()) {
            return Ok(Content::Question(Question { draft: self }));
        }
        let mut record = Record { channels: Vec::new(), notices: self.notices };
        for trace in self.traces {
            let (dt_s, unit_cm_s2) = trace.dt_s.zip(trace.unit_cm_s2).unwrap_or_default();
            let channel = trace.into_channel(&self.file, dt_s, unit_cm_s2)?;
            let pga_g = channel.pga_cm_s2() / G_CM_S2;
            if pga_g > SUSPECT_PEAK_G {
                record.notices.push(format!("{} peaks at {pga_g:.1} g: check its unit.", channel.name));
            }
            record.channels.push(channel);
        }
        Ok(Content::Record(record))
    }

    fn fill_in(&mut self, hints: Hints) {
        let (mut other_step, mut other_unit) = (None, None);
        // A stated unit conflicts with a hint only if no other channel needs that hint.
        let states_units = self.traces.iter().all(|trace| trace.unit_cm_s2.is_some());
        for trace in &mut self.traces {
            if let Some(dt_s) = hints.dt_s {
                let stated_s = *trace.dt_s.get_or_insert(dt_s);
                other_step = other_step.or(((stated_s / dt_s - 1.0).abs() > 1e-6).then_some((stated_s, dt_s)));
            }
            if let Some(unit) = hints.unit {
                let differs = *trace.unit_cm_s2.get_or_insert(unit.cm_s2()) != unit.cm_s2();
                other_unit = other_unit.or((differs && states_units).then_some(unit));
            }
        }
        if let Some((stated_s, dt_s)) = other_step {
            self.notices.push(format!("The file's own time step of {stated_s} s was used, not {dt_s} s."));
        }
        if let Some(unit) = other_unit {
            self.notices.push(format!("The file's own unit was used, not {}.", unit.label()));
        }
    }
}
