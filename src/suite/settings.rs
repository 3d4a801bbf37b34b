//! What a link holds about records.

use crate::choice::choices;
use crate::models::{Scenario, stochastic};

pub const MOST_SYNTHETIC: usize = 12;

choices! {
    /// A way to take several channels together.
    Combination {
        RotD50 = "rotd50" "RotD50",
        RotD100 = "rotd100" "RotD100",
        Geomean = "geomean" "Geometric mean",
        Larger = "larger" "Larger component",
        Mean = "mean" "Mean of the suite",
    }
}

impl Combination {
    pub fn is_rotated(self) -> bool {
        matches!(self, Self::RotD50 | Self::RotD100)
    }
}

/// A simulated record, as a link holds it.
#[derive(Clone, Debug, PartialEq)]
pub struct Synthetic {
    pub scenario: Scenario,
    pub seed: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct RecordSettings {
    pub synthetic: Vec<Synthetic>,
    pub scale: f64,
    /// Set where the damping slider is below the least that the models take.
    pub low_damping_percent: Option<f64>,
    pub combinations: Vec<Combination>,
    pub show_channels: bool,
    pub show_bounds: bool,
    /// The channel of the single-record views, counted from 1.
    pub channel: f64,
    /// The range over which the scale factor is fitted.
    pub fit_from_s: f64,
    pub fit_to_s: f64,
}

impl Default for RecordSettings {
    fn default() -> Self {
        Self {
            synthetic: Vec::new(),
            scale: 1.0,
            low_damping_percent: None,
            combinations: vec![Combination::RotD50],
            show_channels: true,
            show_bounds: false,
            channel: 1.0,
            fit_from_s: 0.2,
            fit_to_s: 2.0,
        }
    }
}

impl RecordSettings {
    /// Adds a record of this earthquake, with a seed that no other has.
    pub fn simulate(&mut self, scenario: &Scenario) {
        if self.synthetic.len() < MOST_SYNTHETIC {
            let seed = (1..).find(|&seed| self.synthetic.iter().all(|other| other.seed != seed)).unwrap_or(1);
            self.synthetic.push(Synthetic { scenario: stochastic::counterpart(scenario), seed });
        }
    }
}
