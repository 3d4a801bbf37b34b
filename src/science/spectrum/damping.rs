//! A damping ratio that cannot be mistaken for its percentage.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct Damping {
    percent: f64,
}

impl Damping {
    /// The damping that empirical models and building codes are written for.
    pub const STANDARD: Self = Self::from_percent(5.0);

    pub const fn from_percent(percent: f64) -> Self {
        Self { percent }
    }

    pub const fn percent(self) -> f64 {
        self.percent
    }

    pub const fn fraction(self) -> f64 {
        self.percent / 100.0
    }
}
