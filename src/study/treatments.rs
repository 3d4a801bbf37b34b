//! Each recording's factor and processing. An opened channel's are kept with the files, and a simulated one's in the link.

use super::{Files, Study};
use crate::science::suite::{Origin, Recording, Suite, Treatment, Treatments};
use crate::study::settings::RecordSettings;

impl Files {
    pub fn treatment(&self, channel: usize) -> Treatment {
        self.treatments.get(channel).copied().unwrap_or_default()
    }

    /// Defaults at the end are left out, so that equal files compare equal.
    pub fn set_treatment(&mut self, channel: usize, treatment: Treatment) {
        self.treatments.resize(self.channels.len(), Treatment::default());
        self.treatments[channel] = treatment;
        while self.treatments.last() == Some(&Treatment::default()) {
            self.treatments.pop();
        }
    }

    /// The suite may be older than the files, so a channel is found by its origin and not by its place.
    pub fn own_treatment(&self, origin: &Origin, settings: &RecordSettings) -> Treatment {
        match origin {
            Origin::Opened(channel) => {
                self.channels.iter().position(|open| open == channel).map(|index| self.treatment(index))
            }
            Origin::Simulated { synthetic, .. } => {
                settings.synthetic.iter().find(|(other, _)| other == synthetic).map(|&(_, treatment)| treatment)
            }
        }
        .unwrap_or_default()
    }

    pub fn treatments_of<'a>(&self, suite: &'a Suite, settings: &RecordSettings) -> Treatments<'a> {
        let treatment = |recording: &Recording| {
            let own = self.own_treatment(&suite.origins[recording.first_channel()], settings);
            Treatment { factor: own.factor * settings.scale, ..own }
        };
        Treatments { suite, by_recording: suite.recordings.iter().map(treatment).collect() }
    }
}

impl Study {
    /// Changes the treatment of the suite's recording at `place`, in all its channels.
    pub fn treat(&mut self, suite: &Suite, place: usize, change: impl FnOnce(&mut Treatment)) {
        let Some(recording) = suite.recordings.get(place) else { return };
        let mut treatment = self.files.own_treatment(&suite.origins[recording.first_channel()], &self.state.records);
        change(&mut treatment);
        for origin in recording.channels().map(|index| &suite.origins[index]) {
            match origin {
                Origin::Opened(channel) => {
                    if let Some(index) = self.files.channels.iter().position(|open| open == channel) {
                        self.files.set_treatment(index, treatment);
                    }
                }
                Origin::Simulated { synthetic, .. } => {
                    let same = self.state.records.synthetic.iter_mut().filter(|(other, _)| other == synthetic);
                    same.for_each(|(_, own)| *own = treatment);
                }
            }
        }
    }

    /// Gives the recordings at `places` these factors in all, so that none is applied twice.
    pub fn set_factors(&mut self, suite: &Suite, places: &[usize], factors: &[f64]) {
        self.state.records.scale = 1.0;
        for (&place, &factor) in places.iter().zip(factors) {
            self.treat(suite, place, |treatment| treatment.factor = factor);
        }
    }

    /// A simulated pair goes as a whole.
    pub fn remove_channels(&mut self, suite: &Suite, channels: impl Iterator<Item = usize>) {
        let (records, mut removed_before_chosen) = (&mut self.state.records, 0.0);
        for (index, origin) in channels.filter_map(|index| Some((index, suite.origins.get(index)?))) {
            match origin {
                Origin::Opened(channel) => {
                    let place = self.files.channels.iter().position(|open| open == channel);
                    place.into_iter().for_each(|place| self.files.remove_channel(place));
                }
                Origin::Simulated { synthetic, .. } => records.synthetic.retain(|(other, _)| other != synthetic),
            }
            removed_before_chosen += f64::from(((index + 1) as f64) < records.channel);
        }
        // The chosen channel is known by its number.
        records.channel -= removed_before_chosen;
    }
}
