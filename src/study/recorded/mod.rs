//! Records in a study, in the stages that the page caches: their traces, then their spectra.

mod analysis;
mod bank;
mod curves;

pub use analysis::{Analysis, Plan, record_periods};
pub use bank::{Bank, Loaded, Oscillation, Sources, envelope};
pub use curves::{Energies, Kind, RecordCurve};

use crate::choice::choices;
use crate::models::Scenario;
use crate::spectrum::Damping;

pub const MOST_SYNTHETIC: usize = 12;

choices! {
    Combination {
        RotD50 = "rotd50" "RotD50",
        RotD100 = "rotd100" "RotD100",
        Geomean = "geomean" "Geometric mean",
        Larger = "larger" "Larger component",
        Mean = "mean" "Mean of the suite",
    }
}

impl Combination {
    fn is_rotated(self) -> bool {
        matches!(self, Self::RotD50 | Self::RotD100)
    }
}

/// A simulated record, as a link holds it.
#[derive(Clone, Copy, Debug, PartialEq)]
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

impl super::State {
    pub fn record_damping(&self) -> Damping {
        self.records.low_damping_percent.map_or(self.scenario.damping, Damping::from_percent)
    }

    /// Below the models' least damping, only records follow.
    pub fn set_damping(&mut self, percent: f64) {
        let least = super::fields::DAMPING.limits.0;
        self.scenario.damping = Damping::from_percent(percent.max(least));
        self.records.low_damping_percent = (percent < least).then_some(percent);
    }

    /// Adds a record of the sliders' scenario, with a seed that no other has.
    pub fn simulate_record(&mut self) {
        let synthetic = &mut self.records.synthetic;
        if synthetic.len() < MOST_SYNTHETIC {
            let seed = (1..).find(|seed| synthetic.iter().all(|other| other.seed != *seed)).unwrap_or(1);
            synthetic.push(Synthetic { scenario: self.scenario.simulated(), seed });
        }
    }
}
