//! Runs oscillators of many periods through a record, by PEER's convention: at least ten steps a
//! period, and one period of free vibration after the end.

use std::ops::Range;

use super::lanes::LANES;
use super::oscillator::Bank;
use crate::progress::Progress;
use crate::records::PERIOD_RANGE_S;
use crate::records::order::ranked;
use crate::spectrum::Damping;

const STEPS_PER_PERIOD: f64 = 10.0;

/// Bounds the work. An oscillator that would need more is so stiff that it just follows the ground.
const MOST_PARTS: f64 = 64.0;

/// Keeps 10·dt/T = 2.0000000001 from taking three parts.
const ROUNDING: f64 = 1e-9;

const BLOCK_STEPS: usize = 512;
const BLOCKS_PER_PAUSE: usize = 64;

/// Steps of the oscillators, each of them one of `parts` equal parts of a step of the record.
pub struct Block {
    pub steps: Range<usize>,
    parts: usize,
}

impl Block {
    pub fn pieces(&self, most_steps: usize) -> impl Iterator<Item = Self> {
        let piece =
            move |start: usize| Self { steps: start..self.steps.end.min(start + most_steps), parts: self.parts };
        self.steps.clone().step_by(most_steps).map(piece)
    }

    /// The ground acceleration at both ends of every step; zero once the record is over.
    pub fn ground<'a>(&self, samples: &'a [f64], buffer: &'a mut Vec<f64>) -> &'a [f64] {
        if self.parts == 1 && self.steps.end < samples.len() {
            return &samples[self.steps.start..=self.steps.end];
        }
        buffer.resize(self.steps.len() + 1, 0.0);
        let (mut sample, mut part) = (self.steps.start / self.parts, self.steps.start % self.parts);
        let share = 1.0 / self.parts as f64;
        let mut filled = 0;
        while filled < buffer.len() {
            let [first, last] = [sample, sample + 1].map(|at| samples.get(at).copied().unwrap_or(0.0));
            while part < self.parts && filled < buffer.len() {
                buffer[filled] = first + (last - first) * share * part as f64;
                (part, filled) = (part + 1, filled + 1);
            }
            (sample, part) = (sample + 1, 0);
        }
        buffer
    }
}

/// What is measured while a bank of oscillators runs.
pub trait Observer {
    /// A new bank, which is to take this many steps.
    fn start(&mut self, bank: Bank, steps: usize);
    fn advance(&mut self, block: &Block);
    /// The oscillator in `lane`, which has the period at `index`, has rung out.
    fn finish(&mut self, lane: usize, index: usize);
}

pub struct Sweep {
    pub periods_s: Vec<f64>,
    damping: Damping,
    dt_s: f64,
    samples: usize,
}

impl Sweep {
    /// Periods outside [`PERIOD_RANGE_S`] are left out.
    pub fn new(periods_s: &[f64], damping: Damping, dt_s: f64, samples: usize) -> Self {
        let range = PERIOD_RANGE_S.start() * (1.0 - ROUNDING)..=PERIOD_RANGE_S.end() * (1.0 + ROUNDING);
        let periods_s = periods_s.iter().copied().filter(|period_s| range.contains(period_s)).collect();
        Self { periods_s, damping, dt_s, samples }
    }

    fn parts(&self, period_s: f64) -> usize {
        (STEPS_PER_PERIOD * self.dt_s / period_s - ROUNDING).ceil().clamp(1.0, MOST_PARTS) as usize
    }

    fn steps(&self, period_s: f64) -> usize {
        (self.samples + (period_s / self.dt_s - ROUNDING).ceil() as usize) * self.parts(period_s)
    }

    pub async fn run(&self, observer: &mut dyn Observer, progress: &Progress) {
        let ranked = ranked(&self.periods_s);
        let alike = ranked.chunk_by(|a, b| self.parts(a.0) == self.parts(b.0));
        let banks: Vec<&[(f64, usize)]> = alike.flat_map(|alike| alike.chunks(LANES)).collect();
        let steps_of = |members: &[(f64, usize)]| self.steps(members[members.len() - 1].0);
        let total_blocks = banks.iter().map(|members| steps_of(members) / BLOCK_STEPS + members.len()).sum();
        let mut blocks = 0;
        for members in banks {
            let periods_s: Vec<f64> = members.iter().map(|member| member.0).collect();
            let parts = self.parts(periods_s[0]);
            observer.start(Bank::new(&periods_s, self.damping, self.dt_s / parts as f64), steps_of(members));
            let mut done = 0;
            // Each stops at its own end, so that its result does not depend on its neighbours.
            for (lane, &(period_s, index)) in members.iter().enumerate() {
                let end = self.steps(period_s);
                while done < end {
                    let block = Block { steps: done..end.min(done + BLOCK_STEPS), parts };
                    observer.advance(&block);
                    done = block.steps.end;
                    blocks += 1;
                    if blocks % BLOCKS_PER_PAUSE == 0 {
                        progress.pause(blocks, total_blocks).await;
                    }
                }
                observer.finish(lane, index);
            }
        }
    }
}
