//! A study's records, opened and simulated, with each recording's factor and processing.
//!
//! An opened channel's treatment is kept with the files, and a simulated record's is kept in the link.

use super::Study;
use super::open_files::Files;
use super::settings::{RecordSettings, State};
use crate::base::id::Id;
use crate::science::records::Direction;
use crate::science::suite::{ChannelId, ChannelInput, Origin, Recording, Suite, SuiteInputs, Treatment, Treatments};

impl SuiteInputs {
    pub fn of(state: &State, files: &Files) -> Self {
        let mut channels = Vec::new();
        for open in &files.channels {
            let origin = Origin::Opened(open.channel.clone());
            channels.push(ChannelInput { id: open.id.into(), origin, processing: open.treatment.processing });
        }
        for record in &state.records.synthetic {
            let directions: &[Direction] = if record.synthetic.is_pair {
                &[Direction::FirstAxis, Direction::SecondAxis]
            } else {
                &[Direction::Horizontal]
            };
            channels.extend(directions.iter().map(|&direction| ChannelInput {
                id: ChannelId { record: record.id, is_second: direction == Direction::SecondAxis },
                origin: Origin::Simulated {
                    synthetic: record.synthetic.clone(),
                    direction,
                    column: files.column.clone(),
                },
                processing: record.treatment.processing,
            }));
        }
        Self { channels, pairs: files.pairs() }
    }
}

impl Files {
    /// Returns a record's own treatment, without the factor that applies to all records.
    pub fn treatment_of(&self, id: Id, settings: &RecordSettings) -> Treatment {
        let simulated = || settings.synthetic.iter().find(|record| record.id == id).map(|record| record.treatment);
        self.channel(id).map(|open| open.treatment).or_else(simulated).unwrap_or_default()
    }

    /// Returns the treatment of each recording. The suite may be older than the files, so channels are found by id.
    pub fn treatments_of<'a>(&self, suite: &'a Suite, settings: &RecordSettings) -> Treatments<'a> {
        let treatment = |recording: &Recording| {
            let own = self.treatment_of(suite.id_of(recording), settings);
            Treatment { factor: own.factor * settings.scale, ..own }
        };
        Treatments { suite, by_recording: suite.recordings.iter().map(treatment).collect() }
    }
}

impl Study {
    /// Changes the treatment of a recording, in all its channels.
    pub fn treat(&mut self, suite: &Suite, recording: &Recording, change: impl FnOnce(&mut Treatment)) {
        let mut treatment = self.files.treatment_of(suite.id_of(recording), &self.state.records);
        change(&mut treatment);
        let ids = suite.record_ids(recording);
        for open in self.files.channels.iter_mut().filter(|open| ids.contains(&open.id)) {
            open.treatment = treatment;
        }
        for record in self.state.records.synthetic.iter_mut().filter(|record| ids.contains(&record.id)) {
            record.treatment = treatment;
        }
    }

    /// Gives the recordings at `places` these factors in all, so that no factor is applied twice.
    pub fn set_factors(&mut self, suite: &Suite, places: &[usize], factors: &[f64]) {
        self.state.records.scale = 1.0;
        for (&place, &factor) in places.iter().zip(factors) {
            self.treat(suite, &suite.recordings[place], |treatment| treatment.factor = factor);
        }
    }
}
