//! Which channels are the two horizontal components of one recording.

use super::{Channel, Orientation};

/// The default pairs, as indices: horizontals of one recording, in their order.
pub fn pairs<'a>(channels: impl IntoIterator<Item = &'a Channel>) -> Vec<(usize, usize)> {
    let channels: Vec<&Channel> = channels.into_iter().collect();
    let mut unpaired: Vec<usize> =
        (0..channels.len()).filter(|&index| counts_as_horizontal(channels[index], &channels)).collect();
    let mut pairs = Vec::new();
    while !unpaired.is_empty() {
        let first = unpaired.remove(0);
        if let Some(place) = unpaired.iter().position(|&second| are_partners(channels[first], channels[second])) {
            pairs.push((first, unpaired.remove(place)));
        }
    }
    pairs
}

/// A channel of unknown orientation does only where its recording has just two that could be horizontal.
fn counts_as_horizontal(channel: &Channel, all: &[&Channel]) -> bool {
    match channel.orientation {
        Orientation::Horizontal => true,
        Orientation::Vertical => false,
        Orientation::Unknown => {
            let same_recording = all.iter().filter(|other| other.recording == channel.recording);
            same_recording.filter(|other| other.orientation != Orientation::Vertical).count() == 2
        }
    }
}

/// Channels of the same name are one file opened twice.
fn are_partners(a: &Channel, b: &Channel) -> bool {
    a.recording == b.recording && a.name != b.name && a.has_step_of(b)
}
