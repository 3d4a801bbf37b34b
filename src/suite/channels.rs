//! The channels of a suite: those that were opened, then those that are simulated.

use super::{MeasuredChannel, RecordSettings, Synthetic};
use crate::models::stochastic::SourceAndSite;
use crate::progress::Progress;
use crate::records::{Channel, Pair};
use crate::shared::Shared;
use crate::simulate::{Column, SimulationError};

/// All that a [`Suite`] depends on.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SuiteInputs {
    pub channels: Vec<Shared<Channel>>,
    pub pairs: Vec<Pair>,
    pub synthetic: Vec<Synthetic>,
    /// The user's soil column, for the simulations.
    pub column: Option<Shared<Column>>,
}

impl SuiteInputs {
    pub fn is_empty(&self) -> bool {
        self.channels.is_empty() && self.synthetic.is_empty()
    }

    pub async fn load(self, progress: &Progress) -> Suite {
        let count = self.channels.len() + self.synthetic.len();
        let mut suite = Suite { pairs: self.pairs, ..Suite::default() };
        for channel in self.channels {
            suite.channels.push(MeasuredChannel::new(channel, &progress.step(suite.channels.len(), count)).await);
        }
        for Synthetic { scenario, seed } in self.synthetic {
            let share = progress.step(suite.channels.len(), count);
            let model = SourceAndSite::new(&scenario.options, self.column.as_deref());
            let earthquake = model.at(scenario.magnitude, scenario.distance_km);
            match earthquake.accelerogram(seed.into(), &share.step(0, 2)).await {
                Ok(channel) => suite.channels.push(MeasuredChannel::new(Shared::new(channel), &share.step(1, 2)).await),
                Err(error) => suite.failed_simulations.push(error),
            }
        }
        suite
    }
}

#[derive(Debug, Default)]
pub struct Suite {
    pub channels: Vec<MeasuredChannel>,
    pub pairs: Vec<Pair>,
    pub failed_simulations: Vec<SimulationError>,
}

impl Suite {
    /// The place of the channel that the single-record views show.
    pub fn chosen_index(&self, settings: &RecordSettings) -> usize {
        (settings.channel as usize).min(self.channels.len()).saturating_sub(1)
    }

    pub fn chosen(&self, settings: &RecordSettings) -> Option<&MeasuredChannel> {
        self.channels.get(self.chosen_index(settings))
    }

    /// The places of the channels that are not vertical.
    pub(super) fn horizontals(&self) -> Vec<usize> {
        (0..self.channels.len()).filter(|&index| !self.channels[index].is_vertical()).collect()
    }
}
