//! Steps oscillators of many periods through a record, by PEER's convention: at least ten steps a period,
//! and one period of free vibration after the end.

use super::batch::{BATCH_SIZE, Batch};
use super::excitation::Block;
use crate::base::progress::Progress;
use crate::science::records::PERIOD_RANGE_S;
use crate::science::spectrum::Damping;

const STEPS_PER_PERIOD: f64 = 10.0;

/// Bounds the work. An oscillator that would need more is so stiff that it just follows the ground.
const MOST_SUB_STEPS: f64 = 64.0;

/// Keeps 10·dt/T = 2.0000000001 from asking for three sub-steps.
const ROUNDING: f64 = 1e-9;

/// After each block, a measurement is asked whether it needs any more.
const STEPS_PER_BLOCK: usize = 512;
const BLOCKS_PER_PAUSE: usize = 64;

/// What is measured as one batch of oscillators goes through a record.
pub trait Measurement {
    type Result;

    fn advance(&mut self, block: &Block);

    /// Whether nothing from this sample on can change the result of the oscillator at this place in the batch.
    /// Most records end in a long, weak coda, which then need not be computed.
    fn is_final(&self, place: usize, sample: usize) -> bool;

    /// Called as soon as that result is final, or the oscillator has taken its last step.
    fn result(&mut self, place: usize, period_s: f64) -> Self::Result;
}

/// The time axis of a record.
#[derive(Clone, Copy)]
pub struct Sampling {
    pub dt_s: f64,
    pub samples: usize,
}

impl Sampling {
    /// How many steps the oscillator of this period takes in all.
    pub fn steps(self, period_s: f64) -> usize {
        self.intervals(period_s) * self.sub_steps(period_s)
    }

    /// The record's intervals of `dt_s`, and those of one period of free vibration.
    fn intervals(self, period_s: f64) -> usize {
        self.samples + (period_s / self.dt_s - ROUNDING).ceil() as usize
    }

    fn sub_steps(self, period_s: f64) -> usize {
        (STEPS_PER_PERIOD * self.dt_s / period_s - ROUNDING).ceil().clamp(1.0, MOST_SUB_STEPS) as usize
    }
}

/// The result at each period within [`PERIOD_RANGE_S`], in the order given. `start` begins the measurement of
/// each batch.
pub async fn measure<M: Measurement>(
    sampling: Sampling,
    periods_s: &[f64],
    damping: Damping,
    progress: &Progress,
    start: impl Fn(&Batch) -> M,
) -> Vec<M::Result> {
    let periods = sorted_periods(sampling, periods_s);
    let batches: Vec<&[Period]> =
        periods.chunk_by(|a, b| a.sub_steps == b.sub_steps).flat_map(|alike| alike.chunks(BATCH_SIZE)).collect();
    let total_blocks = batches.iter().map(|batch| blocks_of(batch)).sum();

    let mut results = Vec::with_capacity(periods.len());
    let mut blocks_computed = 0;
    let mut blocks_of_earlier_batches = 0;
    for batch in batches {
        let sub_steps = batch[0].sub_steps;
        let periods_s: Vec<f64> = batch.iter().map(|period| period.period_s).collect();
        let mut measurement = start(&Batch::new(&periods_s, damping, sampling.dt_s / sub_steps as f64));
        let mut intervals_done = 0;
        // Each oscillator is read at its own end, so that its result does not depend on the rest of its batch.
        for (place, period) in batch.iter().enumerate() {
            while intervals_done < period.intervals && !measurement.is_final(place, intervals_done) {
                let end = period.intervals.min(intervals_done + STEPS_PER_BLOCK / sub_steps);
                measurement.advance(&Block { intervals: intervals_done..end, sub_steps });
                intervals_done = end;
                blocks_computed += 1;
                if blocks_computed % BLOCKS_PER_PAUSE == 0 {
                    let blocks_done = blocks_of_earlier_batches + intervals_done * sub_steps / STEPS_PER_BLOCK;
                    progress.pause(blocks_done, total_blocks).await;
                }
            }
            results.push((period.given_at, measurement.result(place, period.period_s)));
        }
        blocks_of_earlier_batches += blocks_of(batch);
    }
    results.sort_by_key(|&(given_at, _)| given_at);
    results.into_iter().map(|(_, result)| result).collect()
}

struct Period {
    period_s: f64,
    /// Its index among the caller's periods.
    given_at: usize,
    intervals: usize,
    sub_steps: usize,
}

/// The length of a batch's work, which is that of its longest period.
fn blocks_of(batch: &[Period]) -> usize {
    batch.last().map_or(0, |longest| (longest.intervals * longest.sub_steps).div_ceil(STEPS_PER_BLOCK))
}

/// From the shortest to the longest, which brings together those with the same number of sub-steps.
fn sorted_periods(sampling: Sampling, periods_s: &[f64]) -> Vec<Period> {
    let allowed = PERIOD_RANGE_S.start() * (1.0 - ROUNDING)..=PERIOD_RANGE_S.end() * (1.0 + ROUNDING);
    let mut periods: Vec<Period> = (periods_s.iter().enumerate())
        .filter(|(_, period_s)| allowed.contains(period_s))
        .map(|(given_at, &period_s)| Period {
            period_s,
            given_at,
            intervals: sampling.intervals(period_s),
            sub_steps: sampling.sub_steps(period_s),
        })
        .collect();
    periods.sort_by(|a, b| a.period_s.total_cmp(&b.period_s));
    periods
}
