//! The channels that were recorded together, and so share a factor and a filter.

use serde::{Deserialize, Serialize};

use crate::science::records::{Channel, Direction, Pair};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Recording {
    pub name: String,
    /// The indices, among the suite's channels, of a pair or of one unpaired channel. A lone vertical has none.
    pub horizontals: Vec<usize>,
    pub vertical: Option<usize>,
}

impl Recording {
    pub fn channels(&self) -> impl Iterator<Item = usize> {
        self.horizontals.iter().copied().chain(self.vertical)
    }

    /// The channel that was opened first, whose treatment is the recording's.
    pub fn first_channel(&self) -> usize {
        self.channels().min().unwrap_or_default()
    }
}

/// Groups channels into recordings, in the order in which they were opened.
pub(super) fn recordings(channels: &[&Channel], pairs: &[Pair]) -> Vec<Recording> {
    let (verticals, horizontals): (Vec<usize>, Vec<usize>) =
        (0..channels.len()).partition(|&index| channels[index].direction == Direction::Vertical);
    let mut recordings = Vec::new();
    for index in horizontals {
        let partner = pairs.iter().find_map(|pair| pair.partner_of(index));
        if partner.is_none_or(|partner| partner > index) {
            let name = shared_name(channels[index], partner.map(|partner| channels[partner]));
            recordings.push(Recording {
                name,
                horizontals: [index].into_iter().chain(partner).collect(),
                vertical: None,
            });
        }
    }
    for index in verticals {
        let lacks_this_vertical = |recording: &&mut Recording| {
            recording.vertical.is_none() && channels[recording.horizontals[0]].is_recorded_with(channels[index])
        };
        match recordings.iter_mut().find(lacks_this_vertical) {
            Some(recording) => recording.vertical = Some(index),
            None => recordings.push(Recording {
                name: channels[index].name.clone(),
                horizontals: Vec::new(),
                vertical: Some(index),
            }),
        }
    }
    recordings.sort_by_key(Recording::first_channel);
    recordings
}

/// Names a recording by the whole words that both channels' names start with, or else by both names.
fn shared_name(first: &Channel, second: Option<&Channel>) -> String {
    let Some(second) = second else { return first.name.clone() };
    let is_break = |c: char| !c.is_alphanumeric();
    let words = first.name.split_inclusive(is_break).zip(second.name.split_inclusive(is_break));
    let shared: String = words.take_while(|(one, other)| one == other).map(|(word, _)| word).collect();
    match shared.trim_end_matches([' ', ',', '_', '-', '.']) {
        "" => format!("{} and {}", first.name, second.name),
        name => name.into(),
    }
}
