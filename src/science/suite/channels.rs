//! The channels of a suite: those that were opened, then those that are simulated, each as it is processed.

use serde::{Deserialize, Serialize};

use super::recording::recordings;
use super::{MeasuredChannel, Recording};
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
    /// Two horizontal channels, each from its own noise.
    pub is_pair: bool,
}

/// All that a [`Suite`] depends on.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SuiteInputs {
    pub channels: Vec<Shared<Channel>>,
    /// Of the first so many channels; the rest have none.
    pub processing: Vec<Processing>,
    pub pairs: Vec<Pair>,
    pub synthetic: Vec<(Synthetic, Processing)>,
    /// The user's soil column, for the simulations.
    pub column: Option<Shared<Column>>,
}

/// Where a channel comes from, which is how it is known while others come and go.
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
        let noise = u64::from(*seed) + if direction == Direction::SecondAxis { 1 << 32 } else { 0 };
        let channel = model.at(scenario.magnitude, scenario.distance_km).accelerogram(noise, progress).await?;
        let name = format!("Synthetic {seed}, {}", direction.to_string().to_uppercase());
        Ok(Shared::new(if *is_pair { Channel { name, direction, ..channel } } else { channel }))
    }
}

impl SuiteInputs {
    pub fn is_empty(&self) -> bool {
        self.channels.is_empty() && self.synthetic.is_empty()
    }

    fn origins(&self) -> Vec<(Origin, Processing)> {
        let processing = self.processing.iter().copied().chain(std::iter::repeat(Processing::default()));
        let mut origins: Vec<_> = self.channels.iter().cloned().map(Origin::Opened).zip(processing).collect();
        for (synthetic, processing) in &self.synthetic {
            let directions: &[Direction] = if synthetic.is_pair {
                &[Direction::FirstAxis, Direction::SecondAxis]
            } else {
                &[Direction::Horizontal]
            };
            let origin =
                |&direction| Origin::Simulated { synthetic: synthetic.clone(), direction, column: self.column.clone() };
            origins.extend(directions.iter().map(|direction| (origin(direction), *processing)));
        }
        origins
    }

    /// Channels that the `last` suite has already are taken from it, so that one recording's filter costs only its own time.
    pub async fn load(self, last: &Suite, progress: &Progress) -> Suite {
        let origins = self.origins();
        let (mut suite, count) = (Suite { pairs: self.pairs, ..Suite::default() }, origins.len());
        let mut wanted = Vec::new();
        for (origin, processing) in origins {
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
            if let Origin::Simulated { direction: Direction::SecondAxis, .. } = origin {
                suite.pairs.push(Pair::new(suite.origins.len() - 1, suite.origins.len()));
            }
            suite.origins.push(origin);
            suite.originals.push(original);
            wanted.push(processing);
        }
        suite.recordings =
            recordings(&suite.originals.iter().map(|each| &*each.channel).collect::<Vec<_>>(), &suite.pairs);
        suite.channels = suite.originals.clone();
        for (place, recording) in suite.recordings.clone().iter().enumerate() {
            let share = progress.step(1, 2).step(place, suite.recordings.len());
            suite.process(recording, wanted[recording.first_channel()], last, &share).await;
        }
        suite
    }
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Suite {
    /// As processed.
    pub channels: Vec<Shared<MeasuredChannel>>,
    /// The same channels as they came.
    pub originals: Vec<Shared<MeasuredChannel>>,
    pub origins: Vec<Origin>,
    pub pairs: Vec<Pair>,
    pub recordings: Vec<Recording>,
    /// What could not be simulated or processed, and why.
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

    /// The place of a channel's recording.
    pub fn recording_of(&self, channel: usize) -> Option<usize> {
        self.recordings.iter().position(|recording| recording.channels().any(|index| index == channel))
    }

    pub fn is_synthetic(&self, recording: &Recording) -> bool {
        matches!(self.origins[recording.first_channel()], Origin::Simulated { .. })
    }

    /// The places of the channels that are not vertical.
    pub(super) fn horizontals(&self) -> Vec<usize> {
        (0..self.channels.len()).filter(|&index| !self.channels[index].is_vertical()).collect()
    }
}
