//! The user's settings for each recording. The samples that were opened never change.

use serde::{Deserialize, Serialize};

use super::{RecordKind, Suite};
use crate::base::input::NumberRange;
use crate::science::records::Processing;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Treatment {
    pub factor: f64,
    /// Whether the recording counts as a member of the suite.
    pub counts: bool,
    pub processing: Processing,
}

impl Treatment {
    pub const FACTORS: NumberRange = NumberRange::new(0.001, 1000.0, "×");
}

impl Default for Treatment {
    fn default() -> Self {
        Self { factor: 1.0, counts: true, processing: Processing::default() }
    }
}

/// The treatment of each recording, in the suite's order. Each factor includes the one that applies to all records.
pub struct Treatments<'a> {
    pub suite: &'a Suite,
    pub by_recording: Vec<Treatment>,
}

impl Treatments<'_> {
    pub fn of_channel(&self, index: usize) -> Treatment {
        self.suite.recording_of(index).map(|recording| self.by_recording[recording]).unwrap_or_default()
    }

    /// The scale factor of a curve. The mean's factor is 1, because its channels are scaled already.
    pub fn factor_of(&self, kind: RecordKind) -> f64 {
        match kind {
            RecordKind::Mean { .. } => 1.0,
            _ => self.of_channel(kind.channels(self.suite)[0]).factor,
        }
    }

    /// The indices of the recordings that are members of the suite.
    pub fn counting(&self) -> Vec<usize> {
        let counts =
            |&index: &usize| self.by_recording[index].counts && !self.suite.recordings[index].horizontals.is_empty();
        (0..self.by_recording.len()).filter(counts).collect()
    }
}
