//! Takes oscillators through a record, from rest until its last sample.
//!
//! An oscillator that yields is the same as its elastic twin until the first yield. After the last, it differs only
//! by an offset and a free vibration. So the twin's run tells where each weaker one need start, and when it may stop.

use super::step::{Lanes, Oscillators, YieldingMotion};
use crate::base::progress::Progress;
use crate::science::records::Channel;

const INTERVALS_PER_BLOCK: usize = 64;
const STEPS_PER_PAUSE: usize = 1 << 16;
/// Smaller accelerations, as shares of PGA, are taken as zero. Subnormal numbers are many times slower.
const NEGLIGIBLE: f64 = 1e-12;

/// A record in units of its PGA.
pub struct UnitRecord {
    samples: Vec<f32>,
    pub pga_cm_s2: f64,
}

/// The elastic twins at the start of a block.
#[derive(Clone, Copy, Default)]
pub struct Checkpoint {
    x: Lanes,
    v: Lanes,
    pub peak_before: Lanes,
    peak_after: Lanes,
}

/// Free vibration only loses energy, so it stays within the displacement that would store all of it.
fn amplitude(x: Lanes, v: Lanes, oscillators: &Oscillators) -> Lanes {
    let moving = v / oscillators.theta;
    (x * x + moving * moving).sqrt()
}

impl Checkpoint {
    /// One oscillator's, in every lane.
    pub fn of_lane(&self, lane: usize) -> Self {
        let [x, v, peak_before, peak_after] =
            [self.x, self.v, self.peak_before, self.peak_after].map(|values| Lanes::splat(values.as_array()[lane]));
        Self { x, v, peak_before, peak_after }
    }

    /// The most that the twins could reach, if the ground stood still from here on.
    pub fn free_swing(&self, twins: &Oscillators) -> Lanes {
        amplitude(self.x, self.v, twins)
    }

    /// Whether these oscillators can neither yield again nor pass their peaks.
    fn settles(&self, oscillators: &Oscillators, motion: &YieldingMotion) -> bool {
        let force = oscillators.force(motion);
        let elastic_share = 1.0 - oscillators.hardening;
        let most_force = self.peak_after + amplitude(force - self.x, motion.v - self.v, oscillators);
        let most_z = (motion.z - force * elastic_share).abs() + most_force * elastic_share;
        let most_x = (motion.x - force).abs() + most_force;
        (most_z.simd_le(oscillators.limit) & most_x.simd_le(motion.peak)).all()
    }
}

impl UnitRecord {
    pub fn of(channel: &Channel) -> Self {
        let pga_cm_s2 = channel.pga_cm_s2();
        let share = |&cm_s2: &f64| if cm_s2.abs() < NEGLIGIBLE * pga_cm_s2 { 0.0 } else { (cm_s2 / pga_cm_s2) as f32 };
        Self { samples: channel.acceleration_cm_s2.iter().map(share).collect(), pga_cm_s2 }
    }

    pub fn blocks(&self) -> usize {
        (self.samples.len() - 1).div_ceil(INTERVALS_PER_BLOCK)
    }

    /// Neighbouring blocks share a sample. It pauses if enough steps have passed.
    pub async fn block(&self, index: usize, oscillators: &Oscillators, progress: &Progress) -> &[f32] {
        let blocks_per_pause = STEPS_PER_PAUSE / (INTERVALS_PER_BLOCK * oscillators.sub_steps());
        if (index + 1).is_multiple_of(blocks_per_pause) {
            progress.pause(0, 1).await;
        }
        let start = index * INTERVALS_PER_BLOCK;
        &self.samples[start..self.samples.len().min(start + INTERVALS_PER_BLOCK + 1)]
    }

    /// A checkpoint before each block, and one at the end.
    pub async fn elastic(&self, oscillators: &Oscillators, progress: &Progress) -> Vec<Checkpoint> {
        let mut checkpoints = vec![Checkpoint::default(); self.blocks() + 1];
        let mut motion = YieldingMotion::default();
        for index in 0..self.blocks() {
            let samples = self.block(index, oscillators, progress).await;
            motion.peak = Lanes::ZERO;
            oscillators.advance(&mut motion, samples);
            checkpoints[index].peak_after = motion.peak;
            let peak_before = checkpoints[index].peak_before.fast_max(motion.peak);
            checkpoints[index + 1] = Checkpoint { x: motion.x, v: motion.v, peak_before, peak_after: Lanes::ZERO };
        }
        for index in (0..self.blocks()).rev() {
            checkpoints[index].peak_after = checkpoints[index].peak_after.fast_max(checkpoints[index + 1].peak_after);
        }
        checkpoints
    }

    /// The peaks of oscillators that yield at `yield_x`, given the checkpoints of their elastic twins.
    pub async fn peaks(
        &self,
        twins: &Oscillators,
        elastic: &[Checkpoint],
        yield_x: Lanes,
        progress: &Progress,
    ) -> Lanes {
        let oscillators = twins.yielding_at(yield_x);
        let first = elastic.partition_point(|at| at.peak_before.simd_le(yield_x).all()).saturating_sub(1);
        let Checkpoint { x, v, peak_before, .. } = elastic[first];
        let mut motion = YieldingMotion { x, v, z: x * (1.0 - oscillators.hardening), peak: peak_before };
        for (index, next) in elastic.iter().skip(1).enumerate().skip(first) {
            oscillators.advance(&mut motion, self.block(index, &oscillators, progress).await);
            if next.settles(&oscillators, &motion) {
                break;
            }
        }
        motion.peak
    }
}
