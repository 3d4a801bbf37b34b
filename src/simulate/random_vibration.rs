//! Expected peaks by random vibration theory.
//!
//! The spectral moments are integrals over ln f. The ground's power is tabulated once a scenario, and
//! the oscillator's gain once a damping, on nodes that crowd around the resonance.

use std::f64::consts::{PI, SQRT_2, TAU};

use super::Scenario;
use crate::spectrum::{Damping, G_CM_S2, Ordinate, Peak, Spectrum};

const LOWEST_HZ: f64 = 1e-4;
const HIGHEST_HZ: f64 = 500.0;
/// The step in ln f between tabulated values of the ground's power.
const TABLE_STEP: f64 = 0.025;
/// Nodes lie at ln(f/fn) = FAR·asinh(ζ·sinh(t)/FAR) for equal steps in t. They are ζ·NODE_STEP apart at
/// the resonance and FAR·NODE_STEP apart away from it, and the trapezoid rule keeps its accuracy.
const FAR: f64 = 0.16;
const NODE_STEP: f64 = 0.5;
/// A stationary response needs some damping.
const LEAST_DAMPING: f64 = 1e-4;
const PEAK_FACTOR_STEP: f64 = 0.15;
const PEAK_FACTOR_NODES: usize = 36;

impl Scenario<'_> {
    /// The response spectrum at rising, positive periods, with PGA and PGV.
    pub fn spectrum(&self, periods_s: &[f64], damping: Damping) -> Spectrum {
        let ground = GroundPower::of(self);
        let duration_s = self.duration_s();
        let peaks = Peaks::lasting(duration_s);
        let zeta = damping.fraction().max(LEAST_DAMPING);
        let nodes = resonance_nodes(zeta);
        let ordinate = |&period_s: &f64| {
            // Boore and Joyner (1984): the oscillator rings on after the ground has stopped.
            let cycles_cubed = (duration_s / period_s).powi(3);
            let ringing_s = period_s / (TAU * zeta) * cycles_cubed / (cycles_cubed + 1.0 / 3.0);
            let psa_cm_s2 = peaks.expected(ground.through_oscillator(&nodes, period_s), duration_s + ringing_s);
            Ordinate::from_psa(period_s, psa_cm_s2 / G_CM_S2)
        };
        let (acceleration, velocity) = ground.acceleration_and_velocity();
        Spectrum {
            ordinates: periods_s.iter().map(ordinate).collect(),
            pga_g: Some(Peak::exact(peaks.expected(acceleration, duration_s) / G_CM_S2)),
            pgv_cm_s: Some(Peak::exact(peaks.expected(velocity, duration_s))),
        }
    }
}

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

struct Node {
    /// ln(f/fn), in table steps.
    offset: f64,
    /// (f/fn)².
    ratio_squared: f64,
    /// The squared gain for pseudo-acceleration, times the node's share of ln f.
    weight: f64,
}

/// Nodes in rising order, wide enough for a resonance anywhere in the table.
fn resonance_nodes(zeta: f64) -> Vec<Node> {
    let reach = ((HIGHEST_HZ / LOWEST_HZ).ln() / FAR + (FAR / zeta).ln()) / NODE_STEP;
    let node = |index: i32| {
        let growth = (f64::from(index.abs()) * NODE_STEP).exp();
        let (sinh, cosh) = ((growth - 1.0 / growth) / 2.0, (growth + 1.0 / growth) / 2.0);
        let argument = zeta * sinh / FAR;
        let root = (1.0 + argument * argument).sqrt();
        let log_ratio = (FAR * (argument + root).ln()).copysign(f64::from(index));
        let ratio_squared = (2.0 * log_ratio).exp();
        let gain_squared = 1.0 / ((1.0 - ratio_squared).powi(2) + 4.0 * zeta * zeta * ratio_squared);
        Node { offset: log_ratio / TABLE_STEP, ratio_squared, weight: gain_squared * NODE_STEP * zeta * cosh / root }
    };
    (-(reach as i32)..=reach as i32).map(node).collect()
}

/// 2·f·A(f)², the power of acceleration for each unit of ln f.
struct GroundPower(Vec<f64>);

impl GroundPower {
    fn frequencies_hz() -> impl Iterator<Item = f64> {
        let ratio = TABLE_STEP.exp();
        std::iter::successors(Some(LOWEST_HZ), move |f| Some(f * ratio)).take_while(|&f| f <= HIGHEST_HZ)
    }

    fn of(scenario: &Scenario) -> Self {
        Self(Self::frequencies_hz().map(|f| 2.0 * f * scenario.fourier(f).total_cm_s().powi(2)).collect())
    }

    fn acceleration_and_velocity(&self) -> (Moments, Moments) {
        let (mut acceleration, mut velocity) = (Moments::default(), Moments::default());
        for (frequency_hz, power) in Self::frequencies_hz().zip(&self.0) {
            let omega_squared = (TAU * frequency_hz).powi(2);
            acceleration.add(power * TABLE_STEP, omega_squared);
            velocity.add(power * TABLE_STEP / omega_squared, omega_squared);
        }
        (acceleration, velocity)
    }

    fn through_oscillator(&self, nodes: &[Node], period_s: f64) -> Moments {
        let resonance = -(period_s * LOWEST_HZ).ln() / TABLE_STEP;
        let omega_squared = (TAU / period_s).powi(2);
        let mut moments = Moments::default();
        for node in &nodes[nodes.partition_point(|node| resonance + node.offset < 0.0)..] {
            let position = resonance + node.offset;
            let index = position as usize;
            let Some(&[below, above, ..]) = self.0.get(index..) else { break };
            let power = below + (above - below) * (position - index as f64);
            moments.add(power * node.weight, omega_squared * node.ratio_squared);
        }
        moments
    }
}

/// Cartwright and Longuet-Higgins's expected largest peak.
struct Peaks {
    duration_s: f64,
    /// exp(−x²) at the nodes of the integral over x.
    gaussian: [f64; PEAK_FACTOR_NODES],
}

impl Peaks {
    fn lasting(duration_s: f64) -> Self {
        Self { duration_s, gaussian: std::array::from_fn(|i| (-((i as f64 + 0.5) * PEAK_FACTOR_STEP).powi(2)).exp()) }
    }

    fn expected(&self, Moments { m0, m2, m4 }: Moments, rms_duration_s: f64) -> f64 {
        let bandwidth = (m2 / m0.sqrt() / m4.sqrt()).min(1.0);
        let extrema = (self.duration_s / PI * (m4 / m2).sqrt()).max(2.0);
        let exceeded: f64 = self.gaussian.iter().map(|g| 1.0 - (extrema * (1.0 - bandwidth * g).ln()).exp()).sum();
        (m0 / rms_duration_s).sqrt() * SQRT_2 * exceeded * PEAK_FACTOR_STEP
    }
}
