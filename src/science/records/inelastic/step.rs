//! ü + 2ζω u̇ + f = −a by Newmark's average acceleration, which needs no iteration for a bilinear f.
//!
//! Time is counted in steps, accelerations in PGA, and both displacements and forces in PGA/ω². With θ = ωh, the
//! equation is then x″ + 2ζθ x′ + θ²(αx + z) = −θ²a, where z is the part of the force that yields. Everything is
//! near 1 and is advanced by its increment, so single precision is enough, and twice as many fit in a vector.

use std::array;
use std::f64::consts::TAU;

use super::Bilinear;
use crate::base::span::Span;
use crate::science::spectrum::Yielding;

pub const LANES: usize = 16;

/// One number for each oscillator. Arithmetic applies to them all.
pub type Lanes = wide::f32x16;

/// Fewer steps miss the peak by up to 12%.
const STEPS_PER_PERIOD: f64 = 100.0;
/// The step lengthens the period by θ²/12, which has to stay small beside the width ζ of the resonance.
/// So over these dampings the step shrinks with √ζ, to a tenth.
const LIGHT_DAMPINGS: Span = Span::new(0.0002, 0.02);
/// Bounds the work. An oscillator that would need more is so stiff that it just follows the ground.
const MOST_SUB_STEPS: f64 = 256.0;
/// At a given strength the lanes hold periods, which have to share a step. Rounding up to these keeps the lanes full.
const SHARED_SUB_STEPS: [usize; 8] = [1, 2, 5, 10, 20, 50, 100, 200];

pub fn sub_steps(dt_s: f64, period_s: f64, structure: Bilinear) -> usize {
    let damping = LIGHT_DAMPINGS.clamp(structure.damping.fraction());
    let per_period = STEPS_PER_PERIOD * (LIGHT_DAMPINGS.high / damping).sqrt();
    let needed = (per_period * dt_s / period_s - 1e-9).ceil().clamp(1.0, MOST_SUB_STEPS) as usize;
    match structure.yielding {
        Yielding::Strength(_) => SHARED_SUB_STEPS.into_iter().find(|&count| count >= needed).unwrap_or(needed),
        Yielding::Ductility(_) => needed,
    }
}

/// The last value fills the lanes that are left over.
pub fn lanes(values: &[f64], of: impl Fn(f64) -> f64) -> Lanes {
    Lanes::new(array::from_fn(|lane| of(values[lane.min(values.len() - 1)]) as f32))
}

#[derive(Clone, Copy, Default)]
pub struct YieldingMotion {
    pub x: Lanes,
    /// The velocity, as the distance covered in a step.
    pub v: Lanes,
    pub z: Lanes,
    /// The largest |x| so far.
    pub peak: Lanes,
}

#[derive(Clone, Copy)]
pub struct Oscillators {
    sub_steps: usize,
    pub theta: Lanes,
    pub hardening: f32,
    /// What a unit of unbalanced force, and of velocity, takes off the displacement of a step.
    by_force: Lanes,
    by_velocity: Lanes,
    twice_by_force: Lanes,
    /// The change in z for a unit of the displacement that the step would have if z stood still.
    by_travel: Lanes,
    /// |z| cannot pass this.
    pub limit: Lanes,
}

impl Oscillators {
    /// They stay elastic, and all take the sub-steps of the first.
    pub fn new(periods_s: &[f64], dt_s: f64, structure: Bilinear) -> Self {
        let sub_steps = sub_steps(dt_s, periods_s[0], structure);
        let zeta = structure.damping.fraction();
        let alpha = structure.hardening;
        let theta = |period_s: f64| TAU / period_s * dt_s / sub_steps as f64;
        let resistance = |t: f64| 4.0 * zeta * theta(t) + alpha * theta(t).powi(2);
        let by_force = |t: f64| theta(t).powi(2) / (4.0 + resistance(t));
        Self {
            sub_steps,
            theta: lanes(periods_s, theta),
            hardening: alpha as f32,
            by_force: lanes(periods_s, by_force),
            by_velocity: lanes(periods_s, |t| resistance(t) / (4.0 + resistance(t))),
            twice_by_force: lanes(periods_s, |t| 2.0 * by_force(t)),
            by_travel: lanes(periods_s, |t| (1.0 - alpha) / (1.0 + (1.0 - alpha) * by_force(t))),
            limit: Lanes::splat(f32::INFINITY),
        }
    }

    pub fn yielding_at(self, x: Lanes) -> Self {
        Self { limit: x * (1.0 - self.hardening), ..self }
    }

    pub fn sub_steps(&self) -> usize {
        self.sub_steps
    }

    #[inline(always)]
    pub fn force(&self, motion: &YieldingMotion) -> Lanes {
        motion.x * self.hardening + motion.z
    }

    /// `force` is the restoring force at the start of the step, and `ground` is the mean acceleration over it.
    #[inline(always)]
    fn step(&self, YieldingMotion { x, v, z, peak }: YieldingMotion, force: Lanes, ground: f32) -> YieldingMotion {
        // Over a step the displacement grows by v − lag, and the velocity falls by twice the lag.
        let lag_if_z_stood = self.twice_by_force * (force + ground) + self.by_velocity * v;
        let next_z = (z + self.by_travel * (v - lag_if_z_stood)).fast_min(self.limit).fast_max(-self.limit);
        let lag = lag_if_z_stood + self.by_force * (next_z - z);
        let travel = v - lag;
        let x = x + travel;
        YieldingMotion { x, v: travel - lag, z: next_z, peak: peak.fast_max(x.abs()) }
    }

    /// Calls `step` with the mean ground acceleration in each sub-step of the intervals between these samples.
    #[inline(always)]
    fn for_each_step(&self, samples: &[f32], mut step: impl FnMut(f32)) {
        let share = 1.0 / self.sub_steps as f32;
        for ends in samples.windows(2) {
            let rise = (ends[1] - ends[0]) * share;
            let mut ground = ends[0] + rise / 2.0;
            for _ in 0..self.sub_steps {
                step(ground);
                ground += rise;
            }
        }
    }

    /// Steps through the intervals between these samples.
    // A browser optimises a busy function from its next call on, so the hot loop must not be inlined.
    #[inline(never)]
    pub fn advance(&self, motion: &mut YieldingMotion, samples: &[f32]) {
        // A local copy can stay in registers.
        let mut now = *motion;
        if self.hardening == 0.0 {
            // The force is z alone, so a step need not wait for the displacement of the step before it.
            self.for_each_step(samples, |ground| now = self.step(now, now.z, ground));
        } else {
            self.for_each_step(samples, |ground| now = self.step(now, self.force(&now), ground));
        }
        *motion = now;
    }

    /// Like [`Self::advance`], but passes the motion after each step to `observe`.
    pub fn advance_observed(
        &self,
        motion: &mut YieldingMotion,
        samples: &[f32],
        mut observe: impl FnMut(&YieldingMotion),
    ) {
        self.for_each_step(samples, |ground| {
            *motion = self.step(*motion, self.force(motion), ground);
            observe(motion);
        });
    }
}
