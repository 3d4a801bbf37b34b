//! Oscillators of several periods that share a time step, and so can advance together in SIMD.
//!
//! Each step depends on the one before it, so a single oscillator would leave the processor waiting.

use std::array;
use std::hint::black_box;

use super::excitation::Excitation;
use super::oscillator::{ExactStep, GroundStep, Motion, Oscillator};
use crate::science::spectrum::Damping;

/// Four 128-bit vectors, which are enough to keep the processor busy.
pub const BATCH_SIZE: usize = 8;

/// One number for each oscillator of a batch. Arithmetic applies to them all.
pub type PerOscillator = wide::f64x8;

/// Free vibration below this is set to zero before it decays into subnormal numbers, which are many times
/// slower to compute with.
const NEGLIGIBLE: f64 = 1e-100;

/// Up to [`BATCH_SIZE`] oscillators. Places that are left over stay at rest.
#[derive(Clone)]
pub struct Batch {
    pub step_s: f64,
    oscillators: Vec<Oscillator>,
    exact_steps: Vec<ExactStep>,
    filter: DisplacementFilter,
    velocity_step: VelocityStep,
}

/// The exact step with the velocity eliminated, which saves a third of the arithmetic. What remains is a
/// recursive filter from ground acceleration to displacement:
///
/// `u[n] = b₀ a[n] + b₁ a[n−1] + b₂ a[n−2] + c₁ u[n−1] + c₂ u[n−2]`
#[derive(Clone, Copy)]
struct DisplacementFilter {
    b0: PerOscillator,
    b1: PerOscillator,
    b2: PerOscillator,
    c1: PerOscillator,
    c2: PerOscillator,
}

#[derive(Clone, Copy)]
struct FilterState {
    u: PerOscillator,
    /// The terms in b₁, b₂ and c₂ of the next displacement, summed.
    earlier_terms: PerOscillator,
}

/// The half of an [`ExactStep`] that gives the velocity.
#[derive(Clone, Copy)]
struct VelocityStep {
    from_u: PerOscillator,
    from_v: PerOscillator,
    from_ground_start: PerOscillator,
    from_ground_end: PerOscillator,
}

/// One value of each item, and zero in the places that are left over.
fn gather<T>(items: &[T], value: impl Fn(&T) -> f64) -> PerOscillator {
    PerOscillator::new(array::from_fn(|place| items.get(place).map_or(0.0, &value)))
}

impl Batch {
    pub fn new(periods_s: &[f64], damping: Damping, step_s: f64) -> Self {
        let oscillators: Vec<_> = periods_s.iter().map(|&period_s| Oscillator::new(period_s, damping)).collect();
        let exact_steps: Vec<_> = oscillators.iter().map(|oscillator| oscillator.exact_step(step_s)).collect();
        let filter = DisplacementFilter::new(&exact_steps);
        let velocity_step = VelocityStep::new(&exact_steps);
        Self { step_s, oscillators, exact_steps, filter, velocity_step }
    }

    /// k/m = ω².
    pub fn stiffness(&self) -> PerOscillator {
        gather(&self.oscillators, |oscillator| oscillator.stiffness())
    }

    /// c/m = 2ζω.
    pub fn damping_coefficient(&self) -> PerOscillator {
        gather(&self.oscillators, |oscillator| oscillator.damping_coefficient())
    }
}

impl DisplacementFilter {
    /// Writes the exact step for two steps in a row, and eliminates the velocities between the equations.
    fn new(steps: &[ExactStep]) -> Self {
        let eliminated = |step: &ExactStep, cause: Motion| step.from_v.u * cause.v - step.from_v.v * cause.u;
        Self {
            b0: gather(steps, |step| step.from_ground_end.u),
            b1: gather(steps, |step| eliminated(step, step.from_ground_end) + step.from_ground_start.u),
            b2: gather(steps, |step| eliminated(step, step.from_ground_start)),
            c1: gather(steps, |step| step.from_u.u + step.from_v.v),
            c2: gather(steps, |step| eliminated(step, step.from_u)),
        }
    }

    #[inline(always)]
    fn next(&self, FilterState { u, earlier_terms }: FilterState, ground: GroundStep) -> FilterState {
        FilterState {
            u: self.c1 * u + (self.b0 * ground.end + earlier_terms),
            earlier_terms: self.c2 * u + (self.b2 * ground.start + self.b1 * ground.end),
        }
    }
}

impl VelocityStep {
    fn new(steps: &[ExactStep]) -> Self {
        Self {
            from_u: gather(steps, |step| step.from_u.v),
            from_v: gather(steps, |step| step.from_v.v),
            from_ground_start: gather(steps, |step| step.from_ground_start.v),
            from_ground_end: gather(steps, |step| step.from_ground_end.v),
        }
    }
}

/// A batch on its way through a record.
pub struct Vibration {
    batch: Batch,
    state: FilterState,
    /// Kept up to date only by [`Self::advance_with_velocity`].
    v: PerOscillator,
}

/// A step between each two neighbouring accelerations.
fn steps(ground: &[f64]) -> impl Iterator<Item = GroundStep> {
    ground.windows(2).map(|ends| GroundStep { start: ends[0], end: ends[1] })
}

impl Vibration {
    pub fn at_rest(batch: &Batch, ground: &Excitation) -> Self {
        // From rest, the first displacement comes from the ground alone.
        let earlier_terms = gather(&batch.exact_steps, |step| step.from_ground_start.u * ground.sample(0));
        let state = FilterState { u: PerOscillator::ZERO, earlier_terms };
        Self { batch: batch.clone(), state, v: PerOscillator::ZERO }
    }

    /// Steps through these ground accelerations, and shows `observe` the displacement after each step.
    #[inline(always)]
    pub fn advance(&mut self, ground: &[f64], mut observe: impl FnMut(GroundStep, PerOscillator)) {
        let filter = self.batch.filter;
        let mut state = self.state;
        for step in steps(ground) {
            state = filter.next(state, step);
            observe(step, state.u);
        }
        self.state = state;
        self.stop_negligible_motion();
    }

    /// As [`Self::advance`], for the commonest need: the largest size of the displacement.
    pub fn advance_for_peak(&mut self, ground: &[f64]) -> PerOscillator {
        let mut state = self.state;
        let mut peak = PerOscillator::ZERO;
        for step in steps(ground) {
            // `black_box` leaves the coefficients in memory. Otherwise they crowd the state out of the
            // registers, and the loop is a tenth slower in Chromium.
            state = black_box(&self.batch.filter).next(state, step);
            peak = peak.fast_max(state.u.abs());
        }
        self.state = state;
        self.stop_negligible_motion();
        peak
    }

    /// Like [`Self::advance_for_peak`], but takes one step for each of `displacements` and stores it there.
    pub fn advance_into(&mut self, ground: &[f64], displacements: &mut [PerOscillator]) -> PerOscillator {
        let filter = self.batch.filter;
        let mut state = self.state;
        let mut peak = PerOscillator::ZERO;
        for (step, displacement) in steps(ground).zip(displacements) {
            state = filter.next(state, step);
            *displacement = state.u;
            peak = peak.fast_max(state.u.abs());
        }
        self.state = state;
        self.stop_negligible_motion();
        peak
    }

    /// As [`Self::advance`], and shows the velocity too. A record must use this throughout or not at all.
    #[inline(always)]
    pub fn advance_with_velocity(
        &mut self,
        ground: &[f64],
        mut observe: impl FnMut(GroundStep, PerOscillator, PerOscillator),
    ) {
        let VelocityStep { from_u, from_v, from_ground_start, from_ground_end } = self.batch.velocity_step;
        let mut previous_u = self.state.u;
        let mut v = self.v;
        self.advance(ground, |step, u| {
            v = (from_u * previous_u + from_v * v) + (from_ground_start * step.start + from_ground_end * step.end);
            previous_u = u;
            observe(step, u, v);
        });
        self.v = v;
        self.stop_negligible_motion();
    }

    /// A displacement that one oscillator, which has reached this sample, will not exceed in the rest of the record.
    pub fn displacement_bound(&self, place: usize, ground: &Excitation, sample: usize) -> f64 {
        let step = &self.batch.exact_steps[place];
        let u = self.state.u.as_array()[place];
        let earlier_terms = self.state.earlier_terms.as_array()[place];
        // The filter and the exact step give the same next displacement. Equating them recovers the velocity.
        let v = (earlier_terms + step.from_v.v * u - step.from_ground_start.u * ground.sample(sample)) / step.from_v.u;
        self.batch.oscillators[place].displacement_bound(
            Motion { u, v },
            ground.sample(sample),
            ground.remaining_peaks(sample),
        )
    }

    fn stop_negligible_motion(&mut self) {
        let size = self.state.u.abs() + self.state.earlier_terms.abs() + self.v.abs();
        let negligible = size.simd_lt(PerOscillator::splat(NEGLIGIBLE));
        for value in [&mut self.state.u, &mut self.v, &mut self.state.earlier_terms] {
            *value = negligible.select(PerOscillator::ZERO, *value);
        }
    }
}
