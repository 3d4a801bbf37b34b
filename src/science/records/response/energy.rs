//! Input energy per unit mass (Uang and Bertero), exact within each step.
//!
//! The relative energy is Er = −∫ a u̇ dt, and the absolute energy is Ea = ∫ (ü + a) vg dt, where vg is the
//! ground's velocity.

use super::batch::{Batch, PerOscillator};
use super::oscillator::GroundStep;

#[derive(Clone, Copy, Default)]
pub struct InputEnergy {
    step_s: f64,
    damping_coefficient: PerOscillator,
    /// 1/(ω² Δt).
    inverse_stiffness_step: PerOscillator,
    ground_velocity: f64,
    previous_u: PerOscillator,
    previous_v: PerOscillator,
    pub relative: PerOscillator,
    pub largest_relative: PerOscillator,
    pub largest_absolute: PerOscillator,
}

impl InputEnergy {
    pub fn new(batch: &Batch, ground_velocity: f64) -> Self {
        let in_use = batch.stiffness().simd_gt(PerOscillator::ZERO);
        Self {
            step_s: batch.step_s,
            damping_coefficient: batch.damping_coefficient(),
            inverse_stiffness_step: in_use.select(1.0 / (batch.stiffness() * batch.step_s), PerOscillator::ZERO),
            ground_velocity,
            ..Self::default()
        }
    }

    /// Adds a step that ended at displacement `u` and velocity `v`.
    #[inline(always)]
    pub fn add_step(&mut self, ground: GroundStep, u: PerOscillator, v: PerOscillator) {
        let ground_velocity_change = 0.5 * (ground.start + ground.end) * self.step_s;
        self.ground_velocity += ground_velocity_change;

        // By parts, ∫ a u̇ dt = Δ(a u) − Δa·ū, where ū is the mean displacement in the step. The equation of
        // motion, integrated over the step, gives ū from the spring's impulse: −ω² ū Δt = Δu̇ + 2ζω Δu + Δvg.
        let change_in_a_u = u * ground.end - self.previous_u * ground.start;
        let spring_impulse =
            v - self.previous_v + self.damping_coefficient * (u - self.previous_u) + ground_velocity_change;
        let change_in_a = ground.end - ground.start;
        self.relative = self.relative - change_in_a_u - spring_impulse * change_in_a * self.inverse_stiffness_step;

        // The two differ by their kinetic energies: Ea − Er = ½(u̇ + vg)² − ½u̇².
        let absolute = self.relative + (v + 0.5 * self.ground_velocity) * self.ground_velocity;

        self.largest_relative = self.largest_relative.fast_max(self.relative);
        self.largest_absolute = self.largest_absolute.fast_max(absolute);
        (self.previous_u, self.previous_v) = (u, v);
    }
}
