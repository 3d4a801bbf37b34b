//! The open and the simulated channels, each with what does not depend on damping.

use super::Synthetic;
use crate::digits::significant;
use crate::models::stochastic::Setting;
use crate::progress::Progress;
use crate::records::{Channel, GroundMotion, History, ground_motion, oscillator_history};
use crate::simulate::Column;
use crate::spectrum::{Damping, G_CM_S2, Quantity, Units};
use crate::study::{Files, Shared, State};

/// More than a plot has pixels across.
const BUCKETS: usize = 2000;

type Trace = Vec<(f64, f64)>;

/// A trace short enough to draw: the lowest and the highest sample of each stretch, in order of time.
pub fn envelope(values: &[f64], dt_s: f64) -> Trace {
    let length = values.len().div_ceil(BUCKETS).max(1);
    let mut points = Vec::new();
    for (bucket, stretch) in values.chunks(length).enumerate() {
        let (mut low, mut high) = (0, 0);
        for (index, &value) in stretch.iter().enumerate() {
            low = if value < stretch[low] { index } else { low };
            high = if value > stretch[high] { index } else { high };
        }
        let point = |index: usize| ((bucket * length + index) as f64 * dt_s, stretch[index]);
        points.push(point(low.min(high)));
        points.extend((low != high).then(|| point(low.max(high))));
    }
    points
}

#[derive(Debug)]
pub struct Loaded {
    pub channel: Shared<Channel>,
    /// Without its traces, of which only the envelopes are kept.
    pub motion: GroundMotion,
    pub drifts: bool,
    /// Acceleration in cm/s², velocity in cm/s and displacement in cm.
    pub traces: [Trace; 3],
}

impl Loaded {
    async fn new(channel: Shared<Channel>, progress: &Progress) -> Self {
        let motion = ground_motion(&channel, progress).await;
        let mut traces: [Trace; 3] = Default::default();
        for (trace, values) in
            traces.iter_mut().zip([&channel.acceleration_cm_s2, &motion.velocity_cm_s, &motion.displacement_cm])
        {
            *trace = envelope(values, channel.dt_s);
            progress.pause(1, 1).await;
        }
        let drifts = motion.drifts();
        Self {
            channel,
            traces,
            drifts,
            motion: GroundMotion { velocity_cm_s: Vec::new(), displacement_cm: Vec::new(), ..motion },
        }
    }

    /// PGA in g, PGV in cm/s and PGD in cm.
    pub fn peaks(&self, scale: f64) -> [f64; 3] {
        [self.motion.pga_cm_s2 / G_CM_S2, self.motion.pgv_cm_s, self.motion.pgd_cm].map(|peak| peak * scale)
    }

    /// Its peaks, Arias intensity and duration, in words.
    pub fn measures(&self, scale: f64, units: Units) -> String {
        let [pga, pgv, pgd] = self.peaks(scale);
        let doubt = if self.drifts { " (it drifts, which may be an artefact of the baseline)" } else { "" };
        format!(
            "PGA {}, PGV {}, PGD {}{doubt}, Arias intensity {}, 5–95% duration {} s",
            Quantity::Psa.show(pga, units),
            Quantity::Psv.show(pgv, units),
            Quantity::Sd.show(pgd, units),
            Quantity::Psv.show(self.motion.arias_cm_s * scale * scale, units),
            significant(self.motion.duration_5_95_s(), 3)
        )
    }

    pub async fn oscillation(&self, period_s: f64, damping: Damping, progress: &Progress) -> Option<Oscillation> {
        let history = oscillator_history(&self.channel, period_s, damping, progress).await?;
        let trace = envelope(&history.displacement_cm, history.dt_s);
        Some(Oscillation { period_s, damping, history, trace })
    }
}

/// One oscillator's response in time.
#[derive(Debug)]
pub struct Oscillation {
    pub period_s: f64,
    pub damping: Damping,
    pub history: History,
    pub trace: Trace,
}

/// All that a [`Bank`] depends on.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sources {
    channels: Vec<Shared<Channel>>,
    pairs: Vec<(usize, usize)>,
    synthetic: Vec<Synthetic>,
    column: Option<Shared<Column>>,
}

impl Sources {
    pub fn of(state: &State, files: &Files) -> Self {
        let synthetic = state.records.synthetic.clone();
        let column = files.column.clone().filter(|_| !synthetic.is_empty());
        Self { channels: files.channels.clone(), pairs: files.pairs.clone(), synthetic, column }
    }

    pub fn is_empty(&self) -> bool {
        self.channels.is_empty() && self.synthetic.is_empty()
    }

    pub async fn load(self, progress: &Progress) -> Bank {
        let count = self.channels.len() + self.synthetic.len();
        let mut bank = Bank { pairs: self.pairs, ..Bank::default() };
        for channel in self.channels {
            bank.loaded.push(Loaded::new(channel, &progress.step(bank.loaded.len(), count)).await);
        }
        for (index, Synthetic { scenario, seed }) in self.synthetic.into_iter().enumerate() {
            let (setting, share) =
                (Setting::of(&scenario, self.column.as_deref()), progress.step(bank.loaded.len(), count));
            match setting
                .at(scenario.magnitude, scenario.distance_km)
                .accelerogram(seed.into(), &share.step(0, 2))
                .await
            {
                Ok(channel) => bank.loaded.push(Loaded::new(Shared::new(channel), &share.step(1, 2)).await),
                Err(error) => bank.failures.push((index, error.to_string())),
            }
        }
        bank
    }
}

/// The opened channels, then the simulated ones.
#[derive(Debug, Default)]
pub struct Bank {
    pub loaded: Vec<Loaded>,
    pub pairs: Vec<(usize, usize)>,
    /// The simulations that gave no record, by their place among the simulations, and why.
    pub failures: Vec<(usize, String)>,
}

impl Bank {
    /// The place of the channel that the single-record views show.
    pub fn chosen(&self, state: &State) -> usize {
        (state.records.channel as usize).min(self.loaded.len()).saturating_sub(1)
    }
}
