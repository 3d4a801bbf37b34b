//! A pair: the two horizontal components of one recording.

use serde::{Deserialize, Serialize};

use super::Direction;

/// How far from a right angle the channels of a default pair may be.
const MOST_SKEW_DEGREES: f64 = 5.0;

/// The two horizontal channels of one recording, by their places in a list.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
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
