//! ü + 2ζω u̇ + ω² u = −a, solved exactly for a ground acceleration a that is linear within a step.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::excitation::RemainingPeaks;
use crate::science::spectrum::Damping;

/// With ω·t ≤ 1, the Taylor series of the motion has converged to rounding after this many terms.
const TAYLOR_TERMS: u32 = 22;

#[derive(Clone, Copy)]
pub struct Oscillator {
    omega: f64,
    zeta: f64,
}

/// The ground acceleration at the two ends of a time step.
#[derive(Clone, Copy, Default)]
pub struct GroundStep {
    pub start: f64,
    pub end: f64,
}

/// Displacement and velocity relative to the ground.
#[derive(Clone, Copy, Default)]
pub struct Motion {
    pub u: f64,
    pub v: f64,
}

/// The motion at the end of a step is linear in four things, and this is the motion that a unit of each
/// causes. These are the eight coefficients of Nigam and Jennings's method.
#[derive(Clone, Copy)]
pub struct ExactStep {
    pub from_u: Motion,
    pub from_v: Motion,
    pub from_ground_start: Motion,
    pub from_ground_end: Motion,
}

impl Oscillator {
    pub fn new(period_s: f64, damping: Damping) -> Self {
        Self { omega: TAU / period_s, zeta: damping.fraction() }
    }

    /// k/m = ω².
    pub fn stiffness(self) -> f64 {
        self.omega * self.omega
    }

    /// c/m = 2ζω.
    pub fn damping_coefficient(self) -> f64 {
        2.0 * self.zeta * self.omega
    }

    /// A displacement that the oscillator will never exceed, from this motion and this ground acceleration on, while
    /// the ground stays within `peaks`. It is infinite without damping.
    pub fn displacement_bound(self, motion: Motion, ground: f64, peaks: RemainingPeaks) -> f64 {
        if self.zeta == 0.0 {
            return f64::INFINITY;
        }
        self.resonant_bound(motion, peaks).min(self.quasi_static_bound(motion, ground, peaks))
    }

    /// The bound for a ground that may shake at the oscillator's own period.
    fn resonant_bound(self, motion: Motion, peaks: RemainingPeaks) -> f64 {
        // By Duhamel's integral, the ground adds at most its peak times ∫ |h| dt, where the impulse response h
        // has ∫ |h| dt = coth(πζ / 2√(1 − ζ²)) / ω².
        let amplification = 1.0 / (FRAC_PI_2 * self.zeta / self.damped_frequency_ratio()).tanh();
        self.free_amplitude(motion) + peaks.acceleration * amplification / self.stiffness()
    }

    /// The tighter bound for a stiff oscillator, which stays near the static displacement −a/ω².
    fn quasi_static_bound(self, motion: Motion, ground: f64, peaks: RemainingPeaks) -> f64 {
        // The departure from the static displacement is a free vibration, to which each change da adds da/ω².
        // Each addition then decays within exp(−ζωt) / √(1 − ζ²), whose integral is this time.
        let decay_s = 1.0 / (self.zeta * self.omega * self.damped_frequency_ratio());
        let departure = Motion { u: motion.u + ground / self.stiffness(), v: motion.v };
        self.free_amplitude(departure) + (peaks.acceleration + peaks.jerk * decay_s) / self.stiffness()
    }

    /// Free vibration only loses energy, so it stays within the displacement that would store all of it.
    fn free_amplitude(self, motion: Motion) -> f64 {
        motion.u.hypot(motion.v / self.omega)
    }

    /// √(1 − ζ²), the damped frequency over the natural one.
    fn damped_frequency_ratio(self) -> f64 {
        (1.0 - self.zeta * self.zeta).sqrt()
    }

    pub fn exact_step(self, step_s: f64) -> ExactStep {
        let free = |start| self.motion_after(step_s, start, GroundStep::default());
        let forced = |ground| self.motion_after(step_s, Motion::default(), ground);
        ExactStep {
            from_u: free(Motion { u: 1.0, v: 0.0 }),
            from_v: free(Motion { u: 0.0, v: 1.0 }),
            from_ground_start: forced(GroundStep { start: 1.0, end: 0.0 }),
            from_ground_end: forced(GroundStep { start: 0.0, end: 1.0 }),
        }
    }

    /// Sums the Taylor series of the motion. The usual closed form loses all its digits to cancellation
    /// when the step is a tiny part of the period; the series does not.
    fn motion_after(self, step_s: f64, mut motion: Motion, ground: GroundStep) -> Motion {
        // A long step is taken in pieces that each have ω·t ≤ 1.
        let pieces = (self.omega * step_s).ceil().max(1.0);
        let rise = ground.end - ground.start;
        for piece in 0..pieces as u32 {
            // Term n of each series is its nth derivative times tⁿ/n!.
            let mut term = motion;
            let mut ground_term = ground.start + rise * f64::from(piece) / pieces;
            let mut slope_term = rise / step_s;
            for n in 1..=TAYLOR_TERMS {
                let t_over_n = step_s / pieces / f64::from(n);
                let acceleration = -ground_term - self.omega * (2.0 * self.zeta * term.v + self.omega * term.u);
                term = Motion { u: term.v * t_over_n, v: acceleration * t_over_n };
                ground_term = slope_term * t_over_n;
                slope_term = 0.0;
                motion = Motion { u: motion.u + term.u, v: motion.v + term.v };
            }
        }
        motion
    }
}
