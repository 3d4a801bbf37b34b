//! Finds which channels are the two horizontal components of one recording, from what their files say.

use std::cmp::Ordering;

use super::direction::sensor_in;
use crate::science::records::{Channel, Direction, Pair, angle_between, is_right_angle};

/// The default pairs, each of two horizontal channels of one recording at right angles. The order of the channels does
/// not affect which ones are paired.
pub fn pairs<'a>(channels: impl IntoIterator<Item = &'a Channel>) -> Vec<Pair> {
    let mut candidates: Vec<(usize, &Channel)> =
        channels.into_iter().enumerate().filter(|(_, channel)| channel.direction != Direction::Vertical).collect();
    candidates.sort_by(|(_, a), (_, b)| compare_content(a, b));

    let mut possible = Vec::new();
    for (place, &(a_index, a)) in candidates.iter().enumerate() {
        let recording_size = candidates.iter().filter(|(_, other)| other.is_recorded_with(a)).count();
        for &(b_index, b) in &candidates[place + 1..] {
            if can_pair(a, b, recording_size == 2) {
                possible.push((Dissimilarity::of(a, b), Pair::new(a_index, b_index)));
            }
        }
    }
    // The sort is stable, so ties stay in the order of their content.
    possible.sort_by_key(|&(dissimilarity, _)| dissimilarity);

    let mut pairs: Vec<Pair> = Vec::new();
    for (_, pair) in possible {
        if !pairs.iter().any(|taken| taken.contains(pair.first) || taken.contains(pair.second)) {
            pairs.push(pair);
        }
    }
    pairs.sort_by_key(|pair| pair.first);
    pairs
}

/// Orders channels by name, file, direction and samples, so that their order of opening does not matter.
fn compare_content(a: &Channel, b: &Channel) -> Ordering {
    let by_direction = || a.direction.to_string().cmp(&b.direction.to_string());
    let by_samples = || a.acceleration_cm_s2.partial_cmp(&*b.acceleration_cm_s2).unwrap_or(Ordering::Equal);
    (&a.name, &a.file).cmp(&(&b.name, &b.file)).then_with(by_direction).then_with(by_samples)
}

/// Whether two channels can form a pair. `are_alone` says that their recording has no other channel that could be
/// horizontal.
fn can_pair(a: &Channel, b: &Channel, are_alone: bool) -> bool {
    let sensors_differ = || sensor_in(&a.name).zip(sensor_in(&b.name)).is_some_and(|(a, b)| a != b);
    if !a.is_recorded_with(b) || !a.has_step_of(b) || sensors_differ() {
        return false;
    }
    match angle_between(a.direction, b.direction) {
        Some(degrees) => is_right_angle(degrees),
        // Channels of the same name are one file opened twice.
        None => are_alone && a.name != b.name,
    }
}

/// How much two channels differ. The two channels of one sensor differ least, so `roof x` pairs with `roof y`, not with
/// `base y`. The fields are compared in order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Dissimilarity {
    /// The whole seconds between the two starts.
    lag_s: u64,
    name: usize,
    file: usize,
    sample_count: usize,
}

impl Dissimilarity {
    fn of(a: &Channel, b: &Channel) -> Self {
        Self {
            lag_s: a.lag_s(b).unwrap_or(0.0).abs() as u64,
            name: differing_bytes(&a.name, &b.name),
            file: differing_bytes(&a.file, &b.file),
            sample_count: a.acceleration_cm_s2.len().abs_diff(b.acceleration_cm_s2.len()),
        }
    }
}

/// The number of bytes left in the two texts once their common start and end are removed.
fn differing_bytes(a: &str, b: &str) -> usize {
    let start = a.bytes().zip(b.bytes()).take_while(|(a, b)| a == b).count();
    let end = a.bytes().skip(start).rev().zip(b.bytes().skip(start).rev()).take_while(|(a, b)| a == b).count();
    a.len() + b.len() - 2 * (start + end)
}
