//! Loads the channels of a suite. The opened channels come first, and the simulated channels follow.

use serde::{Deserialize, Serialize};

use super::recording::recordings;
use super::{MeasuredChannel, Recording};
use crate::base::id::Id;
use crate::base::progress::Progress;
use crate::base::shared::Shared;
use crate::science::models::Scenario;
use crate::science::models::stochastic::SourceAndSite;
use crate::science::records::{Channel, Direction, Pair, Processing};
use crate::science::simulate::{Column, SimulationError};

/// A simulated record, as a link holds it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Synthetic {
    pub scenario: Scenario,
    pub seed: u32,
    /// Whether the record has two horizontal channels, each made from its own noise.
    pub is_pair: bool,
}

/// Identifies a channel while others are added and removed, and while it is read again in another way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ChannelId {
    /// The id of the opened channel, or of the simulated record.
    pub record: Id,
    /// Whether this is the second channel of a simulated pair, whose two channels share their record's id.
    pub is_second: bool,
}

impl From<Id> for ChannelId {
    fn from(record: Id) -> Self {
        Self { record, is_second: false }
    }
}

/// Everything that a [`Suite`] depends on.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SuiteInputs {
    /// The opened channels come first.
    pub channels: Vec<ChannelInput>,
    /// The pairs among the opened channels.
    pub pairs: Vec<Pair>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ChannelInput {
    pub id: ChannelId,
    pub origin: Origin,
    pub processing: Processing,
}

/// Where a channel's samples come from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Origin {
    Opened(Shared<Channel>),
    Simulated { synthetic: Synthetic, direction: Direction, column: Option<Shared<Column>> },
}

impl Origin {
    async fn channel(&self, progress: &Progress) -> Result<Shared<Channel>, SimulationError> {
        let (Synthetic { scenario, seed, is_pair }, direction, column) = match self {
            Self::Opened(channel) => return Ok(channel.clone()),
            Self::Simulated { synthetic, direction, column } => (synthetic, *direction, column),
        };
        let model = SourceAndSite::new(&scenario.options, column.as_deref());
        // A pair's second channel has noise of its own, from a seed that no link can give.
        let noise_seed = u64::from(*seed) + if direction == Direction::SecondAxis { 1 << 32 } else { 0 };
        let channel = model.at(scenario.magnitude, scenario.distance_km).accelerogram(noise_seed, progress).await?;
        let name = format!("Synthetic {seed}, {}", direction.to_string().to_uppercase());
        Ok(Shared::new(if *is_pair { Channel { name, direction, ..channel } } else { channel }))
    }
}

impl SuiteInputs {
    /// Simulates, processes and measures the channels.
    ///
    /// Channels that the `last` suite has already are taken from it, so one recording's filter costs only its own time.
    pub async fn load(self, last: &Suite, progress: &Progress) -> Suite {
        let count = self.channels.len();
        let mut suite = Suite { pairs: self.pairs, ..Suite::default() };
        let mut processing_by_channel = Vec::new();
        for ChannelInput { id, origin, processing } in self.channels {
            let share = progress.step(0, 2).step(suite.origins.len(), count);
            let original = match last.origins.iter().position(|known| *known == origin) {
                Some(known) => last.originals[known].clone(),
                None => match origin.channel(&share.step(0, 2)).await {
                    Ok(channel) => Shared::new(MeasuredChannel::new(channel, &share.step(1, 2)).await),
                    Err(error) => {
                        suite.note_problem(error.to_string());
                        continue;
                    }
                },
            };
            if id.is_second {
                suite.pairs.push(Pair::new(suite.origins.len() - 1, suite.origins.len()));
            }
            suite.ids.push(id);
            suite.origins.push(origin);
            suite.originals.push(original);
            processing_by_channel.push(processing);
        }
        let originals: Vec<&Channel> = suite.originals.iter().map(|original| &*original.channel).collect();
        suite.recordings = recordings(&originals, &suite.pairs);
        suite.channels = suite.originals.clone();
        for (index, recording) in suite.recordings.clone().iter().enumerate() {
            let share = progress.step(1, 2).step(index, suite.recordings.len());
            suite.process(recording, processing_by_channel[recording.first_channel()], last, &share).await;
        }
        suite
    }
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Suite {
    /// The channels as processed. `originals`, `ids` and `origins` are in the same order.
    pub channels: Vec<Shared<MeasuredChannel>>,
    /// The same channels before processing.
    pub originals: Vec<Shared<MeasuredChannel>>,
    pub ids: Vec<ChannelId>,
    pub origins: Vec<Origin>,
    pub pairs: Vec<Pair>,
    pub recordings: Vec<Recording>,
    /// Messages that say which records could not be simulated or processed, and why.
    pub problems: Vec<String>,
}

impl Suite {
    fn note_problem(&mut self, problem: String) {
        if !self.problems.contains(&problem) {
            self.problems.push(problem);
        }
    }

    /// All of a recording's channels are processed or none is, so that they stay in step.
    async fn process(&mut self, recording: &Recording, processing: Processing, last: &Self, progress: &Progress) {
        let mut processed = Vec::new();
        for index in recording.channels().filter(|_| !processing.does_nothing()) {
            let original = &self.originals[index];
            let mut known = last.originals.iter().zip(&last.channels);
            processed.push(match known.find(|(from, made)| *from == original && made.processing == processing) {
                Some((_, made)) => made.clone(),
                None => match original.processed(processing, progress).await {
                    Ok(made) => Shared::new(made),
                    Err(why) => return self.note_problem(format!("{} is not processed: {why}.", recording.name)),
                },
            });
        }
        for (index, made) in recording.channels().zip(processed) {
            self.channels[index] = made;
        }
    }

    /// The index of the recording that a channel belongs to.
    pub fn recording_of(&self, channel: usize) -> Option<usize> {
        self.recordings.iter().position(|recording| recording.channels().any(|index| index == channel))
    }

    /// Returns the id under which a recording's treatment is kept, which is that of its first channel.
    pub fn id_of(&self, recording: &Recording) -> Id {
        self.ids[recording.first_channel()].record
    }

    /// Returns the id of the record behind each of a recording's channels.
    pub fn record_ids(&self, recording: &Recording) -> Vec<Id> {
        recording.channels().map(|index| self.ids[index].record).collect()
    }

    pub fn is_synthetic(&self, recording: &Recording) -> bool {
        matches!(self.origins[recording.first_channel()], Origin::Simulated { .. })
    }

    /// The indices of the channels that are not vertical.
    pub(super) fn horizontals(&self) -> Vec<usize> {
        (0..self.channels.len()).filter(|&index| !self.channels[index].is_vertical()).collect()
    }
}
