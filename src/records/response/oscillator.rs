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
    /// u′ = p₀u + p₁a′ + carry, then carry′ = p₂u + p₃a + p₄a′, where ′ marks the end of a step. This is the
    /// exact step with u̇ eliminated, which saves a third of the arithmetic.
    recurrence: [Lanes; 5],
    /// What u, u̇, a and a′ contribute to u̇′.
    to_velocity: [Lanes; 4],
    /// The carry starts as this multiple of the first ground acceleration.
    first_carry: Option<Lanes>,
    carry: Lanes,
    pub displacement: Lanes,
    velocity: Lanes,
}

impl Bank {
    pub fn new(periods_s: &[f64], damping: Damping, step_s: f64) -> Self {
        let mut bank = Self { step_s, ..Self::default() };
        for (lane, period_s) in periods_s.iter().enumerate() {
            let oscillator = Oscillator { omega: TAU / period_s, zeta: damping.fraction() };
            bank.stiffness.set(lane, oscillator.omega * oscillator.omega);
            bank.viscosity.set(lane, 2.0 * oscillator.zeta * oscillator.omega);
            let (mut to_u, mut to_v) = ([0.0; 4], [0.0; 4]);
            for cause in 0..4 {
                let mut start = [0.0; 4];
                start[cause] = 1.0;
                (to_u[cause], to_v[cause]) = oscillator.after(step_s, start);
                bank.to_velocity[cause].set(lane, to_v[cause]);
            }
            let carried = |cause: usize| to_u[1] * to_v[cause] - to_v[1] * to_u[cause];
            let recurrence = [to_u[0] + to_v[1], to_u[3], carried(0), carried(2), carried(3) + to_u[2]];
            bank.recurrence.iter_mut().zip(recurrence).for_each(|(lanes, value)| lanes.set(lane, value));
            bank.first_carry.get_or_insert_default().set(lane, to_u[2]);
        }
        bank
    }

    /// Takes a step between each two neighbours of `ground`, and shows `observe` the step's index and the
    /// displacement after it. Returns the largest absolute displacement.
    #[inline(always)]
    pub fn advance(&mut self, ground: &[f64], mut observe: impl FnMut(usize, &Lanes)) -> Lanes {
        if let Some(share) = self.first_carry.take() {
            self.carry = share * Lanes::splat(ground[0]);
        }
        let p = &self.recurrence;
        let (mut u, mut carry) = (self.displacement, self.carry);
        let mut peak = Lanes::splat(0.0);
        let mut step = 0;
        while step + 1 < ground.len() {
            let (first, last) = (Lanes::splat(ground[step]), Lanes::splat(ground[step + 1]));
            (u, carry) = (p[0] * u + (p[1] * last + carry), p[2] * u + (p[3] * first + p[4] * last));
            peak = peak.max(u.abs());
            observe(step, &u);
            step += 1;
        }
        (self.displacement, self.carry) = (u, carry);
        self.settle();
        peak
    }

    /// As [`Self::advance`], and shows the velocity too. A bank must use one or the other throughout.
    #[inline(always)]
    pub fn advance_with_velocity(&mut self, ground: &[f64], mut observe: impl FnMut(usize, &Lanes, &Lanes)) -> Lanes {
        let (to_v, mut before, mut v) = (self.to_velocity, self.displacement, self.velocity);
        let peak = self.advance(
            ground,
            #[inline(always)]
            |step, u| {
                let (first, last) = (Lanes::splat(ground[step]), Lanes::splat(ground[step + 1]));
                v = (to_v[0] * before + to_v[1] * v) + (to_v[2] * first + to_v[3] * last);
                before = *u;
                observe(step, u, &v);
            },
        );
        self.velocity = v;
        self.settle();
        peak
    }

    fn settle(&mut self) {
        let size = self.displacement.abs() + self.carry.abs() + self.velocity.abs();
        for lane in (0..LANES).filter(|&lane| size.get(lane) < NEGLIGIBLE) {
            self.displacement.set(lane, 0.0);
            self.carry.set(lane, 0.0);
            self.velocity.set(lane, 0.0);
        }
    }
}
