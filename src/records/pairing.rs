//! Which channels are the two horizontal components of one recording.

use std::cmp::Ordering;

use super::direction::sensor_in;
use super::{Channel, Direction};

/// How far from a right angle the channels of a default pair may be.
const MOST_SKEW_DEGREES: f64 = 5.0;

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

/// The angle between two lines of motion, from 0° to 90°, or `None` if it is not known. Axes are taken to be of one
/// sensor.
pub fn angle_between(a: Direction, b: Direction) -> Option<f64> {
    use Direction::*;
    match (a, b) {
        (Unknown, _) | (_, Unknown) => None,
        (Azimuth(a), Azimuth(b)) => {
            let degrees = (a - b).abs() % 180.0;
            Some(degrees.min(180.0 - degrees))
        }
        (Vertical, Vertical) | (FirstAxis, FirstAxis) | (SecondAxis, SecondAxis) => Some(0.0),
        (Vertical, _) | (_, Vertical) | (FirstAxis, SecondAxis) | (SecondAxis, FirstAxis) => Some(90.0),
        _ => None,
    }
}

pub fn is_right_angle(degrees: f64) -> bool {
    degrees >= 90.0 - MOST_SKEW_DEGREES
}

/// The default pairs: horizontals of one recording at right angles. The channels' order does not decide which pair.
pub fn pairs<'a>(channels: impl IntoIterator<Item = &'a Channel>) -> Vec<Pair> {
    let mut candidates: Vec<(usize, &Channel)> =
        channels.into_iter().enumerate().filter(|(_, channel)| channel.direction != Direction::Vertical).collect();
    candidates.sort_by(|(_, a), (_, b)| by_content(a, b));

    let mut possible = Vec::new();
    for (place, &(a_index, a)) in candidates.iter().enumerate() {
        let recording_size = candidates.iter().filter(|(_, other)| other.recording == a.recording).count();
        for &(b_index, b) in &candidates[place + 1..] {
            if are_partners(a, b, recording_size == 2) {
                possible.push((Unlikeness::of(a, b), Pair::new(a_index, b_index)));
            }
        }
    }
    // The sort is stable, so ties stay in the order of their content.
    possible.sort_by_key(|&(unlikeness, _)| unlikeness);

    let mut pairs: Vec<Pair> = Vec::new();
    for (_, pair) in possible {
        if !pairs.iter().any(|taken| taken.contains(pair.first) || taken.contains(pair.second)) {
            pairs.push(pair);
        }
    }
    pairs.sort_by_key(|pair| pair.first);
    pairs
}

fn by_content(a: &Channel, b: &Channel) -> Ordering {
    let by_direction = || a.direction.to_string().cmp(&b.direction.to_string());
    let by_samples = || a.acceleration_cm_s2.partial_cmp(&b.acceleration_cm_s2).unwrap_or(Ordering::Equal);
    (&a.name, &a.file).cmp(&(&b.name, &b.file)).then_with(by_direction).then_with(by_samples)
}

/// `are_alone` if their recording has no other channel that could be horizontal.
fn are_partners(a: &Channel, b: &Channel, are_alone: bool) -> bool {
    let sensors_differ = || sensor_in(&a.name).zip(sensor_in(&b.name)).is_some_and(|(a, b)| a != b);
    if a.recording != b.recording || !a.has_step_of(b) || sensors_differ() {
        return false;
    }
    match angle_between(a.direction, b.direction) {
        Some(degrees) => is_right_angle(degrees),
        // Channels of the same name are one file opened twice.
        None => are_alone && a.name != b.name,
    }
}

/// The two channels of one sensor differ least: `roof x` goes with `roof y`, not `base y`. Earlier fields count first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Unlikeness {
    name: usize,
    file: usize,
    sample_count: usize,
}

impl Unlikeness {
    fn of(a: &Channel, b: &Channel) -> Self {
        Self {
            name: differing_bytes(&a.name, &b.name),
            file: differing_bytes(&a.file, &b.file),
            sample_count: a.acceleration_cm_s2.len().abs_diff(b.acceleration_cm_s2.len()),
        }
    }
}

/// What is left of both texts without their common start and end.
fn differing_bytes(a: &str, b: &str) -> usize {
    let start = a.bytes().zip(b.bytes()).take_while(|(a, b)| a == b).count();
    let end = a.bytes().skip(start).rev().zip(b.bytes().skip(start).rev()).take_while(|(a, b)| a == b).count();
    a.len() + b.len() - 2 * (start + end)
}
