//! One oscillator's motion in time: where a point of the spectrum comes from.

use super::oscillator::Bank;
use super::sweep::{Block, Observer, Sweep};
use crate::progress::Progress;
use crate::records::Channel;
use crate::spectrum::Damping;

const MOST_POINTS: usize = 200_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct History {
    pub dt_s: f64,
    /// Relative to the ground, from time 0 to one period after the record. Where there are too many steps
    /// to keep, each value is the one farthest from zero since the value before it.
    pub displacement_cm: Vec<f64>,
    /// With its sign; its size is SD.
    pub peak_cm: f64,
    pub peak_time_s: f64,
}

/// `None` for a period outside [`PERIOD_RANGE_S`](crate::records::PERIOD_RANGE_S).
pub async fn oscillator_history(
    channel: &Channel,
    period_s: f64,
    damping: Damping,
    progress: &Progress,
) -> Option<History> {
    let samples = &channel.acceleration_cm_s2;
    let sweep = Sweep::new(&[period_s], damping, channel.dt_s, samples.len());
    let mut recorder = Recorder { samples, ..Recorder::default() };
    sweep.run(&mut recorder, progress).await;
    (!sweep.periods_s.is_empty()).then_some(recorder.history)
}

#[derive(Default)]
struct Recorder<'a> {
    samples: &'a [f64],
    buffer: Vec<f64>,
    bank: Bank,
    steps_per_point: usize,
    history: History,
}

impl Observer for Recorder<'_> {
    fn start(&mut self, bank: Bank, steps: usize) {
        self.steps_per_point = steps.div_ceil(MOST_POINTS);
        self.history.dt_s = bank.step_s * self.steps_per_point as f64;
        self.history.displacement_cm = vec![0.0; 1 + steps.div_ceil(self.steps_per_point)];
        self.bank = bank;
    }

    fn advance(&mut self, block: &Block) {
        let (history, step_s) = (&mut self.history, self.bank.step_s);
        self.bank.advance(block.ground(self.samples, &mut self.buffer), |step, displacement| {
            let (step, value) = (block.steps.start + step, displacement.get(0));
            let point = &mut history.displacement_cm[1 + step / self.steps_per_point];
            if value.abs() > point.abs() {
                *point = value;
            }
            if value.abs() > history.peak_cm.abs() {
                (history.peak_cm, history.peak_time_s) = (value, (step + 1) as f64 * step_s);
            }
        });
    }

    fn finish(&mut self, _lane: usize, _index: usize) {}
}
