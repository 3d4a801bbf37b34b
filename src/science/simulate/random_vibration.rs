//! Expected peaks by random vibration theory: a peak is the root-mean-square motion times a peak factor.
//!
//! Both come from the spectral moments mₖ = 2∫(2πf)ᵏ |A·H|² df, where A is the ground's Fourier spectrum and
//! H the oscillator's gain. The integrals are taken over ln f. The ground's power is tabulated once a
//! scenario, and the gain once a damping, on nodes that crowd around the resonance.

use std::f64::consts::{PI, SQRT_2, TAU};

use super::Simulation;
use crate::science::spectrum::{Damping, G_CM_S2, Ordinate, Peak, Spectrum};

const LOWEST_HZ: f64 = 1e-4;
const HIGHEST_HZ: f64 = 500.0;
/// The step in ln f between tabulated values of the ground's power.
const TABLE_STEP: f64 = 0.025;
/// The damping ratio is at least this, because a stationary response needs some damping.
const LEAST_DAMPING_RATIO: f64 = 1e-4;

impl Simulation<'_> {
    /// The response spectrum at rising, positive periods, with PGA and PGV.
    pub fn spectrum(&self, periods_s: &[f64], damping: Damping) -> Spectrum {
        let ground = GroundPower::of(self);
        let duration_s = self.duration_s();
        let peak_factor = PeakFactor::new(duration_s);
        let zeta = damping.fraction().max(LEAST_DAMPING_RATIO);
        let nodes = FrequencyNode::around_resonance(zeta);

        let ordinate = |&period_s: &f64| {
            let moments = ground.oscillator_moments(&nodes, period_s);
            let psa_cm_s2 = peak_factor.expected_peak(moments, rms_duration_s(duration_s, period_s, zeta));
            Ordinate::from_psa(period_s, psa_cm_s2 / G_CM_S2)
        };
        let GroundMoments { acceleration, velocity } = ground.moments();
        Spectrum {
            ordinates: periods_s.iter().map(ordinate).collect(),
            pga_g: Some(Peak::exact(peak_factor.expected_peak(acceleration, duration_s) / G_CM_S2)),
            pgv_cm_s: Some(Peak::exact(peak_factor.expected_peak(velocity, duration_s))),
        }
    }
}

/// The oscillator rings on after the ground has stopped. Boore and Joyner (1984) allow for that with
/// Drms = D + T/(2πζ) · γ³/(γ³ + ⅓), where γ = D/T.
fn rms_duration_s(duration_s: f64, period_s: f64, zeta: f64) -> f64 {
    let gamma_cubed = (duration_s / period_s).powi(3);
    duration_s + period_s / (TAU * zeta) * gamma_cubed / (gamma_cubed + 1.0 / 3.0)
}

/// The spectral moments of order 0, 2 and 4.
#[derive(Clone, Copy, Default)]
struct Moments {
    m0: f64,
    m2: f64,
    m4: f64,
}

impl Moments {
    fn add(&mut self, power: f64, omega_squared: f64) {
        self.m0 += power;
        self.m2 += power * omega_squared;
        self.m4 += power * omega_squared * omega_squared;
    }
}

#[derive(Default)]
struct GroundMoments {
    acceleration: Moments,
    velocity: Moments,
}

/// A node of the integral over ln f, placed relative to the oscillator's natural frequency fn.
///
/// Nodes lie at ln(f/fn) = s·asinh(ζ·sinh(t)/s) for equal steps Δt in t. They are ζ·Δt apart at the resonance,
/// whose width is about ζ, and s·Δt apart far from it. The spacing changes smoothly, so the trapezoid rule
/// keeps its accuracy.
struct FrequencyNode {
    /// The node's position ln(f/fn), in table steps.
    offset: f64,
    /// The squared frequency ratio, (f/fn)².
    ratio_squared: f64,
    /// The squared gain for pseudo-acceleration, times the node's share of ln f.
    weight: f64,
}

impl FrequencyNode {
    /// The scale s in the formula above.
    const FAR_SCALE: f64 = 0.16;
    /// The step Δt in the formula above.
    const STEP: f64 = 0.5;

    /// Lists the nodes in rising order. They reach far enough for a resonance anywhere in the table.
    fn around_resonance(zeta: f64) -> Vec<Self> {
        // Far from the resonance, ln(f/fn) approaches s·(t − ln(s/ζ)).
        let last_t = (HIGHEST_HZ / LOWEST_HZ).ln() / Self::FAR_SCALE + (Self::FAR_SCALE / zeta).ln();
        let each_side = (last_t / Self::STEP) as i32;
        (-each_side..=each_side).map(|index| Self::at(f64::from(index) * Self::STEP, zeta)).collect()
    }

    fn at(t: f64, zeta: f64) -> Self {
        // The hyperbolic functions are written out, so that they share one exponential and one root.
        let exp_t = t.abs().exp();
        let sinh_t = (exp_t - 1.0 / exp_t) / 2.0;
        let cosh_t = (exp_t + 1.0 / exp_t) / 2.0;
        let u = zeta * sinh_t / Self::FAR_SCALE;
        let root = (1.0 + u * u).sqrt();
        let asinh_u = (u + root).ln();

        let ln_ratio = (Self::FAR_SCALE * asinh_u).copysign(t);
        let ln_ratio_per_t = zeta * cosh_t / root;
        let ratio_squared = (2.0 * ln_ratio).exp();
        let gain_squared = 1.0 / ((1.0 - ratio_squared).powi(2) + 4.0 * zeta * zeta * ratio_squared);
        Self { offset: ln_ratio / TABLE_STEP, ratio_squared, weight: gain_squared * ln_ratio_per_t * Self::STEP }
    }
}

/// The power of acceleration for each unit of ln f, 2·f·A(f)², tabulated at equal steps in ln f.
struct GroundPower(Vec<f64>);

impl GroundPower {
    fn frequencies_hz() -> impl Iterator<Item = f64> {
        let ratio = TABLE_STEP.exp();
        std::iter::successors(Some(LOWEST_HZ), move |f| Some(f * ratio)).take_while(|&f| f <= HIGHEST_HZ)
    }

    fn of(simulation: &Simulation) -> Self {
        Self(Self::frequencies_hz().map(|f| 2.0 * f * simulation.fourier(f).total_cm_s().powi(2)).collect())
    }

    fn moments(&self) -> GroundMoments {
        let mut moments = GroundMoments::default();
        for (frequency_hz, power) in Self::frequencies_hz().zip(&self.0) {
            let omega_squared = (TAU * frequency_hz).powi(2);
            moments.acceleration.add(power * TABLE_STEP, omega_squared);
            moments.velocity.add(power * TABLE_STEP / omega_squared, omega_squared);
        }
        moments
    }

    /// The moments of an oscillator's pseudo-acceleration.
    fn oscillator_moments(&self, nodes: &[FrequencyNode], period_s: f64) -> Moments {
        // The natural frequency falls in the table at ln(fn/LOWEST_HZ), in table steps.
        let resonance = -(period_s * LOWEST_HZ).ln() / TABLE_STEP;
        let natural_omega_squared = (TAU / period_s).powi(2);
        let first_in_table = nodes.partition_point(|node| resonance + node.offset < 0.0);
        let mut moments = Moments::default();
        for node in &nodes[first_in_table..] {
            let Some(power) = self.interpolate(resonance + node.offset) else { break };
            moments.add(power * node.weight, natural_omega_squared * node.ratio_squared);
        }
        moments
    }

    /// The power at a fractional index, or `None` past the end of the table.
    fn interpolate(&self, position: f64) -> Option<f64> {
        let index = position as usize;
        let &[below, above, ..] = self.0.get(index..)? else { return None };
        Some(below + (above - below) * (position - index as f64))
    }
}

/// Cartwright and Longuet-Higgins's ratio of the expected largest peak to the root-mean-square motion:
/// √2 ∫ [1 − (1 − ξ exp(−x²))^N] dx from 0 to ∞, for a bandwidth ξ and N extrema.
struct PeakFactor {
    duration_s: f64,
    /// The value of exp(−x²) at the middle of each step in x.
    gaussian: [f64; Self::STEPS],
}

impl PeakFactor {
    const STEP: f64 = 0.15;
    const STEPS: usize = 36;

    fn new(duration_s: f64) -> Self {
        let x = |step: usize| (step as f64 + 0.5) * Self::STEP;
        Self { duration_s, gaussian: std::array::from_fn(|step| (-x(step).powi(2)).exp()) }
    }

    fn expected_peak(&self, Moments { m0, m2, m4 }: Moments, rms_duration_s: f64) -> f64 {
        let bandwidth = (m2 / m0.sqrt() / m4.sqrt()).min(1.0);
        let extrema = (self.duration_s / PI * (m4 / m2).sqrt()).max(2.0);
        // The power N is taken through a logarithm, which is faster than `powf`.
        let integrand = |gaussian: &f64| 1.0 - (extrema * (1.0 - bandwidth * gaussian).ln()).exp();
        let integral = self.gaussian.iter().map(integrand).sum::<f64>() * Self::STEP;
        let rms = (m0 / rms_duration_s).sqrt();
        rms * SQRT_2 * integral
    }
}
