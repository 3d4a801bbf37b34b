//! Which channels are the two horizontal components of one recording.

use super::{Channel, Direction};

/// The two horizontal channels of one recording, by their places in a list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pair {
    pub first: usize,
    pub second: usize,
}

impl Pair {
    pub fn new(a: usize, b: usize) -> Self {
        Self { first: a.min(b), second: a.max(b) }
    }

    pub fn partner_of(self, index: usize) -> Option<usize> {
        (index == self.first).then_some(self.second).or((index == self.second).then_some(self.first))
    }

    pub fn contains(self, index: usize) -> bool {
        self.partner_of(index).is_some()
    }
}

/// The default pairs: horizontals of one recording, in their order.
pub fn pairs<'a>(channels: impl IntoIterator<Item = &'a Channel>) -> Vec<Pair> {
    let channels: Vec<&Channel> = channels.into_iter().collect();
    let mut unpaired: Vec<usize> =
        (0..channels.len()).filter(|&index| counts_as_horizontal(channels[index], &channels)).collect();
    let mut pairs = Vec::new();
    while !unpaired.is_empty() {
        let first = unpaired.remove(0);
        if let Some(place) = unpaired.iter().position(|&second| are_partners(channels[first], channels[second])) {
            pairs.push(Pair::new(first, unpaired.remove(place)));
        }
    }
    pairs
}

/// A channel of unknown direction does only where its recording has just two that could be horizontal.
fn counts_as_horizontal(channel: &Channel, all: &[&Channel]) -> bool {
    match channel.direction {
        Direction::Vertical => false,
        Direction::Unknown => {
            let same_recording = all.iter().filter(|other| other.recording == channel.recording);
            same_recording.filter(|other| other.direction != Direction::Vertical).count() == 2
        }
        _ => true,
    }
}

/// Channels of the same name are one file opened twice.
fn are_partners(a: &Channel, b: &Channel) -> bool {
    a.recording == b.recording && a.name != b.name && a.has_step_of(b)
}
