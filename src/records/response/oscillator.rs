//! ü + 2ζω u̇ + ω² u = −a, solved exactly for a ground acceleration a that is linear within a step.

use std::f64::consts::TAU;

use super::lanes::{LANES, Lanes};
use crate::spectrum::Damping;

/// The series in [`Oscillator::after`] has converged to rounding by then, since ω·t ≤ 1.
const TAYLOR_TERMS: u32 = 22;

/// Free vibration decays into subnormal numbers, which are many times slower to compute with.
const NEGLIGIBLE: f64 = 1e-100;

#[derive(Clone, Copy)]
struct Oscillator {
    omega: f64,
    zeta: f64,
}

impl Oscillator {
    /// Displacement and velocity one step after `[u, u̇, a at the start, a at the end]`. The closed form
    /// loses all its digits to cancellation when the step is a tiny part of the period; the series does not.
    fn after(self, step_s: f64, [mut u, mut v, first, last]: [f64; 4]) -> (f64, f64) {
        let pieces = (self.omega * step_s).ceil().max(1.0);
        for piece in 0..pieces as u32 {
            let ground = first + (last - first) * f64::from(piece) / pieces;
            let mut term = [u, v, ground, (last - first) / step_s];
            for order in 1..=TAYLOR_TERMS {
                let [du, dv, ground, slope] = term;
                let acceleration = -ground - self.omega * (2.0 * self.zeta * dv + self.omega * du);
                let factor = step_s / pieces / f64::from(order);
                term = [dv * factor, acceleration * factor, slope * factor, 0.0];
                (u, v) = (u + term[0], v + term[1]);
            }
        }
        (u, v)
    }
}

/// Oscillators of up to [`LANES`] periods that advance together, from rest.
#[derive(Clone, Default)]
pub struct Bank {
    pub step_s: f64,
    /// ω² and 2ζω.
    pub stiffness: Lanes,
    pub viscosity: Lanes,
    /// What u, u̇ and the ground acceleration at each end of a step contribute to the next u and u̇.
    to_displacement: [Lanes; 4],
    to_velocity: [Lanes; 4],
    pub displacement: Lanes,
    pub velocity: Lanes,
}

impl Bank {
    pub fn new(periods_s: &[f64], damping: Damping, step_s: f64) -> Self {
        let mut bank = Self { step_s, ..Self::default() };
        for (lane, period_s) in periods_s.iter().enumerate() {
            let oscillator = Oscillator { omega: TAU / period_s, zeta: damping.fraction() };
            bank.stiffness.set(lane, oscillator.omega * oscillator.omega);
            bank.viscosity.set(lane, 2.0 * oscillator.zeta * oscillator.omega);
            for cause in 0..4 {
                let mut start = [0.0; 4];
                start[cause] = 1.0;
                let (u, v) = oscillator.after(step_s, start);
                bank.to_displacement[cause].set(lane, u);
                bank.to_velocity[cause].set(lane, v);
            }
        }
        bank
    }

    /// Takes a step between each two neighbours of `ground`, and shows `observe` the step's index, the
    /// displacement and the velocity after it. Returns the largest absolute displacement.
    #[inline(always)]
    pub fn advance(
        &mut self,
        ground: &[f64],
        mut observe: impl FnMut(usize, &Lanes, &Lanes),
    ) -> Lanes {
        let (to_u, to_v) = (&self.to_displacement, &self.to_velocity);
        let (mut u, mut v) = (self.displacement, self.velocity);
        let mut peak = Lanes::splat(0.0);
        let mut step = 0;
        while step + 1 < ground.len() {
            let (first, last) = (Lanes::splat(ground[step]), Lanes::splat(ground[step + 1]));
            (u, v) = (
                (to_u[0] * u + to_u[1] * v) + (to_u[2] * first + to_u[3] * last),
                (to_v[0] * u + to_v[1] * v) + (to_v[2] * first + to_v[3] * last),
            );
            peak = peak.max(u.abs());
            observe(step, &u, &v);
            step += 1;
        }
        (self.displacement, self.velocity) = (u, v);
        self.settle();
        peak
    }

    fn settle(&mut self) {
        let size = self.displacement.abs() + self.velocity.abs();
        for lane in (0..LANES).filter(|&lane| size.get(lane) < NEGLIGIBLE) {
            self.displacement.set(lane, 0.0);
            self.velocity.set(lane, 0.0);
        }
    }
}
