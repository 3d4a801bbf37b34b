//! Intervals of numbers: closed spans, and ranges whose ends may be left open.

use std::fmt;

use serde::{Deserialize, Serialize};

/// The numbers from `low` to `high`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Span {
    pub low: f64,
    pub high: f64,
}

impl Span {
    pub const fn new(low: f64, high: f64) -> Self {
        Self { low, high }
    }

    /// The smallest span that holds all the values, or `None` if there are no values.
    pub fn around(values: impl IntoIterator<Item = f64>) -> Option<Self> {
        values.into_iter().map(|value| Self::new(value, value)).reduce(Self::union)
    }

    pub fn union(self, other: Self) -> Self {
        Self::new(self.low.min(other.low), self.high.max(other.high))
    }

    pub fn contains(self, value: f64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    pub fn clamp(self, value: f64) -> f64 {
        value.clamp(self.low, self.high)
    }

    pub fn length(self) -> f64 {
        self.high - self.low
    }

    /// The span's length on a logarithmic scale, in decades.
    pub fn decades(self) -> f64 {
        (self.high / self.low).log10()
    }

    pub fn middle(self) -> f64 {
        (self.low + self.high) / 2.0
    }

    pub fn ends(self) -> [f64; 2] {
        [self.low, self.high]
    }
}

/// A span is written as "0.5–10".
impl fmt::Display for Span {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}–{}", self.low, self.high)
    }
}

/// The ends that a user has given a range. Either may be left open.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Ends {
    pub low: Option<f64>,
    pub high: Option<f64>,
}

impl Ends {
    /// Closes the range, taking each open end from `usual`.
    pub fn or(self, usual: Span) -> Span {
        Span::new(self.low.unwrap_or(usual.low), self.high.unwrap_or(usual.high))
    }
}

/// The axis limits that a user has set on a chart, in the units of the axes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Limits {
    pub x: Ends,
    pub y: Ends,
}

impl Limits {
    pub fn are_set(self) -> bool {
        self != Self::default()
    }
}
