//! The properties of a channel that do not depend on damping: its traces, peaks, Arias intensity and duration.

use serde::{Deserialize, Serialize};

use crate::base::digits::significant;
use crate::base::progress::Progress;
use crate::base::shared::Shared;
use crate::science::records::{
    Channel, Direction, GroundMotion, Processed, Processing, ProcessingError, ground_motion,
};
use crate::science::spectrum::{G_CM_S2, Quantity, Units};

/// An envelope has up to this many stretches, which is more than a plot has pixels across.
const ENVELOPE_STRETCHES: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct TracePoint {
    pub time_s: f64,
    pub value: f64,
}

/// Shortens a trace for drawing. It keeps the lowest and the highest sample of each stretch, in order of time.
pub fn envelope_from(start_s: f64, values: &[f64], dt_s: f64) -> Vec<TracePoint> {
    let length = values.len().div_ceil(ENVELOPE_STRETCHES).max(1);
    let mut samples = Vec::new();
    for (stretch_index, stretch) in values.chunks(length).enumerate() {
        let mut low = 0;
        let mut high = 0;
        for (index, &value) in stretch.iter().enumerate() {
            low = if value < stretch[low] { index } else { low };
            high = if value > stretch[high] { index } else { high };
        }
        let sample = |index: usize| TracePoint {
            time_s: start_s + (stretch_index * length + index) as f64 * dt_s,
            value: stretch[index],
        };
        samples.push(sample(low.min(high)));
        samples.extend((low != high).then(|| sample(low.max(high))));
    }
    samples
}

/// A channel's intensity measures and its significant duration.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measures {
    pub pga_g: f64,
    pub pgv_cm_s: f64,
    pub pgd_cm: f64,
    pub arias_cm_s: f64,
    /// The strong motion starts at 5% of the Arias intensity, and ends at 95%.
    pub strong_start_s: f64,
    pub strong_end_s: f64,
    pub duration_s: f64,
    /// Whether the displacement drifts, which may be an artefact of the baseline.
    pub drifts: bool,
}

impl Measures {
    fn of(motion: &GroundMotion, pad_s: f64) -> Self {
        Self {
            pga_g: motion.pga_cm_s2 / G_CM_S2,
            pgv_cm_s: motion.pgv_cm_s,
            pgd_cm: motion.pgd_cm,
            arias_cm_s: motion.arias_cm_s,
            strong_start_s: motion.strong_start_s - pad_s,
            strong_end_s: motion.strong_end_s - pad_s,
            duration_s: motion.duration_5_95_s(),
            drifts: motion.drifts(),
        }
    }

    pub fn scaled(self, factor: f64) -> Self {
        Self {
            pga_g: self.pga_g * factor,
            pgv_cm_s: self.pgv_cm_s * factor,
            pgd_cm: self.pgd_cm * factor,
            arias_cm_s: self.arias_cm_s * factor * factor,
            ..self
        }
    }

    pub fn describe(self, units: Units) -> String {
        let doubt = if self.drifts { " (it drifts, which may be an artefact of the baseline)" } else { "" };
        format!(
            "PGA {}, PGV {}, PGD {}{doubt}, Arias intensity {}, 5–95% duration {} s",
            Quantity::Psa.show(self.pga_g, units),
            Quantity::Psv.show(self.pgv_cm_s, units),
            Quantity::Sd.show(self.pgd_cm, units),
            Quantity::Psv.show(self.arias_cm_s, units),
            significant(self.duration_s, 3)
        )
    }
}

/// A channel with its measures, and the envelopes of its acceleration, velocity and displacement.
#[derive(Debug, Serialize, Deserialize)]
pub struct MeasuredChannel {
    pub channel: Shared<Channel>,
    /// The processing that made this channel from its original.
    pub processing: Processing,
    /// The length of the filter's pad before the original's start. Traces and measures keep the original's clock.
    pub pad_s: f64,
    pub measures: Measures,
    pub acceleration_cm_s2: Vec<TracePoint>,
    pub velocity_cm_s: Vec<TracePoint>,
    pub displacement_cm: Vec<TracePoint>,
}

impl MeasuredChannel {
    pub(super) async fn new(channel: Shared<Channel>, progress: &Progress) -> Self {
        Self::measure(channel, Processing::default(), 0.0, progress).await
    }

    pub(super) async fn processed(&self, processing: Processing, progress: &Progress) -> Result<Self, ProcessingError> {
        let Processed { channel, pad_s } = processing.apply(&self.channel, &progress.step(0, 2)).await?;
        Ok(Self::measure(Shared::new(channel), processing, pad_s, &progress.step(1, 2)).await)
    }

    async fn measure(channel: Shared<Channel>, processing: Processing, pad_s: f64, progress: &Progress) -> Self {
        let motion = ground_motion(&channel, progress).await;
        let trace = async |values: &[f64]| {
            progress.pause(1, 1).await;
            envelope_from(-pad_s, values, channel.dt_s)
        };
        let acceleration_cm_s2 = trace(&channel.acceleration_cm_s2).await;
        let velocity_cm_s = trace(&motion.velocity_cm_s).await;
        let displacement_cm = trace(&motion.displacement_cm).await;
        Self {
            channel,
            processing,
            pad_s,
            measures: Measures::of(&motion, pad_s),
            acceleration_cm_s2,
            velocity_cm_s,
            displacement_cm,
        }
    }

    pub fn is_vertical(&self) -> bool {
        self.channel.direction == Direction::Vertical
    }
}
