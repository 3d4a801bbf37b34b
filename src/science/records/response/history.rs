//! One oscillator's motion in time: where a point of the spectrum comes from.

use std::mem;

use serde::{Deserialize, Serialize};

use super::batch::{Batch, Vibration};
use super::excitation::{Block, Excitation};
use super::stepping::{Measurement, Sampling, measure};
use crate::base::progress::Progress;
use crate::science::records::Channel;
use crate::science::spectrum::Damping;

/// Bounds the memory of a history, and the time to draw it.
const MOST_POINTS: usize = 200_000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct History {
    pub dt_s: f64,
    /// Relative to the ground, from time 0 to one period after the record. Where there are too many steps
    /// to keep, each value is the one farthest from zero since the value before it.
    pub displacement_cm: Vec<f64>,
    /// With its sign; its size is SD.
    pub peak_cm: f64,
    pub peak_time_s: f64,
}

/// `None` for a period outside [`PERIOD_RANGE_S`](crate::science::records::PERIOD_RANGE_S).
pub async fn oscillator_history(
    channel: &Channel,
    period_s: f64,
    damping: Damping,
    progress: &Progress,
) -> Option<History> {
    let samples = &channel.acceleration_cm_s2;
    let sampling = Sampling { dt_s: channel.dt_s, samples: samples.len() };
    let ground = Excitation::new(samples, channel.dt_s);
    let start = |batch: &Batch| Recorder::new(batch, &ground, sampling.steps(period_s));
    measure(sampling, &[period_s], damping, progress, start).await.pop()
}

/// Records the first oscillator of a batch.
struct Recorder<'a> {
    ground: &'a Excitation<'a>,
    ground_buffer: Vec<f64>,
    vibration: Vibration,
    step_s: f64,
    steps_done: usize,
    steps_per_point: usize,
    history: History,
}

impl<'a> Recorder<'a> {
    fn new(batch: &Batch, ground: &'a Excitation<'a>, steps: usize) -> Self {
        let steps_per_point = steps.div_ceil(MOST_POINTS);
        Self {
            ground,
            ground_buffer: Vec::new(),
            vibration: Vibration::at_rest(batch, ground),
            step_s: batch.step_s,
            steps_done: 0,
            steps_per_point,
            history: History {
                dt_s: batch.step_s * steps_per_point as f64,
                displacement_cm: vec![0.0; 1 + steps.div_ceil(steps_per_point)],
                ..History::default()
            },
        }
    }
}

impl Measurement for Recorder<'_> {
    type Result = History;

    fn advance(&mut self, block: &Block) {
        let history = &mut self.history;
        self.vibration.advance(self.ground.during(block, &mut self.ground_buffer), |_, u| {
            let displacement_cm = u.as_array()[0];
            self.steps_done += 1;
            let point = &mut history.displacement_cm[self.steps_done.div_ceil(self.steps_per_point)];
            if displacement_cm.abs() > point.abs() {
                *point = displacement_cm;
            }
            if displacement_cm.abs() > history.peak_cm.abs() {
                history.peak_cm = displacement_cm;
                history.peak_time_s = self.steps_done as f64 * self.step_s;
            }
        });
    }

    fn is_final(&self, _place: usize, _sample: usize) -> bool {
        false
    }

    fn result(&mut self, _place: usize, _period_s: f64) -> History {
        mem::take(&mut self.history)
    }
}
