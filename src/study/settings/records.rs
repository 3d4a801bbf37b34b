//! What a link holds about records.

use crate::base::id::Id;
use crate::science::models::{Distance, Scenario, stochastic};
use crate::science::suite::{Combination, MeasuredChannel, Suite, SuiteMeasure, Synthetic, Treatment};

/// The shortest distance in the stochastic model's range.
const NEAREST_SIMULATED_KM: f64 = 10.0;
pub const MOST_SYNTHETIC: usize = 24;
const PAIRS_IN_A_SUITE: usize = 11;

/// A simulated record, which the link holds as one `sim`.
#[derive(Clone, Debug)]
pub struct SimulatedRecord {
    pub id: Id,
    pub synthetic: Synthetic,
    pub treatment: Treatment,
}

impl SimulatedRecord {
    pub fn new(synthetic: Synthetic, treatment: Treatment) -> Self {
        Self { id: Id::unique(), synthetic, treatment }
    }
}

/// A link holds no ids, so they take no part in equality.
impl PartialEq for SimulatedRecord {
    fn eq(&self, other: &Self) -> bool {
        self.synthetic == other.synthetic && self.treatment == other.treatment
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct RecordSettings {
    pub synthetic: Vec<SimulatedRecord>,
    /// A scale factor that multiplies every record's own factor.
    pub scale: f64,
    /// The damping of records, if the slider is below the lowest damping that the models take.
    pub low_damping_percent: Option<f64>,
    pub combinations: Vec<Combination>,
    pub show_channels: bool,
    pub show_bounds: bool,
    /// The channel of the single-record views, counted from 1.
    pub channel: usize,
    /// The typed ends of the period range over which the suite is scaled. An end that is `None` follows the cursor.
    pub fit_from_s: Option<f64>,
    pub fit_to_s: Option<f64>,
    /// The id of the curve that the suite is scaled to. If it is empty, `Evaluation::target` chooses one.
    pub target: String,
    pub measure: SuiteMeasure,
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
            channel: 1,
            fit_from_s: None,
            fit_to_s: None,
            target: String::new(),
            measure: SuiteMeasure::default(),
        }
    }
}

impl RecordSettings {
    /// Adds a record of this earthquake, with a seed that no other has.
    fn add_synthetic(&mut self, scenario: &Scenario, is_pair: bool) {
        if self.synthetic.len() < MOST_SYNTHETIC {
            let seed = (1..).find(|&seed| self.synthetic.iter().all(|other| other.synthetic.seed != seed)).unwrap_or(1);
            let mut simulated = stochastic::counterpart(scenario);
            // A site can be 0 km from a rupture's projection, but a point source's motion is unbounded at 0 km.
            if scenario.model.distance != Distance::Hypocentre {
                simulated.distance_km = simulated.distance_km.max(NEAREST_SIMULATED_KM);
            }
            let synthetic = Synthetic { scenario: simulated, seed, is_pair };
            self.synthetic.push(SimulatedRecord::new(synthetic, Treatment::default()));
        }
    }

    pub fn simulate(&mut self, scenario: &Scenario) {
        self.add_synthetic(scenario, false);
    }

    /// Simulates a suite of horizontal pairs, which replaces any suite that was simulated before.
    pub fn simulate_suite(&mut self, scenario: &Scenario) {
        self.synthetic.retain(|record| !record.synthetic.is_pair);
        (0..PAIRS_IN_A_SUITE).for_each(|_| self.add_synthetic(scenario, true));
    }
}

impl Suite {
    /// The index of the channel that the single-record views show.
    pub fn chosen_index(&self, settings: &RecordSettings) -> usize {
        settings.channel.min(self.channels.len()).saturating_sub(1)
    }

    pub fn chosen(&self, settings: &RecordSettings) -> Option<&MeasuredChannel> {
        self.channels.get(self.chosen_index(settings)).map(|channel| &**channel)
    }
}
