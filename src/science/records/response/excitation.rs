//! A record as the oscillators feel it: linear between samples, and zero after the last.

use std::ops::Range;

use crate::science::records::channel::raise_peak;

const SAMPLES_PER_REMAINING_PEAK: usize = 64;

/// Some intervals between samples, each divided into equal sub-steps.
pub struct Block {
    pub intervals: Range<usize>,
    pub sub_steps: usize,
}

/// The largest sizes of the ground's acceleration and of its rate of change, over the rest of a record.
#[derive(Clone, Copy, Default)]
pub struct RemainingPeaks {
    pub acceleration: f64,
    pub jerk: f64,
}

pub struct Excitation<'a> {
    samples: &'a [f64],
    /// The peaks from each [`SAMPLES_PER_REMAINING_PEAK`]th sample to the end.
    remaining_peaks: Vec<RemainingPeaks>,
}

impl<'a> Excitation<'a> {
    pub fn new(samples: &'a [f64], dt_s: f64) -> Self {
        let mut remaining_peaks = Vec::new();
        let mut acceleration = 0.0;
        let mut change = 0.0;
        let mut next_sample = 0.0;
        for chunk in samples.chunks(SAMPLES_PER_REMAINING_PEAK).rev() {
            for &sample in chunk.iter().rev() {
                raise_peak(&mut acceleration, sample);
                raise_peak(&mut change, next_sample - sample);
                next_sample = sample;
            }
            remaining_peaks.push(RemainingPeaks { acceleration, jerk: change / dt_s });
        }
        remaining_peaks.reverse();
        Self { samples, remaining_peaks }
    }

    pub fn sample(&self, index: usize) -> f64 {
        self.samples.get(index).copied().unwrap_or(0.0)
    }

    /// Peaks that the ground does not exceed from this sample on.
    pub fn remaining_peaks(&self, index: usize) -> RemainingPeaks {
        self.remaining_peaks.get(index / SAMPLES_PER_REMAINING_PEAK).copied().unwrap_or_default()
    }

    /// The acceleration at the ends of every sub-step of a block.
    pub fn during<'b>(&'b self, block: &Block, buffer: &'b mut Vec<f64>) -> &'b [f64] {
        let samples = block.intervals.start..=block.intervals.end;
        match self.samples.get(samples.clone()) {
            Some(recorded) if block.sub_steps == 1 => recorded,
            Some(recorded) => interpolate(recorded, block.sub_steps, buffer),
            None => {
                let padded: Vec<f64> = samples.map(|index| self.sample(index)).collect();
                interpolate(&padded, block.sub_steps, buffer)
            }
        }
    }
}

fn interpolate<'a>(samples: &[f64], sub_steps: usize, buffer: &'a mut Vec<f64>) -> &'a [f64] {
    let intervals = samples.len() - 1;
    let share = 1.0 / sub_steps as f64;
    buffer.resize(intervals * sub_steps + 1, 0.0);
    // There are only a few sub-steps, so the long loop goes inside.
    for sub_step in 0..sub_steps {
        for (acceleration, ends) in buffer[sub_step..].iter_mut().step_by(sub_steps).zip(samples.windows(2)) {
            *acceleration = ends[0] + (ends[1] - ends[0]) * share * sub_step as f64;
        }
    }
    buffer[intervals * sub_steps] = samples[intervals];
    buffer
}
