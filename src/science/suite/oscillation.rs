//! Oscillators' response histories, in a form that is cheap to read at any moment.

use serde::{Deserialize, Serialize};

use super::{MeasuredChannel, TracePoint, envelope_from};
use crate::base::progress::Progress;
use crate::science::records::{Bilinear, History, Hysteresis, oscillator_history, yielding_history};
use crate::science::spectrum::{Damping, Ordinate};

/// The buildings' periods are evenly spaced, so that the buildings stand evenly along a linear axis.
pub const BUILDING_PERIODS_S: [f64; 6] = [0.5, 1.0, 1.5, 2.0, 2.5, 3.0];

/// The oscillators that a view follows.
#[derive(Debug, Serialize, Deserialize)]
pub enum Oscillations {
    AtCursor(Box<Oscillation>),
    /// One oscillator at each of [`BUILDING_PERIODS_S`].
    Buildings(Vec<Oscillation>),
}

/// One oscillator's response in time, as recorded, before any scale factor.
#[derive(Debug, Serialize, Deserialize)]
pub struct Oscillation {
    pub period_s: f64,
    pub damping: Damping,
    pub history: History,
    /// The hysteresis is present only for an inelastic oscillator.
    pub hysteresis: Option<Hysteresis>,
    /// The time of the history's first point, which a filter's pad puts before 0.
    start_s: f64,
    /// The envelope of the history.
    pub displacement_cm: Vec<TracePoint>,
    /// The size of the largest displacement up to each point of the history.
    running_peak_cm: Vec<f64>,
}

/// An oscillator at one moment.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Sway {
    /// The signed displacement, relative to the ground.
    pub now_cm: f64,
    /// The size of the largest displacement so far.
    pub peak_cm: f64,
}

impl Oscillation {
    /// Computes the response history. Returns `None` for a period at which records are not analysed.
    pub async fn of(
        measured: &MeasuredChannel,
        period_s: f64,
        damping: Damping,
        yielding: Option<Bilinear>,
        progress: &Progress,
    ) -> Option<Self> {
        let channel = &measured.channel;
        let start_s = -measured.pad_s;
        let (history, hysteresis) = match yielding {
            Some(structure) => yielding_history(channel, period_s, structure, progress)
                .await
                .map(|(history, hysteresis)| (history, Some(hysteresis)))?,
            None => (oscillator_history(channel, period_s, damping, progress).await?, None),
        };
        let displacement_cm = envelope_from(start_s, &history.displacement_cm, history.dt_s);
        let raise = |peak_cm: &mut f64, now_cm: &f64| {
            *peak_cm = peak_cm.max(now_cm.abs());
            Some(*peak_cm)
        };
        let running_peak_cm = history.displacement_cm.iter().scan(0.0, raise).collect();
        Some(Self { period_s, damping, history, hysteresis, start_s, displacement_cm, running_peak_cm })
    }

    pub fn sd_cm(&self) -> f64 {
        self.history.peak_cm.abs()
    }

    pub fn peak_time_s(&self) -> f64 {
        self.start_s + self.history.peak_time_s
    }

    pub fn stiffness_g_per_cm(&self) -> f64 {
        Ordinate::from_sd(self.period_s, 1.0).psa_g()
    }

    /// The index of the history's last point at or before `time_s`.
    pub fn index_at(&self, time_s: f64) -> usize {
        (((time_s - self.start_s) / self.history.dt_s + 1e-6) as usize).min(self.history.displacement_cm.len() - 1)
    }

    /// The permanent displacement: where the oscillator would stand if it were unloaded at `time_s`.
    pub fn drift_cm(&self, hysteresis: &Hysteresis, time_s: f64) -> f64 {
        let index = self.index_at(time_s);
        self.history.displacement_cm[index] - hysteresis.force_g[index] / self.stiffness_g_per_cm()
    }

    pub fn end_s(&self) -> f64 {
        self.start_s + (self.history.displacement_cm.len() - 1) as f64 * self.history.dt_s
    }

    /// The displacement is interpolated, so that slow motion is smooth. Beyond the history, its end values are held.
    pub fn at(&self, time_s: f64) -> Sway {
        let points_cm = &self.history.displacement_cm;
        let last = points_cm.len() - 1;
        let position = ((time_s - self.start_s) / self.history.dt_s).clamp(0.0, last as f64);
        let before = position as usize;
        let after = (before + 1).min(last);
        let now_cm = points_cm[before] + position.fract() * (points_cm[after] - points_cm[before]);
        Sway { now_cm, peak_cm: self.running_peak_cm[before].max(now_cm.abs()) }
    }
}
