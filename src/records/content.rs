//! What a file turns out to hold: a record, a spectrum, or a record that needs an answer from the user.

use super::channel::peak;
use super::parsed::{ParsedChannel, ParsedRecord};
use super::{Channel, ChannelError, Hints, ReadError};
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

impl Content {
    /// A record if the file and the hints together give its unit and step, and otherwise a question.
    pub(super) fn from_parsed(mut parsed: ParsedRecord, hints: Hints) -> Result<Self, ReadError> {
        // Dead channels were left out as they were read.
        if parsed.channels.is_empty() {
            return Err(ChannelError::AllZero.into());
        }
        parsed.apply(hints);
        if parsed.channels.iter().all(ParsedChannel::has_unit_and_step) {
            Ok(Self::Record(Record::from_parsed(parsed)?))
        } else {
            Ok(Self::Question(Question { parsed }))
        }
    }

    pub(super) fn channel_count(&self) -> usize {
        match self {
            Self::Record(record) => record.channels.len(),
            Self::Question(question) => question.channel_count(),
            Self::Spectrum(_) => 0,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    pub channels: Vec<Channel>,
    pub notices: Vec<String>,
}

impl Record {
    fn from_parsed(parsed: ParsedRecord) -> Result<Self, ChannelError> {
        let mut record = Self { channels: Vec::new(), notices: parsed.notices };
        for channel in parsed.channels {
            let channel = channel.into_channel(&parsed.file)?;
            let pga_g = channel.pga_cm_s2() / G_CM_S2;
            if pga_g > SUSPECT_PEAK_G {
                record.notices.push(format!("{} peaks at {pga_g:.1} g: check its unit.", channel.name));
            }
            record.channels.push(channel);
        }
        Ok(record)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct UserSpectrum {
    pub spectrum: Spectrum,
    pub notices: Vec<String>,
}

/// A record whose file does not state its unit, its time step or either.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    /// It has at least one channel.
    parsed: ParsedRecord,
}

impl Question {
    pub fn needs_unit(&self) -> bool {
        self.parsed.channels.iter().any(|channel| channel.unit_cm_s2.is_none())
    }

    pub fn needs_step(&self) -> bool {
        self.dt_s().is_none()
    }

    pub fn dt_s(&self) -> Option<f64> {
        self.parsed.channels[0].dt_s
    }

    pub fn channel_count(&self) -> usize {
        self.parsed.channels.len()
    }

    /// The first channel, as the file has it.
    pub fn values(&self) -> &[f64] {
        &self.parsed.channels[0].values
    }

    /// The largest absolute value of [`Self::values`].
    pub fn peak(&self) -> f64 {
        peak(self.values())
    }

    /// A record, or the question that remains. The file is not read again.
    pub fn answer(&self, hints: Hints) -> Result<Content, ReadError> {
        Content::from_parsed(self.parsed.clone(), hints)
    }
}
